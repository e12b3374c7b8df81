"""Words a review for the terminal, passage by passage."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby

from pandalus.editing.files import is_installed
from pandalus.errors import printable
from pandalus.markup.differences import UNTRACKED
from pandalus.markup.findings import Finding
from pandalus.markup.review import Review
from pandalus.present.tongues import NAMES, other
from pandalus.workspace import shown

Line = tuple[str, str | None]
"""Some words, and their style."""


def report(review: Review, is_applied: bool) -> Iterator[Line]:
    """No control character of the file's reaches the terminal."""
    for words, style in (*_findings(review, is_applied), *_summary(review, is_applied)):
        yield printable(words), style


def _findings(review: Review, is_applied: bool) -> Iterator[Line]:
    for heading, own in groupby(review.findings, lambda each: _heading(each, review)):
        yield heading, "bold"
        for finding in own:
            yield from _finding(finding, is_applied)
        yield "", None


def _heading(finding: Finding, review: Review) -> str:
    if finding.place is None:
        return "Outside the text"
    sources = review.sources
    place = min(finding.place, len(sources.compared.atoms) - 1)
    name = sources.compared.printing(place).passage or "Outside the passages"
    source = sources.find(place)
    return f"{name} ({source.entry.where})" if source else name


def _finding(finding: Finding, is_applied: bool) -> Iterator[Line]:
    names = " and ".join(name for name in finding.authors if name != UNTRACKED)
    untracked = UNTRACKED in finding.authors
    who = f" by {names}" + ", partly untracked" * untracked if names else ", untracked"
    if finding.state == "comment":
        yield f"  Comment{who}" + f", on “{finding.quote}”" * bool(finding.quote) + ":", "cyan"
        yield from ((f"    > {line}", None) for line in finding.text.split("\n"))
        return
    yield f"  {finding.kind}{who}" + f": {finding.quote}" * bool(finding.quote), None
    if finding.state == "refused":
        yield f"    Not applied: {finding.text}", "yellow"
    elif finding.state == "done":
        yield "    The text already reads so.", "dim"
    else:
        yield "    Applied." if is_applied else "    Can be applied.", "green"
    yield from ((f"    {remark}", "dim") for remark in finding.remarks)


def _summary(review: Review, is_applied: bool) -> Iterator[Line]:
    compared, plan = review.sources.compared, review.plan
    if not compared.built.is_own:
        yield (
            f"Warning: {review.file.name} has no record of its build, so it was compared with the "
            f"last {compared.record.doc}-{compared.record.lang}.docx. Only tracked edits apply.",
            "yellow",
        )
    if not review.findings:
        yield f"{review.file.name} has no edits and no comments.", None
        return
    counts = Counter(finding.state for finding in review.findings)
    tally = {
        "applied" if is_applied else "can be applied": counts["open"],
        "already in the text": counts["done"],
        "not applied": counts["refused"],
        "comment" + "s" * (counts["comment"] != 1): counts["comment"],
    }
    yield ", ".join(f"{count} {what}" for what, count in tally.items() if count) + ".", "bold"
    if not plan.files:
        return
    if is_installed(stock := review.sources.text.stock):
        yield f"To apply them, first copy the installed example {stock.folder} to data/.", None
        return
    yield from ((note, "yellow") for note in plan.notes)
    verb = "Wrote" if is_applied else "--apply would write"
    yield from ((f"{verb} {shown(path)}", None) for path in plan.files)
    if is_applied:
        yield (
            f"The next build lists the {NAMES[other(compared.record.lang)]} that has yet to "
            "follow. `pandalus undo` takes these edits back.",
            None,
        )
