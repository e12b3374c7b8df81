stratum: {en: stratum, fr: strate}
lower_limit_t: {en: lower limit (t), fr: limite inférieure (t)}
upper_limit_t: {en: upper limit (t), fr: limite supérieure (t)}
comparison: {en: comparison, fr: comparaison}

# Headings of columns.
survey.lower_t: lower_limit_t
survey.upper_t: upper_limit_t
survey.tows: {en: Tows, fr: Traits}
survey.strata.name: stratum
survey.strata.area_km2: {en: Area (km²), fr: Superficie (km²)}
survey.strata.mean: {en: Mean (kg/tow), fr: Moyenne (kg/trait)}
survey.strata.temperature_c: {en: Bottom temp. (°C), fr: Temp. de fond (°C)}
survey.annual.exploitation_pct: {en: Exploitation (%), fr: Exploitation (%)}
survey.annual.source: {en: Source of the biomass, fr: Source de la biomasse}
survey.surveys.season: consumption.season
survey.surveys.unsampled: {en: Strata with no tow, fr: Strates sans trait}
survey.surveys.single_tow: {en: Strata with one tow, fr: Strates à un trait}
survey.surveys.mean_kg_per_tow: {en: Mean (kg), fr: Moy. (kg)}
survey.surveys.geometric_mean_kg_per_tow: {en: Geom. mean (kg), fr: Moy. géom. (kg)}
survey.surveys.se_t: {en: Standard error (t), fr: Erreur type (t)}
survey.mensuration.set: {en: Set, fr: Trait}
survey.mensuration.duration_min: {en: On bottom (min), fr: Sur le fond (min)}
survey.mensuration.speed_kt: {en: Speed (knots), fr: Vitesse (nœuds)}
survey.mensuration.distance_nm: {en: Distance (nm), fr: Distance (NM)}
survey.mensuration.wingspread_m: {en: Wingspread (m), fr: Ouverture horizontale (m)}
survey.mensuration.dropout_pct: {en: Dropouts (%), fr: Pertes de signal (%)}
survey.age: {en: "Age {age}", fr: "Âge {age}"}
survey.discrepancies.check: comparison
survey.discrepancies.found: {en: Computed (t), fr: Calculé (t)}
survey.discrepancies.stated: {en: Tabulated (t), fr: Consigné (t)}
survey.discrepancies.difference: {en: Difference (t), fr: Écart (t)}

# Where a year's biomass comes from.
survey.source.tows: survey.tows
survey.source.table: {en: Annual table, fr: Tableau annuel}
survey.source.exploitation: {en: Exploitation, fr: Exploitation}

# The sources that are compared.
survey.check.tows:
  en: "Biomass: tows against annual table"
  fr: "Biomasse : traits et tableau annuel"
survey.check.biomass:
  en: "Biomass: sum of strata against total"
  fr: "Biomasse : somme des strates et total"
survey.check.catch:
  en: "Catch: sum of strata against landings"
  fr: "Prises : somme des strates et débarquements"

survey.missing.biomass: {en: survey biomass, fr: biomasse selon le relevé}
survey.missing.tows:
  en: "the year’s survey tows, and their map"
  fr: traits du relevé de l’année et carte correspondante
survey.missing.strata: {en: biomass by stratum, fr: biomasse par strate}
survey.missing.ages: {en: numbers at age, fr: effectifs selon l’âge}
