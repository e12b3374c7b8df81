characteristic: {en: characteristic, fr: caractéristique}
overall: {en: overall, fr: ensemble}

# Ways of scoring.
traffic_light.scored_by.rank: {en: mean rank, fr: rang moyen}
traffic_light.scored_by.score: {en: mean of colours, fr: moyenne des couleurs}
traffic_light.scored_by.minmax: {en: min–max mean, fr: moyenne min-max}

# Headings of columns.
traffic_light.name: characteristic
traffic_light.group: characteristic
traffic_light.title: indicator
traffic_light.colour: diff_light
traffic_light.polarity: {en: polarity, fr: polarité}
traffic_light.thresholds: diff_thresholds
traffic_light.rank_scale: {en: "rank, from 0 to 1", fr: "rang, de 0 à 1"}
traffic_light.in_year: {en: "{what}, {year}", fr: "{what}, {year}"}
traffic_light.share: {en: "{colour} (%)", fr: "{colour} (%)"}
traffic_light.summary.run: {en: years running, fr: années de suite}
traffic_light.relations.name: {en: driver → response, fr: facteur → réponse}
traffic_light.relations.lag: {en: lag, fr: déc.}
traffic_light.relations.n: {en: "*n*", fr: "*n*", markup: true}
traffic_light.relations.effective_n: {en: "*n*~e~", fr: "*n*~e~", markup: true}
traffic_light.relations.r: {en: "*r*", fr: "*r*", markup: true}
traffic_light.relations.p_value: {en: test, fr: test}
traffic_light.relations.r_without: {en: "*r*′", fr: "*r*′", markup: true}
traffic_light.weighting.omissions: {en: indicators left out, fr: indicateurs retirés}
traffic_light.weighting.changes: {en: changes of colour, fr: feux modifiés}
traffic_light.choices.years: {en: period, fr: période}
traffic_light.choices.method: {en: scoring, fr: cotation}
traffic_light.period.thresholds: {en: "thresholds, assessment", fr: "seuils, évaluation"}
traffic_light.period.fixed: {en: "thresholds, fixed period", fr: "seuils, période fixe"}
traffic_light.period.fixed_colour: diff_light

# Cells of tables, and items of lists.
traffic_light.light_for: {en: "{colour} for {name}", fr: "{name} ({colour})"}
traffic_light.optimum: {en: optimum, fr: optimum}
traffic_light.reversed: {en: "{sign} (reversed)", fr: "{sign} (inversée)"}
traffic_light.mean_catch_rate: {en: Mean catch-rate index, fr: Indice moyen des taux de prise}
traffic_light.relation: {en: "{y} on {x}, lag {lag}", fr: "{y} selon {x}, décalage de {lag}"}
traffic_light.panel: {en: "{panel}) {x} → {y}", fr: "{panel}) {x} → {y}"}

traffic_light.missing.analysis: {en: traffic light analysis, fr: analyse des feux de circulation}
traffic_light.missing.light:
  en: "light for {name} in {year}"
  fr: "feu de l’indicateur « {name} » en {year}"
traffic_light.missing.correlations:
  en: correlations between indicators
  fr: corrélations entre les indicateurs
traffic_light.missing.regression: {en: "regression of {name}", fr: "régression : {name}"}
traffic_light.missing.comparison:
  en: thresholds of the comparison period
  fr: seuils de la période de comparaison
