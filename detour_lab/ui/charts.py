"""Line charts. Each series has its own dash and point shape as well as its colour."""

from typing import Any

import altair as alt

from detour_lab.storyboard import roles
from detour_lab.studies.study import Plot

_COLOURS = [
    roles.BLUE,
    roles.VERMILLION,
    roles.GREEN,
    roles.ORANGE,
    roles.PURPLE,
    roles.SKY,
    "#8A939E",
]
_SHAPES = ["circle", "square", "triangle-up", "diamond", "cross", "triangle-down", "triangle-right"]
_DASHES = [[1, 0], [1, 0], [6, 4], [2, 3], [10, 3, 2, 3], [4, 4], [1, 5]]
_LETTERS_IN_A_ROW = 40


def lines(plot: Plot) -> Any:
    names = list(plot.series)
    values = [
        {"x": x, "y": y, "series": name} for name in names for x, y in plot.series[name] if y > 0
    ]

    def by_series(cues: list[Any]) -> alt.Scale:
        return alt.Scale(domain=names, range=cues[: len(names)])

    legend = alt.Legend(
        title=None,
        labelLimit=320,
        orient="bottom",  # beside the chart it would leave a phone no room for it
        direction="vertical" if sum(map(len, names)) > _LETTERS_IN_A_ROW else "horizontal",
        symbolSize=140,
        symbolStrokeWidth=0,
    )
    x_axis = alt.Axis(
        values=sorted({x for points in plot.series.values() for x, _ in points}),
        format=",d",
        labelOverlap="greedy",
        labelSeparation=6,
    )
    x_scale = (
        alt.Scale(type="log", nice=False, padding=14)
        if plot.log_x
        else alt.Scale(zero=False, padding=14)
    )
    base = alt.Chart(alt.Data(values=values), height=430, title=plot.title).encode(
        alt.X("x:Q", title=plot.x, scale=x_scale, axis=x_axis),
        alt.Y(
            "y:Q",
            title=plot.y,
            scale=alt.Scale(type="log" if plot.log_y else "linear"),
            axis=alt.Axis(format=plot.format, tickCount=5),
        ),
        alt.Color("series:N", scale=by_series(_COLOURS), legend=legend),
        tooltip=["series:N", "x:Q", alt.Tooltip("y:Q", format=",.3~r")],
    )
    dashes = alt.StrokeDash("series:N", scale=by_series(_DASHES), legend=None)
    shapes = alt.Shape("series:N", scale=by_series(_SHAPES), legend=legend)
    return base.mark_line().encode(dashes) + base.mark_point(
        filled=True, size=70, opacity=1
    ).encode(shapes)


def numbers(plot: Plot) -> list[dict[str, float]]:
    rows: dict[float, dict[str, float]] = {}
    for name, points in plot.series.items():
        for x, y in points:
            rows.setdefault(x, {plot.x: x})[name] = round(float(y), 2 if y < 10 else 0)
    return list(rows.values())
