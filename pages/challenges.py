from detour_lab.ui import controls, detour_challenge, routes
from detour_lab.ui.lesson_page import LessonPage

page = LessonPage("challenges")
settings = page.settings
controls.switch(
    page,
    "challenge",
    "Challenge",
    {"pivots": "Match greedy", "detour": "Force a long detour", "failures": "Do your worst"},
    apply=lambda chosen: page.change(challenge=chosen, attempt=()),
)
if settings.challenge == "detour":
    detour_challenge.show(page)
else:
    failing = settings.challenge == "failures"
    controls.graph_and_ends(page)
    (controls.most_failures if failing else controls.threshold)(page)
    page.play(counts_edges=not failing)
    with page.bar.popover("Picks"):
        controls.pick_list(page, "attempt", "Your picks", settings.attempt, failing, None)
routes.link("paper-notes", "Next: Notes on the paper")
