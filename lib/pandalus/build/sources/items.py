"""Finishes a CSL item for the style: its date, its length, and the links that CSAS allows."""

import re
from collections.abc import Iterable, Iterator, Mapping
from urllib.parse import unquote

from pandalus.build.sources.bibtex import Entry
from pandalus.build.sources.conversion import Item
from pandalus.build.sources.fields import NAMES, is_run_together, names
from pandalus.glossary import term
from pandalus.stock.problems import quoted

_DOI = re.compile(r"(?i)(?:doi:?\s*|(?:https?://)?(?:dx\.|www\.)?doi\.org/)*(10\.\d+/\S+)")
_WEB = re.compile(r"(?i)(?:https?|ftp)://\S+")
_GOVERNMENT = re.compile(r"(?i)https?://(?:[\w-]+\.)*(?:gc|canada)\.ca(?:[/?#]|$)")
_STATES = {
    "in_press": r"in ?press|forthcoming|accepted|sous presse|à paraître",
    "submitted": r"submitted|in review|soumise?",
    "in_preparation": r"in ?prep(aration)?\.?|en préparation",
}
_THESES = {
    "PhD thesis": "source.phd",
    "Master’s thesis": "source.masters",
}
# Fields by which a reader can find a work without its address.
_PLACING = {"volume", "pages", "number", "publisher"}
_PARTS = ("article-journal", "article-magazine", "article-newspaper", "chapter", "paper-conference")


def finished(entry: Entry, item: Item, lang: str) -> Item:
    """Return the item as the style expects it."""
    item = {name: value for name, value in item.items() if name not in ("language", "title-short")}
    item["type"] = item.get("type") or ("chapter" if "booktitle" in entry.fields else "document")
    if "original-title" in item:  # the `type`, which came this way for its LaTeX to be read
        item["genre"] = item.pop("original-title")
    if item.get("genre") in _THESES:
        item["genre"] = term(_THESES[item["genre"]]).get(lang)
    if item["type"] == "article-journal" and "volume" not in item and "issue" in item:
        item["volume"] = item.pop("issue")
    item |= _dates(entry.fields, lang)
    note = item.pop("note", "")
    if state := _state(note):
        item["status"] = term(f"source.{state}").get(lang)
    elif note:  # in `note`, Pandoc would take "URL: ..." for that field
        item["annote"] = note
    return _with_length(item) | _addresses(entry)


def doubts(entry: Entry, faulty: Iterable[str]) -> Iterator[str]:
    """Yield a warning for whatever will not print as it was meant."""
    start = f"{entry.where}: In {quoted(entry.key)},"
    for name in faulty:
        yield f"{start} '{name}' has faulty LaTeX, so it prints as plain text. Correct it."
    for name in NAMES:
        if any(map(is_run_together, names(entry.fields.get(name, "")))):
            yield f"{start} '{name}' is read as one name. Put ' and ' between all the names."
    if "doi" in entry.fields and not doi(entry.fields):
        yield f"{start} 'doi' is no DOI, so it is left out. Write it as 10.1139/f97-001."
    if "url" in entry.fields and not (_url(entry.fields) or doi(entry.fields)):
        yield f"{start} 'url' is no web address, so it is left out. Start it with https://"
    is_placed = entry.kind == "book" or entry.fields.keys() & _PLACING
    if _url(entry.fields) and not (is_placed or _addresses(entry)):
        yield (
            f"{start} the address is left out, as CSAS links only to a DOI or a Government of "
            "Canada site. Give a 'doi', or say in 'publisher' where the work is found."
        )


def doi(fields: Mapping[str, str]) -> str:
    """Return the DOI, which may be given as an address."""
    given = (unquote(_bare(fields.get(name, ""))) for name in ("doi", "url"))
    return next((found[1] for each in given if (found := _DOI.fullmatch(each))), "")


def _bare(value: str) -> str:
    return re.sub(r"\\url|[\\{}]", "", value.replace(r"\textasciitilde", "~")).strip()


def _url(fields: Mapping[str, str]) -> str:
    """Return the first address, as EndNote may list several."""
    given = _bare(fields.get("url", ""))
    if not given and "arxiv" in fields.get("archiveprefix", fields.get("eprinttype", "")).lower():
        given = f"https://arxiv.org/abs/{_bare(fields.get('eprint', ''))}"
    found = _WEB.search(re.sub(r"^www\.", "https://www.", given))
    return found[0] if found else ""


def _addresses(entry: Entry) -> Item:
    """Link a DOI or a government site. CSAS links nothing else, and prints no address."""
    if found := doi(entry.fields):
        return {"DOI": found}
    return {"URL": url} if _GOVERNMENT.match(url := _url(entry.fields)) else {}


def _state(words: str) -> str | None:
    bare = _bare(words).strip("(). ")
    return next((s for s, said in _STATES.items() if re.fullmatch(said, bare, re.I)), None)


def _dates(fields: Mapping[str, str], lang: str) -> Item:
    found: Item = {}
    given = _bare(fields.get("date") or fields.get("year", ""))
    if state := _state(given) or _state(fields.get("pubstate", "")):
        found["status"] = term(f"source.{state}").get(lang)
    if years := re.findall(r"(?<!\d)\d{4}(?!\d)", given):
        found["issued"] = {"date-parts": [[int(year)] for year in dict.fromkeys(years[:2])]}
    elif given and not state and not re.fullmatch(r"(?i)[ns]\.? ?d\.?", given):
        found["status"] = given
    if seen := re.match(r"(\d{4})-(\d\d)-(\d\d)", accessed := _bare(fields.get("urldate", ""))):
        found["accessed"] = {"date-parts": [list(map(int, seen.groups()))]}
    elif accessed:
        found["accessed"] = {"literal": accessed}
    return found


def _with_length(item: Item) -> Item:
    """Tell "iv + 20 p.", the length of a report, from the pages on which an article stands."""
    unit = r"\s*(?:pp?|pages)\.?$"
    pages = item.get("page", "")
    is_whole = item["type"] not in _PARTS and pages.isdigit()
    if is_whole or "+" in pages or re.search(rf"^[^-–]*\d{unit}", pages):
        item = {"number-of-pages": pages} | {k: v for k, v in item.items() if k != "page"}
    elif pages:
        if re.fullmatch(r"\d{1,2},\d{3}\s*[-–]+\s*\d{1,2},\d{3}", pages):
            pages = pages.replace(",", "")  # or it would be read as three places
        item = item | {"page": re.sub(r"^pp?\.\s*", "", pages)}
    if "number-of-pages" in item:
        item = item | {"number-of-pages": re.sub(unit, "", item["number-of-pages"])}
    return item
