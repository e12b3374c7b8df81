"""Decides what an upgrade does with each copy. Nothing here reads or writes a file."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from pathlib import PurePosixPath

from pandalus.copies.substance import is_same

_DOCUMENTS = "documents"


class Step(Enum):
    NONE = auto()  # up to date, deleted on purpose, or edited from the version that is installed
    ADD = auto()
    REPLACE = auto()
    REMOVE = auto()
    MERGE = auto()  # changed on both sides, so it is left to the analyst
    WAIT = auto()  # left as it is, for a file that it works with is to be merged
    TAKE = auto()  # the analyst chose the installed version
    KEEP = auto()  # the analyst chose their own


@dataclass(frozen=True)
class Copy:
    """A file as it was handed out, as it is now, and as it is installed. None where it is not."""

    name: str
    original: bytes | None
    mine: bytes | None
    new: bytes | None

    @property
    def is_edited(self) -> bool:
        return not is_same(self.name, self.mine, self.original)

    @property
    def is_behind(self) -> bool:
        """Whether the workspace has the file, and it lacks a change to the installed one."""
        return self.mine is not None and not any(
            is_same(self.name, version, self.new) for version in (self.original, self.mine)
        )


def plan(
    copies: Sequence[Copy], take: Collection[str] = (), keep: Collection[str] = ()
) -> dict[str, Step]:
    """Return each copy's step. `take` and `keep` name those that the analyst has settled."""
    families: dict[str, list[Copy]] = {}
    for copy in copies:
        families.setdefault(family(copy.name), []).append(copy)
    steps: dict[str, Step] = {}
    for members in families.values():
        alone = {copy.name: _step(copy, take, keep) for copy in members}
        steps |= _together(members, alone)
    return steps


def family(name: str) -> str:
    """Name the set of files that must be of one version: a notebook or outline, and its words."""
    path = PurePosixPath(name)
    if path.parts[0] == "notebooks":
        return f"notebooks/{path.stem}"
    return _DOCUMENTS if path.parts[0] == _DOCUMENTS and path.suffix in (".qmd", ".md") else name


def _step(copy: Copy, take: Collection[str], keep: Collection[str]) -> Step:
    if copy.mine is None:
        return Step.ADD if copy.original is None else Step.NONE
    if copy.name in take:
        return Step.TAKE
    if not copy.is_edited:
        return {None: Step.REMOVE, copy.original: Step.NONE}.get(copy.new, Step.REPLACE)
    if not copy.is_behind:
        return Step.NONE
    return Step.KEEP if copy.name in keep else Step.MERGE


def _together(members: Sequence[Copy], steps: Mapping[str, Step]) -> dict[str, Step]:
    """Change the steps that would part a file from those that it works with."""
    if _must_wait(steps):
        moving = (Step.ADD, Step.REPLACE, Step.REMOVE, Step.TAKE)
        return {name: Step.WAIT if step in moving else step for name, step in steps.items()}
    readers = [copy for copy in members if _is_reader(copy.name)]
    dropped = set()
    if readers and all(copy.mine is None and copy.original is not None for copy in readers):
        dropped.add(Step.ADD)  # an installed notebook goes with the installed words
    if any(copy.new is None and steps[copy.name] is Step.KEEP for copy in readers):
        dropped.add(Step.REMOVE)  # one that is now the analyst's own still needs its words
    return {name: Step.NONE if step in dropped else step for name, step in steps.items()}


def _must_wait(steps: Mapping[str, Step]) -> bool:
    """Return whether a family stays as it is. Outlines part only while shared words are still."""
    if Step.MERGE not in steps.values():
        return False
    shared = [step for name, step in steps.items() if not name.endswith(".qmd")]
    return any(step not in (Step.NONE, Step.ADD) for step in shared)


def _is_reader(name: str) -> bool:
    return name.endswith((".ipynb", ".qmd"))
