"""The lessons on replacement paths, in the order of the algorithm."""
