"""`detour-lab homework`."""

import argparse
import sys
from pathlib import Path

from detour_lab.cli.waiting import progress_line
from detour_lab.export.assignment import Assignment
from detour_lab.settings.choices import PHASES
from detour_lab.storyboard.actions import Refusal
from detour_lab.words import count, listing


def arguments(parser: argparse.ArgumentParser) -> None:
    usual = Assignment()
    parser.add_argument("-o", "--output", required=True, metavar="DIR", help="the folder to fill")
    for name, meaning in (
        ("copies", "how many students"),
        ("seed", "the same seed gives the same sheets"),
        ("level", "1 or 2"),
    ):
        value, text = getattr(usual, name), f"{meaning}; default: %(default)s"
        parser.add_argument(f"--{name}", type=int, default=value, metavar="N", help=text)
    parser.add_argument(
        "--exercises",
        nargs="+",
        choices=PHASES,
        default=PHASES,
        metavar="NAME",
        help=f"any of {', '.join(PHASES)}; default: all",
    )


def run(options: argparse.Namespace) -> None:
    asked = Assignment(options.copies, options.seed, options.level, tuple(options.exercises))
    # Matplotlib takes a while to import, and the other commands should not wait for it.
    from detour_lab.export.writers.homework import files

    folder, written = Path(options.output), set()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with progress_line():
            for name, content in files(asked):
                (folder / name).write_bytes(content)
                written.add(name)
    except OSError as error:
        raise Refusal(f"Cannot write {error.filename or folder}: {error.strerror}.") from None
    print(f"Wrote {count(asked.copies, 'sheet')} and keys.pdf to {folder}")
    if older := sorted({file.name for file in folder.glob("sheet-*.pdf")} - written):
        print(f"note: keys.pdf does not cover the older {listing(older, 3)}.", file=sys.stderr)
