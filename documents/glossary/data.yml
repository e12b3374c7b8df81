# The stock's tables and columns, as the data appendix names them for a reader.
data.settings: {en: settings, fr: paramètres}
data.set: {en: "set {x}", fr: "trait {x}"}

data.table.indicators: {en: annual indicators, fr: indicateurs annuels}
data.table.limits: {en: confidence limits of the indicators, fr: limites de confiance des indicateurs}
data.table.landings: {en: landings and TACs, fr: débarquements et TAC}
data.table.countries: check.catches_by_country
data.table.fleets: check.catches_by_fleet
data.table.areas: check.catches_by_area
data.table.vessels: {en: vessels and licences, fr: navires et permis}
data.table.observers: {en: observed trips, fr: sorties observées}
data.table.bycatch: fishery.missing.species
data.table.logbooks: {en: fishing logbooks, fr: journaux de bord de la pêche}
data.table.hails: {en: hailed weights, fr: poids déclarés à l’arrivée}
data.table.observed_sets: {en: observers’ records by set, fr: données des observateurs par trait}
data.table.observed_bycatch: {en: bycatch by observed set, fr: prises accessoires par trait observé}
data.table.strata: {en: stratum areas, fr: superficies des strates}
data.table.tows: {en: survey tows, fr: traits du relevé}
data.table.sensors: {en: trawl sensor logs, fr: journaux des capteurs du chalut}
data.table.species_catches: {en: survey catches of other species, fr: prises d’autres espèces dans le relevé}
data.table.mesh: {en: soundings, fr: sondages de profondeur}
data.table.biomass: {en: annual survey estimates, fr: estimations annuelles du relevé}
data.table.stratum_totals: {en: biomass and catch by stratum, fr: biomasse et prises par strate}
data.table.ages: {en: survey numbers at age, fr: effectifs du relevé selon l’âge}
data.table.lengths: {en: survey length samples, fr: échantillons de longueurs du relevé}
data.table.belly_bag: {en: belly-bag samples, fr: échantillons du sac ventral}
data.table.port_samples: {en: samples taken in port, fr: échantillons prélevés au port}
data.table.monthly_landings: {en: landings by month, fr: débarquements par mois}
data.table.survey_numbers: {en: survey numbers at length, fr: effectifs du relevé selon la longueur}
data.table.catch_numbers: {en: commercial catch at length, fr: prises commerciales selon la longueur}
data.table.seasonal_effort: {en: effort by season, fr: effort par saison}
data.table.stages: {en: numbers of females by stage, fr: effectifs des femelles par stade}
data.table.growth: {en: lengths at age, fr: longueurs selon l’âge}
data.table.weights: {en: individual weights, fr: poids individuels}
data.table.stomachs: {en: predators’ stomach contents, fr: contenus stomacaux des prédateurs}
data.table.comparative: {en: comparative tows, fr: traits de pêche comparative}
data.table.judgements: {en: evaluations of the indicators, fr: évaluations des indicateurs}
data.table.area_judgements: {en: evaluations by area, fr: évaluations par zone}
data.table.truth: {en: true values of the simulation, fr: valeurs vraies de la simulation}
data.table.boundaries: {en: area boundaries, fr: limites des zones}
data.table.contours: {en: depth contours, fr: isobathes}

data.column.catch_t: catch
data.column.catch_kg: catch
data.column.prorated_catch_t: {en: prorated catch, fr: prises au prorata}
data.column.tac_t: tac
data.column.biomass_t: label.characteristics.biomass
data.column.latitude: {en: latitude, fr: latitude}
data.column.longitude: {en: longitude, fr: longitude}
data.column.speed_kt: {en: speed, fr: vitesse}
data.column.distance_nm: {en: distance towed, fr: distance parcourue}
data.column.duration_min: {en: duration, fr: durée}
data.column.wingspread_m: {en: wingspread, fr: ouverture horizontale}
data.column.headline_m: {en: headline height, fr: ouverture verticale}
data.column.depth_fathoms: {en: depth, fr: profondeur}
data.column.depth_m: data.column.depth_fathoms
data.column.temperature_c: {en: temperature, fr: température}
data.column.length_mm: {en: length, fr: longueur}
data.column.weight_g: {en: weight of a shrimp, fr: poids d’une crevette}
data.column.sample_kg: {en: sample weight, fr: poids de l’échantillon}
data.column.effort_h: {en: hours fished, fr: heures de pêche}
data.column.count_per_lb: logbooks.series.count_per_lb
