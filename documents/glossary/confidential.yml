# What is withheld under confidentiality.least_vessels, and why.
confidential.mark: {en: conf., fr: conf.}
confidential.few:
  en: The {what} is withheld as confidential for {years}, as it rests on fewer than {least} vessels.
  fr: Pour {years}, la valeur {of} est confidentielle, car elle repose sur moins de {least} navires.
confidential.unknown:
  en: The {what} is withheld as confidential for {years}, as the records do not show that it rests on {least} vessels or more.
  fr: Pour {years}, la valeur {of} est tenue pour confidentielle, car les données n’établissent pas qu’elle repose sur au moins {least} navires.
confidential.cells:
  en: For {years}, the {what} is withheld as confidential (“conf.” in a table) wherever it could give away, even by subtraction, the fishing of fewer than {least} vessels.
  fr: Pour {years}, les valeurs {of} sont confidentielles et omises (« conf. » dans un tableau) là où elles pourraient révéler, même par soustraction, l’activité de moins de {least} navires.
confidential.undrawn:
  en: For {years}, the {what} is withheld as confidential wherever it could give away, even by subtraction, the fishing of fewer than {least} vessels.
  fr: Pour {years}, les valeurs {of} sont confidentielles et omises là où elles pourraient révéler, même par soustraction, l’activité de moins de {least} navires.
confidential.uncounted:
  en: For {years}, some numbers of vessels behind the {what} are not on record, and are taken to be too few.
  fr: Pour {years}, le nombre de navires à l’origine {of} n’est pas toujours connu; il est alors tenu pour insuffisant.
confidential.cautious:
  en: A number of vessels that is not on record is taken to be too few.
  fr: Un nombre de navires inconnu est tenu pour insuffisant.

confidential.remedy.few:
  en: Check that the records name every vessel. The limit is confidentiality.least_vessels in stock.yml.
  fr: Vérifiez que les données nomment tous les navires. Le seuil est confidentiality.least_vessels dans stock.yml.
confidential.remedy.cells: confidential.remedy.few
confidential.remedy.undrawn: confidential.remedy.few
confidential.remedy.unknown:
  en: Add the column vessel to a table of sets or samples, or vessels to an annual table. If the table is already public, list it under confidentiality.public in stock.yml.
  fr: Ajoutez la colonne vessel à un tableau de traits ou d’échantillons, ou vessels à un tableau annuel. Si le tableau est déjà public, inscrivez-le sous confidentiality.public dans stock.yml.
confidential.remedy.uncounted: confidential.remedy.unknown

# As those sentences name them.
confidential.what.fleets: {en: catch by fleet, fr: prises par flottille}
confidential.what.areas: {en: catch by area, fr: prises par zone}
confidential.what.countries: {en: catch by country, fr: prises par pays}
confidential.what.stratum_totals: {en: catch by stratum, fr: prises par strate}
confidential.what.area_rates: {en: catch rate by area, fr: taux de prise par zone}
confidential.what.map: {en: effort by square, fr: effort par carré}
confidential.what.tows: {en: number of tows in a model, fr: nombre de traits d’un modèle}
confidential.what.observed: {en: record of observed fishing, fr: prises observées}
confidential.what.quarters: {en: bycatch by quarter, fr: prises accessoires par trimestre}
confidential.what.composition: {en: composition of the catch, fr: composition des prises}
confidential.what.borrowed:
  en: share of landings with no sample
  fr: part des débarquements sans échantillon

# A reference level of a catch-rate model.
confidential.vessel: {en: one vessel that is not identified, fr: un navire non identifié}
confidential.level: {en: "{name} withheld as confidential", fr: "{name} (niveau confidentiel)"}

# In the data appendix, for the warnings on one file.
confidential.warnings:
  en: "The points raised ({count} in all) are withheld, as they quote confidential records."
  fr: "Les points soulevés ({count} en tout) ne sont pas diffusés, car ils citent des données confidentielles."
