# What the rule cannot do without.
hcr.lacking.base_rates: {en: its base rates, fr: ses taux de base}
hcr.lacking.biomass: {en: a survey biomass, fr: une biomasse du relevé}
hcr.lacking.points: {en: reference points, fr: des points de référence}
hcr.lacking.usr: {en: a USR based on a mean SSB, fr: un PRS fondé sur une BSR moyenne}
hcr.lacking.traffic_light: {en: the traffic light, fr: les feux de circulation}

hcr.missing.rule: {en: harvest control rule, fr: règle de contrôle des prises}
hcr.missing.steps: {en: the rule’s TAC in tonnes by step, fr: TAC de la règle en tonnes par palier}
hcr.missing.tac: {en: the rule’s TAC for next year, fr: TAC de la règle pour l’année suivante}

# What is varied, to see whether the weighting matters.
hcr.trial.weights:
  en: the weights within characteristics
  fr: les poids dans chaque caractéristique
hcr.trial.shares:
  en: the weights of both indicators and characteristics
  fr: les poids des indicateurs et ceux des caractéristiques
hcr.trial.left_out: {en: the indicators included, fr: les indicateurs retenus}
hcr.trial.choices: {en: the period and way of scoring, fr: la période et le mode de cotation}
hcr.survey_limits: {en: Survey’s confidence limits, fr: Limites de confiance du relevé}

# Headings of columns.
hcr.steps.start: {en: SSB (% of mean), fr: BSR (% de la moyenne)}
hcr.steps.base_pct: {en: base rate (%), fr: taux de base (%)}
hcr.steps.base_t: {en: base TAC (t), fr: TAC de base (t)}
hcr.steps.maximum_t: {en: maximum TAC (t), fr: TAC maximal (t)}
hcr.contributions.label: indicator
hcr.contributions.group: characteristic
hcr.contributions.weight: {en: weight, fr: poids}
hcr.contributions.largest_pct: {en: maximum (%), fr: maximum (%)}
hcr.contributions.rank: {en: rank, fr: rang}
hcr.contributions.added_t: {en: added (t), fr: apport (t)}
hcr.weighting.label: {en: what is varied, fr: ce qui varie}
hcr.weighting.count: {en: trials, fr: essais}
hcr.weighting.lower_t: {en: from (t), fr: de (t)}
hcr.weighting.upper_t: {en: to (t), fr: à (t)}
hcr.weighting.change_pct: {en: largest change (%), fr: écart maximal (%)}
hcr.retrospective.year: {en: year of TAC, fr: année du TAC}
hcr.retrospective.hindsight_t: {en: with hindsight (t), fr: avec le recul (t)}
hcr.retrospective.real_time_t: {en: in real time (t), fr: en temps réel (t)}
hcr.retrospective.actual_t: {en: adopted (t), fr: adopté (t)}
