ecosystem.unit.catch_kg: unit.kg/tow
ecosystem.unit.number: {en: animals/tow, fr: ind./trait}

# The table of definitions.
ecosystem.definitions.label: bdm.index
ecosystem.definitions.species: {en: Species, fr: Espèces}
ecosystem.definitions.lengths: {en: Lengths, fr: Longueurs}
ecosystem.definitions.strata: {en: Strata, fr: Strates}
ecosystem.definitions.season: consumption.season
ecosystem.all: {en: All, fr: Toutes}
ecosystem.below: {en: "< {mm:g} mm", fr: "< {mm:g} mm"}
