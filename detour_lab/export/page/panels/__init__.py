"""A frame’s panels on a page."""
