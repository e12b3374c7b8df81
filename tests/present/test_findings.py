"""What a reading picks out, and that each thing it says is true of its series."""

import re
from collections import Counter
from math import nan

import numpy as np
import pandas as pd
import pytest

from pandalus import Change, Evidence, Text, noun
from pandalus.methods.findings import are_in_contrast
from pandalus.present import findings
from pandalus.present.passages import read_text_file
from pandalus.present.templates import Filler
from pandalus.present.values import to_value
from support import ROOT

PASSAGES = read_text_file(ROOT / "documents/text/findings.md").passages
LABEL, TONNES = Text("Biomass", "Biomasse"), Text("t", "t")
MILLIONS, PER_CENT = Text("millions", "millions"), Text("%", "%")
ESS = pd.read_csv(ROOT / "data/ess/indicators.csv", index_col="year")


def said(fill, lang="en", passage="findings.reading"):
    values = {key: to_value(key, given) for key, given in fill.items()}
    filler = Filler(values, lang, "test", on_unknown_value=pytest.fail)
    pairs = PASSAGES[passage].items if filler.holds(PASSAGES[passage].condition) else []
    words = [filler.plain(p.text.get(lang))[2:] for p in pairs if filler.holds(p.condition)]
    return re.sub(r"\s", " ", " ".join(words))


def ending(*values):
    return Evidence.of(pd.Series(values, range(2021 - len(values), 2021), float))


def read(evidence, unit=TONNES, digits=0, year=2020, label=LABEL, **options):
    return findings.reading(evidence, findings.described(label, unit, digits), year, **options)


def test_a_long_decline_does_not_hide_its_last_year():
    """Hardie et al. 2018, Table 8: 793.14 in 2004, 626.68 in 2013 and 417.43 in 2014."""
    words = said(read(Evidence.of(ESS["gulf_cpue"]), year=2014))
    assert words == "Biomass fell by 33% in 2014, to 417 t, which is 47% below the 2004 peak."


def test_a_decline_to_the_second_lowest_names_the_lowest():
    series = ending(10, 50, 100, 200, 150, 100, 60, 40, 35)
    worded = findings.in_turn(dict.fromkeys("abcd", read(series)))
    assert said(worded["b"]).endswith("at 35 t; in 9 years, only 2012 was lower.")
    assert said(worded["d"]).endswith("and lower than in any year but 2012.")
    doubted = series.marked("qualified", {2012: Text("Few tows.", "Peu de traits.")})
    assert said({**read(doubted), "wording": "decline_2"}).endswith("second lowest of 9 years.")


def test_a_volatile_series_gets_its_rank():
    """Hardie et al. 2018 call the 2014 belly-bag index the second highest on record."""
    fill = read(Evidence.of(ESS["belly_bag"]), MILLIONS, year=2014)
    assert said(fill) == (
        "At 789 million in 2014, biomass was the second highest of 13 years, "
        "a year after the lowest."
    )
    assert "À 789 millions en 2014, la biomasse affichait" in said(fill, "fr")


@pytest.mark.parametrize(
    ("evidence", "expected"),
    [
        (ending(5), "Biomass stood at 5 t in 2020."),
        (ending(5, nan), "Biomass has no value for 2020."),
        (ending(1, 40), "Biomass stood at 40 t in 2020 (against 1 t in 2019)."),
        (ending(*[7] * 6), "changed little in 2020, and at 7 t was close to the 2015–2020 mean."),
        (ending(90, 100, 40, 42, 39, 41, 42), "has fallen by 58% from a peak in 2015"),
        (ending(4000, 2000, 900, 30, 1), "fell by 97% in 2020, to 1 t, which is 99.975% below"),
        (ending(10, 12, 15, 19, 24), "from a low of 10 t in 2016 to 24 t in 2020, the highest"),
        (ending(9, 12, 10, 11, 12), "tied for the highest of 5 years"),
        (ending(-9, 8, -4, 3, -2, 1), "up 3 t from 2019"),
    ],
)
def test_known_series(evidence, expected):
    assert expected in said(read(evidence))


@pytest.mark.parametrize(
    ("en", "fr", "opening"),
    [("Survey index", "Indice", "The survey index was"), ("Recruits", "Recrues", "Recruits were")],
)
def test_an_english_subject_has_its_article_and_number(en, fr, opening):
    assert said(read(ending(9, 12, 10, 11, 12), label=Text(en, fr))).startswith(opening)


def test_a_zero_that_was_not_measured_is_no_value():
    note = Text("Not measured.", "Non mesurée.")
    fill = read(ending(5, 6, 7, 8, 9, 0).marked("unresolved", {2020: note}))
    assert (said(fill), fill["kind"], fill["is_extreme"]) == ("Not measured.", "alone", False)


def test_part_of_a_year_is_compared_with_nothing():
    note = Text("Incomplete.", "Incomplète.")
    fill = read(ending(5, 6, 7, 8, 9, 1).marked("part_year", {2020: note}))
    assert said(fill) == "Biomass stands at 1 t for 2020 to date. Incomplete."


@pytest.mark.parametrize(
    ("unit", "values", "en", "fr"),
    [
        (MILLIONS, (1,), "1 million in", "1 million en"),
        (MILLIONS, (2,), "2 million in", "2 millions en"),
        (Text("1′ squares", "carrés de 1′"), (342,), "342 (1′ squares)", "342 (carrés de 1′)"),
        (PER_CENT, (10, 11), "up 1 percentage point from", "de 1 point de pourcentage"),
        (Text("°C", "°C"), (1, 4), "up 3 °C", "hausse de 3 °C"),
    ],
)
def test_units(unit, values, en, fr):
    fill = read(ending(*values), unit)
    assert en in said(fill)
    assert fr in said(fill, "fr")


def random_evidence(rng):
    count = rng.choice([1, 2, 4, 5, 8, 14, 25, 25, 30])
    walk = np.cumsum(rng.normal(rng.choice([-0.2, 0, 0, 0.2]), rng.choice([0.03, 0.2]), count))
    values = [
        100 * np.exp(walk),
        100 * np.exp(rng.normal(0, rng.choice([0.02, 0.15, 1.5]), count)),
        100 + 15 * np.sin(np.arange(count) / 2 + rng.uniform(0, 7)) + rng.normal(0, 3, count),
        rng.integers(0, 4, count),
        rng.normal(0, 20, count),
    ][rng.choice(5, p=[0.35, 0.3, 0.15, 0.1, 0.1])]
    series = pd.Series(np.round(values), range(2021 - count, 2021), float)
    series[:-1] = series[:-1].mask(rng.random(count - 1) < rng.choice([0, 0, 0.25]))
    first = 2021 - rng.integers(1, count + 1) if rng.random() < 0.2 else 0
    found = Evidence.of(series, breaks={first: LABEL} if first else {})
    return found, series.loc[first:].dropna()


ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"]


def place(word):
    word = (word or "first").strip()
    return ORDINALS.index(word) + 1 if word in ORDINALS else int(word[:-2])


def claims(words, known):
    """Yield each claim that the English makes, with whether the series bears it out."""
    now, before = known[2020], known.get(2019)
    words = re.sub(r"(?<=\d),(?=\d)", "", words).replace("−", "-")

    def is_gap(size, unit, other):
        true = 100 * abs(now / other - 1) if unit == "%" else abs(now - other)
        return abs(true - float(size)) <= 0.5001 and (unit != "%" or known.min() >= 0)

    def beyond(value, end):
        return (known > value).sum() if end == "highest" else (known < value).sum()

    yield "value", f" {now:.0f} t".replace("-0 ", "0 ") in words
    yield "no great rise", all(float(pct) <= 300 for pct in re.findall(r"([\d.]+)%", words))
    if m := re.search(r"(tied for )?the (\w+ )?(highest|lowest) of (\d+)", words):
        yield "rank", (place(m[2]), int(m[4])) == (beyond(now, m[3]) + 1, len(known))
        yield "tie", bool(m[1]) == ((known == now).sum() > 1)
    if m := re.search(r"a year after the (\w+ )?(highest|lowest)", words):
        yield "rank before", place(m[1]) == beyond(before, m[2]) + 1
    for pattern in (
        r"(?P<pct>[\d.]+)% (?:from a peak in|below the|since) (?P<year>\d{4})(?!–)",
        r"decline since (?P<year>\d{4}) to (?P<pct>[\d.]+)%",
    ):
        if m := re.search(pattern, words):
            peak = known[int(m["year"])]
            yield "decline", peak == known.max() and is_gap(m["pct"], "%", peak)
    if m := re.search(r"(?:low of|From) (\d+) t in (\d{4})", words):
        yield "rise", known[int(m[2])] == int(m[1]) == known.min() < now
    if m := re.search(
        r"\b(up|down|rose by|fell by|rise of|fall of|drop of) ([\d.]+) ?(%|t)", words
    ):
        yield "step", (m[1][:2] in "up ro ri") == (now > before) and is_gap(m[2], m[3], before)
    if m := re.search(r"against (-?\d+) t in 2019", words):
        yield "against", int(m[1]) == before
    if re.search("changed little|little changed|Much as", words):
        yield "steady", abs(now - before) <= 0.025 * abs(before)
    if m := re.search(r"nevertheless a (rise|fall)", words):
        yield "turn", now != before and (m[1] == "rise") == (now > before)
    if m := re.search(r"([\d.]+) ?(%|t) (above|below) the (\d{4})–2020 mean", words):
        is_side = (m[3] == "above") == (now > known.mean())
        yield "mean", is_side and is_gap(m[1], m[2], known.mean()) and int(m[4]) == known.index[0]
    if "close to the" in words:
        yield "near", abs(now - known.mean()) <= max(0.5, 0.025 * abs(known.mean()))
    if m := re.search(r"(\w+) (?:year running|(?:rise|fall) in a row)", words):
        way = 1 if re.search("rose|rise", words) else -1
        steps = way * known.reindex(range(2019 - place(m[1]), 2021)).diff().iloc[1:]
        yield "run", (steps.iloc[1:] > 0).all() and not steps.iloc[0] > 0
    if m := re.search(r"(?:est|Not) since (\d{4})", words):
        way = 1 if re.search("highest|as high", words) else -1
        gaps = way * (now - known.reindex(range(int(m[1]), 2020)))
        yield "since", gaps.iloc[0] <= 0 and (gaps.iloc[1:] > 0).all()


def test_every_sentence_is_true_of_its_series():
    rng = np.random.default_rng(15)
    cases = {str(n): random_evidence(rng) for n in range(350)}
    fills = findings.in_turn({n: read(found) for n, (found, _) in cases.items()})
    tried = Counter()
    for name, (_, known) in cases.items():
        words = said(fills[name])
        assert said(fills[name], "fr").endswith(".")
        for claim, is_true in claims(words, known):
            assert is_true, (claim, words, known.to_dict())
            tried[claim] += 1
    assert len(tried) == 15
    written = {
        w for p in PASSAGES["findings.reading"].items for w in re.findall(r"\w+_\d", p.condition)
    }
    assert written - {fill["wording"] for fill in fills.values()} == {"blank_1", "part_year_1"}


def test_no_wording_comes_five_times_among_the_scotian_shelfs_indicators():
    fills = {name: read(Evidence.of(ESS[name]), None, 2, 2014, headed=True) for name in ESS}
    assert max(Counter(f["wording"] for f in findings.in_turn(fills).values()).values()) < 5


def test_a_decline_is_told_once_if_most_series_share_it():
    falls = {str(end): read(ending(100, 80, 60, 50, end)) for end in (20, 25, 40)}
    falling, fill = findings.common_decline(falls | {"flat": read(ending(*[7] * 5))})
    assert falling == list(falls)
    assert (fill["typical"].en, fill["falls"].en, fill["among"]) == ("75%", "60% to 80%", 4)
    assert findings.common_decline({"20": falls["20"], "25": falls["25"]})[0] == []


def test_the_survey_and_the_fishery_disagreed_in_2014_and_not_in_2013():
    """Hardie et al. 2018 say that the three series were consistent in 2013."""
    survey, *fishery = (Evidence.of(ESS[f"{n}_cpue"]) for n in ("survey", "gulf", "standardised"))
    words = said(findings.contrast(survey, fishery, 2014), passage="findings.contrast")
    assert words.endswith("changed little, while the commercial catch rates fell by 29% to 33%.")
    assert not findings.contrast(survey, fishery, 2013)["in_contrast"]


@pytest.mark.parametrize(
    ("survey", "fishery"), [(-60, [-20]), (0, [-30, -5]), (0, [-30, 30]), (0, []), (nan, [-30])]
)
def test_what_is_no_disagreement(survey, fishery):
    assert not are_in_contrast(survey, fishery)


def test_a_leap_is_a_factor():
    change = to_value("change", Change(789.32, 24.92))
    assert (change.en, round(change.value)) == ("rose by a factor of 32", 3067)


@pytest.mark.parametrize(
    ("en", "fr", "the", "of", "plurals"),
    [
        ("Catch rate", "Taux de prise", "le taux de prise", "du taux de prise", ""),
        ("Spring recruits", "Recrues", "les recrues", "des recrues", "en fr"),
        ("Size of females", "Taille", "la taille", "de la taille", ""),
        ("Autumn age 2", "Âge 2", "l’âge 2", "de l’âge 2", ""),
        ("Biomass", "Dispersion", "la dispersion", "de la dispersion", ""),
        (
            "CPUE",
            "CPUE non canadiennes",
            "les CPUE non canadiennes",
            "des CPUE non canadiennes",
            "fr",
        ),
        ("CPUE", "CPUE des navires", "la CPUE des navires", "de la CPUE des navires", ""),
    ],
)
def test_a_label_takes_its_article_and_number(en, fr, the, of, plurals):
    found = noun(Text(en, fr))
    assert (found.the.fr, found.of.fr) == (the, of)
    assert (found.plural_en, found.plural_fr) == ("en" in plurals, "fr" in plurals)


def test_a_stock_may_give_the_gender_that_no_rule_shows():
    label = Text("Krill", "Krill")
    assert "« krill »" in noun(label).the.fr.replace("\u00a0", " ")
    assert noun(label, "masculine").of.fr == "du krill"


@pytest.mark.parametrize(
    ("en", "fr", "inside"),
    [
        ("Greenland halibut", "Flétan du Groenland", "Greenland halibut"),
        ("Faroese CPUE", "CPUE féroïennes", "Faroese CPUE"),
        ("Canso biomass", "Biomasse de Canso", "Canso biomass"),
        ("Standardised CPUE", "CPUE normalisées", "standardised CPUE"),
        ("Production", "Production", "production"),
    ],
)
def test_a_name_keeps_its_capital(en, fr, inside):
    assert Text(en, fr).lower().en == inside
