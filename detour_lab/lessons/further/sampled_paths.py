"""Why derandomize, for replacement paths: Roditty and Zwick's sample beside the greedy pivots."""

import math

from algos.replacement.randomized import SampledPivots
from detour_lab import progress
from detour_lab.lessons.further.odds import Odds, counts_up_to
from detour_lab.lessons.replacement.critical import critical_marks, long_example
from detour_lab.lessons.replacement.run import Run, run_for
from detour_lab.lessons.script import Script
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.actions import Action
from detour_lab.storyboard.excerpts import evenly, excerpt
from detour_lab.storyboard.frames import Lesson, Part, Results
from detour_lab.storyboard.marks import Light, mark
from detour_lab.storyboard.panels import Cell, Table, row
from detour_lab.storyboard.questions import Question
from detour_lab.words import count, listing, number, vertices

PART = Part(
    "Why derandomize?",
    (
        "short detours: the table RD, as before",
        "R ← a random sample of the vertices",
        "search to and from each pivot in R",
        "each edge takes the better of short and long",
    ),
    {"faded": "not used", "long": "best long detour", "detour": "the sample’s route"},
)
_MOST_SEARCHED = 30_000_000  # pivots × vertices held while counting the odds


def sample_size(settings: Settings) -> int:
    wanted = len(run_for(settings).pivots) if settings.sampled is None else settings.sampled
    return min(wanted, most_sampled(settings))


def most_sampled(settings: Settings) -> int:
    return min(len(settings.graph), _MOST_SEARCHED // 4 // len(settings.graph))


def build(settings: Settings) -> Lesson:
    return _Roll(run_for(settings), sample_size(settings), settings.seed).lesson()


def odds(settings: Settings) -> Odds | None:
    """How often a sample of each size gives some wrong answer. None if the graph is too large."""
    run, n = run_for(settings), len(settings.graph)
    if n * n > _MOST_SEARCHED:
        return None
    sampler, seeds = SampledPivots(run.problem), 100 if n <= 100 else 30
    counts = counts_up_to(min(n, max(40, 12 * len(run.pivots))))
    wrong = dict.fromkeys(counts, 0)
    for seed in range(seeds):
        progress.report("Rolling many samples", seed / seeds)
        for size in counts:
            if sampler.roll(size, seed).lengths == run.solution.lengths:
                break  # a larger sample with this seed contains this one
            wrong[size] += 1
    return Odds({size: times / seeds for size, times in wrong.items()}, seeds, len(run.pivots))


class _Roll:
    def __init__(self, run: Run, size: int, seed: int) -> None:
        self.run, self.seed, self.script = run, seed, Script(PART)
        self.sampled = SampledPivots(run.problem).roll(size, seed, self._watch)
        self.pivots = mark("pivot", run.named(self.sampled.pivots))
        truth = run.solution
        self.needy = [i for i in range(run.k) if truth.lengths[i] < truth.short_length(i)]
        self.wrong = [i for i in range(run.k) if self.sampled.lengths[i] != truth.lengths[i]]
        listed = {*evenly(range(run.k), 16), *evenly(self.wrong, 8), *evenly(self.needy, 8)}
        self.listed = sorted(listed)

    @staticmethod
    def _watch(event: object) -> None:
        progress.report("Searching from the sample", 0.5)

    def lesson(self) -> Lesson:
        run, script, n = self.run, self.script, len(self.run.graph)
        rate = 4 * math.log(n) / math.sqrt(n)
        script.chapter = "Two ways"
        script.step(
            f"The deterministic algorithm found Dₙ and let greedy choose {count(len(run.pivots), 'pivot')}. "
            "Its answers, in the table, are certain.",
            None,
            [run.p, *critical_marks(run.critical.values()), mark("pivot", run.pivots)],
            self._table(-1),
        )
        share = "every vertex" if rate >= 1 else f"{rate:.0%} of the vertices"
        script.step(
            "Roditty and Zwick’s earlier algorithm skips Dₙ and draws pivots at random: a long detour "
            "has many vertices, so one is probably drawn. Their safe rate, 4 ln n ⁄ √n, means "
            f"{share} at n = {n:,}. You set the number instead.",
            1,
            [run.p],
            self._table(-1),
        )
        script.chapter = "The sample"
        drawn = listing(map(run.brief, self.pivots.vertices), 6)
        script.step(
            f"Seed {self.seed} draws {vertices(len(self.pivots.vertices))}{': ' * bool(drawn)}{drawn}. "
            + (
                f"The edges that need a long detour depend on this luck: {len(self.needy)} of {run.k}."
                if self.needy
                else "No edge needs a long detour here, so any sample will do; a smaller L changes that."
            ),
            1,
            [run.p, self.pivots],
            self._table(-1),
        )
        script.chapter = "Hit or missed"
        for i, opening in excerpt(self.needy, 14, "edge", self.wrong.__contains__):
            # Neighbouring edges often share a detour, and one question about it is enough.
            if opening == "" and (i == 0 or run.detour(i) != run.detour(i - 1)):
                script.ask(self._hit_or_missed(i))
            if opening is not None:
                self._edge(i, opening)
        script.chapter = "Outcome"
        script.step(
            f"Wrong answers from this sample: {len(self.wrong)} of {run.k}. Nothing in the run warns "
            "of it: each answer is a real route, or ∞."
            if self.wrong
            else "This sample was lucky: every answer is right. But the algorithm cannot tell.",
            3,
            [run.p, self.pivots],
            self._table(run.k),
            app_hint=f"Roll again, or draw {'more' if self.wrong else 'fewer'} pivots.",
        )
        agreed, finding = run.verdict
        finding = f"{finding} That is the greedy column; the random one has no such guarantee."
        script.certify((agreed, finding), [run.p, mark("pivot", run.pivots)], self._table(run.k))
        rows = [
            (i, *run.path[i : i + 2], self.sampled.lengths[i], run.solution.lengths[i])
            for i in range(run.k)
        ]
        results = Results(("edge", "from", "to", "random pivots", "greedy pivots"), rows)
        return Lesson(run.scene, script.frames, results, suggestion=_needing_luck(run))

    def _edge(self, i: int, opening: str) -> None:
        run, script = self.run, self.script
        best, got = number(run.solution.lengths[i]), self.sampled.lengths[i]
        if i not in self.wrong and (through := self.sampled.long[i]):
            pivot = run.say(run.named([through.pivot])[0])
            text = f"Hit: the sample holds {pivot}, on a best way round {run.edge(i)}, so it finds {best}."
            marks = [*run.rerouted(i, self._detour(i), "long"), self.pivots]
            script.step(opening + text, 2, marks, self._table(i, i))
            return
        missed = [*run.rerouted(i, run.detour(i), "long"), self.pivots]
        text = f"Missed: the best way round {run.edge(i)}, {best} edges, has no sampled vertex on its detour."
        if got == math.inf:
            text += " The algorithm wrongly reports that there is no route at all."
            script.step(opening + text, 2, missed, self._table(i, i))
            return
        script.step(opening + text, 2, missed, self._table(i - 1, i))
        script.step(
            f"So the algorithm settles for this route, and wrongly reports {got} instead of {best}.",
            3,
            [*run.rerouted(i, self._detour(i), "detour"), self.pivots],
            self._table(i, i),
        )

    def _hit_or_missed(self, i: int) -> Question:
        run, missed = self.run, i in self.wrong
        return Question(
            "choice",
            f"Will this sample find the best way round {run.edge(i)}?",
            ("No" if missed else "Yes",),
            f"{'No' if missed else 'A'} sampled vertex lies on a best detour round that edge.",
            choices=("Yes", "No"),
        )

    def _detour(self, i: int) -> list[str] | None:
        found = self.sampled.replacement(i)
        return self.run.detour_of(self.run.named(found)) if found else None

    def _table(self, upto: int, current: int | None = None) -> Table:
        run, rows = self.run, []
        for i in sorted({*self.listed, *([] if current is None else [current])}):
            got, wrong = number(self.sampled.lengths[i]), i in self.wrong
            cell = Cell(f"{got}  wrong" if wrong else got, "failed" if wrong else None)
            marks = (*run.rerouted(i, run.detour(i), "long"), self.pivots)
            light = Light(marks, f"The best way round {run.edge(i)}")
            exact = number(run.solution.lengths[i])
            rows.append(
                row(
                    run.edge(i), exact, cell if i <= upto else "", current=i == current, light=light
                )
            )
        columns = ("Failed edge", "Greedy pivots", "Random pivots")
        return Table("Edges from s to t after a failure", columns, tuple(rows))


def _needing_luck(run: Run) -> Action | None:
    """When no edge needs a long detour: an L below the longest detour in use."""
    if long_example(run):
        return None
    L = max((len(d) - 2 for i in evenly(range(run.k), 40) if (d := run.detour(i))), default=0)
    return Action(f"Set L = {L}", {"threshold": L}) if 0 < L < run.L else None
