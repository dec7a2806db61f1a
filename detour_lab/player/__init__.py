"""Frames → browser: layout, roles, and the JavaScript that steps through them."""
