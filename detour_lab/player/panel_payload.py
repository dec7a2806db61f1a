"""The payload's panels and words."""

import math
from dataclasses import is_dataclass
from typing import Any

from detour_lab.player.pools import Json
from detour_lab.player.scene_payload import ScenePacker
from detour_lab.storyboard.actions import Action
from detour_lab.storyboard.folding import rows_needed
from detour_lab.storyboard.frames import Frame, Part
from detour_lab.storyboard.glossary import symbols_of
from detour_lab.storyboard.marks import Light
from detour_lab.storyboard.mentions import symbols_in_use
from detour_lab.storyboard.panels import Panel, Tree


def part_payload(part: Part) -> Json:
    return vars(part) | {"legend": dict(part.legend), "symbols": symbols_of(part)}


def words_payload(frame: Frame, packer: ScenePacker) -> Json:
    """A span without a vertex could be a name or a symbol, and is shown as neither."""
    readings = packer.names.readings(frame.narration, symbols_in_use(frame.part))
    return {
        "narration": frame.narration,
        "spans": [
            (found.start, found.end, packer.vertex.get(found.vertex) if kind == "vertex" else None)
            for found, kind in readings
            if kind != "other"
        ],
        "homonyms": [symbol for symbol in symbols_of(frame.part) if packer.names.has(symbol)],
    }


def panel_payload(panel: Panel, packer: ScenePacker) -> int:
    def plain(item: Any) -> Any:
        """Without the fields that it does not use."""
        if isinstance(item, (str, int)):
            return item
        if isinstance(item, (tuple, list)):
            return [plain(x) for x in item]
        if isinstance(item, Light):
            return packer.light(item)
        if isinstance(item, Action):
            return vars(item)
        if is_dataclass(item):
            return {
                key: value if type(value) is str else plain(value)
                for key, value in vars(item).items()
                if value is not None
            }
        return None if isinstance(item, float) and not math.isfinite(item) else item

    def pack(panel: Panel) -> Json:
        folding = {"rowsNeeded": rows_needed(panel)} if isinstance(panel, Tree) else {}
        return {**plain(panel), "kind": type(panel).__name__.lower(), **folding}

    return packer.pools.number("panels", panel, pack, packer.scene)
