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
logbooks.missing.counts: {en: counts of shrimp per pound in the logbooks, fr: nombre de crevettes par livre dans les journaux de bord}
logbooks.missing.biomass:
  en: biomass from commercial catch rates
  fr: biomasse tirée des taux de prise commerciaux

logbooks.remedy.stop.no_logbooks: {en: Add logbooks.csv., fr: Ajoutez logbooks.csv.}
logbooks.remedy.stop.no_tows:
  en: Give catch_kg and effort_h in logbooks.csv, or shorten logbooks.leave_out or logbooks.trap_gears.
  fr: Donnez catch_kg et effort_h dans logbooks.csv, ou abrégez logbooks.leave_out ou logbooks.trap_gears.
logbooks.remedy.stop.too_thin: logbooks.remedy.thin
logbooks.remedy.missing.logbooks: logbooks.remedy.stop.no_logbooks
logbooks.remedy.missing.fleet:
  en: Set logbooks.index_fleet to a code in the column fleet of logbooks.csv.
  fr: Donnez à logbooks.index_fleet un code de la colonne fleet de logbooks.csv.
logbooks.remedy.missing.positions:
  en: Add latitude and longitude to logbooks.csv.
  fr: Ajoutez latitude et longitude à logbooks.csv.
logbooks.remedy.missing.counts:
  en: Add count_per_lb to logbooks.csv.
  fr: Ajoutez count_per_lb à logbooks.csv.
logbooks.remedy.missing.biomass:
  en: Give the stratum in logbooks.csv for the fleets and months of logbooks.expansion.
  fr: Donnez la strate dans logbooks.csv pour les flottilles et les mois de logbooks.expansion.

logbooks.withheld.thin: {en: "{why}", fr: "{why}"}
logbooks.remedy.thin:
  en: Add the logbooks that are lacking, or lower logbooks.minimum in stock.yml.
  fr: Ajoutez les journaux de bord qui manquent, ou abaissez logbooks.minimum dans stock.yml.
logbooks.withheld.strata:
  en: No biomass is given from commercial catch rates, as no set of index strata was fished enough in every year, or whole in any.
  fr: Aucune biomasse n’est tirée des taux de prise commerciaux, faute de strates repères assez pêchées chaque année, ou toutes pêchées une même année.
logbooks.remedy.strata:
  en: List strata that are usually fished under logbooks.expansion.strata in stock.yml.
  fr: Inscrivez des strates habituellement pêchées sous logbooks.expansion.strata dans stock.yml.

# The series that logbooks give, as a caveat names them.
logbooks.series.cpue_kg_per_h: {en: nominal catch rate, fr: taux de prise nominal}
logbooks.series.fleet_cpue_kg_per_h:
  en: "catch rate of one fleet ({fleet})"
  fr: "taux de prise d’une flottille ({fleet})"
logbooks.series.kg_per_trip: {en: catch per trip, fr: prises par sortie}
logbooks.series.effort_h: {en: fishing effort, fr: effort de pêche}
logbooks.series.area_squares: {en: index of area fished, fr: indice de superficie de pêche}
logbooks.series.count_per_lb: {en: commercial count, fr: nombre de crevettes par livre}
logbooks.series.biomass_t: logbooks.missing.biomass

# Caveats on a series that rests on few records. A cause with no sentence of its own fills {cause}.
support.withheld:
  en: The {what} is not given for {years}, as it would rest on {cause}.
  fr: Aucune valeur {of} n’est donnée pour {years}, car elle reposerait sur {cause}.
support.qualified:
  en: In {years} the {what} rests on {cause}.
  fr: En {years}, la valeur {of} repose sur {cause}.
support.trips: {en: "fewer than {limit} trips", fr: "moins de {limit} sorties"}
support.vessels: {en: "fewer than {limit} vessels", fr: "moins de {limit} navires"}
support.sets: {en: "fewer than {limit} observed sets", fr: "moins de {limit} traits observés"}
support.coverage_pct:
  en: logbooks that account for less than {limit}% of the landings
  fr: des journaux de bord représentant moins de {limit} % des débarquements
support.usual_pct:
  en: logbooks that hold less than {limit}% of their usual share of the landings
  fr: des journaux de bord ayant moins de {limit} % de leur part habituelle des débarquements
support.share.under: {en: "less than {limit}%", fr: "moins de {limit}\u00a0%"}
support.share.one: {en: "only {low}%", fr: "seulement {low}\u00a0%"}
support.share.range: {en: "only {low}% to {high}%", fr: "seulement {low} à {high}\u00a0%"}
support.qualified.coverage_pct:
  en: The logbooks used account for {share} of the landings in {years}.
  fr: Les journaux de bord utilisés représentent {share} des débarquements en {years}.
support.qualified.coverage_pct.always:
  en: The logbooks used account for {share} of each year’s landings.
  fr: Les journaux de bord utilisés représentent {share} des débarquements de chaque année.
support.qualified.coverage_pct.always.again:
  en: "Logbook coverage is low."
  fr: "La couverture des journaux de bord est faible."
support.qualified.shifted:
  en: In {years} the logbooks’ share of the landings departs from that of the years before, which alone moves the {what}.
  fr: En {years}, la part des débarquements consignée dans les journaux de bord s’écarte de celle des années précédentes, ce qui suffit à faire varier {the}.
support.qualified.open_season:
  en: The season was not over in {years} when the logbooks were compiled.
  fr: En {years}, la saison n’était pas terminée lors de la compilation des journaux de bord.
support.part_year.part_season:
  en: The season was not over in {years}, so the {what} is not compared with that of whole years.
  fr: En {years}, la saison n’était pas terminée; la valeur {of} n’y est donc pas comparée à celle des années entières.
