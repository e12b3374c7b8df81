walford: {en: Walford plot, fr: diagramme de Walford}
least_squares: {en: least squares, fr: moindres carrés}
carapace_length_mm: {en: Carapace length (mm), fr: Longueur de la carapace (mm)}

# Headings of columns.
life_history.growth.method: {en: Method, fr: Méthode}
life_history.growth.asymptote_mm: {en: "*L*~∞~ (mm)", fr: "*L*~∞~ (mm)", markup: true}
life_history.growth.k_per_year: {en: "*K* (per year)", fr: "*K* (par an)", markup: true}
life_history.growth.t0: {en: "*t*~0~ (years)", fr: "*t*~0~ (années)", markup: true}
life_history.growth.error_mm: {en: Error (mm), fr: Erreur (mm)}
life_history.weight.group: {en: Group, fr: Groupe}
life_history.weight.a: {en: "*a*", fr: "*a*", markup: true}
life_history.weight.b: {en: "*b*", fr: "*b*", markup: true}
life_history.weight.source: {en: Source, fr: Source}
life_history.cohort: {en: A year before (millions), fr: Un an auparavant (millions)}
life_history.survivors: {en: Survivors (millions), fr: Survivantes (millions)}
life_history.females: {en: All females, fr: Toutes les femelles}
life_history.multiparous: {en: Multiparous, fr: Multipares}
life_history.survival: {en: "*S*", fr: "*S*", markup: true}
life_history.z: {en: "*Z*", fr: "*Z*", markup: true}
life_history.u: {en: "*U*", fr: "*U*", markup: true}
life_history.f: csa.f
life_history.m: {en: "*M*", fr: "*M*", markup: true}

# Where an estimate comes from.
life_history.from_ages: {en: from ages, fr: selon les âges}
life_history.from_stages: {en: from female stages, fr: selon les stades des femelles}
life_history.fitted_to: {en: "Fitted to {n} shrimp", fr: "Ajustée à {n} crevettes"}

life_history.missing.ages:
  en: mortality from numbers at age
  fr: mortalité selon les effectifs par âge
life_history.missing.stages:
  en: mortality from female stages
  fr: mortalité selon les stades des femelles
life_history.missing.growth: {en: growth curve, fr: courbe de croissance}
life_history.missing.weight: {en: weight at length, fr: poids selon la longueur}
life_history.remedy.missing.ages:
  en: "Add ages.csv or the section modes, with two consecutive years and ages beyond life_history.first_age."
  fr: "Ajoutez ages.csv ou la section modes, avec deux années consécutives et des âges au-delà de life_history.first_age."
life_history.remedy.missing.stages:
  en: "Add stages.csv, with two consecutive years."
  fr: "Ajoutez stages.csv, avec deux années consécutives."
life_history.remedy.missing.growth:
  en: "Add growth.csv, with lengths at four ages or more."
  fr: "Ajoutez growth.csv, avec des longueurs à au moins quatre âges."
life_history.remedy.missing.weight:
  en: "Add weights.csv with ten shrimp or more in a group, or life_history.length_weight."
  fr: "Ajoutez weights.csv avec au moins dix crevettes d’un groupe, ou life_history.length_weight."
life_history.remedy.stop.no_data:
  en: "Add ages.csv, stages.csv, growth.csv or weights.csv, or remove life_history from sections."
  fr: "Ajoutez ages.csv, stages.csv, growth.csv ou weights.csv, ou retirez life_history de sections."
life_history.remedy.stop.not_comparable: life_history.remedy.ages

life_history.withheld.ages:
  en: "Mortality is not estimated from ages: no two consecutive, comparable surveys have a number for every age from {age} up."
  fr: "La mortalité n’est pas estimée selon les âges, faute de deux relevés consécutifs et comparables ayant un effectif pour chaque âge à partir de {age}."
life_history.remedy.ages:
  en: "Review life_history.first_age, survey.breaks and survey.leave_out."
  fr: "Revoyez life_history.first_age, survey.breaks et survey.leave_out."
life_history.withheld.stages:
  en: "Mortality is not estimated from female stages: each pair of years spans a break, or has a survey that is withheld."
  fr: "La mortalité n’est pas estimée selon les stades des femelles : chaque paire d’années chevauche une rupture ou comprend un relevé écarté."
life_history.remedy.stages:
  en: "If stages.csv is not from the main survey, set life_history.stages_from_survey to false."
  fr: "Si stages.csv ne provient pas du relevé principal, réglez life_history.stages_from_survey à false."
life_history.withheld.growth:
  en: "No growth curve is given: the lengths at age do not level off."
  fr: "Aucune courbe de croissance n’est donnée : les longueurs selon l’âge ne plafonnent pas."
life_history.remedy.growth:
  en: "Check the ages in growth.csv, and add older ones."
  fr: "Vérifiez les âges de growth.csv, et ajoutez-en de plus avancés."
