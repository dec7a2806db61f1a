"""What it costs: four experiments, each run when it is asked for."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from algos.oracle.build import default_hops
from algos.replacement.problem import default_threshold
from detour_lab.graphs.builtin.families import four_rows, square_grid
from detour_lab.lessons.certificates.common import Verdict
from detour_lab.studies.counting import (
    PLAIN_SAMPLE,
    QUERIES,
    OracleWork,
    PathsWork,
    count_oracle,
    count_paths,
)

Points = Sequence[tuple[float, float]]
FAMILIES = {"Long P: four rows": four_rows, "Short P: a square grid": square_grid}
_PLAIN, _TOTAL = "one BFS per edge", "the paper, in all"
_PHASES = ("short detours", "trimming", "searches from pivots", "greedy")
_SCANS = (
    "An edge scan is one look at one edge, counted from the trace of a real run; greedy’s counter "
    f"updates are added in. The plain method is run for {PLAIN_SAMPLE} evenly spaced edges of P, stops "
    "at t, and is scaled up to all of P."
)


@dataclass(frozen=True)
class Plot:
    x: str
    y: str
    series: Mapping[str, Points]
    log_x: bool = True
    log_y: bool = True
    legend: Literal["right", "top"] = "right"
    format: str = "~s"


@dataclass(frozen=True)
class Study:
    question: str
    plots: Sequence[Plot]
    reading: str  # what these measurements show; Markdown
    method: str
    verdict: Verdict


def slope(points: Points) -> float:
    """The exponent of the power law that fits best.

    >>> round(slope([(1, 2), (4, 16), (16, 128)]), 2)
    1.5
    """
    logs = np.log([point for point in points if point[1] > 0])
    return float(np.polyfit(logs[:, 0], logs[:, 1], 1)[0]) if len(logs) > 1 else math.nan


def _sloped(series: Mapping[str, Points]) -> dict[str, Points]:
    return {f"{name} (slope {slope(points):.2f})": points for name, points in series.items()}


def _by_phase(runs: Mapping[int, PathsWork]) -> dict[str, Points]:
    return {
        _TOTAL: [(x, run.total) for x, run in runs.items()],
        _PLAIN: [(x, run.plain) for x, run in runs.items()],
        **{phase: [(x, run.scans[phase]) for x, run in runs.items()] for phase in _PHASES},
    }


def _verdict(runs: Iterable[PathsWork | OracleWork]) -> Verdict:
    agreed = [run.agreed for run in runs]
    finding = f"in {sum(agreed)} of {len(agreed)} runs, every answer that was compared equals a plain search."
    return all(agreed), f"Checked independently: {finding}"


def _over_sizes(family: str, largest: int) -> dict[int, PathsWork]:
    runs = {}
    for size in (100 * 2**i for i in range(int(math.log2(largest // 100)) + 1)):
        graph, s, t = FAMILIES[family](size)
        runs[len(graph)] = count_paths(
            graph, s, t, None, (f"Measuring n = {size:,}", size / largest / 1.2)
        )
    return runs


def growth(family: str, largest: int) -> Study:
    runs = _over_sizes(family, largest)
    series, (n, last) = _by_phase(runs), [*runs.items()][-1]
    lost = [size for size, run in runs.items() if run.plain < run.total]
    if len(lost) == len(runs):
        outcome = (
            f"**The plain method wins at every size here**, by {last.total / last.plain:.1f}× at "
            f"n = {n:,}. It needs one search per edge of P, and P has only about 2√n edges."
        )
    else:
        outcome = (
            f"At n = {n:,} the plain method scans **{last.plain / last.total:.1f}×** as many edges. "
            + (f"It still wins at n = {', '.join(map(str, lost))}. " if lost else "")
            + "Switch to the grid to see it win where P is short."
        )
    return Study(
        "How does the work grow with the graph? On log–log axes a power nᶜ is a line of slope c.",
        [Plot("n, vertices", "Edge scans", _sloped(series))],
        f"The paper’s work grows like $n^{{{slope(series[_TOTAL]):.2f}}}$; its bound is $n^{{1.5}}$ times "
        f"factors of $\\log n$. The plain method’s grows like $n^{{{slope(series[_PLAIN]):.2f}}}$; its bound "
        f"is $n$ times the length of P. {outcome}",
        _SCANS,
        _verdict(runs.values()),
    )


def threshold(family: str, size: int) -> Study:
    graph, s, t = FAMILIES[family](size)
    root = default_threshold(len(graph))
    limits = sorted({max(1, round(root * 2.0**power)) for power in range(-4, 4)})
    runs = {
        L: count_paths(graph, s, t, L, (f"Measuring L = {L}", i / len(limits)))
        for i, L in enumerate(limits)
    }
    best = min(runs, key=lambda L: runs[L].total)
    return Study(
        "Every L gives the same answers. So why does the paper choose √n?",
        [Plot(f"L, at n = {len(graph):,}", "Edge scans", _by_phase(runs))],
        "A larger L means more phases and a deeper tree to trim, about m·L. A smaller L means shorter "
        "critical paths and so more pivots, about m·n/L. The two balance near √n, which is "
        f"{root} here. The least work measured is at **L = {best}**; L = {root} takes "
        f"{runs[root].total / runs[best].total:.2f}× that. The bounds hide constants and assume the "
        "worst graph.",
        _SCANS,
        _verdict(runs.values()),
    )


def oracle(_family: str, _size: int) -> Study:
    graph = square_grid(49)[0]
    cases = [(f, L) for f, most in ((1, 8), (2, 6), (3, 4)) for L in range(1, most + 1)]
    runs = {
        (f, L): count_oracle(graph, f, L, (f"Building f = {f}, L = {L}", i / len(cases)))
        for i, (f, L) in enumerate(cases)
    }

    def plot(y: str, measure: Callable[[OracleWork], float], log: bool, **more: Points) -> Plot:
        series = {
            f"f = {f}": [(L, measure(run)) for (g, L), run in runs.items() if g == f]
            for f in (1, 2, 3)
        }
        return Plot("L", y, {**series, **more}, log_x=False, log_y=log, legend="top")

    m = graph.number_of_edges()
    cheapest = min(run.query for run in runs.values())
    return Study(
        "The oracle trades storage for query work. How do L and f move that trade?",
        [
            plot("Size: tree nodes", lambda run: run.nodes, True),
            plot("Pivots |B|", lambda run: run.pivots, False),
            plot("Query: nodes visited", lambda run: run.query, False, Dijkstra=[(1, m), (8, m)]),
        ],
        "Each extra failure multiplies the size by up to 2L. A larger L needs fewer pivots, but joins "
        f"more pairs of them. The cheapest query visits {cheapest:.0f} tree nodes, and plain Dijkstra "
        f"scans at most the m = {m} edges: **on a small sparse graph the oracle does not pay.** Its "
        "query cost does not grow with m, so it is meant for large dense graphs.",
        f"A weighted two-way 7×7 grid. Query work is the mean of {QUERIES} corner-to-corner queries "
        "with f failed edges. Larger f stops at a smaller L, to keep the wait short.",
        _verdict(runs.values()),
    )


def critical(family: str, largest: int) -> Study:
    runs, f = _over_sizes(family, largest), 2
    oracles = {
        n: count_oracle(
            square_grid(n)[0], f, default_hops(n, f, 0.5), (f"Building n = {n}", n / 200)
        )
        for n in (16, 36, 64, 100, 196)
    }
    (n, last), (small, built) = [*runs.items()][-1], [*oracles.items()][-1]
    paths = {"Dₙ": [(x, run.critical) for x, run in runs.items()], "n²": [(x, x**2) for x in runs]}
    stored: dict[str, Points] = {
        "stored in FT-trees": [(x, run.critical) for x, run in oracles.items()],
        "n²ᶠ⁺³ = n⁷": [(x, float(x) ** (2 * f + 3)) for x in oracles],
    }
    return Study(
        "Greedy must read every path it is to hit. How many paths are there, against the obvious choice?",
        [
            Plot("n, vertices", "Paths: replacement paths", _sloped(paths), legend="top"),
            Plot(
                "n, vertices",
                "Paths: the oracle, f = 2",
                _sloped(stored),
                legend="top",
                format=".0e",
            ),
        ],
        f"At n = {n:,}, Dₙ has **{last.critical:,}** paths, where the earlier analysis counts up to n² = "
        f"{n * n:,}. At n = {small}, the FT-trees store **{built.critical:,}** paths to hit, where all "
        f"stretches of all queries could number n⁷ ≈ {small**7:.0e}. This gap is the paper’s "
        "contribution: it is what makes greedy affordable.",
        "Dₙ is measured on the four-row graphs, and the oracle on weighted two-way grids at α = 0.5. The "
        "upper lines are bounds, not counts. Dₙ never exceeds n; its slope can pass 1 only while its "
        "share of the vertices is still growing.",
        _verdict([*runs.values(), *oracles.values()]),
    )


EXPERIMENTS = {"growth": growth, "threshold": threshold, "oracle": oracle, "critical": critical}
