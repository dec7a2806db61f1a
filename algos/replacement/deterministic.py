"""The former home of `solve`, until its callers have moved."""

from algos.replacement.solve import METHODS, Solution, solve

__all__ = ["METHODS", "Solution", "solve"]
