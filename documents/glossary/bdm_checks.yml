# Headings of columns.
bdm_checks.fit: model_fit
bdm_checks.parameter: bdm.parameter
bdm_checks.percentile_pct: {en: Percentile of the prior, fr: Centile a priori}
bdm_checks.at_bound_pct: {en: Near a bound (%), fr: Près d’une borne (%)}
bdm_checks.piled_pct: {en: Excess (points), fr: Excédent (points)}
bdm_checks.learnt_pct: {en: Variance removed (%), fr: Variance éliminée (%)}
bdm_checks.series: {en: Series, fr: Série}
bdm_checks.level: {en: Level, fr: Niveau}
bdm_checks.variability: {en: Variab., fr: Variab.}
bdm_checks.size: {en: Size, fr: Taille}
bdm_checks.outlier: {en: Largest, fr: Extrême}
bdm_checks.persistence: {en: Corr., fr: Corr.}
bdm_checks.runs: bdm.check.runs
bdm_checks.peels: {en: Refits, fr: Réajust.}
bdm_checks.biomass_rho: {en: "*B*", fr: "*B*", markup: true}
bdm_checks.b_ratio_rho: bdm.b_ratio
bdm_checks.f_ratio_rho: bdm.f_ratio
bdm_checks.index: bdm.index
bdm_checks.mase: {en: MASE, fr: MASE}

# What the analyst can do.
bdm_checks.remedy.stop.no_model:
  en: "Add bdm to sections, or take out bdm_checks."
  fr: "Ajoutez bdm à sections, ou retirez-en bdm_checks."
bdm_checks.remedy.stop.none_tried:
  en: "Follow the remedy given for bdm."
  fr: "Appliquez le remède donné pour bdm."
bdm_checks.remedy.stop.none_converged: bdm_checks.remedy.stop.none_tried
