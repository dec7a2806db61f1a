"""Numbers with a unit or a currency, and durations such as 1:30."""

import re
from typing import NamedTuple


class Unit(NamedTuple):
    measures: str
    size: float  # in metres or seconds


CLOCK = "minutes on a clock"
_SPELLINGS = {
    Unit("length", 1000): "km kms kilometer kilometers kilometre kilometres",
    Unit("length", 1): "m meter meters metre metres",
    Unit("length", 0.01): "cm",
    Unit("length", 1609.344): "mi mile miles",
    Unit("length", 0.3048): "ft feet",
    Unit("time", 0.001): "ms",
    Unit("time", 1): "s sec secs second seconds",
    Unit("time", 60): "min mins minute minutes minuten",
    Unit("time", 3600): "h hr hrs hour hours std",
    Unit("time", 86400): "day days",
    Unit("dollars", 1): "$ usd dollar dollars",
    Unit("euros", 1): "€ eur euro euros",
    Unit("pounds", 1): "£ gbp",
    Unit("units", 1): "unit units",
    **{Unit(sign, 1): sign for sign in ("¥", "₹", "chf", "kr", "zł", "r$")},
}
UNITS = {word: unit for unit, words in _SPELLINGS.items() for word in words.split()}
UNIT = "(?:" + "|".join(map(re.escape, sorted(UNITS, key=len, reverse=True))) + ")"
UNITS[CLOCK] = UNITS["min"]
CURRENCY = r"(?:r?\$|[€£¥₹]|usd|eur|gbp|chf)"

_DIGITS = r"\d(?:[\d.,'’]|\s(?=\d))*+"
_QUANTITY = re.compile(
    rf"([-−]?)(?:({CURRENCY})\s?([-−]?{_DIGITS})|({_DIGITS})\s?({UNIT})\.?)", re.I
)
_DURATION = re.compile(r"(\d{1,6})(?::|\s?h[a-z]*+\s?)([0-5]?\d)(?::([0-5]\d)|\s?m[a-z]*+)?", re.I)


def unit_in(words: list[str]) -> str:
    """The unit that a column's name ends in, as in "Length (km)" or "minutes"."""
    is_bare_letter = len(words) == 1 and len(words[0]) == 1
    return words[-1] if words and words[-1] in UNITS and not is_bare_letter else ""


def split_unit(text: str) -> tuple[str, str]:
    """The number and its unit, or the text itself and no unit.

    >>> split_unit("3,5 km"), split_unit("-$4"), split_unit("3rd"), split_unit("1:30")[0]
    (('3,5', 'km'), ('-4', '$'), ('3rd', ''), '90')
    """
    if text.replace(".", "").isdecimal():
        return text, ""
    if found := _QUANTITY.fullmatch(text.strip()):
        return found[1] + (found[3] or found[4]), (found[2] or found[5]).lower()
    if found := _DURATION.fullmatch(text.strip()):
        hours, minutes, seconds = (int(part or 0) for part in found.groups())
        return f"{60 * hours + minutes + seconds / 60:.10g}", CLOCK
    return text, ""
