from detour_lab.ui import controls, detour_challenge
from detour_lab.ui.lesson_page import LessonPage

page = LessonPage("challenges")
if page.settings.challenge == "detour":
    controls.declared(page, page.entry.controls(page.settings))
    detour_challenge.show(page)
else:
    page.show()
