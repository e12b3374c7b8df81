length_model: {en: "length, age and stage model", fr: "modèle structuré par longueur, âge et stade"}

length_model_survey: {en: survey, fr: relevé}
length_model_catch: catch
length_model_spring: {en: spring catch, fr: prises du printemps}
length_model_summer: {en: summer catch, fr: prises de l’été}
length_model_autumn: {en: autumn catch, fr: prises de l’automne}
length_model_winter: {en: winter catch, fr: prises de l’hiver}

start_of_spring: {en: the start of spring, fr: début du printemps}
start_of_summer: {en: the start of summer, fr: début de l’été}
start_of_autumn: {en: the start of autumn, fr: début de l’automne}
start_of_winter: {en: the start of winter, fr: début de l’hiver}

curve_hockey_stick: {en: hockey stick, fr: bâton de hockey}
curve_ricker: {en: Ricker, fr: Ricker}
curve_beverton_holt: {en: Beverton-Holt, fr: Beverton-Holt}

# The parameters.
length_model_k_per_year: {en: growth coefficient (per year), fr: coefficient de croissance (par an)}
length_model_length_cv: {en: CV of length at age, fr: CV de la longueur selon l’âge}
length_model_recruit_mm: {en: length at age 1 (mm), fr: longueur à l’âge 1 (mm)}
length_model_change_l50_mm: {en: L50 of sex change (mm), fr: L50 du changement de sexe (mm)}
length_model_change_range_mm: {en: range of sex change (mm), fr: étendue du changement de sexe (mm)}
length_model_fishery_l50_mm: {en: L50 of the fishery (mm), fr: L50 de la pêche (mm)}
length_model_fishery_range_mm: {en: selection range of the fishery (mm), fr: étendue de sélection de la pêche (mm)}
length_model_survey_l50_mm: {en: L50 of the survey (mm), fr: L50 du relevé (mm)}
length_model_survey_range_mm: {en: selection range of the survey (mm), fr: étendue de sélection du relevé (mm)}
length_model_survey_q: {en: survey catchability, fr: capturabilité du relevé}
length_model_targeting: {en: spring targeting factor, fr: facteur de ciblage printanier}
length_model_recruits: {en: recruits at age 1 (millions), fr: recrues à l’âge 1 (millions)}
length_model_fishery_q: {en: fishery catchability, fr: capturabilité de la pêche}
length_model_first_males: {en: males in the first year, fr: mâles de la première année}
length_model_first_mm: {en: lengths at age in the first year, fr: longueurs selon l’âge de la première année}
length_model_first_females: {en: females in the first year, fr: femelles de la première année}

# Headings of columns, and titles of axes.
length_model.annual.female_t: {en: Females (t), fr: Femelles (t)}
length_model.annual.recruits_millions: length_model_recruits
length_model.annual.f: csa.f
length_model.annual.change_l50_mm: length_model_change_l50_mm
length_model.parameters.name: bdm.parameter
length_model.parameters.estimate: figure.estimate
length_model.parameters.se: {en: Standard error, fr: Erreur type}
length_model.options.option: catch_t
length_model.options.change_pct: {en: Change in female biomass (%), fr: Variation de la biomasse des femelles (%)}
length_model.options.decline_pct: {en: Risk of decline (%), fr: Risque de déclin (%)}
length_model.options.shortfall_pct: {en: Risk that the catch is not taken (%), fr: Risque de ne pas atteindre les prises (%)}
length_model.f_per_year: csa.panel.f
length_model.in_millions: {en: "{x} (millions)", fr: "{x} (millions)"}

# Why there is no fit, and what to do.
length_model.missing.model: length_model
length_model.remedy.missing.model: length_model.remedy.stop.no_inputs
length_model.withheld.fit:
  en: "The length, age and stage model gives no estimates and no operating model. {why}"
  fr: "Le modèle structuré par longueur, âge et stade ne fournit ni estimations ni modèle opérationnel. {why}"
length_model.remedy.fit: model.remedy
length_model.input.settings:
  en: "its assumptions about growth"
  fr: "ses hypothèses sur la croissance"
length_model.input.survey:
  en: "usable numbers at length from the survey"
  fr: "des effectifs selon la longueur utilisables du relevé"
length_model.input.catch:
  en: "usable numbers at length from the catch"
  fr: "des effectifs selon la longueur utilisables des prises"
length_model.cause.no_inputs:
  en: "It lacks {inputs}."
  fr: "Il lui manque {inputs}."
length_model.remedy.stop.no_inputs:
  en: "Give the length_model block in stock.yml, and survey_numbers.csv and catch_numbers.csv or the sections lengths and catch_at_length."
  fr: "Fournissez le bloc length_model dans stock.yml, ainsi que survey_numbers.csv et catch_numbers.csv ou les sections lengths et catch_at_length."
length_model.cause.too_short:
  en: "It needs {fewest} years of comparable lengths from the survey and from the catch, and has {surveys} and {catches}."
  fr: "Il exige {fewest} années de longueurs comparables pour le relevé et pour les prises, et en compte {surveys} et {catches}."
length_model.remedy.stop.too_short:
  en: "Add earlier years of lengths, or calibrate across a break and remove it from survey.breaks."
  fr: "Ajoutez des années de longueurs antérieures, ou étalonnez la série de part et d’autre d’une rupture et retirez celle-ci de survey.breaks."
length_model.cause.gaps:
  en: "Catch or effort is missing, or there is a catch with no effort, in {years}."
  fr: "Il manque les prises ou l’effort, ou il y a des prises sans effort, en {years}."
length_model.remedy.stop.gaps:
  en: "Complete those years in landings.csv and seasonal_effort.csv, with 0 for no fishing."
  fr: "Complétez ces années dans landings.csv et seasonal_effort.csv, avec 0 en l’absence de pêche."
length_model.cause.undetermined:
  en: "The search ended where the likelihood has no single peak, so some parameters are not determined."
  fr: "La recherche s’est arrêtée là où la vraisemblance n’a pas de sommet unique; certains paramètres ne sont donc pas déterminés."
length_model.remedy.stop.undetermined:
  en: "Give survey_q or a selectivity under length_model.fixed."
  fr: "Fixez survey_q ou une sélectivité sous length_model.fixed."
length_model.cause.not_converged:
  en: "The search did not converge: it stopped short of the likelihood’s peak."
  fr: "La recherche n’a pas convergé\u00a0: elle s’est arrêtée avant le sommet de la vraisemblance."
length_model.remedy.stop.not_converged:
  en: "Check length_model.recruit_mm and asymptote_mm, lower length_model.errors.sample_size, or give a parameter under length_model.fixed."
  fr: "Vérifiez length_model.recruit_mm et asymptote_mm, réduisez length_model.errors.sample_size, ou fixez un paramètre sous length_model.fixed."
length_model.cause.on_bound: production.cause.on_bound
length_model.remedy.stop.on_bound:
  en: "Give that parameter under length_model.fixed or, if it varies by year, review the growth and length_model.errors."
  fr: "Fixez ce paramètre sous length_model.fixed ou, s’il varie selon l’année, revoyez la croissance et length_model.errors."
length_model.withheld.latest:
  en: "The length, age and stage model gives no estimate after {year}, for want of a later usable survey."
  fr: "Le modèle structuré par longueur, âge et stade ne fournit aucune estimation après {year}, faute de relevé ultérieur utilisable."
length_model.remedy.latest: csa.remedy.latest

length_model.caveat.cautioned:
  en: "The length model’s diagnostics call for caution."
  fr: "Les diagnostics du modèle structuré par longueur appellent à la prudence."
