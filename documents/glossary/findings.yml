# A label within a sentence.
noun.the.masculine: {en: "{x}", fr: "le {x}"}
noun.the.feminine: {en: "{x}", fr: "la {x}"}
noun.the.elided: {en: "{x}", fr: "l’{x}"}
noun.the.plural: {en: "{x}", fr: "les {x}"}
noun.the.unknown: {en: "{x}", fr: "la série « {x} »"}
noun.of.masculine: {en: "{x}", fr: "du {x}"}
noun.of.feminine: {en: "{x}", fr: "de la {x}"}
noun.of.elided: {en: "{x}", fr: "de l’{x}"}
noun.of.plural: {en: "{x}", fr: "des {x}"}
noun.of.unknown: {en: "{x}", fr: "de la série « {x} »"}

# The phrases of documents/text/findings.md.
finding.nth.2: {en: second, fr: deuxième}
finding.nth.3: {en: third, fr: troisième}
finding.nth.4: {en: fourth, fr: quatrième}
finding.nth.5: {en: fifth, fr: cinquième}
finding.nth.6: {en: sixth, fr: sixième}
finding.nth.7: {en: seventh, fr: septième}
finding.nth.8: {en: eighth, fr: huitième}
finding.nth.9: {en: ninth, fr: neuvième}
finding.nth.st: {en: "{n}st", fr: "{n}e"}
finding.nth.nd: {en: "{n}nd", fr: "{n}e"}
finding.nth.rd: {en: "{n}rd", fr: "{n}e"}
finding.nth.th: {en: "{n}th", fr: "{n}e"}
finding.highest: {en: the highest, fr: la valeur la plus élevée}
finding.lowest: {en: the lowest, fr: la valeur la plus faible}
finding.nth_highest: {en: "the {nth} highest", fr: "la {nth} valeur la plus élevée"}
finding.nth_lowest: {en: "the {nth} lowest", fr: "la {nth} valeur la plus faible"}
finding.of_years: {en: "{rank} of {n} years", fr: "{rank} sur {n} années"}
finding.of_comparable_years: {en: "{rank} of {n} comparable years", fr: "{rank} sur {n} années comparables"}
finding.tied: {en: "tied for {rank}", fr: "{rank} (ex æquo)"}
finding.index: bdm.index
finding.the: {en: "the {x}", fr: "{x}"}
finding.apposed: {en: ", {x}", fr: ", soit {x}"}
finding.outdone: {en: "; in {n} years, only {year} was lower", fr: "; en {n} ans, seule la valeur de {year} a été plus faible"}
finding.but_one: {en: "lower than in any year but {year}", fr: "le plus bas de la série hormis celui de {year}"}
finding.still: {en: ", still {x}", fr: ", mais encore {x}"}
finding.aside: {en: "({x})", fr: "({x})"}
finding.range: {en: "{least} to {most}", fr: "{least} à {most}"}
finding.by_series: {en: "{size}", fr: "{size}, selon la série"}
finding.up: {en: "up {size} from {year}", fr: "en hausse de {size} par rapport à {year}"}
finding.down: {en: "down {size} from {year}", fr: "en baisse de {size} par rapport à {year}"}
finding.level: {en: "little changed from {year}", fr: "sans grand changement par rapport à {year}"}
finding.against: {en: "against {amount} in {year}", fr: "contre {amount} en {year}"}
finding.mean: {en: "the {years} mean", fr: "la moyenne de {years}"}
finding.above: {en: "{size} above {mean}", fr: "{size} au-dessus de {mean}"}
finding.below: {en: "{size} below {mean}", fr: "{size} en dessous de {mean}"}
finding.near: {en: "close to {mean}", fr: "près de {mean}"}
finding.point: {en: "{x} percentage point", fr: "{x} point de pourcentage"}
finding.points: {en: "{x} percentage points", fr: "{x} points de pourcentage"}
finding.barely: {en: changed little, fr: peu varié}
finding.by_factor: {en: "rose by a factor of {x}", fr: "a augmenté d’un facteur de {x}"}
finding.leapt: {en: rose sharply, fr: fortement augmenté}
finding.scattered: {en: moved widely, fr: beaucoup varié}
finding.rose: {en: "rose by {size}", fr: "augmenté de {size}"}
finding.fell: {en: "fell by {size}", fr: "diminué de {size}"}
finding.moved: {en: "changed by {size}", fr: "varié de {size}"}
