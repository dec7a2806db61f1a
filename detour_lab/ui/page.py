"""The frame round every page that works on a graph: heading, controls, problems and the address."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from detour_lab.lessons.catalogue import LESSONS
from detour_lab.storyboard.actions import Action, Refusal
from detour_lab.storyboard.frames import Lesson
from detour_lab.ui import routes, text
from detour_lab.ui.session import visit


class Page:
    def __init__(self, route: str, title: str, sample: str) -> None:
        self.route, self.visit = route, visit()
        self.sample = self.visit.sample_for(route, sample)
        self.settings = self.visit.settings(self.sample)
        self.shareable = self.visit.publish(route, self.settings)
        self.bar = st.container(horizontal=True, vertical_alignment="center", gap="xsmall")
        self.bar.title(title, anchor=False, width="content")
        self.bar.space("stretch")
        # Always present, even when empty: the player must keep its place to keep its state.
        self.lead = st.container(gap="xsmall")
        self.lesson: Lesson | None = None  # once it has been played

    def change(self, **changes: Any) -> None:
        self.visit.change(self.sample, changes)

    def act(self, action: Action) -> None:
        route = action.route or self.route
        if action.sample:
            self.visit.samples[route] = action.sample
        usual = LESSONS[route].sample if route != self.route and route in LESSONS else self.sample
        self.visit.change(self.visit.samples.get(route, usual), action.changes)
        if action.chapter:
            self.visit.jump = self.visit.jump[0] + 1, action.chapter
        if route != self.route:
            st.switch_page(routes.page(route))

    def bound(self, name: str, value: Any, apply: Callable[[Any], None] | None = None) -> Any:
        """Widget arguments that make it show `value`, and write a change back to the settings."""
        key = f"{self.route}-{name}"
        st.session_state[key] = value
        write = apply or (lambda chosen: self.change(**{name: chosen}))
        return {"key": key, "on_change": lambda: write(st.session_state[key])}

    def offer(self, suggestion: Action | None, key: str) -> None:
        if suggestion:
            st.button(suggestion.label, key, on_click=self.act, args=[suggestion])

    def show_problem(self, problem: Refusal | None, key: str = "problem") -> None:
        if problem:
            with self.lead.container(horizontal=True, vertical_alignment="center"):
                text.notice(str(problem))
                self.offer(problem.suggestion, key)
