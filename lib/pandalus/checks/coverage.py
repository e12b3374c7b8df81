"""Warns of the surveys that missed strata, and says what becomes of each."""

import pandas as pd

from pandalus.checks.examined import Examined
from pandalus.language import Text
from pandalus.methods import coverage
from pandalus.present.glossary import phrase
from pandalus.present.numbers import listed
from pandalus.present.survey_words import coverage_parts, lacking_strata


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


def check_tows(found: Examined, tows: pd.DataFrame, covered: pd.DataFrame, main: str) -> None:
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
        "Add any tows that are missing, and remove any stratum that is no part of the survey from "
        "'strata' and 'tows'. To give no index for the year, list it under survey.leave_out.",
        "stratum",
    )
    if (firsts["is_partial"] & (firsts["season"] == main)).any():
        _ask_what_rests_on_it(found)


def check(found: Examined) -> None:
    """Report the tabulated totals that lack strata, and indicators that may share a fault."""
    settings = found.stock._settings
    survey, totals, stated = settings.survey, found.table("stratum_totals"), found.table("biomass")
    if survey.breaks or survey.leave_out:
        _ask_what_rests_on_it(found)
    is_sound = found.is_sound("stratum_totals", "biomass", "tows")
    if totals is None or stated is None or not is_sound or "survey" not in settings.sections:
        return
    tows = found.table("tows")
    stated = stated[~stated["year"].isin([] if tows is None else tows["year"])]
    stated_t = stated.set_index("year")["biomass_t"]
    shares = coverage.tabulated_pct(totals, stated_t, survey.breaks, survey.leave_out)
    for row, year in stated.loc[stated["year"].isin(shares.index), "year"].items():
        _, message = lacking_strata(year, shares[year], survey.minimum_coverage.biomass_pct)
        remedy = phrase("survey.remedy.totals").en
        found.report("biomass").warning(message, remedy, int(str(row)), "biomass_t")
        _ask_what_rests_on_it(found)


def _ask_what_rests_on_it(found: Examined) -> None:
    """Warn once, unless the stock already says of some indicator what it rests on."""
    settings = found.stock._settings
    tabulated = [
        each
        for name, each in settings.indicators.items()
        if not each.from_records and name not in (settings.pa.ssb, settings.pa.exploitation)
    ]
    if not tabulated or any(each.rests_on is not None for each in tabulated):
        return
    message = phrase("survey.unassigned", names=listed(each.label.lower() for each in tabulated))
    if found.table("indicators") is not None and all(
        p.message != message.en for p in found.problems
    ):
        found.report("indicators").warning(
            message,
            "In stock.yml, give `rests_on: [survey]` to each that does, and `rests_on: []` to the "
            "others. Until then they are used as they stand, in every year.",
        )
