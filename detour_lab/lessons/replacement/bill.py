"""The end of lesson 5: what the run cost, and how L trades one half against the other."""

import math
from collections.abc import Mapping

from detour_lab.lessons.replacement.run import Run
from detour_lab.lessons.replacement.work import PlainMethod, scans_by_phase
from detour_lab.lessons.script import Script, choose
from detour_lab.storyboard.actions import Action
from detour_lab.storyboard.panels import Bar, Bars, Chart, Curve, Plot, Table, row
from detour_lab.storyboard.roles import Role
from detour_lab.words import count

_ROOTS = (10, 20, 50, 100, 200, 500, 1000)  # of the n on the slider
_HALVES: Mapping[str, Role] = {
    "short detours": "detour",
    "trimming": "detour",
    "searches from pivots": "long",
}


def tell(run: Run, script: Script) -> None:
    script.chapter = "The bill"
    scans, plain = scans_by_phase(run.events, run.solution), PlainMethod(run)
    ours, theirs = sum(scans.values()), scans["finding P"] + plain.total

    def bars(roles: Mapping[str, Role]) -> Bars:
        lines = scans | {"all together": ours, "plain method": theirs}
        return Bars(
            "Edges scanned on this graph",
            tuple(Bar(name, value, roles.get(name)) for name, value in lines.items()),
            max(ours, theirs),
        )

    if ours < theirs:
        outcome = f"That saves {1 - ours / theirs:.0%}, and the saving grows with the length of P."
    else:
        outcome = f"With only {count(run.k, 'edge')} on P, the paper’s method does not pay."
    script.step(
        f"Was it worth it? All five phases scanned {count(ours, 'edge')} here, and the plain "
        f"method {plain.about}{theirs:,}. {outcome}",
        None,
        [run.p],
        figure=bars({"all together": "answer", "plain method": "rival"}),
    )
    growth = Table(
        "With n vertices and m edges, leaving out logarithms",
        ("Phase", "Because", "Work"),
        (
            row("short detours", "2L searches", "mL"),
            row("trimming", "a vertex moves at most L times", "mL"),
            row("searches from pivots", "n/L pivots", "mn/L"),
        ),
    )
    script.step(
        "L pulls these bars in opposite ways. A larger L means more phases and deeper trimming, "
        "but longer critical paths, which fewer pivots can hit.",
        None,
        [run.p],
        growth,
        figure=bars(_HALVES),
    )
    script.ask(
        choose(
            "The work is mL + mn/L. With n = 10,000, which L makes it least?",
            "L = 100",
            "100 + 100 = 200 times m: the two halves are equal at L = √n.",
            {f"L = {L:,}": f"That is {L + 10_000 // L:,} times m." for L in (10, 5000)},
        )
    )
    script.step(
        "Drag L: as mL rises, mn/L falls, and their sum is least where they cross, at L = √n. "
        "Drag n, and the gap to the plain method’s worst case widens.",
        None,
        [run.p],
        growth,
        figure=Chart(
            "Work, counted in searches of m edges",
            "L",
            "searches",
            tuple(map(_plot, _ROOTS)),
            _ROOTS.index(100),
            log_x=True,
            log_y=True,
        ),
        offers=(Action("Measure it on large graphs", route="cost"),),
    )


def _plot(root: int) -> Plot:
    n = root * root
    limits = sorted({root, *(round(n ** (step / 40)) for step in range(41))})
    return Plot(
        f"n = {n:,}",
        tuple(limits),
        (
            Curve("short: mL", "detour", tuple(limits)),
            Curve("long: mn/L", "long", tuple(n / L for L in limits)),
            Curve("together", "answer", tuple(L + n / L for L in limits)),
            Curve("plain, at worst: mn", "rival", (n,) * len(limits)),
        ),
        tuple(
            f"L = {L:,}: {L:,} + {math.ceil(n / L):,} = {L + math.ceil(n / L):,} searches, "
            f"against up to {n:,}."
            for L in limits
        ),
        limits.index(root),
        ((root, f"√n = {root:,}"),),
    )
