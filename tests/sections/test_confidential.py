"""What the sections withhold under confidentiality.least_vessels, and what they leave alone."""

import re

import pandas as pd
import pytest

from in_process import assess
from pandalus.checks import find_problems, open_checked
from pandalus.present import confidential_catches
from pandalus.present.sheets import Sheet
from planted import CODE, SECTIONS, THIN_YEAR, make_stock, tables
from support import write


def assessed(tmp_path_factory, year=2024, lang="en", **options):
    folder = tmp_path_factory.mktemp("planted")
    return assess(make_stock(folder / "stock", **options), year, folder / "scratch", lang)


@pytest.fixture(scope="module")
def ruled(tmp_path_factory):
    return assessed(tmp_path_factory, lang="fr")


@pytest.fixture(scope="module")
def open_(tmp_path_factory):
    return assessed(tmp_path_factory, least=1, sections=["logbooks", "cpue"])


def frame(found, label):
    (result,) = (r for r in found.results.values() if label in [b.label for b in r.blocks])
    sheet = Sheet.load(result.sheet(label))
    header = [cell[0] if isinstance(cell, list) else cell for cell in sheet.header]
    return pd.DataFrame(sheet.rows, columns=header).set_index(header[0])


def test_a_thin_year_is_blank_in_every_table_and_figure(ruled):
    allowed = ("fishery-catches", "fishery-vessels", "logbooks-checks")
    labels = [b.label for r in ruled.results.values() for b in r.blocks if b.label]
    rows = [frame(ruled, label) for label in labels if not label.endswith(allowed)]
    thin = [own.loc[[THIN_YEAR]] for own in rows if THIN_YEAR in own.index.tolist()]
    assert len(thin) >= 6
    assert not any(own.notna().any(axis=None) for own in thin)


def test_no_section_keeps_a_code_but_in_what_it_sets_aside(ruled):
    for result in ruled.results.values():
        for path in result.folder.glob("*.json"):
            assert "private-" in path.name or not CODE.search(path.read_text(encoding="utf-8"))
    assert ruled.results["cpue"].private == ["levels"]


def test_the_other_years_keep_their_estimates(ruled, open_):
    index, whole = (frame(each, "fig-cpue-main-index") for each in (ruled, open_))
    columns = ["cpue", "lower", "upper"]
    pd.testing.assert_frame_equal(index[columns], whole[columns].drop(THIN_YEAR))
    for key in ("cpue_kg_per_h", "effort_h", "area_squares", "count_per_lb", "biomass_t"):
        assert ruled.values[f"logbooks.{key}"] == open_.values[f"logbooks.{key}"] > 0
    assert ruled.values["logbooks.fleet_cpue_kg_per_h"] is None
    assert {key for key in open_.values if key.startswith(("logbooks", "cpue"))} <= {*ruled.values}


def test_the_mean_of_an_index_does_not_give_away_a_hidden_year(ruled):
    assert frame(ruled, "fig-cpue-main-index")["relative"].prod() == pytest.approx(1)


def test_an_exact_rate_does_not_give_away_the_few_vessels_left_out_of_it(ruled):
    """Catch is in whole kilograms, so an exact rate tells the totals behind it."""
    index = frame(ruled, "fig-cpue-main-index")
    rates = index.loc[index["tows"].isna(), "cpue_kg_per_h"]
    assert len(rates)
    assert (rates == rates.round()).all()
    assert not re.search(r"\d", str(ruled.values["cpue.main.left_out"]))


def test_a_thin_part_takes_a_sibling_with_it(ruled):
    catches = frame(ruled, "tbl-fishery-catches").loc[2024]
    assert sorted(catches.index[catches.isna()]) == ["3", "5", "Large", "Trap"]
    rates = frame(ruled, "fig-logbooks-nominal").filter(like="area").loc[2024]
    assert "area 5" not in rates
    assert rates.isna().sum() == 1


def test_every_square_on_the_map_has_enough_vessels(ruled):
    rows, squares = tables()["logbooks"], frame(ruled, "fig-logbooks-map").reset_index()
    assert len(squares) > 10
    for square in squares.itertuples():
        off = (rows[["latitude", "longitude"]] - [square.latitude, square.longitude]).abs()
        is_in = (off.max(axis="columns", skipna=False) < 5.01 / 60) & (rows["year"] == square.year)
        assert rows.loc[is_in, "vessel"].nunique() >= 5


def test_the_french_says_what_is_withheld_and_why(ruled):
    words = " ".join(each.words for each in ruled.paragraphs if each.doc == "resdoc")
    for said in (
        "Pour 2021, la valeur du taux de prise nominal est confidentielle, car elle repose sur",
        "Pour 2024, les valeurs des prises par flottille sont confidentielles et omises",
        "Pour 2021, la valeur de la composition des prises est confidentielle",
        "La liste des anomalies est confidentielle",
        "un navire non identifié",
    ):
        assert said in words.replace("\u202f", " ")
    assert ruled.warnings == []


def test_a_year_that_is_itself_thin_keeps_its_keys_and_is_not_called_unfished(tmp_path_factory):
    samples = tables()["port_samples"].drop(columns="vessel")
    found = assessed(
        tmp_path_factory, THIN_YEAR, sections=SECTIONS[1:], changed={"port_samples": samples}
    )
    for key in ("logbooks.effort_h", "cpue.main.cpue_kg_per_h", "observers.sets"):
        assert found.values[key] is None
    words = " ".join(each.words for each in found.paragraphs)
    assert "No tow is available" not in words
    assert "composition of the catch is withheld as confidential for 2019–2021, as the" in words
    assert found.warnings == []


def small(folder, settings, **rows):
    head = "format: 1\nname: {en: small, fr: petit}\nsections: [fishery, logbooks]\n"
    write(folder / "stock.yml", head + settings)
    for name, text in {"landings": "year,catch_t\n2020,1000\n", **rows}.items():
        write(folder / f"{name}.csv", text)
    return folder


RULE = "confidentiality: {least_vessels: 5}\n"
FLEETS = "year,fleet,catch_t\n2020,trawl,990\n2020,trap,{}\n"
VESSELS = "year,fleet,active\n2020,trawl,20\n2020,trap,{}\n"
AREAS = "year,fleet,area,catch_t,vessels\n2020,trawl,a,690,9\n2020,trawl,b,300,9\n"


@pytest.mark.parametrize(
    ("trap_t", "traps", "fleets", "areas"),
    [(10, 5, [], []), (10, 1, ["trap", "trawl"], ["b"]), ("", 1, ["trawl"], ["b"])],
)
def test_the_areas_do_not_add_up_to_a_hidden_fleet(tmp_path, trap_t, traps, fleets, areas):
    given = {"fleets": FLEETS.format(trap_t), "vessels": VESSELS.format(traps), "areas": AREAS}
    stock = open_checked(small(tmp_path, RULE, **given), 2020)
    for name, expected in {"fleets": fleets, "areas": areas}.items():
        hidden = confidential_catches.hidden(stock, name).loc[2020]
        assert list(hidden.index[hidden]) == expected


def test_complete_logbooks_do_not_give_away_the_traps(tmp_path):
    tows = [
        f"{y},{n},{y}-05-01,{n},4,{kg}"
        for y, kg in {2019: 9e3, 2020: 99e3}.items()
        for n in range(1, 11)
    ]
    folder = small(
        tmp_path / "stock",
        RULE,
        landings="year,catch_t\n2019,1000\n2020,1000\n",
        fleets=FLEETS.format(10) + "2019,trawl,990\n2019,trap,10\n",
        vessels=VESSELS.format(1) + "2019,trawl,20\n2019,trap,1\n",
        logbooks="\n".join(["year,trip,date,vessel,effort_h,catch_kg", *tows]),
    )
    found = assess(folder, 2020, tmp_path / "scratch")
    assert found.values["logbooks.cpue_kg_per_h"] == 99_000 / 4
    assert found.values["logbooks.effort_h"] is found.values["logbooks.coverage_pct"] is None
    totals = frame(found, "fig-logbooks-nominal")[["trips", "effort_h", "catch_kg"]]
    assert totals.notna().sum(axis="columns").to_dict() == {2019: 3, 2020: 0}
    assert (
        "For 2020, the fishing effort is withheld"
        in found.quoting("logbooks.cpue_kg_per_h")[0].words
    )
    assert found.warnings == []


@pytest.mark.parametrize(("public", "share"), [("", None), ("observers, countries", 2)])
def test_a_table_that_counts_no_vessels_is_withheld_unless_it_is_public(tmp_path, public, share):
    folder = small(
        tmp_path / "stock",
        f"confidentiality: {{least_vessels: 5, public: [{public}]}}\n",
        observers="year,trips,sets,bycatch_pct\n2020,9,80,2\n",
        bycatch="year,species,percent\n2019,cod,1\n2020,cod,2\n",
        countries="year,country,catch_t\n2020,A,900\n2020,B,100\n",
    )
    found = assess(folder, 2020, tmp_path / "scratch")
    assert found.values["fishery.bycatch_pct"] == share
    assert bool(found.values["fishery.leading_species"]) == bool(public)
    assert bool(found.values["fishery.country_years"]) == bool(public)
    assert found.warnings == []


@pytest.mark.parametrize(
    ("settings", "warning"),
    [
        ("", "Add `confidentiality: {least_vessels: N}`"),
        ("confidentiality: {least_vessels: 1}\n", None),
        (RULE, "fewer than 5 vessels in the whole fishery"),
    ],
)
def test_logbooks_ask_for_the_setting(tmp_path, settings, warning):
    logbooks = "year,trip,date,vessel,effort_h,catch_kg\n2020,1,2020-05-01,1,4,900\n"
    problems = find_problems(small(tmp_path, settings, logbooks=logbooks))
    assert [warning in str(each) and not each.is_error for each in problems] == [True] * bool(
        warning
    )
