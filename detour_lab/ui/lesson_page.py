"""A page that asks a question, plays a lesson, and explains it underneath."""

import streamlit as st

from detour_lab.export.formats import FORMATS, file_name, request_from_player
from detour_lab.lessons.catalogue import LESSONS, following
from detour_lab.settings import link
from detour_lab.storyboard.actions import Action, Refusal
from detour_lab.storyboard.frames import Lesson, Results
from detour_lab.ui import components, controls, routes, text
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

    def show(self) -> None:
        self.play()
        self.explain()

    def play(self) -> None:
        if self.entry.uses_graph:
            (controls.graph_and_ends if self.entry.uses_ends else controls.graph)(self)
        always = tuple(self.entry.controls(self.settings))
        controls.declared(self, always)
        self.show_problem(self.visit.take_problem())
        try:
            with progress_bar():
                prepared = prepare(self.route, self.settings)
        except Refusal as refusal:
            self.show_problem(refusal, "refusal")
            return
        self.lesson = lesson = prepared.lesson
        controls.declared(self, lesson.controls[len(always) :])
        for pair in lesson.pairs:
            controls.pair(self, pair)
        if lesson.picks:
            controls.pick_list(self, lesson.picks, lesson.scene)
        with self._asked:
            too_large = link.TOO_LARGE_WARNING * (not self.shareable)
            text.paragraph(f"{lesson.question} {lesson.caveat}{too_large}")
            self.offer(lesson.suggestion, "suggestion")
            if onward := following(self.route):
                routes.link(onward.route, "Next lesson")
        data = {
            "lesson": prepared.payload,
            "shareable": self.shareable,
            "exports": _MENU,
            "jump": dict(zip(("id", "chapter"), self.visit.jump)),
        }
        components.interactive("player", f"player-{self.route}", data, self._receive)
        self._export(lesson)

    def explain(self) -> None:
        """The lesson's notes and its whole table, under the player."""
        if not self.lesson:
            return
        if prose := [note for note in self.lesson.notes if not note.action]:
            with st.container(key="notes"):
                for column, note in zip(st.columns(len(prose), gap="large"), prose):
                    column.markdown(f"**{note.heading}.** {note.text}")
        for i, note in enumerate(note for note in self.lesson.notes if note.action):
            with st.container(horizontal=True, vertical_alignment="center", border=True):
                st.markdown(f"**{note.heading}.** {note.text}", width="stretch")
                self.offer(note.action, f"note-{i}")
        self._results(self.lesson.results)
        if onward := following(self.route):
            routes.link(onward.route, f"Next: {onward.title}")

    def _results(self, results: Results) -> None:
        key = f"{self.route}-all"
        if results.title and (box := st.expander(results.title, key=key, on_change="rerun")).open:
            cells = [[x if isinstance(x, str) else number(x) for x in r] for r in results.rows]
            box.dataframe(dict(zip(results.columns, zip(*cells))), hide_index=True)

    def _receive(self, message: Message) -> None:
        if "export" in message:
            self.visit.export = message["export"]
        elif "action" in message:
            self.act(Action(**message["action"]))
        else:
            settings = self.visit.settings(self.sample)
            if picks := prepare(self.route, settings).lesson.picks:
                item = tuple(message.get("edge") or [message["vertex"]])
                self.act(picks.toggle(item, settings.graph.is_directed()))

    def _export(self, lesson: Lesson) -> None:
        wanted, self.visit.export = self.visit.export, None
        with st.container(key="exports"):
            if wanted and (kind := FORMATS.get(wanted.get("format", ""))):
                request = request_from_player(self.route, self.settings, lesson, wanted)
                with progress_bar("export"):
                    content = kind.write(request)
                components.download(file_name(request, kind), kind.mime, content)
