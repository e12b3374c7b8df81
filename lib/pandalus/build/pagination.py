"""Chooses which figures to set later or smaller, so that little of any page is left empty.

Every way of letting text pass the figures is followed down the pages, and the cheapest is kept.
Figures stay in order, after the text that came before them, and within their chapter.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any, NamedTuple

PAGE_PT, MARGIN_PT = 648, 72
# Left free under a figure, since Word's lines do not break exactly as Typst's do.
_SLACK_PT = 26
_SMALLEST = 0.85
_FURTHEST_PT = 1.2 * PAGE_PT
# What must fit for a block to start on a page, and what a break within it adds.
_START_PT = {"text": 26, "table": 85}
_BREAK_PT = {"text": 6, "table": 32}
_SPACE_PT = 9  # between blocks, which the foot of a page drops
_CAPTION_PT = 50


class Block(NamedTuple):
    """A paragraph, table or figure. A figure may be put before one that `opens`."""

    kind: str
    height_pt: float
    opens: bool = True
    label: str = ""
    picture_pt: float = 0  # of a figure that may be made smaller


class Move(NamedTuple):
    later: int  # by how many blocks
    scale: float


@dataclass(frozen=True)
class _Layout:
    """One way to set the blocks so far. `headings_pt` goes to whatever page the next block does."""

    used_pt: float
    cost: float = 0
    headings_pt: float = 0
    waiting: tuple[int, ...] = ()
    moves: tuple[tuple[str, Move], ...] = ()

    def turned(self) -> "_Layout":
        """Start a page. A third of one left empty costs as much as some ten small moves."""
        empty = max(1 - self.used_pt / PAGE_PT, 0)
        return replace(self, used_pt=0, cost=self.cost + 30 * empty**3)

    def room_pt(self) -> float:
        return PAGE_PT - self.used_pt - self.headings_pt

    def after(self, height_pt: float) -> "_Layout":
        return replace(self, used_pt=self.used_pt + self.headings_pt + height_pt, headings_pt=0)


def plan(marks: Sequence[dict[str, Any]]) -> dict[str, Move]:
    """Return the moves by figure, from where each block starts on a page with no end."""
    moves: dict[str, Move] = {}
    for _, page in groupby(marks, lambda mark: mark["page"]):
        run = list(page)
        ends = [mark["y"] for mark in run[1:]] + [run[-1]["y"]]
        blocks = [
            Block(m["kind"], end - m["y"], m["opens"], m["label"], m["picture_pt"])
            for m, end in zip(run, ends, strict=True)
        ]
        if blocks[-1].kind == "figure":  # before a table that is turned sideways
            blocks[-1] = blocks[-1]._replace(height_pt=blocks[-1].picture_pt + _CAPTION_PT)
        moves |= arrange(blocks, run[0]["y"] - MARGIN_PT)
    return moves


def arrange(blocks: Sequence[Block], start_pt: float = 0) -> dict[str, Move]:
    """Return the moves for blocks that no page break parts."""
    blocks = [*blocks, Block("break", 0)]
    layouts = [_Layout(start_pt)]
    for place, block in enumerate(blocks):
        if block.opens or block.kind in ("chapter", "break"):
            layouts = [each for layout in layouts for each in _released(layout, blocks, place)]
        best: dict[tuple, _Layout] = {}
        for layout in (each for earlier in layouts for each in _with(earlier, blocks, place)):
            alike = (layout.waiting, layout.used_pt // 16)
            if alike not in best or layout.cost < best[alike].cost:
                best[alike] = layout
        layouts = sorted(best.values(), key=lambda layout: layout.cost)
        layouts = layouts[:40] + [each for each in layouts[40:] if not each.waiting][:1]
    return dict(layouts[0].moves)


def _released(layout: _Layout, blocks: Sequence[Block], place: int) -> Iterator[_Layout]:
    """Yield the layout with none, one, or more of the waiting figures set before `place`."""
    yield layout
    if layout.waiting and (later := place - layout.waiting[0] - 1):
        rest = replace(layout, waiting=layout.waiting[1:])
        for each in _with_figure(rest, blocks[layout.waiting[0]], later):
            yield from _released(each, blocks, place)


def _with(layout: _Layout, blocks: Sequence[Block], place: int) -> Iterator[_Layout]:
    block = blocks[place]
    if block.kind == "figure":
        if not layout.waiting:
            yield from _with_figure(layout, block, 0)
        if block.opens and block.label:
            yield replace(layout, waiting=(*layout.waiting, place), cost=layout.cost + 0.04)
        return
    if layout.waiting:
        passed = (b.height_pt for b in blocks[layout.waiting[0] : place + 1] if b.kind != "figure")
        if block.kind in ("chapter", "break") or sum(passed) > _FURTHEST_PT:
            return
        delay = 0.25 * block.height_pt / PAGE_PT + 0.1 * (block.kind == "heading")
        layout = replace(layout, cost=layout.cost + delay * len(layout.waiting))
    if block.kind in ("chapter", "heading"):
        yield replace(layout, headings_pt=layout.headings_pt + block.height_pt)
    else:
        yield _with_text(layout, block)


def _with_text(layout: _Layout, block: Block) -> _Layout:
    whole_pt = block.height_pt - _SPACE_PT
    if min(_START_PT.get(block.kind, whole_pt), whole_pt) > layout.room_pt():
        layout = layout.turned()
    layout = layout.after(block.height_pt)
    while layout.used_pt > PAGE_PT + _SPACE_PT:
        over_pt = layout.used_pt - PAGE_PT + _BREAK_PT.get(block.kind, 0)
        layout = replace(layout, used_pt=max(over_pt, _START_PT["text"] + _SPACE_PT))
    return layout


def _with_figure(layout: _Layout, figure: Block, later: int) -> Iterator[_Layout]:
    """Yield the figure at its size, on this page or the next, and made smaller to fit on this."""

    def placed(start: _Layout, scale: float, doubt: float = 0) -> _Layout:
        move = ((figure.label, Move(later, scale)),) if later or scale < 1 else ()
        end = start.after(figure.height_pt - (1 - scale) * figure.picture_pt)
        return replace(end, cost=end.cost + doubt + 1.5 * (1 - scale), moves=end.moves + move)

    spare_pt = layout.room_pt() - figure.height_pt + _SPACE_PT
    # A near thing may go the other way in Word, and all that follows would then be misjudged.
    doubt = max(1 - abs(spare_pt) / _SLACK_PT, 0) if layout.used_pt else 0
    if spare_pt >= 0:
        yield placed(layout, 1, doubt * (0.2 + layout.turned().cost - layout.cost))
    else:
        yield placed(layout.turned() if layout.used_pt else layout, 1, 0.2 * doubt)
    if spare_pt < _SLACK_PT and figure.picture_pt and figure.label:
        scale = (1 - (_SLACK_PT - spare_pt) / figure.picture_pt) // 0.01 / 100
        if scale >= _SMALLEST:
            yield placed(layout, scale)
