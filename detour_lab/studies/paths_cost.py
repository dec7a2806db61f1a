"""The work of replacement paths: the paper's algorithm, the plain method and the guided search."""

import math
from collections.abc import Callable, Mapping

import networkx as nx

from algos.replacement.problem import default_threshold
from detour_lab.graphs.builtin.families import four_rows, long_chain, square_grid
from detour_lab.studies.counting import GUIDE_PASSES, PLAIN_SAMPLE, PathsWork, count_paths
from detour_lab.studies.study import Plot, Points, Study, race, slope, sloped, verdict_on

Family = Callable[[int], tuple[nx.DiGraph, int, int]]
FAMILIES: dict[str, Family] = {
    "Long P: four rows": four_rows,
    "Short P: a square grid": square_grid,
}
PAPER, PLAIN, GUIDED = "the paper’s algorithm", "one BFS per edge", "the guided search"
_PHASES = ("short detours", "trimming", "searches from pivots", "greedy")
_N, _SCANS = "n, vertices", "Edge scans"
_METHOD = (
    "An edge scan is one look at one edge, counted in a real run; greedy’s counter updates are "
    f"added in. One BFS per edge is run for {PLAIN_SAMPLE} evenly spaced edges of P, stops at t, and "
    "is scaled up to all of P."
)
_GUIDE = f" The guided search is charged {GUIDE_PASSES} passes over all edges for its guide."


def over_sizes(family: Family, largest: int) -> dict[int, PathsWork]:
    runs = {}
    for size in (100 * 2**i for i in range(int(math.log2(largest // 100)) + 1)):
        graph, s, t = family(size)
        doing = f"Measuring n = {size:,}", size / largest / 1.2
        runs[len(graph)] = count_paths(graph, s, t, None, doing)
    return runs


def _by_method(runs: Mapping[int, PathsWork]) -> dict[str, Points]:
    return {
        PAPER: [(x, run.total) for x, run in runs.items()],
        PLAIN: [(x, run.plain) for x, run in runs.items()],
        GUIDED: [(x, run.guided) for x, run in runs.items()],
    }


def _by_phase(runs: Mapping[int, PathsWork]) -> dict[str, Points]:
    return {phase: [(x, run.scans[phase]) for x, run in runs.items()] for phase in _PHASES}


def growth(family: str, largest: int) -> Study:
    runs = over_sizes(FAMILIES[family], largest)
    series, (n, last) = _by_method(runs), [*runs.items()][-1]
    lost = [f"{size:,}" for size, run in runs.items() if run.plain < run.total]
    where = "every size here" if len(lost) == len(runs) else f"n = {', '.join(lost)}"
    return Study(
        "How does the work grow with the graph? On log–log axes a power nᶜ is a line of slope c.",
        [
            Plot("Three methods", _N, _SCANS, sloped(series)),
            Plot("The paper’s algorithm, by phase", _N, _SCANS, sloped(_by_phase(runs))),
        ],
        f"The paper’s work grows like $n^{{{slope(series[PAPER]):.2f}}}$; its bound is $n^{{1.5}}$ "
        f"times factors of $\\log n$. One BFS per edge grows like $n^{{{slope(series[PLAIN]):.2f}}}$; "
        f"its bound is $n$ times the length of P. At n = {n:,}, where P has {last.k:,} edges, "
        f"{race({PAPER: last.total, PLAIN: last.plain})}."
        + (f" One BFS per edge is ahead at {where}." if lost else "")
        + f" The guided search, which is not the paper’s, does {last.guided / last.total:.1%} of the "
        "paper’s work.",
        _METHOD + _GUIDE,
        verdict_on(run.agreed for run in runs.values()),
    )


def threshold(family: str, size: int) -> Study:
    graph, s, t = FAMILIES[family](size)
    root = default_threshold(len(graph))
    limits = sorted({max(1, round(root * 2.0**power)) for power in range(-4, 4)})
    runs = {
        L: count_paths(graph, s, t, L, (f"Measuring L = {L}", i / len(limits)))
        for i, L in enumerate(limits)
    }
    best, series = min(runs, key=lambda L: runs[L].total), _by_method(runs)
    axis = f"L, at n = {len(graph):,}"
    return Study(
        "Every L gives the same answers. So why does the paper choose √n?",
        [
            Plot("In all", axis, _SCANS, {name: series[name] for name in (PAPER, PLAIN)}),
            Plot("The paper’s algorithm, by phase", axis, _SCANS, _by_phase(runs)),
        ],
        "A larger L means more phases and a deeper tree to trim, at most about m·L. A smaller L means "
        "shorter critical paths and so more pivots, at most about m·n/L. These bounds balance at √n, "
        f"which is {root} here. The least work measured is at **L = {best}**"
        + (f"; L = {root} takes {runs[root].total / runs[best].total:.2f}× that" * (best != root))
        + ". The bounds hide constants and assume the worst graph.",
        _METHOD,
        verdict_on(run.agreed for run in runs.values()),
    )


def guided(largest: int = 3200) -> Study:
    usual, worst = over_sizes(four_rows, largest), over_sizes(long_chain, largest)

    def outcome(runs: Mapping[int, PathsWork]) -> str:
        (n, last), power = [*runs.items()][-1], slope(_by_method(runs)[GUIDED])
        result = race({PAPER: last.total, GUIDED: last.guided})
        return f"its work grows like $n^{{{power:.2f}}}$, and at n = {n:,} {result}"

    return Study(
        "One search, guided by the distances to t, can answer every edge of P. What does the paper add?",
        [
            Plot("Four rows", _N, _SCANS, sloped(_by_method(usual))),
            Plot(
                "The chain: the guided search’s worst case", _N, _SCANS, sloped(_by_method(worst))
            ),
        ],
        f"The guided search keeps one heap for all of P. On the four rows {outcome(usual)}.\n\n"
        "But it settles a vertex again whenever its key improves, and on the chain every new source "
        f"improves all that lies ahead. There {outcome(worst)}. Only the paper’s algorithm is "
        "guaranteed about $m\\sqrt{n}$ on every unweighted graph.",
        "The chain has four times as many vertices as P and leads back to s. Each vertex of P has an "
        f"edge into it, two places further on than the one before. {_METHOD}{_GUIDE}",
        verdict_on(run.agreed for runs in (usual, worst) for run in runs.values()),
    )
