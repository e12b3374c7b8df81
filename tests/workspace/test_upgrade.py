import json
import shutil
from pathlib import Path

import pytest

from pandalus import InputError
from pandalus.copies.behind import behind_notice
from pandalus.copies.differences import differences
from pandalus.copies.upgrade import upgrade
from pandalus.starter import make_workspace
from support import ROOT, edit, pandalus, write, write_notebook

ONE, WORDS = "notebooks/one.ipynb", "notebooks/text/one.md"
UP_TO_DATE = ["The workspace is up to date."]


def read(path):
    return path.read_text(encoding="utf-8-sig")


def snapshot(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


@pytest.fixture
def both_changed(installed, work):
    edit(work / ONE, "b = 2", "b = 20")
    edit(installed / ONE, "c = 3", "c = 30")
    write(installed / WORDS, "New words.\n")


def test_unedited_copies_follow_the_release(installed, work, monkeypatch):
    edit(installed / ONE, "c = 3", "c = 30")
    write_notebook(installed, "three")
    write(installed / "docs/sections/one.md", "Moved.\n")
    for name in ("docs/one.md", "documents/frames/cover.md"):
        (installed / name).unlink()
    monkeypatch.chdir(work / "notebooks/text")
    assert f"Replaced {ONE}." in upgrade()
    assert "c = 30" in read(work / ONE)
    assert "stock = workspace_stock()" in read(work / "notebooks/three.ipynb")
    assert read(work / "docs/sections/one.md") == "Moved.\n"
    assert not (work / "docs/one.md").exists()
    assert not (work / "documents/frames").exists()
    assert read(work / "_upgrade/documents/frames/cover.old.md") == "First.\n"
    before = snapshot(work)
    assert upgrade() == UP_TO_DATE
    assert snapshot(work) == before


def test_stocks_own_files_and_deletions_are_left_alone(installed, work):
    edit(installed / "data/example/stock.yml", "simulated example", "other example")
    edit(installed / "notebooks/two.ipynb", "c = 3", "c = 30")
    edit(work / ONE, "b = 2", "b = 20")
    write_notebook(work, "mine")
    write(work / "documents/glossary/local.yml", "mine")
    for name in ("notebooks/two.ipynb", "docs/one.md", "assessment.yml"):
        (work / name).unlink()
    before = snapshot(work)
    assert upgrade() == upgrade() == UP_TO_DATE
    assert {p for p, content in snapshot(work).items() if before.get(p) != content} == {
        Path(".pandalus/originals.zip")
    }
    assert behind_notice(["one", "two"], ["resdoc"]) is None


def test_running_and_saving_is_no_edit_and_the_chosen_stock_is_carried_over(installed, work):
    edit(work / ONE, "workspace_stock()", r"\"mine\"")
    edit(work / ONE, "workspace_year(stock)", "1999")
    notebook = json.loads(read(work / ONE))
    notebook["metadata"] = {"kernelspec": {"name": "other"}}
    for number, cell in enumerate(notebook["cells"]):
        cell |= {"id": str(number), "execution_count": number, "outputs": [{"text": "shown"}]}
        cell["metadata"] = {"tags": [], "scrolled": True} | cell["metadata"]
    notebook["cells"].append({"cell_type": "code", "metadata": {}, "source": []})
    for name, text in ((ONE, json.dumps(notebook, indent=2)), ("docs/one.md", "Première.\n")):
        (work / name).write_text(text, encoding="utf-8-sig", newline="\r\n")
    edit(installed / ONE, "c = 3", "c = 30")
    write(installed / "docs/one.md", "Deuxième.\n")
    assert upgrade() == [f"Replaced docs/one.md, {ONE}."]
    parameters = json.loads(read(work / ONE))["cells"][0]["source"]
    assert parameters[-2:] == ['stock = "mine"\n', "year = 1999"]
    assert "c = 30" in read(work / ONE)
    assert upgrade() == UP_TO_DATE


def test_an_edited_copy_stays_with_its_words_and_both_sides_are_shown(both_changed, work):
    mine = read(work / ONE)
    said = upgrade()
    assert (read(work / ONE), read(work / WORDS)) == (mine, "Words.\n")
    assert "  Yours: cell 3 changed, +1 -1 lines" in said
    assert "  Ours:  cell 5 changed, +1 -1 lines" in said
    yours, ours = read(work / "_upgrade/changes.diff").split("the installed version")
    assert "@@ cell 3 changed (code) @@\n a = 1\n-b = 2\n+b = 20\n" in yours
    assert "-c = 3\n+c = 30\n" in ours
    assert "c = 30" in read(work / "_upgrade/notebooks/one.new.ipynb")
    before = snapshot(work)
    assert upgrade() == said
    assert snapshot(work) == before


def test_a_changed_cell_is_paired_with_its_old_self_even_if_it_moved(tmp_path):
    write_notebook(tmp_path, "one", "a = 1 + 2 + 3", "gone()", "print(b, c, d, e)")
    before = (tmp_path / ONE).read_bytes()
    write_notebook(tmp_path, "one", "print(b, c, d, f)", "new()", "a = 1 + 2 + 4")
    found = differences(ONE, before, (tmp_path / ONE).read_bytes())
    assert [(each.place, each.lines) for each in found] == [
        ("cell 3 changed", ["-print(b, c, d, e)", "+print(b, c, d, f)"]),
        ("cell 4 added", ["+new()"]),
        ("cell 5 changed", ["-a = 1 + 2 + 3", "+a = 1 + 2 + 4"]),
        ("cell 4 removed", ["-gone()"]),
    ]


@pytest.mark.parametrize("choice", ["take", "keep", "copy by hand"])
def test_each_way_to_finish_stops_the_notice(both_changed, work, choice):
    upgrade()
    assert "one.md and 1 other copy are behind" in behind_notice(["one"])
    if choice == "copy by hand":
        shutil.copy(work / "_upgrade/notebooks/one.new.ipynb", work / ONE)
        upgrade()
    else:
        upgrade(**{choice: [ONE]})
        holder = work / (ONE if choice == "keep" else "_upgrade/notebooks/one.old.ipynb")
        assert "b = 20" in read(holder)
    assert ("c = 30" in read(work / ONE)) == (choice != "keep")
    assert read(work / WORDS) == "New words.\n"
    assert behind_notice(["one"]) is None
    assert all(".old" in path.name for path in snapshot(work / "_upgrade"))
    assert upgrade() == UP_TO_DATE


def test_a_merge_made_in_the_offered_version_is_not_lost(both_changed, work):
    upgrade()
    edit(work / "_upgrade/notebooks/one.new.ipynb", "a = 1", "a = 100")
    assert any("one.old.ipynb" in line for line in upgrade())
    assert "a = 100" in read(work / "_upgrade/notebooks/one.old.ipynb")
    upgrade(take=[ONE])
    assert "b = 20" in read(work / "_upgrade/notebooks/one.old-2.ipynb")


def test_edited_words_hold_their_notebook_back(both_changed, work):
    write(work / WORDS, "My words.\n")
    before = snapshot(work)
    with pytest.raises(InputError, match=f"works with {WORDS}"):
        upgrade(take=[ONE])
    assert snapshot(work) == before
    upgrade(take=[ONE], keep=[WORDS])
    assert read(work / WORDS) == "My words.\n"
    assert "c = 30" in read(work / ONE)


@pytest.mark.parametrize("words_change", [True, False])
def test_an_edited_outline_holds_the_others_if_shared_words_change(installed, work, words_change):
    write(work / "documents/resdoc.qmd", "Mine.\n")
    for name in ["resdoc.qmd", "advisory.qmd", *["text/common.md"] * words_change]:
        write(installed / "documents" / name, "Second.\n")
    upgrade()
    assert read(work / "documents/resdoc.qmd") == "Mine.\n"
    assert read(work / "documents/text/common.md") == "First.\n"
    assert read(work / "documents/advisory.qmd") == ("First.\n" if words_change else "Second.\n")


def test_an_edited_notebook_that_is_dropped_becomes_the_analysts_own(installed, work):
    edit(work / ONE, "b = 2", "b = 20")
    for name in (ONE, WORDS):
        (installed / name).unlink()
    assert any("no longer part of pandalus" in line for line in upgrade())
    upgrade(keep=[ONE])
    assert upgrade() == UP_TO_DATE
    assert "b = 20" in read(work / ONE)
    assert read(work / WORDS) == "Words.\n"


def test_a_new_notebook_does_not_replace_one_of_the_analysts_own(installed, work):
    write_notebook(work, "three", "mine = 1")
    write_notebook(installed, "three", "ours = 1")
    assert any("three.ipynb is yours" in line for line in upgrade())
    assert "mine = 1" in read(work / "notebooks/three.ipynb")


def test_a_run_interrupted_at_any_file_is_finished_by_the_next(
    both_changed, installed, work, tmp_path, monkeypatch
):
    write(installed / "docs/one.md", "Deuxième.\n")
    write(installed / "docs/two.md", "New.\n")
    start = shutil.copytree(work, tmp_path / "start")
    replace, left = Path.replace, [0]

    def interrupted(source, target):
        left[0] -= 1
        if left[0] == 0:
            raise KeyboardInterrupt
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", interrupted)
    upgrade(take=[ONE])
    writes, finished = -left[0], snapshot(work)
    assert writes > 5
    for stop in range(1, writes + 1):
        monkeypatch.chdir(again := shutil.copytree(start, tmp_path / str(stop)))
        left[0] = stop
        with pytest.raises(KeyboardInterrupt):
            upgrade(take=[ONE])
        upgrade(take=[ONE])
        assert snapshot(again) == finished


def test_init_over_an_old_workspace_does_not_hide_that_it_is_behind(installed, work):
    edit(installed / ONE, "c = 3", "c = 30")
    write(installed / "docs/two.md", "New.\n")
    started = make_workspace(work)
    assert (started.written, started.is_behind) == (["docs/two.md"], True)
    assert upgrade() == [f"Replaced {ONE}."]


def test_only_the_copies_that_a_build_uses_are_named(installed, work):
    for name in ("docs/one.md", "documents/advisory.qmd", "notebooks/text/two.md"):
        write(installed / name, "Second.\n")
    assert behind_notice(["one"], ["resdoc"]) is None
    assert behind_notice(["two"]).startswith("notebooks/text/two.md is behind")
    assert behind_notice(["one"], ["advisory"]) == (
        "documents/advisory.qmd is behind the installed version. Run `pandalus upgrade`."
    )


def test_mistakes_are_explained(work):
    with pytest.raises(InputError, match=f"Did you mean '{ONE}'"):
        upgrade(keep=["notebooks/on.ipynb"])
    with pytest.raises(InputError, match="both --take and --keep"):
        upgrade([ONE], [ONE])
    write(work / ".pandalus/originals.zip", "damaged")
    with pytest.raises(InputError, match=r"originals\.zip is damaged"):
        upgrade()
    assert "is damaged" in behind_notice(["one"])


def test_it_refuses_outside_a_workspace_and_in_the_checkout(tmp_path):
    assert "not in a workspace" in pandalus("upgrade", cwd=tmp_path, status=2)
    assert "own checkout" in pandalus("upgrade", cwd=ROOT / "docs", status=2)
