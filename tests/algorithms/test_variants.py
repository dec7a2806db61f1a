"""Each broken rule gives a wrong answer on some small graph, and shows the route at fault."""

import math

import networkx as nx
from hypothesis import given, settings

from algos.oracle.build import build
from algos.oracle.query import query
from algos.replacement.solve import pose, solve
from algos.variants import build_with, solve_with
from algos.weighted import Weighted
from tests.algorithms import brute


def problem_on(k, threshold, *chains):
    graph = nx.path_graph(k + 1, nx.DiGraph)
    for chain in chains:
        nx.add_path(graph, chain)
    return pose(graph, 0, k, threshold, path=range(k + 1))


@settings(max_examples=25)
@given(brute.graphs_with_detours(14))
def test_with_no_rule_broken_they_are_the_algorithms(instance):
    problem, graph = pose(*instance, 2), Weighted(instance[0], None)
    real, same = solve(problem), solve_with(problem)
    assert (same.table, same.pivots, same.lengths) == (real.table, real.pivots, real.lengths)
    real, same = build(graph, 1, 4, "basic"), build_with(graph, 1, 4)
    assert (same.pivots, same.size()) == (real.pivots, real.size())


def test_sources_l_apart_credit_a_detour_to_the_next_source():
    problem = problem_on(3, 2, [0, 4, 5, 6, 3])
    broken = solve_with(problem, spacing=2)
    assert (solve(problem).table, broken.table) == ({}, {(0, 2): 2, (2, 1): 2})
    assert broken.short_detour(0, 2) == [2]  # no detour at all, only a head start
    assert broken.short_detour(2, 3) == [0, 4, 5, 6, 3]


def test_without_head_starts_a_later_source_reaches_back():
    problem = problem_on(5, 2, [4, 1])
    broken = solve_with(problem, stagger=0)
    assert (solve(problem).lengths[0], broken.lengths[0]) == (math.inf, 5)
    assert broken.short_detour(0, 1) == [4, 1]


def test_without_deletions_a_later_departure_hides_a_detour():
    problem = problem_on(2, 2, [0, 3, 4, 2], [1, 4])
    assert solve(problem).replacement(0) == [0, 3, 4, 2]
    assert solve_with(problem, deletions=False).lengths[0] == math.inf


def test_without_its_pivot_a_long_detour_is_missed():
    problem = problem_on(1, 2, [0, 2, 3, 1])
    assert [solve_with(problem, pivots=given).lengths for given in ([3], [])] == [[3], [math.inf]]


def test_pivots_that_hit_only_whole_paths_lie_too_far_apart():
    graph = Weighted(nx.path_graph(14), None)
    broken = build_with(graph, 1, 4, stretch=4)
    assert (broken.pivots, query(broken, 0, 13, ()).path) == ([4, 9], None)


def test_trees_for_edges_only_route_through_a_failed_vertex():
    graph = Weighted(nx.cycle_graph(5), None)
    assert query(build_with(graph, 1, 4), 0, 2, (1,)).path == [0, 4, 3, 2]
    assert query(build_with(graph, 1, 4, edges_only=True), 0, 2, (1,)).path == [0, 1, 2]
