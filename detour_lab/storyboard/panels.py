"""What stands beside the graph."""

from dataclasses import dataclass

from detour_lab.storyboard.marks import Light
from detour_lab.storyboard.roles import Role
from detour_lab.storyboard.scene import Edge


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
