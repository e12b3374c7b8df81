# Caveats that travel with a series. Each is a whole sentence. In French, `name` comes with « de » and its article.
evidence.break: {en: "The series has a break in {year} ({reason}), and values on its two sides are not comparable.", fr: "La série présente une rupture en {year} ({reason}), et les valeurs de part et d’autre ne sont pas comparables."}
evidence.survey_left_out: {en: "The {year} survey is left out ({reason}).", fr: "Le relevé de {year} est exclu ({reason})."}
evidence.left_out: {en: "The {year} value of {name} is left out ({reason}).", fr: "La valeur {name} en {year} est exclue ({reason})."}
evidence.unresolved: {en: "In {year}, {name} could not be measured, and is scored as zero.", fr: "La valeur {name} n’a pu être mesurée en {year} et est notée comme nulle."}
evidence.unraised: {en: "Tabulated totals for {year} are used as given, and are too low unless they allow for the missed strata.", fr: "Les totaux de {year} tirés des tableaux sont repris tels quels; ils sont trop faibles s’ils ne tiennent pas compte des strates non échantillonnées."}
evidence.unfished: {en: "There is no {year} value of {name}, as there was no fishing.", fr: "Faute de pêche, la valeur {name} manque en {year}."}
evidence.part_year: {en: "The catch of {year} is incomplete.", fr: "Les prises de {year} sont incomplètes."}
evidence.break_label: {en: break in the series, fr: rupture de la série}
