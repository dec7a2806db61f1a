"""Exercises: the learner carries out one phase, on a graph drawn from a seed."""
