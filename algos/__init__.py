"""The algorithms of Alon, Chechik and Cohen, "Deterministic Combinatorial Replacement Paths and
Distance Sensitivity Oracles" (ICALP 2019). Section numbers are those of arXiv:1905.07483.

The four names below are the public interface; the modules beneath are free to change.
"""

from algos.greedy import greedy_pivots
from algos.oracle.distance_oracle import DistanceOracle
from algos.replacement.k_paths import k_shortest_paths
from algos.replacement.replacement_paths import replacement_paths

__all__ = ["DistanceOracle", "greedy_pivots", "k_shortest_paths", "replacement_paths"]
