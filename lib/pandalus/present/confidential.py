"""The rule on confidential records, as a notebook applies it. See docs/confidentiality.md."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import pandas as pd

from pandalus.glossary import phrase
from pandalus.language import Text
from pandalus.methods import disclosure
from pandalus.nouns import noun
from pandalus.present import confidential_catches, numbers
from pandalus.present.evidence import Evidence, sentences
from pandalus.present.results import Withheld

if TYPE_CHECKING:
    from pandalus.section import Section


class Rule:
    """The stock's `confidentiality` settings. With none, or a least of 1, it withholds nothing.

    By making one, a notebook declares that it publishes nothing that the rule forbids.
    """

    def __init__(self, section: "Section") -> None:
        self._stock, self._result = section.stock, section._result
        self._settings = section.stock.settings.confidentiality
        self._result.applies_rule = True

    def covers(self, table: str) -> bool:
        """Return whether the rule holds for one of the fishery's tables."""
        return self._settings.covers(table)

    def thin_years(self, rows: pd.DataFrame) -> pd.Index:
        """Return the years in which these records name too few of a `vessel`."""
        return self._too_few(self._vessels(rows))

    def screened(self, found: Evidence, rows: pd.DataFrame, what: Text) -> Evidence:
        """Return the series `what` with its thin years withheld, and report them.

        `rows` are the records behind it, with their `vessel`, or else a table by year that counts
        them as `vessels`. A year with an unknown number is withheld.
        """
        vessels = self._vessels(rows)
        thin = self._too_few(vessels)
        is_known = vessels[thin] > 0
        if "vessel" in rows:
            is_known &= ~thin.isin(rows.loc[rows["vessel"].isna(), "year"])
        found = replace(found, notes={y: n for y, n in found.notes.items() if y not in thin})
        for cause, years in {"few": thin[is_known], "unknown": thin[~is_known]}.items():
            if note := self._report(cause, years, what):
                found = found.marked("withheld", dict.fromkeys(years, note))
        return found

    def hidden(
        self, rows: pd.DataFrame, by: Sequence[str], amount: str, within: str | None = "year"
    ) -> pd.Series:
        """Return, by `within` and `by`, whether each cell of these records is to be withheld.

        It is if too few vessels are behind it. Where the total would give those away, so is the
        cell with the least `amount`. A row whose `by` is blank counts in the total alone. With no
        `within`, all years are taken together.
        """
        if within is None:
            return self.hidden(rows.assign(whole=0), by, amount, "whole").droplevel("whole")
        if not self._settings.applies:
            return rows.groupby([within, *by], observed=True).size() < 0
        return disclosure.hidden_cells(rows, by, amount, self._settings.least, within)

    def hidden_catches(self, table: str) -> tuple[pd.DataFrame, Text | None]:
        """Return by year and part the catches of a table that are withheld, and the reason.

        The table is `fleets`, `areas`, `countries` or `stratum_totals`.
        """
        hidden = confidential_catches.hidden(self._stock, table)
        years = hidden.index[hidden.any(axis="columns")]
        if years.empty:
            return hidden, None
        counts = confidential_catches.vessels(self._stock, table).reindex_like(hidden)
        unknown = hidden.index[(hidden & counts.isna()).any(axis="columns")]
        what = phrase(f"confidential.what.{table}")
        note, is_cautious = self.note(what, years), self._report("uncounted", unknown, what)
        return hidden, sentences(note, phrase("confidential.cautious") if is_cautious else None)

    def revealing_years(self, tows: pd.DataFrame, traps: pd.DataFrame) -> pd.Index:
        """Return the years in which the tows' total, taken from the landings, gives a few away."""
        if not self._settings.applies:
            return self.thin_years(tows)
        years = confidential_catches.revealing_years(self._stock, tows, traps)
        return years.difference(self.thin_years(tows))

    def note(self, what: Text, years: Iterable[int], in_table: bool = True) -> Text | None:
        """Report that cells of `what` are withheld in these years, and return the sentence.

        It explains a table's mark, unless `what` is only drawn and not `in_table`.
        """
        return self._report("cells" if in_table else "undrawn", years, what)

    def _vessels(self, rows: pd.DataFrame) -> pd.Series:
        if not self._settings.applies:
            return pd.Series(index=pd.Index([], dtype=int, name="year"), dtype=float)
        return disclosure.count_vessels(rows) if "vessel" in rows else rows["vessels"].fillna(0)

    def _too_few(self, vessels: pd.Series) -> pd.Index:
        return vessels.index[vessels < self._settings.least]

    def _report(self, cause: str, years: Iterable[int], what: Text) -> Text | None:
        if not (years := sorted({int(year) for year in years})):
            return None
        parts = {"what": what, "years": numbers.years(years), "least": self._settings.least}
        note = phrase(f"confidential.{cause}", of=noun(what).of, **parts)
        found = Withheld(note, phrase(f"confidential.remedy.{cause}").en)
        if found not in self._result.withheld:
            self._result.withheld.append(found)
        return note
