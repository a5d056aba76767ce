"""Forms for signing in, people and the firm's profile."""
