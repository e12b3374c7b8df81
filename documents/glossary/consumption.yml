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
