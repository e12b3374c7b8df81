"""What a stock's files say is printed, never obeyed."""

import docx
import pypdf
import pytest

from pandalus import InputError
from pandalus.present.templates import Filler
from pandalus.present.values import to_value
from support import TOY_SETTINGS, pair, pandalus, visible_text, write, write_notebook

ODD = "<b>x</b> *y* #z() @fig-a {year} $w$"


def test_warnings_and_codes_reach_every_output_as_text(toy):
    stock = toy / "data/toy"
    write(stock / "stock.yml", TOY_SETTINGS.replace("first, second", "first"))
    write(stock / "indicators.csv", f"year,ssb,{ODD}\n2000,1000,1\n2001,1500,1\n2002,1500000,1\n")
    write(stock / "fleets.csv", f"year,fleet,catch_t\n2001,{ODD},1\n")
    write_notebook(
        toy,
        "first",
        'fleets = section.stock.table("fleets")\n'
        'section.record(fleet=section.stock.label("fleets", fleets["fleet"][0]))\n'
        'section.table("t", fleets, {"fleet": Text("F", "F")}, caption=Text("C.", "C."))',
        pair("{first.fleet} (@tbl-first-t)", "{first.fleet} (@tbl-first-t)"),
    )
    formats = ("--format", "html", "--format", "docx", "--format", "pdf")
    output = pandalus("build", "toy", 2001, "--renderer", "pandoc", "--jobs", 1, *formats, cwd=toy)
    assert "raise 1 warning up to 2001" in output
    for lang, place in [("en", "Annual indicators"), ("fr", "Indicateurs annuels")]:
        path = toy / f"_output/toy/2001/resdoc-{lang}.html"
        word = docx.Document(path.with_suffix(".docx")).element.xpath("//w:t/text()")
        pdf = [page.extract_text() for page in pypdf.PdfReader(path.with_suffix(".pdf")).pages]
        for text in (visible_text(path.read_text(encoding="utf-8")), "".join(word), "".join(pdf)):
            squeezed = "".join(text.split())
            assert squeezed.count(ODD.replace(" ", "")) >= 3
            assert place.replace(" ", "") in squeezed
            assert "data/toy/indicators.csv," not in squeezed


@pytest.mark.parametrize("template", ["{year.__class__}", "{stock.name.format}"])
def test_a_placeholder_cannot_reach_into_a_value(template):
    with pytest.raises(InputError, match="unknown placeholder"):
        Filler({"year": to_value("year", 2001)}, "en", "here").plain(template)


def test_neither_a_placeholder_nor_a_condition_is_evaluated():
    filler = Filler({"year": to_value("year", 2001)}, "en", "here")
    assert filler.plain("{len('ab')} {year!r} {6*7}") == "{len('ab')} {year!r} {6*7}"
    with pytest.raises(InputError, match="as KEY"):
        filler.holds("len('ab')")


def test_settings_cannot_run_code(toy):
    write(toy / "data/toy/stock.yml", TOY_SETTINGS + "seed: !!python/object/apply:os.mkdir [ran]")
    assert "not valid YAML" in pandalus("check", "toy", cwd=toy, status=2)
    assert not (toy / "ran").exists()
