"""`pandalus review`, on the Word files of a small stock that is really built."""

import re
import shutil
import subprocess
import zipfile
from pathlib import Path
from random import Random

import docx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from office import edit_several
from pandalus import workspace as installed
from pandalus.build.assembly import Assembly
from pandalus.build.book import Book
from pandalus.build.pandoc import READER, pandoc_program
from pandalus.build.project import expanded
from pandalus.build.provenance import Provenance
from pandalus.build.runner import Run, cached_results, plan
from pandalus.build.word.record import remove_record
from pandalus.editing import changes
from pandalus.editing.entries import StockText
from pandalus.errors import InputError
from pandalus.markup import comparing
from pandalus.markup.matching import matches
from pandalus.markup.report import report
from pandalus.markup.review import review
from pandalus.stock.folder import Stock
from pandalus.translate.exporting import export
from pandalus.translate.importing import import_file
from pandalus.translate.rows import shown
from redlining import Redline, text_of
from support import ROOT, edit, pair, pandalus, write, write_notebook
from translating import in_word
from word_files import paragraph, run, write_word

SETTINGS = """\
format: 1
name: {en: simulated toy, fr: jouet simulé}
sections: [first]
indicators:
  ssb: {label: {en: SSB, fr: BSR}, unit: t, digits: 0}
document: {omit: [first.unwanted]}
"""
CODE = """\
frame = section.indicators()
section.record(total_t=frame["ssb"].sum(), last_t=frame["ssb"].iloc[-1], is_high=True)
section.write("total", "level", "shared", "unwanted", "outlook")
section.table("years", frame.reset_index(), ["year", "ssb"], headings={"ssb": Text("SSB", "BSR")})
section.write("shared")
"""
PASSAGES = {
    "total": pair("The series adds up to {total_t} t.", "La série totalise {total_t} t."),
    "level": pair(
        "… Its last value is {is_high|above|below} the usual level.",
        "… Sa dernière valeur est {is_high|au-dessus|au-dessous} du niveau habituel.",
    ),
    "shared": pair("These sums are provisional.", "Ces sommes sont provisoires."),
    "unwanted": pair("Nobody reads this.", "Personne ne lit ceci."),
    "outlook if is_high": pair(
        "A good season may follow the {last_t} t of today.",
        "Une bonne saison peut suivre les {last_t} t d’aujourd’hui.",
    ),
    "tbl.years": pair("Biomass by year, to {year}.", "Biomasse par année, jusqu’en {year}."),
}
SEX = "Northern shrimp, *Pandalus borealis*, change sex as they grow. Most are males\n[@alpha]."
BIOMASS = "The biomass was {first.last_t} t in {year} (@tbl-first-years). Its ratio $B_t/K$ is low."
PREDATORS = "Cod are the main predators.[^1] See [the regional atlas](https://example.org/a)."
FACTORS = (
    "Three things matter:\n\n- the spring bloom\n- the bottom water\n- the females\n\nNo more."
)
GROUNDS = "| Ground | Biomass | Bottom |\n|---|---|---|\n| North | {first.total_t} | soft mud |"
GROUNDS += "\n\n: The grounds that are fished."
BIOLOGY = [
    (SEX, "La crevette, *Pandalus borealis*, change de sexe. La plupart sont mâles [@alpha]."),
    (BIOMASS, "La biomasse était de {first.last_t} t en {year} (@tbl-first-years)."),
    (f"{PREDATORS}\n\n[^1]: Seals take few shrimp.", "La morue est le grand prédateur."),
    (FACTORS, "Trois choses comptent."),
    (GROUNDS, "| Fond | Biomasse |\n|---|---|\n| Nord | {first.total_t} |"),
    ("Larvae drift for three months before they settle.", "Les larves dérivent trois mois."),
    ("This paragraph is only in English so far.", ""),
]
OUTLINE = (
    pair("# Biology {#sec-start}", "# Biologie {#sec-start}")
    + "{{< commentary biology >}}\n{{< sections body >}}\n{{< references >}}\n"
)
OUT = Path("_output")


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    root = tmp_path_factory.mktemp("reviewed")
    for path in ROOT.glob("_quarto*.yml"):
        shutil.copy(path, root)
    write(root / "data/toy/stock.yml", SETTINGS)
    write(root / "data/toy/indicators.csv", "year,ssb\n2000,1000\n2001,1500\n")
    write(
        root / "data/toy/own.bib",
        "@book{alpha, author={Alphason, A.}, year={2001}, title={T}, publisher={P}}",
    )
    write(root / "data/toy/text/biology.md", "\n".join(pair(*each) for each in BIOLOGY))
    write(root / "documents/response.qmd", OUTLINE)
    text = (f"## first.{name}\n\n{words}" for name, words in PASSAGES.items())
    write(root / "notebooks/text/first.md", "\n".join(text))
    method = pair("## Method\n\nEach year counts once.", "## Méthode\n\nChaque année compte.")
    write_notebook(root, "first", method, CODE)
    options = ("--doc", "response", "--format", "docx", "--renderer", "pandoc")
    pandalus("build", "toy", 2001, *options, cwd=root)
    return root


class Desk:
    """A copy of the workspace, and its Word file, which a test marks up and hands back."""

    def __init__(self, root):
        self.root, self.stock = root, root / "data/toy"
        self.back = root / "back.docx"

    def built(self, lang="en"):
        return self.root / OUT / f"toy/2001/response-{lang}.docx"

    def open(self, author="Reviewer A", lang="en"):
        return Redline(self.built(lang), author)

    def read(self, file=None):
        path = file.save(self.back) if isinstance(file, Redline) else file or self.back
        return review(Stock("toy", 2001), path, OUT)

    def apply(self, file=None):
        """Apply a file, and see that a second run would change nothing."""
        (found := self.read(file)).apply()
        again = self.read(found.file)
        assert not again.plan.files
        assert states(again) == [each.replace("open", "done") for each in states(found)], said(
            again
        )
        return found

    def entries(self, name="commentary.biology", year=2001):
        return StockText(Stock("toy", year)).of(name)

    def english(self, name="commentary.biology"):
        return [entry.en for entry in self.entries(name)]

    def printed(self, lang="en"):
        """Return the paragraphs that the next build would print."""
        stock = Stock("toy", 2001)
        notebooks = plan(stock)
        made = Provenance(stock, notebooks, cached_results(Run(stock, OUT), notebooks))
        assembly = Assembly(made, Book(stock, notebooks), "response", lang)
        write(qmd := self.root / "next/next.qmd", assembly.document())
        for name, markdown in assembly.fragments.items():
            write(qmd.parent / name, markdown)
        command = [pandoc_program(), f"--from={READER}", "--to=plain", "--wrap=none", "--quiet"]
        text = subprocess.run(command, input=expanded(qmd).encode(), capture_output=True).stdout
        return [" ".join(each.split()) for each in text.decode().splitlines() if each.strip()]


@pytest.fixture
def desk(workspace, tmp_path, monkeypatch):
    root = shutil.copytree(workspace, tmp_path / "w").resolve()
    monkeypatch.chdir(root)
    return Desk(root)


def states(found):
    return [finding.state for finding in found.findings]


def said(found):
    return "\n".join(words for words, _ in report(found, False))


def files(stock):
    paths = (p for p in stock.rglob("*") if p.is_file() and ".changes" not in p.parts)
    return {path: path.read_bytes() for path in paths}


@pytest.fixture(scope="module")
def from_writer(workspace):
    """Files that LibreOffice has edited and saved."""
    built = Desk(workspace).built
    steps = [
        ("author", "Reviewer A"),
        ("replace", "change sex as", "change", "switch"),
        ("format", "Most are", "italic"),
        ("replace", "the regional atlas", "regional", "new"),
        ("replace", "Seals take few", "few", "no"),
        ("delete", "the bottom water"),
        ("replace", "adds up to 2,500", "2,500", "2,600"),
        ("comment", "Larvae drift", "Which larvae?"),
        ("author", "Reviewer B"),
        ("move", "The biomass was", "Northern shrimp"),
        ("after", "the females", "\nthe currents"),
        ("delete", "only in English"),
        ("replace", "soft mud", "soft", "fine"),
        ("replace", "Each year counts", "counts", "weighs"),
        ("footnote", "Larvae drift", "In spring."),
        ("format", "three months", "highlight"),
        ("box", "No more", "A note in a box"),
        ("author", ""),
        ("replace", "they settle", "settle", "sink"),
    ]
    made = {name: workspace.parent / f"{name}.docx" for name in ("edited", "noted", "en", "fr")}
    saved = [(built(lang), made[lang], []) for lang in ("en", "fr")]
    noted = [("author", "Reviewer A"), ("unnote", 0), ("footnote", "predators.", "Whales too.")]
    edit_several([(built(), made["edited"], steps), (built(), made["noted"], noted), *saved])
    return made


@pytest.mark.parametrize("lang", ["en", "fr"])
def test_a_file_that_was_only_saved_again_has_no_findings(desk, from_writer, lang):
    for file in (desk.built(lang), desk.open(lang=lang), from_writer[lang]):
        assert desk.read(file).findings == []


def test_two_reviewers_in_libreoffice_are_listed_applied_built_and_undone(desk, from_writer):
    before, path = files(desk.stock), from_writer["edited"]
    listed = pandalus("review", "toy", 2001, path, cwd=desk.root)
    assert files(desk.stock) == before
    for words in (
        "commentary.biology (",
        "Edit by Reviewer A: Northern shrimp, Pandalus borealis, [-change-]{+switch+} sex",
        "Moved here by Reviewer B: {+The biomass was 1,500 t in 2001",
        "Comment by Reviewer A, on “Larvae drift",
        "> Which larvae?",
        "Edit, untracked: for three months before they [-settle-]{+sink+}.",
        "“2,500” is the value {total_t}, computed in notebooks/first.ipynb, from indicators.csv",
        "Formatting (highlight) by Reviewer B: three months",
        "[text box: A note in a box]",
    ):
        assert words in listed
    assert "Applied." in pandalus("review", "toy", 2001, path, "--apply", cwd=desk.root)
    assert desk.english() == [
        BIOMASS,
        SEX.replace("change", "switch").replace("Most are", "*Most are*"),
        PREDATORS.replace("regional", "new") + "\n\n[^1]: Seals take no shrimp.",
        FACTORS.replace("- the bottom water\n- the females", "- the females\n- the currents"),
        GROUNDS.replace("soft", "fine"),
        "Larvae drift^[In spring.] for three months before they sink.",
    ]
    moved, *edited = desk.entries()
    assert (moved.fr, moved.state) == (BIOLOGY[1][1], "current")
    assert {(entry.state, entry.source) for entry in edited} == {("outdated", "en")}
    assert [entry.en for entry in desk.entries(year=2000)] == [en for en, _ in BIOLOGY]
    assert not desk.read(path).plan.files

    pandalus("build", "toy", 2001, "--doc", "response", "--format", "docx", "--lang", "en", cwd=".")
    rebuilt = [text_of(each) for each in desk.open().paragraphs()]
    assert "Each year weighs once." in rebuilt
    assert "The series adds up to 2,500 t. Its last value is above the usual level." in rebuilt
    changes.undo(desk.stock)
    assert files(desk.stock) == before


@pytest.mark.parametrize("author", ["Reviewer A", ""])
@pytest.mark.parametrize(
    ("words", "old", "new"),
    [
        ("was 1,500 t", "1,500", "1,600"),
        ("was 1,500 t", "5", "6"),
        ("was 1,500", "", "0"),
        ("was 1,500", "", ",000"),
        ("was 1,500", "", " thousand"),
        ("biomass was ", "", "-"),
        ("biomass was ", "", "2"),
        ("1,500 t in", "t", "kg"),
        ("was 1,500 t", "1,500 ", ""),
        ("was 1,500 t", "was 1,500 t", "came to 1,500 kg"),
        ("was 1,500 t", "1,500", "two thousand"),
        ("was 1,500 t", "was 1,500 t", "came to 1,400 t"),
        ("was 1,500 t in 2001", "1,500 t in 2001", "2001 t in 1,500"),
    ],
)
def test_no_edit_changes_a_computed_number(desk, author, words, old, new):
    found = desk.read(desk.open(author).replace(words, old, new))
    assert "{first.last_t}, computed in notebooks/first.ipynb, from indicators.csv" in said(found)
    for content in map(bytes.decode, found.plan.files.values()):
        assert " {first.last_t} t in {year} (" in content


@pytest.mark.parametrize(
    ("words", "old", "new", "reason"),
    [
        ("1,000", "1,000", "900", "this table is computed in notebooks/first.ipynb"),
        ("2,500", "2,500", "2,400", "is the value {first.total_t}"),
        ("2001 (Table 1)", "1)", "2)", "is made from @tbl-first-years"),
        ("Alphason 2001", "2001", "2002", "is made from @alpha"),
        ("is above the", "above", "below", "chooses between these two wordings"),
        ("Table 1. Biomass", "Table", "Chart", "in no passage"),
    ],
)
def test_what_the_build_makes_is_reported_with_its_source(desk, words, old, new, reason):
    found = desk.read(desk.open().replace(words, old, new))
    assert states(found) == ["refused"]
    assert reason in said(found)
    assert not found.plan.files


def test_a_moved_sentence_cannot_bring_a_changed_number(desk):
    file = desk.open().replace("adds up to 2,500 t. ", "The series adds up to 2,500 t. "[11:], "")
    file.replace("The series ", "The series ", "")
    found = desk.read(file.replace("they settle.", "", " The series adds up to 2,700 t."))
    assert states(found) == ["refused", "refused"]
    assert not found.plan.files


@pytest.mark.parametrize("author", ["Reviewer A", ""])
@pytest.mark.parametrize(
    ("words", "old", "new", "wanted"),
    [
        ("biomass was 1,500 t", "biomass was 1,500 t", "stock weighed 1,500 tonnes",
         "The stock weighed {first.last_t} tonnes in {year} (@tbl-first-years)."),
        ("The biomass was 1,500 t in 2001", "The biomass was 1,500 t in 2001",
         "In 2001, the biomass was 1,500 t",
         "In {year}, the biomass was {first.last_t} t (@tbl-first-years)."),
        ("The biomass was 1,500 t in 2001 (Table 1). ",) * 2 + ("", "Its ratio $B_t/K$ is low."),
        (" (Table 1)", " (Table 1)", "", "in {year}. Its ratio"),
        ("Pandalus borealis", "borealis", "montagui", "*Pandalus montagui*, change"),
        ("predators", "s", "", "main predator.[^1]"),
        ("See the regional atlas", "the regional atlas", "a map", "See [a map](https:"),
        (" See the regional atlas.", " See the regional atlas.", "", "predators.[^1]\n\n[^1]:"),
        ("grounds that are fished", "fished", "trawled", ": The grounds that are trawled."),
        ("regional atlas", "", ", now", "atlas](https://example.org/a), now."),
    ],
)  # fmt: skip
def test_markup_outlasts_an_edit(desk, author, words, old, new, wanted):
    found = desk.apply(desk.open(author).replace(words, old, new))
    assert "refused" not in states(found)
    assert wanted in "\n".join(desk.english())


def test_bundled_words_are_reworded_for_the_year_and_keep_their_conditions(desk):
    file = desk.open().replace("A good season", "good", "fine").replace("is above", "above", "over")
    found = desk.apply(file.replace("Biomass by year", "by", "in each"))
    assert "The other stays: “below”" in said(found)
    assert desk.english("first.level") == [
        "… Its last value is {is_high|over|below} the usual level."
    ]
    assert desk.english("first.tbl.years") == ["Biomass in each year, to {year}."]
    own = (desk.stock / "text/2001/passages/first.outlook.md").read_text(encoding="utf-8")
    assert "## first.outlook if is_high" in own
    assert "A fine season may follow the 1,500 t of today." in desk.printed()


def test_the_french_document_is_edited_in_french(desk):
    file = desk.open(lang="fr").replace("La série totalise", "totalise", "atteint")
    found = desk.apply(file.replace("only in English", "only", "seulement"))
    assert states(found) == ["refused", "open"]
    assert "this has no French yet" in said(found)
    (entry,) = desk.entries("first.total")
    assert (entry.fr, entry.state, entry.source) == (
        "La série atteint {total_t} t.",
        "outdated",
        "fr",
    )


@pytest.mark.parametrize("author", ["Reviewer A", ""])
def test_paragraphs_are_added_deleted_cut_and_moved(desk, author):
    file = desk.open(author).delete("A good season").split("Most are males")
    file.add("Larvae drift", "Growth", "Heading2").add("Growth", "They moult often.", "BodyText")
    file.move("Cod are the main", "Larvae drift").split("Its last value")
    assert set(states(desk.apply(file))) == {"open"}
    printed = desk.printed()
    at = printed.index("Larvae drift for three months before they settle.")
    assert printed[at - 1].startswith("Cod are the main predators.[1] See the regional atlas")
    assert printed[at + 1 : at + 3] == ["Growth", "They moult often."]
    assert {"Most are males [@alpha].", "The series adds up to 2,500 t."} <= set(printed)
    assert not any("good season" in each for each in printed)
    assert [e.state for e in desk.entries() if "moult" in e.en] == ["missing"]


def test_a_paragraph_that_loses_its_first_passage_stays_a_paragraph(desk):
    words = "The series adds up to 2,500 t. "
    found = desk.apply(desk.open().replace(words, words, ""))
    assert "Computed, and deleted with the words around: 2,500." in said(found)
    assert {"Each year counts once.", "Its last value is above the usual level."} <= {
        *desk.printed()
    }


def test_a_footnote_that_replaces_another_is_not_taken_for_it(desk, from_writer):
    assert "{+[footnote: Whales too.]+}" in said(desk.apply(from_writer["noted"]))
    assert desk.english()[2] == PREDATORS.replace("[^1]", "^[Whales too.]")
    assert "[1] Whales too." in desk.printed()


def test_paragraphs_are_joined_within_a_passage_alone(desk):
    found = desk.apply(desk.open().join("Larvae drift").join("Each year counts"))
    assert states(found) == ["open", "refused"]
    assert any("settle. This paragraph is only" in each for each in desk.printed())


def test_what_cannot_go_is_refused_with_a_remedy(desk):
    file = desk.open().delete("These sums").move("A good season", "Larvae drift").delete("Method")
    found = desk.read(file)
    assert not found.plan.files
    for words in ("printed only if is_high", "one half of a move", "document.omit"):
        assert words in said(found)


def test_a_passage_that_is_printed_twice_takes_one_wording(desk):
    def twice(first, second):
        file = desk.open().replace("are provisional", "provisional", second, nth=1)
        return file.replace("are provisional", "provisional", first)

    assert said(desk.read(twice("final", "rough"))).count("edited differently") == 2
    assert "also printed elsewhere" in said(desk.read(desk.open().delete("These sums", nth=1)))
    assert "1 other place in this document" in said(desk.apply(twice("final", "final")))
    assert desk.english("first.shared") == ["These sums are final."]


def test_a_later_change_to_the_source_conflicts_only_in_its_own_sentence(desk):
    source = desk.stock / "text/biology.md"
    edit(source, "as they grow", "as they age")
    edit(source, "Larvae drift for three months before they settle.", "Eggs hatch in April.")
    write(source, pair("A new start.", "Un début.") + source.read_text(encoding="utf-8"))
    file = desk.open().replace("change sex", "change", "switch").replace("Most are", "Most", "All")
    found = desk.apply(file.replace("three months", "three", "two"))
    assert states(found) == ["refused", "open", "refused"]
    assert said(found).count("conflict: ") == 2
    assert desk.english()[1] == SEX.replace("grow", "age").replace("Most", "All")


def test_a_paragraph_is_not_deleted_with_words_that_the_reviewer_never_saw(desk):
    edit(desk.stock / "text/biology.md", "they settle.", "they settle. Most die.")
    desk.apply(desk.open().delete("Larvae drift"))
    assert "Most die." in desk.english()


@pytest.mark.parametrize(
    ("now", "state"),
    [(" Most are young [@alpha].", "refused"), ("", "done")],
)
def test_a_deletion_is_done_only_if_the_words_have_gone(desk, now, state):
    edit(desk.stock / "text/biology.md", " Most are males\n[@alpha].", now)
    edit(desk.stock / "text/biology.md", " La plupart sont mâles [@alpha].", now)
    words = " Most are males (Alphason 2001)."
    assert states(desk.read(desk.open().replace(words, words, ""))) == [state]


def test_a_deleted_item_that_was_reworded_since_is_a_conflict(desk):
    edit(desk.stock / "text/biology.md", "the bottom water", "the deep water")
    assert "conflict: " in said(desk.read(desk.open().delete("the bottom water")))
    edit(desk.stock / "text/biology.md", "- the deep water\n", "")
    assert states(desk.read()) == ["done"]


def test_emphasis_takes_in_a_value_and_a_typed_table_guards_its_own(desk):
    file = desk.open().emphasise("was 1,500 t", "w:b").replace("2,500", "", "0")
    assert states(desk.apply(file)) == ["open", "refused"]
    assert "The biomass **was {first.last_t} t** in" in desk.english()[1]


def test_one_stroke_deletes_across_paragraphs(desk):
    file = desk.open().replace("things matter:", " matter:", "").delete("the spring bloom")
    file.delete("the bottom water").delete("the females").replace("No more", "No", "")
    desk.apply(file.join("Three things"))
    assert desk.english()[3] == "Three things more."


@pytest.mark.parametrize("author", ["Reviewer A", ""])
def test_new_last_items_join_their_list(noted, author):
    file = noted.open(author).add("the nets", "the doors").add("the doors", "the warps")
    noted.apply(file)
    assert "- the winch\n- the nets\n- the doors\n- the warps" in noted.english()


def test_a_new_first_item_joins_its_list(noted):
    file = noted.open()
    noted.apply(file.add("winter was", "the hull", file.find("the winch").style))
    assert "- the hull\n- the winch\n- the nets" in noted.english()


def test_an_edited_cell_is_named_by_its_row_and_column(desk):
    found = desk.read(desk.open().replace("1,000", "1,000", "900").replace("soft mud", "soft", "x"))
    assert "row “2000”, column “SSB”: [-1,000-]{+900+}" in said(found)
    assert "row “North”, column “Bottom”: [-soft-]{+x+} mud" in said(found)


def test_a_caption_takes_its_edit_after_a_cell_of_its_table_has(desk):
    desk.apply(desk.open().replace("soft mud", "soft", "fine"))
    assert states(desk.apply(desk.open().replace("are fished", "fished", "towed"))) == ["open"]
    assert desk.english()[4] == GROUNDS.replace("soft", "fine").replace("fished", "towed")


def test_an_installed_example_is_listed_but_not_written(desk, monkeypatch):
    before, file = files(desk.stock), desk.open().replace("change sex", "change", "switch")
    monkeypatch.setattr(installed, "LIBRARY", desk.stock)
    found = desk.read(file)
    assert states(found) == ["open"]
    assert "first copy the installed example" in said(found)
    with pytest.raises(InputError, match="is an installed example"):
        found.apply()
    assert files(desk.stock) == before


def test_a_heading_is_added_alone(desk):
    desk.apply(desk.open().add("Larvae drift", "Growth", "Heading2"))
    assert desk.english()[-2] == "## Growth"


def test_two_copies_of_one_build_are_applied_in_turn(desk):
    desk.apply(desk.open().replace("change sex", "change", "switch").add("Larvae", "They moult."))
    shutil.rmtree(desk.stock / ".changes")  # as in a colleague's clone
    assert states(desk.read()) == ["done", "done"]
    second = desk.open("Reviewer B").replace("change sex", "change", "alter")
    found = desk.apply(second.replace("Most are", "Most", "Many"))
    assert states(found) == ["refused", "open"]
    assert desk.english()[0] == SEX.replace("change", "switch").replace("Most", "Many")


@pytest.mark.parametrize(
    "words",
    ["{first.total_t} @alpha *a* $x$ <b>", "{{< include stock.yml >}} ::: `r 1` [a](b) <!-- c"],
)
def test_a_reviewers_words_stay_words(desk, words):
    desk.apply(desk.open().replace("three months", "three", words).add("Larvae", f"# {words}"))
    printed = [each.replace("\u2060", "") for each in desk.printed()]
    assert f"Larvae drift for {words} months before they settle." in printed
    assert f"# {words}" in printed


def test_comments_and_margins_are_listed_and_cannot_drive_the_terminal(desk):
    document = docx.Document(str(desk.built()))
    runs = next(each for each in document.paragraphs if "adds up" in each.text).runs
    document.add_comment(runs[0], "Check\u009b31m this\nand that", "Reviewer B")
    document.sections[0].footer.add_paragraph("Not for citation")
    document.save(str(desk.back))
    listed = said(desk.read())
    assert re.search(r"first\.total .*\n  Comment by Reviewer B, on “The series", listed)
    assert "> Check 31m this\n    > and that" in listed
    assert re.search(r"Edit to a margin, untracked: .*Not for citation", listed)


def test_without_its_record_a_file_gives_only_its_tracked_edits(desk):
    file = desk.open().replace("change sex", "change", "switch")
    file.author = ""
    remove_record(file.replace("three months", "three", "two").save(desk.back))
    assert states(found := desk.read()) == ["open", "refused"]
    assert "has no record of its build" in said(found)
    shutil.rmtree(OUT / ".cache")
    with pytest.raises(InputError, match="has no record of its build"):
        desk.read()


def test_the_record_holds_nothing_that_was_not_printed(desk):
    found = desk.read(desk.built()).sources.compared.record.model_dump_json()
    assert "Larvae drift" in found
    assert not re.search(f"Nobody reads|below|La crevette|{desk.root.parent.name}", found)


def test_other_files_are_refused_by_name(desk, monkeypatch):
    with pytest.raises(InputError, match="was built for toy 2001, not toy 2000"):
        review(Stock("toy", 2000), desk.built(), OUT)
    with pytest.raises(InputError, match=r"other\.docx: this file has no record"):
        desk.read(write_word(desk.root / "other.docx", paragraph(run("Minutes"))))
    with zipfile.ZipFile(desk.built()) as old, zipfile.ZipFile(desk.back, "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b'build">', b'build">AAAA!'[:-1] + b"A"))
    with pytest.raises(InputError, match="the record of its build is damaged"):
        desk.read()
    monkeypatch.setattr(comparing, "_MOST_EDITS", 0)
    with pytest.raises(InputError, match="more than 0 edits"):
        desk.read(desk.open().delete("Larvae"))


@pytest.mark.parametrize("seed", range(4))
def test_random_retyping_prints_as_the_reviewer_saw_it(desk, seed):
    draw, file, wanted = Random(seed), desk.open("Reviewer A" * (seed % 2)), []
    for start in ("Larvae drift", "Each year", "Three things", "This paragraph", "No more"):
        own = file.find(start)
        first, last = sorted(draw.choices(range(1, len(text := text_of(own))), k=2))
        new = draw.choice(["é", "x y", "*", "_a_", "a|b", "\\", "^2^", "&amp;"])
        file.retype(own, first, last, new)
        wanted.append(" ".join((text[:first] + new + text[last:]).split()))
    assert set(states(desk.apply(file))) == {"open"}
    assert set(wanted) <= {each.replace("\u2060", "") for each in desk.printed()}


NOTED = """\
The survey was cut short by a breakdown.[^1] It missed the channel.^[The deep one.]

The fleet stayed in port for the whole of the month.[^2] See [the log][log].

Prices were low for the second time.[^2]

::: en
Ice came late to the northern grounds.[^ice]

[^ice]: It formed in March.

[^3]: Buyers were few.

[log]: https://example.org/log

The winter was mild.
:::

- the winch
- the nets

Sales were slow in the autumn.[^3]

::: en
The quota was not caught.[^quota]
:::
::: fr
Le quota n’a pas été pris.[^quota]
:::

::: en
[^quota]: It was set late.
:::
::: fr
[^quota]: Il a été fixé tard.
:::

[^1]: The vessel lay at Matane for most of {year}.
[^2]: The harbour was closed.
"""


@pytest.fixture(scope="module")
def with_notes(workspace, tmp_path_factory):
    root = shutil.copytree(workspace, tmp_path_factory.mktemp("noted") / "w")
    write(root / "data/toy/text/biology.md", NOTED)
    options = ("--doc", "response", "--format", "docx", "--renderer", "pandoc")
    pandalus("build", "toy", 2001, *options, cwd=root)
    return root


@pytest.fixture
def noted(with_notes, tmp_path, monkeypatch):
    root = shutil.copytree(with_notes, tmp_path / "w").resolve()
    monkeypatch.chdir(root)
    return Desk(root)


@pytest.mark.parametrize("author", ["Reviewer A", ""])
def test_a_labelled_footnote_is_edited_where_it_is_defined(noted, author):
    file = noted.open(author).in_note("at Matane", "Matane", "Gaspé").in_note("deep", "deep", "far")
    file.in_note("was closed", "closed", "shut").in_note("set late", " late", "")
    file.in_note("in March", "March", "May").in_note("were few", "few", "rare")
    found = noted.apply(file.replace("was mild", "mild", "warm"))
    assert states(found) == ["open"] * 7
    assert "1 other place in this document" in said(found)
    text = "\n".join(noted.english())
    assert "[^1]: The vessel lay at Gaspé for most of {year}.\n" in text
    for words in ("^[The far one.]", "was shut.", "was set.", "in May.", "were rare.", "was warm."):
        assert words in text
    assert "[1] The vessel lay at Gaspé for most of 2001." in noted.printed()


@pytest.mark.parametrize(
    ("old", "new", "state"),
    [
        ("cut short", "ended", "open"),
        (NOTED.partition("\n")[0], "A ship broke down, and that was all of it.[^1]", "open"),
        ("was closed", "was full", "open"),
        ("most of {year}", "part of {year}", "refused"),
    ],
)
def test_a_footnote_conflicts_only_with_a_change_to_itself(noted, old, new, state):
    edit(noted.stock / "text/biology.md", old, new)
    found = noted.apply(noted.open().in_note("at Matane", "Matane", "Gaspé"))
    assert states(found) == [state]
    assert ("Gaspé" in noted.english()[-1]) == (state == "open")


def test_what_would_break_a_footnote_or_a_link_is_refused(noted):
    for file, reason in (
        (noted.open().delete("Ice came").delete("The winter"), "would be lost to the text that"),
        (noted.open().unnote("The quota"), "nothing in the English would refer to [^quota]"),
        (noted.open().in_note("It was set late.", "It was set late.", ""), "Not applied"),
        (noted.open().in_note("of 2001", "2001", "2000"), "is the value {year}"),
    ):
        found = noted.read(file)
        assert reason in said(found)
        assert not found.plan.files
    file = noted.open().delete("Ice came").delete("The winter").delete("Sales were")
    assert "[log] is defined at" in said(noted.read(file))


def test_a_definition_goes_with_the_last_text_that_cites_it(noted):
    file = noted.open().delete("The quota").unnote("The survey").delete("Prices were")
    assert set(states(noted.apply(file.delete("Ice came")))) == {"open"}
    for lang in ("en", "fr"):
        text = " ".join(noted.printed(lang))
        assert not re.search("Matane|set late|fixé|March", text)
        for words in ("harbour was closed", "Buyers were few", "winter was mild"):
            assert words in text


def test_a_moved_paragraph_keeps_its_footnote(noted):
    assert "Move it by hand" in said(noted.read(noted.open().move("The survey", "A good season")))
    file = noted.open().move("The survey", "Sales were").move("Ice came", "Prices were")
    assert set(states(noted.apply(file))) == {"open"}
    text = " ".join(noted.printed())
    for words in ("It formed in March", "at Matane", "Buyers were few", "winter was mild"):
        assert text.count(words) == 1


def test_footnotes_outlast_a_review_and_a_translation(noted):
    file = noted.open().in_note("at Matane", "Matane", "Gaspé").add("Prices were", "They rose.")
    noted.apply(file.replace("cut short", "cut short", "ended"))
    batch = export(Run(Stock("toy", 2001), OUT), path := noted.root / "rows.docx", ["fr"])
    typed = {
        row.number: re.sub(r"(\{[^}]*\})|\w+", lambda m: m[1] or "été", shown(row.source))
        for row in batch.rows
    }
    in_word(path, typed)
    assert not import_file("toy", path, OUT).refused
    assert {entry.state for entry in noted.entries()} == {"current"}
    assert "[1] The vessel lay at Gaspé for most of 2001." in noted.printed()
    assert f"[1] {'été ' * 8}2001." in noted.printed("fr")


@given(*[st.text("ab .\u2029", max_size=40)] * 2)
def test_matches_are_in_order_and_alike(old, new):
    at = (0, 0)
    for i, j, size in matches(old, new):
        assert old[i : i + size] == new[j : j + size]
        assert i >= at[0]
        assert j >= at[1]
        at = (i + size, j + size)
