"""What a worksheet asks, and its answers, in words that work on paper."""

from dataclasses import dataclass, replace

from detour_lab.storyboard.frames import Frame, Lesson
from detour_lab.storyboard.panels import Table, row
from detour_lab.storyboard.questions import Question
from detour_lab.storyboard.scene import Scene
from detour_lab.words import clipped, number

_MOST_ROWS, _MOST_BLANKS = 8, 4
_INSTRUCTIONS = {
    "vertex": "Name one vertex, or circle it in the picture.",
    "vertices": "Name them all, or circle them in the picture.",
    "number": "Give a number, and say why.",
    "choice": "Tick one, and say why.",
}


@dataclass(frozen=True)
class Exercise:
    frame: Frame
    prompt: str
    instruction: str
    answer: str
    because: str = ""
    choices: tuple[str, ...] = ()


def exercises(lesson: Lesson) -> list[Exercise]:
    asked = [_asked(f, f.question, lesson.scene) for f in lesson.frames if f.question]
    return asked or [_blanked_results(lesson)]


def _asked(frame: Frame, question: Question, scene: Scene) -> Exercise:
    answers = list(question.answers)
    if question.kind in ("vertex", "vertices"):
        answers = [_as_pictured(v, scene) for v in answers]
    if question.kind == "number":
        answers = list(dict.fromkeys("∞" if answer == "inf" else answer for answer in answers))
    answer = ("; " if question.kind == "choice" else ", ").join(answers) or "None"
    if len(answers) > 1:
        answer = f"{'All' if question.kind == 'vertices' else 'Any one'} of: {answer}"
    instruction = _INSTRUCTIONS[question.kind]
    return Exercise(frame, question.prompt, instruction, answer, question.because, question.choices)


def _as_pictured(v: str, scene: Scene) -> str:
    inside, beside = scene.inside.get(v), scene.beside.get(v)
    return f"{inside} ({beside})" if inside and beside else inside or clipped(v, 60)


def _blanked_results(lesson: Lesson) -> Exercise:
    """A few rows of the results, with the last cell of some left for the learner."""
    first, results = lesson.frames[0], lesson.results
    if not results.rows:
        answer = "This task has no one answer. The lesson in Detour Lab shows or checks it."
        return Exercise(first, "Work it out on the picture.", "Write down what you find.", answer)
    count = min(len(results.rows), _MOST_ROWS)
    picked = [results.rows[i * len(results.rows) // count] for i in range(count)]
    cells = [
        [c if isinstance(c, str) else "" if c is None else number(c) for c in r] for r in picked
    ]
    answers = []
    # Counted from the end, so that the first row is left as an example.
    for letter, blanked in zip("ABCD", cells[::-2][:_MOST_BLANKS][::-1]):
        answers.append(f"({letter}) {blanked[-1]}")
        blanked[-1] = f"({letter}) ______"
    table = Table("Results", results.columns, tuple(row(*texts) for texts in cells))
    prompt = f"Fill in the blanks in the column “{results.columns[-1]}”."
    frame = replace(first, panels=(table,))
    return Exercise(frame, prompt, "Show your working.", "; ".join(answers))
