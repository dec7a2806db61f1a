"""The payload's panels and words."""

from dataclasses import is_dataclass
from typing import Any

from detour_lab.player.pools import Json
from detour_lab.player.scene_payload import ScenePacker
from detour_lab.storyboard.frames import Frame
from detour_lab.storyboard.marks import Light
from detour_lab.storyboard.panels import Panel


def words_payload(frame: Frame, packer: ScenePacker) -> Json:
    return {"narration": frame.narration}


def panel_payload(panel: Panel, packer: ScenePacker) -> int:
    def plain(item: Any) -> Any:
        """Without the fields that it does not use."""
        if isinstance(item, Light):
            return packer.light(item)
        if is_dataclass(item):
            return {key: plain(value) for key, value in vars(item).items() if value is not None}
        return [plain(x) for x in item] if isinstance(item, tuple) else item

    kind = {"kind": type(panel).__name__.lower()}
    return packer.pools.number("panels", panel, lambda _: plain(panel) | kind, packer.scene)
