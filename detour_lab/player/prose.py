"""Markdown with $mathematics$ as HTML and MathML, which a browser typesets by itself."""

import re
from functools import cache, lru_cache

from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline

_MATHEMATICS = re.compile(r"(\$\$?)([^$]+)\1")
_FUNCTION = re.compile(r"\\(log|ln|min|max)(?= )")  # a browser leaves no space after its name


def _mathematics(state: StateInline, silent: bool) -> bool:
    if not (found := _MATHEMATICS.match(state.src, state.pos, state.posMax)):
        return False
    if not silent:
        display = "block" if found[1] == "$$" else "inline"
        # As a superscript, a prime is raised twice in most fonts.
        source = found[2].replace("'", "′")
        source = _FUNCTION.sub(r"\g<0>\\,", source)
        state.push("html_inline", "", 0).content = convert(source, display=display)
    state.pos = found.end()
    return True


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False})
    parser.inline.ruler.before("escape", "mathematics", _mathematics)
    return parser


@lru_cache(256)
def prose_html(text: str) -> str:
    """HTML in the text stays text.

    >>> prose_html("**Few** <b>paths</b>")
    '<p><strong>Few</strong> &lt;b&gt;paths&lt;/b&gt;</p>'
    >>> "<msub><mi>D</mi><mi>n</mi></msub>" in prose_html("$D_n$")
    True
    """
    return _parser().render(text).strip()
