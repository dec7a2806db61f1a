"""`detour-lab site`."""

import argparse
import sys
from pathlib import Path
from urllib.parse import urlsplit

from detour_lab import progress
from detour_lab.cli.graph_file import add_file, read
from detour_lab.graphs.source import Source
from detour_lab.site import course, files
from detour_lab.storyboard.actions import Refusal


def arguments(parser: argparse.ArgumentParser) -> None:
    add_file(parser, optional=True)
    parser.add_argument("-o", "--output", required=True, metavar="DIR", type=Path)
    parser.add_argument(
        "--app",
        default=course.LOCAL_APP,
        metavar="URL",
        help="where changes that need Python open; default: %(default)s",
    )
    parser.add_argument(
        "--variants",
        type=int,
        metavar="N",
        help=f"changes of input to build ahead; default: {course.VARIANTS}, fewer on a large graph",
    )
    parser.add_argument(
        "--megabytes",
        type=int,
        default=course.MEGABYTES,
        metavar="N",
        help="stop building ahead at this size; default: %(default)s",
    )


def run(options: argparse.Namespace) -> None:
    folder = options.output
    if not _is_address(options.app):
        raise Refusal(f"--app must be an address such as {course.LOCAL_APP}, with no ? or #.")
    if (options.variants or 0) < 0 or options.megabytes < 1:
        raise Refusal("--variants must be 0 or more, and --megabytes 1 or more.")
    if options.nodes and not options.file:
        raise Refusal("--nodes describes the vertices of FILE. Give the graph file too.")
    own = Source.of(read(options).graph) if options.file else None
    for notice in own.graph.graph["notices"] if own else ():
        print(f"note: {notice}", file=sys.stderr)
    try:
        files.check_folder(folder, map(course.page_name, course.ROUTES))
        folder.mkdir(parents=True, exist_ok=True)
        with progress.watched_by(_Meter()):
            built = course.build(course.Plan(own, options.app, options.variants, options.megabytes))
        files.write(folder, built)
    except OSError as error:
        raise Refusal(f"Cannot write {error.filename or folder}: {error.strerror}.") from None
    megabytes = sum(len(file.content) for file in built) / 1e6
    print(f"Wrote {len(built):,} files, {megabytes:.1f} MB. Open {folder / 'index.html'}")
    if megabytes > options.megabytes:
        print(f"note: the essential pages alone exceed {options.megabytes} MB.", file=sys.stderr)


def _is_address(text: str) -> bool:
    try:
        parts = urlsplit(text)
    except ValueError:
        return False
    return parts.scheme in ("http", "https") and bool(parts.netloc) and not set(text) & set("?#")


class _Meter:
    """A line for each tenth of the work, which reads as well in a log as on a terminal."""

    def __init__(self) -> None:
        self.said = (-1, "")

    def __call__(self, doing: str, fraction: float) -> None:
        now = int(10 * fraction), doing.partition(":")[0]
        if now[0] > self.said[0] or now[1] != self.said[1]:
            self.said = now
            print(f"{fraction:4.0%} {doing}", file=sys.stderr, flush=True)
