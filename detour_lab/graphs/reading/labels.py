"""The name under which each vertex of a file is shown."""

import html
import re
import unicodedata
from collections import Counter
from collections.abc import Mapping
from typing import Any

from detour_lab.graphs.reading.draft import Draft
from detour_lab.graphs.reading.phrases import listing
from detour_lab.words import count

LABEL_KEYS = ("label", "name", "shared_name", "shared name")
_HALF_CHARACTERS = re.compile("[\ud800-\udfff]")  # JSON can spell them, but nothing can print them


def printable(text: str) -> str:
    return _HALF_CHARACTERS.sub("\ufffd", text)


def unescaped(text: str) -> str:
    # Only whole entities: html.unescape alone would turn "R&copy" into "R©".
    return re.sub(r"&#?\w{1,10};", lambda entity: html.unescape(entity[0]), text)


def spelling_key(name: str) -> str:
    """Equal for names that look the same: a no-break space or a separate accent does not count."""
    return unicodedata.normalize("NFC", " ".join(name.split()))


def unify_spellings(draft: Draft) -> None:
    """In a typed table, names that look the same are one vertex, in its plainest spelling."""
    names = dict.fromkeys([*draft.vertices, *(end for e in draft.edges for end in e[:2])])
    first: dict[str, str] = {}
    others = {}
    for name in names:
        key = spelling_key(name)
        if (known := key if key in names else first.setdefault(key, name)) != name:
            others[name] = known
    if others:
        draft.vertices = {v: known for v, known in draft.vertices.items() if v not in others}
        draft.edges = [
            e._replace(source=others.get(e.source, e.source), target=others.get(e.target, e.target))
            for e in draft.edges
        ]
        draft.notices.append(
            "Names that differ only in their spaces or in how an accent is stored were joined: "
            f"{listing(list(others.values()))}."
        )


def name_vertices(draft: Draft) -> dict[str, str]:
    """A distinct, non-empty name for each id: its label where it has one."""
    labels = _best_labels(draft)
    wanted = {v: printable(labels.get(v) or v) or "unnamed" for v in draft.vertices}
    taken = set(wanted.values())
    if len(taken) == len(wanted):
        return wanted

    names, renamed = {}, []
    uses: Counter[str] = Counter()
    for vertex, label in wanted.items():
        uses[label] += 1
        name = label
        if uses[label] > 1:
            while (name := f"{label} ({uses[label]})") in taken:
                uses[label] += 1
            taken.add(name)
            renamed.append(name)
        names[vertex] = name
    draft.notices.append(
        f"A number was added to {count(len(renamed), 'repeated label')} to keep the vertices "
        f"apart: {listing(renamed)}."
    )
    return names


def _best_labels(draft: Draft) -> dict[str, str]:
    """Of several naming attributes, the one that tells most vertices apart."""
    described = [(v, known) for v, known in draft.vertices.items() if known]
    columns = [
        {v: text for v, known in described if (text := _text(known, key, draft.exact))}
        for key in LABEL_KEYS
    ]
    labels = max(columns, key=lambda labels: len(set(labels.values())))
    if len(labels) > 5 * len(set(labels.values())):
        draft.notices.append("Most labels repeat, so the vertices are shown by their ids.")
        return {}
    return labels


def _text(attributes: Mapping[str, Any], key: str, exact: bool) -> str:
    value = attributes.get(key)
    if value is None or type(value) not in (str, int, float):
        return ""
    return str(value) if exact else " ".join(str(value).split())
