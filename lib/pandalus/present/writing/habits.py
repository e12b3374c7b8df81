"""Habits from LaTeX, R Markdown, Quarto and HTML that would print as they stand."""

import re
from collections.abc import Iterator

from pandalus.present.writing.stretches import masked, stretches

_DIRECTIVES = "show|passage|commentary|sections|basis|aside|point|glance"
_SYMBOLS = (
    "alpha|beta|gamma|delta|epsilon|theta|lambda|mu|pi|rho|sigma|tau|phi|chi|omega|Delta|Sigma|"
    "times|pm|leq?|geq?|approx|sim|cdot|circ|infty|frac|sum|sqrt|hat|bar|mathrm"
)
_LAYOUT = "item|noindent|centering|hline|par|ldots|linebreak|newline|bigskip|small|large"
_FIGURE = '![Caption](map.png){#fig-name fig-alt="…"}'
_TABLE = "a pipe table, then ': Caption {#tbl-name}'"
# By the name of a command or an environment.
_LATEX = {
    "equation|align|aligned|eqnarray|gather|multline|displaymath": "$$ … $$ {#eq-name}",
    "figure|includegraphics": _FIGURE,
    "table|tabular|longtable": _TABLE,
    "itemize|enumerate|item": "each item on a line that starts with '- ' or '1. '",
    "textit|emph": "*words*",
    "textbf": "**words**",
    "textsubscript": "B~MSY~",
    "textsuperscript": "km^2^",
    "(?:sub)*section|paragraph": "a line such as '## Heading'",
    "cite[a-z]*|parencite|textcite": "@key, or [@key] for brackets",
    "[a-zC]*ref": "@fig-name, @tbl-name, @eq-name or @sec-name",
    "label": "{#fig-name}, {#tbl-name}, {#eq-name} or {#sec-name}",
    "footnote": "^[the note]",
    "url|href": "[words](https://…)",
    _SYMBOLS: "it between dollar signs, with no space just inside them, as $\\alpha$",
}
_COMMAND = re.compile(
    rf"\\begin\{{(\w+)\*?\}}|(?<!\\)\\(?!end\{{)([A-Za-z]+)\*?(?:\[[^\]\n]*\])?\{{(?!\w+\.|year)"
    rf"|(?<![A-Za-z:.\\])\\({_SYMBOLS}|{_LAYOUT})(?![A-Za-z\\])"
)
_VALUE = "Record the value in a notebook, and name it in braces, as {pa.ssb_t}."
_IN_PROSE = {
    r"\\?@ref\((?:fig|tab|eq):[^()]*\)|\\@ref\([^()]*\)": (
        "is bookdown's. Write @fig-name, @tbl-name, @eq-name or @sec-name, which bring their own "
        "word, such as “Figure”."
    ),
    r"\(ref:[\w-]+\)": "is bookdown's. Write the words themselves here.",
    r"(?<!\\)\\\((?=[^\n]*?(?:[_^=]|\\[a-z])[^\n]*?\\\))": "opens LaTeX's maths. Write $ … $.",
    r"(?m)^\\\[(?=\s*$|[^\n]*?(?:[_^=]|\\[a-z]))": "opens LaTeX's maths. Write $$ … $$.",
    rf"\{{\{{<\s*(?:{_DIRECTIVES})\b.*?>\}}\}}": (
        "belongs on a line of its own, outside the '::: en' and '::: fr' blocks."
    ),
    r"\{\{<\s*(?:include|pagebreak)\b.*?>\}\}": "belongs on a line of its own, in a text file.",
    rf"\{{\{{<\s*(?!\s|include|pagebreak|{_DIRECTIVES}).*?>\}}\}}": (
        "is a shortcode that only Quarto knows. Write the words, or name a value, as {year}."
    ),
    r"(?m)(?:\A|(?<=\n\n)|(?<=:\n))[^\s|][^\t\n|]+(?<![.)])\t.*(?=\n[^\s|].*\t(?![\s-]*$))": (
        "has tabs between its cells. Write a pipe table: | between cells, and |---|---| below this."
    ),
    r"(?m)^ *\$\$": "opens an equation that never ends. End it with $$, with no blank line in it.",
    r"(?m)^ *(?:```|~~~+[a-z{ ]).*": "opens code that never ends. End it with the same line.",
    r"(?m)(?:\A|(?<=\n\n))--- *(?=\n[\w-]+ *:(?:.*\n)+?(?:---|\.\.\.) *$)": (
        "opens a block of settings. Remove it: titles and authors go in stock.yml."
    ),
}
_IN_CODE = {
    r"(?<!`)`(?:r|\{r\}|\{python\}|\{ojs\}) [^`\n]+`": f"is never run. {_VALUE}",
    r"(?m)^[ \t>]*`{3,} *\{[A-Za-z]\w*(?:[ ,].*)?\}": (
        "opens code that is never run. Move it to a notebook or, to print it, remove the braces."
    ),
}
_IN_MATHS = {
    r"\(\\#eq:[\w-]+\)|\\(?:label|tag)\{[^{}]*\}": "numbers nothing. Write $$ … $$ {#eq-name}.",
    r"\\(?:re)?newcommand|\\def\b": "would change other equations. Write the symbols in full.",
}
_TAG = re.compile(
    r"(?i)(?<!\\)<(?:a|b|i|u|p|em|strong|span|div|font|center|img|table|[uo]l|h[1-6]|script)"
    r"(?: [^<>\n]*=[^<>\n]*)?>"
)


def faults(text: str) -> list[tuple[int, str]]:
    """Return the place of each habit that cannot be printed, with what to write instead."""
    found = list(_latex(masked(text)))
    for kinds, rules in (((), _IN_PROSE), (("code", "fence"), _IN_CODE), (("maths",), _IN_MATHS)):
        shown = masked(text, *kinds)
        found += [
            (match.start(), f"'{text[slice(*match.span())].strip()}' {remedy}")
            for pattern, remedy in rules.items()
            for match in re.finditer(pattern, shown)
        ]
    return sorted(found)


def _latex(prose: str) -> Iterator[tuple[int, str]]:
    """Name each command, but of an environment only its start."""
    end = 0
    for match in _COMMAND.finditer(prose):
        if match.start() >= end:
            name = match[match.lastindex or 0]
            end = prose.find(f"\\end{{{name}", match.start()) if match[1] else 0
            known = (words for names, words in _LATEX.items() if re.fullmatch(names, name))
            typed = match[0] if match[1] else f"\\{name}"
            yield match.start(), f"'{typed}' is LaTeX. Write {next(known, 'it in Markdown')}."


def remarks(text: str) -> list[tuple[int, str]]:
    """Return the place of what is printed as it stands, and may not be meant so."""
    found = [
        (tag.start(), f"'{tag[0]}' is printed as text. Write it in Markdown, or put \\ before it.")
        for tag in list(_TAG.finditer(masked(text)))[:1]
    ]
    place = 0
    for kind, each in stretches(text):
        if kind == "maths" and (name := re.search(r"(?<![\w^}])\{[a-z]\w+\.[a-z][\w.]+\}", each)):
            found.append((place, f"{name[0]} is not filled in within maths. Move it outside."))
        if kind == "fence" and re.match(r".*\{\s*=", each):
            found.append((place, "this block is printed as text, and is not run."))
        place += len(each)
    return found
