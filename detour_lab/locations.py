"""Where the app's files are, in a checkout and in an installed wheel."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
ROOT = PACKAGE / "_app" if (PACKAGE / "_app").is_dir() else PACKAGE.parent
SHELL = PACKAGE / "ui" / "shell.py"
PAGES = ROOT / "pages"
SAMPLES = ROOT / "sample_graphs"
WEB = PACKAGE / "player" / "web"
