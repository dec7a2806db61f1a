"""`detour-lab inspect`."""

import argparse

from detour_lab.cli.graph_file import add_file, read


def arguments(parser: argparse.ArgumentParser) -> None:
    add_file(parser)


def run(options: argparse.Namespace) -> None:
    reading = read(options)
    for title, fact in reading.summary():
        print(f"{title + ':':17}{fact}")
    for notice in reading.graph.graph["notices"]:
        print(f"note: {notice}")
