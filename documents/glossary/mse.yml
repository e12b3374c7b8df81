# Closed-loop simulation. The French is model-written and needs a translator's review.
mse_age_structured: {en: six-age model, fr: modèle à six âges}
mse_production: {en: production model, fr: modèle de production}
mse_length_stage: {en: length and stage model, fr: modèle par longueur et par stade}
mse_base: {en: base case, fr: cas de base}
mse_scenario: {en: scenario, fr: scénario}
mse_procedure: {en: procedure, fr: procédure}

mse_no_fishing: {en: no fishing, fr: aucune pêche}
mse_constant_catch: {en: constant catch, fr: prises constantes}
mse_constant_rate: {en: constant rate, fr: taux constant}
mse_matched_rate: {en: matched rate, fr: taux équivalent}
mse_traffic_light: {en: stock’s rule, fr: règle du stock}
mse_ramp: {en: ramp, fr: rampe}
mse_index_slope: {en: index slope, fr: pente des indices}
mse_score_1: {en: score rule 1, fr: règle à cotes 1}
mse_score_2: {en: score rule 2, fr: règle à cotes 2}
mse_score_3: {en: score rule 3, fr: règle à cotes 3}
mse_score_4: {en: score rule 4, fr: règle à cotes 4}
mse_score_5: {en: score rule 5, fr: règle à cotes 5}

mse_catch_t: {en: mean catch (t), fr: prises moyennes (t)}
mse_variation_pct: {en: catch variation (%), fr: variation des prises (%)}
mse_closed_pct: {en: years closed (%), fr: années de fermeture (%)}
mse_below_lrp_pct: {en: years below LRP (%), fr: années sous le PRL (%)}
mse_below_usr_pct: {en: years below USR (%), fr: années sous le PRS (%)}
mse_yield_per_risk_t: {en: yield per risk (t), fr: rendement par risque (t)}

# A tolerance, and its name where it is exceeded.
mse_limit_below_lrp_pct: {en: "{x} of years below the LRP", fr: "{x} des années sous le PRL"}
mse_limit_below_usr_pct: {en: "{x} of years below the USR", fr: "{x} des années sous le PRS"}
mse_limit_closed_pct: {en: "{x} of years closed", fr: "{x} d’années de fermeture"}
mse_limit_variation_pct: {en: "a catch variation of {x}", fr: "{x} de variation des prises"}
mse_over_below_lrp_pct: lrp
mse_over_below_usr_pct: usr
mse_over_closed_pct: {en: closures, fr: fermetures}
mse_over_variation_pct: {en: variation, fr: variation}
mse_meets: value.yes
mse_borderline: {en: borderline, fr: à la limite}
mse_fails: value.no

# What a simulated indicator follows.
mse_from_biomass: bdm.subject.survey
mse_from_ssb: {en: the survey SSB, fr: la BSR du relevé}
mse_from_catch_rate: {en: the commercial catch rate, fr: le taux de prise commercial}
mse_from_recruits: {en: the recruits, fr: les recrues}
mse_from_natural_mortality: {en: natural mortality, fr: la mortalité naturelle}
mse_from_exploitation: {en: catch over survey biomass, fr: le rapport des prises à la biomasse du relevé}
mse_from_female_exploitation: {en: catch over survey SSB, fr: le rapport des prises à la BSR du relevé}

# The conclusions of Koeller et al. (2000), reworded.
mse_holds: {en: holds, fr: confirmée}
mse_unclear: {en: unclear, fr: indécise}
mse_contradicted: {en: contradicted, fr: contredite}
mse_yield_levels_off:
  en: At constant rates, yield rises by less and less, and is greatest at high rates
  fr: À taux constant, le rendement croît de moins en moins et culmine aux taux élevés
mse_risk_rises:
  en: At constant rates, risk rises with the rate
  fr: À taux constant, le risque croît avec le taux
mse_rules_flatten_risk:
  en: Under every rule, risk rises less with the initial rate
  fr: Pour chaque règle, le risque croît moins avec le taux initial
mse_rules_are_safer:
  en: Every rule is less risky than constant rates
  fr: Chaque règle est moins risquée que les taux constants
mse_rule_1_yields_more:
  en: Three indicators (rule 1) yield more than six (rule 2)
  fr: Trois indicateurs (règle 1) rapportent plus que six (règle 2)
mse_rule_2_is_safer:
  en: Six indicators (rule 2) are less risky than three (rule 1)
  fr: Six indicateurs (règle 2) sont moins risqués que trois (règle 1)
mse_rule_3_is_like_2:
  en: Rule 3 differs little from rule 2 (within 10% in yield and 1 point in risk)
  fr: La règle 3 diffère peu de la règle 2 (moins de 10 % en rendement et de 1 point en risque)
mse_rule_4_is_riskier:
  en: The more aggressive rule 4 is riskier than rule 3
  fr: La règle 4, plus audacieuse, est plus risquée que la règle 3
mse_rule_4_yields_less:
  en: Rule 4 yields less than rule 3
  fr: La règle 4 rapporte moins que la règle 3
mse_rule_5_is_safer:
  en: Weighting the surveys (rule 5) is less risky than rule 3
  fr: Pondérer les relevés (règle 5) est moins risqué que la règle 3
mse_rule_5_yields_less:
  en: Rule 5 yields less than rule 3
  fr: La règle 5 rapporte moins que la règle 3

# What is not simulated, and what the analyst can do.
mse.withheld.age_structured:
  en: The six-age model is not simulated, as it cannot sustain the stock’s mean catch at its mean SSB.
  fr: Le modèle à six âges n’est pas simulé, car il ne peut soutenir les prises moyennes du stock à sa BSR moyenne.
mse.withheld.production:
  en: The production model is not simulated, as no accepted fit shares a year with the usable surveys.
  fr: Le modèle de production n’est pas simulé, car aucun ajustement accepté n’a d’année en commun avec les relevés utilisables.
mse.withheld.length_stage:
  en: The length and stage model is not simulated, as it has no accepted fit.
  fr: Le modèle par longueur et par stade n’est pas simulé, faute d’ajustement accepté.
mse.withheld.rule:
  en: The harvest control rule is not simulated, as too few of its indicators have enough comparable years to be ranked.
  fr: La règle de décision sur les prises n’est pas simulée, car trop peu de ses indicateurs ont assez d’années comparables pour recevoir un rang.
mse.remedy.age_structured:
  en: Choose another mse.period, or review mse.age_structured.
  fr: Choisissez une autre mse.period, ou revoyez mse.age_structured.
mse.remedy.production:
  en: List bdm under sections and mend its fit, or remove production from mse.operating_models.
  fr: Inscrivez bdm sous sections et corrigez son ajustement, ou retirez production de mse.operating_models.
mse.remedy.length_stage:
  en: List length_model under sections and mend its fit, or remove length_stage from mse.operating_models.
  fr: Inscrivez length_model sous sections et corrigez son ajustement, ou retirez length_stage de mse.operating_models.
mse.remedy.rule: hcr.remedy.short
mse.remedy.stop.no_inputs:
  en: To simulate the stock, set mse.operating_models, and list survey and pa under sections, with the data that they need.
  fr: Pour simuler le stock, fixez mse.operating_models, et inscrivez survey et pa sous sections, avec les données qu’il leur faut.
mse.remedy.stop.no_years:
  en: Add catches to landings.csv, or set mse.period and pa.period to years with a usable survey since the last break.
  fr: Ajoutez les prises à landings.csv, ou fixez mse.period et pa.period à des années ayant un relevé utilisable depuis la dernière rupture.
mse.remedy.stop.no_model:
  en: Add another model to mse.operating_models, or mend the one that is left out.
  fr: Ajoutez un autre modèle à mse.operating_models, ou corrigez celui qui est écarté.

# Headings of columns.
mse.ages.age: {en: age, fr: âge}
mse.ages.weight: {en: weight (g), fr: poids (g)}
mse.ages.selectivity: {en: selectivity, fr: sélectivité}
mse.experiment.conclusion: {en: conclusion, fr: conclusion}
mse.steepness: {en: "steepness {h}", fr: "taux de variation de {h}"}
mse.scenarios.label: mse_scenario
mse.scenarios.productivity: {en: productivity, fr: productivité}
mse.scenarios.predation: {en: predation, fr: prédation}
mse.scenarios.catch_rate_power: {en: catch rate’s power, fr: exposant du taux de prise}
mse.performance.row: mse_procedure
mse.tolerances.row: mse_procedure
mse.comparison.row: mse_scenario

# An indicator with what it follows, a mean with its error, and the row that names a model.
mse.follows: {en: "{name} (from {source})", fr: "{name} (d’après {source})"}
mse.with_error: {en: "{mean} ±\u00a0{error}", fr: "{mean} ±\u00a0{error}"}
mse.model_row: {en: "**{model}**", fr: "**{model}**", markup: true}

# A caveat on an operating model.
mse.poor_likeness:
  en: "The {model} is a poor likeness of the stock: even unfished, its SSB is below the USR in {x} of years."
  fr: "Le {model} ressemble mal au stock\u00a0: même sans pêche, sa BSR est sous le PRS {x} des années."
mse.poor_likeness.again:
  en: "The {model} is a poor likeness."
  fr: "Le {model} est peu fidèle."
