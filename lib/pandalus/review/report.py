"""What a diff says, in both languages."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from babel.dates import format_date

from pandalus.language import Text
from pandalus.present import numbers
from pandalus.present.glossary import phrase, term
from pandalus.present.tables import LIGHTS
from pandalus.review.changes import Pair, changed_pairs, named_pairs, words
from pandalus.review.lights import Light, Shift, latest_shifts, past_shifts
from pandalus.review.markup import Cell, Heading, Item, Page, Table
from pandalus.review.record import Record
from pandalus.review.revisions import revisions
from pandalus.review.words import BLANK, join, same

MOST_REVISIONS = 500
_ARROW = same("→")


@dataclass
class Report:
    old: Record
    new: Record

    def __post_init__(self) -> None:
        old, new = self.old, self.new
        self.is_one_year = old.year == new.year
        self.sides = [same(str(old.year)), same(str(new.year))]
        if self.is_one_year:
            self.sides = [term("diff_before"), term("diff_after")]
        self.advice, self.key = (named_pairs(kind, old, new) for kind in ("advice", "key"))
        self.shifts, self.past = latest_shifts(old, new), list(past_shifts(old, new))
        self.revisions = revisions(old, new)
        self.changed = {s: changed_pairs(s, old, new) for s in new.sections if s in old.sections}
        self.has_lights = any(key.endswith(".colour") for key in old.values | new.values)

    def brief(self) -> list[Text]:
        """Return the few lines that open the page, and that the command prints."""
        lines = [
            in_a_line(pair) for pair in self.advice if pair.has_changed or pair.key == "pa.zone"
        ]
        if self.has_lights:
            lines.append(_counted(phrase("diff_lights_changed"), self.shifts))
        if self.past:
            label = phrase("diff_recoloured")
            lines.append(_counted(label, self.past))
        if self.revisions or self.is_one_year:
            counts = Counter(each.source for each in self.revisions)
            sources = [join([s, same(f"({n})")], " ") for s, n in counts.items()]
            found = numbers.listed(sources) if sources else phrase("value.none")
            lines.append(phrase("labelled", label=term("diff_inputs").capital(), words=found))
        moved = [same(f"{name} ({len(pairs)})") for name, pairs in self.changed.items() if pairs]
        found = numbers.listed(moved) if moved else phrase("value.none_feminine")
        label = phrase("diff_values_changed")
        return [*lines, phrase("labelled", label=label, words=found)]

    def page(self) -> Page:
        parts: dict[str, list[Item]] = {"brief": [self.brief()]}
        if self.revisions or self.is_one_year:
            parts["inputs"] = list(self._inputs())
        caption = phrase("diff_values_caption")
        for name, pairs in (("advice", self.advice), ("key", self.key)):
            if pairs:
                parts[name] = [self._values(caption, pairs)]
        if self.has_lights:
            parts["lights"] = list(self._lights())
        parts["others"] = list(self._others())
        title = phrase("labelled", label=self.new.name, words=term("diff_title"))
        return Page(title, self._byline(), list(self.notices()), parts)

    def notices(self) -> Iterator[Text]:
        if self.new.notice:
            yield self.new.notice
        if self.old.name != self.new.name:
            yield phrase("diff_other_stock", name=self.old.name)
        if alone := sorted(self.old.sections.keys() ^ self.new.sections.keys()):
            yield phrase("diff_lone_sections", names=numbers.listed(map(same, alone)))

    def _byline(self) -> Text:
        old, new = self.old, self.new
        if not self.is_one_year:
            return phrase("diff_two_years", a=old.year, b=new.year)
        days = [
            Text(*(format_date(r.day, "long", locale=place) for place in ("en_CA", "fr_CA")))
            for r in (old, new)
        ]
        return phrase("diff_two_builds", year=new.year, a=days[0], b=days[1])

    def _values(self, caption: Text, pairs: Sequence[Pair], is_folded: bool = False) -> Table:
        rows = [[p.title, _shown(p, 0), _shown(p, 1), p.change()] for p in pairs]
        header = [term("diff_quantity"), *self.sides, term("diff_change")]
        return Table(caption, header, rows, right=(1, 2, 3), is_folded=is_folded)

    def _inputs(self) -> Iterator[Item]:
        if not self.revisions:
            yield phrase("diff_same_inputs")
            return
        caption = phrase("diff_inputs_caption")
        rows = [[r.source, r.place, r.old, r.new] for r in self.revisions[:MOST_REVISIONS]]
        yield Table(caption, [term("diff_input"), term("diff_place"), *self.sides], rows)
        if len(self.revisions) > MOST_REVISIONS:
            yield phrase(
                "diff_first_few", n=MOST_REVISIONS, all=numbers.number(len(self.revisions))
            )

    def _lights(self) -> Iterator[Item]:
        if not self.shifts:
            yield phrase("diff_no_light_changed")
        shifts = [*self.shifts, *self.past]
        if any(shift.old.bands and shift.new.bands for shift in shifts):
            yield phrase("diff_thresholds_note")
        columns = [term("diff_light"), term("diff_cause"), term("value"), term("diff_thresholds")]
        width = 4 if any(shift.old.bands or shift.new.bands for shift in shifts) else 2
        if self.shifts:
            caption = phrase("diff_lights_caption", a=self.sides[0], b=self.sides[1])
            ordered = sorted(self.shifts, key=lambda shift: shift.cause)
            rows = [[shift.name, *self._shift(shift)[:width]] for shift in ordered]
            yield Table(caption, [term("indicator"), *columns[:width]], rows)
        yield from self._recoloured([term("indicator"), term("year"), *columns])

    def _recoloured(self, header: Sequence[Text]) -> Iterator[Table]:
        """Show the last year that both builds cover, which readers remember; fold the rest."""
        year = min(self.old.year, self.new.year)
        for key, is_earlier in (("diff_recoloured_last", False), ("diff_recoloured_earlier", True)):
            shifts = [shift for shift in self.past if (shift.year < year) == is_earlier]
            if rows := [[s.name, same(str(s.year)), *self._shift(s)] for s in shifts]:
                caption = phrase(key, year=year, n=len(rows))
                yield Table(caption, header, rows, is_folded=is_earlier)

    def _shift(self, shift: Shift) -> list[Cell]:
        sides = (shift.old, shift.new)
        recorded = (self.old.values | self.new.values).get(f"{shift.stem}.value")
        digits = _telling_digits(sides, len(recorded.en.partition(".")[2]) if recorded else 2)
        values = [BLANK if s.value is None else numbers.number(s.value, digits) for s in sides]
        limits = [
            join((numbers.number(x, digits) for x in s.bands.limits), ";\u00a0")
            if s.bands
            else BLANK
            for s in sides
        ]
        colours = [term(s.colour) if s.colour else BLANK for s in sides]
        return [_arrow(colours), term(f"cause_{shift.cause}"), _arrow(values), _arrow(limits)]

    def _others(self) -> Iterator[Item]:
        shown = {pair.key for pair in (*self.advice, *self.key)}
        for name, pairs in self.changed.items():
            yield Heading(same(name))
            reads = {*self.old.sections[name].reads, *self.new.sections[name].reads}
            if sources := dict.fromkeys(r.source for r in self.revisions if r.noted in reads):
                yield phrase("diff_inputs_read", names=numbers.listed(sources))
            if others := [pair for pair in pairs if pair.key not in shown]:
                caption = phrase("diff_other_values", name=name, n=len(others))
                yield self._values(caption, others, is_folded=True)
            elif pairs:
                yield phrase("diff_no_other_value")
            else:
                yield phrase("diff_no_value_changed")


def _telling_digits(lights: Sequence[Light], digits: int) -> int:
    """Add decimals until no value reads as a threshold that it is not on."""
    values = [light.value for light in lights if light.value is not None]
    limits = [limit for light in lights if light.bands for limit in light.bands.limits]
    for tried in range(digits, digits + 4):
        if all(a == b or round(a, tried) != round(b, tried) for a in values for b in limits):
            return tried
    return digits


def _arrow(sides: Sequence[Text]) -> Cell:
    return sides[0] if sides[0] == sides[1] else [sides[0], _ARROW, sides[1]]


def _shown(pair: Pair, side: int) -> Text:
    code = pair.plain[side]
    return term(str(code)) if code in LIGHTS else words((pair.old, pair.new)[side])


def in_a_line(pair: Pair) -> Text:
    old, new = (term("no_result") if pair.plain[i] is None else _shown(pair, i) for i in (0, 1))
    told = join([old, _ARROW, new], " ")
    if not pair.has_changed:
        told = join([_shown(pair, 1), term("diff_unchanged")], ", ")
    return phrase("labelled", label=pair.title, words=told)


def _counted(label: Text, shifts: Sequence[Shift]) -> Text:
    counts = Counter(shift.cause for shift in shifts).most_common()
    causes = join(phrase("labelled", label=term(f"cause_{why}"), words=n) for why, n in counts)
    told = phrase("with_note", x=len(shifts), note=causes)
    return phrase("labelled", label=label, words=told if shifts else phrase("value.none"))
