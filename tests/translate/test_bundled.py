"""The bundled passages go out for review, and only what was corrected is written."""

from functools import cache

from pandalus.build.book import Book
from pandalus.build.notebook import read_notebook
from pandalus.editing.tokens import said, split
from pandalus.present.prose import Pair
from pandalus.stock.folder import Stock
from pandalus.translate.files import read_rows, write_rows
from pandalus.translate.importing import import_file
from pandalus.translate.restoring import as_tokens, faults, restored
from pandalus.translate.rows import Address, Batch, Row, digest, shown
from pandalus.translate.unit import Unit
from support import ROOT
from translating import contents, send, text_of, translate


@cache
def bundled_pairs():
    notebooks = {path.stem: read_notebook(path.stem) for path in ROOT.glob("notebooks/*.ipynb")}
    passages = Book(Stock("ess", 2014), notebooks).standard.values()
    pairs = {(p.name, i.text.en, i.text.fr) for p in passages for i in p.items if type(i) is Pair}
    return [(Unit(name, en, fr, True), fr) for name, en, fr in sorted(pairs)]


def test_every_bundled_pair_comes_back_unchanged(file):
    """Word is slower, and gets a sample."""
    pairs, rows = bundled_pairs()[:: 8 if file.suffix == ".docx" else 1], []
    for n, (unit, _) in enumerate(pairs):
        assert unit.is_aligned, unit.source.name
        for at in unit.to_send():
            old = unit.old_parts(at)
            address = Address(
                unit.source.name, 2014, "fr", n, at, True, *["0" * 8] * 2, digest(old)
            )
            rows.append(Row(len(rows) + 1, address, unit.source_parts(at), old))
    write_rows(file, Batch("Review", "en", rows))

    back = [{} for _ in pairs]
    for sent, row in zip(rows, read_rows(file).rows, strict=True):
        assert row.is_untouched
        assert (row.address, digest(row.source)) == (sent.address, digest(sent.source))
        back[row.address.pair][row.address.segment] = row
    assert len(rows) >= len(pairs) * 0.9 > 200
    for (unit, french), own in zip(pairs, back, strict=True):
        assert list(faults(unit, own, "fr")) == []
        assert restored(unit, own, "fr") == french
        # Written afresh, as a corrected row is, it must print the same.
        segments = list(unit.old.segments)
        for at, row in own.items():
            segments[at] = list(as_tokens(unit, row.target, unit.old.role(at), "fr"))
        written, is_alt = unit.old.filled(segments), unit.old.name.endswith(".alt")
        assert written == french or said(split(written, is_alt)) == said(split(french, is_alt))


def test_only_a_corrected_passage_is_written(stock, file):
    entries = [entry for entry in text_of(stock).entries if entry.name.startswith("pa.zones")]
    batch, before = send(stock, file, entries), contents(stock)
    assert (import_file(str(stock), file).taken, contents(stock)) == (0, before)

    heading = next(row for row in batch.rows if row.address.name == "pa.zones.heading")
    translate(file, {heading.number: f"{shown(heading.target)} du stock"})
    assert import_file(str(stock), file).taken == 1
    assert set(contents(stock)) - set(before) == {"text/passages/pa.zones.heading.md"}
    book = text_of(stock).book
    own, standard = book.own["pa.zones.heading"], book.standard["pa.zones.heading"]
    assert own.basis == standard.fingerprint
    assert own.items[0].text.fr == standard.items[0].text.fr.replace(" {#", " du stock {#")
    assert import_file(str(stock), file).known == 1
