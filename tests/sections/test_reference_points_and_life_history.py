"""Each kind of reference point, and the life history, on small simulated stocks."""

import numpy as np
import pytest
from pydantic import ValidationError

from in_process import pandalus_here
from pandalus.build.runner import plan
from pandalus.stock.folder import Stock
from pandalus.stock.inputs import with_limits
from pandalus.stock.problems import StockError
from pandalus.stock.settings.pa import Pa
from support import read_values, visible_text, write

SETTINGS = """\
format: 1
name: {en: simulated stock, fr: stock simulé}
indicators:
  ssb: {label: {en: SSB, fr: BSR}, unit: t, digits: 0}
  f: {label: {en: Fishing mortality, fr: Mortalité par pêche}}
"""
INDICATORS = "year,ssb,f\n2017,16000,0.1\n2018,4000,0.7\n2019,1000,\n2020,8000,0.3\n2021,1,9\n"


def stock(tmp_path, settings, **tables):
    folder = tmp_path / "small"
    write(folder / "stock.yml", SETTINGS + settings)
    for name, rows in {"indicators": INDICATORS, **tables}.items():
        write(folder / f"{name}.csv", rows)
    return folder


def build(tmp_path, settings, **tables):
    docs = ("--doc", "resdoc", "--doc", "advisory", "--lang", "en", "--renderer", "pandoc")
    output = pandalus_here(
        "build", stock(tmp_path, settings, **tables), 2020, *docs, "--out", tmp_path
    )
    assert "never cited" not in output
    assert "n/a" not in output
    folder = tmp_path / "small" / "2020"
    page = visible_text((folder / "resdoc-en.html").read_text(encoding="utf-8"))
    return read_values(folder), page.replace("\u00a0", " ")


def test_fixed_thresholds_give_zones_probabilities_and_nafo_zone(tmp_path):
    values, page = build(
        tmp_path,
        "sections: [pa]\n"
        "pa: {basis: fixed, lrp_t: 6000, usr_t: 9000, source: a simulated plan, nafo_zones: true,\n"
        "  fishing_mortality: {indicator: f, target: 0.22, threshold: 0.22, limit: 0.6}}\n",
        limits="year,indicator,lower,upper\n2020,ssb,6000,9000\n",
    )
    assert (values["pa.zone"], values["pa.nafo_zone"]) == ("cautious", "danger")
    assert values["pa.f_status"] == "above_f_threshold"
    assert values["pa.probability.cautious_pct"] == pytest.approx(95)
    assert "The LRP is fixed at 6,000 t. The USR is fixed at 9,000 t. Source: a simulated" in page


def test_a_geometric_mean_and_sections_with_no_data(tmp_path):
    values, page = build(
        tmp_path,
        "sections: [indices, life_history, pa]\n"
        "pa: {basis: geometric_mean, period: [2017, 2019]}\n",
    )
    assert (values["pa.lrp_t"], values["pa.usr_t"]) == pytest.approx((1200, 3200))
    assert values["pa.zone"] == "healthy"
    assert values["pa.probability.healthy_pct"] is None
    assert "No survey index is available by 2020" in page
    assert "no data from which to estimate mortality or growth" in page


def test_bmsy_from_a_source_and_life_history_from_records(tmp_path):
    """One in four survives, and the survey precedes a fishery that takes a tenth."""
    weights = "".join(f"2020,{mm},all,{mm},{0.001 * mm**3}\n" for mm in range(10, 25))
    values, _ = build(
        tmp_path,
        "sections: [life_history, pa]\npa: {basis: bmsy, bmsy_t: 25000, source: a simulation}\n"
        "life_history: {first_age: 2, abundance: ssb, survey_timing: before_fishery,\n"
        "  lorenzen: {group: all, lengths_mm: [10, 20]}}\n",
        ages="year,age,number_millions\n2019,2,300\n2019,3+,100\n2020,2,50\n2020,3+,100\n",
        landings="year,catch_t,catch_millions\n2019,1,100\n2020,1,999\n",
        weights="year,specimen,group,length_mm,weight_g\n" + weights,
    )
    assert (values["pa.lrp_t"], values["pa.usr_t"], values["pa.zone"]) == (1e4, 2e4, "critical")
    assert values["life_history.ages.f"] == pytest.approx(0.1 * np.log(4) / 0.75)
    assert values["life_history.lorenzen.smallest.m_per_year"] == pytest.approx(3)


@pytest.mark.parametrize(
    ("rule", "waits"), [("{}", False), ("{basis: bmsy, bmsy_fit: main}", True)]
)
def test_only_bmsy_from_a_fit_waits_for_the_model(tmp_path, rule, waits):
    folder = stock(tmp_path, f"sections: [pa, bdm]\npa: {rule}\n")
    assert ("bdm" in plan(Stock(folder, 2020), ["pa"])) == waits


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"lrp_t": 5}, "does not use lrp_t"),
        ({"basis": "fixed", "lrp_t": 5, "lrp_share": 0.3}, "does not use lrp_share"),
        ({"basis": "fixed", "lrp_t": 5}, "give the source"),
        ({"basis": "fixed", "lrp_t": 5, "usr_t": 5, "source": "x"}, "must be below usr_t"),
        ({"basis": "fixed"}, "give lrp_t"),
        ({"basis": "bmsy"}, "either bmsy_t or bmsy_fit"),
        ({"nafo_zones": True}, "nafo_zones needs"),
        ({"fishing_mortality": {"indicator": "f", "target": 2, "limit": 1}}, "none above the next"),
    ],
)
def test_an_incomplete_or_contradictory_rule_is_refused(given, message):
    with pytest.raises(ValidationError, match=message):
        Pa(**given)


def test_limits_must_name_an_indicator_and_hold_its_value(tmp_path):
    limits = "year,indicator,lower,upper\n2019,sbb,1,2\n2020,ssb,6,9\n"
    with pytest.raises(StockError) as raised:
        with_limits(Stock(stock(tmp_path, "sections: [pa]\n", limits=limits), 2020), "ssb")
    assert [(p.row, p.column) for p in raised.value.problems] == [(2, "indicator"), (3, "upper")]
