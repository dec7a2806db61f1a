"""Plain text → LaTeX that pdflatex accepts, whatever the text holds."""

import unicodedata

from detour_lab.export.page.lettering import without_controls
from detour_lab.storyboard.indices import split_indices

_COMMANDS = {
    "\\": "textbackslash", "^": "textasciicircum", "~": "textasciitilde", "<": "textless",
    ">": "textgreater", "|": "textbar", '"': "textquotedbl", "`": "textasciigrave",
    "'": "textquotesingle", "–": "textendash", "—": "textemdash", "‘": "textquoteleft",
    "’": "textquoteright", "“": "textquotedblleft", "”": "textquotedblright", "…": "dots",
    "§": "S", "°": "textdegree", "ß": "ss", "æ": "ae", "Æ": "AE", "œ": "oe", "Œ": "OE", "ø": "o",
    "Ø": "O", "ł": "l", "Ł": "L", "ı": "i", "ð": "dh", "Ð": "DH", "þ": "th", "Þ": "TH", "đ": "dj",
    "Đ": "DJ", "£": "pounds", "€": "texteuro", "¡": "textexclamdown", "¿": "textquestiondown",
}  # fmt: skip
_MATHS = {
    "→": r"\rightarrow", "←": r"\leftarrow", "↔": r"\leftrightarrow", "−": "-", "×": r"\times",
    "✕": r"\times", "·": r"\cdot", "√": r"\surd", "∞": r"\infty", "≤": r"\leq", "≥": r"\geq",
    "≠": r"\neq", "≈": r"\approx", "⌊": r"\lfloor", "⌋": r"\rfloor", "⌈": r"\lceil",
    "⌉": r"\rceil", "′": "{}'", "∈": r"\in", "∉": r"\notin", "∪": r"\cup", "∩": r"\cap",
    "∅": r"\emptyset", "⊆": r"\subseteq", "±": r"\pm", "✓": r"\surd", "α": r"\alpha",
    "β": r"\beta", "γ": r"\gamma", "δ": r"\delta", "ε": r"\varepsilon", "λ": r"\lambda",
    "μ": r"\mu", "π": r"\pi", "ρ": r"\rho", "σ": r"\sigma", "τ": r"\tau", "φ": r"\varphi",
    "ω": r"\omega", "Δ": r"\Delta", "Θ": r"\Theta", "Σ": r"\Sigma", "Ω": r"\Omega",
}  # fmt: skip
_SPELLINGS = {
    **{c: "\\" + c for c in "#$%&_{}"},
    **{c: f"\\{name}{{}}" for c, name in _COMMANDS.items()},
    **{c: f"${{{symbol}}}$" for c, symbol in _MATHS.items()},
    # Braces keep these from joining into a dash or a low quotation mark.
    "-": "-{}",
    ",": ",{}",
    "⁄": "/",
    "\ufffd": "?",
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0326\u0327\u0328",
        "`'^~=u.\"rHvdcck",
    )
)
_SCRIPTS = {"sub": r"\textsubscript", "sup": r"\textsuperscript"}


def tex(text: str) -> str:
    r"""
    >>> print(tex("50% of v₁₂ in São Paulo"))
    50\% of v\textsubscript{12} in S\~{a}o Paulo
    """
    pieces = []
    for piece, level in split_indices(without_controls(text)):
        spelled = "".join(_spelling(c) or _for_unicode_engines(c) for c in piece)
        pieces.append(f"{_SCRIPTS[level]}{{{spelled}}}" if level else spelled)
    return "".join(pieces).replace(",{} ", ", ")


def _spelling(character: str) -> str | None:
    if character in _SPELLINGS or character.isascii():
        return _SPELLINGS.get(character, character)
    letter, *accents = list(unicodedata.normalize("NFD", character))
    if not (letter.isascii() and letter.isalpha() and set(accents) <= _ACCENTS.keys()):
        return None
    # Of two accents above a letter, TeX can stack neither.
    if sum(unicodedata.combining(accent) == 230 for accent in accents) > 1:
        return None
    for accent in reversed(accents):
        letter = f"\\{_ACCENTS[accent]}{{{letter}}}"
    return letter


def _for_unicode_engines(character: str) -> str:
    # \csname makes the font optional in a document that the picture is pasted into.
    return rf"\ifdefined\Umathcode{{\csname otherscripts\endcsname {character}}}\else?\fi{{}}"
