"""The names of the biomass dynamic model's parameters and checks, and its findings in words."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from pandalus import workspace
from pandalus.language import Markup, Text
from pandalus.methods.bdm import Finding, Model, Prior, checklist
from pandalus.methods.bdm.evidence import PROCESS
from pandalus.present.glossary import phrase
from pandalus.present.markdown import escape
from pandalus.present.numbers import listed, number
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
        0 if value >= 100 else len(f"{float(f'{value:.6g}'):.12f}".rstrip("0").partition(".")[2])
    )
    return number(value, digits)


def _distribution(prior: Prior) -> Text:
    a, b = _exact(prior.values[0]), _exact(prior.values[-1])
    return phrase(f"bdm.distribution.{prior.distribution}", a=a, b=b)


def priors(model: Model, indices: Labels) -> list[tuple[int, Text, Text]]:
    """Return the place in a table, the symbol and the distribution of each prior of a model."""
    given = model.priors | {"initial_depletion": model.initial_depletion}
    if model.shape.is_fixed and model.shape.values[0] in (1, 2):  # the curve's name says it
        del given["shape"]
    names = QUANTITIES | _entries(
        "bdm.prior_on", "process_sd", "observation_sd", "initial_depletion"
    )
    return [
        (
            list(names).index(n.partition(".")[0]),
            parameter(n, model, indices, names),
            _distribution(p),
        )
        for n, p in given.items()
    ]


def _subject(name: str, check: str, model: Model, indices: Labels) -> Text:
    if check in _CHECKS_OF_SERIES and name != PROCESS:
        return phrase("bdm.subject.index", label=quoted([name], indices)[0])
    kind, _, index = name.partition(".")
    what = phrase(f"bdm.subject.{kind}")
    if index and len(model.indices) > 1:
        return phrase("bdm.subject.of_index", what=what, label=quoted([index], indices)[0])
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
