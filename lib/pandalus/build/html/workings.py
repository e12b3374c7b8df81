"""What a page embeds of the sections' results. No wording changes it, so it is worked out once."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from pandalus.build.html.steps import Steps
from pandalus.present.derivation import Derivation
from pandalus.present.results import Result
from pandalus.present.sheets import Sheet

Listed = tuple[dict[str, int], list[dict[str, object]]]


class Workings:
    """Good for as long as the results and the glossary stay as they are."""

    def __init__(self, results: Mapping[str, Result]) -> None:
        self._results = results
        self._csv: dict[tuple[str, str, str], bytes] = {}
        self._steps: dict[str, tuple[list[str], Listed]] = {}

    @cached_property
    def derivations(self) -> dict[str, Derivation]:
        return {k: d for result in self._results.values() for k, d in result.derivations().items()}

    def csv(self, result: Result, label: str, lang: str) -> bytes:
        """Return the data of a section's figure or table."""
        if (key := (result.section, label, lang)) not in self._csv:
            self._csv[key] = Sheet.load(result.sheet(label)).csv(lang)
        return self._csv[key]

    def steps(self, keys: Iterable[str], lang: str) -> Listed:
        """Return the place of each key's derivation among the steps, and those steps."""
        explained = [key for key in keys if key in self.derivations]
        last = self._steps.get(lang)
        if last is None or last[0] != explained:
            steps = Steps(lang, self._results)
            roots = {key: steps.place(self.derivations[key]) for key in explained}
            last = self._steps[lang] = explained, (roots, steps.listed)
        return last[1]
