"""What goes to the translator."""

import docx
import pytest
from lxml import etree
from typer.testing import CliRunner

from outputs import schema_errors
from pandalus.commands.translate import app
from pandalus.errors import InputError
from pandalus.present.agreement import Agreement
from pandalus.translate.readings import numbered
from pandalus.translate.rows import shown
from support import edit, pair, pandalus, write
from translating import in_word, send, text_of, translate

DRAFT = """\
## The *Pandalus* survey {#sec-survey}

SSB was {pa.ssb_t} t, in the {pa.zone}, {pa.over|above|within} $K$ after {pa.tows}
{pa.tows|tow|tows} (@tbl-grounds) [@alpha].

| Ground | Year |
|---|---|
| North | 2001 |

: The grounds. {#tbl-grounds}
"""


def test_only_what_needs_translating_goes_with_its_values(stock, tmp_path):
    write(stock / "text/introduction.md", DRAFT)
    write(stock / "text/biology.md", "La crevette change de sexe.\n")
    old = f"<!-- {Agreement.of('It fell.', 'Il a baissé.', 'en')} -->\n"
    pairs = [("It is done.", "C’est fait."), ("It is a copy of this.",) * 2]
    write(stock / "text/data.md", "".join(pair(*each) for each in pairs))
    write(stock / "text/2001/data.md", pair("It rose.", "Il a baissé.") + old)
    write(stock / "text/2000/data.md", "This is of another year.\n")
    write(stock / "text/history.md", "This is left out.\n")
    edit(stock / "stock.yml", "{en: SSB, fr: BSR}}", "{en: Spawners}}")
    edit(stock / "stock.yml", "sections:", "document: {omit: [commentary.history]}\nsections:")
    batch = send(stock, tmp_path / "sent.docx")

    assert {(r.address.lang, shown(r.source), shown(r.target)) for r in batch.rows} == {
        ("fr", "It is a copy of this.", ""),
        ("fr", "It rose.", "Il a baissé."),
        ("fr", "The Pandalus survey", ""),
        (
            "fr",
            "SSB was {1: 14,558} t, in the {2: healthy zone}, {3: either}above{4: or}within"
            "{5: end} {6: K} after {7: 3} {8: singular}tow{9: plural}tows{10: end} "
            "({11: Table 1}) {12: (Alphason 2001)}.",
            "",
        ),
        *(("fr", words, "") for words in ("Ground", "Year", "North", "The grounds.", "Spawners")),
        ("en", "La crevette change de sexe.", ""),
    }
    notes = {note for row in batch.rows for note in row.notes}
    assert {"{2} will read “zone saine”.", "Heading.", "Caption.", "Cell of a table."} <= notes
    assert {("SSB", "BSR"), ("survey", "relevé")} <= {(t.en, t.fr) for t in batch.terms}
    assert "bycatch" not in {term.en for term in batch.terms}
    assert (batch.count(False), batch.count(True)) == (30, 2)

    document = docx.Document(tmp_path / "sent.docx")
    assert schema_errors(tmp_path / "sent.docx") == []
    assert [[cell.text for cell in table.rows[0].cells] for table in document.tables] == [
        ["English", "French"],
        ["French", "English"],
        ["English", "French"],
    ]
    runs = [r for cell in document.tables[0].columns[0].cells for r in cell.paragraphs[1:2]]
    assert [run.text for each in runs for run in each.runs if run.italic] == ["Pandalus"]


def test_xliff_has_a_file_for_each_direction(stock, tmp_path):
    write(stock / "text/introduction.md", "The *whole* stock was at {pa.ssb_t} t.\n")
    write(stock / "text/biology.md", "La crevette change de sexe.\n")
    send(stock, tmp_path / "sent.xliff")
    files = etree.parse(tmp_path / "sent.xliff").findall("{*}file")
    assert [file.get("target-language") for file in files] == ["fr-CA", "en-CA"]
    italic, value = files[0].find(".//{*}source")
    assert (italic.get("ctype"), italic.text) == ("italic", "whole")
    assert value.get("equiv-text") == "14,558"
    assert files[0].findtext(".//{*}count") == "6"


def test_labels_are_numbered_as_in_the_document():
    document = (
        "# One {#sec-one}\n::: {#fig-a}\n![x](x.png){#fig-a1}\n:::\n![y](y.png){#fig-b}\n"
        ": Rows. {#tbl-a}\n::: {.appendices}\n:::\n# More {#sec-more}\n::: {#fig-c}\n:::"
    )
    assert numbered(document, {"fig": "Figure", "tbl": "Table", "appendix": "Appendix"}) == {
        "sec-one": "“One”",
        "fig-a": "Figure 1",
        "fig-a1": "Figure 1",
        "fig-b": "Figure 2",
        "tbl-a": "Table 1",
        "sec-more": "Appendix A",
        "fig-c": "Figure A.1",
    }


def test_a_translators_work_is_never_replaced(stock, file):
    write(stock / "text/introduction.md", "The stock is well.\n")
    send(stock, file)
    send(stock, file)
    translate(file, {1: "Le stock va bien."})
    content = file.read_bytes()
    with pytest.raises(InputError, match="may hold work"):
        send(stock, file)
    assert file.read_bytes() == content


def test_an_outdated_translation_is_confirmed_by_name(stock):
    record = f"<!-- {Agreement.of('It fell.', 'Il a baissé.', 'en')} -->\n"
    write(stock / "text/data.md", pair("It has fallen.", "Il a baissé.") + record)
    done = CliRunner().invoke(app, ["confirm", str(stock), "2001", "commentary.data"])
    assert "the French still holds" in done.output
    assert text_of(stock).of("commentary.data")[0].state == "current"


def test_import_says_that_it_takes_no_year_and_one_file():
    for extra, words in ((["2001", "a.docx"], "takes no year"), (["a.docx", "b.docx"], "one file")):
        done = CliRunner().invoke(app, ["import", "toy", *extra])
        assert (done.exit_code, words in done.output) == (2, True)


def test_the_commands(toy):
    edit(toy / "data/toy/stock.yml", "[first, second]", "[first]")
    write(toy / "data/toy/text/introduction.md", "The total was {first.total_t} t.\n")
    assert "name a Word file" in pandalus("translate", "import", "toy", "a.doc", cwd=toy, status=2)
    said = pandalus("translate", "export", "toy", 2001, "a.docx", cwd=toy)
    assert "1 row: 4 words to translate" in said
    assert "2,500" in docx.Document(toy / "a.docx").tables[0].cell(1, 0).text

    in_word(toy / "a.docx", {1: "Le total était de 2 500 t."})
    said = pandalus("translate", "import", "toy", "a.docx", cwd=toy, status=2)
    assert "Row 1 (commentary.introduction): {1: 2,500} is missing" in said
    in_word(toy / "a.docx", {1: "Le total était de {1} t."})
    assert "Took 1 row." in pandalus("translate", "import", "toy", "a.docx", cwd=toy)
    assert (
        text_of("toy").of("commentary.introduction")[0].fr == "Le total était de {first.total_t} t."
    )
