"""Figures, slides and worksheets. Layout is checked on the drawings, and the files are read back."""

import re
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import cache
from io import BytesIO
from itertools import combinations, islice
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
from PIL import Image, ImageSequence
from pypdf import PdfReader

from detour_lab import progress
from detour_lab.export.page import lettering
from detour_lab.export.page.drawing import Box, Circle, Drawing, Text
from detour_lab.export.page.geometry import Geometry
from detour_lab.export.page.panels import draw_panels
from detour_lab.export.page.picture import Picture
from detour_lab.export.request import Request
from detour_lab.export.writers import figure, painting, slides, tikz, worksheet
from detour_lab.export.writers.tex_text import tex
from detour_lab.graphs.builtin.lookup import built_in
from detour_lab.graphs.source import Source
from detour_lab.lessons.catalogue import LESSONS
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.marks import Link, mark
from detour_lab.storyboard.panels import Bar, Bars, Cell, Table, Tree, TreeNode, row
from detour_lab.storyboard.questions import Question
from detour_lab.storyboard.scene import SOURCE

pytestmark = pytest.mark.filterwarnings("error::UserWarning")  # a missing glyph is one

SYMBOLS = "Dₙ v₁₂ Qᵢₙ Qₒᵤₜ vᵢ₊ⱼ FTᴸ⁻¹ ⌊⌋ ⁄ ✕ ε ∞ G′ ρ ω φ → ← − √ ≤ ≥ × · § … – ’ n²"
NAMES = ["a_b", "50%", r"\x", "$x$", "<b>", "{", "#", "São Paulo", "東京", "a\x00\nb", "W" * 300]


@cache
def request_for(route, graph=None):
    entry = LESSONS[route]
    if graph == "awkward":
        settings = Settings.opening(Source.of(nx.cycle_graph(NAMES)))
    else:
        settings = Settings.opening(built_in(graph or f"sample:{entry.sample}"))
    return Request(route, entry.title, settings, entry.build(settings))


def showing(request, frames):
    return replace(request, lesson=replace(request.lesson, frames=frames))


def texts(drawing):
    return [item for item in drawing.items if isinstance(item, Text) and item.text.strip()]


def words(drawing):
    return " ".join(item.text for item in texts(drawing))


def assert_legible(drawing):
    page, boxes = Box(0, 0, drawing.width, drawing.height), [(t, t.box) for t in texts(drawing)]
    assert [text for text, box in boxes if not page.holds(box)] == []
    assert [(a, b) for (a, one), (b, other) in combinations(boxes, 2) if one.overlaps(other)] == []


def pdf_pages(data):
    return PdfReader(BytesIO(data)).pages


@pytest.mark.parametrize("graph", [None, "network:topozoo/Bellcanada", "awkward"])
@pytest.mark.parametrize("route", [route for route in LESSONS if "story" not in route])
def test_no_text_overlaps_or_leaves_the_page(route, graph):
    request = request_for(route, graph)
    sampled = showing(request, [*request.frames[::4], request.frames[-1]])
    for page in [
        *slides.slides(sampled),
        *worksheet.pages(request),
        figure.narrated_figure(request),
    ]:
        assert_legible(page)


def test_later_marks_win_and_strangers_are_ignored():
    request = request_for("trimming")
    scene = request.lesson.scene
    u, v = edge = scene.edges[0]
    geometry = Geometry(scene, request.layout, Box(0, 0, 880, 400))
    marks = mark("tree", [u, v, "nobody"], [edge, (u, "nobody")]), mark("failed", [v], [edge])
    frame = replace(request.frame, marks=marks, links=(Link(u, "nobody", "link"),))
    picture = Picture(geometry, frame)
    assert (picture.vertex_roles[u], picture.vertex_roles[v]) == ("tree", "failed")
    assert picture.edge_roles[:2] == ["failed", "plain"]
    assert not picture.links
    assert not {SOURCE, "nobody"} & picture.vertex_roles.keys()
    assert (
        SOURCE in Picture(geometry, replace(frame, marks=(mark("focus", [SOURCE]),))).vertex_roles
    )


def test_a_vertex_dragged_out_of_the_box_stays_in_the_figure():
    request = request_for("trimming")
    request = replace(
        showing(request, [replace(request.frame, marks=())]), dragged={"a1": (1000, -90)}
    )
    drawing = figure.narrated_figure(request)
    centres = [item.centre for item in drawing.items if isinstance(item, Circle)]
    dragged = next(text.at for text in texts(drawing) if text.text == "a1")
    assert dragged == max(centres, key=lambda p: p.real) == min(centres, key=lambda p: p.imag)
    assert_legible(drawing)


def test_svg_and_png_show_the_chosen_step():
    first = request_for("trimming")
    later = replace(first, step=8)
    assert ElementTree.fromstring(figure.svg(later)).tag.endswith("svg")
    assert later.frame.narration in words(figure.narrated_figure(later))
    assert figure.svg(first) != figure.svg(later)
    image = Image.open(BytesIO(figure.png(later)))
    assert image.width > 2000
    assert image.convert("L").getextrema()[0] < 40


def test_names_stay_text_in_every_format():
    request = request_for("start", "awkward")
    request = showing(request, [replace(request.frame, narration=" ".join(NAMES[:-1]))])
    ElementTree.fromstring(figure.svg(request))
    assert figure.png(request).startswith(b"\x89PNG")
    written = "".join(pdf_pages(slides.pdf(request))[0].extract_text().split())
    assert r"a_b50%\x$x$<b>{#" in written
    source = tikz.tikz(request).decode()
    assert r"a\_b 50\% \textbackslash{}x \$x\$ \textless{}b\textgreater{} \{ \#" in source
    bare = re.sub(r"\\[{}%]|(?<!\\)%.*", "", source)
    assert bare.count("{") == bare.count("}")
    assert "\x00" not in source


def test_our_symbols_need_no_installed_font_and_no_unicode_tex():
    assert lettering.drawable(SYMBOLS) == lettering.drawable(SYMBOLS, bold=True) == SYMBOLS
    assert lettering.font(SYMBOLS, 10, False, False).get_family() == ["DejaVu Sans"]
    assert tex(SYMBOLS + " Łódź São").isascii()
    assert "\\else?" in tex("東")


def test_a_character_that_no_font_has_is_spelled_out():
    drawing = Drawing(200, 40, [Text("\U000f0041", 10 + 20j, 14)])
    assert lettering.drawable("\U000f0041") == "[U+F0041]"
    assert painting.image(drawing, 1).convert("L").getextrema()[0] < 128


def test_painted_text_is_no_wider_than_measured():
    text = Text("With all 5 paths counted, the counters show where they overlap. " * 2, 20j, 13)
    inked = np.asarray(painting.image(Drawing(1200, 40, [text]), 1).convert("L")) < 200
    assert 0.96 * text.box.right < inked.any(axis=0).nonzero()[0].max() <= text.box.right


def _large_panels():
    rows = tuple(row(f"row {i}", "long " * 40, current=i == 333) for i in range(400))
    cells = [[Cell("77", "answer") if i == j == 44 else "1" for j in range(60)] for i in range(60)]
    grid = tuple(row(i, *line) for i, line in enumerate(cells))
    bars = tuple(Bar(f"bar {i}", i, "focus" if i == 150 else None) for i in range(200))

    def tree(parent):
        roles = {190: "focus"}
        nodes = (TreeNode(parent(i) if i else None, f"n{i}", "1", roles.get(i)) for i in range(200))
        return Tree("Tree", tuple(nodes))

    return [
        (Table("List", ("a", "b"), rows), "333"),
        (Table("Grid", ("", *map(str, range(60))), grid, grid=True), "77"),
        (Bars("Bars", bars, 200), "bar 150"),
        (tree(lambda i: (i - 1) // 6), "n190"),
        (tree(lambda i: 0), "n190"),
        (tree(lambda i: i - 1), "n190"),
    ]


@pytest.mark.parametrize(("panel", "wanted"), _large_panels())
def test_a_large_panel_shows_what_the_step_is_about_and_says_it_is_cut(panel, wanted):
    drawing = Drawing(420, 300)
    draw_panels(drawing, [panel], Box(0, 0, 420, 290))
    assert wanted in words(drawing)
    assert re.search(r"\d of \d", words(drawing))
    assert_legible(drawing)


def test_pdf_has_a_wide_slide_for_each_step_and_reports_progress():
    request, fractions = request_for("pivots"), []
    with progress.watched_by(lambda _, fraction: fractions.append(fraction)):
        pages = pdf_pages(slides.pdf(request))
    assert len(pages) == len(fractions) == len(request.frames)
    assert fractions == sorted(set(fractions))
    assert pages[0].mediabox.width / pages[0].mediabox.height == pytest.approx(16 / 9)


def test_gif_plays_back_the_slides_at_a_readable_pace():
    request = request_for("pivots")
    animation = Image.open(BytesIO(slides.gif(request)))
    assert (animation.size, animation.n_frames) == ((960, 540), len(request.frames))
    for frame, slide in islice(zip(ImageSequence.Iterator(animation), slides.slides(request)), 5):
        played = np.asarray(frame.convert("L"), int)
        assert abs(played - np.asarray(painting.image(slide, 0.75).convert("L"))).mean() < 1
        assert frame.info["duration"] >= 2000


def test_worksheet_asks_detail_questions_and_keeps_every_tie_for_the_key():
    request = request_for("pivots")
    question = Question("vertex", "Which next?", ("b2", "3"), "They tie on purpose.")
    request = showing(request, [replace(request.frame, question=question, detail=True)])
    asking, key = map(words, worksheet.pages(request))
    assert "Which next?" in asking
    assert "on purpose" not in asking
    assert "Any one of: b2, v₃ They tie on purpose." in key
    boxes = [page.mediabox for page in pdf_pages(worksheet.worksheet(request))]
    assert [(round(box.width), round(box.height)) for box in boxes] == [(595, 842)] * 2


def test_a_long_answer_key_runs_on_to_more_pages():
    request = request_for("pivots")
    question = Question("vertices", "Which?", tuple(f"vertex{i}" for i in range(900)), "Because.")
    _, *key = worksheet.pages(showing(request, [replace(request.frame, question=question)]))
    assert len(key) > 1
    assert sum(words(page).count("vertex") for page in key) == 900


def test_worksheet_without_questions_blanks_out_results():
    request = request_for("start")
    lesson = replace(request.lesson, frames=[replace(request.frame, question=None)])
    results = replace(lesson.results, columns=("edge", "length"), rows=[("a", 71), ("b", 72.5)])
    asking, key = map(
        words, worksheet.pages(replace(request, lesson=replace(lesson, results=results)))
    )
    assert "71" in asking
    assert "72.5" not in asking
    assert "(A) 72.5" in key


def test_exports_on_several_threads_agree():
    request = request_for("oracle")
    request = showing(request, request.frames[:2])
    writers = [figure.svg, figure.png, slides.pdf] * 2
    with ThreadPoolExecutor(3) as pool:
        files = list(pool.map(lambda write: write(request), writers))
    assert files[:3] == files[3:]
