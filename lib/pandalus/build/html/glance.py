"""Opens a page on its summary, with the status figure and the year's lights beside the words."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from html import escape

from pandalus import digests
from pandalus.build.assembly import Assembly
from pandalus.build.bibliography import bibliography
from pandalus.build.html.embedding import picture_uri
from pandalus.build.html.explorer import SIGNS
from pandalus.build.renderers import bundled_pandoc
from pandalus.present.blocks import filler_for, unmarked
from pandalus.present.citing import without_references
from pandalus.present.derivation import Derivation
from pandalus.present.derivation_words import remarks
from pandalus.present.glossary import phrase, term
from pandalus.present.markdown import typography
from pandalus.present.results import Block
from pandalus.present.templates import references

_MARK = "<!--glance-->"
_ASKED = re.compile(r'\{\.glance shows="([^"]*)"\}')


@dataclass(frozen=True)
class _Light:
    """`heads` says that the lights after it, up to the next such, are its members."""

    name: str
    colour: str | None
    words: str
    key: str | None = None
    heads: bool = False


def ingredients(assembly: Assembly) -> list[object]:
    """Return what the summary shows that the document itself may not print."""
    figure, lit = _chosen(assembly)
    found: list[object] = [lit and lit.grid]
    if figure is not None:
        picture = assembly.blocks[figure.label][0].picture(figure.label, assembly.lang)
        found += [*_words_of(figure, assembly), digests.of_file(picture)]
    return found


def filled(html: str, assembly: Assembly, derivations: Mapping[str, Derivation]) -> str:
    """Put the figure and the lights in place of the filter's mark."""
    shown, (figure, lit) = set(re.findall(r'<figure [^>]*id="([^"]+)"', html)), _chosen(assembly)
    inner = _figure(figure, assembly, shown) if figure else ""
    inner += _lights(lit, assembly, derivations) if lit else ""
    title = term("page_glance").get(assembly.lang)
    section = f'<section class="glance" aria-label="{title}">{inner}</section><!--/glance-->'
    return html.replace(_MARK, section, 1) if inner else html


def brought_forward(html: str) -> str:
    """Set the glance beside the words before it, and move their section to the top of the page."""
    at, top = html.find('<section class="glance"'), html.find("<main>") + len("<main>")
    start = html.rfind("<h1", top, max(at, 0))
    if start < 0:
        return html
    end = html.index("<!--/glance-->", at)
    following = max(html.find("<h1", end), end)
    earlier, lead, rest = html[top:start], html[start:at], html[end:following]
    if any(each.count("<div") != each.count("</div>") for each in (earlier, lead, rest)):
        return html  # an outline of the workspace's own has put it within something else
    opening = f'<div class="lead">{lead}</div>{html[at:end]}<div class="lead">{rest}</div>'
    head = _first_in_contents(html[:top], lead.partition("</h1>")[0])
    return f'{head}<div class="opening">{opening}</div>{earlier}{html[following:]}'


def _first_in_contents(head: str, heading: str) -> str:
    target = re.search(r'\bid="([^"]+)"', heading)
    entry = target and re.search(
        rf'(?s)<li><a href="#{re.escape(target[1])}"(?:(?!</li>|<ul>).)*(?:<ul>.*?</ul>)?</li>',
        head,
    )
    if not entry or entry[0].count("<ul>") != entry[0].count("</ul>"):
        return head
    first = head.index("<li>", head.index('<nav class="contents"'))
    return head[:first] + entry[0] + head[first : entry.start()] + head[entry.end() :]


def _chosen(assembly: Assembly) -> tuple[Block | None, Block | None]:
    """Return the first picture that the outline asks for, and the first grid or table of lights."""
    asked = (found for piece in assembly.printed for found in _ASKED.findall(piece.markdown))
    labels = next(asked, "").split()
    blocks = [assembly.blocks[label][1] for label in labels if label in assembly.blocks]
    figure = next((each for each in blocks if each.kind == "figure" and not each.spots), None)
    return figure, next((each for each in blocks if each.spots or each.grid), None)


def _words_of(block: Block, assembly: Assembly) -> tuple[str, str]:
    """Return a figure's caption, as Markdown that cites no other figure, and its alt text."""
    writer, lang = replace(assembly.writer, typed=[]), assembly.lang
    block = assembly.as_shown(writer.captioned(block))
    filler = filler_for(block, writer.filler(block.where))
    caption = filler.markdown(re.sub(r"\^\[[^\[\]]*\]", "", block.text.get(lang)))
    labels = [name for name in references(caption) if re.match(r"(fig|tbl|eq|sec)-", name)]
    assert block.alt is not None
    return without_references(caption, labels).markdown, filler.plain(block.alt.get(lang))


def _figure(block: Block, assembly: Assembly, shown: Collection[str]) -> str:
    lang, (caption, alt) = assembly.lang, _words_of(block, assembly)
    caption = bundled_pandoc().fragment(caption, bibliography(assembly.stock, lang), lang).strip()
    caption = caption.removeprefix("<p>").removesuffix("</p>")
    if block.label in shown:
        caption += f' <a href="#{block.label}">{term("page_full_size").get(lang)}</a>'
    picture = picture_uri(assembly.blocks[block.label][0].picture(block.label, lang))
    name = escape(block.name or block.label)
    return (
        f'<img src="{picture}" alt="{escape(alt)}" data-passage="{name}.alt">'
        f'<p class="remark" data-passage="{name}">{caption}</p>'
    )


def _lights(block: Block, assembly: Assembly, derivations: Mapping[str, Derivation]) -> str:
    lang, year = assembly.lang, assembly.stock.year
    lights = _of_grid(block, str(year), lang) if block.spots else _of_table(block, lang)
    if not any(light.colour for light in lights):
        return ""
    rows: list[list[_Light]] = []
    for light in lights:
        if light.heads or not rows or not rows[-1][0].heads:
            rows.append([])
        rows[-1].append(light)
    said = _caveats(block, assembly, (derivations.get(row[0].key or "") for row in rows))
    title = phrase("page_lights", year=year).get(lang)
    items = "".join(_row(row, lang) for row in rows)
    key = ""
    if any(len(row) > 1 for row in rows):
        key = ", ".join(f"{sign}\u00a0{term(colour).get(lang)}" for colour, sign in SIGNS.items())
        key = phrase("page_lights_key", signs=key).get(lang)
    remark = " ".join(filter(None, [key, *said]))
    listed = f'<div class="heading">{title}</div><div class="lights" role="list">{items}</div>'
    return listed + (remark and f'<div class="remark">{escape(remark)}</div>')


def _caveats(block: Block, assembly: Assembly, shown: Iterable[Derivation | None]) -> list[str]:
    lang, section = assembly.lang, assembly.blocks[block.label][0].section
    said = []
    if (own := assembly.values.get(f"{section}.caveat")) and own.value:
        said += own.sentences[lang] if own.sentences else [own.text.get(lang)]
    said = [typography(each, lang) for each in said]
    said += [sentence for step in shown if step for sentence in remarks(step, lang)]
    if assembly.stock._settings.document.simulated:
        said.append(term("simulated_data").get(lang))
    return list(dict.fromkeys(said))


def _of_grid(block: Block, column: str, lang: str) -> list[_Light]:
    """Return the year's lights. Those that the grid adds after the summaries' own are left out."""
    spots = [spot for spot in block.spots or () if spot.column == column]
    if any(spot.link for spot in spots):
        spots = [spot for spot in spots if spot.link or spot.is_summary]
    return [
        _Light(
            spot.row.get(lang),
            spot.light,
            term(spot.light or "derivation.no_light").get(lang),
            spot.key,
            spot.is_summary,
        )
        for spot in spots
    ]


def _of_table(block: Block, lang: str) -> list[_Light]:
    """Return the rows that hold a light, named by their first cell."""
    assert block.grid is not None
    return [
        _Light(unmarked(row[0]), str(code), unmarked(cell))
        for raw, row in zip(block.grid.raw, block.grid.rows[lang], strict=True)
        for code, cell in zip(raw, row, strict=True)
        if isinstance(code, str) and code in SIGNS
    ]


def _row(row: list[_Light], lang: str) -> str:
    head, *members = row
    sign = f'<b aria-hidden="true">{SIGNS.get(head.colour or "", "–")}</b>'
    verdict = _traced(head, f"{sign}\u00a0{escape(head.words)}")
    cells = "".join(_member(light, lang) for light in members)
    return (
        f'<div role="listitem"><span class="name">{escape(head.name)}</span> '
        f'<span class="verdict {head.colour or "unlit"}">{verdict}</span> '
        f'<span class="members">{cells}</span></div>'
    )


def _member(light: _Light, lang: str) -> str:
    said = escape(phrase("labelled", label=light.name, words=light.words).get(lang))
    sign = f'<b role="img" aria-label="{said}">{SIGNS.get(light.colour or "", "–")}</b>'
    return f'<span class="{light.colour or "unlit"}" title="{said}">{_traced(light, sign)}</span>'


def _traced(light: _Light, html: str) -> str:
    if light.key is None or light.colour is None:
        return html
    return f'<span class="value" data-key="{escape(light.key)}">{html}</span>'
