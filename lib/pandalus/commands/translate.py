"""`pandalus translate export`, `import` and `confirm`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from pandalus.commands.options import Jobs, Lang, Out, StockName, Year
from pandalus.console import Progress, say, show_outcome
from pandalus.errors import as_argument, counted, printable
from pandalus.workspace import shown

if TYPE_CHECKING:
    from pandalus.translate.importing import Report

app = typer.Typer(help="Send text to a translator, and take it back.", no_args_is_help=True)

File = Annotated[Path, typer.Argument(help="A Word file (.docx), or XLIFF (.xlf or .xliff).")]


@app.command("export")
def export(
    stock: StockName,
    year: Year,
    file: File,
    lang: Annotated[
        Lang | None, typer.Option(help="Only what goes into this language. Default: both.")
    ] = None,
    bundled: Annotated[
        bool, typer.Option("--bundled", help="Write the bundled passages instead, for a review.")
    ] = False,
    jobs: Jobs = None,
    out: Out = Path("_output"),
) -> None:
    """Write what is missing, copied or outdated, for a translator."""
    from pandalus.build.runner import Run
    from pandalus.checks import open_checked
    from pandalus.checks.outside import outside_notices
    from pandalus.editing import changes
    from pandalus.translate import exporting
    from pandalus.workspace import stock_folder

    show_outcome((), [*changes.finish(stock_folder(stock)), *outside_notices(stock, year)])
    opened, langs = open_checked(stock, year), [each.value for each in ([lang] if lang else Lang)]
    with Progress() as progress:
        run = Run(opened, out, jobs, report=progress.report)
        batch = exporting.export(run, file, langs, bundled)
    if batch is None:
        say("Nothing needs translating, so no file was written.")
        return
    new, revised = (counted(batch.count(is_offered), "word") for is_offered in (False, True))
    say(f"{counted(len(batch.rows), 'row')}: {new} to translate, and {revised} to revise.")
    show_outcome([file], run.warnings)


@app.command("import", context_settings={"allow_extra_args": True})
def import_(
    context: typer.Context, stock: StockName, file: File, out: Out = Path("_output")
) -> None:
    """Write a translator's file into the stock's text, and list what could not be taken."""
    from pandalus.translate.importing import import_file

    if any(each.isdigit() for each in (str(file), *context.args)) and context.args:
        context.fail("import takes no year, as the file has its own. Give STOCK and FILE alone.")
    if context.args:
        context.fail(f"import takes one file, but also got: {printable(' '.join(context.args))}")
    report = import_file(stock, file, out)
    _show(report)
    if report.written:
        say(f"To take this back, run `pandalus undo {as_argument(stock)}`.")
    if report.refused:
        say(f"What was not taken is still in {file}, which can be imported again.", "red")
        raise typer.Exit(2)


@app.command("confirm")
def confirm(
    stock: StockName,
    year: Year,
    names: Annotated[
        list[str], typer.Argument(help="Passages or settings. NAME:2 is a passage's second pair.")
    ],
    out: Out = Path("_output"),
) -> None:
    """Record that an outdated translation still holds, or that a copy is rightly the same."""
    from pandalus.editing import confirm

    for line in confirm.confirm(stock, year, names, out):
        say(printable(line))


def _show(report: "Report") -> None:
    absent = [f"{entry.where}: {entry.state}." for entry in report.absent]
    for heading, lines, style in (
        ("To look at:", report.notes, None),
        ("Still to translate:", report.blank, "yellow"),
        ("Still to translate, and not in this file:", absent, "yellow"),
        ("Not taken:", report.refused, "red"),
    ):
        if lines:
            say("\n  ".join([heading, *map(printable, lines)]), style)
    known = f" The text already had {counted(report.known, 'row')}." if report.known else ""
    say(f"Took {counted(report.taken, 'row')}.{known}")
    show_outcome((Path(shown(path)) for path in report.written), ())
