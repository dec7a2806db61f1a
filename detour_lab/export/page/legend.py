"""One entry for each role in a picture, and the note on a graph drawn only in part."""

from detour_lab.export.page import lettering, signs
from detour_lab.export.page.drawing import QUIET, Drawing, Item, Line, Text
from detour_lab.export.page.picture import Picture
from detour_lab.storyboard.roles import STYLES, Role

ROW = 21
_SIZE, _SWATCH, _GAP = 13, 34, 18


def draw_legend(drawing: Drawing, picture: Picture, top: float) -> float:
    """Draw it under the picture, as wide as that, and return where it ends."""
    box = picture.geometry.box
    lines = {*picture.edge_roles, *(link.role for link, _ in picture.links)}
    dots = set(picture.vertex_roles.values())
    x, y = box.left, top + ROW / 2
    for role, style in STYLES.items():
        if role == "plain" or role not in lines | dots:
            continue
        meaning = picture.frame.part.legend.get(role, style.meaning)
        meaning = lettering.shortened(meaning, box.width - _SWATCH - 7, _SIZE)
        swatch_width = _SWATCH if role in lines and not style.crossed else 16
        width = swatch_width + 7 + lettering.width(meaning, _SIZE)
        if x > box.left and x + width > box.right:
            x, y = box.left, y + ROW
        drawing.add(*_swatch(role, complex(x + swatch_width / 2, y), role in lines, role in dots))
        drawing.add(Text(meaning, complex(x + swatch_width + 7, y), _SIZE))
        x += width + _GAP
    note = lettering.wrapped(picture.geometry.scene.note, box.width, 11)
    return drawing.write(note, box.left, y + ROW / 2, 11, QUIET)


def _swatch(role: Role, centre: complex, on_lines: bool, on_vertices: bool) -> list[Item]:
    style = STYLES[role]
    if style.crossed:
        return [*signs.cross(centre, 5.5)]
    items: list[Item] = []
    if on_lines:
        reach = _SWATCH / 2 - 2
        items.append(Line((centre - reach, centre + reach), signs.line_pen(role, 0.8)))
    if on_vertices and (style.shape != "dot" or not on_lines):
        items.append(signs.vertex(role, centre, 6 * style.size, 1.6))
    return items
