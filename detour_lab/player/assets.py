"""The browser code as text, for Streamlit's components and for the offline file."""

import re
from functools import cache
from importlib.resources import files

from detour_lab.locations import WEB

_IMPORT = re.compile(r'^import \{[^}]*\} from "\./([\w-]+\.js)";\n', re.MULTILINE)
_NAMED_EXPORT = re.compile(r"^export (?!default)", re.MULTILINE)


@cache
def vis_network() -> str:
    source = files("pyvis").joinpath("templates/lib/vis-9.1.2/vis-network.min.js")
    return re.sub(r"//# sourceMappingURL=.*", "", source.read_text("utf-8"))


@cache
def bundle(entry: str) -> str:
    """A module with those it imports, as one: an inline script cannot import files.

    They end up in one scope, so top-level names must differ between modules.
    """
    bodies: dict[str, str] = {}

    def add(name: str) -> None:
        if name not in bodies:
            source = (WEB / name).read_text("utf-8")
            for imported in _IMPORT.findall(source):
                add(imported)
            bodies[name] = _NAMED_EXPORT.sub("", _IMPORT.sub("", source))

    add(entry)
    return "\n".join(bodies.values())


@cache
def stylesheet() -> str:
    return "\n".join(
        (WEB / name).read_text("utf-8") for name in ("player.css", "panels.css", "editor.css")
    )
