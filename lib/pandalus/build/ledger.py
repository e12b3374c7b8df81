"""The list, kept in an output folder, of the files that were written there."""

import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from pandalus import digests

FILE = ".written.json"


@dataclass(frozen=True)
class Ledger:
    """Each file's hash as it was written, and the `bases` on which to judge whether it is stale.

    `stale` has the hashes of the copies that were set aside as out of date.
    """

    files: dict[str, str] = field(default_factory=dict)
    bases: dict[str, Any] = field(default_factory=dict)
    stale: dict[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, folder: Path) -> "Ledger":
        """Return a folder's ledger. One that is absent or damaged vouches for nothing."""
        with suppress(OSError, ValueError, KeyError, TypeError):
            saved = json.loads((folder / FILE).read_bytes())
            if saved["check"] == digests.of_data(saved["ledger"]):
                return cls(**saved["ledger"])
        return cls()

    def save(self, folder: Path) -> None:
        saved = {"check": digests.of_data(asdict(self)), "ledger": asdict(self)}
        (folder / FILE).write_text(json.dumps(saved, indent=1), encoding="utf-8")

    def is_intact(self, folder: Path, name: str) -> bool:
        return (folder / name).is_file() and digests.of_file(folder / name) == self.files.get(name)


def files_in(folder: Path, *patterns: str) -> Iterator[str]:
    paths = {path for pattern in patterns for path in folder.glob(pattern) if path.is_file()}
    return (path.relative_to(folder).as_posix() for path in sorted(paths))
