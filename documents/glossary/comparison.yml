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
comparison.implied_catchability: {en: implied catchability, fr: capturabilité implicite}
comparison.unchecked: {en: not checked, fr: non vérifiée}

# Why a model, or the comparison, is left out.
comparison.see_section:
  en: "Its section gives the cause."
  fr: "Sa section en donne la cause."
comparison.withheld.too_few:
  en: "The models are not compared: that takes two accepted fits, and the number is {count}."
  fr: "Les modèles ne sont pas comparés\u00a0: il faut deux ajustements acceptés, et leur nombre est de {count}."
comparison.remedy.too_few:
  en: "List at least two models under sections in stock.yml and mend any that gave no fit, or take comparison out."
  fr: "Inscrivez au moins deux modèles sous sections dans stock.yml et corrigez ceux qui n’ont fourni aucun ajustement, ou retirez comparison."
comparison.remedy.stop.too_few: comparison.remedy.too_few
comparison.too_few_listed:
  en: Fewer than two models are set up, so there will be nothing to compare.
  fr: Moins de deux modèles sont définis; il n’y aura donc rien à comparer.
