"""What is wrong with a stock's folder, and where."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING

from pandalus.errors import InputError, printable
from pandalus.glossary import phrase
from pandalus.language import LANGUAGES, Text

if TYPE_CHECKING:
    import numpy as np

FIRST_FEW = 5
_MOST_WORDED = 100


@dataclass(frozen=True)
class Problem:
    """One fault. An error stops a build; a warning is printed in it, so it has `french` too.

    A warning stands for `more_rows` as well. Its `subject` is what it found, without the wording.
    `mark` is its name under `checked:` in stock.yml, and `checked` the reason given there.
    """

    file: str
    message: str
    remedy: str
    row: int | None = None
    column: str | None = None
    french: str | None = None
    is_error: bool = True
    sheet: str | None = None
    subject: str | None = None
    more_rows: tuple[int, ...] = ()
    mark: str | None = None
    checked: Text | None = None

    def place(self) -> Text:
        """Return the file, sheet, row and column, as a document words them."""
        steps = [phrase(f"place.{kind}", at=at) for kind, at in self._steps()]
        en, fr = (", ".join([self.file, *(s.get(lang) for s in steps)]) for lang in LANGUAGES)
        return Text(en, fr)

    def _steps(self) -> list[tuple[str, str | int]]:
        is_table = not self.file.endswith((".yml", ".md"))
        kinds = ("sheet", "row", "column") if is_table else ("sheet", "line", "setting")
        if self.file.lower().endswith("json"):
            kinds = ("sheet", "feature", "column")
        steps = zip(kinds, (self.sheet, self.row, self.column), strict=True)
        return [(kind, at) for kind, at in steps if at is not None]

    def within(self, folder: Path) -> "Problem":
        """Name the file from the stock's folder, as a document must not show a machine's paths."""
        path = Path.cwd().resolve() / self.file
        inside = path.relative_to(folder).as_posix() if path.is_relative_to(folder) else path.name
        return replace(self, file=inside)

    def __str__(self) -> str:
        place = ", ".join([self.file, *(f"{kind} {at}" for kind, at in self._steps())])
        return printable(f"{place}: {self.message} {self.remedy}".rstrip())


class StockError(InputError):
    """The errors found in a stock's folder, all at once."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(problems)
        super().__init__("\n".join(map(str, self.problems)))


def quoted(text: str) -> str:
    """Return a cell's text in quotes, cut to a readable length."""
    return f"'{text[:60]}…'" if len(text) > 60 else f"'{text}'"


@dataclass
class Report:
    """Gathers one file's problems. Of many alike, it keeps the first few and counts the rest."""

    file: str
    sheet: str | None = None
    problems: list[Problem] = field(default_factory=list)

    def error(
        self, message: str, remedy: str, row: int | None = None, column: str | None = None
    ) -> None:
        self.problems.append(Problem(self.file, message, remedy, row, column, sheet=self.sheet))

    def warning(
        self, message: Text, remedy: str, row: int | None = None, column: str | None = None
    ) -> None:
        found = Problem(self.file, message.en, remedy, row, column, message.fr, False, self.sheet)
        self.problems.append(replace(found, subject=message.code))

    def errors(
        self,
        rows: "np.ndarray",
        message: str | Callable[[int], str],
        remedy: str,
        column: str | None = None,
    ) -> None:
        """Report `message`, or `message(row)`, for each of `rows`."""
        for row in map(int, rows[:FIRST_FEW]):
            self.error(message if isinstance(message, str) else message(row), remedy, row, column)
        if len(rows) > FIRST_FEW:
            self.error(_more(rows[FIRST_FEW:]).en, "", int(rows[FIRST_FEW]), column)

    def warnings(
        self,
        rows: "Sequence[int] | np.ndarray",
        message: Callable[[int], Text],
        remedy: str,
        column: str | None = None,
    ) -> None:
        """Report `message(row)` for each of `rows`. The last one listed stands for the rest."""
        for row in map(int, rows[: FIRST_FEW + 1]):
            self.warning(message(row), remedy, row, column)
        if rest := tuple(map(int, rows[FIRST_FEW + 1 :])):
            last, more = self.problems[-1], _likewise(rest)
            found = [message(row) for row in (int(rows[FIRST_FEW]), *rest[:_MOST_WORDED])]
            self.problems[-1] = replace(
                last,
                message=f"{last.message} {more.en}",
                french=f"{last.french} {more.fr}",
                subject="\n".join(each.code or each.en for each in found),
                more_rows=rest,
            )


def _likewise(rows: Sequence[int]) -> Text:
    if len(rows) == 1:
        return phrase("check.one_other_row", last=rows[0])
    return phrase("check.other_rows", count=_grouped(len(rows)), last=max(rows))


def _more(rows: "np.ndarray") -> Text:
    count = len(rows)
    if count == 1:
        return phrase("check.one_more_row")
    return phrase("check.more_rows", count=_grouped(count), last=rows[-1])


def _grouped(count: int) -> Text:
    grouped = f"{count:,}"
    return Text(grouped, grouped.replace(",", "\u00a0"))
