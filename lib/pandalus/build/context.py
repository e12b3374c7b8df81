"""What a notebook's kernel is told about the build around it."""

import json
import os
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

from pandalus import workspace
from pandalus.build.needs import resolve_needs
from pandalus.present.results import Result
from pandalus.present.values import Value, to_value
from pandalus.stock.commentary import commentary_files
from pandalus.stock.folder import Stock

_VARIABLE = "PANDALUS_SECTION"


@dataclass(frozen=True)
class Context:
    """Where a section writes its results, and where those that it needs wrote theirs."""

    section: str
    folder: str
    needs: dict[str, str]

    def environment(self) -> dict[str, str]:
        return {_VARIABLE: json.dumps(asdict(self))}

    @classmethod
    def of_this_kernel(cls, section: str) -> "Context | None":
        context = cls(**json.loads(os.environ[_VARIABLE])) if _VARIABLE in os.environ else None
        return context if context is not None and context.section == section else None

    @classmethod
    def alone(cls, section: str, opened: Stock, needs: Sequence[str], folder: Path) -> "Context":
        """Compute, or take from the cache, what a notebook opened by itself needs."""
        from pandalus.build.runner import Run, plan, run_sections

        declared = {name: notebook.needs for name, notebook in plan(opened).items()}
        wanted = resolve_needs(opened._settings, declared | {section: needs})[section]
        run = Run(opened, workspace.root() / "_output")
        results = run_sections(run, wanted) if wanted else {}
        return cls(section, str(folder), {name: str(results[name].folder) for name in wanted})


def common_values(stock: Stock, results: Mapping[str, Result]) -> dict[str, Value]:
    """Return every value that a text may name."""
    year = stock.year or 0
    given = {
        "year": year,
        "previous_year": year - 1,
        "next_year": year + 1,
        "stock.name": stock._settings.name,
        "has.missing": any(result.missing for result in results.values()),
        "has.withheld": any(result.withheld for result in results.values()),
        **{f"has.text.{path.stem}": True for path in commentary_files(stock)},
        **{f"has.{name}": result.stopped is None for name, result in results.items()},
    }
    values = {key: to_value(key, value) for key, value in given.items()}
    for result in results.values():
        values |= result.values
    return values
