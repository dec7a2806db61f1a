"""What it costs: the experiments, each run when it is asked for."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from algos.oracle.build import default_hops
from detour_lab.graphs.builtin.families import four_rows, square_grid
from detour_lab.studies import oracle_cost, paths_cost
from detour_lab.studies.counting import count_oracle
from detour_lab.studies.paths_cost import FAMILIES
from detour_lab.studies.study import Plot, Points, Study, sloped, verdict_on

SIZES = (3200, 12800, 25600)


@dataclass(frozen=True)
class Experiment:
    title: str
    run: Callable[..., Study]
    by_family: bool = False
    size_label: str = ""  # how a choice among SIZES reads; empty if there is no such choice

    def __call__(self, family: str = next(iter(FAMILIES)), size: int = SIZES[0]) -> Study:
        return self.run(*[family] * self.by_family, *[size] * bool(self.size_label))


def critical(largest: int, grids: tuple[int, ...] = (16, 36, 64, 100, 196)) -> Study:
    runs, f = paths_cost.over_sizes(four_rows, largest), 2
    oracles = {
        n: count_oracle(
            square_grid(n)[0], f, default_hops(n, f, 0.5), (f"Building n = {n}", n / 200)
        )
        for n in grids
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
            Plot("Replacement paths", "n, vertices", "Paths", sloped(paths)),
            Plot(f"The oracle, f = {f}", "n, vertices", "Paths", sloped(stored), format=".0e"),
        ],
        f"At n = {n:,}, Dₙ has **{last.critical:,}** paths, where the earlier analysis counts up to n² = "
        f"{n * n:,}. At n = {small}, the FT-trees store **{built.critical:,}** paths to hit, where all "
        f"stretches of all queries could number "
        f"$n^7 \\approx 10^{{{7 * math.log10(small):.0f}}}$. Keeping this list short "
        "is the paper’s contribution: it is what makes greedy affordable.",
        "Dₙ is measured on the four-row graphs, and the oracle on weighted two-way grids at α = 0.5. The "
        "upper lines are bounds, not counts. Dₙ never exceeds n; its slope can pass 1 only while its "
        "share of the vertices is still growing.",
        verdict_on(run.agreed for each in (runs, oracles) for run in each.values()),
    )


EXPERIMENTS = {
    "growth": Experiment("As n grows", paths_cost.growth, True, "n up to {:,}"),
    "threshold": Experiment("Why L = √n", paths_cost.threshold, True, "n = {:,}"),
    "guided": Experiment("Guided search", paths_cost.guided),
    "oracle": Experiment("The oracle", oracle_cost.trade),
    "dense": Experiment("Dense graphs", oracle_cost.dense),
    "critical": Experiment("Critical paths", critical, size_label="n up to {:,}"),
}
