"""Sets a workspace's copies beside their originals and the installed versions."""

from collections.abc import Callable, Mapping
from pathlib import Path

from pandalus.copies import shipped
from pandalus.copies.plan import Copy


def inventory(
    root: Path, originals: Mapping[str, bytes], is_wanted: Callable[[str], bool] = bool
) -> list[Copy]:
    """Return the three versions of each file that is shipped, or was when it was last copied."""
    installed = shipped.copy_names()
    return [
        Copy(
            name,
            originals.get(name),
            (root / name).read_bytes() if (root / name).is_file() else None,
            shipped.as_copied(name) if name in installed else None,
        )
        for name in sorted({*installed, *filter(shipped.is_copy, originals)})
        if is_wanted(name)
    ]
