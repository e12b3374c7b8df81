"""What a build says about a stock's own passages and omissions. No document prints it."""

import re
from collections.abc import Iterable, Iterator
from difflib import get_close_matches

from pandalus import workspace
from pandalus.build.assembly import Assembly
from pandalus.build.book import outdated_note
from pandalus.build.names import known_names, labels_in_passages
from pandalus.errors import suggest
from pandalus.present.glossary import terms
from pandalus.present.passages import Passage
from pandalus.stock.yaml_file import read_yaml

_CODE = re.compile(r"[\w.+-]+\s*!?=\s*([A-Za-z][\w.+-]*)")
_OMITTED = re.compile(r"\bomitted\.([\w.+-]+)")


def text_notes(assembly: Assembly) -> list[str]:
    book = assembly.book
    outdated = book.outdated(book.own.values())
    return [
        *(f"{own.where}: {outdated_note(own, standard)}" for own, standard in outdated),
        *_not_made(assembly),
        *_doubtful_conditions(assembly),
    ]


def _not_made(assembly: Assembly) -> Iterator[str]:
    """Name the figures and tables that the settings speak of, and that this year lacks."""
    made = {*assembly.blocks, *labels_in_passages(assembly.book)}
    made |= {block.label for block in assembly.reproduced if block.label}
    document, path = assembly.stock._settings.document, assembly.stock.folder / "stock.yml"
    named = {("omit", str(place)): name for place, name in enumerate(document.omit)}
    named |= {("figures", label): label for label in document.figures}
    for trail, label in named.items():
        if label.startswith(("fig-", "tbl-")) and label not in made:
            line = read_yaml(path)[1].get(("document", *trail), 1)
            is_real = label in known_names(assembly.book, assembly.notebooks.values()).exact
            note = f"{workspace.shown(path)}, line {line}: no section made {label} this year."
            yield note if is_real else f"{note} {suggest(label, made)}"


def _conditions(passages: Iterable[Passage]) -> list[tuple[str, str]]:
    return [
        (each.where, each.condition) for p in passages for each in (p, *p.items) if each.condition
    ]


def _doubtful_conditions(assembly: Assembly) -> Iterator[str]:
    """A misspelt code or label is no error, but its condition would never hold."""
    book = assembly.book
    own = _conditions(p for name, p in (book.standard | book.own).items() if book.is_analysts(name))
    if not any("=" in condition or "omitted." in condition for _, condition in own):
        return
    standard = _conditions(
        p for name, p in book.standard.items() if not name.startswith("commentary.")
    )
    codes = {code for _, condition in standard for code in _CODE.findall(condition)}
    codes |= {*terms(), "True", "False", "None"}
    codes |= {each.value for each in assembly.values.values() if isinstance(each.value, str)}
    names = known_names(book, assembly.notebooks.values())
    for where, condition in own:
        for code in set(_CODE.findall(condition)) - codes:
            if near := get_close_matches(code, codes, n=1, cutoff=0.75):
                yield f"{where}: no value is '{code}'. Did you mean '{near[0]}'?"
        for name in _OMITTED.findall(condition):
            if name not in names:
                yield f"{where}: '{name}' is no passage or label. {suggest(name, names.exact)}"
