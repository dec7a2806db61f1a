"""A frame’s graph on a page, in the same parts as player/web/graph."""
