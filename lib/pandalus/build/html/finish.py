"""Adds to a rendered page what a reviewer needs, and embeds everything in it."""

import json
import re
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from html import escape, unescape
from pathlib import Path

from pandalus.build.assembly import Assembly
from pandalus.build.html import glance
from pandalus.build.html.embedding import data_uri, style_text, with_pictures
from pandalus.build.html.explorer import explorer
from pandalus.build.html.naming import with_passage_names
from pandalus.build.html.workings import Workings
from pandalus.present.derivation import Derivation
from pandalus.present.derivation_words import panel_words
from pandalus.present.glossary import term
from pandalus.present.results import Result
from pandalus.present.sheets import Sheet
from pandalus.present.tables import LIGHTS
from pandalus.present.values import Plain, Value, unit_words

_VALUE = re.compile(r'<span class="value" data-key="([^"]+)">(.*?)</span>')
_LIGHT = re.compile(r'<button [^<>]*? data-light="([^"]+)"')
_HEADING = re.compile(r'(<h([1-6])\b[^>]*\bid="([^"]+)"[^>]*>.*?)</h\2>')
_LANGUAGE = re.compile(r'(<!--language-->)(?:<a class="language" .*?</a>)?')
_PANEL_WORDS = "unrounded unit no_unit key section inputs notebook origin close row_figure names"


def finish(path: Path, assembly: Assembly, own: Mapping[str, Sheet], has_twin: bool) -> None:
    """Finish the page in place. `own` has the tables that were written in prose."""
    html, workings = path.read_text(encoding="utf-8"), Workings(assembly.results)
    html = finished(html, path.parent, assembly, workings, own, has_twin)
    path.write_text(html, encoding="utf-8", newline="\n")


def finished(
    html: str,
    folder: Path,
    assembly: Assembly,
    workings: Workings,
    own: Mapping[str, Sheet],
    has_twin: bool,
) -> str:
    """Return a rendered page, finished. Its pictures are in the project's `folder`."""
    lang, derivations = assembly.lang, workings.derivations
    shown = set(re.findall(r'<figure [^>]*id="([^"]+)"', html))
    html = _HEADING.sub(lambda h: f"{h[1]}{_anchor(h[3], lang)}</h{h[2]}>", html)
    html = re.sub(r"<!--tools:([\w-]+)-->", lambda m: _tools(m[1], assembly, workings, own), html)
    html = re.sub(r"<!--explorer:([\w-]+)-->", lambda m: _explorer(m[1], assembly, shown), html)
    html = glance.filled(with_passage_names(html), assembly, derivations)
    html, panels = _traced(html, assembly, derivations)
    html = glance.brought_forward(html)
    roots, steps = workings.steps([*panels, *map(unescape, _LIGHT.findall(html))], lang)
    words = {key: term(f"page_{key}").get(lang) for key in _PANEL_WORDS.split()}
    trace = {"words": words | panel_words(lang), "values": panels, "roots": roots}
    data = json.dumps(trace | {"steps": steps}, ensure_ascii=False, separators=(",", ":"))
    data = data.replace("<", r"\u003c")
    scripts = (
        f'<script type="application/json" id="trace">{data}</script>\n'
        f"<script>{style_text('page.js')}</script>"
    )
    style = f"<style>{style_text('page.css')}</style>"
    html = html.replace('<link rel="stylesheet" href="documents/styles/page.css">', style)
    html = with_language_link(html, assembly.doc, lang, has_twin)
    return with_pictures(html, folder).replace("<!--scripts-->", scripts)


def with_language_link(html: str, stem: str, lang: str, has_twin: bool) -> str:
    """Put in or take out the link. Its mark stays, as the twin may come or go later."""
    link = language_link(stem, lang) if has_twin else ""
    return _LANGUAGE.sub(lambda mark: mark[1] + link, html, count=1)


def language_link(stem: str, lang: str) -> str:
    other = "fr" if lang == "en" else "en"
    return (
        f'<a class="language" href="{stem}-{other}.html" lang="{other}-CA" hreflang="{other}-CA">'
        f"{term('page_other_language').get(lang)}</a>"
    )


def _anchor(target: str, lang: str) -> str:
    return f'<a class="anchor" href="#{target}" aria-label="{term("page_link").get(lang)}"></a>'


def _code_link(assembly: Assembly, section: str, step: int) -> str:
    steps = assembly.notebooks[section].steps
    return (
        f"notebooks/{section}-{assembly.lang}.html#cell-{steps[min(step, len(steps) - 1)].number}"
    )


def _tools(label: str, assembly: Assembly, workings: Workings, own: Mapping[str, Sheet]) -> str:
    """Return the links under a caption: to itself, to its data and to its code."""
    lang, code = assembly.lang, ""
    csv = own[label].csv(lang) if label in own else None
    if label in assembly.blocks:
        result, block = assembly.blocks[label]
        csv = workings.csv(result, label, lang)
        link = _code_link(assembly, result.section, block.cell)
        code = f'<a href="{link}">{term("page_code").get(lang)}</a>'
    data = ""
    if csv is not None:
        content, words = data_uri(csv, "text/csv;charset=utf-8"), term("page_download")
        data = f'<a download="{label}-{lang}.csv" href="{content}">{words.get(lang)}</a>'
    return f'<span class="tools">{_anchor(label, lang)} {data} {code}</span>'


def _explorer(label: str, assembly: Assembly, shown: set[str]) -> str:
    spots = assembly.blocks[label][1].spots if label in assembly.blocks else None
    return explorer(label, spots, assembly.lang, shown) if spots else ""


def _traced(
    html: str, assembly: Assembly, explained: Mapping[str, Derivation]
) -> tuple[str, dict[str, dict]]:
    """Make each computed value a link to its code, and describe it for the panel."""
    origins = {
        key: origin for r in assembly.results.values() for key, origin in _origins(r).items()
    }
    panels: dict[str, dict] = {}

    def linked(span: re.Match[str]) -> str:
        key = unescape(span[1])
        if key not in origins or not (key in explained or _is_computed(origins[key][0])):
            return span[0]
        value, section, step = origins[key]
        if value.is_explained and isinstance(exact := explained[key].value, float):
            unit = explained[key].unit or ""
            value = replace(value, value=exact, unit=unit if isinstance(unit, str) else unit.en)
        panels[key] = {
            "value": _unrounded(value.value, assembly.lang),
            "unit": _unit(value.unit, assembly.lang),
            "section": section,
            "inputs": [] if key in explained else assembly.provenance.files(section, step),
        }
        link = escape(_code_link(assembly, section, step))
        return f'<a class="value" data-key="{span[1]}" href="{link}">{span[2]}</a>'

    return _VALUE.sub(linked, html), panels


def _origins(result: Result) -> dict[str, tuple[Value, str, int]]:
    origins = {k: (v, result.section, result.recorded_in[k]) for k, v in result.values.items()}
    for block in result.blocks:
        origins |= {
            f"{block.key}:{n}": (v, result.section, block.cell) for n, v in block.fill.items()
        }
    return origins


def _is_computed(value: Value) -> bool:
    """Tell numbers and verdicts from names, which have nothing to trace."""
    if isinstance(value.value, list):
        return any(not isinstance(item, str) for item in value.value)
    return value.value != value.en or value.value in LIGHTS


def _unrounded(value: Plain, lang: str) -> str:
    if isinstance(value, list):
        return "; ".join(_unrounded(item, lang) for item in value)
    if isinstance(value, float):
        digits = f"{Decimal(repr(value)):f}" if abs(value) > 1e-9 else repr(value)
        return digits.replace(".", ",") if lang == "fr" else digits
    return "-" if value is None else str(value)


def _unit(unit: str, lang: str) -> str:
    return (unit_words(unit) if unit else term("page_no_unit")).get(lang)
