"""Changes of input that a lesson offers."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Suggestion:
    """A change of settings that would fill an empty phase, or make a refused lesson possible."""

    label: str
    changes: Mapping[str, Any]


class Refusal(ValueError):
    """This input cannot be used. The message says why and what to try."""

    def __init__(self, message: str, suggestion: Suggestion | None = None) -> None:
        super().__init__(message)
        self.suggestion = suggestion
