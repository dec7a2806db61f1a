"""Fonts for the static exports: what can be written, how wide it is, and how it wraps."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from matplotlib import ft2font
from matplotlib.font_manager import FontProperties, findfont, fontManager, get_font

from detour_lab.storyboard.indices import split_indices

NARROWING = 0.88  # at this share of its size, text is as wide as in the player's font
_INDEX_SIZE = 0.76
# The enumeration came with matplotlib 3.10.
_UNFITTED: Any = ft2font.Kerning.UNFITTED if hasattr(ft2font, "Kerning") else 1
_DROP = {"": 0, "sub": 0.24, "sup": -0.36}  # from the baseline, in ems
_BUNDLED = "DejaVu Sans"  # comes with matplotlib, and has every symbol the narration uses
_CJK = (
    "Noto Sans CJK JP", "Noto Sans CJK SC", "Source Han Sans", "Microsoft YaHei", "Yu Gothic",
    "Malgun Gothic", "Hiragino Sans", "PingFang SC", "Arial Unicode MS", "WenQuanYi Zen Hei",
    "Droid Sans Fallback",
)  # fmt: skip


@cache
def _families() -> tuple[str, ...]:
    # Matplotlib's list of fonts is kept on disk, and may name files that have since gone.
    installed = {f.name for f in fontManager.ttflist if f.name in _CJK and Path(f.fname).exists()}
    return (_BUNDLED, *(name for name in _CJK if name in installed))


@cache
def _font_file(family: str, bold: bool) -> str:
    return findfont(_properties([family], 10, bold and _has_bold(family), False))


@cache
def _has_bold(family: str) -> bool:
    return any(f.name == family and f.weight in (700, "bold") for f in fontManager.ttflist)


def _properties(families: list[str], size: float, bold: bool, italic: bool) -> FontProperties:
    weight = "bold" if bold else "normal"
    return FontProperties(
        family=families, style="oblique" if italic else "normal", weight=weight, size=size
    )


@lru_cache(maxsize=20_000)
def _glyph(character: str, bold: bool) -> tuple[str, float] | None:
    """The first family that has the character, and its width in ems."""
    for family in _families():
        face = get_font(_font_file(family, bold))
        if face.get_char_index(ord(character)):
            face.set_size(100, 72)
            return family, face.load_char(ord(character)).linearHoriAdvance / 65536 / 100
    return None


def font(text: str, size: float, bold: bool, italic: bool) -> FontProperties:
    """Only the families this text needs, since each costs time and CJK fonts are large."""
    needed = {glyph[0] for c in set(text) if (glyph := _glyph(c, bold))}
    families = [name for name in _families() if name == _BUNDLED or name in needed]
    return _properties(families, size, bold and all(map(_has_bold, families)), italic)


def without_controls(text: str) -> str:
    def shown(character: str) -> str:
        category = unicodedata.category(character)
        if character.isspace():
            return " "
        return "" if category == "Cf" else "\ufffd" if category in ("Cc", "Cs", "Cn") else character

    text = unicodedata.normalize("NFC", text)
    return text if text.isprintable() else "".join(map(shown, text))


def code_point(character: str) -> str:
    """Stands for a character that no font has. Unlike a box, it keeps two names apart."""
    return f"[U+{ord(character):04X}]"


def drawable(text: str, bold: bool = False) -> str:
    return "".join(c if _glyph(c, bold) else code_point(c) for c in without_controls(text))


class Run(NamedTuple):
    """Letters on one level. Lengths are in ems of the whole text."""

    text: str
    size: float
    drop: float
    width: float


def runs(text: str, bold: bool) -> Iterator[Run]:
    """With real sub- and superscripts, and only what some font can draw."""
    for piece, level in split_indices(text):
        letters, size = drawable(piece, bold), _INDEX_SIZE if level else 1
        ems = sum(glyph[1] for c in letters if (glyph := _glyph(c, bold)))
        yield Run(letters, size, _DROP[level], size * ems)


def kerning(text: str, bold: bool) -> float:
    """What a painter adds to the sum of the letters' widths, in ems. It is seldom positive."""
    return sum(_kern(left, right, bold) for left, right in pairwise(text))


@lru_cache(maxsize=20_000)
def _kern(left: str, right: str, bold: bool) -> float:
    face = get_font(_font_file(_BUNDLED, bold))
    face.set_size(100, 72)
    glyphs = face.get_char_index(ord(left)), face.get_char_index(ord(right))
    return face.get_kerning(*glyphs, _UNFITTED) / 64 / 100


@lru_cache(maxsize=20_000)
def _ems(text: str, bold: bool) -> float:
    return sum(run.width for run in runs(text, bold))


def width(text: str, size: float, bold: bool = False) -> float:
    return size * _ems(text, bold)


def _fitting(text: str, room: float, size: float, bold: bool) -> int:
    """How many of the first characters fit."""
    for count, character in enumerate(text):
        room -= width(character, size, bold)
        if room < -1e-6:
            return count
    return len(text)


def shortened(text: str, room: float, size: float, bold: bool = False) -> str:
    if width(text, size, bold) <= room + 1e-6:
        return text
    return text[: _fitting(text, room - width("…", size, bold), size, bold)].rstrip() + "…"


def wrapped(
    text: str, room: float, size: float, bold: bool = False, most: int | None = None
) -> list[str]:
    """Lines no wider than `room`. A word is split only if it is wider than a line."""
    lines: list[str] = []
    rest = re.sub(r"[^\S\xa0]+", " ", text).strip()
    while rest:
        if len(lines) + 1 == most:
            return [*lines, shortened(rest, room, size, bold)]
        end = max(1, _fitting(rest, room, size, bold))
        if end < len(rest):
            end = max(0, rest.rfind(" ", 0, end + 1)) or rest.rfind("–", 0, end) + 1 or end
        lines.append(rest[:end].rstrip())
        rest = rest[end:].lstrip()
    return lines
