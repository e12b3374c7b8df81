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
traffic_light.indicators.n_years: production.series.count
traffic_light.thresholds: diff_thresholds
traffic_light.rank_scale: {en: "rank, from 0 to 1", fr: "rang, de 0 à 1"}
traffic_light.coverage: {en: indicators scored, fr: indicateurs cotés}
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
traffic_light.relations.influential_year: year
traffic_light.weighting.omissions: {en: indicators left out, fr: indicateurs retirés}
traffic_light.weighting.changes: {en: changes of colour, fr: feux modifiés}
traffic_light.choices.years: {en: period, fr: période}
traffic_light.choices.method: {en: scoring, fr: cotation}
traffic_light.period.thresholds: {en: "thresholds, assessment", fr: "seuils, évaluation"}
traffic_light.period.fixed: {en: "thresholds, fixed period", fr: "seuils, période fixe"}
traffic_light.period.fixed_colour: diff_light

# Cells of tables, and items of lists.
traffic_light.light_for: {en: "{colour} for {name}", fr: "{colour} pour {name}"}
traffic_light.then: {en: "{x}, and {y}", fr: "{x}, et {y}"}
traffic_light.so_many_at: {en: "{n} {colour}", fr: "{n} au {colour}"}
traffic_light.so_many_of: {en: "{n} of {all}", fr: "{n} sur {all}"}
traffic_light.on_so_many: {en: "{n} of {all} indicators", fr: "{n} des {all} indicateurs"}
traffic_light.light_in_part:
  en: "{colour} for {name} ({share})"
  fr: "{colour} pour {name} ({share})"
traffic_light.light_in_doubt:
  en: "{colour} for {name} ({share}, so {worst} at worst and {best} at best)"
  fr: "{colour} pour {name} ({share}, donc {worst} au pire et {best} au mieux)"
traffic_light.p_value: {en: "P = {p}", fr: "P = {p}"}
traffic_light.partial_label: {en: Some indicators missing, fr: Indicateurs manquants}
traffic_light.optimum: {en: optimum, fr: optimum}
traffic_light.reversed: {en: "{sign} (reversed)", fr: "{sign} (inversée)"}
traffic_light.mean_catch_rate: {en: Mean catch-rate index, fr: Indice moyen des taux de prise}
traffic_light.relation: {en: "{y} on {x}, lag {lag}", fr: "{y} selon {x}, décalage de {lag}"}
traffic_light.panel: {en: "{panel}) {x} → {y}", fr: "{panel}) {x} → {y}"}

# Why a light changed between two builds.
cause_break: evidence.break_label
cause_unresolved: {en: value not measured, fr: valeur non mesurée}
cause_coverage: {en: indicators missing, fr: indicateurs manquants}

# Caveats. `light` is one of the first two entries.
traffic_light.the_overall_light: {en: The overall traffic light, fr: Le feu de circulation global}
traffic_light.the_light_for:
  en: "The light for {name}"
  fr: "Le feu {name}"
traffic_light.partial:
  en: "{light} rests on {scored} of {expected} indicators, with a middle score for the rest."
  fr: "{light} repose sur {scored} des {expected} indicateurs, le reste recevant une cote neutre."
traffic_light.unsettled:
  en: "{light} rests on {scored} of {expected} indicators, with a middle score for the rest; it could be {worst} at worst and {best} at best."
  fr: "{light} repose sur {scored} des {expected} indicateurs, le reste recevant une cote neutre; il pourrait être {worst} au pire et {best} au mieux."
traffic_light.never_measured:
  en: "No value exists up to {year}, and so none is counted, for {names}."
  fr: "Aucune valeur n’existe jusqu’en {year}, et aucune n’est donc comptée, pour {names}."
traffic_light.since_break:
  en: "Some indicators are rated only among the years since a break in their series ({years})."
  fr: "Certains indicateurs ne sont cotés que parmi les années suivant une rupture de leur série ({years})."

traffic_light.withheld.summary.coverage:
  en: "{light} is not given for {year}: it would rest on {scored} of {expected} indicators, below the minimum of {minimum}."
  fr: "{light} n’est pas établi pour {year} : il reposerait sur {scored} des {expected} indicateurs, soit moins que le minimum de {minimum}."
traffic_light.withheld.summary.unscored:
  en: "{light} is not given for {year}: none of its indicators has a score."
  fr: "{light} n’est pas établi pour {year} : aucun de ses indicateurs n’est coté."
traffic_light.withheld.summary.retired:
  en: "{light} is not given for {year}: all its indicators are retired."
  fr: "{light} n’est pas établi pour {year} : tous ses indicateurs ont été retirés."
traffic_light.withheld.summary.lone:
  en: "{light} is not given for {year}: too few of its indicators had begun."
  fr: "{light} n’est pas établi pour {year} : trop peu de ses séries avaient commencé."
traffic_light.withheld.summary.short:
  en: "{light} is not given for {year}: its thresholds need {minimum_years} reference years with enough indicators, and it has {years}."
  fr: "{light} n’est pas établi pour {year} : ses seuils exigent {minimum_years} années de référence comptant assez d’indicateurs, et il en a {years}."
traffic_light.withheld.summary.constant:
  en: "{light} is not given for {year}: the mean score is the same in every reference year."
  fr: "{light} n’est pas établi pour {year} : la cote moyenne est la même pour toutes les années de référence."
traffic_light.withheld.light.set_aside:
  en: "No light is given in {year} for {names}. {reason}"
  fr: "Aucun feu n’est attribué en {year} pour {names}. {reason}"
traffic_light.withheld.light.short:
  en: "No light is given in {year} for {names}, for lack of {minimum_years} reference years."
  fr: "Faute de {minimum_years} années de référence, aucun feu n’est attribué en {year} pour {names}."
traffic_light.withheld.light.after_break:
  en: "No light is given in {year} for {names}, for lack of {minimum_years} reference years since a break in the series."
  fr: "Faute de {minimum_years} années de référence depuis une rupture de série, aucun feu n’est attribué en {year} pour {names}."
traffic_light.withheld.light.constant:
  en: "No light is given in {year} for {names}, whose value is the same in every reference year."
  fr: "La valeur étant la même pour toutes les années de référence, aucun feu n’est attribué en {year} pour {names}."
traffic_light.withheld.correlations:
  en: "No correlation between indicators is given: no pair varies over {minimum_years} of the years that can be used."
  fr: "Aucune corrélation entre indicateurs n’est présentée : aucune paire ne varie sur {minimum_years} des années utilisables."
traffic_light.withheld.regression:
  en: "The regression of {name}, is not fitted: the two do not both vary over {minimum_years} comparable years."
  fr: "Une régression ({name}) n’est pas ajustée : les deux séries ne varient pas sur {minimum_years} années comparables."
traffic_light.withheld.comparison:
  en: "The lights are not compared with those from {years}: no indicator varies over {minimum_years} comparable years of that period."
  fr: "Les feux ne sont pas comparés à ceux tirés de {years} : aucun indicateur ne varie sur {minimum_years} années comparables de cette période."

traffic_light.remedy.summary.coverage:
  en: "Supply the missing values, mark as retired an indicator that is no longer measured, or lower traffic_light.minimum_coverage_pct."
  fr: "Fournissez les valeurs manquantes, déclarez retiré (retired) un indicateur qui n’est plus mesuré ou abaissez traffic_light.minimum_coverage_pct."
traffic_light.remedy.summary.unscored:
  en: "See why each of its indicators has no light, and supply what it lacks."
  fr: "Voyez pourquoi chacun de ses indicateurs est sans feu, et fournissez ce qui lui manque."
traffic_light.remedy.summary.retired:
  en: "Give that characteristic to an indicator in use, in stock.yml."
  fr: "Attribuez cette caractéristique à un indicateur en usage, dans stock.yml."
traffic_light.remedy.summary.lone: traffic_light.remedy.summary.short
traffic_light.remedy.summary.short:
  en: "Add earlier years to indicators.csv, widen traffic_light.period, or lower traffic_light.minimum_years."
  fr: "Ajoutez des années antérieures à indicators.csv, élargissez traffic_light.period ou abaissez traffic_light.minimum_years."
traffic_light.remedy.summary.constant:
  en: "Check the polarity of its indicators, which cancel one another, or choose another traffic_light.summary."
  fr: "Vérifiez la polarité de ses indicateurs, qui s’annulent, ou choisissez un autre traffic_light.summary."
traffic_light.remedy.light.set_aside:
  en: "Build again once the survey or the year’s catch is complete, or review leave_out in stock.yml."
  fr: "Relancez l’analyse une fois le relevé ou les prises de l’année complets, ou revoyez leave_out dans stock.yml."
traffic_light.remedy.light.short:
  en: "Add earlier years, set thresholds under traffic_light.fixed, or review traffic_light.period and traffic_light.minimum_years."
  fr: "Ajoutez des années antérieures, fixez des seuils sous traffic_light.fixed ou revoyez traffic_light.period et traffic_light.minimum_years."
traffic_light.remedy.light.after_break:
  en: "Calibrate the series and remove the break, set thresholds under traffic_light.fixed, or pool the years with traffic_light.across_breaks."
  fr: "Étalonnez la série et supprimez la rupture, fixez des seuils sous traffic_light.fixed ou regroupez les années avec traffic_light.across_breaks."
traffic_light.remedy.light.constant:
  en: "Set thresholds under traffic_light.fixed, or remove the indicator’s characteristic."
  fr: "Fixez des seuils sous traffic_light.fixed ou supprimez la caractéristique de l’indicateur."
traffic_light.remedy.correlations:
  en: "Add years to indicators.csv, or set traffic_light.correlation_years to pairwise."
  fr: "Ajoutez des années à indicators.csv ou réglez traffic_light.correlation_years à pairwise."
traffic_light.remedy.regression:
  en: "Add years to indicators.csv, or remove it from traffic_light.relations."
  fr: "Ajoutez des années à indicators.csv ou retirez-la de traffic_light.relations."
traffic_light.remedy.comparison:
  en: "Choose other years for traffic_light.compare_period."
  fr: "Choisissez d’autres années pour traffic_light.compare_period."
traffic_light.remedy.stop.no_lights:
  en: "Give an indicator a characteristic in stock.yml, and either traffic_light.minimum_years years of values or thresholds under traffic_light.fixed."
  fr: "Donnez à un indicateur une caractéristique dans stock.yml, et soit traffic_light.minimum_years années de valeurs, soit des seuils sous traffic_light.fixed."
traffic_light.remedy.missing.analysis: traffic_light.remedy.stop.no_lights
traffic_light.remedy.missing.light:
  en: "Add the value to indicators.csv, or mark the indicator as retired in stock.yml."
  fr: "Ajoutez la valeur à indicators.csv ou déclarez l’indicateur retiré (retired) dans stock.yml."
traffic_light.remedy.missing.correlations:
  en: "Give a second indicator a characteristic in stock.yml."
  fr: "Donnez une caractéristique à un deuxième indicateur dans stock.yml."
traffic_light.remedy.missing.regression: traffic_light.remedy.regression
traffic_light.remedy.missing.comparison: traffic_light.remedy.comparison

traffic_light.missing.analysis: {en: traffic light analysis, fr: analyse des feux de circulation}
traffic_light.missing.light:
  en: "light for {name} in {year}"
  fr: "feu pour {name} en {year}"
traffic_light.missing.correlations:
  en: correlations between indicators
  fr: corrélations entre les indicateurs
traffic_light.missing.regression: {en: "regression of {name}", fr: "régression : {name}"}
traffic_light.missing.comparison:
  en: thresholds of the comparison period
  fr: seuils de la période de comparaison
