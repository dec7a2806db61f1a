"""Every experiment is told alike: the rule, a guess, the damage, and why."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from detour_lab.lessons import controls
from detour_lab.lessons.entry import Entry
from detour_lab.lessons.replacement.run import counts_edges
from detour_lab.lessons.what_if import edges_only, far_pivots, heavy_edge, hitting, sources
from detour_lab.lessons.what_if.trial import Answer, Trial
from detour_lab.settings.choices import Settings
from detour_lab.storyboard import glossary
from detour_lab.storyboard.actions import Action, Control
from detour_lab.storyboard.excerpts import window
from detour_lab.storyboard.frames import Frame, Lesson, Note, Part, Results
from detour_lab.storyboard.panels import Cell, Table, row
from detour_lab.storyboard.questions import Question
from detour_lab.words import count, number

_ON_PATHS = {
    "spacing": sources.SPACING,
    "head-starts": sources.HEAD_STARTS,
    "deletions": hitting.DELETIONS,
    "pivot": hitting.PIVOT,
    "heavy-edge": heavy_edge.HEAVY_EDGE,
}
EXPERIMENTS = _ON_PATHS | {"half": far_pivots.HALF, "vertices": edges_only.VERTICES}

_RIGHT, _LOW, _HIGH = "All stay right", "Some come out too short", "Some come out too long"
_MOST_ROWS = 8


def build(settings: Settings) -> Lesson:
    experiment = EXPERIMENTS[settings.rule]
    trial = experiment.on_graph(settings) if settings.own_graph else experiment.on_example()
    on_paths, fault = settings.rule in _ON_PATHS, trial.fault
    part = Part(f"What if · {experiment.name}", symbols={} if on_paths else glossary.ORACLE)
    table = _table(trial.answers, (fault and fault.at) or 0)
    elsewhere = Action(
        "See it fail on the example" if settings.own_graph else "Try it on your graph",
        {"own_graph": not settings.own_graph},
        chapter="The rule",
    )
    outcome = replace(trial.overview, narration=_outcome(trial), panels=(table,))
    offers = (experiment.lesson, elsewhere, _next(settings.rule))
    chapters: dict[str, Sequence[Frame]] = {
        "The rule": [trial.rule],
        "Break it": [replace(trial.change, question=_guess(trial))],
        "What happens": [outcome, fault.route]
        if fault
        else [replace(outcome, offers=(elsewhere,))],
        "Why": fault.why if fault else [],
        "Certificate": [_certificate(trial, outcome, offers)],
    }
    frames = [
        replace(frame, part=part, chapter=chapter)
        for chapter, steps in chapters.items()
        for frame in steps
    ]
    # Once the guess is made, the answers stay in sight unless a step needs the room.
    frames[2:] = [replace(frame, panels=frame.panels or (table,)) for frame in frames[2:]]
    if not trial.verdict[0]:  # with the truth in doubt, nothing can be blamed on the rule
        del frames[:-1]
    rows = [(answer.failure, answer.true, answer.given) for answer in trial.answers]
    return Lesson(
        trial.scene,
        frames,
        Results(("failure", "true", "rule broken"), rows, "All the answers"),
        notes=(
            Note("Why the rule is there", experiment.moral),
            Note("The lesson", "See the same step with its rule kept.", experiment.lesson),
        ),
        caveat=counts_edges(settings) if on_paths and settings.own_graph else "",
        always_asks=True,
        question=experiment.question,
    )


def _guess(trial: Trial) -> Question:
    found = Counter(_LOW if a.given < a.true else _HIGH for a in trial.answers if a.is_wrong)
    because = " ".join(
        f"In {count(cases, 'case')}, it reports {'less' if how == _LOW else 'more'} than the truth."
        for how, cases in found.items()
    )
    return Question(
        "choice",
        "Does it matter? Guess what happens to the distances that the algorithm reports here.",
        tuple(found) or (_RIGHT,),
        because or "On this graph, every answer survives.",
        {
            _RIGHT: "The rule is needed here.",
            _LOW: "That would take a route that does not exist, and none is made up here.",
            _HIGH: "That would take a best route being missed for a longer one.",
        },
        choices=(_RIGHT, _LOW, _HIGH),
    )


def _outcome(trial: Trial) -> str:
    answers, fault = trial.answers, trial.fault
    if not fault:
        return (
            f"Nothing broke: {_all_right(answers)}. That is this input’s luck, not a guarantee. "
            "Other ends may fail, and the example does."
        )
    if fault.at is None:
        return f"By luck, {_all_right(answers)}. But a cell of the table RD has gone wrong."
    shown, wrong = answers[fault.at], sum(answer.is_wrong for answer in answers)
    given = "∞, no route" if shown.given == math.inf else number(shown.given)
    share = f"{wrong:,} of {len(answers):,} answers" if len(answers) > 1 else "the answer"
    return (
        f"With that one change, the algorithm gets {share} wrong. "
        f"When {shown.failure} fails it reports {given}, and the truth is {number(shown.true)}."
    )


def _all_right(answers: Sequence[Answer]) -> str:
    return f"all {len(answers):,} answers are right" if len(answers) > 1 else "the answer is right"


def _table(answers: Sequence[Answer], around: int) -> Table:
    rows = tuple(
        row(
            answers[i].failure,
            number(answers[i].true),
            Cell(number(answers[i].given), "wrong" if answers[i].is_wrong else None),
        )
        for i in window(len(answers), around, _MOST_ROWS)
    )
    part = f" ({len(rows)} of {len(answers):,} shown)" * (len(rows) < len(answers))
    return Table(f"Distance from s to t{part}", ("What fails", "True", "Rule broken"), rows)


def _certificate(trial: Trial, outcome: Frame, offers: tuple[Action, ...]) -> Frame:
    agreed, finding = trial.verdict
    narration = finding.replace("the answer equals", "the true answer equals")
    if agreed and any(answer.is_wrong for answer in trial.answers):
        narration += " So what is red really is wrong."
    return replace(outcome, narration=narration, certified=agreed, offers=offers)


def _next(rule: str) -> Action:
    rules = list(EXPERIMENTS)
    following = rules[(rules.index(rule) + 1) % len(rules)]
    return Action(f"Try: {EXPERIMENTS[following].name}", {"rule": following}, chapter="The rule")


def _controls(settings: Settings) -> list[Control]:
    names = {rule: experiment.name for rule, experiment in EXPERIMENTS.items()}
    where = {False: "Its example", True: "Your graph"}
    found = [
        controls.choice("rule", "The rule to break", names, settings.rule),
        controls.choice("own_graph", "Graph", where, settings.own_graph, "switch"),
    ]
    # A new experiment starts at its first step, so that the guess comes before the outcome.
    found = [
        replace(control, options=tuple(replace(a, chapter="The rule") for a in control.options))
        for control in found
    ]
    if settings.own_graph and settings.rule in _ON_PATHS:
        found.append(controls.threshold(settings))
    return found


LESSON = Entry(
    "what-if",
    "What if…",
    "Break one rule, and watch the real algorithm go wrong.",
    "Does every rule matter?",
    build,
    _controls,
)
