# The warnings of `pandalus check`, which a document prints too.

# Where a fault lies.
place.sheet: {en: "sheet {at}", fr: "feuille {at}"}
place.row: {en: "row {at}", fr: "ligne {at}"}
place.line: {en: "line {at}", fr: "ligne {at}"}
place.column: {en: "column {at}", fr: "colonne {at}"}
place.feature: {en: "feature {at}", fr: "entité {at}"}
place.setting: {en: "setting {at}", fr: "paramètre {at}"}
check.one_more_row: {en: Likewise in this row., fr: Il en va de même de cette ligne.}
check.more_rows:
  en: Likewise in {count} rows, from this one to row {last}.
  fr: Il en va de même de {count} lignes, de celle-ci à la ligne {last}.
check.one_other_row: {en: "Likewise in row {last}.", fr: "Il en va de même de la ligne {last}."}
check.other_rows:
  en: Likewise in {count} more rows, up to row {last}.
  fr: Il en va de même de {count} autres lignes, jusqu’à la ligne {last}.
check.checked: {en: "Checked: {reason}", fr: "Point vérifié\u00a0: {reason}"}

# Tows against the annual tables.
check.tows_differ:
  en: The tows of {year} give {computed}, against {stated} here. The tows are used.
  fr: Les traits de {year} donnent {computed}, contre {stated} ici; ils sont retenus.

# Sensor logs.
check.log_distance:
  en: The sensor log's positions give {straight} nm, but its speed and time give {run} nm.
  fr: Les positions du journal des capteurs donnent {straight} NM, mais sa vitesse et sa durée donnent {run} NM.
check.log_differs:
  en: The sensor log gives {logged}, against {own} here. This value is used.
  fr: Le journal des capteurs donne {logged}, contre {own} ici; cette valeur est retenue.

# Likely slips of unit or code.
check.unusual:
  en: "{value} is outside the usual range, {low} to {high}."
  fr: La valeur {value} sort de la plage habituelle, de {low} à {high}.
check.missing_code:
  en: "{value} is read as a number, but looks like a code for no value."
  fr: La valeur {value} est lue comme un nombre, mais semble signaler une donnée manquante.
check.series_step:
  en: "{value} in {year} and {other} in {other_year} differ by a factor of {ratio}."
  fr: Les valeurs de {year} ({value}) et de {other_year} ({other}) diffèrent d’un facteur de {ratio}.
check.median_step:
  en: The tows’ medians, {value} in {year} and {other} in {other_year}, differ by a factor of {ratio}.
  fr: Les médianes des traits de {year} ({value}) et de {other_year} ({other}) diffèrent d’un facteur de {ratio}.
check.like_units:
  en: A slip of unit would give a factor near {factor}.
  fr: Une erreur d’unité donnerait un facteur proche de {factor}.
check.zeros:
  en: "The value is 0 in {years}, and never under {least} otherwise: it may mean no value."
  fr: "La valeur est de 0 en {years}, et jamais inférieure à {least} par ailleurs : il peut s’agir d’une donnée manquante."
check.tow_step:
  en: "{value} and the median of like tows, {median}, differ by a factor of {ratio}."
  fr: La valeur {value} et la médiane des traits semblables ({median}) diffèrent d’un facteur de {ratio}.
check.tow_distance:
  en: The distance is {value} nm, but speed and duration give {expected} nm.
  fr: La distance est de {value} NM, mais la vitesse et la durée donnent {expected} NM.
check.longitude:
  en: Longitude {value}° is read as east, which puts this position in Eurasia.
  fr: La longitude {value}° est lue comme une longitude est, ce qui situe cette position en Eurasie.

# Settings, text and files that nothing reads.
check.not_derived:
  en: No section derives {name}, so the table's values are used.
  fr: Aucune section ne calcule {name}; les valeurs du tableau sont donc utilisées.
check.idle_breaks:
  en: The break of {year} divides nothing, as the series has no values on one side of it.
  fr: La rupture de {year} ne sépare rien, faute de valeurs de part et d’autre.
check.idle_leave_out:
  en: "{year} is listed as left out, but the series has no value in that year."
  fr: L’année {year} est déclarée exclue, mais la série n’a aucune valeur cette année-là.
check.text_not_printed: {en: No document prints this text., fr: Aucun document ne reprend ce texte.}
check.file_not_read:
  en: This file is not read, though it looks like the table '{name}'.
  fr: Ce fichier n’est pas lu, bien qu’il ressemble au tableau « {name} ».

# Confidential records.
check.no_least_vessels:
  en: No rule of confidentiality is set, so the outputs may identify trips and rest on a single vessel.
  fr: Aucune règle de confidentialité n’est fixée; les résultats peuvent donc identifier des sorties et reposer sur un seul navire.
check.thin_fishery:
  en: The records of {years} show fewer than {least} vessels in the whole fishery. The total catch is published all the same, as the assessment rests on it.
  fr: Les données de {years} comptent moins de {least} navires dans toute la pêche. Le total des prises est tout de même diffusé, car l’évaluation en dépend.

# Tables against one another.
check.catches_by_area: {en: catches by area, fr: prises par zone}
check.catches_by_fleet: {en: catches by fleet, fr: prises par flottille}
check.catches_by_country: {en: catches by country, fr: prises par pays}
check.tacs_by_fleet: {en: TACs by fleet, fr: TAC par flottille}
check.catches_by_stratum: {en: catches by stratum, fr: prises par strate}
check.biomasses_by_stratum: {en: biomasses by stratum, fr: biomasses par strate}
check.sum_differs:
  en: In {year}, the {words} add up to {found} t, against {stated} t in this table.
  fr: En {year}, les {words} totalisent {found} t, contre {stated} t dans ce tableau.
check.outside_limits:
  en: The biomass, {biomass} t, lies outside its own limits.
  fr: La biomasse, de {biomass} t, se situe hors de ses propres limites.
check.two_catches:
  en: "The year has two catches: {catch} t to date and {prorated} t prorated."
  fr: "L’année a deux totaux de prises : {catch} t à ce jour et {prorated} t au prorata."
check.catch_above_tac:
  en: The catch, {catch} t, is far above the TAC of {tac} t.
  fr: Les prises, de {catch} t, dépassent de loin le TAC de {tac} t.
check.catch_above_biomass:
  en: The catch, {catch} t, is over twice the survey biomass of {biomass} t.
  fr: Les prises, de {catch} t, dépassent le double de la biomasse du relevé ({biomass} t).
check.date: {en: "The date {date} is not in {year}.", fr: "La date {date} ne tombe pas en {year}."}
check.spellings:
  en: "'{code}' and '{usual}' are counted apart."
  fr: « {code} » et « {usual} » sont comptés séparément.

# Columns that are not read.
check.column_not_read:
  en: The column {name} is not read, though it looks like this one.
  fr: La colonne « {name} » n’est pas lue, bien qu’elle ressemble à celle-ci.
check.column_not_listed:
  en: The column {name} is not read, as the settings list no such indicator.
  fr: La colonne « {name} » n’est pas lue, car aucun indicateur des paramètres n’y correspond.

# Rows that are left out.
check.total_rows:
  en: The row {name} is left out as a total, with {more} more like it.
  fr: "La ligne « {name} » est omise, car il s’agit d’un total (autres lignes omises de même : {more})."
check.total_row:
  en: The row {name} is left out as a total.
  fr: La ligne « {name} » est omise, car il s’agit d’un total.
