from detour_lab.ui.exports import homework_form
from detour_lab.ui.lesson_page import LessonPage

page = LessonPage("practice")
page.play()
homework_form()
page.explain()
