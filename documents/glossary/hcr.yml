# What the rule cannot do without.
hcr.lacking.base_rates: {en: its base rates, fr: ses taux de base}
hcr.lacking.biomass: {en: a survey biomass, fr: une biomasse du relevé}
hcr.lacking.points: {en: reference points, fr: des points de référence}
hcr.lacking.usr: {en: a USR based on a mean SSB, fr: un PRS fondé sur une BSR moyenne}
hcr.lacking.traffic_light: {en: the traffic light, fr: les feux de circulation}

hcr.missing.rule: {en: harvest control rule, fr: règle de décision sur les prises}
hcr.missing.steps: {en: the rule’s TAC in tonnes by step, fr: TAC de la règle en tonnes par palier}
hcr.missing.removal:
  en: the rule’s TAC against the removal reference
  fr: comparaison du TAC de la règle au taux d’exploitation de référence

# Why there is no TAC. Each is a clause.
hcr.cause.survey: {en: "the {year} survey gives no usable biomass", fr: "le relevé de {year} ne donne aucune biomasse utilisable"}
hcr.cause.no_biomass: {en: "the survey biomass of {year} is not known", fr: "la biomasse du relevé de {year} est inconnue"}
hcr.cause.ssb:
  en: the spawning stock biomass of {ssb_year} cannot be used
  fr: la biomasse du stock reproducteur de {ssb_year} est inutilisable
hcr.cause.no_ssb:
  en: the spawning stock biomass of {ssb_year} is not known
  fr: la biomasse du stock reproducteur de {ssb_year} est inconnue
hcr.cause.zone:
  en: the spawning stock biomass of {ssb_year} cannot be compared with the reference points
  fr: la biomasse du stock reproducteur de {ssb_year} ne peut être comparée aux points de référence
hcr.cause.coverage:
  en: the indicators that have a rank in {year} carry {coverage} of the rule’s weight, below the minimum of {minimum}
  fr: les indicateurs qui ont un rang en {year} portent {coverage} du poids de la règle, soit moins que le minimum de {minimum}
hcr.cause.short:
  en: a rank needs {minimum_years} comparable years, and the indicators that have one in {year} carry {coverage} of the rule’s weight, below the minimum of {minimum}
  fr: un rang exige {minimum_years} années comparables, et les indicateurs qui en ont un en {year} portent {coverage} du poids de la règle, soit moins que le minimum de {minimum}
hcr.short_reference:
  en: The rule’s reference mean rests on the SSB of {years} alone.
  fr: La moyenne de référence de la règle ne repose que sur la BSR de {years}.

hcr.withheld.survey:
  en: The harvest control rule gives no TAC for {next_year}, because {cause}.
  fr: La règle de décision sur les prises ne donne aucun TAC pour {next_year}, car {cause}.
hcr.withheld.ssb: hcr.withheld.survey
hcr.withheld.zone: hcr.withheld.survey
hcr.withheld.coverage: hcr.withheld.survey
hcr.withheld.short: hcr.withheld.survey
hcr.withheld.rule:
  en: The harvest control rule is not applied, for lack of {lacking}.
  fr: La règle de décision sur les prises n’est pas appliquée, car il lui manque {lacking}.
hcr.withheld.points: hcr.withheld.rule
hcr.remedy.points:
  en: List pa under sections, and see why it gives no reference points.
  fr: Inscrivez pa sous sections, et voyez pourquoi cette section ne donne aucun point de référence.
hcr.withheld.no_biomass: hcr.withheld.survey
hcr.remedy.no_biomass:
  en: Add the year’s survey to tows.csv or biomass.csv.
  fr: Ajoutez le relevé de l’année à tows.csv ou à biomass.csv.
hcr.withheld.no_ssb: hcr.withheld.survey
hcr.remedy.no_ssb: pa.remedy.no_ssb
hcr.withheld.steps:
  en: The rule’s steps are not given in tonnes, as a line of survey biomass on SSB needs five comparable years in which both vary.
  fr: Les paliers de la règle ne sont pas exprimés en tonnes, car une droite de la biomasse du relevé selon la BSR exige cinq années comparables où les deux varient.

hcr.remedy.survey:
  en: Complete the survey’s records, or review survey.leave_out and survey.minimum_coverage.
  fr: Complétez les données du relevé, ou revoyez survey.leave_out et survey.minimum_coverage.
hcr.remedy.ssb:
  en: Complete the survey behind the SSB, or review leave_out under survey and under that indicator.
  fr: Complétez le relevé dont provient la BSR, ou revoyez leave_out sous survey et sous cet indicateur.
hcr.remedy.zone:
  en: Calibrate the SSB across the break, set a pa.period that follows it, or set pa.across_breaks.
  fr: Étalonnez la BSR de part et d’autre de la rupture, fixez une pa.period qui la suit, ou activez pa.across_breaks.
hcr.remedy.coverage:
  en: Add the year’s values to indicators.csv, retire the indicators that are no longer measured, or lower hcr.minimum_coverage_pct.
  fr: Ajoutez les valeurs de l’année à indicators.csv, retirez les indicateurs qui ne sont plus mesurés, ou abaissez hcr.minimum_coverage_pct.
hcr.remedy.short:
  en: Add earlier years to indicators.csv, widen traffic_light.period, or lower traffic_light.minimum_years.
  fr: Ajoutez des années antérieures à indicators.csv, élargissez traffic_light.period, ou abaissez traffic_light.minimum_years.
hcr.remedy.rule:
  en: Set hcr.base_rate_pct, list survey, pa and traffic_light under sections, and give pa a mean basis with a usr_share and enough years of SSB.
  fr: Fixez hcr.base_rate_pct, inscrivez survey, pa et traffic_light sous sections, et fondez pa sur une moyenne, avec un usr_share et assez d’années de BSR.
hcr.remedy.steps:
  en: Add years of survey biomass and SSB. Only those since any break, and from hcr.first_year if it is set, count.
  fr: Ajoutez des années de biomasse du relevé et de BSR. Seules comptent celles qui suivent toute rupture et, le cas échéant, hcr.first_year.
hcr.remedy.stop.no_rule:
  en: See below what the rule lacks.
  fr: Voyez plus bas ce qui manque à la règle.
hcr.remedy.missing.rule:
  en: List survey under sections, and add tows.csv or biomass.csv.
  fr: Inscrivez survey sous sections, et ajoutez tows.csv ou biomass.csv.
hcr.remedy.missing.steps: hcr.remedy.steps
hcr.remedy.missing.removal:
  en: Name an indicator under pa.exploitation, and give its years’ catches in landings.csv.
  fr: Nommez un indicateur sous pa.exploitation, et donnez les prises de ses années dans landings.csv.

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
hcr.survey_error: {en: Survey’s error, fr: Erreur du relevé}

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
