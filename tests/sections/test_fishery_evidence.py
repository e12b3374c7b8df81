"""The fishery and the tabulated indices say only what small simulated stocks support."""

import re

import pytest

from in_process import pandalus_here
from support import read_values, visible_text, write

SETTINGS = """\
format: 1
name: {en: simulated stock, fr: stock simulé}
sections: [fishery, indices]
indicators:
  ssb:
    label: {en: SSB, fr: BSR}
    unit: t
    breaks: {2017: {en: new trawl, fr: nouveau chalut}}
    leave_out: {2018: {en: storm, fr: tempête}}
    caveats: {2020: {en: One bank was missed., fr: Un banc a été manqué.}}
  large: {label: {en: Large, fr: Grands}}
  small: {label: {en: Small, fr: Petits}}
  rate: {label: {en: Rate, fr: Taux}, unit: "%", from_records: indices.rate}
fishery: {catch_rates: [large, small]}
indices:
  groups:
    ssb: {label: {en: Spawners, fr: Géniteurs}, series: [ssb]}
    rate: {label: {en: Pressure, fr: Pression}, series: [rate]}
  exploitation: {rate: {index: ssb}}
"""
INDICATORS = """\
year,ssb,large,small
2016,9000,400,
2017,1000,400,
2018,50,200,20
2019,2000,200,20
2020,3000,,20
"""


def build(folder, **tables):
    write(folder / "stock/stock.yml", SETTINGS)
    for name, rows in {"indicators": INDICATORS, **tables}.items():
        write(folder / f"stock/{name}.csv", rows)
    options = ("--lang", "en", "--renderer", "pandoc", "--jobs", 1, "--out", folder / "out")
    assert "n/a" not in pandalus_here("build", folder / "stock", 2020, *options)
    built = folder / "out/stock/2020"
    page = visible_text((built / "resdoc-en.html").read_text(encoding="utf-8"))
    return read_values(built), page.replace("\u00a0", " ")


def test_breaks_gaps_and_an_open_season_bound_every_comparison(tmp_path):
    values, page = build(
        tmp_path,
        landings="year,catch_t,incomplete\n2017,100,0\n2018,100,0\n2019,200,0\n2020,600,1\n",
        limits="year,indicator,lower,upper\n2020,ssb,2000,4000\n",
        observers="year,sets,bycatch_pct\n2018,50,1\n2019,2,30\n2020,8,2\n",
    )
    assert (values["indices.ssb.mean_ratio"], values["indices.ssb.peak_year"]) == (1.5, 2020)
    assert (values["indices.ssb.gap_years"], values["indices.ssb.left_out_years"]) == ([], [2018])
    assert values["indices.rate.rate_pct"] == 20
    assert [values[f"indices.rate.{side}"] for side in ("lower", "upper")] == [15, 30]
    assert values["indices.rate.change"] is values["indices.rate.mean_ratio"] is None
    assert "lower limit of" not in page
    assert re.search(r"t in 2020[^.]*\. One bank was missed\.", page)

    assert values["fishery.peak_year"] == 2019
    assert values["fishery.catch_rate"] == pytest.approx(200 / 280)
    assert values["fishery.catch_rate_change"] == pytest.approx(0)
    assert values["fishery.most_bycatch_pct"] == 2
    assert "In 2020 the share of bycatch rests on fewer than 20 observed sets." in page


def test_a_closure_is_called_one(tmp_path):
    values, page = build(tmp_path, landings="year,tac_t,catch_t\n2019,1200,1079\n2020,0,0\n")
    assert values["fishery.catch_change"] is values["fishery.tac_change"] is None
    assert page.count("The fishery was closed in 2020") == 3
    assert "In 2019 the catch was 1,079 t." in page
    assert "fell by 100%" not in page
