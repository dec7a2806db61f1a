"""A lesson as data. The player, the exports and the quizzes all read this and nothing else.

Every frame is complete: it can be drawn without its neighbours. All text is plain text.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from detour_lab.storyboard.actions import Suggestion
from detour_lab.storyboard.marks import Link, Mark
from detour_lab.storyboard.panels import Panel
from detour_lab.storyboard.questions import Question
from detour_lab.storyboard.roles import Role
from detour_lab.storyboard.scene import Edge, Scene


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
