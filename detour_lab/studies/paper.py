"""The paper's notation, where its sections are taught, and where this app departs from it."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import starmap
from typing import Any

from detour_lab.storyboard import glossary
from detour_lab.storyboard.indices import as_html

CITATION = (
    "N. Alon, S. Chechik and S. Cohen, “Deterministic Combinatorial Replacement Paths and Distance "
    "Sensitivity Oracles”, ICALP 2019, doi:10.4230/LIPIcs.ICALP.2019.12. Numbers here are those of "
    "the full version, arXiv:1905.07483."
)

IDEA_HEADING = "One idea, used twice"
IDEA = (
    "Short ways round a failure are easy: they stay local. A long one passes many vertices, so a "
    "random sample of vertices probably touches it, and earlier algorithms relied on that luck. "
    "Alon, Chechik and Cohen remove it: **find a few critical paths, then hit them greedily.** "
    "You need only BFS and Dijkstra, and about half an hour."
)

NOTATION = {
    "Throughout": glossary.GENERAL,
    "Replacement paths": glossary.REPLACEMENT_PATHS,
    "The oracle": glossary.ORACLE,
}
OTHER_LETTERS = (
    "The paper also calls a pivot $r$; here $r$ is only the added source. "
    r"Its oracle sections write $\epsilon$ for $1 - \alpha$."
)

SECTIONS = (
    ("§2", "Prefix, detour and suffix", "shortest-path"),
    ("§5.1.1", "The table RD and its window", "short-detours"),
    ("§3, §5.4, §5.5", "$D_n$, by trimming or from the phase trees", "trimming"),
    ("§1.3", "The framework, and greedy", "pivots"),
    ("§5.1.2", "Detours through pivots", "long-detours"),
    ("§4, §6.1, §6.3", "FT-trees and their two builds", "ft-trees"),
    ("§6.2, §6.4", "The query; negative weights and ties", "oracle"),
    ("Corollary 4", "k simple shortest paths", "k-paths"),
    ("§5.1, Lemma 31", "The randomized originals", "randomized"),
    ("Theorems 3 and 30", "The running times", "cost"),
)


def notation_html() -> str:
    """The glossary as one table. Its class is `notation`, for the page to style."""

    def group(heading: str, meanings: Mapping[str, str]) -> str:
        rows = "".join(
            f'<tr><th scope="row">{as_html(symbol)}</th><td>{as_html(meaning)}</td></tr>'
            for symbol, meaning in meanings.items()
        )
        return f'<tbody><tr><th scope="rowgroup" colspan="2">{heading}</th></tr>{rows}</tbody>'

    return f'<table class="notation">{"".join(starmap(group, NOTATION.items()))}</table>'


@dataclass(frozen=True)
class Departure:
    title: str
    where: str
    text: str  # Markdown
    example: tuple[str, str, Mapping[str, Any]] | None = None  # sample, route and settings


DEPARTURES_PREFACE = (
    "The paper’s theorems stand. Running its steps as a program brings out a few details that a proof "
    "can leave to the reader, and a few slips of the kind every long paper has."
)
DEPARTURES = (
    Departure(
        "RD has one more row",
        "§5.1.1",
        "The printed table ends at $j = L - 1$. Yet a detour of exactly $L$ edges can bypass $L$ edges "
        "of $P$, and being short it is not caught by the pivots. We include $j = L$, for which the "
        "same proof works. In the example, $RD[0, 2]$ is the only way round either edge.",
        ("last-column", "short-detours", {}),
    ),
    Departure(
        "Critical paths stay off P",
        "Definition 11, Lemma 28",
        "The definition measures in $G'$, where a path may pass through $P$. The trimming finds only "
        "paths that do not, and as a detour never does, those are the ones required. We teach the "
        "trimming’s set. In the example the definition includes vertex 3, while $D_n$ is rightly empty.",
        ("crossing-p", "trimming", {}),
    ),
    Departure(
        "ε is never a number",
        "§5.4",
        r"We keep a distance as a depth and a multiple of $\varepsilon$, so rounding cannot matter. "
        "Orphans are re-attached through the edges that enter them.",
    ),
    Departure(
        "A phase tree can lose a vertex",
        "Lemma 29",
        "An earlier source of the same phase may reach $x$ first, so that its critical path is in no "
        "tree. Then $x$ is on no best detour, and the answers are unaffected. In the example the "
        r"trimming finds vertex 17 with $\rho = 10$; switch to the phase trees and it is gone.",
        ("captured-vertex", "trimming", {}),
    ),
    Departure(
        "You choose the sample’s size",
        "§5.1.2",
        r"The sampling rate $4 \ln n / \sqrt n$ exceeds 1 until $n$ passes 680, so any classroom graph "
        "would be sampled whole and never show a miss.",
        ("easy-to-miss", "randomized", {}),
    ),
    Departure(
        "Undirected graphs are allowed",
        "throughout",
        "The paper’s graphs are directed. We treat an undirected edge as two arcs that fail together, "
        "and give it one child in an FT-tree.",
    ),
    Departure(
        "Half of L is rounded down",
        "§6.2",
        r"The paper leaves $L/2$ unrounded. $B$ hits stored paths of at least $\lfloor L/2 \rfloor$ "
        "edges; rounding up would fail at $L = 1$, where every vertex must be a pivot, as in the example.",
        ("near-tie", "ft-trees", {"hops": 1}),
    ),
    Departure(
        "The first greedy stage includes the roots",
        "§6.3.4",
        r"With depths $1 \le i < f$ the stage is empty when $f = 1$, and long routes would be lost. We "
        r"start at depth 0. With $h = \lfloor L/2 \rfloor$, it hits paths of $b = \lceil h/2 \rceil$ "
        r"edges, and the second stage takes the vertices at depth $\lceil y/2 \rceil$ that have a "
        "descendant at depth $y = h - b + 1$.",
        ("two-failures", "ft-trees", {"f": 1, "build": "improved"}),
    ),
    Departure(
        "Shortcuts start outside V′",
        "§6.3.3",
        "The text adds a shortcut for a neighbour outside $V_{F,t}$, a set that contains all the "
        "neighbours; we read $V'_{F,t}$. A leaf may then hold a path of more than $L$ edges, so the two "
        "builds can store different trees while giving the same answers.",
        ("two-failures", "ft-trees", {"build": "improved"}),
    ),
    Departure(
        "Ties are broken without changing weights",
        "§6.4.2",
        r"Adding $\epsilon'$ to each weight can promote a longer path with fewer edges, and no "
        r"$\epsilon'$ qualifies when a weight is 0. In the example $\epsilon' = 3$ is allowed, and "
        "would turn 20 against 21 into 26 against 24. We compare exact weights, then numbers of "
        "edges, then vertex sequences.",
        ("near-tie", "oracle", {}),
    ),
    Departure(
        "A tree node has up to 2L − 1 children",
        "§4.1",
        "Both edges and inner vertices can fail, so a tree has up to about $(2L)^f$ nodes, not $L^f$. "
        "We store nodes with the same failures once, and answer $\\infty$ if $s$ or $t$ fails.",
    ),
    Departure(
        "Random subgraphs drop vertices too",
        "Lemma 31",
        "As described they drop only edges, so none would be sure to lack a failed vertex. At $L = 1$ "
        "we drop with probability 1/2, since $1/L$ would leave nothing.",
    ),
    Departure(
        "Where two bounds differ, we quote the one proved",
        "Theorems 5 and 30, Lemma 36",
        r"Preprocessing appears as both $\tilde O(mn^{4-\alpha})$ and $\tilde O(mn^{2-\alpha})$; the "
        r"proof gives the second. Lemma 36 states $\tilde O(n^{2+\epsilon})$ and shows "
        r"$\tilde O(mn^{1+\epsilon})$, which is enough for the theorem.",
    ),
)
