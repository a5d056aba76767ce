"""A result as worked steps and diagrams, for the browser and as a PDF. Knows nothing of the database."""
