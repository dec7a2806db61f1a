from detour_lab.ui import controls
from detour_lab.ui.lesson_page import LessonPage

page = LessonPage("short-detours")
controls.graph_and_ends(page)
controls.threshold(page)
page.play(counts_edges=True)
page.explain(
    invariant=r"After its phase, $RD[i, j]$ is the distance from $v_i$ to $v_{i+j}$ in $G'$ if that "
    r"is at most $L$, and $\infty$ otherwise. At edge $v_i \to v_{i+1}$, the window holds exactly "
    "the detours that leave at or before $v_i$ and rejoin after it.",
    proof_idea=r"The $q$-th source starts at $qL$, and its cells accept distances up to $qL + L$. A "
    r"later source starts at $qL + L$ already. An earlier one saves $L$ but lies $2L$ further "
    "back on a shortest path, so it arrives too late as well.",
    cost=r"At most $2L$ searches of $\tilde O(m)$ each, and $kL$ cells that each enter and leave "
    r"the queue once. At $L = \sqrt n$ that is $\tilde O(m\sqrt n)$.",
)
page.try_this(
    "With a small L there are few phases with many sources each, and fewer detours count as short.",
    "Set L = 2",
    threshold=2,
)
page.results("All of RD’s finite cells")
page.onward("trimming")
