"""What the installed pandalus puts into a workspace."""

from collections.abc import Iterable

from pandalus.copies.notebooks import opening_on_workspace
from pandalus.workspace import ASSESSMENT, BUNDLED

# Filters, styles, terms and sources stay installed, so that they need no upgrade.
_COPIED = (
    "_quarto*.yml",
    "_render.py",
    "notebooks/*.ipynb",
    "notebooks/text/*.md",
    "documents/*.qmd",
    "documents/rules.yml",
    "documents/frames/*",
    "documents/text/*.md",
    "docs/**/*",
)
_ASSESSMENT = """\
# The assessment in hand. The notebooks open on it, and `quarto render` or `pandalus render` builds
# it. Remove the # before a line to set it.

# A name under data/, or a stock folder's path. Default: the only stock of your own, else example.
# stock: example

# The last year of data to use. Default: the stock's last.
# year: 2020

# documents: [resdoc] # any of resdoc, response, advisory
# languages: [en, fr]
# formats: [html] # any of html, docx, pdf
"""
# Written once, and the analyst's from then on.
SEEDS = {
    ASSESSMENT: _ASSESSMENT.encode(),
    ".gitignore": b"_output/\n_upgrade/\n.ipynb_checkpoints/\n/.quarto/\n**/*.quarto_ipynb\n",
    "documents/glossary/local.yml": (
        b"# Your own terms, and your wording of any installed one. For example:\n"
        b"# healthy: {en: healthy zone, fr: zone saine}\n"
    ),
    "documents/references/local.bib": b"% Your own sources, in BibTeX.\n",
}


def copies() -> dict[str, bytes]:
    """Return the files that an upgrade keeps up to date, by their paths in a workspace."""
    return {name: as_copied(name) for name in copy_names()}


def example_stock() -> dict[str, bytes]:
    return {name: as_copied(name) for name in _names(["data/example/**/*"])}


def copy_names() -> list[str]:
    return _names(_COPIED)


def is_copy(name: str) -> bool:
    """Return whether a file that `init` wrote is ours to upgrade, and not the analyst's."""
    return name not in SEEDS and not name.startswith("data/")


def as_copied(name: str) -> bytes:
    content = (BUNDLED / name).read_bytes()
    return opening_on_workspace(content) if name.endswith(".ipynb") else content


def _names(patterns: Iterable[str]) -> list[str]:
    found = (path for pattern in patterns for path in sorted(BUNDLED.glob(pattern)))
    names = (path.relative_to(BUNDLED).as_posix() for path in found if path.is_file())
    return [name for name in names if "/." not in name]
