"""The words of the table of judgements and of published.yml go and come back too."""

import pytest

from pandalus.build.loose_words import loose_words
from pandalus.editing import changes
from pandalus.stock.folder import Stock
from pandalus.translate.importing import import_file
from pandalus.translate.rows import shown
from support import edit, write
from translating import contents, send, translate

TYPED = 'Élevées\xa0; "très", oui'
QUOTED = '"Élevées\xa0; ""très"", oui"'


@pytest.fixture
def judged(stock):
    edit(stock / "stock.yml", "[pa]", "[performance]")
    rows = "performance:\n  indicators:\n    industry: {label: {en: Industry, fr: Industrie}}\n"
    edit(stock / "stock.yml", "indicators:", rows + "indicators:")
    return stock


@pytest.mark.parametrize(
    ("before", "after", "encoding"),
    [
        (
            'year,indicator,evaluation,observation_en,observation_fr\n2000,industry,red,"A\nb",\n'
            "\n2001,industry,red,High,",
            'year,indicator,evaluation,observation_en,observation_fr\n2000,industry,red,"A\nb",\n'
            f"\n2001,industry,red,High,{QUOTED}",
            "utf-8-sig",
        ),
        (
            "Évaluations\r\nYear;indicator;evaluation;observation_en\r\n2001;industry;red;High\r\n"
            "2001;overall;red;\r\n",
            "Évaluations\r\nYear;indicator;evaluation;observation_en;observation_fr\r\n"
            f"2001;industry;red;High;{QUOTED}\r\n2001;overall;red;;\r\n",
            "cp1252",
        ),
    ],
)
def test_only_the_cell_changes(judged, tmp_path, before, after, encoding):
    file, table = tmp_path / "sent.xlf", judged / "judgements.csv"
    table.write_bytes(before.encode(encoding))
    figure = "{year: 2001, what: {en: catch}, source: The report, key: a.b, published: 1}"
    write(judged / "published.yml", f"format: 1\nfigures:\n  - {figure}  # check\n")
    kept = contents(judged)
    assert [shown(row.source) for row in send(judged, file).rows] == ["High", "catch"]
    translate(file, {1: TYPED, 2: "prises"})

    assert import_file(str(judged), file).taken == 2
    assert table.read_bytes() == after.encode(encoding)
    assert b'{en: catch, fr: "prises"}' in (judged / "published.yml").read_bytes()
    assert list(loose_words(Stock(judged, 2001))) == []
    assert import_file(str(judged), file).known == 2
    changes.undo(judged)
    assert contents(judged) == kept


def test_a_cell_is_no_formula_and_a_shared_table_is_left_alone(judged, tmp_path):
    file, table = tmp_path / "sent.xlf", judged / "judgements.csv"
    content = "year,indicator,evaluation,observation_en,observation_fr\n2001,industry,red,Two,\n"
    write(table, content)
    send(judged, file)
    translate(file, {1: "=1+1"})
    import_file(str(judged), file)
    assert table.read_text(encoding="utf-8").endswith(',"\u2060=1+1"\n')

    write(judged.parent / "shared.csv", content)
    edit(
        judged / "stock.yml", "sections:", "tables: {judgements: {file: ../shared.csv}}\nsections:"
    )
    table.unlink()
    assert "row 2, by hand: “=1+1”" in import_file(str(judged), file).refused[0]
    assert (judged.parent / "shared.csv").read_text(encoding="utf-8") == content
