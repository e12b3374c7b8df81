"""A derivation as a reader sees it, in one language: its equation, terms and sources."""

import ast
from collections.abc import Sequence
from html import escape

from pandalus.language import Text
from pandalus.present import formulas
from pandalus.present.advice_words import amount
from pandalus.present.derivation import Derivation, Rows, Source
from pandalus.present.glossary import phrase, term
from pandalus.present.markdown import typography
from pandalus.present.numbers import MINUS, number, telling_digits
from pandalus.present.values import unit_words

Token = str | tuple[str, Derivation]
"""Words or signs, or a number with the term that it stands for."""
_LONGEST_SUM = 8


def shown(step: Derivation, lang: str, digits: int | None = None) -> str:
    """Return a step's value with its unit."""
    if isinstance(step.value, Text):
        return step.value.get(lang)
    unit = unit_words(step.unit) if isinstance(step.unit, str) else step.unit
    unit = unit if unit and unit.en else None
    digits = step.digits if digits is None else digits
    return amount(step.value, unit, digits).get(lang)  # type: ignore[arg-type]


def source_words(source: Source | None, lang: str) -> str:
    """Return where a term was taken from."""
    if source is None:
        return ""
    if source.setting:
        return phrase("derivation.from_setting", setting=source.setting).get(lang)
    if source.section:
        return phrase("derivation.from_section", section=source.section).get(lang)
    place = {"file": source.file, "row": source.row, "column": source.column}
    return phrase("derivation.from_cell", **place).get(lang)


def table(rows: Rows, lang: str) -> list[list[str]]:
    """Return input rows under their headings."""
    fields = rows.fields.values()
    titles = [phrase("with_note", x=f.label, note=unit_words(f.unit)) for f in fields]
    titles = [rows.heading, *titles, phrase("derivation.row_of", file=rows.source.file)]
    cells = ([number(x, f.digits).get(lang) for x in f.values] for f in fields)
    body = zip(rows.names, *cells, map(str, rows.numbers), strict=True)
    return [[title.capital().get(lang) for title in titles], *map(list, body)]


def equation(step: Derivation, lang: str) -> list[Token]:
    """Return the value and, with its terms' numbers, the formula that gives it."""
    value = shown(step, lang)
    if not step.formula:
        return [value]
    right = _Writer(step, lang).tokens(formulas.parsed(step.formula))
    if formulas.is_test(step.formula):
        value = value[:1].upper() + value[1:]
        return _filled("derivation.because", lang, [value], right)
    return [f"{value} = ", *right]


def _filled(key: str, lang: str, *parts: list[Token]) -> list[Token]:
    """Fill a phrase's `{a}` and `{b}` with tokens."""
    marks = {name: f"\0{at}\0" for at, name in enumerate("ab"[: len(parts)])}
    pieces = phrase(key, **marks).get(lang).split("\0")
    return [t for at, p in enumerate(pieces) for t in (parts[int(p)] if at % 2 else [p]) if t]


class _Writer:
    def __init__(self, step: Derivation, lang: str) -> None:
        self._step, self._lang, self._digits = step, lang, None
        if formulas.is_test(step.formula):  # print the decimals that bear the verdict out
            names = {n.id for n in ast.walk(formulas.parsed(step.formula)) if hasattr(n, "id")}
            terms = [t for n, t in step.terms.items() if n in names and isinstance(t, Derivation)]
            values = [t.value for t in terms if isinstance(t.value, float)]
            least = max((t.digits or 0 for t in terms), default=0)
            self._digits = telling_digits(values, *values, digits=least)

    def tokens(self, node: ast.expr, binding: int = 0) -> list[Token]:
        """Write a part of the formula, in brackets if what surrounds it binds more tightly."""
        found, own = self._bare(node)
        return ["(", *found, ")"] if own < binding else found

    def _bare(self, node: ast.expr) -> tuple[list[Token], int]:
        match node:
            case ast.Name(name):
                return self._name(name)
            case ast.BinOp(left, op, right):
                sign, own, _ = formulas.OPERATORS[type(op)]
                before = self.tokens(left, own + isinstance(op, ast.Pow))
                return [*before, f" {sign} ", *self.tokens(right, own + 1)], own
            case ast.UnaryOp(_, operand):
                return [MINUS, *self.tokens(operand, 4)], 1
            case ast.Compare(left, ops, others):
                found = self.tokens(left)
                for test, other in zip(ops, others, strict=True):
                    found += [f" {formulas.COMPARISONS[type(test)][0]} ", *self.tokens(other)]
                return found, 0
            case ast.Call(ast.Name(name), arguments):
                return self._call(name, arguments)
        value = ast.literal_eval(node)
        return [
            number(value, len(f"{value:.10f}".rstrip("0").partition(".")[2])).get(self._lang)
        ], 4

    def _name(self, name: str) -> tuple[list[Token], int]:
        given = self._step.terms.get(name)
        if isinstance(given, Derivation):
            words = shown(given, self._lang, self._digits)
            return [(words, given)], 1 if words.startswith(MINUS) else 4
        if given is not None:
            key = "derivation.the_value" if len(given) == 1 else "derivation.the_values"
            return [phrase(key, n=len(given)).get(self._lang)], 4
        assert self._step.rows is not None
        return [self._step.rows.fields[name].label.get(self._lang)], 4

    def _call(self, name: str, arguments: Sequence[ast.expr]) -> tuple[list[Token], int]:
        listed = self._step.terms.get(getattr(arguments[0], "id", ""))
        if name == "sum" and isinstance(listed, list | tuple) and 0 < len(listed) <= _LONGEST_SUM:
            added = [t for each in listed for t in (" + ", (shown(each, self._lang), each))]
            return added[1:], 1 if len(listed) > 1 else 4
        if name in ("ln", "exp", "normal"):
            return [{"normal": "Φ"}.get(name, name), "(", *self.tokens(arguments[0]), ")"], 4
        parts = [self.tokens(each) for each in arguments]
        if name in ("max", "min") and len(parts) > 1:
            semicolon = "; " if self._lang == "fr" else ", "
            return [name, "(", *[t for part in parts for t in (semicolon, *part)][1:], ")"], 4
        if name in ("sum", "mean", "sd") and self._step.rows is not None and listed is None:
            return _filled(f"derivation.over_rows.{name}", self._lang, *parts), 4
        return _filled(f"derivation.of.{name}", self._lang, *parts), 0


def in_words(step: Derivation, lang: str) -> str:
    """Return the equation as plain text."""
    return "".join(t if isinstance(t, str) else t[0] for t in equation(step, lang))


def remarks(step: Derivation, lang: str) -> list[str]:
    """Return the caveats that a step carries."""
    return [typography(each.get(lang), lang) for each in step._caveats]


def folded(step: Derivation, lang: str, depth: int = 3) -> str:
    """Return HTML that a notebook can show without scripts: each term opens, `depth` deep."""
    line = phrase("labelled", label=step.label.capital(), words=in_words(step, lang)).get(lang)
    if not step.formula and (source := source_words(step.source, lang)):
        line += f" ({source})"
    said = [*([step.note.get(lang)] if step.note else []), *remarks(step, lang)]
    inner = [f"<div><em>{escape(words)}</em></div>" for words in said]
    if step.rows is not None:
        rows = ("".join(f"<td>{escape(c)}</td>" for c in row) for row in table(step.rows, lang))
        inner.append(f"<table><tr>{'</tr><tr>'.join(rows)}</tr></table>")
    inner += [folded(each, lang, depth - 1) for each in step.each_term()] if depth else []
    if not inner:
        return f"<div>{escape(line)}</div>"
    indented = f'<div style="margin-left:1.5em">{"".join(inner)}</div>'
    return f"<details><summary>{escape(line)}</summary>{indented}</details>"


def panel_words(lang: str) -> dict[str, str]:
    """Return the words of the HTML's panel that are the same for every derivation."""
    keys = "back term source caveat rounded derived no_light"
    words = {key: term(f"derivation.{key}").capital().get(lang) for key in keys.split()}
    return words | {"value": term("value").capital().get(lang)}
