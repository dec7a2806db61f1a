"""Tables and grids on a page. One that is too large shows the part that the step is about."""

from dataclasses import replace

from detour_lab.export.page import lettering
from detour_lab.export.page.drawing import (
    CURRENT,
    INK,
    LEADING,
    QUIET,
    RULE,
    Box,
    Drawing,
    Line,
    Pen,
    Rectangle,
    Text,
    wash,
)
from detour_lab.export.page.panels.fitting import part_shown, shares, window
from detour_lab.storyboard.panels import Cell, Row, Table
from detour_lab.storyboard.roles import STYLES

SIZE = 13
LINE = LEADING * SIZE
_PAD = 5
_MOST_LINES = 4  # in one cell
_GRID_ROW, _GRID_SIZE = 24, 12
_TO_WRITE_IN = Pen(QUIET, 0.7)
_FRAMED = ("detour", "answer", "long", "wrong")


def _interest(cell: Cell) -> int:
    return 0 if cell.role in (None, "faded") else 1 if cell.role == "focus" else 2


class ListView:
    def __init__(self, table: Table, width: float, writing_row: float = 0) -> None:
        self.table, self.writing_row = table, writing_row
        self.empty = lettering.wrapped(table.empty, width, SIZE, most=3)
        # A row that becomes current turns bold, and the columns should not move when it does.
        wanted = [
            2 * _PAD + max(lettering.width(text, SIZE, bold=i > 0) for i, text in enumerate(column))
            for column in zip(table.columns, *([c.text for c in row.cells] for row in table.rows))
        ]
        widths = shares(wanted, width)
        self.widths = [w + (width - sum(widths)) / len(widths) for w in widths]
        self.head = self._lines(Row(tuple(map(Cell, table.columns))), 2)
        self.lines = [self._lines(row, _MOST_LINES) for row in table.rows]
        self.heights = [max(writing_row, _height(lines)) for lines in self.lines]
        self.height = LINE * len(self.empty)
        if table.rows:
            self.height = _height(self.head) + sum(self.heights)

    def draw(self, drawing: Drawing, box: Box) -> str:
        rows = self.table.rows
        if not rows:
            drawing.write(
                self.empty[: int(box.height / LINE + 0.01)], box.left, box.top, SIZE, QUIET
            )
            return ""
        left, top = box.left, box.top + _height(self.head)
        for lines, width in zip(self.head, self.widths):
            drawing.write(lines, left + _PAD, box.top + 1, SIZE, QUIET)
            left += width
        current = [i for i, row in enumerate(rows) if row.current]
        marked = [i for i, row in enumerate(rows) if any(c.role == "focus" for c in row.cells)]
        heights = self.heights
        shown = window(heights, (current or marked or [0])[-1], box.bottom - top)
        for i in shown:
            most = max(1, int((box.bottom - top - 1.9) / LINE))
            cells = self.lines[i] if most >= _MOST_LINES else self._lines(rows[i], most)
            height = max(self.writing_row, _height(cells))
            self._draw_row(drawing, rows[i], cells, Box(box.left, top, box.width, height))
            top += heights[i]
        return part_shown("rows", shown, len(rows))

    def _lines(self, row: Row, most: int) -> list[list[str]]:
        return [
            lettering.wrapped(cell.text, width - 2 * _PAD, SIZE, _is_bold(row, cell), most)
            for cell, width in zip(row.cells, self.widths)
        ]

    def _draw_row(self, drawing: Drawing, row: Row, cells: list[list[str]], box: Box) -> None:
        if row.current:
            drawing.add(Rectangle(box, Pen(fill=CURRENT)))
        left, top = box.left, box.top + 1 + (box.height - _height(cells)) / 2
        for cell, lines, width in zip(row.cells, cells, self.widths):
            if cell.role and cell.role != "faded":
                # Grey print loses the colour, so what is wrong is framed too.
                frame = STYLES["wrong"].colour if cell.role == "wrong" else None
                shade = Pen(frame, 2, wash(cell.role, 0.3))
                drawing.add(Rectangle(replace(box, left=left, width=width), shade))
            if self.writing_row:
                drawing.add(Rectangle(replace(box, left=left, width=width), _TO_WRITE_IN))
            colour = QUIET if cell.role == "faded" else INK
            drawing.write(lines, left + _PAD, top, SIZE, colour, _is_bold(row, cell))
            for i, line in enumerate(lines if cell.role == "faded" else ()):
                start = complex(left + _PAD, top + 0.5 + (i + 0.5) * LINE)
                drawing.add(Line((start, start + lettering.width(line, SIZE)), Pen(QUIET, 0.8)))
            left += width
        if not self.writing_row:
            drawing.rule(box.left, box.right, box.top)


def _height(cells: list[list[str]]) -> float:
    return 2 + LINE * max([1, *map(len, cells)])


def _is_bold(row: Row, cell: Cell) -> bool:
    return cell.role != "faded" and (row.current or cell.role is not None)


class GridView:
    def __init__(self, table: Table, writing_row: float = 0) -> None:
        self.table, self.row = table, max(_GRID_ROW, writing_row)
        self.pen = _TO_WRITE_IN if writing_row else Pen(RULE, 0.8)
        self.height = float(self.row * (len(table.rows) + 1))

    def draw(self, drawing: Drawing, box: Box) -> str:
        corner, *columns = self.table.columns
        rows = self.table.rows
        headings = {corner, *(row.cells[0].text for row in rows)}
        heading = min(box.width / 4, 8 + max(lettering.width(h, _GRID_SIZE) for h in headings))
        texts = {cell.text for row in rows for cell in row.cells[1:]}
        widest = max((lettering.width(text, _GRID_SIZE, True) for text in texts), default=0)
        longest = max((lettering.width(text, 0.85 * _GRID_SIZE) for text in columns), default=0)
        least = min(max(22, widest + 5, min(longest + 3, 48)), box.width - heading)
        i, j = self._centre()
        across = window([least] * max(1, len(columns)), j, box.width - heading)
        height = max(18, min(self.row, box.height / (len(rows) + 1)))
        down = window([height] * len(rows), i, box.height - height)
        width = min((box.width - heading) / len(across), max(least, 80))

        head = Row(tuple(map(Cell, self.table.columns)))
        for y, row in enumerate([head, *rows[down.start : down.stop]]):
            top = box.top + y * height
            _write(drawing, row.cells[0].text, Box(box.left, top, heading, height), QUIET)
            for x, cell in enumerate(row.cells[across.start + 1 : across.stop + 1]):
                place = Box(box.left + heading + x * width, top, width, height)
                if row is head:
                    _write(drawing, cell.text, place, QUIET)
                else:
                    _draw_square(drawing, cell, place, self.pen)
        parts = part_shown("rows", down, len(rows)), part_shown("columns", across, len(columns))
        return ", ".join(filter(None, parts))

    def _centre(self) -> tuple[int, int]:
        """The middle one of the cells that matter most to this step."""
        spots: dict[int, list[tuple[int, int]]] = {0: [(0, 0)]}
        for i, row in enumerate(self.table.rows):
            for j, cell in enumerate(row.cells[1:]):
                if cell.role and (interest := _interest(cell)):
                    spots.setdefault(interest, []).append((i, j))
        best = spots[max(spots)]
        return best[len(best) // 2]


def _draw_square(drawing: Drawing, cell: Cell, box: Box, pen: Pen) -> None:
    if cell.role != "faded":
        drawing.add(Rectangle(box, pen))
    if cell.role and cell.role != "faded":
        border = 2.2 if cell.role in _FRAMED else 1
        pen = Pen(STYLES[cell.role].colour, border, wash(cell.role, 0.26))
        drawing.add(Rectangle(box.inset(border / 2 + 0.4, border / 2 + 0.4), pen))
    quiet = cell.role == "faded" or cell.text == "∞"
    _write(drawing, cell.text, box, QUIET if quiet else INK, bold=not quiet)


def _write(drawing: Drawing, text: str, box: Box, colour: str, bold: bool = False) -> None:
    if text:
        room = box.width - 3
        size = _GRID_SIZE * (1 if lettering.width(text, _GRID_SIZE, bold) <= room else 0.85)
        text = lettering.shortened(text, room, size, bold)
        drawing.add(Text(text, box.centre, size, "centre", colour, bold))
