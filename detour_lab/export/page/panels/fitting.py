"""Dividing scarce room, and choosing what to show when not everything fits."""


def shares(wanted: list[float], room: float) -> list[float]:
    """Modest wants are met in full, and the others split what is left evenly.

    >>> shares([50, 10, 90], 70)
    [30.0, 10, 30.0]
    """
    given = list(wanted)
    for served, i in enumerate(sorted(range(len(wanted)), key=wanted.__getitem__)):
        given[i] = min(wanted[i], room / (len(wanted) - served))
        room -= given[i]
    return given


def window(sizes: list[float], centre: int, room: float) -> range:
    """As many neighbours of `centre` as fit with it.

    >>> window([1] * 10, 8, 4)
    range(6, 10)
    """
    start, stop, room = centre, centre + 1, room - sizes[centre] + 1e-6
    while True:
        before = start, stop
        if start > 0 and sizes[start - 1] <= room:
            start, room = start - 1, room - sizes[start - 1]
        if stop < len(sizes) and sizes[stop] <= room:
            stop, room = stop + 1, room - sizes[stop]
        if (start, stop) == before:
            return range(start, stop)


def part_shown(things: str, shown: range, total: int) -> str:
    return f"{things} {shown.start + 1}–{shown.stop} of {total}" if len(shown) < total else ""
