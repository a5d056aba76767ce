"""Stored jobs: changing them, and keeping their results current."""
