"""Jobs, beams, their checks, reports and revisions."""
