"""The `bdm:` block of stock.yml."""

from collections import Counter
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, field_validator, model_validator

from pandalus.stock.settings.base import Code, Model, Name, Year


def _rising(limits: tuple[float, float]) -> tuple[float, float]:
    if limits[0] >= limits[1]:
        raise ValueError("give the lower limit, then a higher one")
    return limits


Positive = Annotated[float, Field(gt=0)]
Range = Annotated[tuple[Positive, Positive], AfterValidator(_rising)]
Tonnes = Annotated[float, Field(ge=0)]

_TAKES = {
    "normal": ("mean", "sd"),
    "lognormal": ("range_90",),
    "gamma": ("shape", "rate"),
    "uniform": ("range",),
    "log_uniform": ("range",),
    "fixed": ("value",),
}
_ERRORS = {"process_sd": "process_precision", "observation_sd": "observation_precision"}


class Prior(Model):
    """A prior: a distribution, and those of the other settings that it takes."""

    distribution: Literal["normal", "lognormal", "gamma", "uniform", "log_uniform", "fixed"]
    mean: Positive | None = None
    sd: Positive | None = None
    range_90: Range | None = None
    range: Range | None = None
    shape: Positive | None = None
    rate: Positive | None = None
    value: Positive | None = None

    @model_validator(mode="after")
    def _has_its_own_settings(self) -> Self:
        takes = _TAKES[self.distribution]
        given = {name for name, value in self if value is not None} - {"distribution", "unit"}
        if given != set(takes):
            raise ValueError(
                f"a {self.distribution} prior takes {' and '.join(takes)}, and no more"
            )
        if self.shape is not None and self.shape < 1:
            raise ValueError("give a shape of 1 or more; for a vague prior, use log_uniform")
        return self

    @property
    def values(self) -> tuple[float, ...]:
        """The numbers that set the distribution, in order."""
        given = tuple(getattr(self, name) for name in _TAKES[self.distribution])
        return given[0] if isinstance(given[0], tuple) else given


class Biomass(Prior):
    """A lognormal prior on a biomass, by its 5% and 95% quantiles in `unit`."""

    distribution: Literal["lognormal"]
    unit: Literal["t", "largest_survey_biomass", "largest_index"]


class Catchability(Prior):
    """A prior on catchability, which is never known exactly."""

    distribution: Literal["normal", "lognormal", "gamma", "uniform", "log_uniform"]


class Depletion(Prior):
    """A prior on the first year's B/K."""

    distribution: Literal["uniform", "fixed"]


class IndexPriors(Model):
    """The priors of the parameters that each index has."""

    q: Catchability | None = None
    observation_precision: Prior | None = None
    observation_sd: Prior | None = None

    @model_validator(mode="after")
    def _one_prior_for_each_error(self) -> Self:
        for sd, precision in _ERRORS.items():
            if getattr(self, sd, None) and getattr(self, precision, None):
                raise ValueError(f"give {sd} or {precision}, not both")
        return self


class Priors(IndexPriors):
    """Priors by parameter. Those that carry a unit, and r, have no default."""

    K: Biomass | None = None
    r: Prior | None = None
    shape: Prior | None = None
    process_precision: Prior | None = None
    process_sd: Prior | None = None
    initial_depletion: Depletion | None = None
    max_consumption: Prior | None = None
    half_saturation: Biomass | None = None
    by_index: dict[Code, IndexPriors] = {}


_DEFAULTS = Priors(
    shape=Prior(distribution="lognormal", range_90=(1, 4)),
    process_precision=Prior(distribution="uniform", range=(0.02, 400)),
    observation_precision=Prior(distribution="uniform", range=(0.02, 400)),
    initial_depletion=Depletion(distribution="uniform", range=(0.05, 1.5)),
)
_FIXED_SHAPES = {"schaefer": 2, "fox": 1}


def _on_precision(sd: Prior) -> Prior | None:
    """Return the same prior as one on the precision, if that has a distribution of the list."""
    if sd.distribution not in ("lognormal", "log_uniform", "fixed"):
        return None
    [setting], values = _TAKES[sd.distribution], [value**-2 for value in reversed(sd.values)]
    return sd.model_copy(update={setting: tuple(values) if values[1:] else values[0]})


class Fit(Model):
    """One fit of the model. A `sensitivity` fit is shown, but enters no conclusion."""

    indices: list[Code] = Field(min_length=1, max_length=6)
    production: Literal["schaefer", "fox", "pella_tomlinson"] = "schaefer"
    predator: Code | None = None
    label: Name | None = None
    sensitivity: bool = False
    priors: Priors = Priors()

    @field_validator("indices")
    @classmethod
    def _each_once(cls, names: list[str]) -> list[str]:
        if len(set(names)) < len(names):
            raise ValueError("list each index once")
        return names

    @model_validator(mode="after")
    def _nothing_is_idle(self) -> Self:
        if len(self.indices) > 1 and self.label is None:
            raise ValueError("give a label to a fit with several indices")
        if self.priors.shape and self.production != "pella_tomlinson":
            raise ValueError("a prior on shape needs production: pella_tomlinson")
        if (self.priors.max_consumption or self.priors.half_saturation) and not self.predator:
            raise ValueError("priors on predation need predator, the name of an indicator")
        if unused := set(self.priors.by_index) - set(self.indices):
            raise ValueError(f"under by_index, this fit does not use {', '.join(sorted(unused))}")
        return self


class Projection(Model):
    """How far to project, at what yearly catch, and the catches of the decision table."""

    years: int = Field(2, ge=2, le=20)
    catch_t: Tonnes | None = None
    catch_options_t: list[Tonnes] = Field([], max_length=12)


class Limits(Model):
    """Blim as a share of Bmsy, and Flim as a multiple of Fmsy (Hvingel and Orr 2011)."""

    b_lim_share: float = Field(0.3, gt=0, lt=1)
    f_lim_multiple: float = Field(1.7, ge=1)


class Bdm(Model):
    """The biomass dynamic model. `priors` serve every fit that does not give its own."""

    across_breaks: bool = False
    first_year: Year | None = None
    timing: dict[Code, Annotated[float, Field(ge=0, le=1)]] = {}
    priors: Priors = Priors()
    fits: dict[Code, Fit] = Field({}, max_length=8)
    projection: Projection = Projection()
    limits: Limits = Limits()
    draws: int = Field(2000, ge=10, le=50_000)

    @model_validator(mode="after")
    def _fits_are_complete(self) -> Self:
        for name, fit in self.fits.items():
            needed = ["K", "r", "q"] + ["max_consumption", "half_saturation"] * bool(fit.predator)
            for index in fit.indices:
                priors = self.priors_of(name, index)
                if absent := [key for key in needed if getattr(priors, key) is None]:
                    raise ValueError(
                        f"give a prior for {', '.join(absent)} under priors or fits.{name}.priors, "
                        f"for the fit to {index}"
                    )
        for key, names in ("timing", self.timing), ("priors.by_index", self.priors.by_index):
            if unused := set(names) - set(self.indices_named()):
                raise ValueError(f"under {key}, no fit uses {', '.join(sorted(unused))}")
        shown = {name: fit.label or fit.indices[0] for name, fit in self.fits.items()}
        uses = Counter(shown.values())
        if alike := [name for name, label in shown.items() if uses[label] > 1]:
            raise ValueError(f"give each of these fits a label of its own: {', '.join(alike)}")
        return self

    def priors_of(self, fit: str, index: str = "") -> Priors:
        """Return the fit's own priors, completed by the shared ones and then the defaults.

        Within each of those, the priors under `by_index` come first. A prior on an error's SD
        replaces one on its precision, and the converse. A notebook that reads only precisions gets
        the equivalent prior, or else None, and so never fits with a prior that was replaced.
        """
        chosen: dict[str, Any] = {}
        for layer in _DEFAULTS, self.priors, self.fits[fit].priors:
            for given in layer, layer.by_index.get(index, ()):
                own = {name: prior for name, prior in given if isinstance(prior, Prior)}
                chosen |= own
                for sd, precision in _ERRORS.items():
                    if sd in own:
                        chosen[precision] = _on_precision(own[sd])
                    elif precision in own:
                        chosen[sd] = None
        if shape := _FIXED_SHAPES.get(self.fits[fit].production):
            chosen["shape"] = Prior(distribution="fixed", value=shape)
        return Priors().model_copy(update=chosen)

    def needs_survey(self, fit: str) -> bool:
        """Return whether a prior that the fit uses is scaled to the survey's biomass."""
        priors = self.priors_of(fit)
        scaled = [priors.K, priors.half_saturation] if self.fits[fit].predator else [priors.K]
        return any(prior and prior.unit == "largest_survey_biomass" for prior in scaled)

    def indices_named(self) -> list[str]:
        return list(dict.fromkeys(name for fit in self.fits.values() for name in fit.indices))

    def indicators_named(self) -> list[str]:
        predators = [fit.predator for fit in self.fits.values() if fit.predator]
        return list(dict.fromkeys(self.indices_named() + predators))
