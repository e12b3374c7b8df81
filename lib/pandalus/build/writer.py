"""Fills in passages, captions and commentary, in one language."""

import re
from collections import ChainMap
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace

from pandalus.build.book import Book
from pandalus.build.parts import Item
from pandalus.errors import InputError, UnknownValueError, suggest
from pandalus.language import LANGUAGES, Text
from pandalus.present.blocks import filler_for, unmarked
from pandalus.present.citing import without_references
from pandalus.present.markdown import escape
from pandalus.present.passages import AFTER, ALT, Passage
from pandalus.present.pieces import Piece
from pandalus.present.prose import Directive, Pair
from pandalus.present.results import Block
from pandalus.present.templates import Filler, apart_in
from pandalus.present.values import Value, to_value
from pandalus.present.writing.columns import aligned
from pandalus.present.writing.definitions import apart
from pandalus.present.writing.draft import readied, refuse_habits, remarks

Action = Callable[[Directive], Iterable[Piece]]
_NOTE_MARK = re.compile(r"\[\^\w+\]")
_LONE_FILL = re.compile(r"…\s*\{(\w+)\}")
_LONE_VALUE = re.compile(r'…\s*\[(?:\\.|[^\[\]])*\]\{\.value data-key="?([^"}]*)"?\}')


@dataclass
class Writer:
    """Turns items into pieces. What depends on the reader is left to its user.

    `float_markdown` lays out a figure or table, `actions` carry out directives, and `prepare`
    sees each text before it is filled. References to the labels in `gone` are taken out.
    `typed` gathers each pair that was filled in, captions too, to be proofread.
    """

    book: Book
    values: Mapping[str, Value]
    lang: str
    float_markdown: Callable[[Block, Filler], str]
    actions: Mapping[str, Action] = field(default_factory=dict)
    prepare: Callable[[str, Pair], str] = lambda text, pair: text
    traced: bool = True
    gone: Collection[str] = ()
    typed: list[Piece] = field(default_factory=list)
    _within: list[str] = field(default_factory=list)

    def filler(self, where: str) -> Filler:
        omitted = {f"omitted.{name}": to_value("", True) for name in self.gone}
        return Filler(ChainMap(omitted, self.values), self.lang, where)  # type: ignore[arg-type]

    def pieces(self, items: Iterable[Item]) -> list[Piece]:
        return [piece for item in items for piece in self._item(item, self.filler(item.where))]

    def piece(self, markdown: str, where: str) -> Piece:
        """Return generated Markdown, as a piece of the passage being written."""
        return Piece(markdown, tuple(self._within), where)

    def commentary(self, name: str, year: int | None) -> list[Piece]:
        """Return the analyst's standing text called `name`, then that of the year."""
        found = []
        for passage in map(self.book.find, (f"commentary.{name}", f"commentary.{name}.{year}")):
            pieces = self._passage(passage, self.filler(passage.where)) if passage else []
            first = next((piece for piece in pieces if piece.markdown), None)
            found += [piece.opening() if piece is first else piece for piece in pieces]
        return found

    def captioned(self, block: Block) -> Block:
        """Return a figure or table with the caption and alt text that its passages give."""
        if not block.name:
            return block
        caption = self.book.get(block.name, block.where)
        block = replace(block, text=self._line(caption, block))
        if block.kind != "figure":
            return block
        return replace(block, alt=self._line(self.book.get(block.name + ALT, block.where), block))

    def _line(self, passage: Passage, block: Block) -> Text:
        """Return the pairs that hold, as one line. A fault is found while its place is known."""
        texts = []
        for item in passage.items:
            if not isinstance(item, Pair):
                raise InputError(f"{item.where}: a caption or alt text may hold only words.")
            filler = replace(filler_for(block, self.filler("")), where=item.where)
            if filler.holds(item.condition):
                texts.append(self._in_line(item, passage.name))
                markdown = self._filled(item.text.get(self.lang), item, filler)
                self.typed.append(Piece(markdown, (passage.name,), item.where, pair=item))
        if not any(text.en for text in texts):
            raise InputError(f"{passage.where}: {block.label} needs these words. Write some.")
        en, fr = (" ".join(t.get(lang) for t in texts).replace("\n", " ") for lang in LANGUAGES)
        return Text(en, fr)

    def _in_line(self, pair: Pair, passage: str) -> Text:
        refuse_habits(pair, self.lang)
        if note := re.search(r"(?<!\\)\[\^", pair.text.get(self.lang)):
            place = pair.place(self.lang, note.start())
            raise InputError(f"{place}: in a caption, write a footnote as ^[its words].")

        def words(lang: str) -> str:
            said = (
                Piece(self.book.with_own_sources(pair.text.get(lang), passage)).opening().markdown
            )
            is_apart = said and flags(pair, lang)
            return apart_in(said, pair.shown_in(lang), pair.draft) if is_apart else said

        return Text(words("en"), words("fr"))

    def _item(self, item: Item | Pair, filler: Filler) -> list[Piece]:
        if isinstance(item, Block):
            return self._block(item, filler)
        filler = replace(filler, where=item.where)
        if not filler.holds(item.condition):
            return []
        if isinstance(item, Pair):
            return [self._pair(item, filler)]
        if item.name == "passage":
            return self._passage(self.book.get(item.argument, item.where), filler)
        if item.name == "paragraph":  # what follows a dropped start opens the paragraph
            return [Piece(item.name, tuple(self._within), item.where, is_dropped=True)]
        if item.name not in self.actions:
            known = suggest(item.name, ["passage", "paragraph", *self.actions])
            raise InputError(f"{item.where}: unknown directive '{item.name}'. {known}")
        return list(self.actions[item.name](item))

    def _pair(self, pair: Pair, filler: Filler) -> Piece:
        passage = "".join(self._within[-1:])
        filler = replace(filler, lang=pair.shown_in(self.lang))
        text = readied(pair, self.lang, self.book.definitions(self.lang), passage)
        text = self.prepare(self.book.with_own_sources(text, passage), pair)
        piece = self._piece(lambda each: self._filled(text, pair, each), filler)
        piece = replace(
            piece,
            pair=pair,
            warnings=(*piece.warnings, *remarks(pair, self.lang)),
            flags=flags(pair, self.lang),
        )
        if (lone := _LONE_FILL.fullmatch(text)) and (value := filler.values.get(lone[1])):
            piece = replace(piece, sentences=piece.sentences or _parts(value, self.lang))
        self.typed.append(piece)
        return piece

    def _filled(self, text: str, pair: Pair, filler: Filler) -> str:
        try:
            return filler.markdown(text, self.traced)
        except UnknownValueError as error:
            fault = str(error).removeprefix(filler.where)
            typed = "".join(re.findall(r"\{[^{}]*", fault)[:1])
            raise UnknownValueError(pair.place(self.lang, typed) + fault) from None

    def _block(self, block: Block, filler: Filler) -> list[Piece]:
        if block.kind == "commentary":
            return list(self.actions["commentary"](Directive("", block.name, "", block.where)))
        filler = filler_for(block, filler)
        if block.kind == "passage":
            return self._passage(self.book.get(block.name, block.where), filler)
        if block.kind == "text":
            text = block.text.get(self.lang)
            return [self._piece(lambda each: each.markdown(text, self.traced), filler)]
        shown = self.captioned(block)
        name = block.name or block.label
        placed = replace(filler, where=self.book.get(name, "").where) if block.name else filler
        piece = self._piece(lambda each: self.float_markdown(shown, each), placed, name)
        return [piece, *self._added(name, filler)]

    def _passage(self, passage: Passage, filler: Filler) -> list[Piece]:
        if passage.name in self._within:
            raise InputError(
                f"{passage.where}: '{passage.name}' includes itself. Remove that line."
            )
        if filler.scope.partition(".")[0] != passage.scope:
            filler = replace(filler, scope=passage.scope)
        if not replace(filler, where=passage.where).holds(passage.condition):
            return self._not_added(passage.name)
        self._within.append(passage.name)
        try:
            pieces = [piece for item in passage.items for piece in self._item(item, filler)]
        finally:
            self._within.pop()
        if passage.items and not any(piece.markdown for piece in pieces):
            return pieces + self._not_added(passage.name)
        return pieces + self._added(passage.name, filler)

    def _added(self, name: str, filler: Filler) -> list[Piece]:
        added = self.book.find(name + AFTER)
        return [replace(p, is_added=True) for p in self._passage(added, filler)] if added else []

    def _not_added(self, name: str) -> list[Piece]:
        if (added := self.book.find(name + AFTER)) is None:
            return []
        warning = f"{added.where}: '{name}' does not apply this year, so neither does this."
        return [Piece("", tuple(self._within), warnings=(warning,))]

    def _piece(self, fill: Callable[[Filler], str], filler: Filler, name: str = "") -> Piece:
        names, where = (*self._within, *filter(None, [name])), filler.where
        blanks: list[str] = []
        markdown, notes = apart(fill(replace(filler, on_unknown_value=blanks.append)))
        pruned = without_references(markdown, self.gone)
        for at, (label, _, said) in enumerate(each.partition(":") for each in notes):
            note = without_references(said, self.gone)
            pruned.dropped += note.dropped
            notes[at] = f"{label}: {note.markdown.lstrip()}"
            if not note.markdown:
                pruned.markdown = pruned.markdown.replace(label, "")
        warnings = [f"{where}: {{{key}}} has no value this year, and reads n/a." for key in blanks]
        is_analysts = bool(names) and self.book.is_analysts(names[-1])
        warnings += [
            f"{where}: “{unmarked(words)}” is left out, as document.omit removes what it cites. "
            "Reword it to keep what else it says."
            for words in (_NOTE_MARK.sub("", each) for each in pruned.dropped)
            if is_analysts or "{.value" in words
        ]
        return Piece(
            aligned(pruned.markdown or markdown),
            names,
            where,
            warnings=tuple(warnings),
            is_dropped=not pruned.markdown,
            sentences=self._sentences(markdown),
            notes=tuple(map(aligned, notes)),
        )

    def _sentences(self, markdown: str) -> tuple[str, ...]:
        """Return the sentences of a caveat, if the Markdown holds that alone."""
        match = _LONE_VALUE.fullmatch(markdown)
        value = self.values.get(match[1]) if match else None
        return _parts(value, self.lang) if value else ()


def flags(pair: Pair, lang: str) -> str:
    """Return the attributes by which documents/filters/drafts.lua knows unfinished words."""
    shown = pair.shown_in(lang)
    return f' lang="{shown}"' * (shown != lang) + f' draft="{pair.draft}"' * bool(pair.draft)


def _parts(caveat: Value, lang: str) -> tuple[str, ...]:
    return tuple(map(escape, caveat.sentences[lang])) if caveat.sentences else ()
