"""Nothing in the output folder identifies a vessel or a trip, whatever the notebooks are."""

import json

import pytest

from pandalus import InputError
from pandalus.build.documents import compute
from pandalus.build.runner import Run
from pandalus.checks import open_checked
from pandalus.review.diff import write_diff
from pandalus.review.identifiers import Codes
from pandalus.review.record import keep, read_record
from pandalus.review.revisions import revisions
from pandalus.stock.folder import Stock
from planted import CODE, LONE, LONE_AREA_T, TRAP_T, make_stock, readable, tables
from support import TOY_SETTINGS, pair, pandalus, write, write_notebook

FORMATS = [f"--format={name}" for name in ("html", "docx", "pdf")]
LAXER = {
    "name": {"en": "QZV1", "fr": "QZV1"},
    "year": 2024,
    "day": "2024-12-01",
    "labels": {},
    "inputs": {},
    "sections": {},
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """The output folder, what the build printed, and the stock. A laxer build was there first."""
    work = tmp_path_factory.mktemp("privacy")
    rows = tables()["logbooks"].copy()
    rows.loc[rows.index[-1], "trip"] = "=QZT1+1"
    sections = ["fishery", "logbooks", "cpue"]
    stock = make_stock(work / "stock", sections=sections, changed={"logbooks": rows})
    for name in ("2024/record.json", "2024/record-previous.json", "diff-2024-2024-en.html"):
        write(work / "out/stock" / name, json.dumps(LAXER))
    options = ("--lang=en", "--renderer=pandoc", *FORMATS, "--out", work / "out")
    return work / "out", pandalus("build", stock, 2024, *options), stock


@pytest.mark.xdist_group("privacy")
def test_no_file_holds_a_code_or_one_vessels_figures(built):
    files = readable(built[0])
    for name in ("resdoc-en.pdf", "resdoc-en.docx", "notebooks/cpue-en.html", "results.xlsx"):
        assert "confidential" in files[f"stock/2024/{name}"]
    assert "year,latitude,longitude,effort_h" in files["stock/2024/resdoc-en.html"]  # a download
    figures = [*map(str, (*LONE.values(), TRAP_T, LONE_AREA_T)), "41.2345", "432.1 "]
    for name, text in files.items():
        assert not CODE.search(text), name
        assert not [figure for figure in figures if figure in text], name


@pytest.mark.xdist_group("privacy")
def test_the_suspects_go_to_a_private_file_even_from_the_cache(built, capsys):
    out, printed, stock = built
    path = out.with_name("out-private") / "stock/2024/logbooks-suspects.csv"
    listed = path.read_text(encoding="utf-8-sig")
    assert path.name in printed
    assert ",'=QZT1+1," in listed

    write(path, "my notes")
    write(out / "stock/2023/record.json", json.dumps(LAXER | {"name": {"en": "a", "fr": "a"}}))
    states = []
    run = Run(open_checked(stock, 2024), out, report=lambda _, state, *__: states.append(state))
    compute(run, ["logbooks"], keep)
    printed = capsys.readouterr().out
    assert states == ["cached"]
    assert path.read_text(encoding="utf-8-sig") == listed
    assert [p.read_bytes() for p in path.parent.glob("logbooks-suspects-*")] == [b"my notes"]
    assert "2023 was built before confidentiality.least_vessels" in printed


@pytest.mark.xdist_group("privacy")
def test_a_laxer_build_is_not_compared(built):
    record = read_record(built[0] / "stock/2024/record.json")
    assert revisions(record, record) == []
    with pytest.raises(InputError, match="same setting"):
        revisions(record.model_copy(update={"least_vessels": 1}), record)


def test_two_builds_from_before_the_setting_are_not_compared(toy):
    pandalus("run", "toy", 2001, "--out", "old", cwd=toy)
    write(toy / "data/toy/stock.yml", TOY_SETTINGS + "confidentiality: {least_vessels: 3}")
    with pytest.raises(InputError, match="Give its year instead"):
        write_diff(Run(Stock("toy"), toy / "out"), "old/toy/2001", "old/toy/2001")


def test_notebooks_that_ignore_the_rule_or_show_records_are_refused(toy):
    stock = toy / "data/toy"
    with (stock / "stock.yml").open("a", encoding="utf-8") as settings:
        settings.write("confidentiality: {least_vessels: 3}\n")
    write(
        stock / "logbooks.csv",
        "year,trip,date,vessel,effort_h,catch_kg\n"
        "2001,1,2001-05-01,7,4,900\n2001,2,2001-05-02,Marie Ève II,4,900\n",
    )
    write(stock / "text/first.md", "<!-- Marie Ève II -->\n" + "{{< include more.qmd >}}\n")
    write(stock / "text/more.qmd", "::: note\nMarie Ève II\n:::\n" + pair("Marie Ève II.", "Un."))
    write_notebook(
        toy,
        "first",
        "from pandalus.present.confidential import Rule\nrule = Rule(section)",
        'rows = section.stock.table("logbooks")\nsection.share(rows=rows)\nrows.head(1)',
        'section.record(best=rows["vessel"].iloc[1], kg=900)',
        "from pandalus import Derivation\nfrom pandalus.present.derivation import Source\n"
        'name, row = Text(*[rows["vessel"].iloc[1]] * 2), Source("logbooks", "logbooks.csv", 3)\n'
        "haul = Derivation(name, value=900, source=row)\n"
        'section.explain(kg=Derivation(Text("a", "a"), "sum(hauls)", {"hauls": [haul]}))',
    )
    write_notebook(toy, "second", 'rows = section.shared("first", "rows")', needs=["first"])
    printed = pandalus("run", "toy", 2001, cwd=toy, status=2)
    for said in (
        "first.ipynb, cell 4 shows the column 'trip'",
        "the value first.best names the vessel or trip 'Marie Ève II'",
        "the derivation of first.kg shows a row of 'logbooks'",
        "the derivation of first.kg names the vessel or trip 'Marie Ève II'",
        "Section 'second' read confidential records (first.rows)",
        "pandalus upgrade",
        "more.qmd, line 5 names",
    ):
        assert said in printed
    assert printed.count(", line ") == 1
    assert not list((toy / "_output").rglob("*.json"))


@pytest.mark.parametrize(
    ("code", "text", "is_code", "is_found"),
    [
        ("V10", "cpue_V10, area 3", True, True),
        ("V10", "V100 and AV10", False, False),
        ("7", "7 vessels", False, False),
        ("104522", "vessel 104522.", False, True),
        ("104522", "2024  104522", True, False),
        ("104522", "0.104522", False, False),
        ("2024-017", "trip 2024-017", True, True),
        ("2024-017", "2024 017", True, False),
        ("2024-05-01", "2024-05-01", False, False),
        ("Endeavour", "the Endeavour’s catch", False, True),
        ("Capelin", "Capelin", False, False),
    ],
)
def test_a_code_is_found_only_where_it_can_be_nothing_else(code, text, is_code, is_found):
    codes = Codes.of([code], innocent=["Capelin abundance"])
    assert any(codes.within(text, is_code=is_code)) is is_found
