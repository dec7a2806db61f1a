"""Experiments: the real algorithm with one of its rules broken."""
