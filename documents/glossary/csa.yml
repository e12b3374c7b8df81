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

# Why there is no fit, and what to do.
csa.remedy.missing.analysis: csa.remedy.stop.no_indices
csa.withheld.fit:
  en: "The Collie-Sissenwine analysis gives no estimate or status. {why}"
  fr: "L’analyse de Collie-Sissenwine ne fournit ni estimation ni état du stock. {why}"
csa.remedy.fit: model.remedy
csa.cause.no_indices:
  en: "It has neither indices of the two stages nor usable survey lengths to split."
  fr: "Elle ne dispose ni d’indices des deux stades ni de longueurs utilisables du relevé à répartir."
csa.remedy.stop.no_indices:
  en: "Name two indicators under csa.given in stock.yml, or give csa.split and run the lengths section on lengths.csv."
  fr: "Nommez deux indicateurs sous csa.given dans stock.yml, ou indiquez csa.split et exécutez la section lengths sur lengths.csv."
csa.cause.too_short:
  en: "It needs {fewest} comparable years with both indices, and has {count}."
  fr: "Elle exige {fewest} années comparables avec les deux indices et en compte {count}."
csa.remedy.stop.too_short:
  en: "Add earlier surveys and catches, set an earlier csa.first_year, or calibrate across a break and remove it from stock.yml."
  fr: "Ajoutez des relevés et des prises antérieurs, avancez csa.first_year, ou étalonnez la série de part et d’autre d’une rupture et retirez celle-ci de stock.yml."
csa.cause.unknown_catch:
  en: "The catch in numbers is unknown for {years}."
  fr: "Les prises en nombre sont inconnues pour {years}."
csa.remedy.stop.unknown_catch:
  en: "Give catch_millions in landings.csv or port samples for those years, or set csa.first_year after them."
  fr: "Indiquez catch_millions dans landings.csv ou des échantillons au port pour ces années, ou fixez csa.first_year après elles."
csa.cause.zero_index: production.cause.zero_index
csa.remedy.stop.zero_index:
  en: "Correct the value, or list its year under leave_out in stock.yml, for that indicator or the survey."
  fr: "Corrigez la valeur, ou inscrivez son année sous leave_out dans stock.yml, pour cet indicateur ou pour le relevé."
csa.cause.long_gap:
  en: "It can bridge only one year at a time, and has no usable index of recruits for {years}."
  fr: "Elle ne tolère qu’une année manquante à la fois et n’a aucun indice utilisable des recrues pour {years}."
csa.remedy.stop.long_gap:
  en: "Set csa.first_year after the gap."
  fr: "Fixez csa.first_year après la lacune."
csa.cause.no_catch:
  en: "With no catch between surveys, nothing gives the stock’s size."
  fr: "En l’absence de prises entre les relevés, rien n’indique la taille du stock."
csa.remedy.stop.no_catch:
  en: "Check catch_millions in landings.csv, or take csa out of sections."
  fr: "Vérifiez catch_millions dans landings.csv, ou retirez csa de sections."
csa.cause.no_contrast: production.cause.no_contrast
csa.remedy.stop.no_contrast:
  en: "Extend the series back to a different stock size, with csa.first_year, or base the advice on the indices."
  fr: "Prolongez la série jusqu’à une autre taille du stock, avec csa.first_year, ou fondez l’avis sur les indices."
csa.cause.not_converged: production.cause.not_converged
csa.remedy.stop.not_converged:
  en: "Look for a stray index or catch, and try another csa.m_per_year or csa.first_year."
  fr: "Cherchez un indice ou des prises aberrants, et essayez une autre valeur de csa.m_per_year ou de csa.first_year."
csa.cause.on_bound: production.cause.on_bound
csa.remedy.stop.on_bound:
  en: "Review csa.m_per_year and csa.recruit_catchability: if natural deaths explain all the losses, none is left to measure fishing by."
  fr: "Revoyez csa.m_per_year et csa.recruit_catchability\u00a0: si la mortalité naturelle explique toutes les pertes, il n’en reste aucune pour mesurer la pêche."
csa.cause.overdrawn:
  en: "The last year’s catch exceeds the stock that the fit estimates."
  fr: "Les prises de la dernière année dépassent le stock estimé par l’ajustement."
csa.remedy.stop.overdrawn:
  en: "Check the last year’s catch in numbers and its two indices."
  fr: "Vérifiez les prises en nombre de la dernière année et ses deux indices."

# What an accepted fit goes without.
csa.withheld.latest:
  en: "The Collie-Sissenwine analysis gives no estimate or status after {year}, for want of a later usable survey."
  fr: "L’analyse de Collie-Sissenwine ne fournit ni estimation ni état du stock après {year}, faute de relevé ultérieur utilisable."
csa.remedy.latest:
  en: "Add the latest survey, if there is a usable one."
  fr: "Ajoutez le dernier relevé, s’il est utilisable."
csa.withheld.limits:
  en: "The Collie-Sissenwine analysis gives no limits: {failed} of its {count} bootstrap refits did not converge."
  fr: "L’analyse de Collie-Sissenwine ne fournit aucun intervalle\u00a0: {failed} de ses {count} réajustements bootstrap n’ont pas convergé."
csa.remedy.limits: csa.remedy.stop.not_converged
csa.withheld.peels:
  en: "The retrospective Collie-Sissenwine analysis leaves out the fits ending in {fits}."
  fr: "L’analyse rétrospective de Collie-Sissenwine omet les ajustements se terminant en {fits}."
csa.remedy.peels:
  en: "Treat the full fit with caution. Review csa.m_per_year for a bound, and ask for fewer csa.peels for a short series."
  fr: "Interprétez l’ajustement complet avec prudence. Revoyez csa.m_per_year pour une borne, et demandez moins de csa.peels pour une série courte."
csa.withheld.trials:
  en: "These Collie-Sissenwine sensitivity trials give no estimate: {fits}."
  fr: "Les essais de sensibilité de Collie-Sissenwine suivants ne fournissent aucune estimation\u00a0: {fits}."
csa.remedy.trials:
  en: "The data do not fit those assumptions. Choose others under csa.sensitivity."
  fr: "Les données ne cadrent pas avec ces hypothèses. Choisissez-en d’autres sous csa.sensitivity."

# Risks and catch options.
csa.the.target: {en: the target, fr: la cible}
csa.the.threshold: {en: the threshold, fr: le seuil}
csa.the.limit: {en: the limit, fr: la limite}
csa.risk.biomass: {en: "{p} that biomass was below {level}", fr: "de {p} que la biomasse ait été sous {level}"}
csa.risk.f: {en: "{p} that fishing exceeded {level}", fr: "de {p} que la pêche ait dépassé {level}"}
csa.options.option: catch_t
csa.options.above_target_pct: {en: "*F* > target", fr: "*F* > cible", markup: true}
csa.options.above_threshold_pct: {en: "*F* > threshold", fr: "*F* > seuil", markup: true}
csa.options.above_limit_pct: {en: "*F* > limit", fr: "*F* > limite", markup: true}
csa.caveat.cautioned:
  en: "The diagnostics of the Collie-Sissenwine analysis call for caution."
  fr: "Les diagnostics de l’analyse de Collie-Sissenwine appellent à la prudence."
