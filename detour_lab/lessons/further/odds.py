"""How often a randomized algorithm is wrong, by the number of pivots it draws."""

from dataclasses import dataclass

from detour_lab.storyboard.excerpts import evenly


@dataclass(frozen=True)
class Odds:
    failure_rates: dict[int, float]
    seeds: int
    greedy: int  # how many pivots greedy takes, with no failure at all


def counts_up_to(most: int) -> list[int]:
    return evenly(range(most + 1), 20)
