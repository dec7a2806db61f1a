"""GeoJSON: lines are edges, joined where they share a point, and points name the junctions."""

import math
from collections import Counter
from itertools import pairwise
from typing import Any

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft
from detour_lab.graphs.reading.formats import headers
from detour_lab.graphs.reading.formats.unread import SECOND_FILE
from detour_lab.graphs.reading.numerals import to_number
from detour_lab.graphs.reading.weights import is_weight_name
from detour_lab.words import count

Point = tuple[float, float]
Record = dict[str, Any]
Shape = tuple[int, list[Point], Record]  # the feature's number, its points and its properties

_EARTH_RADIUS = 6_371_009  # metres


def recognises(document: Any) -> bool:
    return isinstance(document, dict) and document.get("type") in ("FeatureCollection", "Feature")


def parse(document: Record) -> Draft:
    lines, places, others = shapes_in(document)
    if not lines:
        raise GraphFileError(f"This GeoJSON has no lines to be edges. {SECOND_FILE * bool(places)}")
    draft = Draft("GeoJSON", unit="Feature", usually_directed=False)
    draft.geographic = all(abs(x) <= 360 and abs(y) <= 90 for _, ps, _ in lines for x, y in ps)
    if others:
        draft.notices.append(f"Left out {count(others, 'feature')}: neither lines nor points.")
    keys = list(lines[0][2])
    ends = headers.named_ends(keys)
    source, target = (keys[ends[0]], keys[ends[1]]) if ends else ("", "")
    if all(None not in (values.get(source), values.get(target)) for *_, values in lines):
        draft.usually_directed = None
        _join_by_name(draft, lines, source, target)
    else:
        _join_at_points(draft, lines, places)
    return draft


def shapes_in(document: Record) -> tuple[list[Shape], list[Shape], int]:
    """The lines, the points, and how many other features there are."""
    lines, places, others = [], [], 0
    features = document.get("features", [document])
    for number, feature in enumerate(features if isinstance(features, list) else [], 1):
        try:
            geometry, values = feature["geometry"] or {}, dict(feature.get("properties") or {})
            kind, coordinates = geometry.get("type"), geometry.get("coordinates", [])
            if kind == "Point":
                places.append((number, [_point(coordinates)], values))
            elif kind in ("LineString", "MultiLineString"):
                for part in [coordinates] if kind == "LineString" else coordinates:
                    lines.append((number, [_point(part[0]), *map(_point, part[1:])], values))
            else:
                others += 1
        except (TypeError, ValueError, LookupError, AttributeError, OverflowError):
            raise GraphFileError(f"Feature {number}: its geometry is damaged.") from None
    return lines, places, others


def _point(coordinates: Any) -> Point:
    x, y = float(coordinates[0]), float(coordinates[1])
    if not math.isfinite(x + y):
        raise ValueError
    return round(x, 7), round(y, 7)


def _join_by_name(draft: Draft, lines: list[Shape], source: str, target: str) -> None:
    for number, points, properties in lines:
        u, v = (str(properties[end]).removesuffix(".0") for end in (source, target))
        for vertex, (x, y) in ((u, points[0]), (v, points[-1])):
            draft.add_vertex(vertex, {"x": x, "y": y})
        values = {key: value for key, value in properties.items() if key not in (source, target)}
        draft.add_edge(u, v, _measured(draft, values, points, points), number)


def _join_at_points(draft: Draft, lines: list[Shape], places: list[Shape]) -> None:
    named = {points[0]: values for _, points, values in places}
    uses = Counter(point for _, points, _ in lines for point in points)
    ids: dict[Point, str] = {}
    for number, points, properties in lines:
        inner = (i for i, p in enumerate(points[1:-1], 1) if uses[p] > 1 or p in named)
        for start, stop in pairwise([0, *inner, len(points) - 1]):
            for point in (points[start], points[stop]):
                vertex = ids.setdefault(point, str(len(ids) + 1))
                draft.add_vertex(vertex, named.get(point, {}) | {"x": point[0], "y": point[1]})
            values = _measured(draft, properties, points[start : stop + 1], points)
            draft.add_edge(ids[points[start]], ids[points[stop]], values, number)
    draft.notices.append("Lines were joined where they share a point, not where they only cross.")


def _measured(draft: Draft, properties: Record, part: list[Point], whole: list[Point]) -> Record:
    """A part of a line has its share of the line's lengths, or else its length on the map."""
    length = _length(part, draft.geographic)
    given = {k: x for k in properties if is_weight_name(k) and (x := to_number(properties[k]))}
    if not given:
        return properties | {"length (m)" if draft.geographic else "length": round(length, 1)}
    if len(part) == len(whole):
        return properties
    share = length / (_length(whole, draft.geographic) or 1)
    return properties | {key: float(f"{value * share:.6g}") for key, value in given.items()}


def _length(points: list[Point], in_degrees: bool) -> float:
    return sum((_great_circle if in_degrees else math.dist)(a, b) for a, b in pairwise(points))


def _great_circle(a: Point, b: Point) -> float:
    x1, y1, x2, y2 = map(math.radians, (*a, *b))
    h = math.sin((y2 - y1) / 2) ** 2 + math.cos(y1) * math.cos(y2) * math.sin((x2 - x1) / 2) ** 2
    return 2 * _EARTH_RADIUS * math.asin(min(1, math.sqrt(h)))
