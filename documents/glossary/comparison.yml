comparison.bdm_fit: {en: "dynamic model ({fit})", fr: "modèle dynamique ({fit})"}

# Titles of the figure's panels.
comparison.panel.relative:
  en: Biomass over its mean in the common years
  fr: Biomasse rapportée à sa moyenne des années communes
comparison.panel.b_ratio:
  en: Biomass over the model’s own reference
  fr: Biomasse rapportée à la référence du modèle
comparison.panel.f_ratio:
  en: Fishing over the model’s own reference
  fr: Pêche rapportée à la référence du modèle

# Headings of columns.
comparison.model: {en: model, fr: modèle}
comparison.lower_t: lower_limit_t
comparison.upper_t: upper_limit_t
comparison.b_ratio: {en: biomass ratio, fr: rapport de biomasse}
comparison.f_ratio: {en: fishing ratio, fr: rapport de pêche}
