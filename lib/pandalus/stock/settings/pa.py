"""The `pa:` block of stock.yml."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from pandalus.stock.settings.base import Code, Model, Name, Period, Share

Positive = Annotated[float, Field(gt=0)]

_USUAL_SHARES = {
    "mean": (0.3, 0.8),
    "geometric_mean": (0.3, 0.8),
    "maximum": (0.15, None),
    "bmsy": (0.4, 0.8),
    "fixed": (None, None),
}
_SHARES = {"lrp_share", "usr_share"}
_USED_BY = {
    "mean": {"period", *_SHARES},
    "geometric_mean": {"period", *_SHARES},
    "maximum": {"period", *_SHARES},
    "bmsy": {"bmsy_t", "bmsy_fit", "scale_year", *_SHARES},
    "fixed": {"lrp_t", "usr_t", "scale_year"},
}


class FishingMortality(Model):
    """An indicator of fishing mortality and its fixed reference points, in its own unit."""

    indicator: Code
    target: Positive | None = None
    threshold: Positive | None = None
    limit: Positive | None = None

    @model_validator(mode="after")
    def _rising(self) -> Self:
        levels = [x for x in (self.target, self.threshold, self.limit) if x is not None]
        if not levels or levels != sorted(levels):
            raise ValueError("give a target, a threshold or a limit, none above the next")
        return self


class Pa(Model):
    """Reference points: shares of a level that `basis` chooses, or fixed amounts.

    `lag` is the age, in years, of the latest SSB that an assessment can use. Where the SSB has a
    break, `scale_year` is any year whose SSB is on the scale of points that are set in tonnes.
    """

    ssb: Code = "ssb"
    lag: int = Field(0, ge=0, le=5)
    exploitation: Code | None = None
    basis: Literal["mean", "geometric_mean", "maximum", "bmsy", "fixed"] = "mean"
    period: Period | None = None
    minimum_years: int = Field(3, ge=1, le=50)
    across_breaks: bool = False
    scale_year: int | None = None
    lrp_share: Share | None = None
    usr_share: Share | None = None
    bmsy_t: Positive | None = None
    bmsy_fit: Code | None = None
    lrp_t: Positive | None = None
    usr_t: Positive | None = None
    source: Name | None = None
    removal_reference_pct: float | None = Field(None, gt=0, le=100)
    fishing_mortality: FishingMortality | None = None
    nafo_zones: bool = False

    @model_validator(mode="before")
    @classmethod
    def _usual_shares(cls, given: object) -> object:
        if not isinstance(given, dict):
            return given
        lrp, usr = _USUAL_SHARES.get(str(given.get("basis", "mean")), (None, None))
        return {"lrp_share": lrp, "usr_share": usr} | given

    @model_validator(mode="after")
    def _basis_is_complete(self) -> Self:
        others = set().union(*_USED_BY.values()) - _USED_BY[self.basis]
        if unused := sorted(name for name in others if getattr(self, name) is not None):
            raise ValueError(f"basis '{self.basis}' does not use {', '.join(unused)}")
        if self.basis == "bmsy" and (self.bmsy_t is None) == (self.bmsy_fit is None):
            raise ValueError("with basis 'bmsy', give either bmsy_t or bmsy_fit")
        if (self.bmsy_t or self.lrp_t) and self.source is None:
            raise ValueError("give the source of a biomass that is set in tonnes")
        return self

    @model_validator(mode="after")
    def _limit_is_lower(self) -> Self:
        lrp, usr = ("lrp_t", "usr_t") if self.basis == "fixed" else ("lrp_share", "usr_share")
        lower, upper = getattr(self, lrp), getattr(self, usr)
        if lower is None:
            raise ValueError(f"give {lrp}")
        if upper is not None and lower >= upper:
            raise ValueError(f"{lrp} must be below {usr}")
        has_buffers = upper and self.fishing_mortality and self.fishing_mortality.threshold
        if self.nafo_zones and not has_buffers:
            raise ValueError(f"nafo_zones needs {usr} and fishing_mortality.threshold")
        return self

    @property
    def years_needed(self) -> int:
        """The fewest years on which the points may rest. A shorter `period` is taken as meant."""
        return min(self.minimum_years, self.period[1] - self.period[0] + 1 if self.period else 50)

    def indicators_named(self) -> list[str | None]:
        f = self.fishing_mortality
        return [self.ssb, self.exploitation, f.indicator if f else None]

    def sections_needed(self) -> list[str]:
        return ["bdm"] if self.bmsy_fit else []
