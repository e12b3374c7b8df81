fired: {en: fired, fr: atteint}
not_fired: {en: not fired, fr: non atteint}
not_evaluated: {en: could not be evaluated, fr: impossible à évaluer}
since_last_year: {en: since the year before, fr: depuis l’année précédente}
since_last_full: {en: since the last full assessment, fr: depuis la dernière évaluation complète}
survey_biomass_index: {en: survey biomass index, fr: indice de la biomasse du relevé}

# The advisory report's fixed values.
type_full: {en: Full Assessment, fr: Évaluation complète}
type_interim: {en: Interim-Year Update, fr: Mise à jour de l’année intermédiaire}
index_based: {en: index-based, fr: fondée sur un indice}
single_model: {en: single stock assessment model, fr: modèle d’évaluation d’un stock unique}
multiple_approaches: {en: multiple approaches, fr: approches multiples}
survey_indices:
  en: index-based (including fishery-independent indices)
  fr: fondée sur des indices (y compris des indices indépendants de la pêche)
fishery_indices:
  en: index-based (fishery-dependent indices only)
  fr: fondée sur des indices (indices dépendants de la pêche seulement)
surplus_production: {en: surplus production, fr: production excédentaire}
state_space: {en: state-space, fr: modèle d’espace-état}
biomass_dynamics: {en: biomass dynamics, fr: dynamique de la biomasse}

# What the figure's indicators are called if the stock names none.
advice.ssb: {en: Spawning stock biomass, fr: Biomasse du stock reproducteur}
advice.exploitation: {en: Exploitation rate, fr: Taux d’exploitation}
advice.recruitment: {en: Recruitment, fr: Recrutement}

advice.advised: {en: Catch that science advises, fr: Prises que recommandent les Sciences}
advice.adopted: {en: TAC that was adopted, fr: TAC qui a été adopté}

# How a catch compares with the year's TAC.
advice.against.closure: {en: ", after a closure in {year}", fr: ", après une fermeture en {year}"}
advice.against.same: {en: ", the same as the TAC of {year}", fr: ", soit autant que le TAC de {year}"}
advice.against.more:
  en: ", {size} more than the TAC of {year} ({tac}\u00a0t)"
  fr: ", soit {size} de plus que le TAC de {year} ({tac}\u00a0t)"
advice.against.less:
  en: ", {size} less than the TAC of {year} ({tac}\u00a0t)"
  fr: ", soit {size} de moins que le TAC de {year} ({tac}\u00a0t)"
advice.other_tac:
  en: "The advice gives {adopted}\u00a0t as the TAC adopted for {year}, and the landings {tabled}\u00a0t."
  fr: "L’avis indique un TAC adopté de {adopted}\u00a0t pour {year}, et les débarquements, de {tabled}\u00a0t."
advice.far_from_tac:
  en: "The advice of {year} gives a catch of {catch}\u00a0t, against that year’s TAC of {tabled}\u00a0t."
  fr: "L’avis de {year} indique des prises de {catch}\u00a0t, contre un TAC de {tabled}\u00a0t cette année-là."
advice.no_data_yet:
  en: "Advice is listed for {year}, which has no data."
  fr: "Un avis est inscrit pour {year}, année sans données."
advice.not_run:
  en: "The advice is said to rest on the section “{name}”, which was not run."
  fr: "L’avis est censé reposer sur la section «\u00a0{name}\u00a0», qui n’a pas été exécutée."
advice.not_stated:
  en: "The catch in the advice of {year} is not printed, as its section was not run."
  fr: "Les prises de l’avis de {year} ne sont pas indiquées, leur section n’ayant pas été exécutée."
