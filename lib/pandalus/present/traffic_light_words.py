"""The details of each light and what it rests on, as the text, tables and HTML grid give them."""

from collections.abc import Iterable, Mapping
from functools import reduce

import pandas as pd

from pandalus.language import Text
from pandalus.methods.traffic_light import Bands, Polarity, by_year
from pandalus.nouns import noun
from pandalus.present import numbers
from pandalus.present.glossary import phrase, term
from pandalus.present.values import Quantity

_SIGNS = {"positive": "+", "negative": "\N{MINUS SIGN}"}
_SCORE_DIGITS = 2
_COLOURS = ("green", "yellow", "red")


def polarity(usual: Polarity, is_reversed: bool) -> Text | str:
    """Return the sign of an indicator's polarity in one year, saying so if it is reversed."""
    if is_reversed:
        opposite = "negative" if usual == "positive" else "positive"
        return phrase("traffic_light.reversed", sign=_SIGNS[opposite])
    return _SIGNS.get(usual) or phrase("traffic_light.optimum")


def decimals(values: Iterable[float], limits: Iterable[float], digits: int) -> tuple[int, int]:
    """Return the decimals of values and of their thresholds at which the figures bear out a colour.

    These are `digits` and one more, unless a value is near enough a threshold to seem to cross it.
    """
    limits, reach = list(limits), 0.56 * 10.0**-digits
    near = [value for value in values if any(abs(value - limit) < reach for limit in limits)]
    if not near:
        return digits, digits + 1
    more = numbers.telling_digits(near, *limits, digits=digits + 1)
    is_round = all(abs(value - round(value, digits)) < 0.4 * 10.0**-more for value in near)
    return digits if is_round else more, more


def p_value(p: float, level: float) -> float | Text:
    """Return a P value for a table, with more decimals if it would read as the level itself."""
    digits = numbers.telling_digits(p, level, digits=3)
    return p if digits == 3 else phrase("traffic_light.p_value", p=numbers.number(p, digits))


def summary_name(group: str, label: Text) -> Text:
    """Return the words that open a sentence on a summary's light."""
    if group == "overall":
        return phrase("traffic_light.the_overall_light")
    return phrase("traffic_light.the_light_for", name=noun(label).of)


def summary_parts(grounds: pd.Series, minimum_years: int, minimum_pct: float) -> dict[str, object]:
    """Return the fields of the glossary's sentences on a row of `Analysis.grounds`."""
    return {
        **grounds[["scored", "expected", "years"]],
        **{end: term(grounds[end]) for end in ("worst", "best") if grounds[end]},
        "minimum_years": minimum_years,
        "minimum": numbers.percent(minimum_pct, len(f"{minimum_pct:g}".partition(".")[2])),
    }


def summary_caveat(grounds: pd.Series, **parts: object) -> Text | None:
    """Say why a summary has no light, or on how many indicators it rests if some are missing.

    `parts` are those of `summary_parts`, with the summary's name as `light`, and the `year`.
    """
    if grounds["fault"]:
        return phrase(f"traffic_light.withheld.summary.{grounds['fault']}", **parts)
    if grounds["scored"] == grounds["expected"]:
        return None
    is_settled = grounds["worst"] == grounds["best"]
    return phrase("traffic_light.partial" if is_settled else "traffic_light.unsettled", **parts)


def light_for(name: Text, colour: Text, grounds: pd.Series) -> Text:
    """Return a characteristic's light as an item of a list, with its coverage if that is short."""
    if grounds["scored"] == grounds["expected"]:
        return phrase("traffic_light.light_for", name=name, colour=colour)
    share = phrase("traffic_light.on_so_many", n=grounds["scored"], all=grounds["expected"])
    worst, best = term(grounds["worst"]), term(grounds["best"])
    key = "traffic_light.light_in_part" if worst == best else "traffic_light.light_in_doubt"
    return phrase(key, name=name, colour=colour, share=share, worst=worst, best=best)


def tally(lights: pd.Series) -> list[Text]:
    """Return how many of these lights are of each colour that occurs, as the items of a list."""
    counts = lights.value_counts()
    found = [colour for colour in _COLOURS if colour in counts]
    return [phrase("traffic_light.so_many_at", n=counts[c], colour=term(c)) for c in found]


def by_colour(lights: pd.Series, names: Mapping[str, Text]) -> Text | None:
    """Return the names under each colour, the worst first: "red for a and b, and green for c"."""
    said = [
        phrase(
            "traffic_light.light_for",
            colour=term(colour),
            name=numbers.listed(names[each] for each in lights.index[lights == colour]),
        )
        for colour in reversed(_COLOURS)
        if (lights == colour).any()
    ]
    return reduce(lambda x, y: phrase("traffic_light.then", x=x, y=y), said) if said else None


def explorer(
    cells: pd.DataFrame,
    labels: Mapping[str, Text],
    bands: Mapping[str, Bands] | pd.DataFrame,
    units: Mapping[str, Text | None],
    digits: Mapping[str, int],
) -> pd.DataFrame:
    """Return what a reader sees on opening each cell of the grid, for a figure's `explore`.

    `cells` is from `methods.traffic_light.cells`, with the columns `kind` and `figure` added, and
    optionally a summary's `scored` and `expected`. A row not in `digits` is a mean score.
    """
    yearly = by_year(bands, cells.pivot(index="year", columns="indicator", values="value"))
    values, thresholds = [], []
    for year, name, value in cells[["year", "indicator", "value"]].itertuples(index=False):
        limits = own.limits if (own := yearly.at[year, name]) else ()
        of_value, of_limits = decimals([value], limits, digits.get(name, _SCORE_DIGITS))
        values.append(Quantity(value, digits=of_value))
        thresholds.append([Quantity(limit, digits=of_limits) for limit in limits] or None)

    names = cells["indicator"]
    spots = cells.rename(columns={"year": "column", "colour": "light", "figure": "link"})
    spots["row"] = names.map(labels)
    spots["is_summary"] = cells["kind"] == "summary"
    spots[term("value")] = values
    spots[term("page_unit")] = [units.get(name) for name in names]
    spots[phrase("traffic_light.thresholds")] = thresholds
    spots[phrase("traffic_light.rank_scale")] = [
        Quantity(rank, digits=_SCORE_DIGITS) for rank in cells["rank"]
    ]
    if "scored" in cells:
        spots[phrase("traffic_light.coverage")] = [
            phrase("traffic_light.so_many_of", n=int(n), all=int(of)) if n < of else None
            for n, of in cells[["scored", "expected"]].itertuples(index=False)
        ]
    return spots
