"""Keeps each copy as it was handed out, which is how an edit is told from an old version."""

import io
import os
import sys
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path, PurePosixPath

from pandalus.errors import InputError
from pandalus.workspace import shown

ORIGINALS = ".pandalus/originals.zip"
FIRST_RELEASE = Path(__file__).with_name("first-release.zip")


def read_originals(root: Path) -> dict[str, bytes]:
    """Return a workspace's originals. One that has none was made by the first release."""
    path = root / ORIGINALS if (root / ORIGINALS).is_file() else FIRST_RELEASE
    try:
        return unpack(path)
    except (zipfile.BadZipFile, zlib.error, EOFError, ValueError) as error:
        raise InputError(
            f"{shown(path)} is damaged ({error}). Restore it, or delete it and run "
            "`pandalus upgrade`, which will then take any copy that it does not know as edited."
        ) from None


def write_originals(root: Path, originals: Mapping[str, bytes]) -> None:
    write_whole(root / ORIGINALS, pack(originals))


def note_python(root: Path) -> None:
    """Tell `_render.py` which Python has pandalus. That holds on this machine alone."""
    write_whole(root / ".pandalus/python.txt", sys.executable.encode(errors="replace"))
    write_whole(root / ".pandalus/.gitignore", b"python.txt\n")


def pack(files: Mapping[str, bytes]) -> bytes:
    """Return an archive that depends on nothing but the files' names and contents."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name in sorted(files):
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = 3, 0o644 << 16
            archive.writestr(entry, files[name], zipfile.ZIP_DEFLATED, compresslevel=9)
    return stream.getvalue()


def unpack(path: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(path) as archive:
        for name in archive.namelist():
            if name.startswith("/") or ".." in PurePosixPath(name).parts or ":" in name:
                raise ValueError(f"it names {name}, which is outside the workspace")
        return {name: archive.read(name) for name in archive.namelist()}


def write_whole(path: Path, content: bytes) -> None:
    """Replace a file in one step, so that an interruption leaves either version and never half."""
    if path.is_file() and path.read_bytes() == content:
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        partial.write_bytes(content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
