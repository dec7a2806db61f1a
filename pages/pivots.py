from detour_lab.ui import controls
from detour_lab.ui.lesson_page import LessonPage

page = LessonPage("pivots")
controls.graph_and_ends(page)
controls.threshold(page)
page.play(counts_edges=True)
page.explain(
    invariant=r"$c(v)$ is the number of paths through $v$ that no pivot has hit yet. When all "
    "counters are 0, every path holds a pivot.",
    proof_idea=r"$q$ paths of $L$ vertices put $qL$ counts on $n$ vertices, so some counter is at "
    r"least $qL/n$. Each pick leaves at most a share $1 - L/n$, and after $(n/L)\ln q + 1$ picks "
    "less than one path is left.",
    cost=r"Each path raises and lowers each of its counters once: $\tilde O(qL)$. That is affordable "
    r"because $D_n$ has $q \le n$ paths. With all $n^2$ long detours it would not be.",
)
page.try_this(
    "Shorter paths are harder to hit together, so a smaller L usually needs more pivots.",
    "Halve L",
    threshold=max(1, page.settings.detour_limit // 2),
)
page.onward("long-detours")
