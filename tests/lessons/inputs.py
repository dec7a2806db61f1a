"""Inputs that the tests of several lessons share."""

import networkx as nx

from detour_lab.graphs.source import Source
from detour_lab.settings.choices import Settings


def settings_of(graph):
    return Settings.opening(Source.of(nx.relabel_nodes(graph, str)))


def disconnected():
    return nx.relabel_nodes(nx.union(nx.cycle_graph(5), nx.empty_graph(range(5, 8))), str)
