"""Which vertices a sentence names. The labels, the camera and the narration's links all use this."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from detour_lab.storyboard.scene import Scene

_WORD = re.compile(r"\w+")


@dataclass(frozen=True)
class Mention:
    start: int
    end: int
    vertex: str


class Names:
    """The names in a scene, indexed by their first word."""

    def __init__(self, scene: Scene) -> None:
        self._by_word: dict[str, list[tuple[str, int, str]]] = {}
        labelled = (*scene.inside.items(), *scene.beside.items(), *scene.flags.items())
        for vertex, name in sorted(labelled, key=lambda pair: -len(pair[1])):
            # A bare number is more often a length than a name.
            if (word := _WORD.search(name)) and not name.isdecimal():
                self._by_word.setdefault(word[0], []).append((name, word.start(), vertex))

    def within(self, text: str) -> Iterator[Mention]:
        """In order and without overlap; the longest name wins."""
        done = 0
        for word in _WORD.finditer(text):
            for name, lead, vertex in self._by_word.get(word[0], ()):
                start = word.start() - lead
                end = start + len(name)
                if start >= done and text[start:end] == name and not _WORD.match(text, end):
                    yield Mention(start, end, vertex)
                    done = end
                    break
