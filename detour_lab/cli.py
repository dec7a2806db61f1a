"""The `detour-lab` command."""

import argparse
import json
import math
import os
import sys
from collections.abc import Sequence
from pathlib import Path

import networkx as nx

from algos import replacement_paths
from detour_lab.export.formats import FORMATS
from detour_lab.export.request import Request
from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.files import Reading, ReadOptions, read_file
from detour_lab.graphs.source import Source
from detour_lab.lessons.catalogue import LESSONS
from detour_lab.locations import ROOT
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.actions import Refusal
from detour_lab.storyboard.staging import is_weighted
from detour_lab.words import count, listing, number

_ENDINGS = [name for name, kind in FORMATS.items() if kind.ending.endswith(f".{name}")]


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    try:
        options.run(options)
    except (GraphFileError, Refusal, nx.NetworkXException) as error:
        print(f"detour-lab: {error}", file=sys.stderr)
        return 1
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "detour-lab", description="With no command, start the app.", allow_abbrev=False
    )
    parser.add_argument("--port", type=int, help="default: 8501, or the next one free")
    parser.add_argument("--host", default="127.0.0.1", help="default: this machine only")
    parser.add_argument("--no-browser", action="store_true", help="do not open a browser")
    parser.set_defaults(run=_serve)
    commands = parser.add_subparsers(title="commands")

    def command(name: str, summary: str, ends: bool) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        sub.add_argument("file", metavar="FILE")
        if ends:
            sub.add_argument("s", metavar="S")
            sub.add_argument("t", metavar="T")
        direction = sub.add_mutually_exclusive_group()
        direction.add_argument("--directed", action="store_true", default=None)
        direction.add_argument("--undirected", action="store_false", dest="directed", default=None)
        for role in ("source", "target", "weight"):
            sub.add_argument(f"--{role}", metavar="COLUMN", help=f"the {role} column")
        if ends:
            sub.add_argument("--weighted", action="store_true", help="add weights, not edges")
        return sub

    command("inspect", "show how a graph file is read", False).set_defaults(run=_inspect)
    solve = command("solve", "print the replacement lengths from S to T", True)
    solve.add_argument("--json", action="store_true")
    solve.set_defaults(run=_solve)
    export = command("export", "write a lesson to a file", True)
    export.add_argument("-o", "--output", required=True, metavar="OUT", help=", ".join(_ENDINGS))
    export.add_argument(
        "--lesson", default="replacement-story", metavar="NAME", help=", ".join(LESSONS)
    )
    export.add_argument(
        "--step", type=int, metavar="N", help="for a figure, from 1; default: the last"
    )
    export.add_argument("--detail", action="store_true", help="include the inner-loop steps")
    export.add_argument(
        "--worksheet", action="store_true", help="a worksheet instead of PDF slides"
    )
    export.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="a setting, such as threshold=3",
    )
    export.set_defaults(run=_export)
    return parser


def _serve(options: argparse.Namespace) -> None:
    from streamlit.web import cli  # slow to import, and only this command needs it

    flags = [f"--server.address={options.host}", f"--server.headless={options.no_browser}"]
    if options.port is not None:
        if not 0 < options.port < 65536:
            raise Refusal(f"--port must be between 1 and 65535, not {options.port}.")
        flags.append(f"--server.port={options.port}")
    if options.host in ("0.0.0.0", "::"):
        # Otherwise Streamlit asks an outside service for this machine's public address.
        flags.append("--browser.serverAddress=localhost")
    cli.main(["run", str(ROOT / "app.py"), *flags])


def _read(options: argparse.Namespace) -> Reading:
    chosen = ReadOptions(options.directed, options.source, options.target, options.weight)
    return read_file(options.file, chosen)


def _read_with_ends(options: argparse.Namespace) -> nx.Graph:
    graph = _read(options).graph
    for notice in graph.graph["notices"]:
        print(f"note: {notice}", file=sys.stderr)
    for v in (options.s, options.t):
        if v not in graph:
            raise Refusal(f"There is no vertex {v!r}. The file has {listing(map(repr, graph))}.")
    return graph


def _inspect(options: argparse.Namespace) -> None:
    reading = _read(options)
    for title, fact in reading.summary():
        print(f"{title + ':':17}{fact}")
    for notice in reading.graph.graph["notices"]:
        print(f"note: {notice}")


def _solve(options: argparse.Namespace) -> None:
    graph = _read_with_ends(options)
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


def _export(options: argparse.Namespace) -> None:
    output, route = Path(options.output), options.lesson.strip("/") or "start"
    ending = output.suffix.lower().removeprefix(".")
    if ending not in _ENDINGS or (options.worksheet and ending != "pdf"):
        wanted = ["pdf"] if options.worksheet else _ENDINGS
        raise Refusal(f"OUT must end in {listing((f'.{e}' for e in wanted), 9, 'or')}.")
    if route not in LESSONS:
        raise Refusal(f"There is no lesson {route!r}. Choose {listing(LESSONS, 20, 'or')}.")
    if output.exists() and Path(options.file).exists() and output.samefile(options.file):
        raise Refusal("OUT is the graph file itself. Choose another name.")
    changes = {"s": options.s, "t": options.t, "weighted": options.weighted}
    for name, _, value in (assignment.partition("=") for assignment in options.set):
        try:
            changes[name] = json.loads(value)
        except ValueError:
            changes[name] = value
    settings = Settings.opening(Source.of(_read_with_ends(options))).changed(changes)
    lesson = LESSONS[route].build(settings)
    steps = len(lesson.steps(options.detail))
    step = steps if options.step is None else options.step
    if not 1 <= step <= steps:
        raise Refusal(f"--step must be between 1 and {steps} for this lesson.")
    request = Request(route, LESSONS[route].title, settings, lesson, step - 1, options.detail)
    content = FORMATS["worksheet" if options.worksheet else ending].write(request)
    try:
        output.write_bytes(content)
    except OSError as error:
        raise Refusal(f"Cannot write {output}: {error.strerror}.") from None
    print(f"Wrote {output}")
