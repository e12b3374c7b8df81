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
