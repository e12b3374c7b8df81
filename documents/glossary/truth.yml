# Headings of columns, and labels of figures.
truth.name: production.estimates.quantity
truth.estimate: production.estimates.estimate
truth.limits: figure.limits_95
truth.true: {en: True value, fr: Valeur vraie}
truth.error_pct: {en: Error (%), fr: Erreur (%)}
truth.is_covered: {en: Within the limits, fr: Dans les limites}
truth.what: {en: Compared with, fr: Terme de comparaison}
truth.bias_pct: {en: Median error (%), fr: Erreur médiane (%)}
truth.typical_error_pct: {en: Median absolute error (%), fr: Erreur absolue médiane (%)}
truth.coverage: {en: Years within the limits, fr: Années dans les limites}
truth.survey_t: {en: Survey biomass (t), fr: Biomasse du relevé (t)}
truth.in_tonnes: {en: "{x}, biomass (t)", fr: "{x}, biomasse (t)"}
truth.out_of: {en: "{count} of {total}", fr: "{count} sur {total}"}
truth.trend_only: {en: "{what}, in trend only", fr: "{what}, en tendance seulement"}

# Estimates within a sentence.
truth.model.bdm: {en: "the dynamic model’s fit “{fit}”", fr: "l’ajustement «\u00a0{fit}\u00a0» du modèle dynamique"}
truth.model.production: section.production
truth.model.csa: section.csa
truth.model.length_model: section.length_model
truth.too_high: {en: "{x} too high", fr: "surestimation de {x}"}
truth.too_low: {en: "{x} too low", fr: "sous-estimation de {x}"}

truth.missing.values: {en: true values to compare with the estimates, fr: valeurs vraies à comparer aux estimations}
truth.remedy.missing.values: truth.remedy.stop.no_truth
truth.remedy.stop.no_truth:
  en: Add truth.csv, and name its columns under truth.series or truth.models in stock.yml.
  fr: Ajoutez truth.csv, et nommez ses colonnes sous truth.series ou truth.models dans stock.yml.
truth.remedy.stop.not_simulated:
  en: Set document.simulated to true if the data are simulated, or take truth out of sections.
  fr: Fixez document.simulated à true si les données sont simulées, ou retirez truth de sections.
