"""A notebook's handle on its stock, the sections it needs, and the document."""

import pickle
import re
import tempfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

import pandas as pd
from IPython import get_ipython

from pandalus import checks, indicator_evidence
from pandalus.build.context import Context
from pandalus.build.reads import ReadWatcher
from pandalus.checks.year import require_year
from pandalus.errors import InputError, suggest
from pandalus.language import LANGUAGES, Text
from pandalus.present.derivation import Derivation, Quoted, agrees, require_agreement
from pandalus.present.evidence import Evidence
from pandalus.present.glossary import first_phrase, phrase
from pandalus.present.results import NO_WORDS, Block, Grid, Kind, Result, Withheld
from pandalus.present.sheets import Sheet
from pandalus.present.tables import Column, described, to_grid, to_spots
from pandalus.present.templates import check_pair
from pandalus.present.values import Value, to_value
from pandalus.stock.confidential import TABLES
from pandalus.stock.folder import Stock
from pandalus.stock.problems import StockError
from pandalus.stock.settings_file import salvage_settings

if TYPE_CHECKING:
    from pandalus.build.preview import Preview

Fill = Mapping[str, object] | None


class _Ended(BaseException):
    """Stops a notebook with one plain line, where SystemExit would show as a fault."""

    def _render_traceback_(self) -> list[str]:
        return ["The section ends here for this stock and year."]


_Ended.__name__ = "SystemExit"  # the name by which papermill knows a clean stop


class _NotedStock(Stock):
    """Notes which of the fishery's own tables a notebook asks for."""

    def __init__(self, stock: str, year: int) -> None:
        self._records: list[str] = []
        super().__init__(stock, year)

    def _whole(self, name: str) -> pd.DataFrame:
        if name in TABLES and name not in self._records:
            self._records.append(name)
        return super()._whole(name)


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
        noted = _NotedStock(stock, int(year))
        self.name, self.year, self.stock = name, int(year), cast(Stock, noted)
        require_year(self.stock, self.year)
        noted._records.clear()
        self._lang, self._needs = lang, tuple(needs)
        context = Context.of_this_kernel(name)
        self._in_build = context is not None
        if context is None:
            self._scratch = tempfile.TemporaryDirectory(prefix="pandalus-")
            opened = checks.open_stock(stock, self.year)
            context = Context.alone(name, opened, needs, Path(self._scratch.name))
        self._upstream = {n: Result.load(Path(folder)) for n, folder in context.needs.items()}
        self._result = Result(name, records=noted._records, folder=Path(context.folder))
        self._watcher = ReadWatcher(self.stock, self._result.folder) if self._in_build else None
        self._derivations: dict[str, Derivation] = {}
        self._kept: dict[str, Derivation] = {}
        self._preview: Preview | None = None
        if not self._in_build:  # a build's kernel reads no words, so editing them reruns nothing
            from pandalus.build import preview

            self._preview = preview.Preview(self.stock, self._result, self._upstream, lang)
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

    def shared(self, section: str, name: str, *, optional: bool = False) -> Any:
        """Return what a needed section shared, or None if it is off or stopped before that.

        What is `optional` is None too if that notebook, as an older copy may, shares no such thing.
        """
        if section not in (*self._needs, *self._upstream):
            raise InputError(f"To read from '{section}', add it to needs=[...] in Section(...).")
        self._result.taken_in.setdefault(f"{section}.{name}", self._result.cells_run)
        found = (
            self._offered(section, name) if optional else _shared(self._upstream.get(section), name)
        )
        if isinstance(found, pd.DataFrame) and {"vessel", "trip"} & {*found, *found.index.names}:
            self._result.records.append(f"{section}.{name}")
        return found

    def indicators(self, *, lagged: bool = True) -> pd.DataFrame:
        """Return the indicators for every year, computed from records where there are any.

        Each is moved by its `lag`, unless `lagged` is false, and is blank once it is `retired` and
        in any year that is withheld.
        """
        return indicator_evidence.estimates_of_all(self.stock, self._offered, lagged)

    def evidence(self, name: str, *, lagged: bool = True) -> Evidence:
        """Return an indicator, or `survey_biomass`, with its limits, caveats and comparable years.

        An indicator's estimates are those of `indicators()`.
        """
        return indicator_evidence.named(self.stock, name, self._offered, lagged)

    def _offered(self, section: str, name: str) -> Any:
        """Return what this section or one that it needs has shared under `name`, if anything."""
        result = {**self._upstream, self.name: self._result}.get(section)
        if section in self._upstream:
            self._result.taken_in.setdefault(f"{section}.{name}", self._result.cells_run)
        path = result and result.folder / f"{name}.pickle"
        return pickle.loads(path.read_bytes()) if path and path.is_file() else None

    def from_records(self) -> pd.DataFrame:
        """Return the indicators that this section and those it needs derived from records."""
        return indicator_evidence.from_records(self.stock, self._offered)

    # Results

    def record(self, scope: str = "", /, **values: object) -> None:
        """Keep values for the text and for values.json, as `<section>.[<scope>.]<name>`."""
        for name, given in values.items():
            key = ".".join(filter(None, [self.name, scope, name]))
            self._result.values[key] = to_value(key, given)
            self._result.recorded_in[key] = self._result.cells_run
            if key in self._derivations and not agrees(
                self._derivations[key], self._result.values[key]
            ):
                del self._derivations[key]

    def explain(self, scope: str = "", /, **derivations: Derivation | None) -> None:
        """Give recorded values their derivations, which open from them in the HTML.

        One that does not give its value is refused. A withheld value takes none.
        """
        kept = []
        for name, given in derivations.items():
            key = ".".join(filter(None, [self.name, scope, name]))
            if given is None:
                continue
            if key not in self._result.values:
                known = suggest(key, self._result.values)
                raise InputError(f"Record '{key}' before you explain it. {known}")
            if self._result.values[key].value is not None:
                require_agreement(key, given, self._result.values[key])
                self._derivations[key] = given
                kept.append(given)
        if self._preview is not None:
            self._preview.show_derivations(kept)

    def share(self, **objects: object) -> None:
        """Hand frames or other objects to the sections that need this one."""
        for name, given in objects.items():
            (self._result.folder / f"{name}.pickle").write_bytes(pickle.dumps(given))
            self._result.shared_in[name] = self._result.cells_run

    def derive(self, **series: pd.Series | Evidence) -> None:
        """Offer series by year, computed from records, to indicators that set `from_records`."""
        for name, given in series.items():
            if isinstance(given, Evidence):
                self.share(**{f"evidence-{name}": given, f"derived-{name}": given.estimate})
                steps = {year: given.derivation(year) for year in given.estimate.index}
                self.share(**{f"derivations-{name}": steps})
            else:
                self.share(**{f"derived-{name}": given})

    def set_aside(self, name: str, frame: pd.DataFrame) -> None:
        """Keep rows for the analyst alone, as `<section>-<name>.csv` in the private folder."""
        if not re.fullmatch(r"[A-Za-z0-9_-]+", name):
            raise ValueError(f"Name a private file with letters, digits and hyphens: {name!r}")
        Sheet.of(frame).save(self._result.private_sheet(name))
        if name not in self._result.private:
            self._result.private.append(name)

    def missing(self, what: str | Text) -> None:
        """List something under "not available": the glossary's `<section>.missing.<what>`."""
        if isinstance(what, str):
            what = first_phrase(f"{self.name}.missing.{what}")
        if what not in self._result.missing:
            self._result.missing.append(what)

    def withhold(self, what: str, /, **parts: object) -> None:
        """Report a result that the evidence cannot carry, in the terminal and the data appendix.

        The glossary's `<section>.withheld.<what>` says what and why, and `<section>.remedy.<what>`
        what the analyst can do. `parts` fill their fields.
        """
        cause, remedy = (phrase(f"{self.name}.{k}.{what}", **parts) for k in ("withheld", "remedy"))
        if (found := Withheld(cause, remedy.en)) not in self._result.withheld:
            self._result.withheld.append(found)

    def require(self, condition: object, otherwise: str | Text) -> None:
        """End the section here unless `condition` holds, with the passage `otherwise` as reason."""
        if condition:
            return
        if isinstance(otherwise, str):
            self._result.stopped = Text(otherwise, otherwise)
            self.write(otherwise)
        else:
            self._result.stopped = otherwise
            self.say(otherwise)
        raise _Ended(0) if get_ipython() else SystemExit(0)

    # Showing

    def write(self, *passages: str, scope: str = "", fill: Fill = None, **values: object) -> None:
        """Record `values`, then print these passages of `notebooks/text/<section>.md` here."""
        self.record(scope, **values)
        names = (f"{self.name}.{name.removeprefix(f'{self.name}.')}" for name in passages)
        self._add(*[self._block("passage", name, scope, fill) for name in names])

    def commentary(self, name: str = "") -> None:
        """Print here the stock's own `text/<name>.md`, by default named after the section."""
        self._add(self._block("commentary", name=name or self.name))

    def part(self, name: str) -> None:
        """Send what follows to another part of the documents, such as `appendix`."""
        if not re.fullmatch(r"[a-z_]+", name):
            raise InputError(f"Name a part in lower case, as body or appendix, not '{name}'.")
        self._result.blocks.append(self._block("part", name=name))

    def summarise(self, *shown: str) -> None:
        """Give the abstract, the conclusions and the short documents this section's passages.

        The notebook shows the parts named, by default the abstract and the conclusions.
        """
        self._result.blocks.append(self._block("summary"))
        if self._preview is not None:
            self._preview.show_parts(shown or ("abstract", "conclusions"))

    def say(self, text: Text, *, scope: str = "", fill: Fill = None) -> None:
        """Add a paragraph whose words are in the code. Unlike a passage, no stock can change it."""
        check_pair(text, f"{self.name}, {text.en[:40]!r}")
        self._add(replace(self._block("text", scope=scope, fill=fill), text=text))

    def table(
        self,
        name: str,
        frame: pd.DataFrame,
        columns: Sequence[str] | Mapping[str, Column | Text],
        *,
        caption: str | Text = "",
        scope: str = "",
        fill: Fill = None,
        headings: Mapping[str, Text] | None = None,
        digits: Mapping[str, int | None] | None = None,
        confidential: pd.DataFrame | pd.Index | None = None,
    ) -> None:
        """Add the named columns of `frame` as a table, cited as `@tbl-<section>-<name>`.

        Its caption is the passage `<section>.tbl.<name>`, unless `caption` gives another name.
        A column with no entry in `headings` takes its heading from the glossary. The cells that
        are true in `confidential`, or the rows that it lists, are marked so and lose their values.
        """
        block = self._float("table", name, caption, scope, fill)
        if not isinstance(columns, Mapping):
            own = caption if caption and isinstance(caption, str) else name
            prefixes = (f"{self.name}.{own}.", f"{self.name}.", "")
            columns = described(columns, prefixes, headings or {}, digits or {})
        labels = {
            n: (c.label if isinstance(c, Column) else c).capital() for n, c in columns.items()
        }
        if isinstance(confidential, pd.Index):
            confidential = pd.DataFrame(True, confidential, frame.columns)
        if confidential is not None and confidential.any(axis=None):
            is_hidden = confidential.reindex(index=frame.index, columns=frame.columns).eq(True)
            frame = frame.astype(object).mask(is_hidden)
            grid = _marked(to_grid(frame, columns), is_hidden.reindex(columns=list(columns)))
        else:
            grid = to_grid(frame, columns)
        Sheet.of(frame, labels).save(self._result.sheet(block.label))
        self._add(replace(block, grid=grid))

    def figure(
        self,
        name: str,
        draw: Callable[..., Any],
        *arguments: object,
        caption: str | Text = "",
        alt: Text | None = None,
        data: pd.DataFrame | pd.Series | None = None,
        explore: pd.DataFrame | None = None,
        scope: str = "",
        fill: Fill = None,
        **options: object,
    ) -> None:
        """Add the figure that `draw(*arguments, **options)` returns, as `@fig-<section>-<name>`.

        It is drawn once in each language. Its caption and alt text are the passages
        `<section>.fig.<name>` and `<section>.fig.<name>.alt`, unless `caption` gives another name.
        `data` is what it shows: by default, the first argument. `explore` has a row for each light
        of a grid, which the HTML shows in the picture's place.
        """
        block = self._float("figure", name, caption, scope, fill)
        if (alt is None) != isinstance(caption, str):
            raise TypeError(f"Give {block.label} both caption= and alt= as Text, or neither")
        if alt is not None:
            check_pair(alt, f"{self.name}, alt text of {block.label}")
        behind = arguments[0] if data is None and arguments else data
        if not isinstance(behind, pd.DataFrame | pd.Series):
            raise TypeError(f"Give data=, a frame of what {block.label} shows")
        Sheet.of(pd.DataFrame(behind)).save(self._result.sheet(block.label))
        width_in = self._draw(block.label, partial(draw, *arguments, **options))
        spots = None if explore is None else to_spots(explore)
        self._add(replace(block, alt=alt, width_in=width_in, spots=spots))

    def _draw(self, label: str, draw: Callable[[], Any]) -> float:
        """Save a figure in each language that is needed, and return its width in inches."""
        from pandalus.present.figures import save_figure
        from pandalus.present.framing import FramingError

        frame, langs = self.stock._frame(label), LANGUAGES if self._in_build else [self._lang]
        try:
            return max(save_figure(draw, n, self._result.picture(label, n), frame) for n in langs)
        except FramingError as error:
            settings = salvage_settings(self.stock.folder / "stock.yml")
            raise StockError(
                [settings.problem(("document", "figures", label), str(error), "")]
            ) from None

    def _float(self, kind: Kind, name: str, caption: str | Text, scope: str, fill: Fill) -> Block:
        if not re.fullmatch(r"[A-Za-z0-9_-]*[A-Za-z0-9]", name):
            raise ValueError(f"Name a figure or table with letters, digits and hyphens: {name!r}")
        prefix = "fig" if kind == "figure" else "tbl"
        label = f"{prefix}-{self.name}-{name}".replace("_", "-")
        if self._in_build and label in [block.label for block in self._result.blocks]:
            raise ValueError(f"{label} is made twice. Give each its own name.")
        block = self._block(kind, scope=scope, fill=fill, label=label)
        if isinstance(caption, str):
            return replace(block, name=f"{self.name}.{prefix}.{caption or name}")
        check_pair(caption, f"{self.name}, {label}")
        return replace(block, text=caption)

    def _block(
        self, kind: Kind, name: str = "", scope: str = "", fill: Fill = None, label: str = ""
    ) -> Block:
        scope = ".".join(filter(None, [self.name, scope]))
        key = f"{self.name}.{label or len(self._result.blocks)}"
        own = {each: self._filled(key, each, given) for each, given in (fill or {}).items()}
        return Block(kind, label, self._result.cells_run, NO_WORDS, scope, own, key=key, name=name)

    def _filled(self, block_key: str, name: str, given: object) -> Value:
        if not isinstance(given, Quoted):
            return to_value(name, given)
        value = to_value(name, given.shown)
        if value.value is None:
            return value
        require_agreement(name, given.derivation, value)
        self._derivations[f"{block_key}:{name}"] = given.derivation
        return replace(value, is_explained=True)

    def _add(self, *blocks: Block) -> None:
        self._result.blocks += blocks
        if blocks and self._preview is not None:
            self._preview.show(blocks)

    def _after_cell(self, outcome: Any) -> None:
        self._result.cells_run += 1
        if self._derivations != self._kept:
            self._kept = dict(self._derivations)
            self._result.keep_derivations(self._kept)
        if self._watcher is not None:
            self._result.inputs = self.stock._inputs | self._watcher.inputs()
            for noted in self._result.inputs:
                if noted.startswith(("table:", "setting:", "file:")):
                    self._result.first_read.setdefault(noted, self._result.cells_run - 1)
            self._result.save()
        elif self._preview is not None and outcome is not None and outcome.success:
            self._preview.show_cells_after(outcome.info.raw_cell)


def _marked(grid: Grid, is_hidden: pd.DataFrame) -> Grid:
    for lang, rows in grid.rows.items():
        for row, column in zip(*is_hidden.eq(True).to_numpy().nonzero(), strict=True):
            rows[row][column] = phrase("confidential.mark").get(lang)
    return grid


def _shared(result: Result | None, name: str) -> Any:
    if result is None:
        return None
    path = result.folder / f"{name}.pickle"
    if path.is_file():
        return pickle.loads(path.read_bytes())
    if result.stopped:
        return None
    names = [p.stem for p in result.folder.glob("*.pickle") if "-" not in p.stem]
    raise InputError(f"'{result.section}' shares no '{name}'. {suggest(name, names)}")
