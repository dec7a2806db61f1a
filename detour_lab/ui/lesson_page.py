"""A page that asks a question, plays a lesson, and explains it underneath."""

from typing import Any

import streamlit as st

from detour_lab.export.formats import FORMATS, file_name, request_from_player
from detour_lab.lessons.catalogue import LESSONS
from detour_lab.lessons.oracle.run import OracleRun
from detour_lab.lessons.oracle.tree_walk import WALK_CHAPTER
from detour_lab.settings import link
from detour_lab.settings.choices import toggled
from detour_lab.storyboard.actions import Refusal, Suggestion
from detour_lab.storyboard.frames import Lesson
from detour_lab.storyboard.staging import is_weighted
from detour_lab.ui import components, routes, text
from detour_lab.ui.components import Message
from detour_lab.ui.page import Page
from detour_lab.ui.prepared import prepare
from detour_lab.ui.waiting import progress_bar
from detour_lab.words import number

_MENU = [(name, kind.group, kind.label) for name, kind in FORMATS.items() if kind.group]


class LessonPage(Page):
    def __init__(self, route: str) -> None:
        self.entry = LESSONS[route]
        super().__init__(route, self.entry.title, self.entry.sample)
        self._asked = self.lead.container(horizontal=True, vertical_alignment="center", wrap=False)

    def play(self, counts_edges: bool = False, question: str = "") -> None:
        self.show_problem(self.visit.take_problem())
        with self._asked:
            text.paragraph((question or self.entry.question) + self._caveats(counts_edges))
        try:
            with progress_bar():
                prepared = prepare(self.route, self.settings)
        except Refusal as refusal:
            self.show_problem(refusal, "refusal")
            return
        self.lesson = prepared.lesson
        with self._asked:
            self.offer(prepared.lesson.suggestion, "suggestion")
        data = {
            "lesson": prepared.payload,
            "shareable": self.shareable,
            "exports": _MENU,
            "jump": {"id": self.visit.jumps, "chapter": WALK_CHAPTER},
        }
        components.interactive("player", f"player-{self.route}", data, self._receive)
        self._export(prepared.lesson)

    def explain(self, **sections: str) -> None:
        """Columns of prose under the player, headed by their argument names."""
        with st.container(key="notes"):
            for column, (name, prose) in zip(
                st.columns(len(sections), gap="large"), sections.items()
            ):
                column.markdown(f"**{name.replace('_', ' ').capitalize()}.** {prose}")

    def try_this(self, prose: str, label: str, **changes: Any) -> None:
        with st.container(horizontal=True, vertical_alignment="center", border=True):
            st.markdown(f"**Try this.** {prose}", width="stretch")
            self.offer(Suggestion(label, changes), "try-this")

    def results(self, heading: str) -> None:
        """The lesson's whole table, which the player may show only part of."""
        if (
            self.lesson
            and (box := st.expander(heading, key=f"{self.route}-all", on_change="rerun")).open
        ):
            results = self.lesson.results
            cells = [[x if isinstance(x, str) else number(x) for x in r] for r in results.rows]
            box.dataframe(dict(zip(results.columns, zip(*cells))), hide_index=True)

    def onward(self, route: str) -> None:
        """Below the prose, and above the player, where it shows without scrolling."""
        routes.link(route, f"Next: {routes.TITLES[route]}")
        with self._asked:
            routes.link(route, "Next lesson")

    def open_walk(self, pair: Any) -> None:
        self.change(walk=pair)
        self.visit.jumps += 1

    def _caveats(self, counts_edges: bool) -> str:
        ignored = counts_edges and is_weighted(self.settings.graph)
        return " This page counts edges and ignores weights." * ignored + link.TOO_LARGE_WARNING * (
            not self.shareable
        )

    def _receive(self, message: Message) -> None:
        settings = self.visit.settings(self.sample)
        if "export" in message:
            self.visit.export = message["export"]
        elif "walk" in message:
            self.open_walk(message["walk"])
        else:
            item = tuple(message.get("edge") or [message["vertex"]])
            if self.route == "challenges":
                self.change(attempt=toggled(settings.graph, settings.attempt, item))
            else:
                run = OracleRun(settings)
                now = tuple(map(run.failure, run.failures))
                self.change(failures=toggled(settings.graph, now, item))

    def _export(self, lesson: Lesson) -> None:
        wanted, self.visit.export = self.visit.export, None
        with st.container(key="exports"):
            if wanted and (kind := FORMATS.get(wanted.get("format", ""))):
                request = request_from_player(self.route, self.settings, lesson, wanted)
                with progress_bar("export"):
                    content = kind.write(request)
                components.download(file_name(request, kind), kind.mime, content)
