"""Finds the labels, titles and reasons in stock.yml that are given by language."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import yaml

from pandalus.language import LANGUAGES, without_to_do
from pandalus.present.agreement import Agreement, State, judge

PREFIX = "stock.yml:"
RECORD = re.compile(r"(?m)^# (translated[^:\n]*: \w{8} \w{8}) (\S[^\r\n]*?) *(?=\r?$)")
_NO_TRANSLATIONS = re.compile(
    r"custom\.|document\.(?:marks|templates)\.|document\.years\..*\.(?:isbn|doi|pages)$"
    r"|maps\.\w+\.label$"
)
# These may be given once for both languages, so the same words twice are no fault.
_NAMES = re.compile(r".*\.(?:source|unit|affiliation|office|addresses\.\d+)")
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@dataclass(frozen=True)
class SettingText:
    """`trail` is as in indicators.ssb.label, and `node` is its {en: ..., fr: ...}."""

    trail: str
    node: yaml.MappingNode
    en: str
    fr: str
    agreed: Agreement | None

    @property
    def name(self) -> str:
        return PREFIX + self.trail

    @property
    def line(self) -> int:
        return self.node.start_mark.line + 1

    @property
    def year(self) -> int | None:
        """The one year whose documents print it, if there is one."""
        found = re.match(r"document\.years\.(\d{4})\.", self.trail)
        return int(found[1]) if found else None

    def judged(self) -> tuple[State, str]:
        state, source = judge(self.en, self.fr, self.agreed)
        return "current" if state == "copied" and _NAMES.fullmatch(self.trail) else state, source

    def is_of(self, year: int | None) -> bool:
        """Return whether a year's documents may print it. A year sees only its past."""
        dated = () if self.trail.startswith("labels.") else re.findall(r"\.(\d{4})\b", self.trail)
        return year is None or (self.year in (None, year) and all(int(y) <= year for y in dated))


def setting_texts(content: str) -> list[SettingText]:
    """List those of a valid stock.yml. One that aliases repeat is listed where it is written."""
    records = {found[2]: Agreement.read(found[1]) for found in RECORD.finditer(content)}
    root = yaml.compose(content, _Loader)
    return list(_walk(root, "", records, set())) if root else []


def _walk(
    node: yaml.Node, trail: str, records: Mapping[str, Agreement | None], seen: set[int]
) -> Iterator[SettingText]:
    if isinstance(node, yaml.ScalarNode) or id(node) in seen or _NO_TRANSLATIONS.match(trail):
        return
    seen.add(id(node))
    if isinstance(node, yaml.MappingNode):
        children = {" ".join(str(key.value).split()): value for key, value in node.value}
        is_flat = all(isinstance(each, yaml.ScalarNode) for each in children.values())
        holds_codes = re.fullmatch(r"labels\.\w+", trail)  # a country's code may be fr
        if children and is_flat and set(children) <= set(LANGUAGES) and not holds_codes:
            en, fr = without_to_do(*(_words(children.get(lang)) for lang in LANGUAGES))
            yield SettingText(trail, node, en, fr, records.get(trail))
            return
    else:
        children = {str(n): item for n, item in enumerate(node.value)}
    for name, child in children.items():
        yield from _walk(child, f"{trail}.{name}".lstrip("."), records, seen)


def _words(node: yaml.Node | None) -> str:
    return "" if node is None or node.tag.endswith(":null") else node.value.strip()
