# Caveats that travel with a series. Each is a whole sentence.
evidence.break: {en: "The series has a break in {year} ({reason}), and values on its two sides are not comparable.", fr: "La série présente une rupture en {year} ({reason}), et les valeurs de part et d’autre ne sont pas comparables."}
evidence.survey_left_out: {en: "The {year} survey is left out ({reason}).", fr: "Le relevé de {year} est exclu ({reason})."}
evidence.left_out: {en: "The {year} value of “{name}” is left out ({reason}).", fr: "La valeur de {year} de l’indicateur « {name} » est exclue ({reason})."}
evidence.unresolved: {en: "The zero for “{name}” in {year} means that it could not be measured, not that there was none; it is nevertheless ranked as a zero.", fr: "Le zéro de l’indicateur « {name} » en {year} signifie qu’il n’a pu être mesuré, et non que sa valeur était nulle; il est néanmoins classé comme un zéro."}
evidence.unraised: {en: "Tabulated totals for {year} are used as given, and are too low unless they allow for the missed strata.", fr: "Les totaux de {year} tirés des tableaux sont repris tels quels; ils sont trop faibles s’ils ne tiennent pas compte des strates non échantillonnées."}
evidence.unfished: {en: "The indicator “{name}” has no value for {year}, when there was no fishing.", fr: "L’indicateur « {name} » n’a pas de valeur pour {year}, faute de pêche."}
evidence.part_year: {en: "The catch of {year} is incomplete.", fr: "Les prises de {year} sont incomplètes."}
evidence.break_label: {en: break in the series, fr: rupture de la série}
