from detour_lab.ui import controls
from detour_lab.ui.lesson_page import LessonPage

page = LessonPage("replacement-story")
controls.graph_and_ends(page)
controls.threshold(page)
page.play(counts_edges=True)
page.onward("oracle-story")
