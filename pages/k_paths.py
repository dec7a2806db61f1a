from detour_lab.settings.choices import MOST_PATHS
from detour_lab.ui import controls
from detour_lab.ui.lesson_page import LessonPage

page = LessonPage("k-paths")
controls.graph_and_ends(page)
counts = range(1, MOST_PATHS + 1)
controls.choice(
    page, "paths", "How many paths", counts, page.settings.paths, "{} paths".format, 110
)
controls.switch(page, "weighted", "Lengths", {False: "Count edges", True: "Use weights"})
page.play(counts_edges=not page.settings.weighted)
page.explain(
    invariant="Each simple path not yet output belongs to exactly one search in the heap, and that "
    "search’s candidate is at least as short. So the heap’s best is the next path.",
    proof_idea="Outputting a candidate splits its search in two: the paths that take its first new "
    "edge at that point, and those that do not. Each half is again a second-shortest-path problem.",
    cost=r"Two replacement-path runs for each path: $\tilde O(km\sqrt n)$ for $k$ paths, where Yen’s "
    "algorithm takes $O(kmn)$. With weights, each run is one Dijkstra per edge.",
)
page.try_this(
    "Ask for many paths, and see the deviation tree deepen or the heap run dry.",
    f"List {MOST_PATHS} paths",
    paths=MOST_PATHS,
)
page.results("The paths in order")
page.onward("randomized")
