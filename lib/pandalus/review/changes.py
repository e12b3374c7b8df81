"""Pairs the values of two builds, names them and words their change."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from math import isclose

from pandalus.language import LANGUAGES, Text
from pandalus.present import numbers
from pandalus.present.blocks import unmarked
from pandalus.present.glossary import phrase, term, terms
from pandalus.present.values import Plain, Value, unit_words
from pandalus.review.record import Record
from pandalus.review.words import BLANK, is_number, join, same

Labels = Mapping[str, Text]

# A ratio of two temperatures, years or percentages would mislead.
_NO_RATIO = ("°C", "year", "%")
_PLAIN_NUMBER = re.compile(r"−?[\d,]+(?:\.(\d+))?")


def is_same(old: Plain, new: Plain) -> bool:
    """Compare two values, passing over differences in a float's last bits."""
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(is_same, old, new))
    if is_number(old) and is_number(new):
        return isclose(old, new, rel_tol=1e-9, abs_tol=1e-12)
    return old == new


def signed(amount: float, digits: int, show: Callable[[float, int], Text] = numbers.number) -> Text:
    """Format a change with its sign, and with more decimals if it would read as zero."""
    while digits < 12 and abs(amount) < 0.5 * 10**-digits:
        digits += 1
    return join([same("+" if amount > 0 else ""), show(amount, digits)], "")


@dataclass(frozen=True)
class Pair:
    """One key in two builds. A side is None if its build did not record the key."""

    key: str
    title: Text
    old: Value | None
    new: Value | None

    @property
    def plain(self) -> tuple[Plain, Plain]:
        return self.old.value if self.old else None, self.new.value if self.new else None

    @property
    def has_changed(self) -> bool:
        return not is_same(*self.plain)

    def change(self) -> Text:
        old, new = self.plain
        if not self.has_changed:
            return term("diff_unchanged")
        if not (self.new and is_number(old) and is_number(new)):
            return BLANK if None in (old, new) else term("diff_changed")
        written = _PLAIN_NUMBER.fullmatch(self.new.en)
        amount = signed(new - old, len(written[1] or "") if written else 1)
        is_count = type(new) is int and not self.new.unit
        if is_count or self.new.unit in _NO_RATIO or old <= 0 or new < 0:
            return amount
        share = signed(100 * (new - old) / old, 1, numbers.percent)
        return phrase("with_note", x=amount, note=share)


def words(value: Value | None) -> Text:
    if value is None or value.value is None:
        return BLANK
    return Text(unmarked(value.en), unmarked(value.fr)) if value.markup else value.text


def _pair(key: str, name: Text, old: Value | None, new: Value | None, labels: Labels) -> Pair:
    unit = next((v.unit for v in (new, old) if v and v.unit), "")
    if unit not in ("", "year"):
        shown = labels.get(f"unit.{unit}") or unit_words(unit)
        name = phrase("with_note", x=name, note=shown)
    return Pair(key, name, old, new)


def named_pairs(kind: str, old: Record, new: Record) -> list[Pair]:
    """Return the values that the glossary names as `<kind>:<key>`, in its order."""
    before, after, labels = old.values, new.values, old.labels | new.labels
    pairs = []
    for entry, name in terms().items():
        prefix, _, pattern = entry.partition(":")
        if prefix != kind or not pattern:
            continue
        wanted = re.compile(re.escape(pattern).replace(r"\*", r"(\w+)"))
        for found in filter(None, map(wanted.fullmatch, after | before)):
            key, code = found[0], found[1] if found.groups() else ""
            label = labels.get(f"{key.partition('.')[0]}.{code}") or labels.get(code, same(code))
            en, fr = (name.get(x).replace("{name}", label.get(x)) for x in LANGUAGES)
            title = Text(en, fr)
            pairs.append(_pair(key, title.capital(), before.get(key), after.get(key), labels))
    return [pair for pair in pairs if pair.plain != (None, None)]


def changed_pairs(section: str, old: Record, new: Record) -> list[Pair]:
    """Return every value of a section that changed, named by its key."""
    before, after = old.sections[section].values, new.sections[section].values
    pairs = (_pair(k, same(k), before.get(k), after.get(k), new.labels) for k in after | before)
    return [pair for pair in pairs if pair.has_changed]
