"""Data as Python, C, Java, JavaScript, MATLAB or a textbook writes it. It is parsed, never run."""

import re
from contextlib import suppress
from typing import Any

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import check_depth
from detour_lab.graphs.reading.numerals import looks_numeric, to_number
from detour_lab.graphs.reading.phrases import quoted

STRING = r""""(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+'|“[^”\n]*+”|‘[^’\n]*+’"""
COMMENT = r"\#[^\n]*+|//[^\n]*+|/\*(?s:.*?)(?:\*/|\Z)"
_TOKEN = re.compile(
    rf"""(?:\s++|{COMMENT})*+(?:({STRING})|([(\[{{])|([)\]}}])|(=>|[:=,;])
    |((?:[^()\[\]{{}}:=,;"\#/\n]|/(?![/*]))++(?:\[\])*+)|(.|\Z))""",
    re.X,
)
_CLOSING = {"(": ")", "[": "]", "{": "}"}
_CONSTANTS = {"true": True, "false": False, "none": None, "null": None, "nil": None}
_INFINITY = re.compile(r"(?:\w+\.)*(?:inf|infinity|maxsize|max_value|int_max|∞)", re.I)
_CONVERSION = re.compile(r"float|int|str|np\.\w+|numpy\.\w+")
_MOST_TOKENS = 5_000_000


class Word(str):
    """A name without quotes, which in a program is a variable."""


class Parser:
    """Any brackets make a list, or a dict if they hold `key: value`. Calls give their arguments."""

    def __init__(self, text: str) -> None:
        self.text, self.at, self.tokens = text, 0, 0

    def line(self, at: int | None = None) -> int:
        return self.text.count("\n", 0, self.at if at is None else at) + 1

    def value_at(self, at: int) -> Any:
        """The value whose opening bracket is here. Afterwards `self.at` is past its end."""
        self.at = at + 1
        return self._inside(self.text[at], 1)

    def _inside(self, opening: str, depth: int) -> Any:
        check_depth(depth, self.line() if depth > 60 else 0)
        rows: list[list[Any]] = [[]]
        entries: list[tuple[Any, Any]] = []
        key: list[Any] = []  # read, and waiting for its value
        while True:
            string, opens, closes, mark, bare = self._next(opening)
            if closes:
                return _collected(rows, entries)
            if mark == ";":
                rows.append([])
            elif mark and mark != ",":
                if key or not rows[-1]:
                    raise self._unexpected(mark)
                key = [rows[-1].pop()]
            elif not mark:
                values = self._values(string, opens, bare, depth)
                if key:
                    entries.append((key.pop(), values[0] if len(values) == 1 else bare))
                else:
                    rows[-1] += values

    def _values(self, string: str, opens: str, bare: str, depth: int) -> list[Any]:
        if string:
            return [_unquoted(string)]
        if opens:
            return [self._inside(opens, depth + 1)]
        if (bracket := self.text[self.at : self.at + 1]) in ("(", "{"):
            self.at += 1
            inside = self._inside(bracket, depth + 1)
            return [called(bare.strip(), inside) if bracket == "(" else inside]
        words = [_scalar(word) for word in bare.split()]
        is_row = all(not isinstance(word, Word) for word in words)  # as NumPy prints one
        return words if is_row else [Word(bare.strip())]

    def _next(self, opening: str) -> tuple[str, ...]:
        token = _TOKEN.match(self.text, self.at)
        assert token, "the pattern takes any character, and the end"
        self.at, self.tokens = token.end(), self.tokens + 1
        if self.tokens > _MOST_TOKENS:
            raise GraphFileError(f"The text has more words than the limit of {_MOST_TOKENS:,}.")
        *parts, stray = token.groups("")
        if not any(parts) or parts[2] not in ("", _CLOSING[opening]):
            raise self._unexpected(stray or parts[2])
        return tuple(parts)

    def _unexpected(self, found: str) -> GraphFileError:
        cause = f"{quoted(found)} is out of place" if found else "a bracket is never closed"
        return GraphFileError(f"Line {self.line()}: {cause}. The text is damaged or cut off.")


def called(name: str, arguments: Any) -> Any:
    """What `array([…], dtype=int)`, `float("inf")`, `Edge(0, 1, 3)` or `B(3)` stands for."""
    if not isinstance(arguments, list) or not arguments:
        return arguments
    first, *rest = arguments
    if isinstance(first, list | dict) and all(isinstance(more, dict) for more in rest):
        return first
    if rest:
        return arguments
    return first if _CONVERSION.fullmatch(name) else [Word(name), first]


def _collected(rows: list[list[Any]], entries: list[tuple[Any, Any]]) -> Any:
    rows = [row for row in rows if row]
    is_matrix = len(rows) > 1 and all(len(row) > 1 for row in rows)
    items = rows if is_matrix else [item for row in rows for item in row]
    if not entries:
        return items
    if all(isinstance(key, list) and looks_numeric(value) for key, value in entries):
        return [*items, *([*key, value] for key, value in entries)]  # {(a, b): 3}
    record = {
        f"({', '.join(map(str, key))})" if isinstance(key, list) else str(key): value
        for key, value in entries
    }
    return [*items, record] if items else record


def _scalar(word: str) -> Any:
    if _INFINITY.fullmatch(word):
        return "inf"
    if word.lower() in _CONSTANTS:
        return _CONSTANTS[word.lower()]
    number = to_number(word)
    has_padding = word[0] == "0" and word[1:2].isdigit()  # 007 is a name
    return Word(word) if number is None or has_padding else number


def _unquoted(string: str) -> str:
    text = string[1:-1]
    if "\\" in text:
        text = re.sub(r"\\(?![\\ux'\"])", r"\\\\", text)
        with suppress(UnicodeError):
            return text.encode("latin-1", "backslashreplace").decode("unicode_escape")
    return text
