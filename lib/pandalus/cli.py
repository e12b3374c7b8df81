"""The `pandalus` command. Anything heavy is imported by the command that needs it."""

import gc
import signal
import sys
from collections.abc import Iterable
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from pandalus.commands.options import (
    Doc,
    Docs,
    Final,
    Format,
    Formats,
    Jobs,
    Lang,
    Langs,
    NoCache,
    Out,
    Renderer,
    Renderers,
    StockName,
    Year,
)
from pandalus.commands.preview import preview
from pandalus.commands.review import review
from pandalus.commands.roll import roll
from pandalus.commands.translate import app as translate
from pandalus.commands.undo import undo
from pandalus.console import Progress, say, show_outcome, show_problems, show_shortfalls
from pandalus.errors import BuildError, InputError, explain
from pandalus.workspace import shown

if TYPE_CHECKING:
    from pandalus.build.documents import Order

app = typer.Typer(
    help="Build a shrimp stock assessment in English and French.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)


def _names(chosen: Iterable[StrEnum]) -> list[str]:
    return list(dict.fromkeys(choice.value for choice in chosen))


def _order(doc: Docs, lang: Langs, formats: Formats, renderer: Renderer, final: bool) -> "Order":
    from pandalus.build.documents import Order
    from pandalus.build.renderers import choose_renderer

    wanted = (doc or [Doc.resdoc], lang or Lang, formats or [Format.html])
    docs, langs, extensions = map(_names, wanted)
    return Order(docs, langs, extensions, choose_renderer(renderer.value), final)


def _announce(stock: str, year: int | None = None) -> None:
    from pandalus.checks.outside import outside_notices

    show_outcome((), outside_notices(stock, year))


@app.command()
def build(
    stock: StockName,
    year: Year,
    doc: Docs = None,
    lang: Langs = None,
    formats: Formats = None,
    renderer: Renderers = Renderer.auto,
    final: Final = False,
    jobs: Jobs = None,
    no_cache: NoCache = False,
    out: Out = Path("_output"),
) -> None:
    """Run the analysis and write the documents."""
    from pandalus.batch import Builder

    order = _order(doc, lang, formats, renderer, final)
    outcome = Builder(order, out, jobs, not no_cache).build(stock, year)
    say(f"Rendered with {order.renderer}.")
    show_outcome((), (), outcome.to_do)  # first, as it is long and would push the rest out of sight
    show_shortfalls(outcome.shortfalls)
    show_outcome(outcome.files, outcome.warnings)


@app.command()
def render(
    lang: Annotated[list[Lang] | None, typer.Option(help="Repeatable. Default: as set.")] = None,
    renderer: Renderers = Renderer.auto,
) -> None:
    """Build what the workspace's assessment.yml names, as `quarto render` does."""
    from pandalus.assessment import read_assessment

    assessment = read_assessment()
    stock = assessment.stock()
    year = assessment.year(stock)
    show_outcome((), filter(None, [assessment.stand_in_notice()]))
    say(f"{stock} {year}", "bold")
    docs = [Doc(name) for name in assessment.chosen("documents")]
    langs = lang or [Lang(name) for name in assessment.chosen("languages")]
    formats = [Format(name) for name in assessment.chosen("formats")]
    out = Path(shown(assessment.path.with_name("_output")))
    build(stock, year, docs, langs, formats, renderer, out=out)


@app.command()
def batch(
    stocks: Annotated[list[str], typer.Argument(help="Names under data/, or folders' paths.")],
    years: Annotated[
        str | None, typer.Option(help="As 2010-2014 or 2008,2014. Default: each stock's last.")
    ] = None,
    doc: Docs = None,
    lang: Langs = None,
    formats: Formats = None,
    renderer: Renderers = Renderer.auto,
    final: Final = False,
    jobs: Jobs = None,
    no_cache: NoCache = False,
    out: Out = Path("_output"),
) -> None:
    """Build several stocks and years, and write an index. One failure does not stop the rest."""
    from pandalus.batch import Builder, parse_years
    from pandalus.review.index import write_index

    order = _order(doc, lang, formats, renderer, final)
    builder = Builder(order, out, jobs, not no_cache)
    builds = builder.build_all(stocks, parse_years(years))
    failures = [each.status for each in builds if each.status]
    say(f"Rendered with {order.renderer}.")
    say(f"{len(builds) - len(failures)} built, {len(failures)} failed.")
    if builder.partial:
        say(f"Results are withheld or stopped early in: {', '.join(builder.partial)}.", "yellow")
    show_outcome([write_index(out, builds)], ())
    raise typer.Exit(min(failures, default=0))


@app.command()
def run(
    stock: StockName,
    year: Year,
    section: Annotated[list[str] | None, typer.Option(help="Repeatable. Default: all.")] = None,
    jobs: Jobs = None,
    no_cache: NoCache = False,
    out: Out = Path("_output"),
) -> None:
    """Run the analysis and write values.json, rendering nothing."""
    from pandalus.build import documents
    from pandalus.build.runner import Run, plan
    from pandalus.checks import open_checked
    from pandalus.copies.behind import behind_notice
    from pandalus.review import record

    _announce(stock, year)
    opened = open_checked(stock, year)
    show_outcome((), filter(None, [behind_notice(plan(opened, section or ()))]))
    with Progress() as progress:
        job = Run(opened, out, jobs, not no_cache, progress.report)
        outcome = documents.compute(job, section or (), record.keep)
    show_shortfalls(outcome.shortfalls)
    show_outcome(outcome.files, outcome.warnings)


@app.command()
def check(stock: StockName) -> None:
    """List every error and warning in a stock's folder, running nothing."""
    from pandalus.checks import find_problems

    problems = find_problems(stock)
    show_problems(problems)
    if any(problem.is_error for problem in problems):
        raise typer.Exit(2)


@app.command()
def verify(
    stock: StockName, jobs: Jobs = None, no_cache: NoCache = False, out: Out = Path("_output")
) -> None:
    """Recompute the figures in the stock's published.yml. Fail if one is unexplained."""
    from pandalus.build.runner import Run
    from pandalus.review import reproduced
    from pandalus.review.verify import verify_stock
    from pandalus.stock.folder import Stock

    _announce(stock)
    with Progress() as progress:
        findings = verify_stock(Run(Stock(stock), out, jobs, not no_cache, progress.report))
    for line, style in reproduced.printed(findings):
        say(line, style)
    if any(finding.status == "unexplained" for finding in findings):
        raise typer.Exit(1)


@app.command()
def diff(
    stock: StockName,
    before: Annotated[str, typer.Argument(help="A year, or the folder of a build.")],
    after: Annotated[str, typer.Argument(help="The same year again compares with its last build.")],
    jobs: Jobs = None,
    no_cache: NoCache = False,
    out: Out = Path("_output"),
) -> None:
    """Write a page on what changed between two years, or between two builds of one."""
    from pandalus.build.runner import Run
    from pandalus.review.diff import write_diff
    from pandalus.stock.folder import Stock

    _announce(stock)
    with Progress() as progress:
        job = Run(Stock(stock), out, jobs, not no_cache, progress.report)
        summary, files = write_diff(job, before, after)
    say("\n".join(summary))
    show_outcome(files, ())


@app.command()
def init(folder: Annotated[Path, typer.Argument(help="A new or existing folder.")]) -> None:
    """Make a workspace, with notebooks to edit and a small stock. Nothing is overwritten."""
    from pandalus.starter import make_workspace

    started = make_workspace(folder)
    say(f"Wrote {len(started.written)} files in {folder}.")
    if started.kept:
        say(f"Left {len(started.kept)} files that were already there as they are.")
    if started.is_behind:
        say("Some are behind the installed version. Run `pandalus upgrade` there.", "yellow")
    say("In that folder, run `pandalus build example 2020`, then follow docs/tutorial.md.")


@app.command()
def upgrade(
    take: Annotated[
        list[str] | None,
        typer.Option(metavar="FILE", help="Repeatable. Set your copy aside for the installed one."),
    ] = None,
    keep: Annotated[
        list[str] | None,
        typer.Option(metavar="FILE", help="Repeatable. Count your copy as merged and up to date."),
    ] = None,
) -> None:
    """Bring the workspace's copies up to date. No edit of yours is lost."""
    from pandalus.copies.upgrade import upgrade

    for line in upgrade(take or (), keep or ()):
        say(line)


@app.command()
def reword(
    stock: StockName,
    name: Annotated[str, typer.Argument(help="A passage's name.")],
    year: Annotated[int | None, typer.Option(help="For this year alone.")] = None,
    after: Annotated[
        bool, typer.Option("--after", help="Add a paragraph after the passage instead.")
    ] = False,
) -> None:
    """Copy a passage into the stock's folder, ready to edit."""
    from pandalus.reword import reword

    for line in reword(stock, name, year, after):
        say(line)


app.command()(preview)


@app.command(context_settings={"allow_extra_args": True, "ignore_unknown_options": True})
def lab(context: typer.Context) -> None:
    """Open the workspace in JupyterLab, which takes any further options."""
    from pandalus.lab import open_lab

    open_lab(context.args)


app.command()(review)
app.add_typer(translate, name="translate")
app.command()(roll)
app.command()(undo)


def main() -> None:
    """Exit with 0 when done, 2 for bad input or usage, and 1 for anything else."""
    gc.set_threshold(50_000)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    for stream in (sys.stdout, sys.stderr):
        stream.reconfigure(errors="backslashreplace")  # type: ignore[union-attr]
    try:
        app(prog_name="pandalus")
    except SystemExit as stop:
        if stop.code != 130:
            raise
        _fail("Interrupted. The last good documents are untouched.", 1)
    except (InputError, BuildError, OSError) as error:
        _fail(*explain(error))
    finally:
        gc.freeze()  # spares a last collection of everything that was imported


def _fail(message: str, status: int) -> None:
    print(message, file=sys.stderr)
    raise SystemExit(status)
