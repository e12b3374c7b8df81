"""Chooses a file's format by its suffix, and never writes over a translator's work."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from secrets import token_hex
from typing import NamedTuple

from pandalus.errors import InputError
from pandalus.translate.rows import Batch, Returned
from pandalus.translate.word_reader import read_word_rows
from pandalus.translate.word_writer import word_file
from pandalus.translate.xliff import read_xliff_rows, xliff_file


class _Format(NamedTuple):
    write: Callable[[Batch], bytes]
    read: Callable[[Path], Returned]


_XLIFF = _Format(xliff_file, read_xliff_rows)
_FORMATS = {".docx": _Format(word_file, read_word_rows), ".xlf": _XLIFF, ".xliff": _XLIFF}


def _format(path: Path) -> _Format:
    if path.suffix.lower() not in _FORMATS:
        raise InputError(f"{path}: name a Word file (.docx) or an XLIFF file (.xlf or .xliff).")
    return _FORMATS[path.suffix.lower()]


def read_rows(path: Path) -> Returned:
    returned = _format(path).read(path)
    if not any(row.address for row in returned.rows):
        raise InputError(
            f"{path}: this has no row from `pandalus translate export`. Give the file that was "
            "sent, as it came back. For a document with tracked changes, use `pandalus review`."
        )
    return returned


def refuse_to_replace(path: Path) -> None:
    """Only an export in which nobody has written may be replaced."""
    _format(path)
    if not path.exists():
        return
    with suppress(InputError):
        returned = read_rows(path)
        if not returned.remarks and all(r.is_untouched and not r.notes for r in returned.rows):
            return
    raise InputError(f"{path}: this is already there, and may hold work. Give another name.")


def write_rows(path: Path, batch: Batch) -> None:
    content = _format(path).write(batch)
    refuse_to_replace(path)
    passing = path.with_name(f".{token_hex(4)}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        passing.write_bytes(content)
        passing.replace(path)
    except (PermissionError, NotADirectoryError, FileExistsError) as error:
        remedy = "If it is open in Word, close it. Otherwise give another folder"
        raise InputError(f"{path}: {error.strerror}. {remedy}.") from None
    finally:
        with suppress(OSError):
            passing.unlink()
