"""What an export is asked to show."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from detour_lab.lessons.frames import Frame, Lesson
from detour_lab.player.scene import Layout, Point
from detour_lab.settings import Settings


@dataclass(frozen=True)
class Request:
    route: str
    title: str
    settings: Settings
    lesson: Lesson
    step: int = 0  # among the steps that `detail` shows; too large means the last
    detail: bool = False
    layout_name: str | None = None  # None, or an unknown name, is the scene's default
    dragged: Mapping[str, Point] = field(default_factory=dict)

    @property
    def frames(self) -> list[Frame]:
        return self.lesson.steps(self.detail)

    @property
    def frame(self) -> Frame:
        return self.frames[max(0, min(self.step, len(self.frames) - 1))]

    @property
    def layout(self) -> Layout:
        """The layout on the learner's screen, with their drags."""
        layouts = self.lesson.scene.layouts
        layout = layouts.get(self.layout_name or "") or next(iter(layouts.values()))
        positions = {v: self.dragged.get(v, point) for v, point in layout.positions.items()}
        return replace(layout, positions=positions)
