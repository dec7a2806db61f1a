"""`detour-lab` with no command: the app."""

import argparse

from detour_lab.locations import ROOT
from detour_lab.storyboard.actions import Refusal


def run(options: argparse.Namespace) -> None:
    from streamlit.web import cli  # slow to import, and only this command needs it

    flags = [f"--server.address={options.host}", f"--server.headless={options.no_browser}"]
    if options.port is not None:
        if not 0 < options.port < 65536:
            raise Refusal(f"--port must be between 1 and 65535, not {options.port}.")
        flags.append(f"--server.port={options.port}")
    cli.main(["run", str(ROOT / "app.py"), *flags])
