"""One frame's graph: each thing's role, and the edges, links and vertices that follow from it."""

from detour_lab.export.page import signs
from detour_lab.export.page.drawing import Item, Line, Pen, Polygon
from detour_lab.export.page.geometry import Curve, Geometry
from detour_lab.storyboard.frames import Frame
from detour_lab.storyboard.marks import Link
from detour_lab.storyboard.roles import STYLES, Role
from detour_lab.storyboard.scene import SOURCE

BACKGROUND: tuple[Role, ...] = ("faded", "plain")
_FEW_VERTICES = 120  # among more, a link cannot avoid them all
_LOWEST: tuple[Role, ...] = (*BACKGROUND, "link")
_LAYERS: tuple[Role, ...] = (*_LOWEST, *(role for role in STYLES if role not in _LOWEST))


class Picture:
    def __init__(self, geometry: Geometry, frame: Frame) -> None:
        self.geometry, self.frame = geometry, frame
        scene, numbers = geometry.scene, geometry.edge_numbers
        roles: dict[str, Role] = dict.fromkeys(scene.vertices, "plain")
        self.edge_roles: list[Role] = ["plain"] * len(scene.edges)
        for mark in frame.marks:
            roles.update((v, mark.role) for v in mark.vertices if v in roles)
            for edge in mark.edges:
                if edge in numbers:
                    self.edge_roles[numbers[edge]] = mark.role
        self.vertex_roles = {v: r for v, r in roles.items() if (v, r) != (SOURCE, "plain")}
        self.links = [
            (link, self._curve_of(link))
            for link in frame.links
            if link.u in self.vertex_roles and link.v in self.vertex_roles
        ]

    def radius(self, v: str) -> float:
        """What a step points at stays visible however small the other vertices are."""
        style = STYLES[self.vertex_roles[v]]
        least = 12 if v == SOURCE else 4.5 if style.shape != "dot" or style.crossed else 0
        radius = self.geometry.radius
        radius = max(radius * self.geometry.scene.size_of(v), min(radius, 4))
        return max(radius, least) * style.size

    def shapes(self) -> list[Item]:
        """From the bottom up, so that nothing unmarked covers anything marked."""
        items: list[Item] = []
        for role in sorted(
            set(self.edge_roles) | {k.role for k, _ in self.links}, key=_LAYERS.index
        ):
            items += self._lines(role)
        geometry = self.geometry
        for v, role in sorted(self.vertex_roles.items(), key=lambda item: _LAYERS.index(item[1])):
            border = (1.3 if role in BACKGROUND else 2.2) * geometry.thinning
            items.append(signs.vertex(role, geometry.centres[v], self.radius(v), border))
        return items

    def _is_one_way(self, link: Link) -> bool:
        return link.arrow

    def _curve_of(self, link: Link) -> Curve:
        """Of a few bows, the first that passes through the fewest other vertices."""
        centres, box = self.geometry.centres, self.geometry.box
        start, end = centres[link.u], centres[link.v]
        bow = min(0.2, 70 / (abs(end - start) or 1))
        # Without a direction, both spellings of a link must give the same curve.
        bow *= 1 if self._is_one_way(link) or start.real <= end.real else -1
        others = [centres[v] for v in self.vertex_roles if v not in (link.u, link.v)]
        clearance = 1.9 * self.geometry.radius

        def faults(curve: Curve) -> int:
            points = [curve.at(i / 24) for i in range(25)]
            outside = not box.top < points[12].imag < box.bottom
            return 9 * outside + sum(min(abs(p - at) for p in points) < clearance for at in others)

        curves = [
            Curve(start, end, bow * times) for times in (1, -1, 1.6, -1.6, 0.5, -0.5, 2.2, -2.2)
        ]
        return min(curves, key=faults) if len(others) <= _FEW_VERTICES else curves[0]

    def _lines(self, role: Role) -> list[Item]:
        geometry, scene = self.geometry, self.geometry.scene
        arcs = [
            (curve, v if scene.directed else None)
            for (_, v), curve, its_role in zip(scene.edges, geometry.curves, self.edge_roles)
            if its_role == role
        ]
        arcs += [(c, k.v if self._is_one_way(k) else None) for k, c in self.links if k.role == role]
        pen = signs.line_pen(role, geometry.thinning)
        solid, head_length = Pen(fill=pen.stroke), 8 * geometry.thinning**2 + 1.2 * pen.width
        lines: list[Item] = []
        heads: list[Item] = []
        for curve, target in arcs:
            gap = 0 if target is None else self._reach(target, curve)
            if target is None or curve.length <= gap + head_length:
                lines.append(Line(curve.points(), pen))
                continue
            tip = curve.at(curve.short_of_end(gap))
            base = curve.at(until := curve.short_of_end(gap + head_length))
            wing = 1j * (tip - base) * (0.3 + 0.45 * pen.width / head_length)
            lines.append(Line(curve.points(until), pen))
            heads.append(Polygon((tip, base + wing, base - wing), solid))
        return lines + heads

    def _reach(self, v: str, curve: Curve) -> float:
        """From v's centre to where the curve meets its border."""
        reach = self.radius(v)
        if STYLES[self.vertex_roles[v]].shape == "square" and (way := curve.end - curve.at(0.9)):
            reach *= abs(way) / max(abs(way.real), abs(way.imag))
        return reach + self.geometry.thinning
