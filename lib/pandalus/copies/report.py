"""What an upgrade tells the analyst: in the terminal, and at length in a file."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import PurePosixPath

from pandalus.copies.differences import differences, in_full, summary
from pandalus.copies.plan import Copy, Step, family

FOLDER = "_upgrade"
CHANGES = f"{FOLDER}/changes.diff"
_DONE = {Step.REPLACE: "Replaced", Step.ADD: "Added", Step.REMOVE: "Removed"}
_NAMED = 3


def beside(name: str, mark: str) -> str:
    """Return where another version of a file is put: `_upgrade/notebooks/pa.new.ipynb`."""
    path = PurePosixPath(FOLDER, name)
    return str(path.with_stem(f"{path.stem}.{mark}"))


def done(steps: Mapping[str, Step], set_aside: Mapping[str, str]) -> Iterator[str]:
    """Yield what was changed."""
    for step, verb in _DONE.items():
        if names := _having(steps, step):
            yield f"{verb} {_listed(names)}."
    for name in _having(steps, Step.KEEP):
        yield f"Kept your {name}, which now counts as up to date."
    for name in _having(steps, Step.TAKE):
        yield f"{name} now follows the installed version."
    for name, place in set_aside.items():
        yield f"What was in {name} is now in {place}."


def to_merge(copies: Sequence[Copy], steps: Mapping[str, Step]) -> Iterator[str]:
    """Yield what is left to the analyst, and how to finish."""
    for copy in copies:
        waiting = [n for n in _having(steps, Step.WAIT) if family(n) == family(copy.name)]
        yield ""
        yield f"{copy.name} {_situation(copy)}, so it is left as it is."
        yield f"  Yours: {summary(differences(copy.name, copy.original, copy.mine))}"
        yield f"  Ours:  {summary(differences(copy.name, copy.original, copy.new))}"
        if copy.new is not None:
            yield f"  The new version is {beside(copy.name, 'new')}"
        if waiting:
            yield f"  Waiting with it, to be of one version: {_listed(waiting)}"
        yield f"  To take ours, and set yours aside:   pandalus upgrade --take {copy.name}"
        yield f"  To keep yours, once you have merged: pandalus upgrade --keep {copy.name}"
    if copies:
        yield ""
        yield f"Both sides' changes are in {CHANGES}. Until you choose, builds use your copy."


def both_sides(copies: Sequence[Copy]) -> str:
    """Return every change to these copies, the analyst's and then the installed version's."""
    lines = []
    for copy in copies:
        for side, content in (("your changes", copy.mine), ("the installed version", copy.new)):
            lines += [f"--- {copy.name}: as it was first copied", f"+++ {copy.name}: {side}"]
            lines += [*in_full(differences(copy.name, copy.original, content)), "", ""]
    return "\n".join(lines)


def _situation(copy: Copy) -> str:
    if copy.original is None:
        return "is yours, and pandalus now has a file of that name"
    if copy.new is None:
        return "has your edits, and is no longer part of pandalus"
    return "has your edits, and the installed version has changed too"


def _having(steps: Mapping[str, Step], wanted: Step) -> list[str]:
    return [name for name, step in steps.items() if step is wanted]


def _listed(names: Sequence[str]) -> str:
    if len(names) <= _NAMED:
        return ", ".join(names)
    folders = dict.fromkeys(PurePosixPath(n).parts[0] + "/" * ("/" in n) for n in names)
    return f"{len(names)} files ({', '.join(folders)})"
