"""How each protected token reads this year, for a translator who cannot see the document."""

import json
import re
import subprocess
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

import yaml

from pandalus import workspace
from pandalus.build.assembly import Assembly
from pandalus.build.bibliography import bibliography
from pandalus.build.pandoc import READER, pandoc_program
from pandalus.editing.tokens import Token
from pandalus.errors import BuildError, InputError
from pandalus.present.blocks import filler_for, unmarked
from pandalus.present.passages import AFTER, ALT
from pandalus.present.templates import Filler
from pandalus.present.values import Value

_INCLUDE = re.compile(r"(?m)^\{\{< include (\S+) >\}\}$")
_NUMBERED = re.compile(
    r"^::: \{\.(?P<appendices>appendices)\}|^(?P<closes>:::)$"
    r"|^(?P<level>#+) +(?P<title>.*?)(?: \{#(?P<sec>[\w-]+).*)?$"
    r"|^(?P<opens>:{3,} *)?.*?\{#(?P<label>(?P<kind>fig|tbl|eq)-[\w-]+)",
    re.MULTILINE,
)


class Readings:
    """Values are those of the year. Figures have their numbers in the research document."""

    def __init__(self, assembly: Assembly, tokens: Iterable[Token]) -> None:
        self._assembly, self.lang = assembly, assembly.lang
        self._hard = sorted({t.source for t in tokens if t.kind in ("citation", "maths")})

    def of(self, token: Token, name: str) -> str:
        """Return how a token of the passage `name` reads, or nothing if that is not known."""
        if token.kind == "value":
            value = self.value(token.key, name)
            text = value.text.get(self.lang) if value else ""
            return unmarked(text) if value and value.markup else text
        if token.kind == "reference":
            return self._reference(token.source, name)
        return self._by_pandoc.get(token.source, "")

    def value(self, key: str, name: str) -> Value | None:
        for filler in self._fillers(name):
            with suppress(InputError):
                return filler.values[filler.key(key)]
        return None

    def takes_first(self, key: str, name: str) -> bool | None:
        """Return whether a choice gives its first wording, if that is known."""
        filled = self._filled(f"{{{key}|1|2}}", name)
        return filled == "1" if filled else None

    def _filled(self, template: str, name: str) -> str:
        for filler in self._fillers(name):
            with suppress(InputError):
                return filler.plain(template)
        return ""

    def _fillers(self, name: str) -> Iterator[Filler]:
        """A passage may have values of its own, or those of the block that calls it."""
        passage, plain = self._assembly.book.find(name), self._assembly.writer.filler("")
        scope = passage.scope if passage else ""
        result = self._assembly.results.get(scope)
        blocks, own = result.blocks if result else [], name.removesuffix(AFTER).removesuffix(ALT)
        yield from (filler_for(block, plain) for block in blocks if block.name == own)
        yield replace(plain, scope=scope)
        yield from (
            filler_for(block, plain) for block in blocks if block.name in self._callers(own)
        )

    def _callers(self, name: str) -> set[str]:
        passages = self._assembly.book.standard.values()
        return {p.name for p in passages for i in p.items if getattr(i, "argument", "") == name}

    def _reference(self, source: str, name: str) -> str:
        label = self._filled(source, name)[1:] or source[1:]
        label = label[0].lower() + label[1:]
        kind, _, rest = label.partition("-")
        if label in self._numbers:
            return self._numbers[label]
        return f"{self._words[kind]} “{rest}”" if kind in self._words else f"“{rest}”"

    @cached_property
    def _words(self) -> dict[str, str]:
        settings = (workspace.BUNDLED / f"_quarto-{self.lang}.yml").read_text(encoding="utf-8")
        return yaml.safe_load(settings)["words"]

    @cached_property
    def _numbers(self) -> dict[str, str]:
        body = self._assembly.document()
        text = _INCLUDE.sub(lambda line: self._assembly.fragments[line[1]], body)
        return numbered(text, self._words)

    @cached_property
    def _by_pandoc(self) -> dict[str, str]:
        """Have Pandoc write out the citations and the maths. What it cannot is left out."""
        if not self._hard:
            return {}
        header = {
            "lang": f"{self.lang}-CA",
            "references": json.loads(bibliography(self._assembly.stock, self.lang).content),
            "suppress-bibliography": True,
        }
        lines = (
            " ".join(re.sub(r"\{#eq-.*", "", s).replace("$$", "$").split()) for s in self._hard
        )
        style = workspace.BUNDLED / "documents/styles/cjfas.csl"
        done = subprocess.run(
            [pandoc_program(), "-f", READER, "-t", "plain", "--wrap=none", "-C", f"--csl={style}"],
            input=f"---\n{json.dumps(header)}\n---\n\n" + "".join(f"§ {s}\n\n" for s in lines),
            capture_output=True,
            encoding="utf-8",
        )
        if done.returncode:
            raise BuildError(f"Pandoc could not read the citations: {done.stderr}")
        written = (each.strip() for each in done.stdout.split("§ ")[1:])
        return {s: words for s, words in zip(self._hard, written, strict=False) if "$" not in words}


def numbered(document: str, words: dict[str, str]) -> dict[str, str]:
    """Return what each label prints, counting as documents/filters/crossref.lua does."""
    found, counts = dict[str, str](), Counter[str]()
    appendix, in_appendices, figure = "", False, ""
    for match in _NUMBERED.finditer(document):
        if match["appendices"]:
            in_appendices = True
        elif match["level"] == "#" and in_appendices:
            appendix, counts = chr(ord(appendix or "@") + 1), Counter()
            found[match["sec"]] = f"{words['appendix']} {appendix}"
        elif match["level"]:
            found[match["sec"]] = f"“{unmarked(match['title'])}”"
        elif match["closes"]:
            figure = ""
        elif figure and match["kind"] == "fig":  # a panel
            found[match["label"]] = found[figure]
        else:
            counts[kind := match["kind"]] += 1
            found[match["label"]] = f"{words[kind]} {appendix and appendix + '.'}{counts[kind]}"
            figure = match["label"] if match["opens"] and kind == "fig" else ""
    return found
