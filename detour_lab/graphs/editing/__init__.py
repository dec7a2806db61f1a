"""Changes that the editor can make to a graph."""
