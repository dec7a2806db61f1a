"""Files, samples and generators, each turned into a networkx graph."""
