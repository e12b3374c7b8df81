"""The sources that a stock's documents may cite."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from pandalus import workspace
from pandalus.stock.folder import Stock
from pandalus.stock.yaml_file import decode


@dataclass(frozen=True)
class Bibliography:
    """The bundled sources and the stock's, in one language, as a file for Pandoc.

    `renamed` gives the key of each bundled source whose own key the stock uses for another.
    """

    file_name: str
    content: str
    keys: frozenset[str]
    renamed: Mapping[str, str] = field(default_factory=dict)

    def write(self, folder: Path) -> None:
        (folder / self.file_name).write_text(self.content, encoding="utf-8", newline="\n")


def bibliography(stock: Stock, lang: str) -> Bibliography:
    paths = [*workspace.files("documents/references/*.bib").values(), *stock.folder.glob("*.bib")]
    bibtex = "\n".join(decode(path.read_bytes()) for path in paths)
    keys = re.findall(r"(?m)^\s*@\w+\s*\{\s*([^,\s]+)\s*,", bibtex)
    return Bibliography(f"references-{lang}.bib", bibtex, frozenset(keys))
