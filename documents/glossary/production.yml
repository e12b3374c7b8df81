# Headings of columns.
production.series.label: {en: series, fr: série}
production.series.timing: {en: timing, fr: moment}
production.series.weight: hcr.contributions.weight
production.series.count: {en: years, fr: années}
production.series.q: csa.q
production.series.rmse: {en: RMSE, fr: REQM}
production.series.autocorrelation: {en: autocorrelation, fr: autocorrélation}
production.estimates.quantity: {en: quantity, fr: grandeur}
production.estimates.estimate: {en: estimate, fr: estimation}
production.estimates.lower: {en: lower limit, fr: limite inférieure}
production.estimates.upper: {en: upper limit, fr: limite supérieure}
production.options.option: catch_t
production.options.b_ratio: bdm.b_ratio
production.options.f_ratio: bdm.f_ratio
production.options.below_b_msy_pct: bdm.decision.below_b_msy_pct
production.options.above_f_msy_pct: bdm.decision.above_f_msy_pct
production.options.decline_pct: bdm.decision.decline_pct

# Rows of the table of estimates.
production.quantity.K_t: bdm.K_t
production.quantity.r: bdm.r
production.quantity.initial_depletion:
  en: "*B*/*K*, {first_year}"
  fr: "*B*/*K*, {first_year}"
  markup: true
production.quantity.msy_t: {en: MSY (t), fr: RMD (t)}
production.quantity.b_msy_t: bdm.b_msy_t
production.quantity.f_msy: {en: "*F*~MSY~ (per year)", fr: "*F*~RMD~ (par an)", markup: true}
production.quantity.b_ratio:
  en: "*B*/*B*~MSY~, start of {next_year}"
  fr: "*B*/*B*~RMD~, début {next_year}"
  markup: true
production.quantity.f_ratio: {en: "*F*/*F*~MSY~, {year}", fr: "*F*/*F*~RMD~, {year}", markup: true}

# Labels of figures.
production.b_ratio: {en: Biomass relative to that at MSY, fr: Biomasse relative à celle du RMD}
production.f_ratio:
  en: Fishing mortality relative to that at MSY
  fr: Mortalité par pêche relative à celle du RMD
production.msy: msy

# A parameter that is fixed or on a bound, with its value.
production.parameter.K_t:
  en: "the carrying capacity ({x}\u00a0t)"
  fr: "la capacité de charge ({x}\u00a0t)"
production.parameter.r: {en: "the growth rate ({x})", fr: "le taux de croissance ({x})"}
production.parameter.initial_depletion:
  en: "the first year’s B/K ({x})"
  fr: "le rapport B/K initial ({x})"

# An index's break.
production.break:
  en: "{name} in {year} ({reason})"
  fr: "{name} en {year} ({reason})"

# Why there is no fit, and what to do.
production.missing.model: production_model
production.remedy.missing.model: production.remedy.stop.no_index
production.withheld.fit:
  en: "The least-squares production model gives no estimate or status. {why}"
  fr: "Le modèle de production par moindres carrés ne fournit ni estimation ni état du stock. {why}"
production.remedy.fit: model.remedy
production.cause.no_index:
  en: "No index is set up for it."
  fr: "Aucun indice n’est défini pour ce modèle."
production.remedy.stop.no_index:
  en: "Name its indices under production.series in stock.yml, or take production out of sections."
  fr: "Nommez ses indices sous production.series dans stock.yml, ou retirez production de sections."
production.cause.too_short:
  en: "It needs {fewest} years with a usable index, and has {count}."
  fr: "Il exige {fewest} années avec un indice utilisable et en compte {count}."
production.remedy.stop.too_short:
  en: "Add a longer index to production.series, or set an earlier production.first_year."
  fr: "Ajoutez un indice plus long à production.series, ou avancez production.first_year."
production.cause.catch_gaps:
  en: "It needs every year’s catch, and there is none for {years}."
  fr: "Il exige les prises de chaque année, et celles de {years} manquent."
production.remedy.stop.catch_gaps:
  en: "Add those years to landings.csv, with 0 for a closure, or set production.first_year after them."
  fr: "Ajoutez ces années à landings.csv, avec 0 pour une fermeture, ou fixez production.first_year après elles."
production.cause.unfished:
  en: "With no catch in any year, nothing gives the stock’s size."
  fr: "En l’absence de toute prise, rien n’indique la taille du stock."
production.remedy.stop.unfished:
  en: "Check catch_t in landings.csv, or take production out of sections."
  fr: "Vérifiez catch_t dans landings.csv, ou retirez production de sections."
production.cause.zero_index:
  en: "It fits logarithms, and an index is not above zero in {years}."
  fr: "L’ajustement porte sur des logarithmes, et un indice ne dépasse pas zéro en {years}."
production.remedy.stop.zero_index:
  en: "Correct the value, or list its year under that indicator’s leave_out in stock.yml."
  fr: "Corrigez la valeur, ou inscrivez son année sous leave_out pour cet indicateur dans stock.yml."
production.cause.no_contrast:
  en: "The indices lack contrast: at most, an index’s highest three-year mean is {contrast} times its lowest, and {least} is needed."
  fr: "Les indices manquent de contraste\u00a0: la plus forte moyenne triennale d’un indice vaut au plus {contrast} fois sa plus faible, et il faut {least}."
production.remedy.stop.no_contrast:
  en: "Add to production.series an index that reaches back to a different stock size, or base the advice on the indices."
  fr: "Ajoutez à production.series un indice qui remonte à une autre taille du stock, ou fondez l’avis sur les indices."
production.cause.unbearable:
  en: "No stock within the bounds of the search could have borne the catches."
  fr: "Aucun stock compris dans les bornes de la recherche n’aurait pu supporter les prises."
production.remedy.stop.unbearable:
  en: "Raise the upper ends of production.bounds, and check the unit of catch_t in landings.csv."
  fr: "Relevez les bornes supérieures de production.bounds et vérifiez l’unité de catch_t dans landings.csv."
production.cause.not_converged:
  en: "The search did not converge to a confirmed minimum."
  fr: "La recherche n’a convergé vers aucun minimum confirmé."
production.remedy.stop.not_converged:
  en: "Raise production.starts, or fix initial_depletion under production.bounds."
  fr: "Augmentez production.starts, ou fixez initial_depletion sous production.bounds."
production.cause.on_bound:
  en: "Its best fit ended on a bound for {parameters}."
  fr: "Son meilleur ajustement a atteint une borne pour {parameters}."
production.remedy.stop.on_bound:
  en: "Widen that range under production.bounds. If the estimate follows the bound, the data do not determine it: fix it from other knowledge, with two equal ends."
  fr: "Élargissez cette plage sous production.bounds. Si l’estimation suit la borne, les données ne la déterminent pas\u00a0: fixez-la d’après d’autres connaissances, par deux bornes égales."
production.cause.no_signal:
  en: "The fit follows the indices no better than a constant biomass would ({p}, where under 0.05 is needed)."
  fr: "L’ajustement ne suit pas mieux les indices que ne le ferait une biomasse constante ({p}, alors qu’il faut moins de 0,05)."
production.remedy.stop.no_signal:
  en: "The catches do not explain the indices. Leave a conflicting index out of production.series, or try bdm, which allows for process error."
  fr: "Les prises n’expliquent pas les indices. Retirez de production.series un indice contradictoire, ou essayez bdm, qui admet une erreur de processus."

# What an accepted fit goes without.
production.withheld.series:
  en: "The production model leaves out {name}, which has no usable value in its years."
  fr: "Le modèle de production omet {name}, faute de valeur utilisable pour ses années."
production.remedy.series:
  en: "Add its values, or take it out of production.series."
  fr: "Ajoutez ses valeurs, ou retirez-le de production.series."
production.withheld.values:
  en: "The production model leaves out {name} in {years}: a catchability needs {fewest} values with no break between them."
  fr: "Le modèle de production omet {name} en {years}\u00a0: une capturabilité exige {fewest} valeurs sans rupture entre elles."
production.remedy.values:
  en: "Add values, or calibrate the index across its break and remove the break from stock.yml."
  fr: "Ajoutez des valeurs, ou étalonnez l’indice de part et d’autre de sa rupture et retirez celle-ci de stock.yml."
production.withheld.limits:
  en: "The production model gives no limits: {failed} of its {count} bootstrap refits did not converge."
  fr: "Le modèle de production ne fournit aucun intervalle\u00a0: {failed} de ses {count} réajustements bootstrap n’ont pas convergé."
production.remedy.limits:
  en: "Fix a poorly determined parameter under production.bounds."
  fr: "Fixez un paramètre mal déterminé sous production.bounds."
production.withheld.peels:
  en: "The production model’s retrospective analysis leaves out the fits ending in {fits}."
  fr: "L’analyse rétrospective du modèle de production omet les ajustements se terminant en {fits}."
production.remedy.peels:
  en: "Treat the full fit with caution. Try production.bounds for a bound, production.starts for convergence, and fewer production.peels for a short series."
  fr: "Interprétez l’ajustement complet avec prudence. Essayez production.bounds pour une borne, production.starts pour la convergence, et moins de production.peels pour une série courte."

# Caveats that stand beside the status and the outlook.
production.caveat.cautioned:
  en: "The production model’s diagnostics call for caution."
  fr: "Les diagnostics du modèle de production appellent à la prudence."
production.caveat.history:
  en: "MSY and any projection may be too hopeful: the indices fell by {x}% from {first} to {last} under catches of at most {catch}\u00a0t, which such a yield cannot explain."
  fr: "Le RMD et toute projection pourraient être trop optimistes\u00a0: les indices ont diminué de {x}\u00a0% de {first} à {last} avec des prises d’au plus {catch}\u00a0t, ce qu’un tel rendement n’explique pas."
production.caveat.history.again:
  en: "MSY and any projection may be too hopeful."
  fr: "Le RMD et toute projection pourraient être trop optimistes."
