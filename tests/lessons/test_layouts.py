import math

import pytest

from detour_lab.graphs.builtin.lookup import built_in
from detour_lab.graphs.builtin.networks import FEATURED
from detour_lab.graphs.builtin.samples import DEFAULT
from detour_lab.lessons.replacement.run import run_for
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.scene import HEIGHT, SOURCE, WIDTH


@pytest.mark.parametrize("key", [f"sample:{DEFAULT}", *(f"network:{key}" for key in FEATURED)])
def test_vertices_keep_apart_and_p_can_be_drawn_straight(key):
    run = run_for(Settings.opening(built_in(key)))
    for layout in run.scene.layouts.values():
        points = [point for v, point in layout.positions.items() if v != SOURCE]
        assert all(0 < x < WIDTH and 0 < y < HEIGHT for x, y in points)
        closest = min(math.dist(a, b) for i, a in enumerate(points) for b in points[:i])
        assert closest >= 2 * layout.radius
    xs, ys = zip(*([*run.scene.layouts.values()][-1].positions[v] for v in run.path))
    assert list(xs) == sorted(xs)
    assert len(set(ys)) == 1
