"""Mends the fields that reference managers and people write, so that Pandoc loses nothing."""

import re
from collections.abc import Mapping

NAMES = ("author", "editor", "translator", "bookauthor")
_PRINTED = (
    "title subtitle titleaddon booktitle booksubtitle maintitle eventtitle journal journaltitle "
    "shortjournal series type volume number issue edition version chapter pages pagetotal "
    "howpublished note addendum"
)
# Pandoc would print "Chapman and Hall" as "Chapman; Hall".
_WHOLE = ("publisher", "institution", "organization", "school", "address", "location")
_ALIASES = {
    "university": "school",
    "numpages": "pagetotal",
    "eid": "pages",
    "article-number": "pages",
    "link": "url",
}
# EndNote gives every entry its kind as `type`.
_KINDS = re.compile(
    r"(?i)(journal |electronic )?article|(edited )?book( section)?|report|web page|generic"
    r"|conference (paper|proceedings)|government document"
)
# Zotero, EndNote and Scopus keep their own records in `note`.
_RECORD = re.compile(
    r"(?im)^\s*(?:(?:publisher|place|\\?_?eprint|number|issue|section|volume|(?:num )?pages|type"
    r"|is[bs]n|doi|pmc?id|oclc|arxiv|wos|[\w -]+[ -]id|accepted|last modified|library catalog"
    r"|citation key|tex\.\w+|(?:series|book|publication) title|conference name|version number"
    r"|journal abbreviation|export date)\s*:|cited by\b|(?:times cited|isi document)(?s:.*)).*"
)
_ADDRESS = re.compile(
    r"\\url\s*\{((?:[^{}\\]|\\[^{}])*)\}|((?:https?|ftp)://(?:[^\s{}\\]|\\[_%#&])+)"
)
_MATHS = r"\$(?=\S)(?:[^$\\]|\\.)*?(?<=\S)\$(?!\d)"
_SPECIAL = re.compile(rf"\\.|({_MATHS})|[%#&_$^]|(?<![^\s(])~(?=\d)")
_SPELLED = {"^": r"\textasciicircum{}", "~": r"\textasciitilde{}"}
# Pandoc would cut "Smith, SJ" to one initial, and take "SJ" for the surname in "Smith SJ".
_INITIALS_LAST = re.compile(r"([^,]*[a-z][^, ]*),? ((?:[A-Z]\.?){1,3})")
_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth")
_DEPARTMENT = re.compile(
    r"(?:Department of )?Fisheries and Oceans(?:,? Canada)?(?: \(DFO\))?"
    r"|Pêches et Océans Canada(?: \(MPO\))?"
)


def unaliased(fields: Mapping[str, str]) -> dict[str, str]:
    """Return the fields that hold something, under the names that Pandoc knows."""
    given = {name: value for name, value in fields.items() if value.strip("{} ")}
    found = {usual: given[name] for name, usual in _ALIASES.items() if name in given} | given
    if address := _ADDRESS.fullmatch(found.get("howpublished", "")):
        found.setdefault("url", address[1] or address[2])
        del found["howpublished"]
    if doi := re.search(r"(?im)^\s*DOI:\s*(\S+)", found.get("note", "")):
        found.setdefault("doi", doi[1])
    if "note" in found:
        found["note"] = _RECORD.sub("", found["note"]).strip()
    if "type" in found and (
        _KINDS.fullmatch(found["type"]) or found["type"] == found.get("series")
    ):
        del found["type"]
    if "edition" in found:
        found["edition"] = _edition(found["edition"])
    return found


def _edition(given: str) -> str:
    """Return the number of an edition, which the style words in each language."""
    word = re.sub(r"(?i)\.?\s*[eé]d(?:n|ition)?\.?$", "", given).lower()
    if word in _ORDINALS:
        return str(_ORDINALS.index(word) + 1)
    return found[1] if (found := re.fullmatch(r"(\d+)(?:st|nd|rd|th|e|ème)?\.?", word)) else given


def for_pandoc(fields: Mapping[str, str]) -> dict[str, str]:
    """Return the fields that are printed, as LaTeX."""
    printed = {name: fields[name] for name in _PRINTED.split() if fields.get(name)}
    printed |= {name: f"{{{fields[name]}}}" for name in _WHOLE if name in fields}
    printed |= {
        name: " and ".join(map(_name, names(fields[name]))) for name in NAMES if name in fields
    }
    return {name: _escaped(" ".join(value.split())) for name, value in printed.items()}


def names(value: str) -> list[str]:
    """Split a list of names at each `and` outside braces."""
    value = _DEPARTMENT.sub(r"{\g<0>}", " ".join(value.split()))
    found: list[str] = []
    for part in re.split(r"(?i) and ", value):
        if found and found[-1].count("{") > found[-1].count("}"):
            found[-1] += f" and {part}"
        else:
            found.append(part)
    return found


def is_run_together(name: str) -> bool:
    """Return whether this is several names, with commas or semicolons where BibTeX wants `and`."""
    while (bare := re.sub(r"\{[^{}]*\}", "", name)) != name:
        name = bare
    parts = [part.strip() for part in name.rstrip(", ").split(",")]
    has_suffix = len(parts) == 3 and any(re.fullmatch(r"[JS]r\.?|[IV]{2,}", p) for p in parts)
    return ";" in name or (len(parts) > 2 and not has_suffix)


def _name(name: str) -> str:
    """Keep whole what is no one person's name. EndNote ends that of a body with a comma."""
    is_body = name.endswith(",") and name.count(",") == 1
    if is_body or is_run_together(name):
        return f"{{{name.rstrip(',')}}}"
    if person := _INITIALS_LAST.fullmatch(name.rstrip(",")):
        return f"{person[1]}, {'. '.join(person[2].replace('.', ''))}."
    return name.rstrip(",")


def _escaped(value: str) -> str:
    """Escape what is meant as itself. A bare % would end the text, and a lone $ start maths."""

    def escape(found: re.Match[str]) -> str:
        return found[0] if len(found[0]) > 1 else _SPELLED.get(found[0], f"\\{found[0]}")

    def address(found: re.Match[str]) -> str:
        bare = (found[1] or found[2] or "").replace("\\", "")
        return bare.replace("--", "-{}-").replace("~", _SPELLED["~"])

    value = re.sub(r"\\\\|\\$", " ", value)
    value = re.sub(r"\\href\s*\{(?:[^{}\\]|\\[^{}])*\}", "", value)
    return _SPECIAL.sub(escape, _ADDRESS.sub(address, value))
