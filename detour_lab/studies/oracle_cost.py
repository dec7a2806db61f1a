"""The work of the oracle: what L and f trade, and where a query beats Dijkstra."""

import math
from collections.abc import Callable, Mapping, Sequence

from detour_lab.graphs.builtin.families import complete, square_grid
from detour_lab.studies.counting import QUERIES, OracleWork, count_oracle
from detour_lab.studies.study import Plot, Points, Study, race, verdict_on

_ORACLE, _DIJKSTRA = "the oracle", "Dijkstra"
_SIDE, _DENSE_HOPS = 7, 8
_METHOD = (
    f"Steps are the mean of {QUERIES} queries between random pairs, with f edges failed on the best "
    "route. The oracle’s are edges of H and tree nodes; Dijkstra’s are edge scans of networkx’s "
    "search from both ends."
)


def payoff(run: OracleWork) -> str:
    outcome = race({_ORACLE: run.query, _DIJKSTRA: run.dijkstra})
    steps = f"a query takes {run.query:,.0f} steps against {run.dijkstra:,.0f}, so {outcome}"
    if run.query >= run.dijkstra:
        return f"{steps}. Its build is never repaid."
    queries = math.ceil(run.build / (run.dijkstra - run.query))
    return f"{steps}. The build’s {run.build:,} edge scans are repaid after {queries:,} queries."


def trade(largest_hops: Sequence[int] = (8, 6, 4)) -> Study:
    """For f = 1, 2 … in turn, every L up to the one given."""
    graph, most = square_grid(_SIDE**2)[0], dict(enumerate(largest_hops, 1))
    cases = [(f, L) for f in most for L in range(1, most[f] + 1)]
    runs = {
        (f, L): count_oracle(graph, f, L, (f"Building f = {f}, L = {L}", i / len(cases)))
        for i, (f, L) in enumerate(cases)
    }

    def plot(title: str, y: str, measure: Callable[[OracleWork], float], log: bool) -> Plot:
        series: dict[str, Points] = {
            f"f = {f}": [(L, measure(run)) for (g, L), run in runs.items() if g == f] for f in most
        }
        return Plot(title, "L", y, series, log_x=False, log_y=log, format="~s" if log else "~f")

    f, L = max(most), min(most.values())
    best = min(runs, key=lambda case: runs[case].query / runs[case].dijkstra)
    wins = sum(run.query < run.dijkstra for run in runs.values())
    return Study(
        "The oracle trades storage for query work. How do L and f move that trade?",
        [
            plot("Size", "Tree nodes", lambda run: run.nodes, True),
            plot("Pivots", "|B|", lambda run: run.pivots, False),
            plot("A query", "Steps ÷ Dijkstra’s", lambda run: run.query / run.dijkstra, False),
        ],
        f"At L = {L}, going from f = 1 to f = {f} multiplies the size by "
        f"{runs[f, L].nodes / runs[1, L].nodes:,.0f}. At f = 1, going from L = 1 to L = {most[1]} takes "
        f"B from {runs[1, 1].pivots} pivots to {runs[1, most[1]].pivots}. On this sparse graph the "
        f"oracle takes fewer steps than Dijkstra in {wins} of the {len(runs)} settings. At its best, "
        f"f = {best[0]} and L = {best[1]}, {payoff(runs[best])}",
        f"A weighted two-way {_SIDE}×{_SIDE} grid. {_METHOD} Larger f stops at a smaller L, to keep "
        "the wait short.",
        verdict_on(run.agreed for run in runs.values()),
    )


def dense(sizes: Sequence[int] = (10, 20, 30, 40)) -> Study:
    runs: Mapping[int, OracleWork] = {
        n: count_oracle(
            complete(n)[0], 1, _DENSE_HOPS, (f"Building n = {n}", (n / sizes[-1]) ** 3 / 2)
        )
        for n in sizes
    }
    queries: dict[str, Points] = {
        _ORACLE: [(n, run.query) for n, run in runs.items()],
        _DIJKSTRA: [(n, run.dijkstra) for n, run in runs.items()],
    }
    builds = {_ORACLE: [(n, run.build) for n, run in runs.items()]}
    n, axis = sizes[-1], "n, vertices"
    return Study(
        "Dijkstra pays for every edge that it scans; a query reads only pivots. What if all edges exist?",
        [
            Plot("A query", axis, "Steps", queries, log_x=False, log_y=False),
            Plot("The build, once", axis, "Edge scans", builds, log_x=False, log_y=False),
        ],
        f"At n = {n} the graph has {n * (n - 1):,} edges, and B has {runs[n].pivots} pivots. "
        f"There {payoff(runs[n])}",
        f"Complete directed graphs with random weights, f = 1 and L = {_DENSE_HOPS}. {_METHOD}",
        verdict_on(run.agreed for run in runs.values()),
    )
