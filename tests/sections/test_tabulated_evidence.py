"""Annual tables show some of their own gaps, on a small simulated stock that never changes."""

import pytest

from in_process import assess
from pandalus.checks import find_problems
from support import write

SETTINGS = """\
format: 1
name: {en: simulated stock, fr: stock simulé}
document: {simulated: true}
sections: [fishery, survey, traffic_light, pa]
indicators:
  ssb: {label: {en: SSB, fr: BSR}, unit: t, digits: 0}
  rate: {label: {en: Rate, fr: Taux}, unit: "%"}
  cpue: {label: {en: CPUE, fr: CPUE}, characteristic: abundance}
fishery: {catch_rates: [cpue]}
pa: {period: [2014, 2018]}
"""
PAST = range(2014, 2020)
STRATA_T = {"A": 500, "B": 400, "C": 100}


def stock(tmp_path, settings="", last="500,10,5", catch="100,0", **tables):
    rows = {
        "indicators": [
            "year,ssb,rate,cpue",
            *(f"{y},500,10,{y - 2010}" for y in PAST),
            f"2020,{last}",
        ],
        "landings": ["year,catch_t,incomplete", *(f"{y},100,0" for y in PAST), f"2020,{catch}"],
    }
    write(tmp_path / "small/stock.yml", SETTINGS + settings)
    for name, lines in (rows | tables).items():
        write(tmp_path / f"small/{name}.csv", "\n".join(lines) + "\n")
    return tmp_path / "small"


@pytest.mark.parametrize(
    ("missed", "total_t", "biomass_t", "said"),
    [
        ("A", 500, None, "is not used: its strata usually hold 50%"),
        ("C", 900, 900, "not raised for them; the others usually hold 90%"),
        ("A", 1000, 1000, ""),  # the total allows for it already
    ],
)
def test_a_total_that_lacks_a_stratum_is_partial(tmp_path, missed, total_t, biomass_t, said):
    cells = [(y, name) for y in (*PAST, 2020) for name in STRATA_T if (y, name) != (2020, missed)]
    folder = stock(
        tmp_path,
        stratum_totals=["year,stratum,biomass_t", *(f"{y},{n},{STRATA_T[n]}" for y, n in cells)],
        biomass=["year,biomass_t", *(f"{y},1000" for y in PAST), f"2020,{total_t}"],
    )
    found = assess(folder, 2020, tmp_path / "scratch")
    values = found.values
    assert values["survey.biomass_t"] == biomass_t
    assert values["pa.zone"] == (biomass_t and "healthy")
    warned = " ".join(str(problem) for problem in find_problems(folder))
    if said:
        assert said in values["pa.caveat"]
        assert said in warned
        for key in ("survey.biomass_caveat", "pa.zone" if biomass_t else "pa.last.zone"):
            assert found.quoting(key)[0].words.count(said) == 1
    else:
        assert values["pa.caveat"] is None
    assert warned.count("rests_on: [survey]") == bool(said)


def test_a_tabulated_ssb_says_that_it_was_not_raised(tmp_path):
    tows = [
        f"{y},{name}{n},{name},1,10,{tonnes + n}"
        for y in (2019, 2020)
        for name, tonnes in STRATA_T.items()
        for n in (1, 2)
        if (y, name) != (2020, "C")
    ]
    folder = stock(
        tmp_path,
        "survey:\n  standard_tow: {wingspread_m: 10, distance_nm: 1}\n"
        "  minimum_coverage: {area_pct: 60}\n",
        last="390,10,5",
        strata=["stratum,area_km2", "A,10", "B,10", "C,10"],
        tows=["year,set,stratum,distance_nm,wingspread_m,catch_kg", *tows],
    )
    values = assess(folder, 2020, tmp_path / "scratch").values
    assert (values["pa.ssb_t"], values["pa.zone"]) == (390, "cautious")
    assert (
        values["pa.caveat"].endswith("t, in the healthy zone.")
        and "as high as 585" in values["pa.caveat"]
    )
    assert "Tabulated totals for 2020 are used as given" in values["pa.caveat"]


def test_no_biomass_is_recovered_from_part_of_a_catch(tmp_path):
    folder = stock(tmp_path, "survey: {biomass_from_exploitation: rate}", catch="20,1")
    values = assess(folder, 2020, tmp_path / "scratch").values
    assert (values["survey.biomass_t"], values["survey.withheld_years"]) == (None, [2020])
    assert values["pa.zone"] == "healthy"  # the survey itself is sound


@pytest.mark.parametrize(("catch", "colour"), [("0,0", None), ("100,0", "red")])
def test_a_catch_rate_of_zero_counts_only_if_there_was_fishing(tmp_path, catch, colour):
    folder = stock(tmp_path, last="500,0,0", catch=catch)
    assert assess(folder, 2020, tmp_path / "scratch").values["traffic_light.cpue.colour"] == colour
