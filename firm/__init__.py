"""The installation: settings, the firm's profile, staff, serving and backup."""

__version__ = "1.0.0"
