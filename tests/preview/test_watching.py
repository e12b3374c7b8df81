import os

import pytest

from pandalus.preview.watching import Watcher
from support import write


@pytest.fixture
def file(tmp_path):
    write(tmp_path / "text/a.md", "one")
    return tmp_path / "text/a.md"


def test_new_changed_and_deleted_files_are_each_told_once(tmp_path, file):
    watcher, new = Watcher([tmp_path, tmp_path / "absent"]), tmp_path / "text/2001/passages/b.md"
    assert not watcher.look()
    for change, path in (
        (lambda: write(new, "new"), new),
        (lambda: write(file, "longer"), file),
        (new.unlink, new),
    ):
        change()
        assert watcher.look().edited == {path}
        assert not watcher.look()


def test_a_file_that_is_replaced_is_seen_though_its_size_and_time_are_the_same(tmp_path, file):
    watcher, before = Watcher([tmp_path]), file.stat()
    write(draft := file.with_name("a.md.tmp"), "two")
    os.utime(draft, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert not watcher.look()
    draft.replace(file)
    assert watcher.look().edited == {file}


def test_a_second_save_is_seen_on_a_disk_whose_clock_is_coarse(tmp_path, file, monkeypatch):
    monkeypatch.setattr("pandalus.preview.watching._stamp", lambda found: (True, found.st_size))
    watcher = Watcher([tmp_path])
    write(file, "two")
    assert watcher.look().edited == {file}


def test_a_file_saved_as_it_was_is_only_touched(tmp_path, file):
    watcher = Watcher([tmp_path])
    os.utime(file, (0, 0))
    assert watcher.look() == (set(), {file})


def test_locks_backups_and_output_are_passed_over(tmp_path, file):
    watcher = Watcher([tmp_path], skipped=[tmp_path / "out"])
    for name in ("~$a.xlsx", ".~lock.a.csv#", "a.md~", ".ipynb_checkpoints/a.ipynb", "out/a.html"):
        write(tmp_path / name, "x")
    assert not watcher.look()


def test_a_file_elsewhere_and_the_names_in_a_folder_can_be_added(tmp_path, file):
    watcher, awaited = Watcher([]), tmp_path / "later.csv"
    assert watcher.add([file.parent, awaited])
    write(file, "its content is not watched")
    assert not watcher.look()
    write(awaited, "x")
    write(file.with_name("b.md"), "x")
    assert watcher.look().edited == {awaited, file.parent}
