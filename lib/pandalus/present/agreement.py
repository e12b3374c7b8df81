"""The record of two texts that once said the same, and what follows when one of them changes."""

import re
from dataclasses import dataclass
from typing import Literal

from pandalus import digests
from pandalus.present.tongues import copied_from

State = Literal["current", "missing", "copied", "outdated"]

_RECORD = re.compile(r"translated(?: from (en|fr))?: ([0-9a-f]{8}) ([0-9a-f]{8})")


def fingerprint(words: str) -> str:
    return digests.of_data(words.split())[:8]


@dataclass(frozen=True)
class Agreement:
    """The fingerprints of an English and a French text. `source` is empty if it is not known."""

    en: str
    fr: str
    source: str = ""

    @classmethod
    def of(cls, en: str, fr: str, source: str = "") -> "Agreement":
        return cls(fingerprint(en), fingerprint(fr), source)

    @classmethod
    def read(cls, remark: str) -> "Agreement | None":
        found = _RECORD.search(remark)
        return cls(found[2], found[3], found[1] or "") if found else None

    def __str__(self) -> str:
        return f"translated{self.source and ' from '}{self.source}: {self.en} {self.fr}"

    def changed(self, en: str, fr: str) -> list[str]:
        """Return the languages whose words are no longer those recorded."""
        sides = (("en", en, self.en), ("fr", fr, self.fr))
        return [lang for lang, words, recorded in sides if fingerprint(words) != recorded]

    def ahead(self, en: str, fr: str) -> str:
        """Return the language that changed alone, unless that only corrects a translation."""
        changed = self.changed(en, fr)
        return changed[0] if len(changed) == 1 and self.source in ("", changed[0]) else ""


def judge(en: str, fr: str, agreed: Agreement | None) -> tuple[State, str]:
    """Return the state of a pair's translation, and the language to translate from."""
    if bool(en) != bool(fr):
        return "missing", "en" if en else "fr"
    if agreed and not agreed.changed(en, fr):
        return "current", agreed.source or "en"
    if agreed and (ahead := agreed.ahead(en, fr)):
        return "outdated", ahead
    if source := copied_from(en, fr):
        return "copied", source
    return "current", (agreed.source if agreed else "") or "en"
