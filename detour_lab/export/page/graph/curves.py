"""Edges and links are parabolas that bow to their left by `bend` of their length."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from detour_lab.export.page.drawing import Box


@dataclass(frozen=True)
class Curve:
    start: complex
    end: complex
    bend: float = 0

    @property
    def length(self) -> float:
        return abs(self.end - self.start)

    def at(self, t: float) -> complex:
        return self._control(t, t)

    def after(self, gap: float) -> float:
        """The t at which it is this far from its start; 1 − t is as far from its end."""
        t = 0.0
        for _ in range(2):
            t = min(1, gap / (self.length * math.hypot(1, 2 * self.bend * (1 - t)) or 1))
        return t

    def parts_in(self, box: Box, start: float = 0, end: float = 1) -> Iterator[tuple[complex, ...]]:
        """What lies in the box between two values of t, each part as a Line takes it."""
        c, b = self.start, (self.end - self.start) * (1 - 2j * self.bend)
        a = self.end - b - c if self.bend else 0j
        cuts = [t for x in (box.left, box.right) for t in _roots(a.real, b.real, c.real - x)]
        cuts += [t for y in (box.top, box.bottom) for t in _roots(a.imag, b.imag, c.imag - y)]
        for s, t in pairwise([start, *sorted(t for t in cuts if start < t < end), end]):
            if box.has(self.at((s + t) / 2)):
                first, via, last = self.at(s), self._control(s, t), self.at(t)
                bow = ((first + 2 * via) / 3, (last + 2 * via) / 3) if self.bend else ()
                yield first, *bow, last

    def _control(self, s: float, t: float) -> complex:
        """Of the part between two values of t."""
        rise = (s + t) / 2 - 1j * self.bend * (s + t - 2 * s * t)
        return self.start + (self.end - self.start) * rise


def _roots(a: float, b: float, c: float) -> list[float]:
    if abs(a) < 1e-6:
        return [-c / b] if b else []
    square = b * b - 4 * a * c
    return [(side * math.sqrt(square) - b) / (2 * a) for side in (1, -1)] if square > 0 else []
