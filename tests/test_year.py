"""The year of docs/year.md, on the stock that a new workspace holds."""

import re

import docx
from PIL import Image

from office import edit_in_writer
from outputs import word_paragraphs
from support import edit, pandalus, write

DRAFT = """\
Spawning biomass of *Pandalus borealis* is {pa.ssb_t} t (@fig-pa-history), and the outlook is good.

The survey should be repeated soon.
"""
FRENCH = {
    "Spawning biomass": "La biomasse de {species} est de {1} t ({2}), et l’avenir est incertain.",
    "The survey should": "Il faudrait refaire le relevé bientôt.",
    "Bottom temperature": "La température au fond n’a pas été mesurée.",
}
SUBMISSION = """\
  region: {en: Test Region, fr: Région d’essai}
  authors: [{given: First, surname: Author, addresses: [1]}]
  addresses: [One address]
  foreword: {en: A foreword., fr: Un avant-propos.}
  marks: {signature: mark.png, wordmark: mark.png}
  years:
"""
NUMBERS = """\
    {year}:
      resdoc: {{number: 2099/000, released: 2099-01, pages: {{en: iv + 9, fr: iv + 9}},
        isbn: {{en: isbn-e, fr: isbn-f}}, doi: {{en: doi-e, fr: doi-f}}}}
"""


def translate(path):
    """Fill in the right-hand column, as a translator would. Return how many rows there were."""
    document = docx.Document(path)
    rows = [row for row in document.tables[0].rows if re.match(r"\d+\. ", row.cells[0].text)]
    for row in rows:
        words = next(fr for en, fr in FRENCH.items() if en in row.cells[0].text)
        before, species, after = words.partition("{species}")
        paragraph = row.cells[1].paragraphs[0]
        paragraph.add_run(before)
        if species:
            paragraph.add_run("Pandalus borealis").italic = True
            paragraph.add_run(after)
    document.save(path)
    return len(rows)


def test_a_document_goes_round_the_year(tmp_path):
    pandalus("init", tmp_path)
    stock = tmp_path / "data/example"

    def run(*arguments, status=0):
        return " ".join(pandalus(*arguments, cwd=tmp_path, status=status).split())

    def build(year, *options, status=0):
        word = ("--format", "docx", "--renderer", "pandoc")
        return run("build", "example", year, *word, *options, status=status)

    def printed(year, lang):
        paragraphs = word_paragraphs(tmp_path / f"_output/example/{year}/resdoc-{lang}.docx")
        return " ".join(" ".join(text for _, text in paragraphs).split())

    Image.new("L", (300, 60), "grey").save(stock / "mark.png")
    years = NUMBERS.format(year=2020) + NUMBERS.format(year=2021)
    edit(stock / "stock.yml", "  # region:", SUBMISSION + years + "  # region:")

    # Draft in English.
    write(stock / "text/2020/conclusions.md", DRAFT)
    assert "conclusions.md, lines 1, 3: the French of" in build(2020)
    assert "[Non traduit] Spawning biomass of Pandalus borealis is 8,050 t" in printed(2020, "fr")

    # Review in Word, and apply.
    steps = [
        ("author", "Reviewer A"),
        ("replace", "the outlook is good", "good", "uncertain"),
        ("after", "should be repeated soon.", "\nBottom temperature was not measured."),
        ("author", "Reviewer B"),
        ("replace", "borealis is 8,050", "8,050", "9,050"),
        ("comment", "The survey should", "Which survey?"),
    ]
    edit_in_writer(tmp_path / "_output/example/2020/resdoc-en.docx", tmp_path / "back.docx", steps)
    listed = run("review", "example", 2020, "back.docx", "--apply")
    assert re.search(r"Reviewer B: .*9,050.* Not applied: .*pa\.ssb_t", listed)
    assert "Which survey?" in listed
    source = (stock / "text/2020/conclusions.md").read_text("utf-8")
    assert DRAFT.splitlines()[0].replace("good", "uncertain") in source
    assert "conclusions.md" in build(2020, "--final", status=2)

    # Translate, and submit.
    run("translate", "export", "example", 2020, "to-translate.docx")
    assert translate(tmp_path / "to-translate.docx") == 3
    run("translate", "import", "example", "to-translate.docx")
    assert "To do" not in build(2020, "--final")
    english, french = printed(2020, "en"), printed(2020, "fr")
    assert re.search(r"is 8,050 t \(Figure \d\), and the outlook is uncertain\.", english)
    assert re.search(r"borealis est de 8 050 t \(figure \d\), et l’avenir est incertain\.", french)
    assert "La température au fond" in french
    assert "Non traduit" not in french

    # Next year.
    settings = (stock / "stock.yml").read_bytes()
    needed = run("roll", "example", 2021)
    assert "indicators.csv" in needed
    assert "landings.csv" in needed
    assert (stock / "stock.yml").read_bytes() == settings
    edit(stock / "indicators.csv", "13.2\n", "13.2\n2021,260,7700,300,14.0\n")
    edit(stock / "landings.csv", "1062\n", "1062\n2021,1200,1080\n")
    edit(stock / "stock.yml", "2020: {advised_t", "2021: {advised_t: none}\n    2020: {advised_t")
    assert re.search(r"2021.conclusions\.md.* draft", build(2021, "--final", status=2))

    copy = stock / "text/2021/conclusions.md"
    write(copy, re.sub(r"<!-- DRAFT.*\n", "", copy.read_text("utf-8")))
    assert "To do" not in build(2021, "--final")
    assert "borealis est de 7 700 t" in printed(2021, "fr")
