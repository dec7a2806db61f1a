"""A tree panel on a page, drawn from left to right and folded round the nodes that have a role."""

from collections.abc import Iterator

from detour_lab.export.page import lettering
from detour_lab.export.page.drawing import (
    PAPER,
    QUIET,
    Box,
    Drawing,
    Line,
    Pen,
    Rectangle,
    Text,
    wash,
)
from detour_lab.export.page.fitting import shares
from detour_lab.storyboard.panels import Tree
from detour_lab.storyboard.roles import STYLES

_SIZE, _SMALL = 12, 10.2
_ROW, _TALL_ROW, _MOST_TALL_ROWS = 22, 34, 16
_NARROWEST, _GAP = 110, 28  # of a column, and the part of it between two nodes


class TreeView:
    def __init__(self, tree: Tree, width: float) -> None:
        self.nodes = tree.nodes
        self.children: list[list[int]] = [[] for _ in tree.nodes]
        self.depths: list[int] = []
        for i, node in enumerate(tree.nodes):
            self.depths.append(0 if node.parent is None else self.depths[node.parent] + 1)
            if node.parent is not None:
                self.children[node.parent].append(i)
        self.levels = min(max(self.depths, default=0) + 1, max(2, int(width / _NARROWEST)))
        self.columns: dict[int, float] = {}  # widths, by depth
        leaves = sum(not below for below in self.children)
        # Cut short, the labels of siblings often read the same, so a small tree gives them two lines.
        cramped = sum(map(self._wanted, range(self.levels))) > 1.15 * width
        self.row = _TALL_ROW if cramped and leaves <= _MOST_TALL_ROWS else _ROW
        self.height = float(self.row * leaves)

    def draw(self, drawing: Drawing, box: Box) -> str:
        if not self.nodes:
            return ""
        root, shown = self._unfolded(max(1, int(box.height / self.row + 0.01)))
        depths = range(self.depths[root], self.depths[root] + self.levels)
        self.columns = dict(zip(depths, shares([self._wanted(d) for d in depths], box.width)))
        rows = iter(range(len(self.nodes)))
        self._draw_from(root, drawing, shown, complex(box.left, box.top + self.row / 2), rows)
        return f"{len(shown)} of {len(self.nodes)} nodes" if len(shown) < len(self.nodes) else ""

    def _wanted(self, depth: int) -> float:
        """Counting folded nodes too, so that columns hold still as the tree opens."""
        widths = (
            lettering.width(node.label, _SIZE) + lettering.width(node.value, _SIZE, True)
            for node, its_depth in zip(self.nodes, self.depths)
            if its_depth == depth
        )
        return max(widths, default=0) + 32 + _GAP

    def _way_to(self, i: int) -> list[int]:
        parent = self.nodes[i].parent
        return [i] if parent is None else [*self._way_to(parent), i]

    def _unfolded(self, rows: int) -> tuple[int, set[int]]:
        """The leftmost node and all that are shown: first those with a role, then what else fits."""
        marked = [i for i, node in enumerate(self.nodes) if node.role]
        marked.sort(key=lambda i: (self.nodes[i].role != "focus", -self.depths[i]))
        # A tree too deep for the page loses its top levels.
        root = self._way_to(marked[0])[-self.levels :][0] if marked else 0
        shown, spare = {root}, rows - 1
        for i in [*marked, *sorted(range(len(self.nodes)), key=self.depths.__getitem__)]:
            way = self._way_to(i)[self.depths[root] :]
            if i in shown or way[:1] != [root] or len(way) > self.levels:
                continue
            fork = [j for j in way if j in shown][-1]
            needs_row = any(child in shown for child in self.children[fork])
            if spare >= needs_row:
                shown.update(way)
                spare -= needs_row
        return root, shown

    def _draw_from(
        self, i: int, drawing: Drawing, shown: set[int], origin: complex, rows: Iterator[int]
    ) -> complex:
        """Draw node i and what hangs from it, and return the middle of its left side."""
        children = [child for child in self.children[i] if child in shown]
        column = self.columns[self.depths[i]]
        ends = [self._draw_from(c, drawing, shown, origin + column, rows) for c in children]
        y = (ends[0].imag + ends[-1].imag) / 2 if ends else origin.imag + next(rows) * self.row
        box = Box(origin.real, y - self.row / 2 + 2, column - _GAP, self.row - 4)
        start = complex(box.right, y)
        for child, end in zip(children, ends):
            taken = self.nodes[child].role is not None
            pen = Pen(STYLES["focus"].colour, 2.2) if taken else Pen(STYLES["plain"].colour, 0.9)
            drawing.add(Line((start, start + _GAP * 0.7, end - _GAP * 0.7, end), pen))
        self._draw_node(i, drawing, box)
        if hidden := len(self.children[i]) - len(children):
            count = Text(f"+{hidden}", start + 2, 9.5, colour=QUIET)
            drawing.add(Rectangle(count.box.inset(-1, -1), Pen(fill=PAPER), 3), count)
        return complex(box.left, y)

    def _draw_node(self, i: int, drawing: Drawing, box: Box) -> None:
        node = self.nodes[i]
        role, current = node.role or "plain", node.role == "focus"
        fill = wash(role, 0.2) if node.role else PAPER
        border = 2.4 if current else 1.4 if node.role else 0.9
        drawing.add(Rectangle(box, Pen(STYLES[role].colour, border, fill), 5))
        inner, y = box.inset(4, 0), box.centre.imag
        value = lettering.shortened(node.value, 0.6 * inner.width, _SIZE, True)
        room = inner.width - lettering.width(value, _SIZE, True) - 4
        label = node.label
        size = _SIZE if lettering.width(label, _SIZE) <= room else _SMALL
        if self.row == _TALL_ROW and lettering.width(label, size) > room:
            first, *rest = lettering.wrapped(label, inner.width, size)
            drawing.add(Text(first, complex(inner.left, y - 6.5), size))
            label, y = " ".join(rest), y + 6.5
        drawing.add(
            Text(lettering.shortened(label, room, size), complex(inner.left, y), size),
            Text(value, complex(inner.right, y), _SIZE, "right", bold=True),
        )
