"""Beam files, job files and schedules, in and out."""
