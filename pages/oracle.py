from detour_lab.ui import controls
from detour_lab.ui.lesson_page import LessonPage

page = LessonPage("oracle")
controls.graph_and_ends(page)
controls.oracle_size(page)
page.play()
controls.failures(page, controls.oracle_run(page), page.open_walk)
page.explain(
    invariant="Every edge of $H$ stands for a real path that avoids the failures, so $H$ can never "
    "give too small an answer.",
    proof_idea=r"Every stretch of $\lfloor L/2 \rfloor$ edges of the best route is stored in some "
    "tree, so it holds a pivot. The route therefore splits at pivots into hops of at most $L$ "
    "edges, and $H$ has each of them.",
    cost=r"$|B|^2$ tree walks of at most $f$ steps, then Dijkstra on $H$: $\tilde O((n/L)^2)$, "
    "whatever the number of edges. That pays on large dense graphs; on a small or sparse one, plain "
    "Dijkstra is faster. For negative weights, choose the sample of that name.",
)
page.try_this(
    "Shorter hops need more pivots, so H grows. The answer stays the same.",
    "Set L = 2",
    hops=2,
)
page.results("Every edge of H")
page.onward("k-paths")
