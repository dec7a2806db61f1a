"""Lessons that build on the main two: k paths, randomness, cost and challenges."""
