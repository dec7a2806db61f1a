"""A lesson as data. The player, the exports and the quizzes all read this and nothing else.

Every frame is complete: it can be drawn without its neighbours. All text is plain text.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, Literal

from detour_lab.player.roles import Role
from detour_lab.player.scene import Edge, Scene


@dataclass(frozen=True)
class Mark:
    """Vertices and edges that play a role. Of two marks on one thing, the later shows."""

    role: Role
    vertices: tuple[str, ...] = ()
    edges: tuple[Edge, ...] = ()


def mark(role: Role, vertices: Iterable[str] = (), edges: Iterable[Edge] = ()) -> Mark:
    return Mark(role, tuple(vertices), tuple(edges))


def along(role: Role, path: Sequence[str], ends: bool = True) -> Mark:
    return mark(role, path if ends else path[1:-1], pairwise(path))


@dataclass(frozen=True)
class Link:
    """An arc that is not an edge of the graph: from r, in H, or a shortcut."""

    u: str
    v: str
    role: Role
    label: str = ""
    opens_walk: bool = False  # a click asks for the FT-tree walk behind it


@dataclass(frozen=True)
class Light:
    """What the graph shows, in place of the frame's marks, while a panel item is pointed at."""

    marks: tuple[Mark, ...]
    caption: str


@dataclass(frozen=True)
class Cell:
    text: str
    role: Role | None = None
    light: Light | None = None
    walk: Edge | None = None  # a click asks for this FT-tree walk


@dataclass(frozen=True)
class Row:
    cells: tuple[Cell, ...]
    current: bool = False
    light: Light | None = None


def row(*cells: object, current: bool = False, light: Light | None = None) -> Row:
    return Row(tuple(c if isinstance(c, Cell) else Cell(str(c)) for c in cells), current, light)


@dataclass(frozen=True)
class Table:
    title: str
    columns: tuple[str, ...]
    rows: tuple[Row, ...]
    grid: bool = False  # square cells, with each row's first cell as its heading
    empty: str = ""  # shown while there are no rows


@dataclass(frozen=True)
class Bar:
    label: str
    value: float
    role: Role | None = None
    light: Light | None = None


@dataclass(frozen=True)
class Bars:
    title: str
    bars: tuple[Bar, ...]
    full: float  # the value of a full-width bar, the same in every frame


@dataclass(frozen=True)
class TreeNode:
    parent: int | None  # a position in Tree.nodes, before this node's own
    label: str
    value: str
    role: Role | None = None  # a node with a role is never folded away
    light: Light | None = None


@dataclass(frozen=True)
class Tree:
    title: str
    nodes: tuple[TreeNode, ...]


Panel = Table | Bars | Tree


@dataclass(frozen=True)
class Question:
    """Asked over a frame's picture, about the step that follows it.

    vertex: any one of `answers`. vertices: exactly `answers`. number, choice: any one of them.
    """

    kind: Literal["vertex", "vertices", "number", "choice"]
    prompt: str
    answers: tuple[str, ...]
    because: str  # why the answer is right
    why_not: Mapping[str, str] = field(default_factory=dict)  # by wrong (or left-out) answer
    otherwise: str = ""  # for a wrong answer that why_not does not list
    choices: tuple[str, ...] = ()


@dataclass(frozen=True)
class Part:
    """What stays the same through one lesson. A whole story has several parts."""

    title: str
    code: tuple[str, ...] = ()
    legend: Mapping[Role, str] = field(default_factory=dict)  # replaces a role's usual meaning


@dataclass(frozen=True)
class Frame:
    part: Part
    chapter: str
    narration: str
    line: int | None = None  # of part.code, from 0
    marks: tuple[Mark, ...] = ()
    badges: Mapping[str, str] = field(default_factory=dict)  # a short note beside a vertex
    edge_labels: Mapping[Edge, str] = field(default_factory=dict)  # replace the scene's weights
    links: tuple[Link, ...] = ()
    panels: tuple[Panel, ...] = ()
    hint: str = ""  # what to click. It follows the narration on a screen, but not on paper
    app_hint: str = ""  # likewise, for a click that needs the running app
    detail: bool = False  # an inner-loop step, shown only with the detail switch on
    question: Question | None = None
    certified: bool | None = None  # on a certificate: whether the independent check agreed
    opened_by: Edge | None = None  # a click on this edge jumps to this frame


@dataclass(frozen=True)
class Results:
    """The lesson's outcome in full, however much of it the frames fold away."""

    columns: tuple[str, ...]
    rows: Sequence[tuple[Any, ...]]  # of text and numbers


@dataclass(frozen=True)
class Suggestion:
    """A change of settings that would fill an empty phase, or make a refused lesson possible."""

    label: str
    changes: Mapping[str, Any]


class Refusal(ValueError):
    """This input cannot be used. The message says why and what to try."""

    def __init__(self, message: str, suggestion: Suggestion | None = None) -> None:
        super().__init__(message)
        self.suggestion = suggestion


@dataclass(frozen=True, eq=False)
class Lesson:
    scene: Scene
    frames: Sequence[Frame]
    results: Results
    picks: Literal["nothing", "vertices", "anything"] = "nothing"  # clicks that change the input
    wide_panel: bool = False
    suggestion: Suggestion | None = None

    def steps(self, detail: bool = False) -> list[Frame]:
        return [frame for frame in self.frames if detail or not frame.detail]
