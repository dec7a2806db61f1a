"""What follows an arrow in a typed line: one vertex or several, each perhaps with a weight."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from detour_lab.graphs.reading.numerals import is_count, looks_numeric
from detour_lab.graphs.reading.units import CURRENCY, UNIT

AMOUNT = rf"(?:[-−]?{CURRENCY}?[-−]?\.?\d[\d.]*+(?:[,:]\d++|e[-+]?\d++)*+(?: ?{UNIT}(?!\w))?)"
_CALLED = (
    r"(?:(?:with|at|has) (?:an? )?|is )?"
    r"(?:(?:weight|costs?|distance|length|time|takes)(?: of| is)? ?[:=]?|(?-i:w|d|wt|dist) ?=)?"
)
WEIGHT = (
    rf"(?: ?[(\[{{] ?(?:[a-z]++ ?[:=]|{_CALLED}) ?\"?({AMOUNT})\"? ?[)\]}}]"
    rf"|(?: ?[:=] ?| ){_CALLED} ?({AMOUNT}))"
)
_WEIGHTED = re.compile(rf"(.{{1,200}}?){WEIGHT}", re.I)
_PAIR = re.compile(rf"[(\[{{]([^,]++), ?{_CALLED} ?({AMOUNT}) ?[)\]}}]", re.I)
_ONLY_WEIGHT = re.compile(rf"{_CALLED} ?({AMOUNT})", re.I)
_PIECE = re.compile(
    r"""(?:"[^"]*+"|[(\[{][^()\[\]{}]*+[)\]}](?<!\d.)|[^,;(\[{]|[(\[{](?![^()\[\]{}]*+[)\]}])
        |(?<=[^\W\d])[(\[]\w++[)\]](?=[ ]?[:=]|[ ](?:[(\[](?:\w++=)?)?-?[\d.]++[)\]]?$)  # "b[1]: 5"
    )*+
    (?:[(\[{][^()\[\]{}]*+[)\]}])?   # brackets that end in a number end the piece""",
    re.X,
)
_NOBODY = re.compile(r"\(?(?:|-|–|—|/|∅|none|null|nil|no (?:\w+ )?(?:neighbou?r|edge)s)\)?", re.I)


class Neighbour(NamedTuple):
    name: str
    weight: str = ""


def name_of(text: str) -> str:
    text = text.strip()
    return text[1:-1] if len(text) > 2 and text[0] == text[-1] in "\"'" else text


def pieces(text: str, may_be_wrapped: bool = True) -> list[str]:
    """Split at the commas that are outside quotes and brackets.

    >>> pieces('[b(3) (c, 4), "d, e"]')
    ['b(3)', '(c, 4)', '"d, e"']
    """
    text = text.strip()
    if may_be_wrapped and text[:1] + text[-1:] in ("[]", "{}") and text[0] not in text[1:]:
        text = text[1:-1]
    return [piece for found in _PIECE.findall(text) if (piece := found.strip())]


class Habits:
    """How one text writes its neighbours. A line alone cannot tell: is “0 -> 1, 2” one edge?"""

    def __init__(self, sources: Sequence[str], tails: Sequence[list[str]], lists: bool) -> None:
        """`lists` says that each line is known to list neighbours, as after a colon."""
        self.known = set(sources)
        self.numbered = all(map(is_count, self.known))
        # In "Gate 1 -> Gate 2" the last number belongs to the name.
        self.stems = {v.rpartition(" ")[0] for v in self.known if v[-1:].isdigit()} - self.known
        self.one_word = not any(" " in v for v in self.known)
        self.equations = all("=" in v for v in self.known)  # then "x=4" is a name too
        each_once = len(self.known) == len(sources)
        two_numbers = all(len(tail) == 2 and all(map(looks_numeric, tail)) for tail in tails)
        self.comma_before_weight = not self.numbered or (
            two_numbers and not (each_once and all(is_count(tail[1]) for tail in tails))
        )
        self.may_be_weights = two_numbers and not (lists or self.comma_before_weight)
        self.spaced = self.one_word and self._spaces_separate(tails, lists)

    def _spaces_separate(self, tails: Sequence[list[str]], lists: bool) -> bool:
        if any(len(tail) > 1 or '"' in "".join(tail) for tail in tails):
            return False
        rows = [tail[0].split() for tail in tails if tail]
        if self.numbered:
            plain = all(re.fullmatch(r"\d+([:=]\S+)?", word) for row in rows for word in row)
            return plain and (lists or any(len(row) > 2 for row in rows))
        rows = [[word for word in row if word[0].isalpha()] for row in rows]
        names = [re.split("[:=]", word)[0] for row in rows if len(row) > 1 for word in row]
        like_vertices = sum(v in self.known or (len(v) == 1 and v not in "wmhs") for v in names)
        return bool(names) and 2 * like_vertices + lists > len(names)

    def read(self, tail: list[str]) -> list[Neighbour]:
        if self.spaced and tail and not _NOBODY.fullmatch(tail[0]):
            tail = re.split(r" (?=\d)" if self.numbered else r" (?=[^\W\d])", tail[0])
        found: list[Neighbour] = []
        for piece in tail:
            weight = _ONLY_WEIGHT.fullmatch(piece) if found else None
            if weight and self._weighs(piece, weight[1], found[-1]):
                # A second number is what followed a decimal comma.
                whole = ",".join(filter(None, [found[-1].weight, weight[1]]))
                found[-1] = Neighbour(found[-1].name, whole)
            elif piece in self.known or not _NOBODY.fullmatch(piece):
                found.append(self._neighbour(piece))
        return found

    def _weighs(self, piece: str, amount: str, last: Neighbour) -> bool:
        if piece != amount:  # "weight 3", unless it is the next neighbour, as in "c: 3"
            return not last.weight and re.split(" ?[:=]", piece)[0] not in self.known
        return self.comma_before_weight and (self.numbered or piece not in self.known)

    def _neighbour(self, piece: str) -> Neighbour:
        if name_of(piece) not in self.known:
            if pair := _PAIR.fullmatch(piece):
                return Neighbour(name_of(pair[1]), pair[2])
            found = _WEIGHTED.fullmatch(piece)
            if found and found[1] in self.stems and piece[found.end(1)] == " " and found[3]:
                found = _WEIGHTED.fullmatch(piece, found.end(1) + 1)
            if found and not (self.equations and piece.find("=") == found.end(1)):
                return Neighbour(name_of(piece[: found.end(1)]), found[2] or found[3])
        return Neighbour(name_of(piece))
