from detour_lab.ui.exports import homework_form
from detour_lab.ui.lesson_page import LessonPage

page = LessonPage("practice")
page.show()
homework_form(page.bar)
