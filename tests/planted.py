"""Six years of the simulated fishery, with telling codes and thin cells planted in them."""

import base64
import io
import re
import zipfile
from functools import cache

import pandas as pd
import yaml

from outputs import pdf_text
from support import ROOT, write

SIMULATED = ROOT / "data" / "simulated"
CODE = re.compile(r"QZV\d|QZT\d|QZS\d")
THIN_YEAR = 2021
# One vessel's hours and catch in one tow, in an area and a square of its own.
LONE = {"effort_h": 5.4321, "catch_kg": 4321.987, "estimated_kg": 9876.5}
# The landings of one vessel's fleet, and of the lone vessel's area.
TRAP_T, LONE_AREA_T = 73.219, 41.377
SECTIONS = ("fishery", "logbooks", "cpue", "observers", "catch_at_length")


def _recent(name):
    table = pd.read_csv(SIMULATED / f"{name}.csv").query("year >= 2019")
    if "trip" in table:
        table["trip"] = "QZT" + table["year"].astype(str) + "-" + table["trip"].astype(str)
    return table


def _logbooks():
    rows = _recent("logbooks").assign(vessel=lambda t: "QZ" + t["vessel"])
    busiest = rows.query("year == @THIN_YEAR")["vessel"].value_counts().index[:4]
    rows = rows[(rows["year"] != THIN_YEAR) | rows["vessel"].isin(busiest)]
    lone = rows.tail(1).assign(**LONE, area=5, latitude=41.2345, longitude=-39.4321, set=99)
    return pd.concat([rows, lone.assign(count_per_lb=432.1)], ignore_index=True)


def _catches(landings):
    shares = {"small": 0.7, "large": 0.3}
    trawl_t = landings["catch_t"] - TRAP_T * (landings["year"] == 2024)
    fleets = [landings.assign(fleet=f, catch_t=s * trawl_t, vessels=9) for f, s in shares.items()]
    fleets.append(landings.tail(1).assign(fleet="trap", catch_t=TRAP_T))
    small_t = 0.7 * trawl_t - LONE_AREA_T * (landings["year"] == 2024)
    areas = [
        landings.assign(fleet="small", area=area, catch_t=share * small_t)
        for area, share in {1: 0.5, 3: 0.2, 4: 0.3}.items()
    ]
    areas.append(landings.tail(1).assign(fleet="small", area=5, catch_t=LONE_AREA_T))
    parts = {"fleets": fleets, "areas": areas}
    return {name: pd.concat(rows).drop(columns="tac_t") for name, rows in parts.items()}


@cache
def tables():
    names = ("landings", "hails", "observed_sets", "observed_bycatch", "monthly_landings")
    found = {name: _recent(name) for name in names} | {"logbooks": _logbooks()}
    found["vessels"] = pd.DataFrame({"year": [2024], "fleet": "trap", "active": 1})
    samples = _recent("port_samples")
    vessel = (samples["sample"] % 9).mask(samples["year"] == THIN_YEAR, 1)
    found["port_samples"] = samples.assign(
        vessel="QZV" + vessel.astype(str), sample="QZS" + samples["sample"].astype(str)
    )
    found["strata"] = pd.read_csv(SIMULATED / "strata.csv")
    return found | _catches(found["landings"])


def make_stock(folder, least=5, sections=SECTIONS, changed=None, **settings):
    """Write the stock. `changed` replaces tables, and `settings` top-level blocks."""
    model = {"label": {"en": "Standardised CPUE", "fr": "CPUE normalisées"}, "family": "gamma"}
    main = {
        "reference": {"vessel": tables()["logbooks"]["vessel"].mode()[0]},
        "filters": {"fleets": ["small"]},
    }
    given = {
        "format": 1,
        "name": {"en": "simulated basin", "fr": "bassin simulé"},
        "sections": list(sections),
        "confidentiality": {"least_vessels": least},
        "logbooks": {"index_fleet": "large", "expansion": {"speed_kt": 2.2, "wingspread_m": 17}},
        "cpue": {
            "models": {"main": model | main, "failed": model | {"reference": {"vessel": "QZV999"}}}
        },
        "lengths": {
            "stage_codes": {1: "male", 2: "transitional", 3: "primiparous", 4: "multiparous"},
            "length_weight": {"a": 0.0006, "b": 3, "source": "simulated"},
        },
    }
    write(folder / "stock.yml", yaml.safe_dump(given | settings))
    for name, table in (tables() | (changed or {})).items():
        table.to_csv(folder / f"{name}.csv", index=False)
    return folder


def _unpacked(content):
    if content.startswith(b"%PDF"):
        return pdf_text(io.BytesIO(content))
    if content.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return "\n".join(_unpacked(archive.read(name)) for name in archive.namelist())
    if content.startswith(b"\x89PNG"):
        return ""
    parts = re.split(r"(?<=;base64,)([A-Za-z0-9+/=]+)", content.decode("utf-8", "replace"))
    parts[1::2] = [_unpacked(base64.b64decode(each)) for each in parts[1::2]]
    return "\n".join(parts)


def readable(folder):
    """Return the text of every file in a folder, with all that is zipped or embedded in it."""
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): _unpacked(path.read_bytes()) for path in files}
