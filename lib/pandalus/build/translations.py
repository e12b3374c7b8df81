"""Says which translations are up to date, remembering between builds what each pair said.

The memory holds fingerprints alone, under the output folder: a build never writes in a stock's.
"""

import json
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import astuple, dataclass, replace
from pathlib import Path
from secrets import token_hex

from pandalus.build.setting_texts import SettingText
from pandalus.present.agreement import Agreement, State, fingerprint
from pandalus.present.passages import Passage
from pandalus.stock.folder import Stock


@dataclass(frozen=True)
class Standing:
    """A pair's words, the state of its translation, and what the two said when they last agreed."""

    en: str
    fr: str
    state: State
    source: str
    agreed: Agreement | None

    @property
    def to_remember(self) -> Agreement:
        if self.state == "outdated" and self.agreed:
            return self.agreed
        if self.state == "current":
            return Agreement.of(self.en, self.fr, self.agreed.source if self.agreed else "")
        # Whatever is written on the other side next is a translation of this.
        alone = fingerprint(self.en if self.source == "en" else self.fr)
        return replace(Agreement("", "", self.source), **{self.source: alone})


def recalled(now: Sequence[Standing], before: Sequence[Agreement]) -> list[Standing]:
    """Judge a passage's pairs by how they stood before, where their own record is silent."""
    gone = [old for old in before if all(old.changed(each.en, each.fr) for each in now)]

    def judged(pair: Standing) -> Standing:
        is_recorded = pair.agreed and not pair.agreed.changed(pair.en, pair.fr)
        if pair.state != "current" or is_recorded:
            return pair
        same = [old for old in before if not old.changed(pair.en, pair.fr)]
        for old in same or [old for old in gone if len(old.changed(pair.en, pair.fr)) == 1]:
            ahead = old.ahead(pair.en, pair.fr) if old.en and old.fr else ""
            state: State = "outdated" if ahead else "current"
            return replace(pair, state=state, source=ahead or old.source or "en", agreed=old)
        return pair

    return list(map(judged, now))


class Memory:
    """What earlier builds into `out` saw of a stock's own text. Without `out`, nothing."""

    def __init__(self, stock: Stock, out: Path | None) -> None:
        self._path = out / ".cache" / ".translations" / f"{stock.folder.name}.json" if out else None
        self._before = _read(self._path) if self._path else {}
        self._now: dict[str, list[Agreement]] = {}

    @property
    def is_blank(self) -> bool:
        return not self._before

    def of_passage(self, passage: Passage, year: int | None) -> list[Standing]:
        """Return the standing of each pair. `year` is that of the passage's folder."""
        return self._judge(f"{passage.name} {year or ''}", as_typed(passage))

    def of_setting(self, text: SettingText) -> Standing:
        return self._judge(text.name, [Standing(text.en, text.fr, *text.judged(), text.agreed)])[0]

    def _judge(self, key: str, pairs: Sequence[Standing]) -> list[Standing]:
        judged = recalled(pairs, self._before.get(key, ()))
        self._now[key] = [each.to_remember for each in judged]
        return judged

    def keep(self) -> None:
        """Remember what was judged. A folder that cannot be written stops no build."""
        if self._path is None or (known := self._before | self._now) == self._before:
            return
        draft = self._path.with_name(f"{token_hex(4)}.part")
        with suppress(OSError):
            draft.parent.mkdir(parents=True, exist_ok=True)
            rows = {key: list(map(astuple, each)) for key, each in known.items()}
            draft.write_text(json.dumps(rows), encoding="utf-8")
            Path(draft).replace(self._path)


def as_typed(passage: Passage) -> list[Standing]:
    return [Standing(*pair.sides, pair.state, pair.source, pair.agreed) for pair in passage.pairs]


def _read(path: Path) -> dict[str, list[Agreement]]:
    with suppress(OSError, ValueError, TypeError, AttributeError):
        rows: Mapping[str, Iterable[list[str]]] = json.loads(path.read_bytes())
        return {key: [Agreement(*map(str, row)) for row in each] for key, each in rows.items()}
    return {}
