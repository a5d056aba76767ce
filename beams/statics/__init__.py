"""Spans and loads to reactions, shear, moment and deflection. Knows no wood.

Units are inches and pounds. Downward load and deflection, sagging moment and upward reaction are positive.
"""
