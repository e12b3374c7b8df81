"""What would keep a fit of the biomass dynamic model from being tried.

Only a stock that could never get a fit is refused. The rest are warnings of `check` alone: a build
reports them from the section, which knows the year and the indices derived from records.
"""

from collections.abc import Iterator
from dataclasses import replace

import pandas as pd

from pandalus.checks.examined import Examined
from pandalus.glossary import phrase
from pandalus.language import Text
from pandalus.methods.bdm import FEWEST_VALUES, FEWEST_VALUES_OF_ANY
from pandalus.present.numbers import years as year_list
from pandalus.stock.problems import Problem


def faults(found: Examined) -> Iterator[Problem]:
    settings = found.stock._settings
    if not all(map(found.salvage.is_sound, ("sections", "indicators", "survey"))):
        return
    fits = settings.bdm.fits
    unscaled = [n for n in fits if settings.bdm.needs_survey(n) and _has_no_survey_biomass(found)]
    if fits and len(unscaled) == len(fits) and "survey" not in settings.sections:
        yield found.salvage.problem(
            _unit_trail(found, unscaled[0]),
            "largest_survey_biomass needs the survey's biomass, and this stock has no survey "
            "section and no biomass table, so no fit could be tried.",
            phrase("bdm.remedy.left_out.survey").en,
        )
    elif found.stock.year is None:
        for name in unscaled:
            yield _left_out(found, name, "survey")
        if not fits:
            yield _warning(found, ("bdm",), phrase("bdm.withheld.no_fits"), "no_fits")
        elif found.is_sound("indicators", "landings") and len(found.stock.table("indicators")):
            yield from _of_series(found)


def _has_no_survey_biomass(found: Examined) -> bool:
    settings, biomass, tows = found.stock._settings, found.whole("biomass"), found.whole("tows")
    if biomass is None or not found.is_sound("biomass") or biomass["biomass_t"].gt(0).any():
        return False
    is_derived = tows is None or len(tows) or settings.survey.biomass_from_exploitation
    return not ("survey" in settings.sections and is_derived)


def _unit_trail(found: Examined, fit: str) -> tuple[str, ...]:
    settings = found.stock._settings.bdm
    k_t = settings.priors_of(fit).K
    prior = "K" if k_t and k_t.unit == "largest_survey_biomass" else "half_saturation"
    owner = ("fits", fit) if getattr(settings.fits[fit].priors, prior) else ()
    return ("bdm", *owner, "priors", prior, "unit")


def _warning(found: Examined, trail: tuple[str, ...], said: Text, remedy: str) -> Problem:
    problem = found.salvage.problem(trail, said.en.strip(), phrase(f"bdm.remedy.{remedy}").en)
    return replace(problem, french=said.fr.strip(), is_error=False)


def _left_out(found: Examined, fit: str, kind: str, **parts: object) -> Problem:
    reason = phrase(f"bdm.obstacle.{kind}", **parts)
    said = phrase("bdm.withheld.left_out", fit=fit, reason=reason, notes="")
    return _warning(found, ("bdm", "fits", fit), said, f"left_out.{kind}")


def _known(found: Examined, name: str) -> pd.Series:
    """Return the tabulated values of an indicator that are not left out."""
    settings, values = found.stock._settings, found.stock.annual("indicators")[name].dropna()
    indicator = settings.indicators[name]
    of_survey = settings.survey.leave_out if indicator.is_from_survey else {}
    values = values.drop([*indicator.leave_out, *of_survey], errors="ignore")
    return values[values.index < indicator.retired.year] if indicator.retired else values


def _usable(found: Examined, name: str) -> pd.Series:
    """Return those of them that a fit could use."""
    settings, values = found.stock._settings, _known(found, name)
    indicator = settings.indicators[name]
    breaks = [*indicator.breaks, *(settings.survey.breaks if indicator.is_from_survey else ())]
    if not settings.bdm.across_breaks:
        values = values.loc[max((y for y in breaks if y <= values.index.max()), default=0) :]
    return values[values != 0] if indicator.unresolved_zero else values


def _of_series(found: Examined) -> Iterator[Problem]:
    """Judge the stock's last year. An index from records is given the benefit of the doubt."""
    settings, about = found.stock._settings.bdm, found.stock._settings.indicators
    landings = found.stock.annual("landings")
    caught = landings["catch_t"].fillna(landings["prorated_catch_t"]).dropna().index
    named = [n for n in settings.indicators_named() if n in about and not about[n].from_records]
    series = {name: _usable(found, name) for name in named}
    delay = {name: int(settings.timing.get(name, 0)) for name in named}
    indices = [name for name in named if name in settings.indices_named()]
    with_both = [y for n in indices for y in _known(found, n).index + delay[n] if y in caught]
    last = max(found.stock._years())
    first = settings.first_year or min(with_both, default=min(caught, default=last))
    years = pd.RangeIndex(first, last + 1)
    is_start_known = bool(settings.first_year) or len(indices) == len(settings.indices_named())

    if first > last:
        said = phrase("bdm.withheld.not_begun", year=first)
        yield _warning(found, ("bdm", "first_year"), said, "not_begun")
        return
    certain = years if settings.first_year or with_both else years[-1:]
    if len(gaps := certain.difference(caught)):
        said = phrase("bdm.withheld.no_catch", years=year_list(gaps))
        yield _warning(found, ("bdm",), said, "no_catch")
        return
    for name, fit in settings.fits.items():
        start = first if is_start_known else 0
        own = {n: series[n].loc[start - delay[n] :] for n in fit.indices if n in series}
        longest = max(own, key=lambda n: len(own[n])) if len(own) == len(fit.indices) else None
        for index, values in own.items():
            label = phrase("quoted", x=index)
            fewest = FEWEST_VALUES if index == longest else FEWEST_VALUES_OF_ANY
            if len(values) < fewest:
                yield _left_out(found, name, "short", label=label, count=len(values), fewest=fewest)
            if len(zeros := values[values <= 0].loc[first:]):
                yield _left_out(found, name, "zero", label=label, year=zeros.index[0])
        if fit.predator in series:
            is_known = series[fit.predator].reindex(certain) >= 0
            if not is_known.all():
                yield _left_out(found, name, "predator", year=certain[~is_known][0])
