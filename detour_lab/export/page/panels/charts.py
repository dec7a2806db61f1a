"""A chart panel, with its slider and its cursor where the lesson first puts them."""

from dataclasses import replace
from itertools import groupby

from detour_lab.export.page import lettering, signs
from detour_lab.export.page.drawing import (
    HALO,
    INK,
    LEADING,
    QUIET,
    Box,
    Circle,
    Drawing,
    Line,
    Pen,
    Polyline,
    Rectangle,
    Text,
)
from detour_lab.export.page.panels.scales import Scale, short_number, spread
from detour_lab.storyboard.panels import Chart
from detour_lab.storyboard.roles import STYLES, Role

_SIZE = 12.5
_LINE = LEADING * _SIZE
_SAMPLE = 32  # of its line, before a curve's name


class ChartView:
    def __init__(self, chart: Chart, width: float) -> None:
        self.chart, self.plot = chart, chart.plots[chart.start]
        self.height = max(260, 0.6 * width)
        ys = [y for curve in self.plot.curves for y in curve.ys]
        self.across = Scale(self.plot.xs, chart.log_x)
        self.up = Scale(ys if chart.log_y else [0, *ys], chart.log_y, 0.06)
        self.area = Box(0, 0, 0, 0)  # between the axes

    def draw(self, drawing: Drawing, box: Box) -> str:
        chart, plot = self.chart, self.plot
        readout = ". ".join(filter(None, (plot.label, plot.readouts[plot.start])))
        lines = lettering.wrapped(readout, box.width, _SIZE, most=4)
        foot = box.bottom - _LINE * len(lines)
        drawing.write(lines, box.left, foot, _SIZE)
        name = lettering.shortened(_axis_name(chart.y_label, chart.log_y), box.width, _SIZE)
        top = drawing.write([name], box.left, self._draw_key(drawing, box), _SIZE, QUIET)
        top += _LINE if plot.landmarks else 8
        height = max(_LINE, foot - 2.5 * _LINE - top)
        ticks = self.up.ticks(int(height / (2.4 * _SIZE)))
        numbers = {tick: short_number(tick, ticks[-1]) for tick in ticks}
        left = box.left + 8 + max((lettering.width(n, _SIZE) for n in numbers.values()), default=0)
        self.area = Box(left, top, box.right - left - 26, height)
        for tick, number in numbers.items():
            drawing.rule(left, self.area.right, self._y(tick))
            drawing.add(Text(number, complex(left - 6, self._y(tick)), _SIZE, "right", QUIET))
        self._draw_x_axis(drawing)
        self._draw_landmarks(drawing, box)
        self._draw_curves(drawing)
        self._draw_cursor(drawing)
        return ""

    def _x(self, value: float) -> float:
        return self.area.left + self.across.share(value) * self.area.width

    def _y(self, value: float) -> float:
        return self.area.bottom - self.up.share(value) * self.area.height

    def _upright(self, x: float, pen: Pen) -> Line:
        return Line((complex(x, self.area.top), complex(x, self.area.bottom)), pen)

    def _draw_key(self, drawing: Drawing, box: Box) -> float:
        x, bottom = box.right, box.top
        for curve in self.plot.curves:
            name = lettering.shortened(curve.label, box.width - _SAMPLE - 6, _SIZE)
            width = _SAMPLE + 6 + lettering.width(name, _SIZE)
            if x + width > box.right:
                x, bottom = box.left, bottom + _LINE
            at = complex(x, bottom - _LINE / 2)
            drawing.add(
                *_curve((at, at + _SAMPLE), curve.role), Text(name, at + _SAMPLE + 6, _SIZE)
            )
            x += width + 16
        return bottom + 2

    def _draw_x_axis(self, drawing: Drawing) -> None:
        area, y = self.area, self.area.bottom + 0.75 * _LINE
        drawing.add(self._upright(area.left, Pen(QUIET)))
        drawing.rule(area.left, area.right, area.bottom, QUIET)
        chosen = self.plot.xs[self.plot.start]
        written = [
            Text(short_number(chosen), complex(self._x(chosen), y), _SIZE, "centre", INK, True)
        ]
        ticks = self.across.ticks(int(area.width / (4.6 * _SIZE)))
        for tick in ticks:
            foot = complex(self._x(tick), area.bottom)
            drawing.add(Line((foot, foot + 4j), Pen(QUIET)))
            text = Text(
                short_number(tick, ticks[-1]), complex(foot.real, y), _SIZE, "centre", QUIET
            )
            if not any(text.box.inset(-4, 0).overlaps(other.box) for other in written):
                written.append(text)
        name = _axis_name(self.chart.x_label, self.chart.log_x)
        name = lettering.shortened(name, area.width, _SIZE)
        at = complex(area.centre.real, y + _LINE)
        drawing.add(*written, Text(name, at, _SIZE, "centre", QUIET))

    def _draw_landmarks(self, drawing: Drawing, box: Box) -> None:
        marks = [(self._x(x), name) for x, name in self.plot.landmarks if self.across.spans(x)]
        width = 8 + max((lettering.width(name, _SIZE) for _, name in marks), default=0)
        limits = self.area.left + width / 2 - 4, box.right - width / 2
        for (x, name), centre in zip(marks, spread([x for x, _ in marks], width, *limits)):
            drawing.add(self._upright(x, Pen(QUIET, dashes=(3, 4))))
            drawing.add(Text(name, complex(centre, self.area.top - _LINE / 2), _SIZE, "centre"))

    def _draw_curves(self, drawing: Drawing) -> None:
        for curve in self.plot.curves:
            pairs = zip(self.plot.xs, curve.ys)
            for drawn, run in groupby(pairs, lambda p: self.across.has(p[0]) and self.up.has(p[1])):
                if drawn:
                    points = tuple(complex(self._x(x), self._y(y)) for x, y in run)
                    drawing.add(*_curve(points, curve.role))

    def _draw_cursor(self, drawing: Drawing) -> None:
        index, area = self.plot.start, self.area
        x = self._x(self.plot.xs[index])
        met = [(c.role, c.ys[index]) for c in self.plot.curves if self.up.has(c.ys[index])]
        wanted = [self._y(value) - 0.9 * _SIZE for _, value in met]
        heights = spread(wanted, 1.25 * _SIZE, area.top + _SIZE / 2, area.bottom - _SIZE)
        drawing.add(self._upright(x, Pen(INK, 1.3)))
        for role, value in met:
            drawing.add(Circle(complex(x, self._y(value)), 4.5, Pen(fill=STYLES[role].colour)))
        for (_, value), y in zip(met, heights):
            text = Text(short_number(value), complex(x + 7, y), _SIZE, bold=True)
            if x > area.right - 5 * _SIZE:
                text = replace(text, at=text.at - 14, align="right")
            drawing.add(Rectangle(text.box, HALO, 3), text)


def _axis_name(label: str, log: bool) -> str:
    return f"{label} (log scale)" if log else label


def _curve(points: tuple[complex, ...], role: Role) -> list[Polyline]:
    line = Polyline(points, replace(signs.line_pen(role), width=max(2, 0.7 * STYLES[role].width)))
    return [line, *signs.cores(role, [line])]
