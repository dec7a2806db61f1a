from detour_lab.ui import controls
from detour_lab.ui.lesson_page import LessonPage

page = LessonPage("ft-trees")
controls.graph(page)
controls.oracle_size(page)
controls.switch(page, "build", "Build", {"basic": "Basic", "improved": "Improved"})
page.play()
controls.tree_pair(page, controls.oracle_run(page))
page.explain(
    invariant=r"A node holds the best $u$–$v$ path of at most $L$ edges that avoids the failures on "
    r"the way down to it. Choosing $\alpha$ sets $L = n^{(1-\alpha)/f}$, rounded up; once you "
    "set $L$ directly, α has no effect. Every $L$ gives exact answers.",
    proof_idea="A walk stops at a path that avoids all the failures and is best while avoiding only "
    "some of them. More failures cannot create a better path, so it is best for all of them.",
    cost=r"A tree has about $(2L)^f$ nodes, and there are $n^2$ trees: about $n^{3-\alpha}$ paths to "
    r"hit, not the $n^{2f+3}$ of all queries. The improved build (§6.3) saves a factor $L$, and "
    r"takes $\tilde O(mn^{2-\alpha})$ time.",
)
page.try_this(
    "One more failure adds a level to every tree. Watch the number of nodes.",
    "Set f = 3",
    f=3,
)
page.results("Every node of this tree")
page.onward("oracle")
