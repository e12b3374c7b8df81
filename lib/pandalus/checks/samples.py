"""Judges the measured shrimp, whose rows must agree with each other and with the tows."""

import numpy as np
import pandas as pd

from pandalus.checks.examined import Examined
from pandalus.errors import suggest
from pandalus.stock.folder import Stock
from pandalus.stock.problems import Problem, Report, quoted
from pandalus.stock.samples import STAGES, counts, sample_rows, stages
from pandalus.stock.settings.lengths import Stage
from pandalus.workspace import shown

_SAMPLE = {"lengths": "set", "belly_bag": "set", "port_samples": "sample"}
_CLASSES_TO_JUDGE = 8


def check(found: Examined) -> None:
    for name in _SAMPLE:
        is_sound = found.is_sound(name, "tows") and found.salvage.is_sound("lengths")
        if is_sound and found.table(name) is not None:
            found.problems += sample_problems(found.stock, name)


def sample_problems(stock: Stock, name: str) -> list[Problem]:
    """List the errors in `lengths`, `belly_bag` or `port_samples`, up to the stock's year."""
    rows = sample_rows(stock, name)
    report = Report(shown(stock._path(name)), stock._read(name).sheet)
    _check_counts(rows, report)
    if _SAMPLE[name] == "set":
        _check_sets(rows, stock, report)
    has_shrimp = counts(rows) > 0
    if name == "belly_bag":
        bad = rows.index[rows["length_mm"].isna() & has_shrimp].to_numpy()
        remedy = "Fill it. Only an empty bag, with a count of 0, has no length."
        report.errors(bad, "This cell is empty.", remedy, "length_mm")
    else:
        settings = stock.settings.lengths
        _check_stages(rows["stage"], settings.stage_codes, report)
        _check_one_value(rows, _SAMPLE[name], report)
        _check_classes(rows[has_shrimp], settings.class_mm, report)
    return report.problems


def _check_counts(rows: pd.DataFrame, report: Report) -> None:
    """With no count at all, each row is one shrimp. Among counts, a blank could be 0 or 1."""
    blank = rows["count"].isna()
    if not blank.all():
        remedy = "Give the number of shrimp: 1 for a single one."
        report.errors(rows.index[blank].to_numpy(), "This cell is empty.", remedy, "count")


def _check_stages(codes: pd.Series, own: dict[str, Stage], report: Report) -> None:
    report.errors(
        codes.index[stages(codes, own).isna()].to_numpy(),
        lambda row: f"{quoted(codes[row])} is no stage. {suggest(codes[row], [*STAGES, *own])}",
        "Correct it, or give its stage under lengths.stage_codes in stock.yml.",
        "stage",
    )


def _check_sets(rows: pd.DataFrame, stock: Stock, report: Report) -> None:
    sets = rows[["year", "set"]].drop_duplicates()
    known = pd.MultiIndex.from_frame(stock.table("tows")[["year", "set"]])
    report.errors(
        sets.index[~pd.MultiIndex.from_frame(sets).isin(known)].to_numpy(),
        lambda row: (
            f"Set {quoted(sets['set'][row])} of {sets['year'][row]} is not in "
            f"{stock._path('tows').name}."
        ),
        "Correct the year or the set, or add the tow.",
        "set",
    )


def _check_one_value(rows: pd.DataFrame, sample: str, report: Report) -> None:
    key = ["year", sample]
    for column in rows.columns.intersection(["sample_kg", "month", "area", "vessel"]):
        given = rows.loc[rows[column].notna(), [*key, column]].drop_duplicates()
        report.errors(
            given.index[given.duplicated(key)].to_numpy(),
            f"An earlier row of this {sample} has another value.",
            "Give the value for the whole sample, and each sample of a year its own name.",
            column,
        )


def _check_classes(rows: pd.DataFrame, class_mm: float, report: Report) -> None:
    """Refuse lengths recorded in classes wider than `class_mm`, which would leave false gaps."""
    for year, lengths in rows[["year", "length_mm"]].drop_duplicates().groupby("year"):
        microns = np.unique(np.round(1000 * lengths["length_mm"]).astype(int))
        step_mm = np.gcd.reduce(np.diff(microns)) / 1000
        if len(microns) >= _CLASSES_TO_JUDGE and step_mm > class_mm:
            report.error(
                f"The lengths of {year} are in steps of {step_mm:g} mm, which is wider than the "
                f"classes of {class_mm:g} mm.",
                f"Set lengths.class_mm in stock.yml to {step_mm:g}.",
                int(lengths.index[0]),
                "length_mm",
            )
            return
