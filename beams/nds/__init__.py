"""Allowable stress design of wood beams to the NDS: members, factors, combinations, checks, sizing.

Knows no Django. `parsing.parse_beam` validates a beam, and `check.check_beam` checks it.
"""
