"""Which format a file has. Content decides; the extension only settles close calls."""

import re
from collections.abc import Callable

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft
from detour_lab.graphs.reading.formats import (
    arrows,
    decoding,
    delimited,
    dimacs,
    dot,
    edge_list,
    gexf,
    gml,
    graphml,
    json_graph,
    matrix_market,
    pajek,
    sif,
    tgf,
    tntp,
    tuples,
    xlsx,
    xml_tree,
)
from detour_lab.graphs.reading.options import ReadOptions
from detour_lab.graphs.reading.phrases import quoted

_HEAD = 100_000  # characters that are looked at


def _parse_xml(text: str) -> Draft:
    root = xml_tree.parse(text)
    if root.tag == "graphml":
        return graphml.parse(root)
    if root.tag == "gexf":
        return gexf.parse(root)
    raise GraphFileError(
        f"This XML file starts with the element {quoted(root.tag)}, so it is neither GraphML nor "
        "GEXF. Export the graph in one of those."
    )


_SIGNATURES: tuple[tuple[re.Pattern[str], Callable[[str], Draft]], ...] = (
    (tntp.SIGNATURE, tntp.parse),
    (xml_tree.SIGNATURE, _parse_xml),
    (json_graph.SIGNATURE, json_graph.parse),
    (matrix_market.SIGNATURE, matrix_market.parse),
    (dot.SIGNATURE, dot.parse),
    (gml.SIGNATURE, gml.parse),
    (pajek.SIGNATURE, pajek.parse),
    (dimacs.SIGNATURE, dimacs.parse),
    (tgf.SIGNATURE, tgf.parse),
    (tuples.SIGNATURE, tuples.parse),
)


def parse(data: bytes, extension: str, options: ReadOptions) -> Draft:
    data = decoding.unpack(data)
    if decoding.is_zip(data):
        return xlsx.parse(data, options)
    notices: list[str] = []
    draft = _parse_text(decoding.decode(data, notices), extension, options)
    draft.notices[:0] = notices
    return draft


def _parse_text(text: str, extension: str, options: ReadOptions) -> Draft:
    if text.startswith("```"):  # pasted from Markdown
        text = re.sub(r"(?m)^```\w*", "", text)
    head = decoding.with_unix_line_ends(text.lstrip()[:_HEAD])
    if not head:
        raise GraphFileError("The file is empty.")
    if delimited.is_own(head):
        return delimited.parse(text, ",", options)
    decoding.check_is_text(head)
    if head.startswith("version https://git-lfs"):
        raise GraphFileError("This is a Git LFS pointer. Download the file that it stands for.")
    for signature, parser in _SIGNATURES:
        if signature.match(head):
            return parser(decoding.with_unix_line_ends(text))

    lines = [line for line in head.split("\n") if line.strip()]
    lines = [line for line in lines if not line.lstrip().startswith(edge_list.COMMENTS)][:200]
    if arrows.recognises(lines):
        return arrows.parse(text)
    if sif.recognises(lines, extension):
        return sif.parse(text)
    if extension == ".adjlist" or edge_list.is_adjacency_list(lines):
        return edge_list.parse_adjacency_list(text)
    if edge_list.is_spaced(lines):
        return edge_list.parse(text, options)
    if delimiter := delimited.find_delimiter(lines):
        return delimited.parse(text, delimiter, options)
    return edge_list.parse(text, options)
