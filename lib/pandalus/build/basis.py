"""Tells the sections that the advice rests on from those that are only reported."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from pandalus.build.needs import reached
from pandalus.build.notebook import Notebook
from pandalus.language import Text
from pandalus.present.glossary import phrase, terms
from pandalus.present.pieces import Piece
from pandalus.present.values import Value, to_value
from pandalus.stock.folder import Stock


@dataclass(frozen=True)
class Basis:
    """`stated` are the sections that the stock names. Those set `aside` serve none of them."""

    stated: list[str]
    kept: list[str]
    aside: list[str]
    states_catch: bool

    @classmethod
    def of(cls, stock: Stock, notebooks: Mapping[str, Notebook]) -> "Basis":
        advice, year = stock._settings.advice, stock.year or 0
        needs = {name: notebook.needs for name, notebook in notebooks.items()}
        direct = advice.basis(year, list(notebooks))
        used = {each for name in direct for each in reached(needs, name)}
        used |= set(advice.beside(used))
        return cls(
            [name for name in advice.of(year).rests_on or () if name in notebooks],
            [name for name in notebooks if name in used],
            [name for name in notebooks if name not in used],
            bool(advice.catches_t(year) or advice.of(year).advised_t),
        )

    def values(self) -> dict[str, Value]:
        """Return what a text may say of the basis. A section's checks go without saying."""
        checks = {f"{name}_checks" for name in self.aside}
        aside = [name for name in self.aside if name not in checks]
        given = {
            "document.basis": [_named(name) for name in self.stated],
            "document.aside": [_named(name) for name in aside],
            "has.stated_catch": self.states_catch,
            **{f"has.basis.{name}": True for name in self.kept},
        }
        return {key: to_value(key, value) for key, value in given.items()}


def _named(section: str) -> Text:
    key = f"section.{section}"
    return phrase(key) if key in terms() else phrase("section", name=section.replace("_", " "))


def under_first_heading(pieces: Sequence[Piece], added: Sequence[Piece]) -> list[Piece]:
    """Return the pieces with others put in after the first heading, or else at the start."""
    at = next((n + 1 for n, each in enumerate(pieces) if re.match(r"#+ ", each.markdown)), 0)
    rest = list(pieces[at:])
    first = next((n for n, each in enumerate(rest) if each.markdown), None)
    rest = [each.opening() if n == first else each for n, each in enumerate(rest)]
    return [*pieces[:at], *added, *rest]
