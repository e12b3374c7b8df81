"""`pandalus diff`: finds the two builds, and writes a page in each language."""

from dataclasses import replace
from pathlib import Path

from pandalus.build.housekeeping import put_in_order
from pandalus.build.overviews import diff_basis, stock_aside
from pandalus.build.project import write
from pandalus.build.provenance import Provenance
from pandalus.build.publish import publishing
from pandalus.build.runner import Run, plan, run_notebooks
from pandalus.checks import open_checked
from pandalus.errors import InputError
from pandalus.language import LANGUAGES
from pandalus.review.record import LATEST, PREVIOUS, Record, read_record, record_of
from pandalus.review.report import Report, in_a_line

_MOST_PRINTED = 10


def write_diff(run: Run, before: str, after: str) -> tuple[list[str], list[Path]]:
    """Compare two years or folders. Return the summary and the pages. No build is altered."""
    # Both are judged before either is computed.
    first, second = _side(run, before), _side(run, after)
    if isinstance(first, Run) and isinstance(second, Run) and first.folder == second.folder:
        report = Report(*_since_last_build(first))
    else:
        report = Report(_record(first), _record(second))
    if report.new.least_vessels < run.stock._settings.confidentiality.least:
        raise InputError(
            f"'{after}' was built before confidentiality.least_vessels was set so high, and the "
            "page would show what is now withheld. Give its year instead."
        )
    page, folder = report.page(), run.folder.parent
    names = {lang: f"diff-{report.old.year}-{report.new.year}-{lang}.html" for lang in LANGUAGES}
    computed = [side.stock.year or 0 for side in (first, second) if isinstance(side, Run)]
    run.warnings.extend(put_in_order(run))
    with publishing(folder, stock_aside(run)) as edition:
        for lang, twin in zip(LANGUAGES, reversed(LANGUAGES), strict=True):
            write(edition.new / names[lang], page.html(lang, names[twin]))
        edition.bases |= dict.fromkeys(names.values(), diff_basis(run, computed))
    warnings = [f"Warning: {warning}" for warning in (*run.warnings, *edition.warnings)]
    return [*_summary(report), *warnings], [folder / name for name in names.values()]


def _side(run: Run, given: str) -> Run | Record:
    if given.isascii() and given.isdigit():
        return replace(run, stock=open_checked(run.stock.folder, int(given)))
    if (record := read_record(Path(given) / LATEST)) is None:
        raise InputError(
            f"'{given}' is neither a year nor the folder of a build: it has no readable {LATEST}. "
            f"Give a year, or a folder such as {run.folder.parent / 'YEAR'}."
        )
    return record


def _record(side: Run | Record) -> Record:
    if isinstance(side, Record):
        return side
    notebooks = plan(side.stock)
    return record_of(Provenance(side.stock, notebooks, run_notebooks(side, notebooks)))


def _since_last_build(run: Run) -> tuple[Record, Record]:
    """Return the last build whose inputs differed, or else the last, and the stock as it is."""
    kept = [record for name in (LATEST, PREVIOUS) if (record := read_record(run.folder / name))]
    if not kept:
        raise InputError(
            f"{run.folder} holds no build to compare with. Build the year before you revise it, "
            "give the same --out as that build, or give the folder of another."
        )
    now = _record(run)
    return next((record for record in kept if record.revised(now)), kept[0]), now


def _summary(report: Report) -> list[str]:
    moved = [pair for pair in report.key if pair.has_changed and None not in pair.plain]
    lines = [line.en for line in (*map(in_a_line, moved[:_MOST_PRINTED]), *report.brief())]
    lines += [notice.en for notice in report.notices() if notice != report.new.notice]
    for each in report.revisions[:_MOST_PRINTED]:
        lines.append(f"  {each.source.en}, {each.place.en}: {each.old.en} → {each.new.en}")
    if len(report.revisions) > _MOST_PRINTED:
        lines.append(f"  … and {len(report.revisions) - _MOST_PRINTED} more on the page.")
    return lines
