"""The names of the reference rates per recruit."""

from collections.abc import Iterable
from dataclasses import replace

from pandalus.language import Text
from pandalus.present.glossary import phrase


def rates(egg_pcts: Iterable[int], *, plain: bool = False) -> dict[str, Text]:
    """Return the name of each row of `reference_points`. Plain names have no subscript."""
    marks = {rate: phrase(f"per_recruit.mark.{rate}") for rate in ("f01", "fmax")}
    marks |= {f"f{pct}pct": phrase("per_recruit.mark.eggs", pct=pct) for pct in egg_pcts}
    form = "per_recruit.plain_rate" if plain else "per_recruit.rate"
    return {rate: replace(phrase(form, mark=mark), code=rate) for rate, mark in marks.items()}
