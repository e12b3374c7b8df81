"""A notebook's handle on its stock, the sections it needs, and the document."""

import pickle
import re
import tempfile
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, Literal

import pandas as pd
from IPython import get_ipython

from pandalus import checks
from pandalus.build import preview
from pandalus.build.context import Context, common_values
from pandalus.build.reads import ReadWatcher
from pandalus.checks.year import require_year
from pandalus.errors import InputError, suggest
from pandalus.language import LANGUAGES, Text
from pandalus.present.results import Block, Result
from pandalus.present.sheets import Sheet
from pandalus.present.tables import Column, to_grid, to_spots
from pandalus.present.templates import Filler, check_pair
from pandalus.present.values import to_value
from pandalus.stock.folder import Stock

Fill = Mapping[str, object] | None


class Section:
    """One section of the assessment of `stock` in `year`. See docs/notebooks.md.

    `needs` names the sections whose results this one reads. Opened alone, the notebook computes
    them first. `lang` is the language shown in the notebook; a build always makes both.
    """

    _latest: "Section | None" = None

    def __init__(
        self, name: str, stock: str, year: int, needs: Sequence[str] = (), lang: str = "en"
    ) -> None:
        if lang not in LANGUAGES:
            raise InputError(f"lang is '{lang}'. Choose 'en' or 'fr'.")
        self.name, self.year, self.stock = name, int(year), Stock(stock, int(year))
        require_year(self.stock, self.year)
        self._lang, self._needs = lang, tuple(needs)
        context = Context.of_this_kernel(name)
        self._in_build = context is not None
        if context is None:
            self._scratch = tempfile.TemporaryDirectory(prefix="pandalus-")
            opened = checks.open_stock(stock, self.year)
            context = Context.alone(name, opened, needs, Path(self._scratch.name))
        self._upstream = {n: Result.load(Path(folder)) for n, folder in context.needs.items()}
        self._result = Result(name, folder=Path(context.folder))
        self._watcher = ReadWatcher(self.stock, self._result.folder) if self._in_build else None
        if shell := get_ipython():
            if Section._latest is not None:
                shell.events.unregister("post_run_cell", Section._latest._after_cell)
            shell.events.register("post_run_cell", self._after_cell)
            Section._latest = self

    # Reading

    @property
    def seed(self) -> int:
        """A seed of this section's own, from the stock's."""
        return self.stock._seed(self.name)

    def shared(self, section: str, name: str) -> Any:
        """Return what a needed section shared, or None if it is off or stopped before that."""
        if section not in (*self._needs, *self._upstream):
            raise InputError(f"To read from '{section}', add it to needs=[...] in Section(...).")
        return _shared(self._upstream.get(section), name)

    def indicators(self, *, lagged: bool = True) -> pd.DataFrame:
        """Return the indicators for every year, computed from records where there are any.

        Each is moved by its `lag`, unless `lagged` is false, and is blank once it is `retired`.
        """
        table, derived = self.stock.annual("indicators"), self.from_records()
        first = min([*table.index, *derived.index], default=self.year)
        table = table.reindex(pd.RangeIndex(first, self.year + 1, name="year"))
        table = derived.reindex(table.index).combine_first(table)[table.columns]
        for name, indicator in self.stock.settings.indicators.items():
            if lagged and indicator.lag:
                table[name] = table[name].shift(indicator.lag.years)
            if indicator.retired:
                table[name] = table[name].mask(table.index >= indicator.retired.year)
        return table

    def from_records(self) -> pd.DataFrame:
        """Return the indicators that this section and those it needs derived from records."""
        results, derived = {**self._upstream, self.name: self._result}, {}
        for name, indicator in self.stock.settings.indicators.items():
            section, _, series = (indicator.from_records or "").partition(".")
            if (found := _shared(results.get(section), f"derived-{series}")) is not None:
                derived[name] = found.dropna()
        return pd.DataFrame(derived, dtype=float).rename_axis("year")

    # Results

    def record(self, scope: str = "", /, **values: object) -> None:
        """Keep values for the text and for values.json, as `<section>.[<scope>.]<name>`."""
        for name, given in values.items():
            key = ".".join(filter(None, [self.name, scope, name]))
            self._result.values[key] = to_value(key, given)
            self._result.recorded_in[key] = self._result.cells_run

    def share(self, **objects: object) -> None:
        """Hand frames or other objects to the sections that need this one."""
        for name, given in objects.items():
            (self._result.folder / f"{name}.pickle").write_bytes(pickle.dumps(given))

    def derive(self, **series: pd.Series) -> None:
        """Offer series by year, computed from records, to indicators that set `from_records`."""
        self.share(**{f"derived-{name}": values for name, values in series.items()})

    def missing(self, what: Text) -> None:
        """List something under "not available"."""
        if what not in self._result.missing:
            self._result.missing.append(what)

    def require(self, condition: object, otherwise: Text) -> None:
        """End the section here unless `condition` holds, printing `otherwise` as the reason."""
        if condition:
            return
        self._result.stopped = otherwise
        self.say(otherwise)
        warnings.filterwarnings("ignore", message="To exit: use")
        raise SystemExit(0)

    # Showing

    def say(self, text: Text, *, scope: str = "", fill: Fill = None) -> None:
        """Add a paragraph from code, as in a loop. Other text belongs in Markdown cells."""
        self._add(self._block("text", "", text, scope, fill))

    def table(
        self,
        name: str,
        frame: pd.DataFrame,
        columns: Mapping[str, Column | Text],
        *,
        caption: Text,
        scope: str = "",
        fill: Fill = None,
    ) -> None:
        """Add the named columns of `frame` as a table, cited as `@tbl-<section>-<name>`."""
        block = self._block("table", self._label("tbl", name), caption, scope, fill)
        labels = {
            n: (c.label if isinstance(c, Column) else c).capital() for n, c in columns.items()
        }
        Sheet.of(frame, labels).save(self._result.sheet(block.label))
        self._add(replace(block, grid=to_grid(frame, columns)))

    def figure(
        self,
        name: str,
        draw: Callable[..., Any],
        *arguments: object,
        caption: Text,
        alt: Text,
        data: pd.DataFrame | pd.Series | None = None,
        explore: pd.DataFrame | None = None,
        scope: str = "",
        fill: Fill = None,
        **options: object,
    ) -> None:
        """Add the figure that `draw(*arguments, **options)` returns, as `@fig-<section>-<name>`.

        It is drawn once in each language. `data` is what it shows: by default, the first argument.
        `explore` has a row for each light of a grid, which the HTML shows in the picture's place.
        """
        from pandalus.present.figures import save_figure

        block = self._block("figure", self._label("fig", name), caption, scope, fill)
        check_pair(alt, f"{self.name}, alt text of {block.label}")
        behind = arguments[0] if data is None and arguments else data
        if not isinstance(behind, pd.DataFrame | pd.Series):
            raise TypeError(f"Give data=, a frame of what {block.label} shows")
        Sheet.of(pd.DataFrame(behind)).save(self._result.sheet(block.label))
        for lang in LANGUAGES if self._in_build else (self._lang,):
            path = self._result.picture(block.label, lang)
            width_in = save_figure(partial(draw, *arguments, **options), lang, path)
        spots = None if explore is None else to_spots(explore)
        self._add(replace(block, alt=alt, width_in=width_in, spots=spots))

    def _label(self, prefix: str, name: str) -> str:
        if not re.fullmatch(r"[A-Za-z0-9_-]*[A-Za-z0-9]", name):
            raise ValueError(f"Name a figure or table with letters, digits and hyphens: {name!r}")
        return f"{prefix}-{self.name}-{name}".replace("_", "-")

    def _block(
        self,
        kind: Literal["figure", "table", "text"],
        label: str,
        text: Text,
        scope: str,
        fill: Fill,
    ) -> Block:
        check_pair(text, f"{self.name}, {label or repr(text.en[:40])}")
        own = {name: to_value(name, given) for name, given in (fill or {}).items()}
        scope = ".".join(filter(None, [self.name, scope]))
        key = f"{self.name}.{label or len(self._result.blocks)}"
        return Block(kind, label, self._result.cells_run, text, scope, own, key=key)

    def _add(self, block: Block) -> None:
        if self._in_build and block.label and block.label in [b.label for b in self._result.blocks]:
            raise ValueError(f"{block.label} is made twice. Give each its own name.")
        self._result.blocks.append(block)
        preview.show_block(block, self._result, self._filler())

    def _filler(self) -> Filler:
        results = {**self._upstream, self.name: self._result}
        return Filler(common_values(self.stock, results), self._lang, self.name)

    def _after_cell(self, outcome: Any) -> None:
        self._result.cells_run += 1
        if self._watcher is not None:
            self._result.inputs = self.stock._inputs | self._watcher.inputs()
            for noted in self._result.inputs:
                if noted.startswith(("table:", "setting:", "file:")):
                    self._result.first_read.setdefault(noted, self._result.cells_run - 1)
            self._result.save()
        elif outcome is not None and outcome.success:
            preview.show_text_after(self.name, outcome.info.raw_cell, self._filler())


def _shared(result: Result | None, name: str) -> Any:
    if result is None:
        return None
    path = result.folder / f"{name}.pickle"
    if path.is_file():
        return pickle.loads(path.read_bytes())
    if result.stopped or name.startswith("derived-"):
        return None
    names = [p.stem for p in result.folder.glob("*.pickle") if "-" not in p.stem]
    raise InputError(f"'{result.section}' shares no '{name}'. {suggest(name, names)}")
