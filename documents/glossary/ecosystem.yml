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

ecosystem.remedy.missing.index:
  en: "Add species_catches.csv, with the survey’s tows, and check the index’s season and strata under ecosystem.indices."
  fr: "Ajoutez species_catches.csv, avec les traits du relevé, et vérifiez la saison et les strates de l’indice sous ecosystem.indices."
ecosystem.remedy.stop.no_index:
  en: "Add species_catches.csv, list survey under sections, and define an index under ecosystem.indices."
  fr: "Ajoutez species_catches.csv, inscrivez survey sous sections et définissez un indice sous ecosystem.indices."
ecosystem.remedy.stop.all_withheld: sampling.remedy.survey

# Years that are withheld, and those that carry a caveat.
ecosystem.withheld.survey:
  en: "The index of {name} is not given for {year}, as that survey is withheld."
  fr: "L’indice {name} n’est pas donné pour {year}, car ce relevé est écarté."
ecosystem.remedy.survey: sampling.remedy.survey
ecosystem.withheld.area:
  en: "The index of {name} is not given for {year}: the survey covered {found}% of the area of its strata, under the minimum of {least}%."
  fr: "L’indice {name} n’est pas donné pour {year} : le relevé a couvert {found} % de la superficie de ses strates, sous le minimum de {least} %."
ecosystem.remedy.area:
  en: "Add any missing tows to tows.csv, or review the index’s strata or survey.minimum_coverage."
  fr: "Ajoutez à tows.csv les traits manquants, ou revoyez les strates de l’indice ou survey.minimum_coverage."
ecosystem.withheld.usual:
  en: "The index of {name} is not given for {year}: the strata sampled usually hold {found}% of it, under the minimum of {least}%."
  fr: "L’indice {name} n’est pas donné pour {year} : les strates échantillonnées en renferment d’ordinaire {found} %, sous le minimum de {least} %."
ecosystem.remedy.usual: ecosystem.remedy.area
ecosystem.thin.area:
  en: "The {year} indices of other species are raised for the strata that the survey missed."
  fr: "Les indices de {year} des autres espèces sont extrapolés aux strates non échantillonnées."
