"""Lists for a page's script the derivations that its numbers open, and all that these lead to."""

import json
from collections.abc import Collection

from pandalus.present import derivation_words as words
from pandalus.present.derivation import Derivation
from pandalus.present.markdown import typography


class Steps:
    """`listed` has each step once, in one language. Steps name their terms by their places in it.

    A term made in one of `sections` links to that notebook's page.
    """

    def __init__(self, lang: str, sections: Collection[str]) -> None:
        self.listed: list[dict[str, object]] = []
        self._lang, self._sections = lang, sections
        self._places: dict[Derivation, int] = {}
        self._alike: dict[str, int] = {}

    def place(self, step: Derivation) -> int:
        """Add a step with all its terms, and return its place."""
        if step not in self._places:
            described = {name: each for name, each in self._described(step).items() if each}
            at = self._alike.setdefault(json.dumps(described), len(self.listed))
            if at == len(self.listed):
                self.listed.append(described)
            self._places[step] = at
        return self._places[step]

    def _described(self, step: Derivation) -> dict[str, object]:
        lang, section = self._lang, step.source.section if step.source else ""
        tokens = words.equation(step, lang) if step.formula else []
        return {
            "label": typography(step.label.capital().get(lang), lang),
            "value": words.shown(step, lang),
            "equation": [t if isinstance(t, str) else [t[0], self.place(t[1])] for t in tokens],
            "terms": list(dict.fromkeys(map(self.place, step.each_term()))),
            "rows": step.rows and words.table(step.rows, lang),
            "source": "" if step.formula and section else words.source_words(step.source, lang),
            "section": section if section in self._sections else "",
            "note": step.note and typography(step.note.get(lang), lang),
            "caveats": words.remarks(step, lang),
        }
