"""A frame's panels on a page, one under another, sharing the room there is."""

import math
from collections.abc import Sequence
from typing import Protocol

from detour_lab.export.page import lettering
from detour_lab.export.page.drawing import LEADING, QUIET, Box, Drawing, Pen, Rectangle, Text
from detour_lab.export.page.fitting import part_shown, shares, window
from detour_lab.export.page.tables import GridView, ListView
from detour_lab.export.page.trees import TreeView
from detour_lab.storyboard.panels import Bar, Bars, Panel, Tree
from detour_lab.storyboard.roles import STYLES

_TITLE_SIZE, _BAR_SIZE, _NOTE_SIZE = 14, 13, 11
_BAR_ROW, _GAP = 19, 12
_NOTE = LEADING * _NOTE_SIZE


class View(Protocol):
    height: float  # that the whole panel would take

    def draw(self, drawing: Drawing, box: Box) -> str:
        """Draw what fits. If that is not all, return a note that says so."""


def draw_panels(drawing: Drawing, panels: Sequence[Panel], box: Box) -> float:
    """Returns where they end."""
    views = [_view(panel, box.width) for panel in panels]
    titles = [lettering.wrapped(p.title, box.width, _TITLE_SIZE, True, most=2) for p in panels]
    headings = sum(len(title) * LEADING * _TITLE_SIZE + 3 for title in titles)
    room = box.height - headings - _GAP * (len(panels) - 1)
    top = box.top
    for title, view, height in zip(titles, views, shares([v.height for v in views], room)):
        top = drawing.write(title, box.left, top, _TITLE_SIZE, bold=True) + 3
        body = Box(box.left, top, box.width, height - (_NOTE if height < view.height else 0))
        if note := view.draw(drawing, body):
            # A panel cut only at its sides has kept no line for the note, which takes the gap.
            y = min(body.bottom + _NOTE / 2, top + height + _GAP / 2)
            drawing.add(Text(note, complex(box.right, y), _NOTE_SIZE, "right", QUIET))
        top += height + _GAP
    return top


def _view(panel: Panel, width: float) -> View:
    if isinstance(panel, Tree):
        return TreeView(panel, width)
    if isinstance(panel, Bars):
        return BarsView(panel)
    return GridView(panel, width) if panel.grid and panel.rows else ListView(panel, width)


class BarsView:
    def __init__(self, panel: Bars) -> None:
        self.panel = panel
        self.columns = 2 if len(panel.bars) > 7 else 1
        self.height = float(_BAR_ROW * math.ceil(len(panel.bars) / self.columns))

    def draw(self, drawing: Drawing, box: Box) -> str:
        bars = self.panel.bars
        if not bars:
            return ""
        rows = max(1, int(box.height / _BAR_ROW + 0.01))
        marked = [i for i, bar in enumerate(bars) if bar.role in ("focus", "pivot")]
        shown = window([1] * len(bars), marked[0] if marked else 0, rows * self.columns)
        width = (box.width - 16 * (self.columns - 1)) / self.columns
        for column in range(self.columns):
            stack = bars[shown.start : shown.stop][column * rows : (column + 1) * rows]
            if stack:
                left = box.left + column * (width + 16)
                self._draw_stack(drawing, stack, Box(left, box.top, width, box.height))
        return part_shown("bars", shown, len(bars))

    def _draw_stack(self, drawing: Drawing, bars: Sequence[Bar], box: Box) -> None:
        values = [f"{round(bar.value, 3):,.15g}" for bar in bars]
        names = min(0.55 * box.width, max(lettering.width(b.label, _BAR_SIZE, True) for b in bars))
        numbers = max(lettering.width(value, _BAR_SIZE, True) for value in values)
        track = max(0, box.width - names - numbers - 12)
        for i, (bar, value) in enumerate(zip(bars, values)):
            y, bold = box.top + (i + 0.5) * _BAR_ROW, bar.role is not None
            label = lettering.shortened(bar.label, names, _BAR_SIZE, bold)
            length = track * min(1, bar.value / (self.panel.full or 1))
            if length > 0:
                pen = Pen(fill=STYLES[bar.role or "plain"].colour)
                drawing.add(Rectangle(Box(box.left + names + 6, y - 5.5, length, 11), pen))
            drawing.add(
                Text(label, complex(box.left + names, y), _BAR_SIZE, "right", bold=bold),
                Text(value, complex(box.right, y), _BAR_SIZE, "right", bold=bold),
            )
