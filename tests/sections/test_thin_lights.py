"""What the documents say of lights on thin evidence, on small simulated stocks."""

import pandas as pd
import yaml

from in_process import pandalus_here
from support import read_values, visible_text, write

FALLING = [9, 8, 7, 6, 5, 4, 3]


def words(text):
    return {"en": text, "fr": text}


def stock(folder, series, about, **settings):
    indicators = {
        name: {"label": words(name), "characteristic": "stock", **about.get(name, {})}
        for name in series
    }
    given = {"format": 1, "name": words("simulated"), "sections": ["traffic_light"], **settings}
    write(folder / "stock.yml", yaml.safe_dump(given | {"indicators": indicators}))
    years = pd.RangeIndex(2021 - len(series["a"]), 2021, name="year")
    write(folder / "indicators.csv", pd.DataFrame(series, years).to_csv())
    return folder


def build(folder, *docs):
    options = [part for doc in docs for part in ("--doc", doc)]
    options += ["--lang", "en", "--renderer", "pandoc", "--out", folder.parent / "out"]
    output = pandalus_here("build", folder, 2020, *options)
    assert "n/a" not in output
    assert "never cited" not in output
    results = folder.parent / "out" / folder.name / "2020"
    pages = [visible_text((results / f"{doc}-en.html").read_text("utf-8")) for doc in docs]
    return read_values(results), output, pages


def test_a_collapse_with_blanks_has_no_overall_light(tmp_path):
    series = dict.fromkeys("abc", (*FALLING[:-1], None)) | {"capelin": [3, 5, 2, 6, 4, 1, 9]}
    folder = stock(tmp_path / "blank", series, {"capelin": {"characteristic": "prey"}})
    values, output, pages = build(folder, "resdoc", "response", "advisory")
    for key in ("colour", "mean", "same_colour_pct"):
        assert values[f"traffic_light.summary.overall.{key}"] is None
    assert values["traffic_light.summary.prey.colour"] == "green"
    assert values["traffic_light.weighting.tested"] is False
    assert values["traffic_light.correlation.strongest"] is None
    for page in (output, *pages):
        assert "it would rest on 1 of 4 indicators, below the minimum of 60%" in page
    assert all("no light in 2020 for a, b and c, red in 2019" in page for page in pages)


def test_artefacts_are_no_changes_and_coverage_is_given(tmp_path):
    turning = [1, 2, 3, 4, 5, 9, 0]
    about = {
        "age": {"unresolved_zero": True},
        "rate": {"polarity": "negative", "rests_on": ["catch"]},
        "gear": {"breaks": {2020: words("new trawl")}},
    }
    series = dict.fromkeys(["a", "age", "rate", "gear"], turning)
    folder = stock(tmp_path / "marked", series, about, traffic_light={"across_breaks": True})
    write(folder / "landings.csv", "year,catch_t,incomplete\n2019,100,0\n2020,10,1\n")
    values, _, (page,) = build(folder, "resdoc")
    colours = [values[f"traffic_light.{name}.colour"] for name in series]
    assert colours == ["red", "red", None, "red"]
    assert (values["traffic_light.improved"], values["traffic_light.worsened"]) == ([], ["a"])
    assert values["traffic_light.previous_colour"] is None
    assert values["traffic_light.weighting.omissions"] == 3
    assert page.count("rests on 3 of 4 indicators") == 6  # four in the text, two at a glance
    assert "The catch of 2020 is incomplete" in page
    assert "pool years that are not comparable, across a break in 2020" in page


def test_a_short_stock_has_only_its_fixed_lights_and_names_a_lapsed_concern(tmp_path):
    settings = {
        "sections": ["traffic_light", "performance"],
        "traffic_light": {"fixed": {"a": [1, 2]}},
        "performance": {"indicators": {name: {"label": words(name)} for name in ("cod", "size")}},
    }
    folder = stock(tmp_path / "short", {"a": FALLING[:3], "b": FALLING[:3]}, {}, **settings)
    rows = "2019,cod,red\n2019,size,green\n2020,size,green\n2020,overall,green\n"
    write(folder / "judgements.csv", f"year,indicator,evaluation\n{rows}")
    values, _, pages = build(folder, "resdoc", "response")
    assert (values["traffic_light.a.colour"], values["traffic_light.b.colour"]) == ("green", None)
    assert "No light is given in 2020 for b, for lack of 5 reference years" in pages[0]
    assert values["performance.retrospective.thin_years"] == [2020]
    assert all("Of concern in 2019 and not judged in 2020: cod" in page for page in pages)
