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
from pandalus.review.verify import STATUSES, Comparison, Finding, Listed, compare, listed_figures
from pandalus.review.words import decimals, exact, is_number, join, same
from pandalus.stock.folder import Stock
from pandalus.stock.published import FILE, Bound, Stated, Tolerance

LABEL = "tbl-published-figures"
MOST_SHOWN = 6
_STYLES = {"matched": None, "explained": "yellow", "unexplained": "red"}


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
    head = f"{finding.status:<12}{figure.year} {figure.what.en}: {published.en} → {ours.en}"
    notes = []
    if finding.status == "explained" and figure.difference:
        notes = [figure.difference.explanation.en]
    elif finding.status == "unexplained":
        faults = list(dict.fromkeys(_faults(finding)))
        notes = [f"{FILE}, line {finding.line}; tolerance {_tolerance(figure.tolerance).en}."]
        notes += faults[:10] + [f"… and {len(faults) - 10} more."] * (len(faults) > 10)
    return [head, *(" " * 12 + note for note in notes)]


def printed(findings: Sequence[Finding]) -> Iterator[tuple[str, str | None]]:
    """Yield what the command prints, with its colour. The worst comes last."""
    if not findings:
        yield f"Nothing to verify: the stock lists no figures in {FILE}. See docs/review.md.", None
        return
    yield "Published → recomputed", "bold"
    for finding in sorted(findings, key=lambda finding: STATUSES.index(finding.status)):
        yield "\n".join(_lines(finding)), _STYLES[finding.status]
    yield f"{_tally(findings)}.", "bold"


def _tally(findings: Iterable[Finding]) -> str:
    counts = Counter(finding.status for finding in findings)
    return ", ".join(f"{counts[status]} {status}" for status in STATUSES)


def _paragraph(name: str, **fill: object) -> Block:
    values = {key: to_value(key, given) for key, given in fill.items()}
    return Block("passage", "", 0, NO_WORDS, "", values, name=f"published.{name}", where=FILE)


def _table(findings: Sequence[Finding], sources: Sequence[Text], notes: Sequence[Text]) -> Block:
    rows = []
    for finding in findings:
        figure, status = finding.figure, term(finding.status)
        if finding.status == "explained" and figure.difference:
            note = notes.index(figure.difference.explanation) + 1
            status = join([status, phrase("verify.note", n=note)], " ")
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
    known = [f.figure.difference for f in findings if f.status == "explained"]
    notes = list(dict.fromkeys(each.explanation for each in known if each))
    sources = list(dict.fromkeys(finding.figure.source for finding in findings))
    cited = [join([same(f"[{n}]"), s], numbers.NBSP) for n, s in enumerate(sources, start=1)]
    counts = {status: sum(f.status == status for f in findings) for status in STATUSES}
    blocks = [
        _paragraph("tally", **counts),
        _table(findings, sources, notes),
        _paragraph("sources", cited=join(cited, ". ")),
        *(_paragraph("note", number=n, note=note) for n, note in enumerate(notes, start=1)),
    ]
    warning = f"{FILE}: {_tally(findings)}. `pandalus verify` gives the details."
    return Appendix(blocks, [warning] if counts["unexplained"] else [])
