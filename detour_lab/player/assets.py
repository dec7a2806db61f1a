"""The browser code as text, for Streamlit's components and for pages that need no server."""

import re
from functools import cache
from importlib.resources import files
from pathlib import Path

from detour_lab.locations import WEB

_IMPORT = re.compile(r'^import (\{[^}]*\}) from "(\.[\w./-]+\.js)";\n', re.MULTILINE)
_EXPORT = re.compile(r"^export (?=(?:async )?(?:function|class|const) (\w+))", re.MULTILINE)


@cache
def vis_network() -> str:
    source = files("pyvis").joinpath("templates/lib/vis-9.1.2/vis-network.min.js")
    return re.sub(r"//# sourceMappingURL=.*", "", source.read_text("utf-8"))


@cache
def bundle(entry: str) -> str:
    """A module with those it imports, each in its own scope: an inline script cannot import files."""
    names: dict[Path, str] = {}
    modules: list[str] = []

    def linked(file: Path) -> str:
        return _IMPORT.sub(
            lambda found: f"const {found[1]} = {name_of((file.parent / found[2]).resolve())};\n",
            file.read_text("utf-8"),
        )

    def name_of(file: Path) -> str:
        if file not in names:
            names[file] = f"module{len(names)}"
            source = linked(file)
            body = f"{_EXPORT.sub('', source)}return {{ {', '.join(_EXPORT.findall(source))} }};"
            modules.append(f"const {names[file]} = (() => {{\n{body}\n}})();")
        return names[file]

    main = linked(WEB / entry)
    return "\n".join([*modules, main])


@cache
def stylesheet(*names: str) -> str:
    """The named style sheets, or all. The player's own comes first, and its small screens last."""
    order = {"player": -1, "screens": 1}
    sheets = sorted(WEB.rglob("*.css"), key=lambda file: (order.get(file.stem, 0), file))
    return "\n".join(file.read_text("utf-8") for file in sheets if not names or file.stem in names)
