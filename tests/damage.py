"""Seeded ways to take data from a copy of a bundled stock, and what must hold afterwards."""

import re
import shutil

import numpy as np
import pandas as pd
import yaml

from support import ROOT, write

YEARS = {"example": 2020, "ess": 2014, "3lno": 2012, "simulated": 2024}
# The sections on which a light, a zone or a TAC can rest. The models are left out, as slow.
QUICK = (
    "logbooks cpue fishery survey distribution ecosystem lengths modes catch_at_length indices "
    "traffic_light pa hcr triggers advice"
)
BY_TOW = ("tows", "lengths", "belly_bag", "sensors", "species_catches")
LIGHTS = ("red", "yellow", "green")


def copy(name, folder, sections=QUICK):
    """Copy a stock with only these sections, and none of the text that was written for it."""
    shutil.copytree(ROOT / "data" / name, folder, ignore=shutil.ignore_patterns("text", "publi*"))
    settings = yaml.safe_load((folder / "stock.yml").read_text(encoding="utf-8"))
    settings["sections"] = [each for each in settings["sections"] if each in sections.split()]
    settings["document"] = {"simulated": True}
    write(folder / "stock.yml", yaml.safe_dump(settings, allow_unicode=True, sort_keys=False))
    return folder


def _edit(folder, table, change):
    if (path := folder / f"{table}.csv").is_file():
        rows = pd.read_csv(path, dtype=str, keep_default_na=False)
        if "year" in rows:
            change(rows.assign(year=rows["year"].astype(int))).to_csv(path, index=False)


def _some(rng, items, share):
    items = list(items)
    return list(rng.permutation(items)[: max(1, round(share * len(items)))])


def _fill(folder, rng, years, share, value):
    def change(rows):
        is_chosen = rows["year"].isin(years)
        for name in _some(rng, rows.columns.drop("year"), share):
            rows.loc[is_chosen & (rows[name] != ""), name] = value
        return rows

    _edit(folder, "indicators", change)
    _edit(folder, "limits", lambda rows: rows[~rows["year"].isin(years)])


def blank_this_year(folder, year, rng):
    _fill(folder, rng, [year], rng.choice([0.1, 0.25, 0.5, 0.9, 1]), "")


def blank_past_years(folder, year, rng):
    _fill(folder, rng, _some(rng, range(year - 11, year), rng.uniform(0.1, 0.7)), 0.7, "")


def zero_recent_years(folder, year, rng):
    _fill(folder, rng, range(year - rng.integers(5), year + 1), rng.uniform(0.1, 1), "0")


def close_the_fishery(folder, year, rng):
    def change(rows):
        closed = rows["year"] > year - rng.integers(1, 4)
        rows.loc[closed, rows.columns.intersection(["catch_t", "tac_t"])] = "0"
        rows.loc[closed, rows.columns.intersection(["prorated_catch_t", "incomplete"])] = ""
        return rows

    _edit(folder, "landings", change)


def shorten(folder, year, rng):
    first = year - rng.choice([0, 1, 2, 4, 6, 9])
    for path in folder.glob("*.csv"):
        _edit(folder, path.stem, lambda rows: rows[rows["year"] >= first])


def _keep_tows(folder, year, choose):
    """Keep the tows that `choose` picks in that year, with what was measured in them."""
    tows = pd.read_csv(folder / "tows.csv", dtype=str)
    tows = tows[tows["year"] == str(year)]
    lost = tows.drop(choose(tows).index)

    def change(rows):
        keys = [key for key in ("year", "season", "set") if key in rows and key in lost]
        named = pd.MultiIndex.from_frame(rows[keys].astype(str))
        return rows[~named.isin(pd.MultiIndex.from_frame(lost[keys]))]

    for table in BY_TOW:
        _edit(folder, table, change)


def miss_strata(folder, year, rng):
    def choose(tows):
        missed = _some(rng, sorted(set(tows["stratum"])), rng.choice([0.25, 0.25, 0.5, 0.75]))
        return tows[~tows["stratum"].isin(missed)]

    _keep_tows(folder, year, choose)


def thin_the_tows(folder, year, rng):
    def choose(tows):
        shuffled = tows.sample(frac=1, random_state=rng)
        return shuffled.groupby(list(tows.columns.intersection(["season", "stratum"]))).head(each)

    each = rng.integers(1, 4)
    _keep_tows(folder, year, choose)


TO_ANY = (blank_this_year, blank_past_years, zero_recent_years, close_the_fishery, shorten)
TO_TOWS = (miss_strata, thin_the_tows)
CHANGES_VALUES = (zero_recent_years, close_the_fishery)


def damages(name):
    return TO_ANY + TO_TOWS * (ROOT / "data" / name / "tows.csv").is_file()


def damaged(name, damage, seed, folder, sections=QUICK):
    damage(copy(name, folder, sections), YEARS[name], np.random.default_rng(seed))
    return folder


def moved(whole, thin):
    """Return the keys of the lights that improved, a TAC that rose and a zone that changed."""
    for key, now in thin.items():
        before = whole.get(key)
        if now is None or before is None:
            continue
        is_light = re.fullmatch(r"traffic_light\.summary\.\w+\.colour", key)
        if (
            (is_light and LIGHTS.index(now) > LIGHTS.index(before))
            or (key == "hcr.tac_t" and round(now) > round(before))
            or (key == "pa.zone" and now != before)
        ):
            yield key


def printed_as(key):
    is_characteristic = key.startswith("traffic_light") and ".overall." not in key
    return "traffic_light.characteristic_lights" if is_characteristic else key


def _basis(paragraph):
    """Return what a paragraph says that its numbers rest on."""
    quoted = paragraph.quoted.items()
    return {(key, words) for key, words in quoted if re.search(r"caveat|\.basis\.|coverage", key)}


def unsaid(whole, thin):
    """List each paragraph that quotes such a result and says nothing new of its evidence."""
    known = set().union(*map(_basis, whole.paragraphs))
    return [
        f"{key}, {paragraph.doc}: {paragraph.words}"
        for key in moved(whole.values, thin.values)
        for paragraph in thin.quoting(printed_as(key))
        if _basis(paragraph) <= known
    ]


def blanks_shown(thin):
    """List the warnings of a value that reads n/a, and each number that is none."""
    blank = r"\b(nan|inf|None(?! of| is)|n/a)\b"
    shown = [p.words for p in thin.paragraphs if re.search(blank, p.words)]
    return [*(warning for warning in thin.warnings if "n/a" in warning), *shown]
