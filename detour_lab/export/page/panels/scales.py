"""A chart's axes, and how their numbers are written."""

import math
from collections.abc import Iterable, Sequence

from matplotlib.ticker import MaxNLocator

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def short_number(value: float, largest: float = 0) -> str:
    """With 10⁶ for a million and more, or beside such a number.

    >>> short_number(0.12345), short_number(12345.6), short_number(2.5e6), short_number(1e4, 1e7)
    ('0.123', '12,346', '2.5×10⁶', '10⁴')
    """
    if max(abs(value), abs(largest)) < 1e6 or abs(value) < 1000:
        return (f"{value:.3g}" if abs(value) < 100 else f"{value:,.0f}").replace("-", "−")
    lead, power = f"{value:.1e}".split("e+")
    times = "" if lead == "1.0" else f"{float(lead):g}×"
    return f"{times}10{str(int(power)).translate(_RAISED)}".replace("-", "−")


class Scale:
    """An axis that spans the values. A logarithmic one has no place for those not positive."""

    def __init__(self, values: Iterable[float], log: bool, margin: float = 0) -> None:
        self.log = log
        spots = [self._spot(value) for value in values if self.has(value)] or [0, 1]
        low, high = min(spots), max(spots)
        extra = margin * (high - low) if high > low else 0.5
        self.low, self.high = 0 if low == 0 and not log else low - extra, high + extra

    def has(self, value: float) -> bool:
        return math.isfinite(value) and (value > 0 or not self.log)

    def share(self, value: float) -> float:
        return (self._spot(value) - self.low) / (self.high - self.low)

    def spans(self, value: float) -> bool:
        return self.has(value) and abs(self.share(value) - 0.5) < 0.5 + 1e-9

    def ticks(self, most: int) -> list[float]:
        most, ends = max(2, most), (self.low, self.high)
        if self.log:
            powers = range(math.floor(self.low), math.ceil(self.high) + 1)
            coarse = [10.0**power for power in powers]
            fine = list(filter(self.spans, (lead * x for x in coarse for lead in (1, 2, 5))))
            coarse = list(filter(self.spans, coarse))
            if len(fine) > most and len(coarse) > 1:
                return coarse[:: math.ceil(len(coarse) / most)]
            if len(fine) > 1:
                return fine
            ends = 10**self.low, 10**self.high
        ticks = MaxNLocator(most, steps=[1, 2, 5, 10]).tick_values(*ends)
        return list(filter(self.spans, map(float, ticks)))

    def _spot(self, value: float) -> float:
        return math.log10(value) if self.log else value


def spread(wanted: Sequence[float], gap: float, low: float, high: float) -> list[float]:
    """Move labels apart until they are `gap` from each other, in order and between two limits.

    >>> spread([9, 8, 0], 3, 1, 10)
    [10, 7, 1]
    """
    order, placed = sorted(range(len(wanted)), key=wanted.__getitem__), list(wanted)
    for i in order:
        placed[i] = max(placed[i], low)
        low = placed[i] + gap
    for i in reversed(order):
        placed[i] = min(placed[i], high)
        high = placed[i] - gap
    return placed
