# Axis labels and legends, by the figures that first use them. A \n breaks a label's line.

# Advice.
figure.no_data_available: {en: No data available, fr: Aucune donnée disponible}

# The biomass dynamic model.
figure.carrying_capacity: {en: K (thousand t), fr: K (milliers de t)}
figure.growth_rate: {en: r (per year), fr: r (par an)}
figure.catchability: {en: q, fr: q}
figure.process_sd: {en: σ (process), fr: σ (processus)}
figure.observation_sd: {en: τ (observation), fr: τ (observation)}
figure.shape: {en: m (shape), fr: m (forme)}
figure.max_consumption: {en: Vmax (t per unit), fr: Vmax (t par unité)}
figure.half_saturation: {en: B50 (thousand t), fr: B50 (milliers de t)}
figure.observed_value: {en: Observed, fr: Valeur observée}
figure.projection: {en: Projection, fr: Projection}
figure.at: {en: at, fr: au}
figure.per_year: {en: per year, fr: par an}
figure.removals_t: {en: Removals (t), fr: Prélèvements (t)}
figure.relative_f:
  en: Relative fishing mortality (mean = 1)
  fr: Mortalité par pêche relative (moyenne = 1)
figure.biomass_ratio: {en: Biomass ratio, fr: Rapport des biomasses}

# Its checks.
figure.error_logarithm: {en: Error (logarithm), fr: Erreur (logarithme)}
figure.all_years: {en: All years, fr: Toutes les années}
figure.refit: {en: "Refit, and its last year", fr: Réajustement et sa dernière année}
figure.model: {en: Model, fr: Modèle}
figure.previous_value: {en: Previous value, fr: Valeur précédente}

# Its status.
figure.limits: {en: Limits, fr: Limites}
figure.yearly_medians: {en: Yearly medians, fr: Médianes annuelles}

# Predation.
figure.shrimp_eaten_t: {en: Shrimp eaten (t), fr: Crevettes consommées (t)}
figure.eaten_by_predators: {en: Eaten by predators, fr: Consommation des prédateurs}
figure.at_least: {en: At least (samples missing), fr: Minimum (échantillons manquants)}
figure.implied_by_m: {en: Removals implied by M, fr: Pertes déduites de M}
figure.shrimp_t: {en: Shrimp (t), fr: Crevettes (t)}

# Standardised catch rates.
figure.standardised_residual: {en: Standardised residual, fr: Résidu normalisé}
figure.standardised: {en: Standardised, fr: Normalisées}
figure.nominal: {en: Nominal, fr: Nominales}
figure.relative_to_mean: {en: Relative to the mean, fr: Rapport à la moyenne}
figure.influence: {en: Influence, fr: Influence}
figure.fitted_cpue: {en: Fitted CPUE (kg/h), fr: CPUE ajustées (kg/h)}
figure.normal_quantile: {en: Normal quantile, fr: Quantile de la loi normale}
figure.leverage: {en: Leverage, fr: Effet de levier}
figure.cooks_distance: {en: Cook’s distance, fr: Distance de Cook}

# Estimates with limits.
figure.biomass_index_t: {en: Biomass index (t), fr: Indice de la biomasse (t)}

# The fishery.
figure.not_broken_down: {en: Not broken down, fr: Non ventilées}
figure.others: {en: Others, fr: Autres}
figure.active_vessels: {en: Active vessels, fr: Navires actifs}
figure.licences: {en: Licences, fr: Permis}
figure.number: {en: Number, fr: Nombre}
figure.observed_share_pct: {en: Share of the observed catch (%), fr: Part des prises observées (%)}
figure.relative_catch_rate: {en: Catch rate relative to its mean, fr: Taux de prise relatif à sa moyenne}

# The harvest control rule.
figure.tac_adopted: {en: TAC adopted, fr: TAC adopté}
figure.traffic_light_share: {en: Traffic-light share, fr: Part des feux de circulation}
figure.base_tac: {en: Base TAC, fr: TAC de base}
figure.rule_for: {en: "Rule for {year}", fr: "Règle pour {year}"}
figure.relative_ssb_pct: {en: SSB (% of the reference mean), fr: BSR (% de la moyenne de référence)}
figure.tac_rate_pct: {en: TAC (% of survey biomass), fr: TAC (% de la biomasse du relevé)}
figure.most_added: {en: Most it could add, fr: Apport maximal possible}
figure.added: {en: Added, fr: Apport}
figure.contribution_t: {en: Contribution to the TAC (t), fr: Contribution au TAC (t)}
figure.within: {en: "Within {x}", fr: "À {x} près"}
figure.rule_tac: {en: Rule’s TAC, fr: TAC selon la règle}
figure.rule_with_hindsight: {en: "Rule, with hindsight", fr: "Règle, avec le recul"}
figure.rule_in_real_time: {en: "Rule, in real time", fr: "Règle, en temps réel"}

# Indices.
figure.whole_tac: {en: If the whole TAC is taken, fr: Si tout le TAC est capturé}
figure.exploitation_index_pct: {en: Exploitation index (%), fr: Indice du taux d’exploitation (%)}

# The length model.
figure.females: {en: Females, fr: Femelles}
figure.length_of_males_mm: {en: Length of males (mm), fr: Longueur des mâles (mm)}
figure.estimates: {en: Estimates, fr: Estimations}
figure.parents_millions: {en: Females two years before (millions), fr: Femelles deux ans plus tôt (millions)}
figure.recruits_millions: {en: Recruits at age 1 (millions), fr: Recrues à l’âge 1 (millions)}

# Lengths and modes.
figure.survey: {en: Survey, fr: Relevé}
figure.sum_of_modes: {en: Sum of the modes, fr: Somme des modes}
figure.indistinct_mode: {en: Mode not told apart, fr: Mode indistinct}
figure.mode: {en: Mode, fr: Mode}
figure.residual: {en: Residual, fr: Résidu}

# Life history.
figure.total_mortality: {en: "Total mortality, Z (per year)", fr: "Mortalité totale, Z (par an)"}
figure.observed_values: {en: Observed, fr: Valeurs observées}
figure.length_at_age_mm: {en: Length at age t (mm), fr: Longueur à l’âge t (mm)}
figure.length_at_next_age_mm: {en: Length at age t + 1 (mm), fr: Longueur à l’âge t + 1 (mm)}
figure.age_years: {en: Age (years), fr: Âge (années)}
figure.weight_g: {en: Weight (g), fr: Poids (g)}
figure.natural_mortality: {en: "Natural mortality, M (per year)", fr: "Mortalité naturelle, M (par an)"}
figure.annual_mortality_pct: {en: Annual mortality (%), fr: Mortalité annuelle (%)}

# Logbooks.
figure.effort_h: {en: Effort (h), fr: Effort (h)}
figure.all_tows: {en: All tows, fr: Tous les traits}
figure.one_minute_squares: {en: One-minute squares, fr: Carrés d’une minute}

# Maps.
figure.east: {en: E, fr: E}
figure.west: {en: W, fr: O}
figure.north: {en: N, fr: N}
figure.south: {en: S, fr: S}
figure.bottom_temperature: {en: Bottom temperature (°C), fr: Température de fond (°C)}
figure.tow: {en: Tow, fr: Trait}
figure.expected_density: {en: Expected density (t/km²), fr: Densité attendue (t/km²)}
figure.catch_per_standard_tow: {en: Catch (kg per standard tow), fr: Prises (kg par trait normalisé)}

# Trawl sensors.
figure.wingspread_m: {en: "Wingspread\n(m)", fr: "Ouverture\nhorizontale (m)"}
figure.headline_height_m: {en: "Headline\nheight (m)", fr: "Ouverture\nverticale (m)"}
figure.speed_knots: {en: "Speed\n(knots)", fr: "Vitesse\n(nœuds)"}
figure.temperature: {en: "Temperature\n(°C)", fr: "Température\n(°C)"}
figure.on_bottom: {en: On bottom, fr: Sur le fond}
figure.mean_wingspread: {en: Mean wingspread, fr: Ouverture horizontale moyenne}
figure.left_out: {en: Left out, fr: Valeur exclue}
figure.log_time_min: {en: Time in the log (min), fr: Temps d’enregistrement (min)}

# Other models.
figure.observed: {en: Observed, fr: Observé}
figure.fitted: {en: Fitted, fr: Ajusté}
figure.log_residual: {en: Log residual, fr: Résidu (log)}
figure.limits_95: {en: 95% limits, fr: "Limites à 95\u00a0%"}
figure.estimate: {en: Estimate, fr: Estimation}

# Closed-loop simulation.
figure.constant_rates: {en: Range of constant rates, fr: Plage de taux constants}
figure.risk_pct: {en: Risk (% of years), fr: Risque (% des années)}
figure.initial_rate_pct:
  en: Constant or initial rate (% of survey SSB)
  fr: Taux constant ou initial (% de la BSR du relevé)

# Per recruit.
figure.yield_per_recruit_g: {en: Yield per recruit (g), fr: Rendement par recrue (g)}
figure.eggs_per_recruit_pct:
  en: Eggs per recruit (% of unfished)
  fr: Œufs par recrue (% du niveau sans pêche)
figure.assumed_m: {en: Assumed M, fr: M supposée}
figure.fishing_mortality: {en: "Fishing mortality, F (per year)", fr: "Mortalité par pêche, F (par an)"}

# The survey.
figure.exploitation_rate_pct: {en: Exploitation rate (%), fr: Taux d’exploitation (%)}
figure.from_exploitation: {en: From the exploitation rate, fr: D’après le taux d’exploitation}
figure.as_tabulated: {en: As tabulated, fr: D’après le tableau annuel}
figure.from_tows: {en: From the tows, fr: D’après les traits}
figure.arithmetic_mean: {en: Arithmetic mean, fr: Moyenne arithmétique}
figure.geometric_mean: {en: Geometric mean, fr: Moyenne géométrique}
figure.catch_per_tow: {en: Catch (kg/tow), fr: Prises (kg/trait)}
figure.strong_year_class: {en: Strong year class, fr: Forte classe d’âge}
figure.other: {en: Other, fr: Autre}
figure.seen_in_one_survey: {en: Seen in one survey, fr: Vue dans un seul relevé}
figure.relative_strength: {en: Relative strength, fr: Force relative}
figure.year_class: {en: Year class, fr: Classe d’âge}
figure.not_estimated: {en: Not estimated, fr: Non estimé}
figure.age_group: {en: Age (years), fr: Âge (ans)}
figure.survey_year: {en: Survey year, fr: Année du relevé}
figure.depth_fathoms: {en: Depth (fathoms), fr: Profondeur (brasses)}
figure.difference_in_catch_kg: {en: Difference in catch (kg), fr: Écart entre les prises (kg)}

# The traffic light.
figure.green_light: {en: "Green: favourable", fr: "Vert : favorable"}
figure.yellow_light: {en: "Yellow: intermediate", fr: "Jaune : intermédiaire"}
figure.red_light: {en: "Red: unfavourable", fr: "Rouge : défavorable"}
figure.green_judgement: {en: "Green: positive", fr: "Vert : favorable"}
figure.yellow_judgement: {en: "Yellow: uncertain", fr: "Jaune : incertain"}
figure.red_judgement: {en: "Red: of concern", fr: "Rouge : préoccupant"}
figure.changed: {en: Changed, fr: Modifié}
figure.polarity_reversed: {en: Polarity reversed, fr: Polarité inversée}
figure.kendall_tau: {en: Kendall’s τ × 100, fr: τ de Kendall × 100}
figure.lag_panel: {en: "{letter}) Lag {lag}, r = {r}", fr: "{letter}) Décalage de {lag}; r = {r}"}
