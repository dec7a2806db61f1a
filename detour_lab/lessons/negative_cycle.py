"""What a weighted lesson shows in its own place when the graph has a negative cycle."""

from itertools import pairwise

from detour_lab.lessons.certificates.common import exact_weight
from detour_lab.lessons.certificates.weights import check_cycle
from detour_lab.lessons.scenes import scene_for
from detour_lab.lessons.script import Script
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.frames import Lesson, Part, Results
from detour_lab.storyboard.marks import along
from detour_lab.storyboard.panels import Table, row
from detour_lab.words import chain, clipped, number

PART = Part("A negative cycle", legend={"long": "negative cycle"})


def build(settings: Settings, cycle: list[str]) -> Lesson:
    graph, script = settings.graph, Script(PART)
    edges = [(u, v, exact_weight(u, v, graph[u][v])) for u, v in pairwise(cycle)]
    total = float(sum(weight for *_, weight in edges))
    rows = [row(clipped(u), clipped(v), number(float(w))) for u, v, w in edges[:100]]
    table = Table("The cycle", ("From", "To", "Weight"), tuple(rows))
    marks = [along("long", cycle)]
    both_ways = " In an undirected graph, one negative edge is enough." * (not graph.is_directed())
    script.chapter = "Refused"
    script.step(
        f"This graph has a negative cycle: {chain(map(clipped, cycle), 6)}, of weight "
        f"{number(total)}. Each time round makes a route cheaper, so no route is shortest."
        f"{both_ways} Raise one of these weights on the Graph page, or choose another graph.",
        None,
        marks,
        table,
    )
    script.certify(check_cycle(graph, cycle, total), marks, table)
    results = Results(("from", "to", "weight"), [(u, v, float(w)) for u, v, w in edges])
    return Lesson(scene_for(settings, cycle, weights=True), script.frames, results)
