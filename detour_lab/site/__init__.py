"""The whole course as static files."""
