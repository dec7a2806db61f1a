"""Frames repeat most of their neighbours, so what repeats is stored once and numbered."""

import hashlib
import json
from collections.abc import Callable
from typing import Any

Json = dict[str, Any]


def digest(payload: Json) -> str:
    return hashlib.sha256(json.dumps(payload).encode()).hexdigest()[:16]


class Pools:
    def __init__(self) -> None:
        self.lists: dict[str, list[Json]] = {"parts": [], "marks": [], "lights": [], "panels": []}
        self._by_identity: dict[tuple[int, int], int] = {}
        self._by_content: dict[str, int] = {}

    def number(self, pool: str, item: Any, pack: Callable[[Any], Json], on: object = None) -> int:
        """The item's place in its pool. `on` is the scene, if the packing depends on it."""
        identity = id(item), id(on)
        if identity not in self._by_identity:
            packed = pack(item)
            key = pool + json.dumps(packed)
            if key not in self._by_content:
                self._by_content[key] = len(self.lists[pool])
                self.lists[pool].append(packed)
            self._by_identity[identity] = self._by_content[key]
        return self._by_identity[identity]
