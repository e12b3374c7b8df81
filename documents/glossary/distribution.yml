# Headings of columns and titles of panels.
distribution.concentration_pct:
  en: Concentration (% of area)
  fr: Concentration (% de la superficie)
distribution.prevalence_pct: {en: Prevalence (% of tows), fr: Prévalence (% des traits)}
distribution.local_density_kg_per_tow: {en: Local density (kg/tow), fr: Densité locale (kg/trait)}
distribution.lower_t: lower_limit_t
distribution.upper_t: upper_limit_t
distribution.subareas.name: {en: Subarea, fr: Sous-zone}
distribution.subareas.area_km2: survey.strata.area_km2
distribution.subareas.share_pct: modes.share

distribution.method.stratified: {en: Stratified, fr: Méthode stratifiée}
distribution.method.ogive: {en: Ogive mapping, fr: Cartographie par ogives}

distribution.missing.distribution: {en: distribution of the stock, fr: répartition du stock}
distribution.missing.map: {en: the year’s ogive mapping, fr: cartographie par ogives de l’année}
