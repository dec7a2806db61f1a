"""Lessons write sub- and superscripts in Unicode, which most fonts lack. This spells them plainly.

web/common/indices.js is the same rule for the browser; one set of cases tests both.
"""

import html
import re
import unicodedata
from typing import Literal

Level = Literal["", "sub", "sup"]

_LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ"
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴸᴿᵅᐟ"
_INDEX = re.compile(f"([{_LOWERED}]+|[{_RAISED}]+)")
_LOOK_ALIKES = str.maketrans("ɑᐟ", "α/")  # Unicode has no raised α or slash


def split_indices(text: str) -> list[tuple[str, Level]]:
    """
    >>> split_indices("vᵢ₊ⱼ, n²")
    [('v', ''), ('i+j', 'sub'), (', n', ''), ('2', 'sup')]
    """
    pieces: list[tuple[str, Level]] = []
    for i, piece in enumerate(_INDEX.split(text)):
        if i % 2:
            plain = unicodedata.normalize("NFKC", piece).translate(_LOOK_ALIKES)
            pieces.append((plain, "sub" if piece[0] in _LOWERED else "sup"))
        elif piece:
            pieces.append((piece, ""))
    return pieces


def as_html(text: str) -> str:
    """
    >>> as_html("Dₙ < n")
    'D<sub>n</sub> &lt; n'
    """
    escaped = ((html.escape(piece), level) for piece, level in split_indices(text))
    return "".join(f"<{level}>{piece}</{level}>" if level else piece for piece, level in escaped)
