"""A frame's panels on a page, one under another, sharing the room there is."""

from collections.abc import Sequence
from typing import Protocol

from detour_lab.export.page import lettering
from detour_lab.export.page.drawing import LEADING, QUIET, Box, Drawing, Text
from detour_lab.export.page.panels.bars import BarsView
from detour_lab.export.page.panels.charts import ChartView
from detour_lab.export.page.panels.diagrams import DiagramView
from detour_lab.export.page.panels.fitting import shares
from detour_lab.export.page.panels.tables import GridView, ListView
from detour_lab.export.page.panels.trees import TreeView
from detour_lab.storyboard.panels import Bars, Chart, Diagram, Panel, Table, Tree

_TITLE_SIZE, _NOTE_SIZE = 13.5, 11
_GAP = 12
_FIGURE_ZOOM = 1.15
_WIDEST_TABLE = 620
_NOTE = LEADING * _NOTE_SIZE


class View(Protocol):
    height: float  # that the whole panel would take

    def draw(self, drawing: Drawing, box: Box) -> str:
        """Draw what fits. If that is not all, return a note that says so."""


def draw_figure(drawing: Drawing, panel: Panel, box: Box) -> None:
    """One panel, a little larger and in the middle of the box."""
    width, height = box.width / _FIGURE_ZOOM, box.height / _FIGURE_ZOOM
    if isinstance(panel, Table | Bars):
        width = min(width, _WIDEST_TABLE)
    figure = Drawing(width, height)
    used = draw_panels(figure, [panel], Box(0, 0, width, height)) - _GAP
    drawing.place(figure, box.centre - _FIGURE_ZOOM * complex(width, used) / 2, _FIGURE_ZOOM)


def draw_panels_abreast(drawing: Drawing, panels: Sequence[Panel], box: Box) -> float:
    """In two columns, for a wide box. Returns where they end."""
    half, width = (len(panels) + 1) // 2, (box.width - 2 * _GAP) / 2
    if len(panels) == 1:
        return draw_panels(drawing, panels, box.inset(max(0, box.width - 520) / 2, 0))
    return max(
        draw_panels(drawing, column, Box(left, box.top, width, box.height))
        for column, left in ((panels[:half], box.left), (panels[half:], box.right - width))
    )


def draw_panels(
    drawing: Drawing, panels: Sequence[Panel], box: Box, writing_row: float = 0
) -> float:
    """Returns where they end. `writing_row` is the height of a row to be filled in by hand."""
    views = [_view(panel, box.width, writing_row) for panel in panels]
    titles = [lettering.wrapped(p.title, box.width, _TITLE_SIZE, True, most=2) for p in panels]
    headings = sum(len(title) * LEADING * _TITLE_SIZE + 3 for title in titles)
    room = box.height - headings - _GAP * (len(panels) - 1)
    top = box.top
    for title, view, height in zip(titles, views, shares([v.height for v in views], room)):
        top = drawing.write(title, box.left, top, _TITLE_SIZE, bold=True) + 3
        is_cut = height < view.height and isinstance(view, ListView | GridView | BarsView)
        body = Box(box.left, top, box.width, height - (_NOTE if is_cut else 0))
        if note := view.draw(drawing, body):
            # A panel cut only at its sides has kept no line for the note, which takes the gap.
            y = min(body.bottom + _NOTE / 2, top + height + _GAP / 2)
            drawing.add(Text(note, complex(box.right, y), _NOTE_SIZE, "right", QUIET))
        top += height + _GAP
    return top


def _view(panel: Panel, width: float, writing_row: float) -> View:
    if isinstance(panel, Tree):
        return TreeView(panel, width)
    if isinstance(panel, Diagram):
        return DiagramView(panel, width)
    if isinstance(panel, Chart):
        return ChartView(panel, width)
    if isinstance(panel, Bars):
        return BarsView(panel)
    if not any(cell.text == "" for row in panel.rows for cell in row.cells[1:]):
        writing_row = 0
    if panel.grid and panel.rows:
        return GridView(panel, writing_row)
    return ListView(panel, width, writing_row)
