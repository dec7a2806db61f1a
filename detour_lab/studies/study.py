"""What an experiment on cost returns: plain data, for any front end to draw."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from detour_lab.lessons.certificates.common import Verdict

Points = Sequence[tuple[float, float]]


@dataclass(frozen=True)
class Plot:
    title: str
    x: str
    y: str
    series: Mapping[str, Points]
    log_x: bool = True
    log_y: bool = True
    format: str = "~s"  # of the y axis, in d3's notation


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


def sloped(series: Mapping[str, Points]) -> dict[str, Points]:
    slopes = {name: slope(points) for name, points in series.items()}
    return {
        name if math.isnan(slopes[name]) else f"{name} (slope {slopes[name]:.2f})": points
        for name, points in series.items()
    }


def race(work: Mapping[str, float]) -> str:
    """Who does less of it, of two, and by how much.

    >>> race({"the hare": 30, "the tortoise": 12})
    '**the tortoise wins**: the hare does 2.5× the work'
    """
    winner, loser = sorted(work, key=work.__getitem__)
    if (ratio := work[loser] / work[winner]) < 1.05:
        return f"{winner} and {loser} **tie**"
    return f"**{winner} wins**: {loser} does {ratio:,.1f}× the work"


def verdict_on(comparisons: Iterable[Iterable[bool]]) -> Verdict:
    agreed = [same for run in comparisons for same in run]
    if all(agreed):
        return (
            True,
            f"Checked independently: all {len(agreed)} sampled answers equal a plain search.",
        )
    wrong = f"{agreed.count(False)} of {len(agreed)}"
    return False, f"The check failed: {wrong} sampled answers differ from a plain search."
