# Logbook checks, reasons for leaving a row out, and the factors and families of CPUE models.
check_no_logbook: {en: hail without a logbook, fr: appel d’arrivée sans journal de bord}
check_hail: {en: hailed and landed weights differ, fr: écart entre poids annoncé et poids débarqué}
check_effort: {en: hours blank or out of range, fr: durée manquante ou hors limites}
check_weight: {en: weight blank or out of range, fr: poids manquant ou hors limites}
check_prorated: {en: another tow of the trip has no estimate, fr: autre trait de la sortie sans estimation}
check_estimate: {en: estimated and actual weights differ, fr: écart entre poids estimé et poids réel}
check_position: {en: position blank or off the grounds, fr: position manquante ou hors des lieux de pêche}
check_rate: {en: outlying catch rate, fr: taux de prise aberrant}
check_date: {en: date blank or far from the year, fr: date manquante ou éloignée de l’année}
check_repeat: {en: repeated row, fr: ligne en double}

omitted_trap: {en: trap gear, fr: pêche au casier}
omitted_no_rate: {en: no catch or effort on record, fr: prises ou effort manquants}
omitted_suspect: {en: suspect rows set aside, fr: lignes suspectes écartées}
omitted_other_fleet: {en: other fleets, fr: autres flottilles}
omitted_other_gear: {en: other gears, fr: autres engins}
omitted_other_month: {en: other months, fr: autres mois}
omitted_short_history: {en: vessels with a short history, fr: navires à l’historique trop court}
omitted_inactive: {en: vessels no longer fishing, fr: navires qui ne pêchent plus}
omitted_first_year: {en: a vessel’s first year, fr: première année d’un navire}
omitted_blank_factor: {en: a factor left blank, fr: facteur non renseigné}

factor_year: year
factor_month: {en: month, fr: mois}
factor_area: {en: area, fr: zone}
factor_vessel: {en: vessel, fr: navire}
factor_vessel_class: {en: vessel class, fr: classe de navire}
factor_gear: {en: gear, fr: engin}
factor_fleet: {en: fleet, fr: flottille}
factor_stratum: stratum
factor_residual: {en: residual, fr: résidus}

family_gaussian: {en: Gaussian, fr: gaussienne}
family_lognormal: {en: lognormal, fr: log-normale}
family_gamma: {en: gamma, fr: gamma}
cpue_kg_per_h: {en: CPUE (kg/h), fr: CPUE (kg/h)}

# Headings of columns, and an axis.
logbooks.annual.vessels: {en: Vessels, fr: Navires}
logbooks.annual.trips: {en: Trips, fr: Sorties}
logbooks.annual.effort_h: figure.effort_h
logbooks.annual.geometric_kg_per_h: {en: Geometric mean (kg/h), fr: Moyenne géom. (kg/h)}
logbooks.annual.kg_per_trip: {en: Catch per trip (kg), fr: Prises par sortie (kg)}
logbooks.annual.coverage_pct: {en: Share of landings (%), fr: Part des débarq. (%)}
logbooks.suspects.trip: {en: Trip, fr: Sortie}
logbooks.suspects.set: figure.tow
logbooks.suspects.date: {en: Date, fr: Date}
logbooks.suspects.check: {en: Finding, fr: Anomalie}
logbooks.suspects.effort_h: fishery.observers.hours
logbooks.suspects.estimated_kg: {en: Estimate (kg), fr: Estimation (kg)}
logbooks.suspects.catch_kg: {en: Catch (kg), fr: Prises (kg)}
logbooks.count_per_lb: {en: Shrimp per pound, fr: Crevettes par livre}

logbooks.missing.logbooks: {en: logbooks, fr: journaux de bord}
logbooks.missing.fleet:
  en: "logbooks of the fleet “{name}”"
  fr: "journaux de bord de la flottille « {name} »"
logbooks.missing.positions: {en: positions of commercial tows, fr: positions des traits commerciaux}
logbooks.missing.counts: {en: counts in the logbooks, fr: comptes des journaux de bord}
logbooks.missing.biomass:
  en: biomass from commercial catch rates
  fr: biomasse tirée des taux de prise commerciaux
