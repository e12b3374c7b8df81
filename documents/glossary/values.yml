# The words that stand for a recorded value.
value.unknown: {en: n/a, fr: n.d.}
value.yes: {en: "yes", fr: oui}
value.no: {en: "no", fr: non}
value.not_compared: {en: could not be compared, fr: n’a pas pu faire l’objet d’une comparaison}
value.unchanged: {en: was unchanged, fr: n’a pas changé}
value.less_than: {en: "less than {one}", fr: "moins de {one}"}
value.rose_by: {en: "rose by {size}", fr: "a augmenté de {size}"}
value.fell_by: {en: "fell by {size}", fr: "a diminué de {size}"}
value.none: {en: none, fr: aucun}
value.none_feminine: {en: none, fr: aucune}

# The units of values.json that differ in French.
unit.year: year
unit.1/year: {en: 1/year, fr: 1/an}
unit.kg/tow: {en: kg/tow, fr: kg/trait}
unit.nautical miles: {en: nautical miles, fr: milles marins}
