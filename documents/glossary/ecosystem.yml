ecosystem.unit.catch_kg: {en: kg/tow, fr: kg/trait}
ecosystem.unit.number: {en: animals/tow, fr: ind./trait}

# The table of definitions.
ecosystem.definitions.label: {en: Index, fr: Indice}
ecosystem.definitions.species: {en: Species, fr: Espèces}
ecosystem.definitions.lengths: {en: Lengths, fr: Longueurs}
ecosystem.definitions.strata: {en: Strata, fr: Strates}
ecosystem.definitions.season: {en: Season, fr: Saison}
ecosystem.all: {en: All, fr: Toutes}
ecosystem.below: {en: "< {mm:g} mm", fr: "< {mm:g} mm"}
