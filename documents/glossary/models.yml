production_model: {en: least-squares production model, fr: modèle de production par moindres carrés}
csa_model: {en: Collie-Sissenwine analysis, fr: analyse de Collie-Sissenwine}
csa_recruits: {en: recruits, fr: recrues}
csa_post_recruits: {en: post-recruits, fr: post-recrues}
index_at_start: {en: start of year, fr: début d’année}
index_at_average: {en: year’s mean, fr: moyenne annuelle}
index_at_end: {en: end of year, fr: fin d’année}

# Biomass against fixed thresholds.
biomass_critical: {en: at or below the limit, fr: à la limite ou en deçà}
biomass_cautious: {en: between the limit and the threshold, fr: entre la limite et le seuil}
biomass_healthy: {en: at or above the threshold, fr: au seuil ou au-delà}
biomass_above_lrp: above_f_limit

# What weakens a fit, as it reads after "because of".
patterned_residuals:
  en: autocorrelated residuals (the limits are too narrow)
  fr: résidus autocorrélés (intervalles trop étroits)
retrospective_pattern: {en: a retrospective pattern, fr: tendance rétrospective}
retrospective_failures: {en: failed fits to shorter series, fr: échec d’ajustements à des séries écourtées}
bootstrap_on_bounds:
  en: limits that depend on the bounds of the search
  fr: intervalles tributaires des bornes de la recherche
bootstrap_failed: {en: a failed bootstrap (no limits), fr: échec du bootstrap (aucun intervalle)}
lone_start: {en: a best fit that only one start reached, fr: meilleur ajustement atteint une seule fois}
implausible_scale: {en: an implausible scale, fr: échelle peu plausible}

# Why a refit is rejected, as it reads in brackets.
model.fault.unbearable:
  en: "catches too large for the bounds"
  fr: "prises trop élevées pour les bornes"
model.fault.not_converged:
  en: "no convergence"
  fr: "absence de convergence"
model.fault.on_bound:
  en: "ended on a bound"
  fr: "borne atteinte"
model.fault.no_signal:
  en: "no better than a constant biomass"
  fr: "pas mieux qu’une biomasse constante"
model.fault.too_short:
  en: "too short a series"
  fr: "série trop courte"
model.fault.overdrawn:
  en: "last catch above the stock"
  fr: "dernières prises supérieures au stock"

# Shared by the models.
model.qualified:
  en: "The model also fits data of {years} that carry caveats, given in its section."
  fr: "Le modèle est aussi ajusté à des données de {years} assorties de réserves, énoncées dans sa section."
model.short_catch:
  en: "The catch of {year} is incomplete, so that year’s fishing mortality is understated."
  fr: "Les prises de {year} sont incomplètes; la mortalité par pêche de cette année est donc sous-estimée."
model.from_break:
  en: "Only the years from {year} are used, as the survey’s series has a break there ({reason})."
  fr: "Seules les années à partir de {year} sont utilisées, car la série du relevé y présente une rupture ({reason})."
model.remedy:
  en: "{remedy}"
  fr: "{remedy}"
model.foreseen: {en: "In {year}, {what}", fr: "En {year}, {what}"}

# A catch in a decision table, and the one that the outlook quotes.
model.option.current: {en: current, fr: actuelles}
model.option.advised: {en: advised, fr: recommandées}
model.option.adopted: {en: adopted TAC, fr: TAC adopté}
model.headline.current: {en: the current catch, fr: les prises actuelles}
model.headline.advised: {en: the advised catch, fr: les prises recommandées}
model.headline.adopted: {en: the adopted TAC, fr: le TAC adopté}
