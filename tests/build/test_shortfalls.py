"""The terminal and the data appendix say what was not given, why, and what to do."""

import ast

from pandalus.build.shortfalls import _missing_remedy
from pandalus.glossary import terms
from pandalus.language import Text
from support import (
    ROOT,
    code_of,
    edit,
    pair,
    pandalus,
    sections_run,
    visible_text,
    write,
    write_notebook,
)

GLOSSARY = """\
first.withheld.zone: {en: "No zone: {n} tows are too few.", fr: "Aucune zone : {n} traits."}
first.remedy.zone: {en: Add tows., fr: Ajoutez des traits.}
first.missing.ages: {en: numbers at age, fr: effectifs}
first.remedy.missing.ages: {en: Add ages.csv., fr: Ajoutez ages.csv.}
first.missing.fleet: {en: "logs of {name} (all)", fr: "journaux de {name}"}
first.remedy.missing.fleet: {en: "Add rows for {name}.", fr: "Ajoutez {name}."}
first.remedy.stop.short: {en: Lower the minimum., fr: Abaissez le minimum.}
"""
SAID = """\
Stopped early:
  first: BMSY needs 1,200 values.
    Remedy: Lower the minimum.
  second: It needs 1,200.
Withheld:
  first: No zone: 3 tows are too few.
    Remedy: Add tows.
"""
MISSING = """\
Left out for lack of data:
  first: numbers at age. Add ages.csv.
  first: logs of Gulf (all). Add rows for Gulf.
"""


def test_every_command_reports_what_was_not_given_cached_or_not(toy):
    write(toy / "documents/glossary/local.yml", GLOSSARY)
    reason = pair(*["*B*~MSY~ needs {fewest} values (@sec-data)."] * 2)
    write(toy / "notebooks/text/first.md", f"## first.short\n\n{reason}")
    steps = [
        "from pandalus.present.glossary import phrase",
        'section.withhold("zone", n=3)',
        'section.missing("ages")',
        'section.missing(phrase("first.missing.fleet", name="Gulf"))',
        "section.record(fewest=1200)",
        'section.require(False, "short")',
    ]
    write_notebook(toy, "first", "\n".join(steps))
    stop = 'section.require(False, Text("It needs {first.fewest}.", "Il en faut {first.fewest}."))'
    write_notebook(toy, "second", stop, needs=["first"])
    edit(toy / "data/toy/indicators.csv", "2002,9000\n", "")

    output = pandalus("run", "toy", 2001, cwd=toy)
    assert sections_run(output) == {"first", "second"}
    assert output.count(" s, but stopped early") == 2
    assert SAID + MISSING in output

    output = pandalus("batch", "toy", "--lang", "en", "--renderer", "pandoc", cwd=toy)
    assert "first: cached, but stopped early" in output
    assert SAID + MISSING in output
    assert "withheld or stopped early in: toy 2001." in output
    page = visible_text((toy / "_output/toy/2001/resdoc-en.html").read_text(encoding="utf-8"))
    withheld, _, missing = page.rpartition("Results withheld")[2].partition("Not available")
    assert "No zone: 3 tows are too few." in withheld
    assert "No zone" not in missing
    assert "Add tows" not in page


def test_words_of_a_notebooks_own_need_no_remedy():
    assert _missing_remedy("fishery", Text("my own thing", "ma chose")) == ""


def literals(node):
    if isinstance(node, ast.IfExp):
        return literals(node.body) + literals(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


def entries_needed(section):
    """Yield the glossary's keys for each literal stop, gap and withheld result of a notebook."""
    tree = ast.parse(code_of(ROOT / f"notebooks/{section}.ipynb"))
    for call in (node for node in ast.walk(tree) if isinstance(node, ast.Call) and node.args):
        name = ast.unparse(call.func).removeprefix("section.")
        if name == "require":  # a notebook's own `require` hands its passage on
            given = [*call.args[1:2], *(each.value for each in call.keywords)][:1]
            yield from (f"remedy.stop.{key}" for node in given for key in literals(node))
        elif name in ("missing", "withhold"):
            kinds = ("missing", "remedy.missing") if name == "missing" else ("withheld", "remedy")
            yield from (f"{kind}.{key}" for key in literals(call.args[0]) for kind in kinds)
        elif name in ("phrase", "term"):
            keys = (key.partition(".missing.") for key in literals(call.args[0]))
            yield from (f"remedy.missing.{key}" for own, _, key in keys if own == section and key)


def test_every_stop_gap_and_withheld_result_has_its_words_and_a_remedy():
    sections = sorted(path.stem for path in ROOT.glob("notebooks/*.ipynb"))
    needed = {f"{section}.{key}" for section in sections for key in entries_needed(section)}
    assert len(needed) > 100
    assert sorted(needed - terms().keys()) == []
