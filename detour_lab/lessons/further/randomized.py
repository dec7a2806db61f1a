"""The randomized originals of both algorithms, on one page."""

from detour_lab.graphs.builtin.samples import ORACLE_DEFAULT
from detour_lab.lessons import controls
from detour_lab.lessons.entry import Entry
from detour_lab.lessons.further import sampled_oracle, sampled_paths
from detour_lab.settings.choices import MOST_SEED, Settings
from detour_lab.storyboard.actions import Action, Control
from detour_lab.storyboard.frames import Lesson

_SAMPLE = "easy-to-miss"


def build(settings: Settings) -> Lesson:
    return (sampled_oracle if settings.scheme == "oracle" else sampled_paths).build(settings)


def _controls(settings: Settings) -> list[Control]:
    of_oracle = settings.scheme == "oracle"
    schemes = tuple(
        Action(scheme.title(), {"scheme": scheme, "sampled": None}, sample=sample)
        for scheme, sample in (("paths", _SAMPLE), ("oracle", ORACLE_DEFAULT))
    )
    roll = Action("Roll again", {"seed": (settings.seed + 1) % MOST_SEED})
    return [
        Control("scheme", "Algorithm", schemes, int(of_oracle), "switch"),
        *(controls.oracle_size(settings) if of_oracle else [controls.threshold(settings)]),
        Control("seed", "Roll again", (roll,), style="button"),
    ]


LESSON = Entry(
    "randomized",
    "Why derandomize?",
    "Watch a random sample miss.",
    "Earlier algorithms drew their pivots at random. What happens when the dice fall badly?",
    build,
    _controls,
    _SAMPLE,
)
