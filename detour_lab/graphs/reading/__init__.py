"""Files and pasted text to a graph."""
