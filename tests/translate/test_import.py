"""What comes back from the translator."""

import random
import re

import docx
import pytest
from lxml import etree

from office import edit_in_writer
from pandalus.editing import changes
from pandalus.editing.tokens import BREAK, PARAGRAPH, Token, typed
from pandalus.errors import InputError
from pandalus.language import Text
from pandalus.present.agreement import Agreement
from pandalus.present.templates import check_pair
from pandalus.translate import xliff
from pandalus.translate.doubts import doubts
from pandalus.translate.exporting import awaiting
from pandalus.translate.files import read_rows
from pandalus.translate.importing import import_file
from pandalus.translate.restoring import faults, restored
from pandalus.translate.rows import Mark, Row, shown
from pandalus.translate.unit import Unit
from support import edit, pair, write
from translating import contents, in_word, reorder, send, text_of, translate, word_row
from typesetting import typeset

TEXT = "text/introduction.md"
SENTENCE = "It was {pa.ssb_t} t, {pa.over|above|within} the limit (@fig-map)."
FRENCH = "Elle était de {1} t, {2}au-dessus{3}en deçà{4} de la limite ({5})."


def french(stock, name="commentary.introduction"):
    return [entry.fr for entry in text_of(stock).of(name)]


def returned(stock, file, draft, typed):
    write(stock / TEXT, draft)
    send(stock, file)
    translate(file, typed)
    return import_file(str(stock), file)


def test_a_translation_is_written_once_and_can_be_undone(stock, file):
    settings = (stock / "stock.yml").read_text(encoding="utf-8")
    label = "{label: {en: Spawners}}   # ask again\n"
    settings = settings.replace("{label: {en: SSB, fr: BSR}}\n", label).replace("\n", "\r\n")
    (stock / "stock.yml").write_bytes(settings.encode())
    write(stock / TEXT, f"## The stock {{#sec-stock}}\n\n{SENTENCE}\n\n- one cause\n- the other\n")
    write(stock / "text/biology.md", "La crevette change de sexe.\n")
    before = contents(stock)
    send(stock, file)
    typed = ["Le <i>stock</i>", FRENCH, "une cause", "l’autre", "Géniteurs: a, {b} #c"]
    translate(file, dict(enumerate([*typed, "Shrimp change sex."], 1)))

    report = import_file(str(stock), file)
    assert (report.taken, report.refused, report.blank, report.notes) == (6, [], [], [])
    assert "\n\n".join(french(stock)) == (
        "## Le *stock* {#sec-stock}\n\nElle était de {pa.ssb_t} t, {pa.over|au-dessus|en deçà} de "
        "la limite (@fig-map).\n\n- une cause\n- l’autre"
    )
    text = text_of(stock)
    assert text.of("commentary.biology")[0].en == "Shrimp change sex."
    assert text.stock.settings.indicators["ssb"].label.fr == typed[-1]
    assert b"}}   # ask again\r\n" in (stock / "stock.yml").read_bytes()
    assert awaiting(text) == []

    after, again = contents(stock), import_file(str(stock), file)
    assert (again.taken, again.known, again.refused, contents(stock)) == (0, 6, [], after)
    changes.undo(stock)
    assert contents(stock) == before


def test_typing_stays_text(stock, file):
    typed = "::: # *a* {g} @alpha [b](c) $x$ <b> <!-- d --> {{< include e >}} \\emph{f} 5 $ | _g_"
    assert returned(stock, file, "This is the first of them.", {1: typed}).refused == []
    assert typed in typeset(stock, ["html"], "fr").text("html").replace("\xa0", " ")


def test_pictures_notes_and_references_keep_their_places(stock, file):
    draft = (
        '![The map.](a.png){#fig-map fig-alt="A map of it"}\n\n'
        "It is in @fig-map.^[See [the plan](https://example.org).]"
    )
    typed = {1: "La carte.", 2: 'Une "carte"', 3: "{1} le montre.{2}Voir {3}le plan{4}.{5}"}
    assert returned(stock, file, draft, typed).refused == []
    assert french(stock) == [
        '![La carte.](a.png){#fig-map fig-alt="Une \\"carte\\""}',
        "@Fig-map le montre.^[Voir [le plan](https://example.org).]",
    ]


FAULTS = {
    FRENCH.replace("{1}", "14 558"): r"\{1: 14,558\} is missing",
    FRENCH.replace("({5})", ""): r"\{5: Figure .*\} is missing",
    "Elle était de {1} t, au-dessus de la limite ({5}).": r"\{2: either\} is missing",
    FRENCH + "{9}": r"\{9\} is not in the original",
    FRENCH + "{pa.lrp_t}": r"“\{pa.lrp_t\}” is none of the original's marks",
    FRENCH + " @fig-other": "“@fig-other” is none",
    FRENCH + " {6: 25": "has lost its }",
    FRENCH.replace("{3}", ""): r"\{2\}, \{3\} and \{4\} belong together",
    "Elle était {2}de {1} t{3}en deçà{4} ({5}).": "belong together",
    "It was {1} t, {2}above{3}within{4} the limit ({5}).": "still in the original's language",
}


def test_a_faulty_row_is_listed_and_the_rest_is_taken(stock, file):
    draft = "\n\n".join([SENTENCE] * (len(FAULTS) + 2))
    report = returned(stock, file, draft, dict(enumerate([*FAULTS, FRENCH], 1)))
    for number, (line, said) in enumerate(zip(report.refused, FAULTS.values(), strict=True), 1):
        assert re.match(rf"Row {number} \(commentary.introduction\): .*{said}", line)
    assert [bool(words) for words in french(stock)] == [False] * len(FAULTS) + [True, False]
    assert report.blank == [f"Row {len(FAULTS) + 2} (commentary.introduction): not translated."]


def test_a_changed_source_is_refused_and_a_moved_one_is_found(stock, file):
    write(stock / TEXT, "The stock rose.\n\nThe catch fell.\n")
    send(stock, file)
    translate(file, {1: "Le stock a augmenté.", 2: "Les prises ont baissé."})
    write(stock / TEXT, "This is new.\n\nThe stock fell.\n\nThe catch\nfell.\n")
    report = import_file(str(stock), file)
    assert french(stock) == ["", "", "Les prises ont baissé."]
    assert [line.partition(" (data")[0] for line in report.refused] == [
        "Row 1 (commentary.introduction): the English has changed since the export"
    ]
    assert len(report.absent) == 2


def test_another_stocks_file_is_told(stock, tmp_path):
    file = tmp_path / "sent.xlf"
    returned(stock, file, "The stock rose.\n\nThe catch fell.\n", {1: "Il monte.", 2: "Moins."})
    write(stock / TEXT, "This is of another stock.\n")
    report = import_file(str(stock), file)
    assert (len(report.refused), report.notes[0][:23]) == (2, "No row fits this stock.")


def test_marks_in_any_order_are_refused_or_keep_every_name(seed=16):
    source = "*It* was {pa.ssb_t} t, {pa.over|above|within} [it](https://a.ca)^[See @fig-a.] [@b]."
    unit, rng, taken = Unit("commentary.data", source, ""), random.Random(seed), 0
    extras = [Mark(2), Mark(3), Mark(6), Mark(99), PARAGRAPH, BREAK, typed("{ | } *", ["bold"])]
    for _ in range(400):
        parts = [p if isinstance(p, Mark) else typed(" de la ") for p in unit.source_parts(0)]
        for _ in range(rng.randint(1, 3)):
            moved = parts.pop(rng.randrange(len(parts)))
            parts.insert(rng.randrange(len(parts) + 1), rng.choice([moved, moved, *extras]))
        rows = {0: Row(1, None, (), parts)}
        if not list(faults(unit, rows, "fr")):
            check_pair(Text(source, restored(unit, rows, "fr")), "here")
            taken += 1
    assert 20 < taken < 380


def test_a_second_round_replaces_the_first_but_not_the_analysts_edit(stock, file):
    returned(stock, file, "The stock rose.", {1: "Le stock a monté."})
    translate(file, {1: "Le stock a augmenté."})
    assert import_file(str(stock), file).taken == 1
    edit(stock / TEXT, "a augmenté", "a crû")
    assert "imported before" in import_file(str(stock), file).notes[0]
    translate(file, {1: "Le stock a grossi."})
    assert "edited since the export" in import_file(str(stock), file).refused[0]
    assert french(stock) == ["Le stock a crû."]


def test_an_outdated_translation_holds_only_if_the_translator_says_so(stock, file):
    old = "Les *prises* ont\nbaissé."
    record = f"<!-- {Agreement.of('Catch fell.', old, 'en')} -->\n"
    report = returned(stock, file, pair("The catch fell.", old) + record, {})
    assert "not marked as revised" in report.blank[0]
    assert len(awaiting(text_of(stock))) == 1
    translate(file, {1: "Les <i>prises</i> ont baissé."})
    assert import_file(str(stock), file).taken == 1
    assert (french(stock), awaiting(text_of(stock))) == ([old], [])


def test_a_row_left_unrevised_beside_a_revised_one_is_pointed_out(stock, file):
    old = "Les prises ont baissé.\n\nLe stock est sain."
    record = f"<!-- {Agreement.of('Catch fell.', old, 'en')} -->\n"
    draft = pair("The catch rose.\n\nThe stock is poor.", old) + record
    report = returned(stock, file, draft, {1: "Les prises ont augmenté."})
    assert report.notes[0].startswith("Row 2 (commentary.introduction): the earlier translation")


def test_a_number_that_changed_in_a_table_needs_its_row(stock, tmp_path):
    file, table = tmp_path / "sent.docx", "| {} |\n|---|\n| {} |".format
    old = table("Prises", 250)
    record = f"<!-- {Agreement.of(table('Catch', 250), old, 'en')} -->\n"
    returned(stock, file, pair(table("Catch", 300), old) + record, {})
    in_word(file, {1: "Prises"})
    reorder(file, [1])
    assert "the row for “300” is not in the file" in import_file(str(stock), file).refused[0]


def test_names_may_be_typed_for_marks(stock, file):
    draft = "It was {pa.ssb_t} t (@fig-map) [@alpha], not \\{1\\}."
    write(stock / TEXT, draft)
    send(stock, file)
    assert shown(read_rows(file).rows[0].source).endswith("(Alphason 2001)}, not {1}.")
    translate(file, {1: "La @Fig-map donne {pa.ssb_t} t [@alpha]."})
    assert import_file(str(stock), file).refused == []
    assert french(stock) == ["La @fig-map donne {pa.ssb_t} t [@alpha]."]


def test_a_copy_of_the_left_hand_cell_is_typed_over(stock, tmp_path):
    file = tmp_path / "sent.docx"
    write(stock / TEXT, "## The stock in {year}\n\nThe catch fell.\n")
    send(stock, file)
    document = docx.Document(file)
    first, second = (word_row(document, number).cells for number in (1, 2))
    first[1].text = first[0].text.replace("The stock in", "Le stock en")
    second[1].text = "Les prises ont baissé. " + second[0].paragraphs[0].text
    document.save(file)
    assert "a copy of a grey line" in import_file(str(stock), file).refused[0]
    assert french(stock) == ["## Le stock en {year}", ""]


def test_xliff_from_a_program_that_knows_only_plain_text(stock, tmp_path):
    file = tmp_path / "sent.xlf"
    write(stock / TEXT, "The stock of *Pandalus* was {pa.ssb_t} t.\n\nThe catch fell.\n")
    send(stock, file)
    tree = etree.parse(file)
    first, second = tree.iter("{*}trans-unit")
    first.find("{*}target").text = "\n  Le stock de Pandalus\n  était de {1: 14,558}\xa0t.\n"
    etree.SubElement(second, "target").text = "Les prises ont baissé."
    tree.write(file, encoding="utf-16", xml_declaration=True)
    report = import_file(str(stock), file)
    assert french(stock) == [
        "Le stock de Pandalus était de {pa.ssb_t}\xa0t.",
        "Les prises ont baissé.",
    ]
    assert report.notes == [
        "Row 1 (commentary.introduction): the original has “Pandalus” in italics, and the "
        "translation has none."
    ]


@pytest.mark.parametrize(
    ("english", "typed", "doubt"),
    [
        ("1,500.5 t at -1.5 in 1998–2001", "1\xa0500,5 t à −1,5 en 1998-2001", ""),
        ("a rate of 2.5", "un taux de 25", "only the original has 2.5"),
        ("water at -1", "de l’eau à 1", "only the original has -1"),
        ("one of the many words " * 4, "un des mots", "less than half as long"),
    ],
)
def test_what_may_have_been_lost_is_pointed_out(english, typed, doubt):
    row = Row(1, None, (), [Token("text", typed)])
    said = list(doubts(Unit("commentary.data", english, ""), 0, row, "fr"))
    assert [doubt in each for each in said] == [True] * bool(doubt)


@pytest.mark.parametrize(
    ("draft", "typed", "right"),
    [
        ("The price of the catch was 1,250 in all.", "Le prix des prises était de 1,250.", "1 250"),
        ("Le prix de la livre est de 1,250.", "The price of a pound is 1,250.", "1.250"),
        ("Le prix de la livre est de 0,95.", "The price of a pound is 0,95.", "0.95"),
    ],
)
def test_a_number_copied_with_its_comma_is_not_taken(stock, tmp_path, draft, typed, right):
    report = returned(stock, tmp_path / "sent.docx", draft, {1: typed})
    assert report.taken == 0
    assert f"Write {right}," in " ".join(report.refused[0].split())


def test_numbers_are_compared(stock, tmp_path):
    draft = "From 1,500 t and 2.5% in 1998 to {pa.ssb_t} t."
    typed = {1: "De 1\u202f500 t et 2,5 % en 1989 à {1 : 15 000} t."}
    notes = returned(stock, tmp_path / "sent.docx", draft, typed).notes
    assert "only the original has 1998; only the translation has 1989" in notes[0]
    assert "{1: 15 000} was sent as “14,558”" in notes[1]


def test_rows_may_be_moved_but_a_pair_needs_them_all(stock, tmp_path):
    file = tmp_path / "sent.docx"
    write(stock / TEXT, "- the first\n- the second\n\nOne more.\n\n- the third\n- the last\n")
    send(stock, file)
    in_word(file, {1: "premier", 2: "deuxième", 3: "Un.\nDeux.", 4: "troisième", 5: "dernier"})
    reorder(file, [4, 3, 2, 1, 3])
    report = import_file(str(stock), file)
    assert french(stock) == ["- premier\n- deuxième", "Un.\n\nDeux.", ""]
    assert len(report.refused) == 1
    assert "the row for “the last” is not in the file" in report.refused[0]


def test_what_word_alone_can_hold_is_not_dropped(stock, tmp_path):
    file = tmp_path / "sent.docx"
    write(stock / TEXT, "The first.\n\nThe second.\n\nThe third.\n\nThe last.\n")
    send(stock, file)
    in_word(file, {1: "Le premier.", 2: "Le deuxième.", 3: "Le troisième.", 4: "Le dernier."})
    document = docx.Document(file)
    first, second, third, last = (word_row(document, number).cells for number in (1, 2, 3, 4))
    first[1].paragraphs[0].add_run("biffé").font.strike = True
    second[1].paragraphs[0].add_run().add_picture(str(stock / "a.png"))
    third[0].text = "The third."
    last[0].paragraphs[1].add_run(" Or the fourth?")
    document.save(file)
    report = import_file(str(stock), file)
    for line, said in zip(report.refused, ("Le troisième.", "biffé", "picture"), strict=True):
        assert said in line
    assert "Or the fourth?" in report.notes[0]


def test_a_file_typed_and_saved_in_libreoffice(stock, tmp_path):
    sent, back = tmp_path / "sent.docx", tmp_path / "back.docx"
    others = [
        "The word is good: the catch is up.",
        "This row on bycatch goes.",
        "This one is moved.",
    ]
    write(stock / TEXT, "\n\n".join([SENTENCE, *others]))
    send(stock, sent)
    steps = [
        ("beside", "It was", FRENCH.replace("{1}", "{1: 14,558}").replace("Elle", "Il")),
        ("beside", "The word", "Le mot est «\xa0bon\xa0»\xa0: c’est la hausse."),
        ("beside", "This one", "Celle-ci est déplacée."),
        ("format", "14,5", "highlight"),
        ("format", "hausse", "italic"),
        ("lift", "This one"),
        ("unrow", "This row"),
        ("author", "Reviewer A"),
        ("replace", "Il était", "Il", "Elle"),
        ("replace", "prises accessoires", "prises", "captures"),
        ("after", "Terms to use", "\nIl manque un terme."),
        ("comment", "déplacée", "Ou « décalée »?"),
    ]
    edit_in_writer(sent, back, steps)
    report = import_file(str(stock), back)
    assert french(stock) == [
        "Elle était de {pa.ssb_t} t, {pa.over|au-dessus|en deçà} de la limite (@fig-map).",
        "Le mot est «\xa0bon\xa0»\xa0: c’est la *hausse*.",
        "",
        "Celle-ci est déplacée.",
    ]
    assert (report.refused, [entry.en for entry in report.absent]) == ([], [others[1]])
    assert report.notes == [
        "Row 4 (commentary.introduction): Reviewer A comments: “Ou « décalée »?”",
        "back.docx: this is outside the rows, and is not taken: “Il manque un terme.”",
        "back.docx: this is outside the rows, and is not taken: “bycatch | captures accessoires”",
        "back.docx: the tracked changes of Reviewer A count as accepted.",
    ]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "not sound XML"),
        ("<xliff>\n<file>", "line 2: this is not sound XML"),
        ('<xliff version="2.0"/>', r"not XLIFF 1\.2"),
        ('<xliff version="1.2"/>', "has no row from"),
        ('<!DOCTYPE xliff [<!ENTITY a "b">]><xliff>&a;</xliff>', "XML entities"),
        (" " * 1001, "is over"),
    ],
)
def test_a_bad_xliff_file_is_refused(tmp_path, monkeypatch, content, message):
    monkeypatch.setattr(xliff, "MOST_BYTES", 1000)
    write(tmp_path / "a.xlf", content)
    with pytest.raises(InputError, match=rf"a\.xlf.*{message}"):
        import_file("toy", tmp_path / "a.xlf")
