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
survey.coverage.season: consumption.season
survey.coverage.area_pct: {en: Area covered (%), fr: Superficie couverte (%)}
survey.coverage.biomass_pct: {en: Usual share of biomass (%), fr: Part habituelle de la biomasse (%)}
survey.coverage.sampled_t: {en: In the strata sampled (t), fr: Dans les strates échantillonnées (t)}
survey.coverage.treatment: {en: Treatment, fr: Traitement}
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
survey.source.raised: {en: "Tows, raised", fr: "Traits, avec extrapolation"}
survey.source.assumed: {en: "Tows, raised by area", fr: "Traits, avec extrapolation selon la superficie"}
survey.source.withheld: {en: Survey not used, fr: Relevé non retenu}
survey.total_raised: {en: "Raised to all strata", fr: "Extrapolé à toutes les strates"}

# Legends.
survey.figure.sampled: {en: Before raising, fr: Avant extrapolation}
survey.figure.off_scale: {en: Limit off the scale, fr: Limite hors échelle}

# Caveats, which stand beside everything that rests on the survey, and in the data checks.
survey.in_season: {en: "{year} ({season})", fr: "{year} ({season})"}
survey.covered:
  en: "{area} of the survey area, in strata that usually hold {biomass} of the biomass"
  fr: "{area} de la zone de relevé, dans des strates qui abritent habituellement {biomass} de la biomasse"
survey.covered_assumed:
  en: "{area} of the survey area and, by assumption, {biomass} of the biomass"
  fr: "{area} de la zone de relevé et, par hypothèse, {biomass} de la biomasse"
survey.raised:
  en: "The {year} survey covered {covered}; its biomass index is raised for the strata that it missed."
  fr: "Le relevé de {year} a couvert {covered}; son indice de la biomasse est extrapolé aux strates non échantillonnées."
survey.few_tows:
  en: "The {year} survey made only {n} of the usual {usual} tows."
  fr: "Le relevé de {year} n’a compté que {n} des {usual} traits habituels."
survey.no_catch:
  en: "The {year} survey caught no shrimp, so its biomass index is zero and has no confidence limits."
  fr: "Aucune crevette n’a été capturée lors du relevé de {year}; son indice de la biomasse est donc nul et sans limites de confiance."
survey.unbounded:
  en: "The tows of the {year} survey are too few or too uneven to bound its biomass index, whose confidence limits are therefore nominal."
  fr: "Les traits du relevé de {year} sont trop peu nombreux ou trop variables pour borner son indice de la biomasse, dont les limites de confiance ne sont donc qu’indicatives."
survey.withheld.coverage:
  en: "The {year} survey is not used: it covered {covered}, and a survey needs {needed}."
  fr: "Le relevé de {year} n’est pas retenu : il a couvert {covered}, alors qu’il faut {needed}."
survey.remedy.coverage:
  en: "Add any missing tows to tows.csv, remove any stratum that is no part of the survey from strata.csv and tows.csv, or change survey.minimum_coverage in stock.yml."
  fr: "Ajoutez à tows.csv les traits manquants, retirez de strata.csv et de tows.csv toute strate étrangère au relevé ou modifiez survey.minimum_coverage dans stock.yml."
survey.needs_area: {en: "{x} of the area", fr: "{x} de la zone"}
survey.needs_biomass: {en: "{x} of the biomass", fr: "{x} de la biomasse"}
survey.lacks_strata:
  en: "The biomass index of {year} lacks some strata, and is not raised for them; the others usually hold {share} of the biomass."
  fr: "Il manque des strates à l’indice de la biomasse de {year}, qui n’est pas extrapolé; les autres abritent habituellement {share} de la biomasse."
survey.lacks_too_many:
  en: "The {year} survey is not used: its strata usually hold {share} of the biomass, and a survey needs {biomass}."
  fr: "Le relevé de {year} n’est pas retenu : ses strates abritent habituellement {share} de la biomasse, alors qu’il en faut {biomass}."
survey.withheld.totals: logbooks.withheld.thin
survey.remedy.totals:
  en: "Add the missing strata to stratum_totals.csv, with 0 for one that was sampled and empty, or change survey.minimum_coverage in stock.yml."
  fr: "Ajoutez les strates manquantes à stratum_totals.csv, avec 0 pour une strate échantillonnée et vide, ou modifiez survey.minimum_coverage dans stock.yml."
survey.withheld.implied:
  en: "No biomass index is recovered for {year} from its exploitation rate, as that year’s catch is incomplete."
  fr: "Aucun indice de la biomasse n’est déduit du taux d’exploitation de {year}, les prises de cette année étant incomplètes."
survey.remedy.implied:
  en: "Add that year’s biomass to biomass.csv, or build again once its catch is complete."
  fr: "Ajoutez la biomasse de cette année à biomass.csv, ou recommencez une fois les prises complètes."
survey.unassigned:
  en: "The survey has a break or an incomplete year, but nothing says whether these indicators come from it: {names}."
  fr: "Le relevé présente une rupture ou une année incomplète, mais rien n’indique si ces indicateurs en proviennent : {names}."
survey.withheld.left_out: evidence.survey_left_out
survey.remedy.left_out:
  en: "To use it, remove the year from survey.leave_out in stock.yml."
  fr: "Pour le retenir, retirez l’année de survey.leave_out dans stock.yml."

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
survey.remedy.missing.biomass:
  en: "Add tows.csv and strata.csv, or biomass.csv."
  fr: "Ajoutez tows.csv et strata.csv, ou biomass.csv."
survey.remedy.missing.tows:
  en: "Add the year’s tows to tows.csv."
  fr: "Ajoutez à tows.csv les traits de l’année."
survey.remedy.missing.strata:
  en: "Add tows.csv and strata.csv, or stratum_totals.csv."
  fr: "Ajoutez tows.csv et strata.csv, ou stratum_totals.csv."
survey.remedy.missing.ages: {en: "Add ages.csv.", fr: "Ajoutez ages.csv."}
