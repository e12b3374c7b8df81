"""The `maps:` block of stock.yml."""

from typing import Literal

from pydantic import Field

from pandalus.stock.settings.base import Model, Name, Symbol


class Boundaries(Model):
    """A GeoJSON file, where it came from, and the property that labels each of its features."""

    file: str | None = Field(None, min_length=1, max_length=255)
    source: Name | None = None
    label: Symbol | None = None


class Contours(Boundaries):
    """`depths`, in the file's `unit`, chooses among its contours."""

    unit: Literal["m", "fathoms", "ft"] | None = None
    depths: tuple[float, ...] = ()


class Maps(Model):
    boundaries: Boundaries = Boundaries()
    contours: Contours = Contours()
