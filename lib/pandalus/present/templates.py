"""Fills placeholders such as {pa.ssb_t}. A placeholder is looked up, never evaluated."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from pandalus.errors import InputError, UnknownValueError, suggest
from pandalus.language import Text
from pandalus.present import conditions
from pandalus.present.markdown import attribute, escape, typography
from pandalus.present.values import Plain, Value, is_year

_VERBATIM = re.compile(
    r"(\$\$.+?\$\$|(?<![\\\w])\$(?=\S)[^$]+?(?<=\S)\$(?!\d)|`[^`]+`|<https?://[^\s<>]+>)", re.DOTALL
)
_PLACEHOLDER = re.compile(r"(?<!\\)\{([A-Za-z_][\w.+-]*)(?:\|([^{}|]*)\|([^{}|]*))?\}")
_REFERENCE = re.compile(r"(?<![\w\\])@([A-Za-z][\w-]*\w)")
_IN_LABEL = re.compile(r"([@#](?i:fig|tbl|eq|sec)-[\w-]*)\{([\w.]+)\}")
# HTML, shortcodes and raw blocks in prose would be code for one output or another.
_CODE = re.compile(r"(?<!\\)<(?=[A-Za-z/!?])|(?<=\{\{)<|(?<!\\)\{(?==)")


def _outside_verbatim(template: str, change: Callable[[str], str]) -> str:
    pieces = _VERBATIM.split(template)
    return "".join(piece if i % 2 else change(piece) for i, piece in enumerate(pieces))


def _prose(template: str) -> str:
    return " ".join(_VERBATIM.split(template)[::2])


def references(markdown: str) -> set[str]:
    """Return the cross-references and citations in some Markdown, without their @."""
    found = _REFERENCE.findall(_prose(markdown))
    return {name[0].lower() + name[1:] if name[3:4] == "-" else name for name in found}


def check_pair(text: Text, where: str) -> None:
    """Refuse English and French that do not name the same values, figures and sources."""
    en, fr = (
        {f"{{{m[1]}}}" for m in _PLACEHOLDER.finditer(_prose(words)) if m[2] is None}
        | {f"@{name}" for name in references(words)}
        for words in (text.en, text.fr)
    )
    if en != fr:
        sides = (("English", en - fr), ("French", fr - en))
        only = "; ".join(f"only the {name} has {', '.join(sorted(s))}" for name, s in sides if s)
        raise InputError(f"{where}: {only}. Name the same things in both languages.")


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

        def shown(key: str, value: Value) -> str:
            words = value.text.get(self.lang)
            words = words if value.markup else escape(words)
            if not traced:
                return words
            if self.block_key and "." not in key and type(value.value) in (int, float):
                key = key if is_year(key) else f"{self.block_key}:{key}"
            if "." not in key or key.startswith(("stock.", "has.", "document.")):
                return f"[{words}]{{.text}}"
            return f"[{words}]{{.value data-key={attribute(key)}}}"

        def fill(prose: str) -> str:
            return self._filled(_CODE.sub(lambda match: "\\" + match[0], prose), shown)

        return _outside_verbatim(template, fill).replace("{{<", "{\u2060{<")

    def plain(self, template: str) -> str:
        """Return plain text, as for alt text."""
        return self._filled(template, lambda key, value: value.text.get(self.lang))

    def _filled(self, template: str, shown: Callable[[str, Value], str]) -> str:
        def replace(match: re.Match[str]) -> str:
            key = self.key(match[1])
            value = self.values[key]
            if match[2] is not None:
                return match[2] if self._takes_first(value) else match[3]
            if value.value is None:
                self.on_unknown_value(key)
            return shown(key, value)

        return _PLACEHOLDER.sub(
            replace, typography(_IN_LABEL.sub(self._label, template), self.lang)
        )

    def _label(self, match: re.Match[str]) -> str:
        """Complete a label such as @tbl-group-{key}."""
        return match[1] + re.sub(r"[^A-Za-z0-9]", "-", str(self.values[self.key(match[2])].value))

    def _takes_first(self, value: Value) -> bool:
        """Choose in {key|first|second}: the first for a true flag or a singular count."""
        count = len(value.value) if isinstance(value.value, list) else value.value
        if isinstance(count, bool) or not isinstance(count, int | float):
            return bool(count)
        return abs(count) < 2 if self.lang == "fr" else count == 1
