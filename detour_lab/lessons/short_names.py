"""Short names for the long ids of a street map, which nobody can read in a sentence."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from detour_lab.storyboard.scene import Scene

_LONG_ID, _FEWEST_DIGITS = 7, 3


def short_names(names: Collection[str]) -> dict[str, str]:
    """Each long id as its last digits, with as many as tell all the vertices apart.

    >>> short_names(["7655352447", "41571447", "1066"])
    {'7655352447': '#2447', '41571447': '#1447'}
    """
    ids = [name for name in names if name.isdecimal() and len(name) >= _LONG_ID]
    for digits in range(_FEWEST_DIGITS, _LONG_ID):
        short = {name: f"#{name[-digits:]}" for name in ids}
        if len({short.get(name, name) for name in names}) == len(names):
            return short
    return {}


def relabelled(scene: Scene, short: Mapping[str, str]) -> Scene:
    """With its vertices called what the narration calls them."""
    return replace(scene, beside={v: short.get(v, text) for v, text in scene.beside.items()})
