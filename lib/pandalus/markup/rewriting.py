"""Turns the edits that can be applied into one plan for the stock's files."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from pandalus.editing import edits as editing
from pandalus.editing.entries import Entry
from pandalus.errors import InputError
from pandalus.markup.differences import Edit
from pandalus.markup.labels import Step, with_labels_kept
from pandalus.markup.patching import effect_of
from pandalus.markup.sheet import Effect, Patch, is_emptied, leaves_nothing, markdown_of, written
from pandalus.markup.sources import Source, Sources, UnfitError
from pandalus.present.pieces import Piece
from pandalus.present.tongues import other

_DOCUMENTS = {
    "resdoc": "the research document",
    "response": "the science response",
    "advisory": "the advisory report",
}


def plan(sources: Sources) -> editing.Plan:
    """Refuse what does not fit, until all that is left does."""
    edits, effects = sources.compared.edits, dict[Edit, Effect]()
    for edit in (edit for edit in edits if edit.is_open):
        try:
            effects[edit] = effect_of(edit, sources)
            edit.is_done = not edit.partners and _is_idle(effects[edit])
        except (UnfitError, InputError) as error:
            edit.refusal = str(error)
    while True:
        _refuse_partners(edits)
        effects = {edit: effect for edit, effect in effects.items() if edit.is_open}
        steps = _Steps(sources, effects).steps
        if all(edit.is_open for edit in effects):
            steps = with_labels_kept(sources.text.entries, steps)
        if all(edit.is_open for edit in effects):
            made = editing.trial(sources.text, [step for step, _ in steps], year_only=True)
            for refused, reason in made.refused:
                _refuse((e for step, own in steps if step is refused for e in own), reason)
            if not made.refused:
                break
    for edit, effect in effects.items():
        edit.remarks += [*effect.remarks, *_reach(effect, sources)]
    return made


def _is_idle(effect: Effect) -> bool:
    """Tell an edit that leaves the Markdown as it is, such as a second space."""
    each = ([patch for patch in effect.patches if patch.source is one] for one in effect.sources)
    return not effect.additions and all(
        not is_emptied(own) and written(own) == markdown_of(own[0].source.fit.cells) for own in each
    )


def _refuse(edits: Iterable[Edit], reason: str) -> None:
    for edit in edits:
        edit.refusal = edit.refusal or reason


def _refuse_partners(edits: list[Edit]) -> None:
    left = [edit for edit in edits if edit.refusal]
    while left:
        own = [each for each in left.pop().partners if each.is_open]
        _refuse(own, "it is one half of a move, whose other half is not applied.")
        left += own


def _reach(effect: Effect, sources: Sources) -> Iterator[str]:
    """Say where else the edited words are printed."""
    compared, places = sources.compared, list[str]()
    for source in effect.sources:
        if count := len(compared.twins(source.number)):
            places.append(f"{count} other place{'s' * (count > 1)} in this document")
        printing = compared.record.printings[source.number]
        places += [_DOCUMENTS[doc] for doc in printing.also_in if doc in _DOCUMENTS]
    if places:
        yield f"The same words change in: {', '.join(dict.fromkeys(places))}."


class _Steps:
    """`steps` are the changes to pairs, each with the edits that ask for it."""

    def __init__(self, sources: Sources, effects: dict[Edit, Effect]) -> None:
        self._sources, self._compared, self._lang = sources, sources.compared, sources.lang
        self._by_entry: dict[Entry, list[tuple[Edit, Patch]]] = defaultdict(list)
        for edit, effect in effects.items():
            for patch in effect.patches:
                self._by_entry[patch.source.entry].append((edit, patch))
        self._taken = {n for edit in effects for n in edit.old}
        self._emptied = {
            entry for entry, own in self._by_entry.items() if is_emptied([p for _, p in own])
        }
        self.steps: list[Step] = []
        for entry in sorted(self._by_entry, key=lambda entry: entry not in self._emptied):
            if entry in self._emptied:
                self._attempt(entry)
        for entry in [entry for entry in self._by_entry if entry not in self._emptied]:
            self._attempt(entry)
        for edit, effect in effects.items():
            for each in effect.additions:
                moved = self._moved(each.donor, each.host)
                step = editing.Insert(
                    each.host.entry, self._lang, each.markdown, each.before, moved
                )
                self.steps.append((step, [edit]))

    def _attempt(self, entry: Entry) -> None:
        own = self._by_entry[entry]
        edits, patches = [edit for edit, _ in own], [patch for _, patch in own]
        if clashing := [edit for edit, patch in own if any(map(patch.clashes, patches))]:
            _refuse(clashing, "these words are printed twice or more, and were edited differently.")
            return
        for note in {patch.source for patch in patches if patch.source.fit.label}:
            if leaves_nothing([patch for patch in patches if patch.source is note]):
                reason = "it leaves a footnote with no words. Delete the footnote's mark instead."
                _refuse((edit for edit, patch in own if patch.source is note), reason)
                return
        try:
            if entry in self._emptied:
                if notes := [edit for edit, patch in own if patch.source.fit.label]:
                    edits = [edit for edit in edits if edit not in notes]
                    raise UnfitError(f"a footnote that is defined at {entry.where} was edited.")
                self.steps.append((self._deletion(patches[0].source, edits[0]), edits))
            else:
                self.steps.append((editing.Write(entry, self._lang, written(patches)), edits))
        except UnfitError as error:
            _refuse(edits, str(error))
        except InputError as error:
            _refuse([edit for edit, patch in own if _fails(patch)] or edits, str(error))

    def _deletion(self, source: Source, edit: Edit) -> editing.Delete:
        compared, entry = self._compared, source.entry
        printed = [compared.printed[n] for n in (source.number, *compared.twins(source.number))]
        body = [[n for n in own if compared.atoms[n].line.role != "note"] for own in printed]
        if not all(self._taken.issuperset(own) for own in body):
            raise UnfitError(
                f"{entry.name} is also printed elsewhere in this document, and would go from there "
                "too. If it should, delete it in each place, or list it under document.omit."
            )
        is_caveat = all(compared.atoms[n].kind == "value" for n in body[0])
        if is_caveat and compared.record.printings[source.number].also_in:
            raise UnfitError(f"{entry.name} is a caveat that another document needs too.")
        follower = self._follower(body[0][-1])
        opens = follower is not None and not Piece(entry.get(self._lang)).carries_on
        if opens and follower and entry.name.startswith("commentary."):
            if Piece(follower.entry.get(self._lang)).carries_on:
                self._by_entry[follower.entry].append((edit, Patch(follower, frozenset({0}))))
            opens = False
        return editing.Delete(entry, may_empty=True, leaves_break=opens)

    def _follower(self, place: int) -> Source | None:
        """Return the next piece that stays in the same paragraph."""
        while (following := self._compared.beside(place + 1, 1)) is not None:
            source, place = self._sources.find(following), following
            if source and source.entry not in self._emptied:
                return source
        return None

    def _moved(self, donor: Source | None, host: Source) -> Entry | None:
        """Return the pair whose translation can go along with its words."""
        if donor is None or donor.entry not in self._emptied:
            return None
        entry = donor.entry
        is_general = entry.name.startswith("commentary.") or entry.name == host.entry.name
        return entry if is_general or "{" not in entry.get(other(self._lang)) else None


def _fails(patch: Patch) -> bool:
    try:
        written([patch])
    except InputError:
        return True
    return False
