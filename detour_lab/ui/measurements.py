"""Measurements for the charts, kept so that a second look is instant."""

from detour_lab.caching import shared
from detour_lab.studies import cost


@shared(lambda _: 100_000)
def study(experiment: str, family: str, largest: int) -> cost.Study:
    return cost.EXPERIMENTS[experiment](family, largest)
