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
