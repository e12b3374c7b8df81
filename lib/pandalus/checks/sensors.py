"""Judges what the sensor logs give, and compares it with the tows."""

import pandas as pd

from pandalus.checks.examined import Examined
from pandalus.checks.wording import said
from pandalus.methods.mensuration import complete_tows, measure_tows
from pandalus.stock.problems import Report
from pandalus.stock.reader.clock import clock_s

TOLERANCE = 0.1


def completed(found: Examined, tows: pd.DataFrame) -> pd.DataFrame | None:
    """Return the tows with their blanks filled from the logs, or None if the logs have errors."""
    if (logs := found.table("sensors")) is None:
        return tows
    logs = logs.assign(clock_s=clock_s(logs["time"]))
    if not found.is_sound("sensors") or logs["clock_s"].hasnans:
        return None
    measured, report = measure_tows(logs), found.report("tows")
    logged = tows[["year", "set"]].join(measured, on=["year", "set"], how="inner")
    for column in ("distance_nm", "wingspread_m"):
        _compare(tows.loc[logged.index, column], logged[column], report)
    used = logged[tows.loc[logged.index, "distance_nm"].isna()]
    run_nm = used["speed_kt"] * used["duration_min"] / 60
    report.warnings(
        used.index[(used["distance_nm"] - run_nm).abs() > TOLERANCE * run_nm],
        lambda row: said(
            "check.log_distance",
            straight=used.at[row, "distance_nm"],
            run=run_nm[row],
        ),
        "Check the log's positions. If the tow curved, give its distance here.",
        "distance_nm",
    )
    return complete_tows(tows, measured)


def _compare(own: pd.Series, logged: pd.Series, report: Report) -> None:
    report.errors(
        own.index[own.isna() & logged.isna()].to_numpy(),
        "This value is missing, and the tow's sensor log does not give it: the trawl never "
        "settles, or too few readings are sound.",
        "Check the log, or give the value here.",
        str(own.name),
    )
    report.warnings(
        own.index[(own - logged).abs() > TOLERANCE * own],
        lambda row: said(
            "check.log_differs",
            logged=logged[row],
            own=own[row],
        ),
        "Clear this cell to use the log's value.",
        str(own.name),
    )
