"""Measurements for the charts, kept so that a second look is instant."""

from dataclasses import replace

from detour_lab.caching import remembered
from detour_lab.lessons.further import sampled_oracle, sampled_paths
from detour_lab.lessons.further.odds import Odds
from detour_lab.settings.choices import Settings
from detour_lab.studies import cost


@remembered(2, lambda _: 0)
def study(experiment: str, family: str, largest: int) -> cost.Study:
    return cost.EXPERIMENTS[experiment](family, largest)


def odds(settings: Settings) -> Odds | None:
    """They cover every seed and sample size, so rolling again does not measure them again."""
    return _odds(replace(settings, seed=0, sampled=None))[0]


@remembered(30, lambda held: held[1].source.bytes)
def _odds(settings: Settings) -> tuple[Odds | None, Settings]:
    scheme = sampled_oracle if settings.scheme == "oracle" else sampled_paths
    return scheme.odds(settings), settings
