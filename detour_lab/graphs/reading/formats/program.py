"""The data in a piece of a program: its variables, and its calls that add edges."""

import re
from typing import Any

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft, check_size
from detour_lab.graphs.reading.formats.literals import COMMENT, STRING, Parser, Word, called

_CALL = r"(?:new )?+[\w.<>]*+(?:\[\])*+ ?+"
_R_ASSIGNS = r"<-(?=\s*+[\w.]++\((?![\d.]++\)))"  # "b <- a (5)" and "b <- a [w=5]" are edges
_ASSIGNED = rf"(?:\[\w*+\])*+(?:: ?[\w\[\], ]++)? *+(?:=|{_R_ASSIGNS})\s*+"
_ADDS = r"(?i:add_?(?:weighted_)?(?:edge|arc|node|vertex)(?:s_from)?+)"
_KEY = r"""\[(\d++|"[^"\n]*+"|'[^'\n]*+')\]"""
_APPENDS = r"\.(?:append|push|push_back|emplace_back|add)"
SIGNATURE = re.compile(
    rf"""(?:\s++|{COMMENT}|%.*+)*+(?:
        \{{(?![^{{}},:\s]*+\}}.*\S)  # but "{{a}} {{b}}" names two vertices
        | \[\s*+(?:[\[({{\]"']|\Z) | \[(?![^\W\d]\w*+\])[^\[\]\n]*+\][ ,;]*+(?:\n|\[|\Z)
        | \([^(),\n]++,[^()\n]++\)(?:[ \t]*+(?:[,;\n]|\Z)|(?:[ ]\([^()\n]++\)){{2}})
        | [\w.]++\(\s*+[\[{{]
    )
    | (?:.*+\n){{0,60}}?[\w \t.:<>,=*&\[\]]*?(?:
        \w(?-x:{_ASSIGNED}{_CALL})[\[({{] | \b{_ADDS}[ ]?\( | \w{_KEY}(?:{_APPENDS}\(|{_KEY}[ ]*+=)
    )""",
    re.X,
)
_STATEMENT = re.compile(
    rf"{COMMENT}|{STRING}"
    rf"|\b(?P<adds>{_ADDS}) ?(?=\()"
    rf"|\b(?P<table>\w++){_KEY}(?:{_KEY} *+= *+(?P<cell>[-\d.]++)"
    rf"|(?P<how> *+= *+|{_APPENDS})(?=[\[({{]))"
    rf"|\b(?P<name>\w++){_ASSIGNED}(?:(?P<call>{_CALL})(?=[\[({{])|(?P<word>\w++|{STRING}))"
    rf"|\b(?P<grown>\w++)(?:{_APPENDS}(?=\()|(?P<many>\.extend(?=\()| *+\+= *+(?=\[)))"
    r"|\b(?P<removes>(?i:remove_?(?:edge|node|vertex)))"
    r"|(?P<bracket>(?=[\[({]))"
)
_NOT_RUN = "this call was skipped, as the program is not run."


def data_in(text: str, aside: Draft) -> Any:
    """The variables by name, or else the values that stand alone. Doubts go to `aside`."""
    parser = Parser(text)
    variables: dict[str, Any] = {}
    added: dict[str, list[Any]] = {"nodes": [], "edges": []}
    alone: list[Any] = []
    has_loops = re.search(r"\b(?:for|while|def|void|function)\b", text)
    at = 0
    while found := _STATEMENT.search(text, at):
        at = found.end()
        if found["adds"] or found["grown"]:
            value = parser.value_at(at)
            if has_loops and _has_word(value):
                if found["adds"]:
                    aside.warn(parser.line(), _NOT_RUN)
            elif found["adds"]:
                _note_call(added, found["adds"].lower(), value)
            elif isinstance(grown := variables.setdefault(found["grown"], []), list):
                grown += _as_list(called("", value) if found["many"] and text[at] == "(" else value)
        elif found["removes"]:
            aside.warn(parser.line(at), _NOT_RUN)
        elif found["table"]:
            _note_cell(variables, found, None if found["cell"] else parser.value_at(at))
        elif found["word"]:
            variables.setdefault(found["name"], found["word"].strip("\"'"))
        elif found["name"]:
            _note_variable(variables, found, parser, aside)
            at += 1
        elif found["bracket"] is not None:
            if variables or any(added.values()):
                at += 1
            else:
                _check_between(parser, at, alone)
                value = parser.value_at(at)
                alone.append(called("", value) if text[at - 1 : at].isalpha() else value)
                check_size(edges=len(alone))
        at = max(at, parser.at)
    if stated := re.search(r"\b(?:Multi)?(Di)?Graph\(", text if "nx." in text else ""):
        aside.directed = bool(stated[1])
    if has_loops:  # such as heap = [(0, start)]
        variables = {name: value for name, value in variables.items() if not _is_working(value)}
    variables |= {key: items for key, items in added.items() if items}
    if variables:
        return variables
    _check_between(parser, len(text), alone)
    return alone[0] if len(alone) == 1 else alone


def _has_word(value: Any) -> bool:
    return any(map(_has_word, value)) if isinstance(value, list) else isinstance(value, Word)


def _is_working(value: Any) -> bool:
    return isinstance(value, list) and len(value) == 1 and _has_word(value)


def _note_call(added: dict[str, list[Any]], function: str, arguments: Any) -> None:
    items = added["edges" if "edge" in function or "arc" in function else "nodes"]
    if not isinstance(arguments, list):
        items.append(arguments)
    elif function.endswith("s_from"):
        listed, *shared = arguments or [[]]
        for item in _as_list(listed):  # weight=3 after the list goes to each pair
            items.append([*item, *shared] if isinstance(item, list) and len(item) == 2 else item)
    elif items is added["nodes"]:
        items += arguments[:1]
    else:  # in addEdge(adj, 0, 1) the first argument is the graph
        takes_graph = len(arguments) > 2 and [type(x) for x in arguments[:2]] == [Word, int]
        items.append(arguments[takes_graph:])
    check_size(edges=len(items))


def _note_cell(variables: dict[str, Any], found: re.Match[str], value: Any) -> None:
    """`adj[0] = […]`, `adj[0].append(…)` and `adj[0][1] = 3` each give 0 some neighbours."""
    u, v = ((key or "").strip("\"'") for key in found.group(3, 4))
    if not isinstance(variables.get(found["table"]), dict):
        variables[found["table"]] = {}
    if found["cell"]:
        value = [[v, found["cell"]]]
    elif "=" not in found["how"] and len(value) > 1:
        value = [value]
    known = variables[found["table"]].get(u) or []
    variables[found["table"]][u] = [*_as_list(known), *_as_list(value)]


def _as_list(neighbours: Any) -> list[Any]:
    if isinstance(neighbours, dict):
        return [list(pair) for pair in neighbours.items()]
    return neighbours if isinstance(neighbours, list) else [neighbours]


def _note_variable(
    variables: dict[str, Any], found: re.Match[str], parser: Parser, aside: Draft
) -> None:
    try:
        value = parser.value_at(found.end())
    except GraphFileError as error:
        if not any(isinstance(known, list | dict) and known for known in variables.values()):
            raise
        aside.warnings.append(f"{error} That part was skipped.")
        return
    if parser.text[found.end()] == "(" and all(isinstance(item, Word) for item in value):
        return  # G = (V, E) only names other variables
    if call := found["call"].strip():
        value = called(call, value)
    # A later "graph = []" in a function does not undo the data.
    if len(repr(value)) > len(repr(variables.get(found["name"], ""))):
        variables[found["name"]] = value


def _check_between(parser: Parser, at: int, alone: list[Any]) -> None:
    """Between values that stand alone there is only punctuation, or something was not read."""
    between = re.sub(COMMENT, "", parser.text[parser.at : at])
    if alone and isinstance(alone[0], list | dict) and (stray := between.strip(" \t\n,;.")):
        raise GraphFileError(
            f"Line {parser.line(parser.text.find(stray[0], parser.at))}: this is not part of a "
            "list of edges such as (a, b) or (a, b, 3)."
        )
