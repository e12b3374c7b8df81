"""Puts a document's outline, the sections' results and the analyst's commentary together."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from pathlib import Path

from pandalus.build import listings
from pandalus.build.basis import Basis, under_first_heading
from pandalus.build.book import Book
from pandalus.build.context import common_values
from pandalus.build.front_matter import FrontMatter, placeholder
from pandalus.build.omission import leave_out
from pandalus.build.parts import section_parts
from pandalus.build.pictures import with_gathered_pictures
from pandalus.build.points import point
from pandalus.build.provenance import Provenance
from pandalus.build.reminders import with_reminders
from pandalus.build.sharing import cited_elsewhere, shown_once
from pandalus.build.writer import Action, Writer
from pandalus.errors import InputError, suggest
from pandalus.language import Text
from pandalus.present.blocks import block_markdown
from pandalus.present.glossary import term
from pandalus.present.pieces import Piece, joined
from pandalus.present.prose import Directive, Pair
from pandalus.present.results import Block
from pandalus.present.templates import Filler
from pandalus.present.values import to_value

# Places that the filters act on.
_MARKERS = {"appendices": ".appendices", "contents": ".contents", "main": ".main-matter"}


@dataclass
class Assembly:
    """One document in one language, as Markdown.

    `fragments` are the files that it includes, `pictures` the files that its figures need, and
    `printed` its pieces.
    """

    provenance: Provenance
    book: Book
    doc: str
    lang: str
    reproduced: Sequence[Block] = ()
    fragments: dict[str, str] = field(default_factory=dict)
    pictures: dict[str, Path] = field(default_factory=dict)
    printed: list[Piece] = field(default_factory=list)

    def __post_init__(self) -> None:
        made = self.provenance
        self.stock, self.notebooks, self.results = made.stock, made.notebooks, made.results
        self.values = common_values(self.stock, self.results)
        self.values["has.warnings"] = to_value("", bool(self.stock._warnings))
        self.values["has.reproduced"] = to_value("", bool(self.reproduced))
        self.front = FrontMatter(self.stock, self.doc, self.values)
        self.basis = Basis.of(self.stock, self.notebooks)
        self.values |= self.front.values() | self.basis.values()
        self.values["document.has_aside"] = to_value("", self.doc == "resdoc")
        self._said: set[tuple[str, str]] = set()
        self.pictures |= self.front.pictures()
        self._parts = {
            name: section_parts(self.book, notebook, self.results[name])
            for name, notebook in self.notebooks.items()
        }
        self.blocks = {
            item.label: (self.results[name], item)
            for name, parts in self._parts.items()
            for items in parts.values()
            for item in items
            if isinstance(item, Block) and item.label
        }
        self.writer = Writer(
            self.book, self.values, self.lang, self._float, self._actions(), self._with_pictures
        )

    def document(self) -> str:
        """Return the body of the .qmd."""

        def write(gone: Collection[str]) -> list[Piece]:
            self.writer.gone, self.writer.typed = gone, list(self.front.typed[self.lang])
            self._said = set()
            return shown_once(self.writer.pieces(self.book.outline(f"documents/{self.doc}.qmd")))

        omit = self.stock._settings.document.omit
        self.printed = leave_out(write, omit)
        if elsewhere := cited_elsewhere(self.printed, self.book, self.blocks):
            self.printed = leave_out(write, [*omit, *elsewhere])
        shortened = with_reminders(self.printed, self.lang)
        return joined(self._with_includes(shortened), marked=True)

    @property
    def warnings(self) -> list[str]:
        return [warning for piece in self.printed for warning in piece.warnings]

    def _with_includes(self, pieces: Iterable[Piece]) -> Iterator[Piece]:
        for file, run in groupby(pieces, lambda piece: piece.file):
            if not file:
                yield from run
            elif markdown := joined(run, marked=True):
                self.fragments[file] = markdown + "\n"
                yield Piece(f"{{{{< include {file} >}}}}")

    def as_shown(self, block: Block) -> Block:
        """Say in every caption if the data are simulated, as a figure may travel alone."""
        if not self.stock._settings.document.simulated:
            return block
        caption = Text("{own} {mark}", "{own} {mark}")
        return replace(block, text=caption.format(own=block.text, mark=term("simulated_data")))

    def _float(self, block: Block, filler: Filler) -> str:
        if block.kind == "figure":
            picture = self.blocks[block.label][0].picture(block.label, self.lang)
            self.pictures[picture.name] = picture
        return block_markdown(self.as_shown(block), filler)

    def _with_pictures(self, text: str, pair: Pair) -> str:
        """Take the analyst's own pictures from the stock's folder."""
        return with_gathered_pictures(text, self.stock, pair, self.lang, self.pictures)

    def _actions(self) -> dict[str, Action]:
        stock, lang = self.stock, self.lang
        generated: dict[str, Callable[[str], str]] = {
            "missing": lambda _: listings.missing(self.results.values(), lang),
            "withheld": lambda _: listings.withheld(self.results.values(), lang),
            "sources": lambda _: listings.sources(stock, lang),
            "warnings": lambda _: listings.warnings(stock, lang),
            "participants": lambda _: self.front.participants(lang),
            "provenance": lambda name: self.provenance.table(name, lang),
            "references": lambda _: "::: {#refs}\n:::",
        }
        return {
            "sections": lambda directive: self._sections(directive, self._parts),
            "basis": lambda directive: self._sections(directive, self.basis.kept),
            "aside": self._aside,
            "point": self._point,
            "glance": self._glance,
            "commentary": self._commentary,
            "show": self._show,
            "frame": self._frame,
            "reproduced": lambda _: self.writer.pieces(self.reproduced),
            **dict.fromkeys(
                generated, lambda d: [self.writer.piece(generated[d.name](d.argument), d.where)]
            ),
            **dict.fromkeys(
                _MARKERS, lambda d: [Piece(f"::: {{{_MARKERS[d.name]}}}\n:::", is_structure=True)]
            ),
        }

    def _sections(self, directive: Directive, among: Collection[str]) -> Iterator[Piece]:
        """{{< sections PART [SECTION ...] >}}: that part of every section, or of those named.

        Three dots after the names stand for the sections that have not yet given that part.
        {{< basis ... >}} does the same among those that the advice rests on.
        """
        part, *only = directive.argument.split() or ["body"]
        names = only or list(among)
        if only[-1:] == ["..."]:
            others = (name for name in among if (name, part) not in self._said)
            names = list(dict.fromkeys([*only[:-1], *others]))
        for name in [name for name in names if name in among]:
            self._said.add((name, part))
            yield from self._in_file(self._part(name, part), name, part)

    def _part(self, section: str, part: str) -> list[Piece]:
        return self.writer.pieces(self._parts[section].get(part, []))

    def _in_file(self, pieces: list[Piece], section: str, part: str) -> list[Piece]:
        file = f"sections/_{section}-{part}-{self.lang}.md"
        return [replace(p, file=file) for p in pieces] if part in ("body", "appendix") else pieces

    def _passage(self, name: str, where: str) -> list[Piece]:
        return self.writer.pieces([Directive("passage", name, "", where)])

    def _aside(self, directive: Directive) -> Iterator[Piece]:
        """{{< aside PASSAGE >}}: all of each section that the advice does not rest on.

        The passage says so under the headings of its body and its appendix. Its conclusions
        follow the first.
        """
        for name in self.basis.aside:
            body, appendix = (self._part(name, part) for part in ("body", "appendix"))
            label = self._passage(directive.argument, directive.where)
            conclusions = self._part(name, "conclusions")
            if any(piece.markdown for piece in body):
                body, conclusions = under_first_heading(body, label + conclusions), []
            if any(piece.markdown for piece in appendix):
                appendix = under_first_heading(appendix, label + conclusions)
            yield from self._in_file(body, name, "body") + self._in_file(appendix, name, "appendix")

    def _point(self, directive: Directive) -> list[Piece]:
        """{{< point PASSAGE [bullet] [unlabelled] >}}: the passage, unless it is empty.

        It is run in after the passage PASSAGE.label, or stands under PASSAGE.heading.
        """
        name, _, form = directive.argument.partition(" ")
        titles = () if "unlabelled" in form else (f"{name}.label", f"{name}.heading")
        found = filter(self.book.find, titles)
        label = [piece for each in found for piece in self._passage(each, directive.where)]
        return point(label, self._passage(name, directive.where), "- " * ("bullet" in form))

    def _glance(self, directive: Directive) -> list[Piece]:
        """{{< glance LABEL ... >}}: where the HTML shows these figures and tables in brief."""
        made = (each for each in directive.argument.split() if each in self.blocks)
        kept = (each for each in made if self.blocks[each][0].section in self.basis.kept)
        shows = " ".join(each for each in kept if each not in self.writer.gone)
        return [Piece(f'::: {{.glance shows="{shows}"}}\n:::')] if shows else []

    def _commentary(self, directive: Directive) -> list[Piece]:
        """{{< commentary NAME [required] >}}: the analyst's standing text, then this year's."""
        name, _, need = directive.argument.partition(" ")
        if need.strip() == "required" and f"has.text.{name}" not in self.values:
            blank = placeholder("text", f"text/{name}.md").get(self.lang)
            return [Piece(blank, (f"commentary.{name}",), directive.where)]
        return self.writer.commentary(name, self.stock.year)

    def _frame(self, directive: Directive) -> list[Piece]:
        """{{< frame NAME >}}: the fixed page documents/frames/NAME.md."""
        name = directive.argument
        frames = {Path(file).stem: file for file in self.book.outlines if "/frames/" in file}
        if name not in frames:
            raise InputError(f"{directive.where}: no frame is '{name}'. {suggest(name, frames)}")
        return [
            Piece(f"::: {{.frame .{name.replace('_', '-')}}}", is_structure=True),
            *self.writer.pieces(self.book.outline(frames[name])),
            Piece(":::", is_structure=True),
        ]

    def _show(self, directive: Directive) -> list[Piece]:
        """{{< show LABEL >}}: a figure or table of any section."""
        if directive.argument in self.blocks:
            return self.writer.pieces([self.blocks[directive.argument][1]])
        if directive.argument in self.stock._settings.document.omit:
            return []
        raise InputError(
            f"{directive.where}: no section made '{directive.argument}'. "
            + suggest(directive.argument, self.blocks)
        )
