"""The names of the biomass dynamic model's parameters and checks, and its findings in words."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from pandalus import workspace
from pandalus.language import Markup, Text
from pandalus.methods.bdm import Finding, Model, Prior, Review, checklist
from pandalus.methods.bdm.evidence import PROCESS
from pandalus.methods.fit_checks import RHO_RANGE, Fall
from pandalus.nouns import noun
from pandalus.present.catch_options import between
from pandalus.present.glossary import phrase
from pandalus.present.markdown import escape
from pandalus.present.numbers import listed, number, telling_digits
from pandalus.present.passages import read_text_file
from pandalus.present.prose import Pair
from pandalus.stock.settings import Settings

Labels = Mapping[str, Text]


def _entries(prefix: str, *keys: str) -> dict[str, Text]:
    return {key: phrase(f"{prefix}.{key}") for key in keys}


QUANTITIES = _entries(
    "bdm",
    *("K_t", "r", "shape", "q", "process_sd", "observation_sd"),
    *("max_consumption", "half_saturation_t", "msy_t", "b_msy_t", "f_msy"),
)
RATIOS = _entries("bdm", "b_ratio", "f_ratio")
CURVES = _entries("bdm.curve", "schaefer", "fox", "pella_tomlinson")
CHECKS = _entries("bdm.check", *checklist.CHECKS)
OUTCOMES = {
    "passed": replace(phrase("bdm.outcome.passed"), code="green"),
    "caution": replace(phrase("bdm.outcome.caution"), code="yellow"),
    "failed": replace(phrase("bdm.outcome.failed"), code="red"),
    "not_made": None,
}
_NARROW = 0.1  # of a limit, within which a check is barely passed
_CHECKS_OF_SERIES = ("prior_predictive", "posterior_predictive", "runs", "hindcast")


def fit_labels(settings: Settings, *, starred: bool = False) -> dict[str, Text]:
    """Return each fit's label, with an asterisk on those of sensitivity fits if `starred`."""
    labels = {}
    for name, fit in settings.bdm.fits.items():
        label = fit.label or settings.indicators[fit.indices[0]].label
        is_marked = starred and fit.sensitivity
        labels[name] = Text(f"{label.en}*", f"{label.fr}*") if is_marked else label
    return labels


def quoted(names: Iterable[str], labels: Labels) -> list[Text]:
    """Return the labels of some fits or indices, in quotation marks, for a sentence."""
    return [replace(phrase("quoted", x=labels[name]), code=name) for name in names]


def index_nouns(settings: Settings) -> dict[str, Text]:
    """Return the name within a sentence of each indicator that a fit uses."""
    names = settings.bdm.indicators_named()
    return {name: replace(settings.indicators[name].noun.the, code=name) for name in names}


def parameter(name: str, model: Model, indices: Labels, names: Labels = QUANTITIES) -> Text:
    """Return a parameter's symbol for a table, with its index if the model has several."""
    kind, _, index = name.partition(".")
    if not index or len(model.indices) == 1:
        return names[kind]
    symbol, label = names[kind], indices[index]
    return Markup(
        *(f"{symbol.get(n).split(' (')[0]}, {escape(label.get(n))}" for n in ("en", "fr"))
    )


def _exact(value: float) -> Text:
    digits = (
        0
        if abs(value) >= 100
        else len(f"{float(f'{value:.6g}'):.12f}".rstrip("0").partition(".")[2])
    )
    return number(value, digits)


def _distribution(prior: Prior) -> Text:
    a, b = _exact(prior.values[0]), _exact(prior.values[-1])
    given = phrase(f"bdm.distribution.{prior.distribution}", a=a, b=b)
    if prior.power == 1:
        return given
    low, median, high = map(number, prior.quantile([0.05, 0.5, 0.95]))
    key = "bdm.implied_fixed_sd" if prior.is_fixed else "bdm.implied_sd"
    return phrase(key, prior=given, low=low, median=median, high=high)


def priors(model: Model, indices: Labels) -> list[tuple[int, Text, Text]]:
    """Return the place in a table, the symbol and the distribution of each prior of a model.

    A prior on a precision is followed by the standard deviation that it implies.
    """
    given = model.priors | {"initial_depletion": model.initial_depletion}
    if model.shape.is_fixed and model.shape.values[0] in (1, 2):  # the curve's name says it
        del given["shape"]
    plain = QUANTITIES | _entries("bdm.prior_on", "initial_depletion")
    of_precisions = plain | _entries("bdm.prior_on", "process_sd", "observation_sd")
    return [
        (
            list(plain).index(n.partition(".")[0]),
            parameter(n, model, indices, plain if p.power == 1 else of_precisions),
            _distribution(p),
        )
        for n, p in given.items()
    ]


def _subject(name: str, check: str, model: Model, indices: Labels) -> Text:
    if check in _CHECKS_OF_SERIES and name != PROCESS:
        return noun(indices[name]).the
    kind, _, index = name.partition(".")
    what = phrase(f"bdm.subject.{kind}")
    if index and len(model.indices) > 1:
        return phrase("bdm.subject.of_index", what=what, label=noun(indices[index]).of)
    return what


def subjects(check: str, found: Finding, model: Model, indices: Labels) -> list[Text]:
    """Return the parameters, series or statistics that a finding is due to, for a sentence."""
    return [_subject(name, check, model, indices) for name in found.subjects]


def finding(check: str, found: Finding, model: Model, indices: Labels) -> Text:
    """Return a failure as a clause, or a caution as a sentence.

    A caution has its installed wording. So that a stock can reword it, write its passage instead:
    `bdm.caution.<check>` or, if it has no subjects, `bdm.untested.<check>`.
    """
    what = listed(subjects(check, found, model, indices))
    if found.outcome == "failed":
        return phrase(f"bdm.failure.{check}", what=what)
    kind = "caution" if found.subjects else "untested"
    return _installed_sentence(f"bdm.{kind}.{check}").format(what=what)


def _against(statistic: str, values: Iterable[float], *limits: float, digits: int) -> Text:
    values = list(values)
    digits = telling_digits(values, *limits, digits=digits)
    found = listed(number(value, digits) for value in values)
    return phrase(f"bdm.against.{statistic}", x=found, a=_exact(limits[0]), b=_exact(limits[-1]))


def failed_figures(check: str, review: Review) -> list[Text]:
    """Return sentences that set the statistics of a failed check against their limits."""
    about, found = list(review.findings[check].subjects), review.fit.diagnostics
    limit = found.criteria
    if check == "conflict":
        tail_pct = 50 * (1 - checklist.FATAL_PRIOR_RANGE)
        percentiles = 100 * review.parameters.loc[about, "percentile"]
        return [_against(check, percentiles, round(tail_pct, 6), 100 - tail_pct, digits=1)]
    if check == "posterior_predictive":
        least_p = review.posterior_p.loc[about].min(axis=1)
        return [_against(check, least_p, checklist.FATAL_P, digits=3)]
    if check == "retrospective" and review.retrospective:
        return [_against(check, review.retrospective.mohn_rho[about], *RHO_RANGE, digits=2)]
    of_sampling = {
        "r_hat": (found.r_hat, limit.max_r_hat, 3),
        "ess": (found.least_ess, limit.min_ess, 0),
        "divergences": (100 * found.divergent_share, 100 * limit.max_divergent_share, 2),
        "catches": (100 * found.floor_share, 100 * limit.max_floor_share, 1),
    }
    return [
        _against(name, [value], most, digits=digits)
        for name, (value, most, digits) in of_sampling.items()
        if name in (about or [check])
    ]


def span(limits: tuple[float, float]) -> Text:
    """Return a range from the settings, with its figures as they were given."""
    return phrase("bdm.span", a=_exact(limits[0]), b=_exact(limits[1]))


def scale_caveats(
    reviews: Mapping[str, Review], labels: Labels, plausible: tuple[float, float]
) -> list[Text]:
    """Return a sentence on those of these fits that may overstate the stock, and the converse."""
    said = []
    for way in ("overstated", "understated"):
        found = {
            n: r.catchability for n, r in reviews.items() if way in r.findings["scale"].subjects
        }
        if found:
            digits = telling_digits(found.values(), *plausible, digits=2)
            values = listed(number(value, digits) for value in found.values())
            fits = listed(quoted(found, labels))
            said.append(phrase(f"bdm.caveat.{way}", x=values, fits=fits, span=span(plausible)))
    return said


def history_caveats(falls: Mapping[str, Fall | None], labels: Labels) -> list[Text]:
    """Return a sentence for each period in which a fall is at odds with these fits' MSY."""
    by_period: dict[tuple[int, int, float], dict[str, float]] = {}
    for name, fall in falls.items():
        if fall:
            period = fall.first_year, fall.last_year, fall.catch_t
            by_period.setdefault(period, {})[name] = fall.fall_pct
    return [
        phrase(
            "bdm.caveat.history",
            fits=listed(quoted(falls_pct, labels)),
            x=between(falls_pct.values()),
            first=first,
            last=last,
            catch=number(catch_t, 0),
        )
        for (first, last, catch_t), falls_pct in by_period.items()
    ]


def reservations(reviews: Iterable[Review], plausible: tuple[float, float]) -> list[Text]:
    """Return a clause for each check that cautions against any of these fits, or is barely passed.

    An implausible scale is left to its caveat.
    """
    found = []
    for review in reviews:
        cautions = review.having("caution")
        found += [check if cautions[check].subjects else "untested" for check in cautions]
        q, (lowest, highest) = review.catchability, plausible
        if "scale" not in cautions and (q < lowest * (1 + _NARROW) or q > highest * (1 - _NARROW)):
            found.append("narrow_scale")
        rho = review.retrospective.mohn_rho[list(RATIOS)] if review.retrospective else []
        if any(x / limit > 1 - _NARROW for x in rho for limit in RHO_RANGE):
            found.append("narrow_retrospective")
    return [phrase(f"bdm.reservation.{key}") for key in dict.fromkeys(found) if key != "scale"]


def _installed_sentence(name: str) -> Text:
    """Return the one pair of an installed passage, without the ellipsis that joins it on."""
    passage = read_text_file(workspace.BUNDLED / "notebooks/text/bdm.md").passages[name]
    [text] = [item.text for item in passage.items if isinstance(item, Pair)]
    return Text(text.en.removeprefix("… "), text.fr.removeprefix("… "))


def series(name: str, model: Model, fit: Text, indices: Labels) -> Text:
    """Return the title of a panel that shows one of a fit's indices, or its process errors."""
    if name != PROCESS and len(model.indices) == 1:
        return fit
    label = phrase("bdm.process") if name == PROCESS else indices[name].lower()
    return phrase("labelled", label=fit, words=label)
