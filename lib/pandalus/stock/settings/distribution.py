"""The `distribution:` block of stock.yml."""

from pydantic import Field

from pandalus.stock.settings.base import Model


class Bandwidths(Model):
    horizontal_km: float = Field(ge=0.01, le=10_000)
    vertical_m: float = Field(ge=0.01, le=100_000)


class Distribution(Model):
    """Without `bandwidths`, ogive mapping chooses them by cross-validation.

    A year is not mapped if its tows of known position and depth stand for under `min_placed_pct`
    of the survey, and carries a caveat under `sound_placed_pct`.
    """

    bandwidths: Bandwidths | None = None
    longest_side_km: float | None = Field(None, gt=0)
    concentration_pct: int = Field(95, ge=1, le=100)
    min_placed_pct: float = Field(50, ge=0, le=100)
    sound_placed_pct: float = Field(90, ge=0, le=100)
