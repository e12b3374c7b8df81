"""What would keep the Collie-Sissenwine analysis from being run."""

from collections.abc import Iterator

import pandas as pd

from pandalus.checks.examined import Examined
from pandalus.checks.settings._models import column, last_year, no_fit, tabulated
from pandalus.checks.settings.lengths import measured
from pandalus.present.numbers import years
from pandalus.stock.problems import Problem


def faults(found: Examined) -> Iterator[Problem]:
    settings = found.stock._settings
    if last_year(found) is None or not found.is_sound("lengths", "port_samples"):
        return
    has_lengths = "lengths" in settings.sections and measured(found, "lengths") is not None
    if not settings.csa.given and not (settings.csa.split and has_lengths):
        yield no_fit(found, "csa", "no_indices")
    elif (indices := _indices(found)) is not None:
        yield from _faults_in(found, indices)


def _indices(found: Examined) -> pd.DataFrame | None:
    """Return the indices since their last break, by the model's years, if both are tabulated."""
    settings, given = found.stock._settings, found.stock._settings.csa.given
    names = [given.recruits, given.post_recruits] if given else []
    series = [values for name in names if (values := tabulated(found, name)) is not None]
    if len(series) < 2:
        return None
    indices = pd.DataFrame(dict(zip(("recruits", "post_recruits"), series, strict=True)))
    about, last = [settings.indicators[name] for name in names], max(series[0].index, default=0)
    breaks = [year for each in about for year in each.breaks]
    breaks += settings.survey.breaks if any(each.is_from_survey for each in about) else []
    start = max((year for year in breaks if year <= last), default=0)
    indices = indices[(indices.index >= start) & (indices.index <= last)].sort_index()
    indices = indices.set_axis(indices.index + int(settings.csa.after_fishery))
    return indices[indices.index >= (settings.csa.first_year or 0)]


def _faults_in(found: Examined, indices: pd.DataFrame) -> Iterator[Problem]:
    from pandalus.methods.csa import FEWEST_YEARS

    catch_t = column(found, "landings", "catch_t")
    caught = column(found, "landings", "catch_millions").index.union(catch_t.index[catch_t == 0])
    if "catch_at_length" in found.stock._settings.sections:
        samples = measured(found, "port_samples")
        caught = caught if samples is None else caught.union(pd.Index(samples["year"].unique()))
    surveyed = indices["recruits"].dropna().index
    first = min(surveyed.intersection(caught), default=min(surveyed, default=0))
    indices = indices.reindex(range(first, max(surveyed, default=0) + 1))

    if (count := len(indices.dropna())) < FEWEST_YEARS:
        yield no_fit(found, "csa", "too_short", fewest=FEWEST_YEARS, count=count)
    if len(unknown := indices.index[:-1].difference(caught)):
        yield no_fit(found, "csa", "unknown_catch", years=years(unknown))
    if len(zeros := indices.index[(indices <= 0).any(axis="columns")]):
        yield no_fit(found, "csa", "zero_index", years=years(zeros))
    unseen = set(indices.index[indices["recruits"].isna()])
    if gaps := [year for year in unseen if unseen & {year - 1, year + 1}]:
        yield no_fit(found, "csa", "long_gap", years=years(gaps))
