"""Writes a figure's grid of lights as a table whose cells can be opened."""

from html import escape
from itertools import groupby

from pandalus.present.glossary import term
from pandalus.present.results import Spot

SIGNS = {"red": "▼", "yellow": "●", "green": "▲"}


def explorer(label: str, spots: list[Spot], lang: str, shown: set[str]) -> str:
    """Return the HTML. A row links to its figure if that is among those `shown`."""
    columns = sorted({spot.column for spot in spots})
    header = "".join(f'<th scope="col"><span>{escape(column)}</span></th>' for column in columns)
    rows = []
    for _, row in groupby(spots, lambda spot: spot.row):
        cells = {spot.column: spot for spot in row}
        first = next(iter(cells.values()))
        name = escape(first.row.get(lang))
        if first.link in shown:
            name = f'<a href="#{first.link}">{name}</a>'
        kind = ' class="summary"' if first.is_summary else ""
        lights = "".join(_cell(cells.get(column), lang) for column in columns)
        rows.append(f'<tr{kind}><th scope="row">{name}</th>{lights}</tr>')
    return (
        f'<div class="explorer"><p id="hint-{label}">{term("page_explore").get(lang)}</p>'
        f'<div class="scroll" role="group" tabindex="0" aria-labelledby="hint-{label}"><table>'
        f"<thead><tr><td></td>{header}</tr></thead><tbody>{''.join(rows)}</tbody></table></div></div>"
    )


def _cell(spot: Spot | None, lang: str) -> str:
    if spot is None or spot.light not in SIGNS:
        return "<td></td>"
    colon = "\u00a0: " if lang == "fr" else ": "
    lines = [f"{spot.row.get(lang)}, {spot.column}{colon}{term(spot.light).get(lang)}"]
    lines += [f"{name.get(lang)}{colon}{words.get(lang)}" for name, words in spot.details]
    # The title serves where scripts are off; the script reads it for the panel.
    title = escape("\n".join(" ".join(line.split("\n")) for line in lines))
    key = f' data-light="{escape(spot.key)}"' if spot.key else ""
    return (
        f'<td class="{spot.light}"><button type="button" tabindex="-1"{key} title="{title}" '
        f'aria-label="{escape(lines[0])}">{SIGNS[spot.light]}</button></td>'
    )
