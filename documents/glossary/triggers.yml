# The triggers.
triggers.zone: {en: SSB outside the healthy zone, fr: BSR hors de la zone saine}
triggers.removal:
  en: exploitation above the removal reference
  fr: exploitation supérieure au taux de référence
triggers.divergence:
  en: "divergence of survey and commercial indices {since}"
  fr: "divergence des indices du relevé et de la pêche {since}"
triggers.decline: {en: "fall in {label} {since}", fr: "baisse {label} {since}"}
triggers.red_light: {en: "red light for {name}", fr: "feu rouge ({name})"}
triggers.red_overall: {en: red overall light, fr: feu global rouge}

# Their limits and observations.
triggers.fires_at.under: {en: "under {limit}", fr: "moins de {limit}"}
triggers.fires_at.or_less: {en: "{limit} or less", fr: "{limit} ou moins"}
triggers.fires_at.over: {en: "over {limit}", fr: "plus de {limit}"}
triggers.fires_at.or_more: {en: "{limit} or more", fr: "{limit} ou plus"}
triggers.fires_at.exactly: {en: "{limit}", fr: "{limit}"}
triggers.points: {en: "{x}\u00a0points", fr: "{x}\u00a0points"}
triggers.no_change: {en: no change, fr: aucun changement}
triggers.rise: {en: "rise of {x}", fr: "hausse de {x}"}
triggers.fall: {en: "fall of {x}", fr: "baisse de {x}"}

# Headings of columns.
triggers.name: {en: Trigger, fr: Déclencheur}
triggers.limit: {en: Limit, fr: Seuil}
triggers.observed: figure.observed_value
triggers.outcome: {en: Outcome, fr: Résultat}

# What is not given, and what the analyst can do.
triggers.no_value: {en: "A value that it needs is blank, or a change would start from zero.", fr: "Une valeur nécessaire est absente, ou une variation partirait de zéro."}
triggers.no_limit: {en: "Its limit is not known.", fr: "Son seuil n’est pas connu."}
triggers.no_catch: {en: "The year’s catch is incomplete.", fr: "Les prises de l’année sont incomplètes."}
triggers.withheld.trigger:
  en: "The trigger “{name}” could not be evaluated. {cause}"
  fr: "Le déclencheur «\u00a0{name}\u00a0» n’a pu être évalué. {cause}"
triggers.remedy.trigger:
  en: Supply what it lacks, or remove it under triggers in stock.yml.
  fr: Fournissez ce qui lui manque, ou retirez-le sous triggers dans stock.yml.
triggers.remedy.stop.none_defined:
  en: Define one under triggers in stock.yml, or remove the section.
  fr: Définissez-en un sous triggers dans stock.yml, ou retirez la section.
