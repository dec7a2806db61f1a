"""`python start.py` opens Detour Lab, and `python start.py test` runs its tests.

Either first installs what it needs into .venv. Further arguments go to the app or to pytest.
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install(extras: str) -> None:
    """Skipped when nothing has changed, so that later starts need no network."""
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamp = ENVIRONMENT / "installed"
    if (
        PYTHON.exists()
        and stamp.exists()
        and stamp.read_text() in (wanted + extras, wanted + "[dev]")
    ):
        return
    print("Installing into .venv. This takes a minute or two, once.", flush=True)
    if not (PYTHON.exists() and stamp.exists()):
        create_environment()
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*pip, "--editable", f".{extras}"], cwd=ROOT):
        sys.exit(
            "pip could not install the packages; its own message is above. If that is about "
            "connecting, note that the first start needs a network."
        )
    stamp.write_text(wanted + extras)


def create_environment() -> None:
    try:
        # A copy of a relocatable Python, such as uv's, cannot find its own library.
        venv.create(ENVIRONMENT, clear=True, symlinks=os.name != "nt", with_pip=True)
    except (OSError, subprocess.CalledProcessError) as error:
        said = (getattr(error, "output", None) or b"").decode(errors="replace").strip()
        missing = "\nOn Debian and Ubuntu, install python3-venv." * ("ensurepip" in said)
        sys.exit(f"Could not create {ENVIRONMENT} with {sys.executable}: {said or error}{missing}")


def main(arguments: "list[str]") -> int:
    testing = arguments[:1] == ["test"]
    install("[dev]" if testing else "")
    module = (
        ["pytest", "-n", "2", "--dist", "worksteal", *arguments[1:]]
        if testing
        else ["detour_lab", *arguments]
    )
    command = [str(PYTHON), "-m", *module]
    if testing:
        os.chdir(ROOT)
    if os.name == "posix":  # become the process, so that stopping this one stops it
        os.execv(PYTHON, command)
    try:
        return subprocess.call(command)
    except KeyboardInterrupt:
        return 0


if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Detour Lab needs Python 3.11 or newer.")
    sys.exit(main(sys.argv[1:]))
