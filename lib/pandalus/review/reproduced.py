"""Words the findings of `verify`, for the terminal and for the research document's appendix."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial

import pandas as pd

from pandalus.build.documents import Appendix, Reproduce
from pandalus.language import Text
from pandalus.present import numbers
from pandalus.present.glossary import phrase, term, terms
from pandalus.present.results import NO_WORDS, Block, Result
from pandalus.present.tables import to_grid
from pandalus.present.values import to_value
from pandalus.review.verify import (
    STATUSES,
    Comparison,
    Finding,
    Listed,
    Status,
    compare,
    listed_figures,
)
from pandalus.review.words import decimals, exact, is_number, join, same
from pandalus.stock.folder import Stock
from pandalus.stock.published import BASES, FILE, Basis, Bound, Stated, Tolerance

LABEL = "tbl-published-figures"
MOST_SHOWN = 6
_STYLES = {"matched": None, "explained": "yellow", "cause_unknown": "yellow", "unexplained": "red"}

_HEADINGS = {
    "published": "Published figures",
    "independent": "Our own independent calculations",
    "input": "Inputs copied from the source",
}
_INDENT = 15


def _finding(status: Status, basis: Basis) -> Text:
    """Only a published figure can be matched. Anything else at best agrees."""
    return term(f"verify.{basis}" if status == "matched" and basis != "published" else status)


def _note(finding: Finding) -> Text | None:
    known = finding.figure.difference
    return known.explanation if known and finding.status in STATUSES[1:-1] else None


def _flat(stated: Stated) -> list[Stated]:
    return [x for item in stated for x in _flat(item)] if isinstance(stated, list) else [stated]


def _decimals(stated: Stated) -> int | None:
    return max((decimals(x) for x in _flat(stated) if is_number(x)), default=None)


def _words(stated: Stated, each: Comparison, digits: int | None) -> Text:
    """Word a published, expected or recomputed value, all three in the same way."""
    ours, is_year = each.ours, each.ours is not None and each.ours.unit == "year"
    if isinstance(stated, list) and stated:
        if is_year and all(type(year) is int for year in stated):
            return numbers.years(stated)
        if ours and ours.en and stated == ours.value and all(type(x) is str for x in stated):
            return ours.text
        return join(_words(item, each, digits) for item in stated)
    if isinstance(stated, Bound):
        parts = [same(stated.symbol), same(stated.sign), exact(stated.limit)]
        return join((part for part in parts if part.en), numbers.NBSP)
    if is_number(stated):
        return same(f"{stated:g}") if is_year else numbers.number(stated, digits)
    if ours is not None and stated is not None and stated == ours.value and ours.en != stated:
        return ours.text
    if isinstance(stated, str):
        return terms().get(stated) or (ours.text if ours and ours.en == stated else same(stated))
    return term("no_result") if stated is None else to_value("", stated).text


def _three(finding: Finding, each: Comparison) -> tuple[Text, Text, Text]:
    """Return the published, the recomputed and the expected value."""
    claim, ours = each.claim, each.ours.value if each.ours else None
    alike = [c.claim for c in finding.comparisons if c.claim.name == claim.name]
    printed = _decimals([c.published for c in alike])
    digits = _decimals([[c.published, c.expected] for c in alike])
    published = _words(claim.published, each, printed)
    if each.status != "matched" and _words(ours, each, digits) == _words(
        claim.published, each, digits
    ):
        digits = _decimals(ours)
    return published, _words(ours, each, digits), _words(claim.expected, each, digits)


def _size(comparisons: Iterable[Comparison]) -> int:
    return sum(len(_flat(each.claim.published)) for each in comparisons)


def _largest_gap(finding: Finding) -> Text | None:
    pairs = [
        (ours, published)
        for each in finding.comparisons
        if each.ours is not None
        for ours, published in zip(
            _flat(each.ours.value), _flat(each.claim.published), strict=False
        )
        if is_number(ours) and is_number(published)
    ]
    if finding.figure.tolerance.is_relative:
        gaps = [100 * abs(a - b) / abs(b) for a, b in pairs if b]
        return numbers.percent(max(gaps), 2) if gaps else None
    gap = float(f"{max((abs(a - b) for a, b in pairs), default=0):.2g}")
    return exact(gap) if pairs else None


def _sides(finding: Finding) -> tuple[Text, Text]:
    """Return what was published and what was recomputed: the values, or a count of many."""
    found = finding.comparisons
    is_years = len(found) == 1 and found[0].ours is not None and found[0].ours.unit == "year"
    if _size(found) <= MOST_SHOWN or is_years:
        shown = [_three(finding, each) for each in found]
        return join(each[0] for each in shown), join(each[1] for each in shown)
    agreed = _size(each for each in found if each.status == "matched")
    ours = phrase("verify.matching", n=numbers.number(agreed))
    if gap := _largest_gap(finding):
        ours = join([ours, phrase("verify.largest_gap", gap=gap)])
    return phrase("verify.values", n=numbers.number(_size(found))), ours


def _tolerance(tolerance: Tolerance) -> Text:
    shown = numbers.percent if tolerance.is_relative else numbers.number
    return shown(tolerance.amount, _decimals(tolerance.amount))


def _faults(finding: Finding) -> Iterator[str]:
    for each in finding.comparisons:
        if each.status == "unexplained":
            published, ours, expected = (text.en for text in _three(finding, each))
            also = "" if each.claim.expected is None else f", expected {expected}"
            place = ", ".join(filter(None, [each.claim.name, each.claim.row]))
            yield each.fault or f"{place}: published {published}{also}, recomputed {ours}."


def _lines(finding: Finding) -> list[str]:
    figure, (published, ours) = finding.figure, _sides(finding)
    status = _finding(finding.status, figure.against).en
    head = f"{status:<{_INDENT - 1}} {figure.year} {figure.what.en}: {published.en} → {ours.en}"
    notes = [note.en] if (note := _note(finding)) else []
    if finding.status == "unexplained":
        faults = list(dict.fromkeys(_faults(finding)))
        notes = [f"{FILE}, line {finding.line}; tolerance {_tolerance(figure.tolerance).en}."]
        notes += faults[:10] + [f"… and {len(faults) - 10} more."] * (len(faults) > 10)
    return [head, *(" " * _INDENT + note for note in notes)]


def printed(findings: Sequence[Finding]) -> Iterator[tuple[str, str | None]]:
    """Yield what the command prints, with its colour. The worst of each kind comes last."""
    if not findings:
        yield f"Nothing to verify: the stock lists no figures in {FILE}. See docs/review.md.", None
        return
    for basis, own in _by_basis(findings).items():
        yield f"{_HEADINGS[basis]} → our result", "bold"
        for finding in sorted(own, key=lambda finding: STATUSES.index(finding.status)):
            yield "\n".join(_lines(finding)), _STYLES[finding.status]
    yield "\n".join(_tallies(findings)), "bold"


def _by_basis(findings: Sequence[Finding]) -> dict[Basis, list[Finding]]:
    groups = {basis: [f for f in findings if f.figure.against == basis] for basis in BASES}
    return {basis: own for basis, own in groups.items() if own}


def _tallies(findings: Sequence[Finding]) -> Iterator[str]:
    for basis, own in _by_basis(findings).items():
        counts = Counter(finding.status for finding in own)
        always = ("matched", "explained", "unexplained") if basis == "published" else ("matched",)
        words = {s: _finding(s, basis).en for s in STATUSES} | {"cause_unknown": "of unknown cause"}
        listed = (f"{counts[s]} {words[s]}" for s in STATUSES if counts[s] or s in always)
        yield f"{_HEADINGS[basis]}: {', '.join(listed)}."


def _paragraph(name: str, **fill: object) -> Block:
    values = {key: to_value(key, given) for key, given in fill.items()}
    return Block("passage", "", 0, NO_WORDS, "", values, name=f"published.{name}", where=FILE)


def _table(findings: Sequence[Finding], sources: Sequence[Text], notes: Sequence[Text]) -> Block:
    rows = []
    for finding in findings:
        figure, status = finding.figure, _finding(finding.status, finding.figure.against)
        if note := _note(finding):
            status = join([status, phrase("verify.note", n=notes.index(note) + 1)], " ")
        what = join([figure.what, same(f"[{sources.index(figure.source) + 1}]")], numbers.NBSP)
        rows.append((what.capital(), *_sides(finding), _tolerance(figure.tolerance), status))
    names = ["figure_and_source", "published", "recomputed", "tolerance", "finding"]
    grid = to_grid(pd.DataFrame(rows, columns=names), {name: term(name) for name in names})
    return Block("table", LABEL, 0, NO_WORDS, "", {}, grid=grid, name="published.tbl.figures")


def appendix_for(stock: Stock) -> Reproduce:
    """Read the year's figures now, so that a faulty file does not wait for the analysis."""
    return partial(
        _appendix, [each for each in listed_figures(stock) if each[1].year == stock.year]
    )


def _appendix(figures: Listed, results: Mapping[str, Result]) -> Appendix:
    """Return the counts, the table and its notes, for one year's figures."""
    findings = compare(figures, results)
    if not findings:
        return Appendix()
    groups = _by_basis(findings)
    findings = [finding for own in groups.values() for finding in own]
    notes = list(dict.fromkeys(filter(None, map(_note, findings))))
    sources = list(dict.fromkeys(finding.figure.source for finding in findings))
    cited = [join([same(f"[{n}]"), s], numbers.NBSP) for n, s in enumerate(sources, start=1)]
    counts = {s: sum(f.status == s for f in groups.get("published", ())) for s in STATUSES}
    others = [
        _paragraph(basis, entries=len(own), agreed=sum(f.status == "matched" for f in own))
        for basis, own in groups.items()
        if basis != "published"
    ]
    blocks = [
        _paragraph("tally", **counts),
        _paragraph("cause_unknown", **counts),
        *others,
        _table(findings, sources, notes),
        _paragraph("sources", cited=join(cited, ". ")),
        *(_paragraph("note", number=n, note=note) for n, note in enumerate(notes, start=1)),
    ]
    warning = f"{FILE}: {' '.join(_tallies(findings))} `pandalus verify` gives the details."
    return Appendix(blocks, [warning] if any(f.status == "unexplained" for f in findings) else [])
