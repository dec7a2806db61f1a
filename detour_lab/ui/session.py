"""What one visitor has chosen. It is read from the address once, and written back on every run."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from detour_lab.graphs.builtin.lookup import built_in
from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.source import Source
from detour_lab.settings import link
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.actions import Refusal
from detour_lab.ui import components

_UNPICKED = "auto"  # in the address: this graph is only the page's example
_MOST_DRAWING = 4000  # characters


@dataclass
class Visit:
    picked: Settings | None = None  # the learner's graph, on every page
    examples: dict[Source, Settings] = field(default_factory=dict)  # until then, each page's own
    samples: dict[str, str] = field(default_factory=dict)  # by route, where not its usual one
    arrived_with: str = ""  # the example in the address, which the first page takes as its own
    drawing: Source | None = None  # the graph edited in a challenge
    problem: Refusal | None = None  # shown once, by the next run
    export: dict[str, Any] | None = None  # asked for, and not yet made
    jump: tuple[int, str] = 0, ""  # a chapter to open, numbered so that each request is new

    def sample_for(self, route: str, usual: str) -> str:
        if self.arrived_with:
            self.samples[route], self.arrived_with = self.arrived_with, ""
        return self.samples.get(route, usual)

    def settings(self, sample: str) -> Settings:
        source = built_in(f"sample:{sample}")
        return self.picked or self.examples.get(source) or Settings.opening(source)

    def change(self, sample: str, changes: Mapping[str, Any]) -> None:
        """Apply the changes, or keep everything as it was and say why."""
        try:
            changed = self.settings(sample).changed(changes)
        except Refusal as refusal:
            self.problem = refusal
            return
        if self.picked:
            self.picked = changed
        else:
            self.examples[changed.source] = changed

    def pick(self, source: Source, changes: Mapping[str, Any] | None = None) -> None:
        self.picked = Settings.opening(source).changed(changes or {})

    def take_problem(self) -> Refusal | None:
        problem, self.problem = self.problem, None
        return problem

    def publish(self, route: str, settings: Settings) -> bool:
        """Put the settings in the address, and say whether they fitted."""
        query = link.to_query(settings)
        suffix = "" if self.picked else f"&{_UNPICKED}=1"
        if self.drawing and (drawn := link.packed(self.drawing)) and len(drawn) < _MOST_DRAWING:
            suffix += f"&drawing={drawn}"
        components.write_address(route, query + suffix if query else link.TOO_LARGE)
        return query is not None


def visit() -> Visit:
    if "visit" not in st.session_state:
        st.session_state.visit = _arriving_with(st.query_params.to_dict())
    return st.session_state.visit


def _arriving_with(query: Mapping[str, str]) -> Visit:
    if "graph" not in query and "v" not in query:
        return Visit()
    try:
        settings = link.from_query(query)
        drawing = link.unpacked(query["drawing"]) if "drawing" in query else None
    except (Refusal, GraphFileError) as error:
        return Visit(
            problem=Refusal(f"This link could not be opened, so a sample is shown. {error}")
        )
    kind, _, name = settings.source.key.partition(":")
    if _UNPICKED in query and kind == "sample":
        return Visit(examples={settings.source: settings}, arrived_with=name, drawing=drawing)
    return Visit(picked=settings, drawing=drawing)
