"""Numbers as files spell them."""

import math
import re
from collections.abc import Iterable

from detour_lab.graphs.reading.units import split_unit

_NUMERAL = re.compile(
    r"[-+−]?(?:(?:\d[\d.,'’ \u00a0\u202f]*+|[.,]\d++)(?:e[-+]?\d++)?|nan|inf|infinity|∞)", re.I
)
_SPACED_THOUSANDS = re.compile(r"(?<=\d)['’ \u00a0\u202f](?=\d{3}(?!\d))")
_WITH_COMMA = re.compile(r"[-+]?(?:\d{1,3}(?:\.\d{3})+|\d*)(?:,\d+)?(?:[eE][-+]?\d+)?")
_WITH_POINT = re.compile(r"[-+]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?")
_EITHER = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")


def looks_numeric(value: object) -> bool:
    """Whether a number was meant. NaN and infinity count, so that they are reported as faults."""
    if isinstance(value, str):
        return _NUMERAL.fullmatch(value.strip()) is not None or bool(split_unit(value)[1])
    return type(value) in (int, float)


def is_count(word: str) -> bool:
    return word.isascii() and word.isdigit() and len(word) < 100


def to_number(value: object, decimal_comma: bool = False) -> int | float | None:
    """The finite number written here, whole numbers as int, or None.

    >>> to_number("2.0"), to_number("1.234,5", decimal_comma=True), to_number("nan")
    (2, 1234.5, None)
    """
    if isinstance(value, str):
        if value.isdecimal() and len(value) < 300:
            return int(value)
        value = _plain(value, decimal_comma)
    elif isinstance(value, bool) or not isinstance(value, int | float):
        return None
    try:
        number = float(value)
        if not math.isfinite(number) or "_" in str(value):
            return None
        if abs(number) >= 2**53 and str(value).lstrip("-").isdecimal():
            return int(value)
    except (ValueError, OverflowError):
        return None
    return int(number) if number.is_integer() and abs(number) < 2**53 else number


def uses_decimal_comma(values: Iterable[object]) -> bool | None:
    """What the first telling value of a column shows; None if all could be read either way."""
    for value in values:
        if isinstance(value, str) and ("," in value or "." in value) and not is_ambiguous(value):
            if "," not in value:
                return value.count(".") > 1 and _WITH_COMMA.fullmatch(value) is not None
            return _WITH_POINT.fullmatch(value) is None
    return None


def is_ambiguous(value: object) -> bool:
    """Is it like 1,234, which is a thousand times larger in one country than in the next?"""
    return isinstance(value, str) and _EITHER.fullmatch(value) is not None


def _plain(text: str, decimal_comma: bool) -> str:
    if not decimal_comma and text.replace(".", "").isdecimal():
        return text
    text = _SPACED_THOUSANDS.sub("", text.strip().replace("−", "-"))
    if decimal_comma:
        return text.replace(".", "").replace(",", ".") if _WITH_COMMA.fullmatch(text) else text
    if "," not in text:
        return text
    return text.replace(",", "") if _WITH_POINT.fullmatch(text) else text.replace(",", ".")
