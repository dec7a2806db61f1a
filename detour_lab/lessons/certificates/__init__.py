"""Checks of what a lesson shows against the graph. They use nothing from algos/."""
