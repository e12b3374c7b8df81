"""Has the bundled Pandoc read the entries' LaTeX and names, and write them as CSL JSON."""

import json
import re
import subprocess
from collections.abc import Mapping, Sequence
from functools import lru_cache
from html import unescape
from typing import Any

from pandalus.build.pandoc import pandoc_program
from pandalus.build.sources.bibtex import Entry
from pandalus.build.sources.fields import for_pandoc
from pandalus.errors import BuildError

Item = dict[str, Any]
_SIGNS = {
    "textendash": "–",
    "textemdash": "—",
    "textperthousand": "‰",
    "textpm": "±",
    "texttimes": "×",
    "textminus": "−",
    "texttrademark": "™",
    "textunderscore": "_",
    "textellipsis": "…",
    "textperiodcentered": "·",
    "texteuro": "€",
    "textbar": "|",
    "textcelsius": "°C",
    "og": "«\u00a0",
    "fg": "\u00a0»",
}


def converted(entries: Sequence[Entry]) -> tuple[list[Item], list[list[str]]]:
    """Return each entry's item, without key, date and addresses, and its fields of faulty LaTeX.

    Pandoc would drop such a field in silence, so it is given as plain text.
    """
    fields = [for_pandoc(entry.fields) for entry in entries]
    faulty = _faulty(tuple(v for each in fields for v in each.values() if re.search(r"[\\$]", v)))
    written = (
        _written(entry.kind, {k: _plain(v) if v in faulty else v for k, v in each.items()})
        for entry, each in zip(entries, fields, strict=True)
    )
    items = json.loads(_items("\n".join(written)))
    return items, [[name for name, value in each.items() if value in faulty] for each in fields]


def _written(kind: str, fields: Mapping[str, str]) -> str:
    # Pandoc recases the title of any entry that may be in English.
    fields = {**fields, "langid": "french", "options": "useprefix"}
    if re.search(r"[\\{]", fields.get("type", "")):  # Pandoc reads no LaTeX in this field
        fields["origtitle"] = fields.pop("type")
    body = ", ".join(f"{name} = {{{value}}}" for name, value in fields.items())
    is_known = kind.isascii() and kind.isalpha() and kind not in ("xdata", "set")
    return f"@{kind if is_known else 'misc'}{{key, {body}}}"


@lru_cache(maxsize=8)
def _faulty(values: tuple[str, ...]) -> frozenset[str]:
    if not values:
        return frozenset()
    trials = "\n".join(_written("misc", {"title": f"a {value}"}) for value in values)
    read = json.loads(_pandoc("biblatex", "csljson", trials))
    return frozenset(v for v, item in zip(values, read, strict=True) if not item.get("title"))


def _plain(latex: str) -> str:
    return re.sub(r"([%#&_$])", r"\\\1", re.sub(r"[\\^]", "", _words(latex)))


@lru_cache(maxsize=8)
def _items(bibtex: str) -> str:
    if not bibtex:
        return "[]"
    maths: list[dict[str, Any]] = []

    def mend(node: dict[str, Any]) -> dict[str, Any]:
        if node.get("t") == "Math":
            maths.append(node)
        return {"t": "Str", "c": _words(node["c"][1])} if node.get("t") == "RawInline" else node

    document = json.loads(_pandoc("biblatex", "json", bibtex), object_hook=mend)
    for node, text in zip(maths, _typeset(document, maths), strict=True):
        node.update(t="Str", c=text)
    return _pandoc("json", "csljson", json.dumps(document))


def _words(latex: str) -> str:
    """Keep the words of a command that Pandoc does not know, and would drop."""
    latex = re.sub(r"\\(?:noop)?sort\w*\{.*?\}|\\(?:relax|protect)\b\s*", "", latex)
    latex = re.sub(r"\\([a-zA-Z]+)\s*", lambda found: _SIGNS.get(found[1], found[0]), latex)
    return re.sub(r"\\[a-zA-Z]+\s*(?=\{[^}])|[{}]", "", latex)


def _typeset(document: dict[str, Any], maths: list[dict[str, Any]]) -> list[str]:
    """Return each formula in the few HTML tags that CSL knows."""
    if not maths:
        return []
    page = document | {"meta": {}, "blocks": [{"t": "Para", "c": [node]} for node in maths]}
    paragraphs = re.findall(r"(?s)<p>(.*?)</p>", _pandoc("json", "html", json.dumps(page)))
    bare = (re.sub(r"<(?!/?(?:em|su[bp])>)[^>]*>", "", each) for each in paragraphs)
    return [unescape(each.replace("em>", "i>")) for each in bare]


def _pandoc(reader: str, writer: str, text: str) -> str:
    command = [pandoc_program(), "--sandbox", f"--from={reader}", f"--to={writer}"]
    done = subprocess.run(command, input=text.encode(), capture_output=True)
    if done.returncode:
        raise BuildError(f"Pandoc could not convert the references (status {done.returncode}).")
    return done.stdout.decode()
