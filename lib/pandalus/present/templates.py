"""Fills placeholders such as {pa.ssb_t}. A placeholder is looked up, never evaluated."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from pandalus.errors import InputError, UnknownValueError, suggest
from pandalus.language import LANGUAGES, Text
from pandalus.present import conditions
from pandalus.present.glossary import term
from pandalus.present.markdown import attribute, escape, typography
from pandalus.present.values import Plain, Value, is_year
from pandalus.present.writing import habits
from pandalus.present.writing.signs import with_signs_kept
from pandalus.present.writing.stretches import KEY, LABEL, masked, stretches
from pandalus.present.writing.tidying import without_page_breaks

PLACEHOLDER = re.compile(r"(?<!\\)\{([A-Za-z_][\w.+-]*)(?:\|([^{}|]*)\|([^{}|]*))?\}")
_IN_LABEL = re.compile(rf"([@#]{LABEL}[\w-]*)\{{([\w.]+)\}}")
# In prose these would open HTML, a shortcode, a raw block, maths or code.
_CODE = re.compile(r"(\\.)|<(?=[A-Za-z/!?])|(?<=\{\{)<|\{(?=\s*=)|[$`]")
# A span cannot stand in a superscript or subscript.
_SCRIPT = re.compile(r"(?<!\\)([\^~])(?!\[)[^\s^~{]*\{[\w.]+\}[^\s^~]*\1")
_RAW_FENCE = re.compile(r"\A([^\n{]*)\{\s*=.*")
_APART = re.compile("\ufdd0(en|fr)(\\d*)\ufdd1([^\ufdd2]*)\ufdd2")


def apart_in(words: str, lang: str, draft: int | None) -> str:
    """Return part of a caption that is filled in `lang`, and tagged as unfinished."""
    return f"\ufdd0{lang}{draft or ''}\ufdd1{words}\ufdd2"


def references(markdown: str) -> set[str]:
    """Return the cross-references and citations in some Markdown, without their @."""
    found = (key[1:].strip("{}") for key in re.findall(KEY, masked(markdown, "key")))
    return {name[0].lower() + name[1:] if re.match(LABEL, name) else name for name in found}


def named_in(words: str) -> set[str]:
    """Return the placeholders and references that a translation must name too."""
    found = PLACEHOLDER.finditer(masked(words, "quoted"))
    return {f"{{{m[1]}}}" for m in found if m[2] is None} | {f"@{n}" for n in references(words)}


def check_pair(text: Text, where: str, place: Callable[[str, int], str] | None = None) -> None:
    """Refuse English and French that do not name the same values, figures and sources.

    `place` finds the line of a pair that was typed in a file.
    """
    en, fr = named_in(text.en), named_in(text.fr)
    if en == fr:
        return
    for lang in LANGUAGES:  # \\emph{word} is no placeholder
        for at, fault in habits.faults(without_page_breaks(text.get(lang))):
            raise InputError(f"{place(lang, at) if place else where}: {fault}")
    sides = (("English", en - fr), ("French", fr - en))
    only = "; ".join(f"only the {name} has {', '.join(sorted(s))}" for name, s in sides if s)
    remedy = "Name the same things in both languages."
    if all(any(re.match(rf"@(?!{LABEL})", each) for each in s) for _, s in sides):
        remedy += " To cite a French edition, give it the English key in a file NAME.fr.bib."
    elif place:
        remedy += " If one has yet to be translated anew, put its old words inside <!-- and -->."
    raise InputError(f"{where}: {only}. {remedy}")


@dataclass(frozen=True)
class Filler:
    """Fills templates in one language. A key may leave out `scope`, or its section."""

    values: Mapping[str, Value]
    lang: str
    where: str
    scope: str = ""
    block_key: str = ""
    on_unknown_value: Callable[[str], None] = lambda key: None

    def key(self, name: str) -> str:
        section = self.scope.partition(".")[0]
        for key in (f"{self.scope}.{name}", name, f"{section}.{name}"):
            if key in self.values:
                return key
        scopes = (f"{self.scope}.", f"{section}.")
        known = {key.removeprefix(s) for key in self.values for s in scopes} | set(self.values)
        raise UnknownValueError(
            f"{self.where}: unknown placeholder {{{name}}}. {suggest(name, known)}"
        )

    def holds(self, condition: str) -> bool:
        return conditions.holds(condition, self._plain_value, self.where)

    def _plain_value(self, name: str) -> Plain:
        if name.startswith(("has.", "omitted.")) and name not in self.values:
            return False
        return self.values[self.key(name)].value

    def markdown(self, template: str, traced: bool = True) -> str:
        """Return Markdown. With `traced`, each value is a span that carries its key."""
        if part := _APART.search(template):
            words = replace(self, lang=part[1]).markdown(part[3], traced)
            before, after = template[: part.start()], template[part.end() :]
            tags = (f"[{escape(tag)}]{{.placeholder .nocase}} " for tag in self._tags(part))
            spoken = f'[{words}]{{.untranslated lang="{part[1]}-CA"}}'
            marked = "".join(tags) + (words if part[1] == self.lang else spoken)
            return self.markdown(before, traced) + marked + self.markdown(after, traced)

        def shown(key: str, value: Value) -> str:
            words = value.text.get(self.lang)
            words = words if value.markup else escape(words)
            if not traced:
                return words
            is_number = value.is_explained or type(value.value) in (int, float)
            if self.block_key and "." not in key and is_number:
                key = key if is_year(key) else f"{self.block_key}:{key}"
            if "." not in key or key.startswith(("stock.", "has.", "document.")):
                return f"[{words}]{{.text}}"
            return f"[{words}]{{.value data-key={attribute(key)}}}"

        def bare(_: str, value: Value) -> str:
            return escape(value.text.get(self.lang)).replace(" ", "\\ ")

        filled = ""
        for kind, text in stretches(with_signs_kept(template)):
            if kind == "prose":
                text = _CODE.sub(lambda sign: sign[1] or f"\\{sign[0]}", text)
                text = _SCRIPT.sub(lambda script: self._filled(script[0], bare), text)
                before = "\0" * bool(filled)  # so that a colon after a citation gets its space
                text = self._filled(before + text, shown).removeprefix(before)
                # Pandoc ends no maths before a digit.
                text = f"[]{{}}{text}" if filled.endswith("$") and text[:1].isdigit() else text
            elif kind == "quoted":
                said = self._filled(text[1:-1], lambda _, v: attribute(v.text.get(self.lang))[1:-1])
                text = text[0] + said + text[-1]
            elif kind == "fence":
                text = _RAW_FENCE.sub(r"\1", text)
            filled += text
        return filled.replace("{{<", "{\u2060{<")

    def plain(self, template: str) -> str:
        """Return plain text, as for alt text."""
        if part := _APART.search(template):
            words = " ".join([*self._tags(part), replace(self, lang=part[1]).plain(part[3])])
            return self.plain(template[: part.start()]) + words + self.plain(template[part.end() :])
        return self._filled(template, lambda key, value: value.text.get(self.lang))

    def _tags(self, part: re.Match[str]) -> list[str]:
        untranslated, draft = (term(name).get(self.lang) for name in ("untranslated", "draft_from"))
        return [f"[{untranslated}]"] * (part[1] != self.lang) + [f"[{draft} {part[2]}]"] * bool(
            part[2]
        )

    def _filled(self, template: str, shown: Callable[[str, Value], str]) -> str:
        def filled(match: re.Match[str]) -> str:
            key = self.key(match[1])
            value = self.values[key]
            if match[2] is not None:
                return match[2] if self._takes_first(value) else match[3]
            if value.value is None:
                self.on_unknown_value(key)
            return shown(key, value)

        return PLACEHOLDER.sub(filled, typography(_IN_LABEL.sub(self._label, template), self.lang))

    def _label(self, match: re.Match[str]) -> str:
        """Complete a label such as @tbl-group-{key}."""
        return match[1] + re.sub(r"[^A-Za-z0-9]", "-", str(self.values[self.key(match[2])].value))

    def _takes_first(self, value: Value) -> bool:
        """Choose in {key|first|second}: the first for a true flag or a singular count."""
        count = len(value.value) if isinstance(value.value, list) else value.value
        if isinstance(count, bool) or not isinstance(count, int | float):
            return bool(count)
        return abs(count) < 2 if self.lang == "fr" else count == 1
