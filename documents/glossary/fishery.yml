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
