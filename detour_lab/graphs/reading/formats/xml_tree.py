"""XML as a tree without namespaces, with line numbers, and without entities."""

import re
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import check_depth, check_size

SIGNATURE = re.compile(r"<(?:\?xml|!|(?:\w+:)?(?:graphml|gexf|html|svg)\b|\w+(?:\s+[\w:]+=|>\s*<))")
_LINE = "source line"  # no attribute of the file can have a space in its name
_MOST_ELEMENTS = 2_000_000


def line_of(element: Element) -> int:
    return int(element.get(_LINE, 0))


def parse(text: str) -> Element:
    # Namespaces are dropped unread: tools spell them in many ways or forget to declare them.
    parser, builder = expat.ParserCreate(), TreeBuilder()
    content = text.lstrip()
    if re.match(r"<(!doctype )?html", content, re.I):
        raise GraphFileError("This is a web page. Download the raw graph file that it shows.")
    skipped = text.count("\n", 0, len(text) - len(content))
    depth = elements = 0
    counts = {"node": 0, "edge": 0}

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth, elements
        depth += 1
        elements += 1
        check_depth(depth, parser.CurrentLineNumber + skipped)
        if elements > _MOST_ELEMENTS:
            raise GraphFileError(f"The XML has more elements than the limit of {_MOST_ELEMENTS:,}.")
        if ":" in tag:
            tag = tag.rpartition(":")[2]
        if tag in counts:
            attributes[_LINE] = str(parser.CurrentLineNumber + skipped)
            counts[tag] += 1
            check_size(counts["node"], counts["edge"])
        builder.start(tag, attributes)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag)

    def refuse_declaration(*_: object) -> None:
        raise GraphFileError(
            f"Line {parser.CurrentLineNumber + skipped}: the file declares XML entities or "
            "default attributes, which can expand without bound. Remove its DOCTYPE."
        )

    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = builder.data
    parser.EntityDeclHandler = parser.AttlistDeclHandler = refuse_declaration
    try:
        parser.Parse(content, True)
    except expat.ExpatError as error:
        raise GraphFileError(
            f"Line {error.lineno + skipped}: the XML is damaged or cut off "
            f"({expat.ErrorString(error.code)})."
        ) from None
    return builder.close()
