"""Credits each labelled footnote to its definition, which may be far from the pair citing it."""

from collections.abc import Iterator

from pandalus.build.word.record import fingerprint
from pandalus.editing.entries import Entry
from pandalus.markup.fitting import Fit, cells_of
from pandalus.markup.labels import Labels, Words
from pandalus.markup.sources import Source, Sources
from pandalus.present.writing.definitions import defined, own_label


def credit_notes(sources: Sources) -> None:
    """Make each such note a printing of its own."""
    compared, lang = sources.compared, sources.lang
    labels = Labels(map(Words.of, sources.text.entries), lang)
    found = [
        (mark, places, definition)
        for mark, places in compared.footnotes()
        if (definition := next(_definitions(mark, places, sources, labels), None))
    ]
    for mark, places, (entry, label) in found:
        body = defined(entry.get(lang)).get(label)
        is_changed = body is None or own_label(label, body) not in compared.record.markdown
        whole = fingerprint(*(each.get(lang) for each in sources.text.of(entry.name)))
        own = {"passage": entry.name, "index": entry.index, "is_translated": body is not None}
        own |= {"words": "", "whole": "" if is_changed else whole}
        number = compared.set_apart(places, compared.printing(mark).model_copy(update=own), label)
        if body is not None:
            sources.add(Source(number, entry, _fit(entry, label, places, sources), is_changed))


def _definitions(
    mark: int, places: list[int], sources: Sources, labels: Labels
) -> Iterator[tuple[Entry, str]]:
    """Go by the mark's label or, if the mark is no longer to be found, by the note's words."""
    citing = sources.find(mark)
    if citing and (cells := citing.fit.places.get(mark)):
        typed = citing.fit.cells[cells.start].source
        if typed.startswith("[^") and (found := labels.find(typed[1:-1], Words.of(citing.entry))):
            yield found.entry, typed[1:-1]
        return
    for entry in sources.text.of(sources.compared.printing(mark).passage):
        for label in (each for each in defined(entry.get(sources.lang)) if each[0] == "^"):
            if _fit(entry, label, places, sources).is_intact(places):
                yield entry, label


def _fit(entry: Entry, label: str, places: list[int], sources: Sources) -> Fit:
    atoms = {n: sources.compared.atoms[n] for n in places}
    return Fit(cells_of(entry.get(sources.lang)), atoms, label)
