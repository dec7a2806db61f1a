"""Pieces of the sentences in notices and errors."""

from collections.abc import Sequence


def quoted(value: object) -> str:
    """A piece of a file, short and printable enough to show in a message."""
    text = str(value)
    shown = "".join(c if c.isprintable() else " " for c in text[:50])
    return f"“{shown}…”" if len(text) > 50 else f"“{shown}”"


def listing(values: Sequence[object], most: int = 3) -> str:
    """
    >>> listing("abcde")
    '“a”, “b”, “c” and 2 more'
    """
    shown = ", ".join(map(quoted, values[:most]))
    return f"{shown} and {len(values) - most:,} more" if len(values) > most else shown
