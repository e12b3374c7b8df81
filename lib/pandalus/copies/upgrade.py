"""Brings a workspace's copies up to date.

Each file is replaced in one step, and the originals are saved last. After an interruption, a file
that was done equals the installed one, so the next run only notes it and goes on with the rest.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path

from pandalus import workspace
from pandalus.copies import report, shipped
from pandalus.copies.inventory import inventory
from pandalus.copies.notebooks import with_choices
from pandalus.copies.originals import note_python, read_originals, write_originals, write_whole
from pandalus.copies.plan import Copy, Step, family, plan
from pandalus.copies.substance import is_same
from pandalus.errors import InputError, suggest


def upgrade(take: Sequence[str] = (), keep: Sequence[str] = ()) -> list[str]:
    """Upgrade the workspace around the current folder, and return what to tell the analyst."""
    root = _workspace()
    originals = read_originals(root)
    copies = inventory(root, originals)
    steps = _plan(root, copies, take, keep)
    chosen = {family(name) for name, step in steps.items() if step in (Step.TAKE, Step.KEEP)}
    set_aside = {}
    for copy in copies:
        if _is_worth_keeping(copy, steps[copy.name], family(copy.name) in chosen):
            set_aside[copy.name] = _set_aside(root, copy.name, copy.mine or b"")
        _apply(root, copy, steps[copy.name])
    steps |= _sow(root, originals)
    pending = [copy for copy in copies if steps[copy.name] is Step.MERGE]
    set_aside |= _offer(root, copies, steps)
    write_originals(root, _originals_after(copies, steps))
    note_python(root)
    lines = [*report.done(steps, set_aside), *report.to_merge(pending, steps)]
    return lines or ["The workspace is up to date."]


def _workspace() -> Path:
    root = workspace.root()
    if workspace.is_checkout(root):
        raise InputError("This is the project's own checkout, which holds no copies. Use git pull.")
    if not workspace.is_workspace(root):
        raise InputError(
            f"{root} is not in a workspace (a folder with _quarto.yml and notebooks/). "
            "Go to one, or make one with `pandalus init DIR`."
        )
    return root


def _plan(
    root: Path, copies: Sequence[Copy], take: Sequence[str], keep: Sequence[str]
) -> dict[str, Step]:
    present = [copy.name for copy in copies if copy.mine is not None]
    taken, kept = ({_named(root, given, present) for given in each} for each in (take, keep))
    if both := taken & kept:
        raise InputError(f"{min(both)} is given to both --take and --keep. Choose one.")
    steps = plan(copies, taken, kept)
    for name in sorted(name for name in taken if steps[name] is Step.WAIT):
        others = [n for n, s in steps.items() if s is Step.MERGE and family(n) == family(name)]
        raise InputError(
            f"{name} works with {', '.join(others)}, where you have edits too. "
            "Give each to --take or --keep in the same command."
        )
    return steps


def _named(root: Path, given: str, names: Sequence[str]) -> str:
    """Return the copy that a path means, from the current folder or from the workspace's root."""
    for path in (Path(given).resolve(), root / given):
        if path.is_relative_to(root) and (name := path.relative_to(root).as_posix()) in names:
            return name
    raise InputError(f"{given} is not one of this workspace's copies. {suggest(given, names)}")


def _is_worth_keeping(copy: Copy, step: Step, was_chosen: bool) -> bool:
    """Return whether a file that is about to go has edits, or edited files may still need it."""
    if step is Step.TAKE:
        return not is_same(copy.name, copy.mine, copy.new)
    if step is Step.REMOVE:
        return not copy.name.startswith("docs/")
    return step is Step.REPLACE and was_chosen


def _apply(root: Path, copy: Copy, step: Step) -> None:
    if step not in (Step.ADD, Step.REPLACE, Step.REMOVE, Step.TAKE):
        return
    if copy.new is None:
        _remove(root, copy.name)
    else:
        write_whole(root / copy.name, _as_chosen(copy, copy.new))


def _as_chosen(copy: Copy, new: bytes) -> bytes:
    if copy.name.endswith(".ipynb") and copy.mine and copy.original:
        with suppress(ValueError, KeyError, TypeError, AttributeError):  # a damaged notebook
            return with_choices(new, copy.mine, copy.original)
    return new


def _sow(root: Path, originals: Mapping[str, bytes]) -> dict[str, Step]:
    """Start those of the analyst's own files that this workspace was never given."""
    new = [name for name in shipped.SEEDS if name not in originals and not (root / name).exists()]
    for name in new:
        write_whole(root / name, shipped.SEEDS[name])
    return dict.fromkeys(new, Step.ADD)


def _offer(root: Path, copies: Sequence[Copy], steps: Mapping[str, Step]) -> dict[str, str]:
    """Lay out the new versions that wait, and clear away those that no longer do.

    The analyst may have merged into one. If so it is set aside, and the result says where.
    """
    set_aside = {}
    for copy in copies:
        name = report.beside(copy.name, "new")
        is_waiting = steps[copy.name] in (Step.MERGE, Step.WAIT)
        if (root / name).is_file():
            content = (root / name).read_bytes()
            if not is_same(copy.name, content, copy.new):
                set_aside[name] = _set_aside(root, copy.name, content)
            _remove(root, name)
        if is_waiting and copy.new is not None:
            write_whole(root / name, _as_chosen(copy, copy.new))
    if pending := [copy for copy in copies if steps[copy.name] is Step.MERGE]:
        write_whole(root / report.CHANGES, report.both_sides(pending).encode())
    else:
        _remove(root, report.CHANGES)
    return set_aside


def _originals_after(copies: Sequence[Copy], steps: Mapping[str, Step]) -> dict[str, bytes]:
    versions = {
        copy.name: copy.original if steps[copy.name] in (Step.MERGE, Step.WAIT) else copy.new
        for copy in copies
    }
    return shipped.SEEDS | {name: each for name, each in versions.items() if each is not None}


def _set_aside(root: Path, name: str, content: bytes) -> str:
    """Keep a version of a file under a name that no other has, and return that name."""
    places = (report.beside(name, f"old-{n}" if n > 1 else "old") for n in count(1))
    place = next(p for p in places if not (root / p).exists() or (root / p).read_bytes() == content)
    write_whole(root / place, content)
    return place


def _remove(root: Path, name: str) -> None:
    """Remove a file, and the folders that this leaves empty, bar the one that marks a workspace."""
    (root / name).unlink(missing_ok=True)
    with suppress(OSError):
        for folder in Path(name).parents[:-1]:
            if folder != Path("notebooks"):
                (root / folder).rmdir()
