"""What is written on a picture that has no room for everything."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from detour_lab.storyboard.marks import Mark
from detour_lab.storyboard.roles import STYLES, Role
from detour_lab.storyboard.scene import Scene


@dataclass(frozen=True)
class Crowding:
    """The limits for the part of a scene that is in view, on a screen or on paper."""

    name_share: float = 0.26  # every vertex is named if the names would cover less of the picture
    landmark_share: float = 0.15  # the same for the unmarked vertices of a large scene
    large_from: int = 60
    most_names: int = 24  # with no room for all, this many of a shot's
    most_badges: int = 24  # likewise
    most_weights: int = 50  # with more edges, only marked ones show theirs
    recede_from: int = 45  # with more vertices in the scene, unmarked ones are paler


CROWDING = Crowding()
_FEW = 12  # more vertices than this in one role are a crowd, and no one of them is the point


def is_serial(name: str) -> bool:
    """An id that tells a reader nothing, so it is written only where the words use it.

    >>> is_serial("53027353"), is_serial("1066")
    (True, False)
    """
    return name.isdecimal() and len(name) > 4


def worth_naming(
    scene: Scene, marks: Iterable[Mark], subject: Sequence[str] = (), listed: Sequence[str] = ()
) -> tuple[str, ...]:
    """s and t, those that a panel lists, and then the marked, unless they are a crowd."""
    roles: dict[str, Role] = {v: mark.role for mark in marks for v in mark.vertices}
    urgent = [v for v, role in roles.items() if STYLES[role].urgent]
    signs = [v for v in urgent if STYLES[roles[v]].shape != "dot"]
    on_path = [v for v, role in roles.items() if role == "path"]
    groups = [group for group in (signs, subject, urgent, on_path) if len(group) <= _FEW]
    rest = (v for group in (scene.flags, listed, *groups) for v in group)
    return tuple(dict.fromkeys(v for v in rest if not is_serial(scene.beside.get(v, v))))
