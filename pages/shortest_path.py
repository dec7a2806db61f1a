from detour_lab.ui import controls
from detour_lab.ui.lesson_page import LessonPage

page = LessonPage("shortest-path")
controls.graph_and_ends(page)
page.play(counts_edges=True)
page.explain(
    invariant=r"After $d$ rounds, the frontier holds exactly the vertices $d$ edges from $s$. So "
    r"along $P = v_0 \dots v_k$, vertex $v_i$ is $i$ edges from $s$ and $k - i$ from $t$.",
    proof_idea=r"Take any best route round an edge. Up to its last visit to $P$ before that edge, "
    r"following $P$ is no longer; the same holds after its next visit. So one detour is enough.",
    cost=r"One BFS takes $O(m)$ time on $m$ edges. One for each edge of $P$ takes $O(km)$, up to "
    r"$O(nm)$. The next four lessons bring that down to $\tilde O(m\sqrt n)$, where $\tilde O$ "
    "hides factors of $\\log n$.",
)
if page.lesson:
    path = [vertex for _, vertex in page.lesson.results.rows]
    page.try_this(
        "Move t closer, and watch the plain method’s cost fall. When P is short, it is hard to beat.",
        "Move t halfway",
        t=path[len(path) // 2],
    )
page.onward("short-detours")
