"""What an export is asked to show."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from detour_lab.settings.choices import Settings
from detour_lab.storyboard.frames import Frame, Lesson
from detour_lab.storyboard.scene import Layout, Point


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
    def shown_layout_name(self) -> str:
        layouts = self.lesson.scene.layouts
        return next((name for name in layouts if name == self.layout_name), next(iter(layouts)))

    @property
    def layout(self) -> Layout:
        """The layout on the learner's screen, with their drags."""
        layout = self.lesson.scene.layouts[self.shown_layout_name]
        positions = {v: self.dragged.get(v, point) for v, point in layout.positions.items()}
        return replace(layout, positions=positions)
