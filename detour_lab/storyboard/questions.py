"""What the learner is asked."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal


@dataclass(frozen=True)
class Question:
    """Asked over a frame's picture, about the step that follows it.

    vertex: any one of `answers`. vertices: exactly `answers`. number, choice: any one of them.
    """

    kind: Literal["vertex", "vertices", "number", "choice"]
    prompt: str
    answers: tuple[str, ...]
    because: str  # why the answer is right
    why_not: Mapping[str, str] = field(default_factory=dict)  # by wrong (or left-out) answer
    otherwise: str = ""  # for a wrong answer that why_not does not list
    choices: tuple[str, ...] = ()  # for the other kinds, buttons beside the answer box
    # A move of an exercise has these too.
    hint: str = ""
    leads_to: tuple[int, ...] = ()  # by answer: a place among the frames, then the branches
