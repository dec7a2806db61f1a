"""A panel of bars. With too many, it shows those round the one that the step is about."""

import math
from collections.abc import Sequence

from detour_lab.export.page import lettering
from detour_lab.export.page.drawing import Box, Drawing, Pen, Rectangle, Text
from detour_lab.export.page.panels.fitting import part_shown, window
from detour_lab.storyboard.panels import Bar, Bars
from detour_lab.storyboard.roles import STYLES

_SIZE, _ROW = 13, 19
_MOST_IN_A_STACK = 7
_SHORT_LABEL = 8  # characters; longer ones need the panel's whole width


class BarsView:
    def __init__(self, panel: Bars) -> None:
        self.panel = panel
        short = all(len(bar.label) <= _SHORT_LABEL for bar in panel.bars)
        self.columns = 2 if short and len(panel.bars) > _MOST_IN_A_STACK else 1
        self.height = float(_ROW * math.ceil(len(panel.bars) / self.columns))

    def draw(self, drawing: Drawing, box: Box) -> str:
        bars = self.panel.bars
        if not bars:
            return ""
        rows = max(1, int(box.height / _ROW + 0.01))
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
        names = min(0.55 * box.width, max(lettering.width(b.label, _SIZE, True) for b in bars))
        numbers = max(lettering.width(value, _SIZE, True) for value in values)
        track = max(0, box.width - names - numbers - 12)
        for i, (bar, value) in enumerate(zip(bars, values)):
            y, bold = box.top + (i + 0.5) * _ROW, bar.role not in (None, "faded")
            label = lettering.shortened(bar.label, names, _SIZE, bold)
            length = track * min(1, bar.value / (self.panel.full or 1))
            if length > 0:
                pen = Pen(fill=STYLES[bar.role or "plain"].colour)
                drawing.add(Rectangle(Box(box.left + names + 6, y - 5.5, length, 11), pen))
            drawing.add(
                Text(label, complex(box.left + names, y), _SIZE, "right", bold=bold),
                Text(value, complex(box.right, y), _SIZE, "right", bold=bold),
            )
