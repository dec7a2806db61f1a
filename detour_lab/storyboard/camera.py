"""What each step is about: where the camera looks, and which vertices are named first."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from statistics import median

import numpy as np
from scipy.spatial import KDTree

from detour_lab.storyboard.frames import Frame
from detour_lab.storyboard.mentions import Names
from detour_lab.storyboard.naming import CROWDING, worth_naming
from detour_lab.storyboard.panels import Bars
from detour_lab.storyboard.roles import BACKGROUND, ROUTES, STYLES, Role
from detour_lab.storyboard.scene import HEIGHT, SOURCE, WIDTH, Layout, Point, Scene
from detour_lab.storyboard.spacing import MARGIN

# The distance between neighbours, in lines of text, at which their names have room.
_ROOM_FOR_SHORT_NAMES, _ROOM_FOR_LONG_NAMES = 2.4, 3.6
_ROOM_ON_A_MAP = 3.1  # its edges run every way, and need some length to be told apart
_LEAST_SIDE = 14  # of a window, in lines of text
_LEADING_BARS = 3
_HOLD = 0.55  # the camera stays while the subject is in view and this much of the window's size


@dataclass(frozen=True)
class Window:
    """A box in a layout. Drawn at a scale of (text height / `line`), its names have room."""

    left: float
    top: float
    right: float
    bottom: float
    line: float

    @classmethod
    def around(cls, points: Iterable[Point], line: float, least: float = 0) -> "Window":
        xs, ys = zip(*points)
        dx, dy = (max(0, least - (max(axis) - min(axis))) / 2 for axis in (xs, ys))
        box = min(xs) - dx, min(ys) - dy, max(xs) + dx, max(ys) + dy, line
        return cls(*(round(value, 2) for value in box))

    @property
    def corners(self) -> tuple[Point, Point]:
        return (self.left, self.top), (self.right, self.bottom)

    @property
    def span(self) -> float:
        """The share of the layouts' box that it needs."""
        return max((self.right - self.left) / WIDTH, (self.bottom - self.top) / HEIGHT)

    def holds(self, point: Point) -> bool:
        return self.left <= point[0] <= self.right and self.top <= point[1] <= self.bottom


@dataclass(frozen=True)
class Shot:
    """A page or screen on which the whole scene has room shows that, and not the window."""

    windows: Mapping[str, Window]  # by layout; empty asks for the whole scene
    told: tuple[str, ...]  # vertices that the words mention, named before any number is written
    named: tuple[str, ...]  # others to name even in a crowd, the most needed first
    recedes: bool  # what is unmarked is drawn paler


class Survey:
    """How far apart the vertices of one layout are."""

    def __init__(self, scene: Scene, layout: Layout) -> None:
        self.positions = layout.positions
        drawn = [v for v in scene.vertices if v != SOURCE]
        self.gaps = dict.fromkeys(scene.vertices, float(HEIGHT))
        if len(drawn) > 1:
            points = np.array([layout.positions[v] for v in drawn])
            nearest = KDTree(points).query(points, 2)[0][:, 1].clip(min=layout.radius)
            self.gaps |= zip(drawn, nearest.tolist())
        long = sum(len(name) > 3 for name in scene.beside.values()) > len(drawn) / 2
        short_room = _ROOM_ON_A_MAP if layout.to_scale else _ROOM_FOR_SHORT_NAMES
        self.room = _ROOM_FOR_LONG_NAMES if long else short_room
        gaps = sorted(self.gaps.values()) or [HEIGHT]
        self._usual = median(gaps)
        self.tight = round(gaps[len(gaps) // 10], 2)  # few vertices are closer than this
        places = [layout.positions[v] for v in scene.vertices]
        dx, dy = MARGIN.tolist()
        if layout.to_scale:
            places = [(x + side * dx, y + side * 0.7 * dy) for x, y in places for side in (-1, 1)]
        else:
            places += [(0, 0), (WIDTH, HEIGHT)]
        self.whole = Window.around(places, (self._usual if long else self.tight) / self.room)

    def window(self, vertices: Sequence[str], also: Sequence[Point]) -> Window:
        line = median(self.gaps[v] for v in vertices) / self.room
        line = min(line, 1.5 * self._usual / self.room)
        places = [*(self.positions[v] for v in vertices), *also]
        return Window.around(places, line, _LEAST_SIDE * line)


class Director:
    """Takes the frames of one scene in order, and compares each with the one before it."""

    def __init__(self, scene: Scene) -> None:
        self.scene, self.names = scene, Names(scene)
        self.surveys = {name: Survey(scene, layout) for name, layout in scene.layouts.items()}
        self._known = set(scene.vertices)
        self._called = {name: v for v, name in (*scene.beside.items(), *scene.inside.items())}
        # With Detail off, a step follows the last that is not a detail.
        self._before: dict[bool, tuple[Frame, Shot]] = {}

    def shot(self, frame: Frame) -> Shot:
        before, last = self._before.get(frame.detail, (None, None))
        told = [mention.vertex for mention in self.names.within(frame.narration)]
        subject = self._drawn(_subject(frame, before) or (() if last else _marked(frame)))
        if frame.camera is not None:
            windows = self._windows(frame.camera, frame, last)
        elif frame.shapes:
            windows = {}
        elif last and not subject + told:
            windows = last.windows
        else:
            windows = self._windows(subject + told, frame, last)
        named = worth_naming(self.scene, frame.marks, subject, self._leading(frame))
        is_large = len(self.scene.vertices) > CROWDING.recede_from
        shot = Shot(windows, tuple(dict.fromkeys(told)), named, is_large and bool(_marked(frame)))
        # The picture under a question is an aside, which the next step does not follow.
        if not any(frame is asked.while_asking for asked, _ in self._before.values()):
            self._before |= dict.fromkeys({True, frame.detail}, (frame, shot))
        return shot

    def _leading(self, frame: Frame) -> list[str]:
        """The vertices that the top bars of a panel stand for."""
        bars = (bar for p in frame.panels if isinstance(p, Bars) for bar in p.bars[:_LEADING_BARS])
        return [self._called[bar.label] for bar in bars if bar.label in self._called]

    def _drawn(self, vertices: Iterable[str]) -> list[str]:
        return [v for v in dict.fromkeys(vertices) if v in self._known]

    def _windows(
        self, vertices: Iterable[str], frame: Frame, last: Shot | None
    ) -> Mapping[str, Window]:
        if not (wanted := self._drawn(vertices)):
            return {}
        if frame.question and frame.question.kind in ("vertex", "vertices"):
            wanted += self._drawn(frame.question.answers)  # they must be there to be clicked
        shapes = [point for shape in frame.shapes for point in shape.points]
        windows = {}
        for name, survey in self.surveys.items():
            windows[name] = window = survey.window(wanted, shapes)
            held = last.windows.get(name) if last else None
            places = [*(survey.positions[v] for v in wanted), *shapes]
            if held and all(map(held.holds, places)) and window.span >= _HOLD * held.span:
                windows[name] = held
        return windows


def _marked(frame: Frame) -> list[str]:
    marks = [mark for mark in frame.marks if mark.role not in BACKGROUND]
    return [v for mark in marks for item in (mark.vertices, *mark.edges) for v in item]


def _subject(frame: Frame, before: Frame | None) -> list[str]:
    """What is new since the step before. A new route counts whole, and P only by itself."""
    old: defaultdict[Role, set[object]] = defaultdict(set)
    for mark in before.marks if before else ():
        old[mark.role].update(mark.vertices, mark.edges)
    new: list[str] = []
    for mark in frame.marks:
        if mark.role in BACKGROUND or mark.role == "path":
            continue
        known = old[mark.role] if mark.role != "focus" else set()
        items: list[tuple[str, ...]] = [*((v,) for v in mark.vertices if v not in known)]
        items += (edge for edge in mark.edges if edge not in known)
        if items and mark.role in ROUTES:
            items = [mark.vertices]
            items += mark.edges
        new += (v for item in items for v in item)
    new += (v for k in frame.links if not before or k not in before.links for v in (k.u, k.v))
    new += (v for v, text in frame.badges.items() if not before or before.badges.get(v) != text)
    if not new:
        return [] if old["path"] else _marked(frame)
    # A lone failure is why the rest happens, so it stays in view.
    failed = {
        (*m.vertices, *e) for m in frame.marks if STYLES[m.role].crossed for e in m.edges or [()]
    }
    return new + [v for item in failed if len(failed) == 1 and len(item) <= 2 for v in item]
