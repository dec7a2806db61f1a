from detour_lab.ui import controls
from detour_lab.ui.lesson_page import LessonPage

page = LessonPage("trimming")
controls.graph_and_ends(page)
controls.threshold(page)
controls.switch(page, "method", "Method", {"trimming": "Trimming", "phase-trees": "Phase trees"})
page.play(counts_edges=True)
page.explain(
    invariant=r"With $v_0 \dots v_i$ left, each vertex in the tree hangs below the nearest of them, "
    r"the earliest if several tie. So $x$ reaches depth $L$ exactly when the first vertex of $P$ "
    r"within $L$ edges of it needs all $L$. That vertex is $v_{\rho(x)}$.",
    proof_idea=r"Let $x$ lie $L$ edges into a best long detour. If an earlier $v_i$ reached $x$ "
    r"within $L$ edges, leaving there would be shorter. So the detour starts at $v_{\rho(x)}$, and "
    r"its first $L$ edges can be swapped for $x$’s path in $D_n$.",
    cost=r"A vertex’s edges are scanned only when it is orphaned, and each time its depth grows. "
    r"After $L$ times it drops out: $\tilde O(mL)$ in all. The phase-tree method (§5.5) reuses the "
    "searches of lesson 2 instead.",
)
page.try_this(
    "A smaller L cuts the tree sooner. More detours count as long, and Dₙ changes.",
    "Halve L",
    threshold=max(1, page.settings.detour_limit // 2),
)
page.results("All of Dₙ")
page.onward("pivots")
