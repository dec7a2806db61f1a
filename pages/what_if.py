from dataclasses import replace

from detour_lab.ui.lesson_page import LessonPage

page = LessonPage("what-if")
# The pickers would name a graph that is not the one on screen.
page.entry = replace(page.entry, uses_graph=page.settings.own_graph)
page.show()
