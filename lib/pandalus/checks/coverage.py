"""Warns of the surveys that missed strata, and says what becomes of each."""

import pandas as pd

from pandalus.checks.examined import Examined
from pandalus.language import Text
from pandalus.methods import coverage
from pandalus.present.glossary import phrase
from pandalus.present.survey_words import coverage_parts


def measured(found: Examined, tows: pd.DataFrame, strata: pd.DataFrame, main: str) -> pd.DataFrame:
    """Return each survey's coverage, as the survey section finds it."""
    settings = found.stock._settings.survey
    minimum = settings.minimum_coverage
    totals = found.table("stratum_totals") if found.is_sound("stratum_totals") else None
    return coverage.measure(
        tows,
        strata,
        main,
        minimum.area_pct,
        minimum.biomass_pct,
        totals,
        settings.breaks,
        settings.leave_out,
    )


def check(found: Examined, tows: pd.DataFrame, covered: pd.DataFrame, main: str) -> None:
    """Report each partial survey at its first tow, unless the settings leave it out."""
    settings = found.stock._settings
    if "survey" not in settings.sections:
        return
    minimum, report = settings.survey.minimum_coverage, found.report("tows")
    firsts = tows.drop_duplicates(["season", "year"])[["season", "year"]]
    firsts = firsts.join(covered, on=["season", "year"])
    is_left_out = (firsts["season"] == main) & firsts["year"].isin(list(settings.survey.leave_out))

    def worded(key: str, row: int) -> Text:
        first = firsts.loc[row]
        code = first["season"]
        season = settings.labels.get("seasons", {}).get(code, Text(code, code))
        limits = minimum.area_pct, minimum.biomass_pct
        parts = coverage_parts(int(first["year"]), first, *limits, None if code == main else season)
        return phrase(key, **parts)

    for row in firsts.index[firsts["is_short"] & ~is_left_out]:
        message = worded("survey.withheld.coverage", row)
        report.warning(message, phrase("survey.remedy.coverage").en, int(row), "stratum")
    report.warnings(
        firsts.index[firsts["is_partial"] & firsts["is_used"]],
        lambda row: worded("survey.raised", row),
        "Add any tows that are missing, and remove from the table 'strata' any stratum that is "
        "no part of the survey. To give no index for the year, list it under survey.leave_out.",
        "stratum",
    )
