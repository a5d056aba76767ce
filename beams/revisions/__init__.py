"""Issued revisions: what changed, the package, and issuing it."""
