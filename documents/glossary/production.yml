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
