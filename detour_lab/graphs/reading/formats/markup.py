"""Taking off what a chat, a document or a terminal puts round a graph. Lines keep their numbers."""

import re

from detour_lab.graphs.reading.draft import Draft

_FENCED = re.compile(r"(?m)^ *+```.*+\n((?:(?! *+```).*+(?:\n|\Z))*+)(?: *+```)?")
_EMPHASIS = re.compile(r"\*\*(?=\S)([^*\n]++)\*\*|`([^`\n]++)`")
_BULLET = re.compile(r"(?m)^[ \t]*+(?:[-*+•·▪◦]|\d{1,4}[.)])[ \t]++(?![-*] |[-*]$|\d++\.(?: |$))")
_LATEX = {r"\to": "->", r"\rightarrow": "->", r"\{": "{", r"\}": "}", r"\infty": "inf"}
_LATEX_FRAME = re.compile(
    r"\\(?:begin|end)(?:\{[^{}]*+\})++|\\(?:hline|toprule|midrule|bottomrule)|\\\\|\$"
)
_RULE = re.compile(r"(?=.*(?:---|===|[─━═]{2}|\|:?-+:?\|))[-=+:|\s─-╿]++|\(\d+ rows?\)")
_BARS = str.maketrans("│┃║┆", "||||")


def unwrapped(text: str, aside: Draft) -> str:
    """The longest code block, if there is one. The rest is noted in `aside` as skipped."""
    blocks = list(_FENCED.finditer(text)) if "```" in text and text[0] not in "<{" else []
    if not blocks:
        return text
    block = max(blocks, key=lambda block: len(block[1]))
    above, inside = text.count("\n", 0, block.start(1)), block[1].count("\n")
    lines = enumerate(text.split("\n"), 1)
    outside = [(n, line) for n, line in lines if not above < n <= above + inside + 1]
    aside.skip_text([(n, line) for n, line in outside if line.strip() and "```" not in line])
    return "\n" * above + block[1]


def unmarked(text: str, head: str) -> str:
    """Without Markdown's bullets and bold type, and LaTeX's commands."""
    if re.search(r"\\(?:begin\{(?:tabular|array|.?matrix)|to\b|rightarrow|hline)|= ?\\\{", head):
        text = re.sub(r"\\(?:[a-z]+|[{}])", lambda word: _LATEX.get(word[0], word[0]), text)
        text = _LATEX_FRAME.sub("", text).replace("&", "|")
    lines = [line for line in head.split("\n") if line.strip()]
    is_matrix = any(re.match(r"\s*-\s+-(\s|$)", line) for line in lines)
    bullets = len(_BULLET.findall(head))
    is_list = not is_matrix and bullets >= max(min(2, len(lines)), len(lines) / 3)
    if is_list:
        text = _BULLET.sub("", text)
    # Elsewhere, stars may be part of a name.
    if is_list or re.search(r":\*\*|\*\*:", head) or any(map(_RULE.fullmatch, lines[:30])):
        text = _EMPHASIS.sub(lambda found: found[1] or found[2], text)
    return text


def unruled(text: str, head: str, aside: Draft) -> str:
    """A table without its rules and outer bars, and without the words round it."""
    if not any(_RULE.fullmatch(line) for line in head.split("\n", 30)[:30]):
        return text
    lines = ["" if _RULE.fullmatch(line) else line for line in text.translate(_BARS).split("\n")]
    if sum("|" in line for line in lines) < 2:
        return "\n".join(lines)
    aside.skip_text([(n, s) for n, s in enumerate(lines, 1) if s.strip() and "|" not in s])
    rows = [line.strip() if "|" in line else "" for line in lines]
    if all(row[0] == "|" for row in rows if row):
        rows = [row[1:].removesuffix("|") for row in rows]
    return "\n".join(rows)
