# Headings of columns.
csa.recruits_millions: {en: recruits (millions), fr: recrues (millions)}
csa.post_recruits_millions: {en: post-recruits (millions), fr: post-recrues (millions)}
csa.abundance_millions: {en: Abundance (millions), fr: Abondance (millions)}
csa.catch_millions: {en: catch (millions), fr: prises (millions)}
csa.harvest_pct: {en: harvest rate (%), fr: taux d’exploitation (%)}
csa.f: {en: "*F*", fr: "*F*", markup: true}
csa.sensitivity.trial: {en: trial, fr: essai}
csa.q: {en: "*q*", fr: "*q*", markup: true}
csa.squares: {en: sum of squares, fr: somme des carrés}

# Titles of panels.
csa.panel.abundance_millions: csa.abundance_millions
csa.panel.biomass_t: biomass_t
csa.panel.f: {en: Fishing mortality (per year), fr: Mortalité par pêche (par an)}

# What may end on a bound of the search.
csa.parameter.q: bdm.subject.q
csa.parameter.recruits: {en: a year’s recruits, fr: les recrues d’une année}
csa.parameter.post_recruits: {en: the first post-recruits, fr: les post-recrues initiales}

# The sensitivity trials.
csa.trial.base: {en: Base, fr: Référence}
csa.trial.m: {en: "M = {m}", fr: "M = {m}"}
csa.trial.weight: {en: "Mean weight {sign}{x}", fr: "Poids moyen {sign}{x}"}
csa.trial.reported: {en: "Landings {x} reported", fr: "Débarquements déclarés à {x}"}

csa.biomass_level: {en: "{x} t ({name})", fr: "{x} t ({name})"}
csa.missing.analysis: csa_model
