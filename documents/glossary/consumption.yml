# Headings of columns.
consumption.predator: {en: Predator, fr: Prédateur}
consumption.season: {en: Season, fr: Saison}
consumption.contents_g: {en: "*S* (g)", fr: "*S* (g)", markup: true}
consumption.temperature_c: {en: "*T* (°C)", fr: "*T* (°C)", markup: true}
consumption.ration_g: {en: "*R* (g/day)", fr: "*R* (g/jour)", markup: true}
consumption.diet_pct: {en: "*D* (%)", fr: "*D* (%)", markup: true}
consumption.predator_millions: {en: "*N* (millions)", fr: "*N* (millions)", markup: true}
consumption.eaten_t: {en: Eaten (t), fr: Quantité (t)}
consumption.gaps.years: {en: Years, fr: Années}
consumption.alpha_per_h: {en: "*α* (per hour)", fr: "*α* (par heure)", markup: true}
consumption.alpha.total_t: {en: Eaten (t), fr: Consommation (t)}
consumption.years.total_t: {en: Eaten (t), fr: Total (t)}
consumption.mean_biomass_t: {en: Mean biomass (t), fr: Biomasse moyenne (t)}
consumption.removals_t: {en: Removals by *M* (t), fr: Pertes selon *M* (t), markup: true}
consumption.share_pct: {en: Share of removals (%), fr: Part des pertes (%)}
consumption.predation_per_year:
  en: Predation mortality (per year)
  fr: Mortalité par prédation (par an)
consumption.stomachs: {en: Stomachs, fr: Estomacs}
consumption.partial_t: {en: At least (t), fr: Minimum (t)}

consumption.missing.consumption: {en: consumption by predators, fr: consommation par les prédateurs}
consumption.missing.gaps:
  en: consumption by some predators in some years
  fr: consommation par certains prédateurs certaines années
consumption.missing.comparison:
  en: consumption against natural mortality
  fr: comparaison de la consommation et de la mortalité naturelle
consumption.remedy.missing.consumption:
  en: "Add stomachs.csv."
  fr: "Ajoutez stomachs.csv."
consumption.remedy.missing.gaps:
  en: "Complete those rows of stomachs.csv. Enter 0 for predator_millions where a predator was absent."
  fr: "Complétez ces lignes de stomachs.csv. Inscrivez 0 sous predator_millions là où un prédateur était absent."
consumption.remedy.missing.comparison:
  en: "Give a survey biomass, and a catch if consumption.survey_biomass is start, for a year with a total consumption."
  fr: "Fournissez une biomasse du relevé, et des prises si consumption.survey_biomass vaut start, pour une année ayant une consommation totale."
consumption.remedy.stop.no_stomachs: consumption.remedy.missing.consumption
consumption.remedy.stop.too_few: consumption.remedy.stomachs

# What is withheld, and what carries a caveat.
consumption.withheld.stomachs:
  en: "No total consumption is given for {year}: the number of stomachs for one predator and season, {found}, is under the minimum of {least}."
  fr: "Aucune consommation totale n’est donnée pour {year} : le nombre d’estomacs pour un prédateur et une saison, {found}, est sous le minimum de {least}."
consumption.remedy.stomachs:
  en: "Pool size classes or seasons in stomachs.csv, or lower consumption.min_stomachs."
  fr: "Regroupez des classes de taille ou des saisons dans stomachs.csv, ou abaissez consumption.min_stomachs."
consumption.withheld.comparison:
  en: "Consumption is not compared with natural mortality: once the withheld surveys and totals are set aside, no year has both."
  fr: "La consommation n’est pas comparée à la mortalité naturelle : hormis les relevés et les totaux écartés, aucune année ne réunit les deux."
consumption.remedy.comparison:
  en: "See which surveys and years of stomachs are withheld, and their remedies."
  fr: "Voyez quels relevés et quelles années d’estomacs sont écartés, et leurs solutions."
consumption.thin.stomachs:
  en: "In {year}, one predator’s diet in a season rests on only {found} stomachs."
  fr: "En {year}, le régime d’un prédateur pour une saison ne repose que sur {found} estomacs."
