from detour_lab.ui import controls
from detour_lab.ui.lesson_page import LessonPage

page = LessonPage("long-detours")
controls.graph_and_ends(page)
if not page.settings.weighted:
    controls.threshold(page)
controls.switch(page, "weighted", "Lengths", {False: "Count edges", True: "Use weights"})
if page.settings.weighted:
    page.play(
        question="With weights, what is each edge of P worth, and which would be missed most?"
    )
    page.explain(
        vickrey_payments="An owner on P is paid their price plus what the edge saves. Their own "
        "price cancels out of that sum, so asking more cannot raise it, and can only lose the sale.",
        most_vital_edge="It is the edge with the longest replacement path: the one to protect first.",
        cost="One Dijkstra for each edge of $P$. For directed graphs with arbitrary weights nothing "
        "much faster is known. The sample “Priced roads” is made for this page.",
    )
else:
    page.play(counts_edges=True)
    page.explain(
        invariant=r"At edge $v_i \to v_{i+1}$, $Q_{in}$ holds $v_0 \dots v_i$ and $Q_{out}$ holds "
        r"$v_{i+1} \dots v_k$. Their two smallest keys add up to the best route through $r$ that "
        "avoids the edge.",
        proof_idea=r"Every candidate is a real route, so none is too short. If the best detour is "
        r"short, $RD$ has it. If it is long, an equally good one begins with a path of $D_n$, and so "
        "passes a pivot.",
        cost=r"Two searches and one sweep for each of $\tilde O(n/L)$ pivots. With the $2L$ phases "
        r"that is $\tilde O(mL + mn/L)$, which is least at $L = \sqrt n$.",
    )
    page.try_this(
        "L only moves work between the two halves. The winners change; the lengths never do.",
        "Set L = 1",
        threshold=1,
    )
page.results("The whole table")
page.onward("ft-trees")
