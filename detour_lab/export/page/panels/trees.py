"""A tree from left to right, or as an outline where that is too wide. storyboard/folding.py folds it."""

from dataclasses import dataclass, field

from detour_lab.export.page import lettering
from detour_lab.export.page.drawing import (
    PAPER,
    QUIET,
    Box,
    Drawing,
    Line,
    Pen,
    Polyline,
    Rectangle,
    Text,
    wash,
)
from detour_lab.export.page.panels.fitting import shares
from detour_lab.storyboard.folding import rows_needed
from detour_lab.storyboard.panels import Tree, TreeNode
from detour_lab.storyboard.roles import STYLES

_SIZE, _SMALL = 12, 10.5
_ONE_LINE, _TWO_LINES = 22, 35
_GAP, _INDENT, _FOLD, _PAD = 22, 16, 14, 5


@dataclass
class _Place:
    """A node's, or with `more`, that of the row that stands for so many of its children."""

    node: int
    depth: int
    row: float
    more: int = 0
    below: list["_Place"] = field(default_factory=list)


class TreeView:
    def __init__(self, tree: Tree, width: float) -> None:
        self.nodes, self.needed = tree.nodes, rows_needed(tree)
        self.children: list[list[int]] = [[] for _ in tree.nodes]
        depths: list[int] = []
        # Folded nodes count too, so that the columns hold still as the tree opens.
        wanted: dict[int, float] = {}
        for i, node in enumerate(tree.nodes):
            depths.append(0 if node.parent is None else depths[node.parent] + 1)
            if node.parent is not None:
                self.children[node.parent].append(i)
            label, path, value = _widths(node)
            wanted[depths[i]] = max(wanted.get(depths[i], 0), max(label + value, path) + 2 * _PAD)
        stretch = (width - _FOLD - _GAP * (len(wanted) - 1)) / (sum(wanted.values()) or 1)
        self.outline = stretch < 0.97
        self.columns = [w * min(stretch, 1.3) + _GAP for w in wanted.values()]
        line = max((sum(_widths(node)) for node in tree.nodes), default=0)
        cramped = line > width - _INDENT * len(wanted) - _FOLD - _PAD
        self.two_lines = any(node.path for node in tree.nodes) and (cramped or not self.outline)
        self.row = _TWO_LINES if self.two_lines else _ONE_LINE
        self.height = float(self.row * self._lay_out(len(tree.nodes))[1])

    def draw(self, drawing: Drawing, box: Box) -> str:
        budget = int(box.height / self.row + 0.01)
        places, rows = self._lay_out(budget)
        while budget > 0 and rows * self.row > box.height + 0.1:
            places, rows = self._lay_out(budget := budget - 1)
        # The way to a marked node is never folded, so where even that is too long, it shrinks.
        scale = min(1, box.height / (rows * self.row or 1))
        tree = Drawing(box.width / scale, 0)
        for place in places:
            self._draw_from(tree, place)
        drawing.place(tree, complex(box.left, box.top), scale)
        return ""

    def _lay_out(self, budget: int) -> tuple[list[_Place], int]:
        """The root's place, if there is a root, and the number of rows."""
        rows = 0

        def place(i: int, depth: int) -> _Place:
            nonlocal rows
            shown = [child for child in self.children[i] if self.needed[child] <= budget]
            here, own_row = _Place(i, depth, rows), self.outline or not shown
            rows += own_row
            here.below = [place(child, depth + 1) for child in shown]
            if shown and (more := len(self.children[i]) - len(shown)):
                here.below.append(_Place(i, depth + 1, rows, more))
                rows += 1
            if not own_row:
                here.row = (here.below[0].row + here.below[-1].row) / 2
            return here

        return [place(0, 0)] if self.nodes else [], rows

    def _box(self, place: _Place, width: float) -> Box:
        left, room = float(place.depth * _INDENT), width - _FOLD - place.depth * _INDENT
        if not self.outline:
            left, room = sum(self.columns[: place.depth]), self.columns[place.depth] - _GAP
        return Box(left, place.row * self.row + 2, room, self.row - 4)

    def _draw_from(self, drawing: Drawing, place: _Place) -> None:
        box = self._box(place, drawing.width)
        if place.more:
            at = complex(box.left + 3, box.centre.imag)
            drawing.add(Text(f"{place.more} more…", at, _SIZE, colour=QUIET))
            return
        taken = [child for child in place.below if not child.more and self.nodes[child.node].role]
        for child in sorted(place.below, key=taken.__contains__):
            target = self._box(child, drawing.width)
            end = complex(target.left, target.centre.imag)
            pen = Pen(STYLES["focus"].colour, 2.2) if child in taken else Pen(QUIET, 0.8)
            if self.outline:
                start = complex(end.real - _INDENT / 2, box.bottom)
                drawing.add(Polyline((start, end - _INDENT / 2, end), pen))
            else:
                start = complex(box.right, box.centre.imag)
                drawing.add(Line((start, start + _GAP, end - _GAP, end), pen))
        self._draw_node(drawing, self.nodes[place.node], box, ends_walk=not taken)
        if self.children[place.node] and not place.below:
            drawing.add(Text("…", complex(box.right + 2, box.centre.imag - 3), 11, colour=QUIET))
        for child in place.below:
            self._draw_from(drawing, child)

    def _draw_node(self, drawing: Drawing, node: TreeNode, box: Box, ends_walk: bool) -> None:
        role = node.role or "plain"
        border = 0.9 if not node.role else 2.4 if ends_walk else 1.4
        fill = wash(role, 0.2) if node.role else PAPER
        drawing.add(Rectangle(box, Pen(STYLES[role].colour, border, fill), 5))
        inner, y = box.inset(_PAD, 0), box.centre.imag
        value = lettering.shortened(node.value, 0.6 * inner.width, _SIZE, True)
        room = inner.width - lettering.width(value, _SIZE, True) - 4
        if self.two_lines and node.path:
            y, label_room, path_room = y - 6.5, room, inner.width
            path_at = complex(inner.left, y + 13.5)
        else:
            label_room, path_room = shares(list(_widths(node)[:2]), room)
            path_at = complex(inner.left + label_room, y + 0.5)
            label_room -= 4
        drawing.add(
            Text(lettering.shortened(node.label, label_room, _SIZE), complex(inner.left, y), _SIZE),
            Text(value, complex(inner.right, y), _SIZE, "right", bold=True),
            Text(lettering.shortened(node.path, path_room, _SMALL), path_at, _SMALL, colour=QUIET),
        )


def _widths(node: TreeNode) -> tuple[float, float, float]:
    """Of its label with the space after it, its path and its value."""
    label, path = lettering.width(node.label, _SIZE) + 10, lettering.width(node.path, _SMALL)
    return label, path, lettering.width(node.value, _SIZE, True)
