"""Which nodes of a tree are shown when there is no room for all, on screen and on paper.

A shown node with no shown child takes a row. So does the "3 more" under a node that shows only
some of its children. No total is ever written: a narration counts shared nodes once, a drawing
at each place.
"""

from collections.abc import Iterator

from detour_lab.storyboard.panels import Tree

_NEVER = 10**6  # rows


def rows_needed(tree: Tree) -> list[int]:
    """For each node, the fewest rows in which it is shown: 0 on the way to a node with a role."""
    children: list[list[int]] = [[] for _ in tree.nodes]
    for i, node in enumerate(tree.nodes):
        if node.parent is not None:
            children[node.parent].append(i)
    open_children = [0] * len(tree.nodes)

    def own_rows(i: int) -> bool:
        return not children[i] or open_children[i] < len(children[i])

    needed: dict[int, int] = {}
    rows = 0
    for turn, batch in enumerate(_unfolding(tree, children)):
        fresh = [i for i in batch if i not in needed]
        for i in fresh:
            rows += 1
            if (parent := tree.nodes[i].parent) is not None:
                open_children[parent] += 1
                rows -= not own_rows(parent)
        needed |= dict.fromkeys(fresh, rows if turn else 0)
    return [needed.get(i, _NEVER) for i in range(len(tree.nodes))]


def _unfolding(tree: Tree, children: list[list[int]]) -> Iterator[list[int]]:
    """Batches of nodes, the most wanted first: the walk and its branches, or else level by level."""
    depths: list[int] = []
    for node in tree.nodes:
        depths.append(0 if node.parent is None else depths[node.parent] + 1)
    walk = {0} if tree.nodes else set()
    for i in reversed(range(len(tree.nodes))):
        node = tree.nodes[i]
        if (node.role or i in walk) and node.parent is not None:
            walk |= {i, node.parent}
    yield sorted(walk)
    for i in sorted(walk, key=lambda i: (-depths[i], i)):
        yield from ([child] for child in children[i])
    if len(walk) == 1:
        yield from (children[i] for i in sorted(range(len(depths)), key=depths.__getitem__))
