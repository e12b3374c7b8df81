# Headings of columns.
fishery.observers.trips: logbooks.annual.trips
fishery.observers.sets: {en: Sets, fr: Traits}
fishery.observers.hours: {en: Hours, fr: Heures}
fishery.observers.landed_kg: {en: Shrimp landed (kg), fr: Crevettes débarquées (kg)}
fishery.observers.observed_kg: {en: Observers’ estimate (kg), fr: Estimation en mer (kg)}
fishery.observers.coverage_pct: {en: Coverage (%), fr: Couverture (%)}
fishery.observers.bycatch_pct: observers.bycatch_pct
fishery.rates.series: bdm_checks.series
fishery.rates.change_pct: {en: Change (%), fr: Variation (%)}
fishery.rates.relative: {en: Relative to its mean, fr: Rapport à sa moyenne}
fishery.catches.tac_t: tac
fishery.catches.catch_t: total
fishery.countries.name: {en: Country, fr: Pays}
fishery.discrepancies.check: comparison
fishery.discrepancies.fleet: {en: Fleet, fr: Flottille}
fishery.discrepancies.found: {en: First figure, fr: Premier chiffre}
fishery.discrepancies.stated: {en: Second figure, fr: Second chiffre}
fishery.discrepancies.difference: {en: Difference, fr: Écart}

# What is compared with what.
fishery.check.areas: {en: "Catch (t): areas against fleet", fr: "Prises (t) : zones et flottille"}
fishery.check.fleets:
  en: "Catch (t): fleets against total"
  fr: "Prises (t) : flottilles et total"
fishery.check.countries:
  en: "Catch (t): countries against total"
  fr: "Prises (t) : pays et total"
fishery.check.tacs: {en: "TAC (t): fleets against total", fr: "TAC (t) : flottilles et total"}
fishery.check.licences:
  en: More active vessels than licences
  fr: Plus de navires actifs que de permis

# The catch of one fleet or area.
fishery.part_of_catch: {en: "{t}\u00a0t ({name})", fr: "{t}\u00a0t ({name})"}

fishery.missing.catches: {en: catches and TACs, fr: prises et TAC}
fishery.missing.vessels: {en: numbers of vessels by fleet, fr: nombre de navires par flottille}
fishery.missing.observers: {en: observer coverage, fr: présence d’observateurs en mer}
fishery.missing.species: {en: bycatch by species, fr: prises accessoires par espèce}
fishery.missing.rates: {en: trends in catch rates, fr: tendances des taux de prise}
fishery.remedy.missing.catches: {en: Add landings.csv., fr: Ajoutez landings.csv.}
fishery.remedy.missing.vessels: {en: Add vessels.csv., fr: Ajoutez vessels.csv.}
fishery.remedy.missing.observers: {en: Add observers.csv., fr: Ajoutez observers.csv.}
fishery.remedy.missing.species: {en: Add bycatch.csv., fr: Ajoutez bycatch.csv.}
fishery.remedy.missing.rates:
  en: List indicators with two years or more under fishery.catch_rates in stock.yml.
  fr: Inscrivez des indicateurs d’au moins deux années sous fishery.catch_rates dans stock.yml.

fishery.withheld.bycatch: logbooks.withheld.thin
fishery.remedy.bycatch: observers.remedy.thin
fishery.withheld.rates:
  en: "No trend in catch rates is given, as fewer than two years can be used. {why}"
  fr: "Aucune tendance des taux de prise n’est donnée, faute de deux années utilisables. {why}"
fishery.remedy.rates:
  en: Add years or series to fishery.catch_rates, or review the years left out, in stock.yml.
  fr: Ajoutez des années ou des séries à fishery.catch_rates, ou revoyez les années exclues, dans stock.yml.

# What the mean of the catch rates rests on.
fishery.common_scale: {en: On the common scale, fr: À l’échelle commune}
fishery.fewer_rates:
  en: The mean for {year} rests on {n} of the {total} series.
  fr: La moyenne de {year} repose sur {n} des {total} séries.
fishery.like_rates:
  en: The mean’s change is that of the series that can be compared in both years ({n} in all).
  fr: La variation de la moyenne est celle des séries comparables d’une année à l’autre ({n} en tout).
fishery.mean_since:
  en: No series links {year} to the years before, so the mean is compared only with its values from then on.
  fr: Aucune série ne relie {year} aux années antérieures; la moyenne n’est donc comparée qu’à ses valeurs depuis cette date.
