"""`detour-lab solve`."""

import argparse
import json
import math
import sys

from algos import replacement_paths
from detour_lab.cli.graph_file import add_ends, add_file, read_with_ends
from detour_lab.storyboard.actions import Refusal
from detour_lab.storyboard.staging import is_weighted
from detour_lab.words import count, number


def arguments(parser: argparse.ArgumentParser) -> None:
    add_file(parser)
    add_ends(parser)
    parser.add_argument("--json", action="store_true")


def run(options: argparse.Namespace) -> None:
    graph = read_with_ends(options)
    if options.s == options.t:
        raise Refusal(f"S and T are both {options.s!r}. Choose two different vertices.")
    if is_weighted(graph) and not options.weighted:
        print("note: Lengths count edges. Add --weighted to use the weights.", file=sys.stderr)
    result = replacement_paths(
        graph, options.s, options.t, weight="weight" if options.weighted else None
    )
    if options.json:
        lengths = [None if length == math.inf else length for length in result.lengths]
        print(
            json.dumps(
                {
                    "version": 1,
                    "weighted": options.weighted,
                    "path": result.path,
                    "lengths": lengths,
                }
            )
        )
        return
    print(f"The shortest path has {count(len(result.lengths), 'edge')}.")
    rows = [("from", "to", "length without it")]
    rows += zip(
        result.path, result.path[1:], (number(x).replace("∞", "inf") for x in result.lengths)
    )
    width = max(len(name) for row in rows for name in row[:2])
    for u, v, length in rows:
        print(f"{u:{width}}  {v:{width}}  {length.replace('−', '-')}")
