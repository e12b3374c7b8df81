# Headings of columns.
modes.age: {en: Age, fr: Âge}
modes.share: {en: Share (%), fr: Part (%)}
modes.share_se: {en: SE, fr: ET}
modes.mean: {en: Mean (mm), fr: Moyenne (mm)}
modes.mean_se: modes.share_se
modes.sd: {en: Standard deviation (mm), fr: Écart type (mm)}
modes.sd_se: modes.share_se
modes.resolved: {en: Told apart, fr: Distinct}
modes.millions: number_millions
modes.lower: bdm.lower
modes.upper: bdm.upper
modes.modes: {en: Modes, fr: Modes}
modes.deviance: {en: Chi-square, fr: Khi carré}
modes.df: {en: Degrees of freedom, fr: Degrés de liberté}
modes.p_value: {en: P, fr: P}
modes.aic: {en: AIC, fr: AIC}
modes.at_age: survey.age
modes.unassigned_millions: {en: No age, fr: Sans âge}

# The shape of the modes, and their standard deviation.
modes.family.normal: {en: normal, fr: normales}
modes.family.lognormal: {en: lognormal, fr: log-normales}
modes.family.gamma: family_gamma
modes.spread.free: {en: estimated for each mode, fr: estimé pour chaque mode}
modes.spread.equal: {en: the same for all modes, fr: le même pour tous les modes}
modes.spread.fixed: {en: fixed in advance, fr: fixé à l’avance}
modes.spread.constant_cv: {en: proportional to the mean, fr: proportionnel à la moyenne}

modes.missing.analysis: {en: modal analysis, fr: analyse modale}
modes.remedy.missing.analysis:
  en: "Add lengths.csv, and list survey and lengths under sections in stock.yml."
  fr: "Ajoutez lengths.csv, et inscrivez survey et lengths sous sections dans stock.yml."
modes.remedy.stop.no_fit:
  en: "Add samples from two tows or more in a stratum to lengths.csv, and check modes.means_mm against the length frequencies."
  fr: "Ajoutez à lengths.csv des échantillons d’au moins deux traits d’une strate, et comparez modes.means_mm aux fréquences de longueur."
modes.remedy.stop.no_lengths: modes.remedy.lengths

# What is withheld, and what carries a caveat.
modes.withheld.lengths:
  en: "No numbers at age are given for {year}, as that year’s survey lengths are withheld."
  fr: "Aucun effectif selon l’âge n’est donné pour {year}, car les longueurs du relevé de l’année sont écartées."
modes.remedy.lengths:
  en: "See what the survey and lengths sections withhold, and their remedies."
  fr: "Voyez ce qu’écartent les sections survey et lengths, et leurs solutions."
modes.withheld.fit:
  en: "No numbers at age are given for {year}: too few tows or length classes were sampled to fit the modes, or no fit converged."
  fr: "Aucun effectif selon l’âge n’est donné pour {year} : trop peu de traits ou de classes de longueur ont été échantillonnés pour ajuster les modes, ou aucun ajustement n’a convergé."
modes.remedy.fit: modes.remedy.stop.no_fit
modes.withheld.age:
  en: "Age {age} could not be told apart from its neighbours in the survey lengths of {years}, so its number is unknown, not zero."
  fr: "L’âge {age} n’a pu être distingué des âges voisins dans les longueurs du relevé de {years}; son effectif est donc inconnu, et non nul."
modes.remedy.age:
  en: "If this happens often, revise modes.means_mm or lower modes.plus_age."
  fr: "Si cela se produit souvent, revoyez modes.means_mm ou abaissez modes.plus_age."
modes.poor_fit:
  en: "The modes fit the {year} survey’s lengths poorly, so its numbers at age are uncertain."
  fr: "Les modes s’ajustent mal aux longueurs du relevé de {year}; ses effectifs selon l’âge sont donc incertains."
