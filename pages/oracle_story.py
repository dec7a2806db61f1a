from detour_lab.ui import controls
from detour_lab.ui.lesson_page import LessonPage

page = LessonPage("oracle-story")
controls.graph_and_ends(page)
controls.oracle_size(page)
page.play()
controls.failures(page, controls.oracle_run(page), page.open_walk)
page.onward("k-paths")
