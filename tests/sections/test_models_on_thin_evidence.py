"""The models on a small simulated stock whose survey has holes, a break and a poor catchability."""

import numpy as np
import pandas as pd
import pytest

from in_process import pandalus_here
from pandalus.checks import find_problems
from support import edit, read_values, visible_text, write

YEARS = pd.RangeIndex(1999, 2021, name="year")
SETTINGS = """\
format: 1
name: {en: simulated stock, fr: stock simulé}
sections: [production, csa, comparison]
survey:
  breaks: {2005: {en: new trawl, fr: nouveau chalut}}
  leave_out:
    2011: {en: engine failure, fr: panne de moteur}
    2020: {en: storms, fr: tempêtes}
indicators:
  swept:
    label: {en: Swept-area biomass, fr: Biomasse par aire balayée}
    unit: t
    rests_on: [survey]
    caveats:
      2015: {en: The 2015 survey missed a stratum., fr: Le relevé de 2015 a omis une strate.}
  cpue: {label: {en: Catch rate, fr: Taux de prise}}
  young: {label: {en: Recruits, fr: Recrues}, unit: millions, rests_on: [survey]}
  old: {label: {en: Post-recruits, fr: Post-recrues}, unit: millions, rests_on: [survey]}
production:
  series: {swept: {timing: start}, cpue: {timing: start}}
  starts: 10
  bootstraps: 100
  peels: 1
csa:
  given: {recruits: young, post_recruits: old}
  m_per_year: 0.25
  bootstraps: 100
  peels: 1
  sensitivity: {m_per_year: [2], mean_weight_pct: [], reported_pct: []}
"""


def lay_out(folder):
    """Each model's indices follow its own equations. The survey sees 0.2 of the tonnes and 0.8
    of the numbers, saw thrice that before its break, and nearly nothing in the years left out."""
    rng, biomass_t, post, rows = np.random.default_rng(1), 45_000.0, 900.0, []
    for f in np.interp(np.arange(len(YEARS)), [0, 9, 14, 21], [0.05, 0.6, 0.15, 0.2]):
        young, net = rng.lognormal(6.3, 0.4), 0.61 - f
        crowding = 0.61 * biomass_t / 50_000 * np.expm1(net) / net
        catch_t = f * 50_000 * np.log1p(crowding) / 0.61
        at_fishery = (post + young) * np.exp(-0.125)
        caught = at_fishery * -np.expm1(-f)
        rows.append((0.2 * biomass_t, biomass_t / 99, 0.8 * young, 0.8 * post, catch_t, caught))
        biomass_t, post = biomass_t * np.exp(net) / (1 + crowding), at_fishery * np.exp(-f - 0.125)
    table = pd.DataFrame(
        rows, YEARS, ["swept", "cpue", "young", "old", "catch_t", "catch_millions"]
    )
    indices = table.iloc[:, :4] * rng.lognormal(0, 0.03, (len(YEARS), 4))
    indices.loc[:2004, ["swept", "young", "old"]] *= 3
    indices.loc[[2011, 2020], ["swept", "young", "old"]] *= 0.02
    write(folder / "stock.yml", SETTINGS)
    write(folder / "indicators.csv", indices.round(1).to_csv(lineterminator="\n"))
    write(folder / "landings.csv", table.iloc[:, 4:].round(1).to_csv(lineterminator="\n"))
    return folder


def build(folder):
    out = folder.parent / "out"
    output = pandalus_here(
        "build", folder, 2020, "--lang", "en", "--renderer", "pandoc", "--out", out
    )
    assert "n/a" not in output
    built = out / folder.name / "2020"
    text = visible_text((built / "resdoc-en.html").read_text(encoding="utf-8"))
    return read_values(built), text.replace("\u00a0", " "), " ".join(output.split())


@pytest.fixture(scope="module")
def thin(tmp_path_factory):
    return build(lay_out(tmp_path_factory.mktemp("thin") / "thin"))


def test_breaks_and_left_out_surveys_do_not_bend_the_estimates(thin):
    values = thin[0]

    assert values["production.K_t"] == pytest.approx(50_000, rel=0.1)
    assert values["production.implied_catchability"] == pytest.approx(0.2, rel=0.1)
    assert values["csa.implied_catchability"] == pytest.approx(0.8, rel=0.1)
    assert (values["csa.first_year"], values["csa.last_year"]) == (2005, 2019)
    assert values["csa.bridged_years"] == [2011]


def test_caveats_stand_in_the_abstract_the_body_and_the_conclusions(thin):
    values, text, _ = thin

    assert (values["production.scale"], values["csa.scale"]) == ("too_large", "plausible")
    for words in (
        "below the plausible 0.50 to 1.50: it may overstate biomass and MSY",
        "The latest status rests on no survey of 2020.",
        "These results rest on no survey of 2020",
        "The 2015 survey missed a stratum.",
    ):
        assert text.count(words) >= 3, words
    assert values["comparison.too_large"][0].startswith("least-squares production model (0.")
    assert values["comparison.ended"] == ["csa_model"]


def test_a_rejected_trial_is_reported_with_its_cause(thin):
    assert "M = 2.00 (ended on a bound)" in thin[2].replace("\u00a0", " ")


def test_each_place_gives_the_true_cause_of_a_missing_fit(tmp_path):
    folder = lay_out(tmp_path / "thin")
    edit(folder / "stock.yml", "2005: {en: new", "2015: {en: new")
    edit(folder / "stock.yml", "  starts: 10\n", "  starts: 10\n  bounds: {K_t: [100, 200]}\n")

    values, text, output = build(folder)

    assert values["production.msy_t"] is values["csa.biomass_t"] is None
    for cause in ("could have borne the catches", "has a break there (new trawl)"):
        assert text.count(cause) == 4  # its section, the comparison, conclusions and appendix
        assert cause in output
    assert "Raise the upper ends of production.bounds" in output
    assert "converge" not in text


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("", "", []),
        ("2005: {en: new", "2015: {en: new", ["needs 8 comparable years", "has 5"]),
        ("2011: {en: e", "2010: {en: a, fr: a}\n    2011: {en: e", ["2010–2011"]),
        ("  starts: 10", "  first_year: 2015", ["needs 10 years", "has 6"]),
        ("  starts: 10", "  first_year: 1997", ["there is none for 1997–1998"]),
        ("[production, csa,", "[csa,", ["nothing to compare"]),
        ("comparison]", "length_model]", ["lacks its assumptions about growth"]),
    ],
)
def test_check_foresees_a_fit_that_cannot_be_made(tmp_path, old, new, expected):
    folder = lay_out(tmp_path / "thin")
    edit(folder / "stock.yml", old, new)

    found = [problem for problem in find_problems(folder) if problem.file.endswith(".yml")]

    assert len(found) == bool(expected)
    assert all(words in found[0].message and not found[0].is_error for words in expected)
