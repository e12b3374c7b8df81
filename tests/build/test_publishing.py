"""Publishing is all or nothing, and nothing that somebody made is lost."""

import errno
import os
import stat
import sys
from contextlib import suppress
from itertools import count
from pathlib import Path

import pytest

from pandalus.build import ledger, moving, swap
from pandalus.build.cache import Shelf
from pandalus.build.publish import publishing
from pandalus.errors import BuildError
from support import write

NEW = {"a.docx": "new", "quarto/b.qmd": "new", "notebooks/c.html": "new", "same": "old"}


@pytest.fixture(autouse=True)
def no_waiting(monkeypatch):
    monkeypatch.setattr(moving, "PAUSES_S", (0,))


def publish(folder, files, withdrawn=()):
    with publishing(folder) as edition:
        for name, text in files.items():
            write(edition.new / name, text)
        edition.withdrawn.update(withdrawn)
    return " ".join(edition.warnings)


def contents(folder):
    names = (n for n in ledger.files_in(folder, "**/*") if not n.startswith((".lock", swap.PREFIX)))
    return {name: (folder / name).read_text(encoding="utf-8") for name in names}


def used(folder):
    """Give a folder a file for every fate."""
    publish(folder, {"d.pdf": "older"})
    publish(folder, {}, ["d.pdf"])
    publish(folder, dict.fromkeys(["a.docx", "quarto/b.qmd", "same", "d.pdf"], "old"))
    write(folder / "a.docx", "reviewed")
    write(folder / "quarto/mine.txt", "mine")
    return contents(folder)


def failing(patch, error, first, last):
    """Fail the renames numbered from `first` to `last`."""
    rename, calls = Path.rename, count()

    def renaming(source, target):
        if first <= next(calls) <= last:
            raise error
        return rename(source, target)

    patch.setattr(Path, "rename", renaming)


@pytest.mark.parametrize(
    ("error", "tries", "raised"),
    [
        (PermissionError(errno.EACCES, "Denied"), 2, BuildError),
        (OSError(errno.ENOSPC, "Full"), 1, OSError),
        (KeyboardInterrupt(), 1, KeyboardInterrupt),
    ],
)
def test_a_failure_at_each_step_changes_nothing(tmp_path, error, tries, raised):
    before = used(tmp_path)
    for step in count():
        with pytest.MonkeyPatch.context() as patch, suppress(raised):
            failing(patch, error, step, step + tries - 1)
            publish(tmp_path, NEW, ["d.pdf"])
            break
        assert contents(tmp_path) == before
        assert not list(tmp_path.glob(f"{swap.PREFIX}*"))
    assert step == 10
    assert contents(tmp_path).items() >= NEW.items()


def test_a_kill_at_each_step_mixes_nothing_and_is_undone_even_after_a_move(tmp_path):
    """From the kill on no rename works, so that nothing is rolled back either."""
    for step in range(10):
        before = used(folder := tmp_path / f"killed-{step}")
        with pytest.MonkeyPatch.context() as patch, pytest.raises(SystemExit):
            failing(patch, SystemExit(), step, sys.maxsize)
            publish(folder, NEW, ["d.pdf"])
        left = {contents(folder).get(name) for name in ("a.docx", "quarto/b.qmd", "d.pdf")}
        assert "new" not in left or left <= {"new", None}
        swap.recover(folder := folder.rename(tmp_path / f"moved-{step}"))
        assert contents(folder) == before


def test_a_rollback_that_is_refused_says_so_and_keeps_what_is_edited_meanwhile(tmp_path):
    used(tmp_path)
    with pytest.MonkeyPatch.context() as patch:
        failing(patch, PermissionError(errno.EACCES, "Denied"), 8, sys.maxsize)
        with pytest.raises(BuildError, match="could not all be put back"):
            publish(tmp_path, NEW, ["d.pdf"])
    write(tmp_path / "a.docx", "reviewed again")
    publish(tmp_path, NEW)
    assert {"reviewed", "reviewed again"} <= set(contents(tmp_path).values())


@pytest.mark.parametrize("error", [PermissionError(errno.EACCES, ""), OSError(errno.EXDEV, "")])
def test_a_passing_refusal_or_another_drive_stops_nothing(tmp_path, monkeypatch, error):
    used(tmp_path)
    failing(monkeypatch, error, 1, 1)
    publish(tmp_path, NEW)
    assert {"new", "reviewed"} <= set(contents(tmp_path).values())


def test_every_edit_is_kept_and_stale_copies_do_not_pile_up(tmp_path):
    for n in range(4):
        assert not publish(tmp_path, {"a.docx": f"a{n}", "b.pdf": f"b{n}", "quarto/c": "c"})
        write(tmp_path / "a.docx", f"edit {n}")
        said = publish(tmp_path, {}, ["a.docx", "b.pdf"])
        [kept] = [name for name, text in contents(tmp_path).items() if text == f"edit {n}"]
        assert f"kept in {(tmp_path / kept).parent}." in said
        assert "b.pdf: out of date" in said
        if n == 1:
            write(tmp_path / "set-aside/stale/b.pdf", "edited copy")
    texts = {text for name, text in contents(tmp_path).items() if name != ledger.FILE}
    assert texts == {"edit 0", "edit 1", "edit 2", "edit 3", "edited copy", "b3", "c"}


@pytest.mark.parametrize("damage", ["", "[]", '{"check": 1, "ledger": {"files": 2}}', "\0", None])
def test_without_a_sound_ledger_whatever_differs_is_kept(tmp_path, damage):
    publish(tmp_path, {"a.docx": "old", "same": "old"})
    (tmp_path / ledger.FILE).unlink() if damage is None else write(tmp_path / ledger.FILE, damage)
    assert publish(tmp_path, NEW).startswith("a.docx: not on record")
    assert [path.name for path in tmp_path.glob("set-aside/*/*")] == ["a.docx"]
    assert not publish(tmp_path, NEW | {"a.docx": "newer"})


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX permissions")
def test_working_folders_have_the_permissions_of_any_other(tmp_path):
    before = os.umask(0o002)
    try:
        with publishing(tmp_path) as edition:
            folders = [edition.new.parent, Shelf(tmp_path / "shelf", None, {}).begin()]
            assert {stat.S_IMODE(folder.stat().st_mode) & 0o777 for folder in folders} == {0o775}
    finally:
        os.umask(before)
