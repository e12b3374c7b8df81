"""The page that lists a batch of builds, in both languages at once."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path
from urllib.parse import quote

from pandalus.build.html.embedding import style_text
from pandalus.build.overviews import INDEX, index_basis
from pandalus.build.project import write
from pandalus.build.publish import publishing
from pandalus.console import show_outcome
from pandalus.present.glossary import term


@dataclass(frozen=True)
class Built:
    """One build. A failure has an exit `status` and a `message`, and no files."""

    stock: str
    year: int | None
    files: Sequence[Path]
    status: int = 0
    message: str = ""


def _both(key: str) -> str:
    words = term(key).capital()
    return (
        words.en if words.en == words.fr else f'{words.en} / <span lang="fr-CA">{words.fr}</span>'
    )


def _row(built: Built, out: Path) -> str:
    links = " · ".join(
        f'<a href="{quote(file.relative_to(out).as_posix())}">{escape(file.name)}</a>'
        for file in built.files
    )
    failure = f'<strong class="placeholder">{_both("index_failed")}</strong><br>'
    outcome = failure + escape(built.message).replace("\n", "<br>") if built.status else links
    return f"<tr><td>{escape(built.stock)}</td><td>{built.year or '-'}</td><td>{outcome}</td></tr>"


def write_index(out: Path, builds: Sequence[Built]) -> Path:
    title = term("index_title").capital()
    keys = ("index_stock", "year", "index_documents")
    header = "".join(f'<th scope="col" style="text-align: left">{_both(key)}</th>' for key in keys)
    lines = [
        '<!DOCTYPE html>\n<html lang="en-CA">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f'<title>{title.en} / {title.fr}</title>\n<link rel="icon" href="data:,">',
        f"<style>{style_text('page.css')}</style>\n</head>\n<body>\n<main>",
        f"<h1>{_both('index_title')}</h1>\n<table>\n<thead><tr>{header}</tr></thead>\n<tbody>",
        *(_row(built, out) for built in builds),
        "</tbody>\n</table>\n</main>\n</body>\n</html>\n",
    ]
    linked = [file for built in builds for file in built.files]
    failed = [f"{b.stock}/{b.year}" if b.year else Path(b.stock).name for b in builds if b.status]
    with publishing(out) as edition:
        write(edition.new / INDEX, "\n".join(lines))
        edition.bases[INDEX] = index_basis(out, linked, failed)
    show_outcome((), edition.warnings)
    return out / INDEX
