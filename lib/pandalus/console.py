"""What the command line prints while it works."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Self

from rich.console import Console
from rich.text import Text

if TYPE_CHECKING:
    from pandalus.build.shortfalls import Shortfalls
    from pandalus.present.results import Result
    from pandalus.stock.problems import Problem

_console = Console(markup=False, highlight=False, emoji=False, soft_wrap=True)


def say(message: str, style: str | None = None) -> None:
    _console.print(message, style=style)


def show_outcome(files: Iterable[Path], warnings: Iterable[str], to_do: Sequence[str] = ()) -> None:
    if to_do:
        say("\n  ".join(["To do before submission:", *to_do]))
    for warning in warnings:
        say(f"Warning: {warning}", "yellow")
    for file in files:
        say(f"Wrote {file}")


def show_problems(problems: Sequence["Problem"]) -> None:
    """List errors, then warnings, each over the line that would mark it as checked."""
    errors = [problem for problem in problems if problem.is_error]
    warnings = [p for p in problems if not p.is_error and p.checked is None]
    for problem in errors:
        say(f"Error: {problem}", "red")
    marks: set[str | None] = {None}
    for problem in warnings:
        say(f"Warning: {problem}", "yellow")
        if problem.mark not in marks:
            marks.add(problem.mark)
            say(f'  {problem.mark}: {{en: "", fr: ""}}', "dim")
    if len(marks) > 1:
        say(
            "If the data are right, paste the line below a warning under `checked:` in stock.yml, "
            "with your reason in both languages."
        )
    counts = ((len(errors), "error"), (len(warnings), "warning"))
    tally = ", ".join(f"{n} {word}{'' if n == 1 else 's'}" for n, word in counts)
    checked = len(problems) - len(errors) - len(warnings)
    say(f"{tally}. {checked} marked as checked." if checked else f"{tally}.")


def show_shortfalls(found: "Shortfalls") -> None:
    """List what was not given. Each cause has a line, and its remedy the next."""
    for heading, listed in (("Stopped early:", found.stopped), ("Withheld:", found.withheld)):
        if listed:
            say(heading, "yellow")
        for each in listed:
            for cause in each.causes:
                say(f"  {each.section}: {cause}")
            if each.remedy:
                say(f"    Remedy: {each.remedy}")
    if found.missing:
        say("Left out for lack of data:")
    for each in found.missing:
        say(f"  {each.section}: {'; '.join(each.causes)}. {each.remedy}".rstrip(), "dim")


def _remark(result: "Result | None") -> str:
    """Return what keeps a section from being a plain success."""
    if result is not None and result.stopped is not None:
        return ", but stopped early"
    count = len(result.withheld) if result is not None else 0
    return f", with {count} result{'s' * (count > 1)} withheld" if count else ""


class Progress:
    """A line for each section as it ends, over a spinner that names those still running."""

    def __init__(self) -> None:
        self._running: list[str] = []
        self._status = _console.status("Starting")

    def __enter__(self) -> Self:
        self._status.start()
        return self

    def __exit__(self, *failure: object) -> None:
        self._status.stop()

    def report(self, section: str, state: str, seconds: float, result: "Result | None") -> None:
        remark = _remark(result)
        if state == "started":
            self._running.append(section)
        elif state == "ran":
            self._running.remove(section)
            say(f"{section}: ran in {seconds:.1f} s{remark}", "yellow" if remark else None)
        else:
            say(f"{section}: {state}{remark}", "yellow" if remark else "dim")
        doing = f"Running {', '.join(self._running)}" if self._running else "Writing"
        self._status.update(Text(doing))
