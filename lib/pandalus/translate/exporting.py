"""Gathers what needs translating, and writes the file for the translator."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from pandalus.build.assembly import Assembly
from pandalus.build.names import defining
from pandalus.build.provenance import Provenance
from pandalus.build.runner import Run, plan, run_notebooks
from pandalus.build.setting_texts import PREFIX
from pandalus.editing.entries import Entry, StockText
from pandalus.glossary import phrase
from pandalus.language import LANGUAGES, Text
from pandalus.present.agreement import fingerprint
from pandalus.present.passages import ALT
from pandalus.present.tongues import other
from pandalus.review.privacy import guard
from pandalus.translate.files import refuse_to_replace, write_rows
from pandalus.translate.labels import Labeller
from pandalus.translate.loose import WholeText
from pandalus.translate.readings import Readings
from pandalus.translate.restoring import is_copy
from pandalus.translate.rows import Address, Batch, Part, Row, digest, shown, words
from pandalus.translate.terms import terms_in
from pandalus.translate.unit import Unit


def export(run: Run, path: Path, langs: Sequence[str], bundled: bool = False) -> Batch | None:
    """Write the rows to be put into `langs`, and return them. With none, nothing is written."""
    refuse_to_replace(path)
    text = WholeText(run.stock, run.out)
    chosen = [e for e in text.entries if e.kind == "bundled"] if bundled else awaiting(text)
    entries = [entry for entry in chosen if entry.has_words and entry.target in langs]
    if not entries:
        return None
    notebooks = plan(run.stock)
    made = Provenance(run.stock, notebooks, run_notebooks(run, notebooks))
    guard(made)  # the file leaves the office, as a document does
    batch = batch_of(text, entries, made)
    if batch.rows:
        write_rows(path, batch)
    return batch if batch.rows else None


def awaiting(text: StockText) -> list[Entry]:
    """Return the pairs whose translation is missing, copied or outdated, and not left out."""
    omitted = text.stock._settings.document.omit
    gone = {defining(text.book).get(name, name) for name in omitted}
    return [
        entry
        for entry in text.entries
        if entry.state != "current" and entry.has_words and entry.name.removesuffix(ALT) not in gone
    ]


def batch_of(text: StockText, entries: Sequence[Entry], made: Provenance) -> Batch:
    """The language from which most is translated comes first, and is that of the instructions."""
    first = max(LANGUAGES, key=lambda lang: sum(entry.source == lang for entry in entries))
    entries = sorted(entries, key=lambda entry: entry.source != first)
    units = [Unit(e.name, e.get(e.source), e.get(e.target), e.state == "current") for e in entries]
    tokens = [each.token for unit in units for each in unit.protected.values()]
    readings = {
        lang: Readings(Assembly(made, text.book, "resdoc", lang), tokens) for lang in LANGUAGES
    }
    year, rows = text.stock.year or 0, list[Row]()
    for entry, unit in zip(entries, units, strict=True):
        rows += _rows(entry, unit, year, readings, len(rows) + 1)
    labels = (
        Text(e.en, e.fr) for e in text.entries if e.name.startswith(PREFIX) and e.state == "current"
    )
    sources = {
        lang: "\n".join(words(r.source) for r in rows if r.address and r.address.lang != lang)
        for lang in LANGUAGES
    }
    title = phrase("translation.title", stock=text.stock._settings.name, year=year).get(first)
    return Batch(title, first, rows, terms_in(sources.items(), labels))


def _rows(
    entry: Entry, unit: Unit, year: int, readings: Mapping[str, Readings], number: int
) -> Iterator[Row]:
    labeller = Labeller(unit, entry.target, readings)
    prints = fingerprint(entry.get(entry.source)), fingerprint(entry.get(entry.target))
    for count, at in enumerate(unit.to_send()):
        source, offered = unit.source_parts(at), _offered(unit, at)
        place = (entry.name, year, entry.target, entry.index, at, unit.is_review)
        keys = [f"role.{role}"] if (role := unit.source.role(at)) else []
        keys += ["outdated"] * (entry.state == "outdated" and not count)
        notes = [phrase(f"translation.{key}").get(entry.source) for key in keys]
        notes += [*labeller.notes(source), *(() if count else _earlier(unit, labeller))]
        yield Row(
            number + count,
            Address(*place, *prints, digest(offered)),
            labeller.labelled(source, entry.source),
            labeller.labelled(offered, entry.target),
            is_outdated=bool(offered) and not unit.is_review,
            notes=notes,
        )


def _offered(unit: Unit, segment: int) -> list[Part]:
    old = unit.old_parts(segment) if unit.is_aligned else []
    return [] if is_copy(unit, segment, old) else old


def _earlier(unit: Unit, labeller: Labeller) -> Iterator[str]:
    """An old translation that no longer goes row for row with its source is given in a note."""
    if unit.old.segments and not unit.is_aligned:
        segments = map(unit.old_parts, range(len(unit.old.segments)))
        old = (shown(labeller.labelled(parts, labeller.lang)) for parts in segments)
        yield phrase("translation.earlier", words=" ¶ ".join(old)).get(other(labeller.lang))
