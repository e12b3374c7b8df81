"""Tells a build that it uses copies older than the installed ones."""

from collections.abc import Collection
from pathlib import PurePosixPath

from pandalus import workspace
from pandalus.copies.inventory import inventory
from pandalus.copies.originals import read_originals
from pandalus.errors import InputError

_CORRECTED = (
    "The installed notebooks have corrected results: older ones can, for example, read a partial "
    "survey as a collapse."
)


def behind_notice(sections: Collection[str], docs: Collection[str] = ()) -> str | None:
    """Return a line on the copies behind, of those that these sections and documents use."""
    root = workspace.root()
    if not workspace.is_workspace(root) or workspace.is_checkout(root):
        return None
    try:
        originals = read_originals(root)
    except InputError as error:
        return str(error)
    used = inventory(root, originals, lambda name: is_used(name, sections, docs))
    names = [copy.name for copy in reversed(used) if copy.is_behind]
    if not names:
        return None
    first, others = names[0], len(names) - 1
    more = f" and {others} other cop{'ies' if others > 1 else 'y'} are" if others else " is"
    notice = f"{first}{more} behind the installed version. Run `pandalus upgrade`."
    return f"{notice} {_CORRECTED}" if any(name.endswith(".ipynb") for name in names) else notice


def is_used(name: str, sections: Collection[str], docs: Collection[str]) -> bool:
    path = PurePosixPath(name)
    if path.parts[0] == "notebooks":
        return path.stem in sections
    if path.suffix == ".qmd":
        return path.stem in docs
    return bool(docs) and path.parts[0] != "docs"
