"""The real steps with one of the paper's rules broken. Their answers can be wrong, on purpose.

With no argument changed, each function gives what the algorithm itself does.
"""

from collections.abc import Iterable

from algos.greedy import hit_greedily
from algos.oracle.build import Oracle, hit_paths, stored_nodes
from algos.oracle.dynamic_program import trees_to
from algos.oracle.ft_tree import FTNode
from algos.replacement.long_detours import ThroughPivot, best_through
from algos.replacement.problem import Problem
from algos.replacement.short_detours import detour_table, slide_window
from algos.replacement.solve import Solution
from algos.replacement.trimming import trim
from algos.trace import Trace
from algos.weighted import Weighted


def solve_with(
    problem: Problem,
    trace: Trace | None = None,
    *,
    spacing: int | None = None,
    stagger: int | None = None,
    deletions: bool = True,
    pivots: Iterable[int] | None = None,
) -> Solution:
    """The paper has spacing 2L, stagger L, every deletion, and greedy's pivots.

    A false cell of RD shows in `Solution.short_detour`: its path starts at another source.
    """
    table, trees = detour_table(problem, trace, spacing, stagger)
    short = slide_window(table, problem.k, trace)
    critical = trim(problem, trace, deletions)
    chosen = (
        hit_greedily([*critical.values()], problem.names, trace) if pivots is None else [*pivots]
    )
    long = best_through(problem, (ThroughPivot.search(problem, r) for r in chosen), trace)
    return Solution(problem, table, trees, short, critical, chosen, long)


def build_with(
    graph: Weighted,
    f: int,
    hops: int,
    trace: Trace | None = None,
    *,
    stretch: int | None = None,
    edges_only: bool = False,
) -> Oracle:
    """The paper's B hits every stretch of ⌊L/2⌋ edges, and its trees branch on vertices too."""
    branching = FTNode.edges if edges_only else FTNode.elements
    trees = [trees_to(graph, v, f, hops, trace, branching=branching) for v in range(graph.n)]
    fewest_edges = hops // 2 if stretch is None else stretch
    pivots = hit_paths(graph, stored_nodes(trees, f), fewest_edges, 1, trace)
    return Oracle(graph, f, hops, "basic", trees, pivots)
