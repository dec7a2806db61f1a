"""Numbers and lists as the narration writes them."""

import math
from collections.abc import Iterable

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def subscript(i: int) -> str:
    return str(i).translate(_SUBSCRIPTS)


def path_vertex(i: int) -> str:
    return "v" + subscript(i)


def number(value: float) -> str:
    """
    >>> number(3.0), number(-0.25), number(math.inf), number(1234567.891)
    ('3', '−0.25', '∞', '1234567.891')
    """
    return "∞" if value == math.inf else f"{float(value):.12g}".replace("-", "−")


def count(n: float, noun: str, plural: str = "") -> str:
    """
    >>> count(1, "edge"), count(1200, "vertex", "vertices")
    ('1 edge', '1,200 vertices')
    """
    return f"{int(n):,} {noun if n == 1 else plural or noun + 's'}"


def all_of(n: int, noun: str) -> str:
    """
    >>> all_of(1, "path"), all_of(2, "path"), all_of(3, "path")
    ('the one path', 'both paths', 'all 3 paths')
    """
    return {1: f"the one {noun}", 2: f"both {noun}s"}.get(n, f"all {count(n, noun)}")


def vertices(n: int) -> str:
    return count(n, "vertex", "vertices")


def clipped(name: str, most: int = 28) -> str:
    return name if len(name) <= most else name[: most - 1] + "…"


def listing(items: Iterable[str], most: int = 5, last: str = "and") -> str:
    """
    >>> listing("abc"), listing("abcdef", most=3)
    ('a, b and c', 'a, b, c and 3 more')
    """
    words = list(items)
    if len(words) > most + 1:
        words[most:] = [f"{len(words) - most:,} more"]
    return f"{', '.join(words[:-1])} {last} {words[-1]}" if len(words) > 1 else "".join(words)


def compact(names: Iterable[str]) -> str:
    """A path short enough for a table cell.

    >>> compact("abc"), compact(["Oslo", "Bergen", "Molde", "Bodø", "Alta"])
    ('a b c', 'Oslo → … → Alta')
    """
    words = list(names)
    return chain(words, 8, " ") if max(map(len, words), default=0) <= 4 else chain(words, 2)


def chain(items: Iterable[str], most: int = 9, joint: str = " → ") -> str:
    """
    >>> chain("abcdefg", most=4)
    'a → b → … → f → g'
    """
    words = list(items)
    if len(words) > most + 1:
        words[most // 2 : -(most // 2)] = ["…"]
    return joint.join(words)
