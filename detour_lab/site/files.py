"""The site's files, and writing them into a folder without harming what else is there."""

import base64
import hashlib
import json
import zlib
from collections.abc import Collection, Iterable
from pathlib import Path
from typing import NamedTuple

from detour_lab.player.pools import Json
from detour_lab.storyboard.actions import Refusal
from detour_lab.words import listing

MANIFEST = "detour-lab/manifest.json"


class File(NamedTuple):
    path: str
    content: bytes


def asset(name: str, text: str) -> File:
    """Named by its content, so that it is stored once and no cache can serve an old one."""
    content = text.encode(errors="replace")
    stem, _, ending = name.rpartition(".")
    return File(f"detour-lab/{stem}{_digest(content)[:12]}.{ending}", content)


def data_file(data: Json) -> File:
    """A script, since a page opened from disk can fetch nothing else; packed, to a seventh."""
    packed = base64.b64encode(zlib.compress(json.dumps(data, separators=(",", ":")).encode()))
    return asset("pages/.js", f'document.currentScript.dataset.packed="{packed.decode()}";\n')


def check_folder(folder: Path, paths: Iterable[str]) -> None:
    """Refuse if a file would be replaced that an earlier build did not write, or that was edited."""
    if folder.exists() and not folder.is_dir():
        raise Refusal(f"{folder} is a file. DIR must be a folder.")
    ours = _written_before(folder)
    if others := [path for path in paths if (folder / path).exists() and path not in ours]:
        raise Refusal(
            f"{folder} already holds {listing(others)}, which this command did not write or which "
            "was edited since. Nothing was changed. Move it away, or choose another folder."
        )


def write(folder: Path, files: Collection[File]) -> None:
    """Of the files that are there, only an earlier build's own are replaced or removed."""
    check_folder(folder, (file.path for file in files if not _holds(folder, file)))
    old = _written_before(folder)
    new = {file.path: _digest(file.content) for file in files}
    # Both are listed until the end, so that an interrupted build can be run again.
    _record(folder, [*old.items(), *new.items()])
    for file in files:
        (folder / file.path).parent.mkdir(parents=True, exist_ok=True)
        (folder / file.path).write_bytes(file.content)
    for path in old.keys() - new.keys():
        (folder / path).unlink()
    _record(folder, new.items())


def _holds(folder: Path, file: File) -> bool:
    there = folder / file.path
    return there.is_file() and there.read_bytes() == file.content


def _record(folder: Path, digests: Iterable[tuple[str, str]]) -> None:
    (folder / MANIFEST).parent.mkdir(parents=True, exist_ok=True)
    (folder / MANIFEST).write_text(json.dumps({"written": sorted(digests)}), "utf-8")


def _written_before(folder: Path) -> dict[str, str]:
    if not (folder / MANIFEST).exists():
        return {}
    try:
        listed = json.loads((folder / MANIFEST).read_bytes())["written"]
        found = [(path, digest, folder / path) for path, digest in listed]
    except (ValueError, TypeError, KeyError):
        raise Refusal(
            f"{folder / MANIFEST} is not a list of an earlier build's files. Choose another folder."
        ) from None
    return {
        path: digest
        for path, digest, file in found
        if file.resolve().is_relative_to(folder.resolve())
        and file.is_file()
        and _digest(file.read_bytes()) == digest
    }


def _digest(content: bytes) -> str:
    # Git may change line endings on the way to a checkout.
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()
