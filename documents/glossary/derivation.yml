# The words of derivations, in the HTML's panel and in a running notebook.
derivation.back: {en: back, fr: retour}
derivation.term: {en: term, fr: terme}
derivation.source: {en: taken from, fr: provenance}
derivation.caveat: {en: caveat, fr: réserve}
derivation.derived: {en: how it was reached, fr: détail du calcul}
derivation.no_light: {en: no light, fr: aucun feu}
derivation.rounded:
  en: Numbers are shown rounded, and used unrounded.
  fr: Les nombres affichés sont arrondis; le calcul se fait sans arrondi.
derivation.from_cell: {en: "{file}, row {row}, column {column}", fr: "{file}, ligne {row}, colonne {column}"}
derivation.from_setting: {en: "stock.yml, setting {setting}", fr: "stock.yml, paramètre {setting}"}
derivation.from_section: {en: "computed in the section {section}", fr: "calcul de la section {section}"}
derivation.row_of: {en: "row of {file}", fr: "ligne de {file}"}

# Within an equation. {a} and {b} are a function's arguments.
derivation.because: {en: "{a}, as {b}", fr: "{a}, car {b}"}
derivation.the_values: {en: "the {n} values below", fr: "{n} valeurs ci-dessous"}
derivation.the_value: {en: the one value below, fr: valeurs ci-dessous (une seule)}
derivation.of.sum: {en: "sum of {a}", fr: "somme des {a}"}
derivation.of.mean: {en: "mean of {a}", fr: "moyenne des {a}"}
derivation.of.geometric_mean: {en: "geometric mean of {a}", fr: "moyenne géométrique des {a}"}
derivation.of.sd: {en: "standard deviation of {a}", fr: "écart-type des {a}"}
derivation.of.max: {en: "highest of {a}", fr: "maximum des {a}"}
derivation.of.min: {en: "lowest of {a}", fr: "minimum des {a}"}
derivation.of.quantile: {en: "{b} quantile of {a}", fr: "quantile {b} des {a}"}
derivation.of.rank: {en: "rank of {a} among {b}, from 0 to 1", fr: "rang de {a} parmi les {b}, de 0 à 1"}
derivation.over_rows.sum: {en: "sum [{a}]", fr: "somme [{a}]"}
derivation.over_rows.mean: {en: "mean [{a}]", fr: "moyenne [{a}]"}
derivation.over_rows.sd: {en: "standard deviation [{a}]", fr: "écart-type [{a}]"}

derivation.change: {en: "change from {since}", fr: "variation par rapport à {since}"}
derivation.exploitation: {en: catch as a share of the index, fr: prises en proportion de l’indice}
derivation.at_tac: {en: TAC as a share of the index, fr: TAC en proportion de l’indice}
derivation.lower: {en: "lower 95% limit", fr: "limite inférieure à 95\u00a0%"}
derivation.upper: {en: "upper 95% limit", fr: "limite supérieure à 95\u00a0%"}
derivation.note.confidential:
  en: The records behind it are confidential, and are not shown.
  fr: Les données dont cette valeur est tirée sont confidentielles et ne sont pas présentées.

# The survey.
derivation.in_stratum: {en: "{what}, stratum {stratum}", fr: "{what}, strate {stratum}"}
derivation.biomass: label.characteristics.biomass
derivation.area: {en: area, fr: superficie}
derivation.whole_area: {en: area of the strata, fr: superficie des strates}
derivation.swept: {en: area swept by a standard tow, fr: superficie balayée par un trait standard}
derivation.mean_catch: {en: mean catch in a standard tow, fr: prise moyenne par trait standard}
derivation.cv: {en: coefficient of variation among tows, fr: coefficient de variation entre les traits}
derivation.weighted: {en: mean weighted by area, fr: moyenne pondérée par la superficie}
derivation.usual_share:
  en: usual share of the biomass in the strata sampled
  fr: part habituelle de la biomasse dans les strates échantillonnées
derivation.standard.wingspread_m: {en: standard wingspread, fr: ouverture horizontale standard}
derivation.standard.distance_nm: {en: standard distance, fr: distance standard}
derivation.catch_kg: {en: catch, fr: prise}
derivation.wingspread_m: {en: wingspread, fr: ouverture}
derivation.distance_nm: {en: distance, fr: distance}
derivation.temperature_c: {en: bottom temperature, fr: température de fond}
derivation.part_t: {en: part of the total, fr: apport au total}
derivation.ssb_t: {en: SSB, fr: BSR}
derivation.fishable_t: {en: fishable biomass, fr: biomasse exploitable}
derivation.note.mile: {en: A nautical mile is 1.852 km., fr: "Un mille marin vaut 1,852 km."}
derivation.note.logged:
  en: Where a row gives no wingspread or distance, it is measured from the tow’s sensor log.
  fr: Lorsqu’une ligne ne donne pas l’ouverture ou la distance, celle-ci est tirée des capteurs du trait.
derivation.note.samples:
  en: "A tow’s part is its catch, raised to the stratum, times the share that such shrimp make up of its sample in {file}. A tow with no sample takes the share of its stratum, or else of the survey."
  fr: "L’apport d’un trait est sa prise, extrapolée à la strate, multipliée par la part de ces crevettes dans son échantillon ({file}). Un trait sans échantillon prend la part de sa strate ou, à défaut, celle du relevé."

# Status.
derivation.reference: {en: reference SSB, fr: BSR de référence}
derivation.level.mean: {en: "mean SSB, {years}", fr: "BSR moyenne, {years}"}
derivation.level.geometric_mean: {en: "geometric mean SSB, {years}", fr: "BSR moyenne géométrique, {years}"}
derivation.level.maximum: {en: "highest SSB, {years}", fr: "BSR maximale, {years}"}
derivation.at_msy: {en: SSB at maximum sustainable yield, fr: BSR au rendement maximal durable}
derivation.share: {en: share of the reference SSB, fr: fraction de la BSR de référence}
derivation.chances: {en: probability of each zone, fr: probabilité de chaque zone}
derivation.chance: {en: "probability ({zone})", fr: "probabilité ({zone})"}
derivation.under_usr: {en: probability of being below the USR, fr: probabilité d’être sous le PRS}
derivation.bound: {en: bound beyond which no figure is given, fr: borne au-delà de laquelle aucun chiffre n’est donné}
derivation.borrowed_lower: {en: lower limit assumed for SSB, fr: limite inférieure supposée de la BSR}
derivation.borrowed_upper: {en: upper limit assumed for SSB, fr: limite supérieure supposée de la BSR}
derivation.note.borrowed:
  en: SSB has no limits of its own, and is taken to be as precise as the survey’s total biomass.
  fr: Faute de limites propres, la BSR est supposée aussi précise que la biomasse totale du relevé.
derivation.spread: {en: standard error on the log scale, fr: erreur type à l’échelle logarithmique}
derivation.z: {en: "normal quantile for 95% limits", fr: "quantile normal des limites à 95\u00a0%"}
derivation.note.normal:
  en: Φ is the normal distribution function. The SSB is taken as lognormal, and the reference point as exact.
  fr: Φ est la fonction de répartition normale. La BSR est supposée lognormale, et le point de référence, exact.

# Lights and ranks.
derivation.rank: {en: "{name}: rank", fr: "{name}\u00a0: rang"}
derivation.minmax: {en: "{name}: min–max score", fr: "{name}\u00a0: cote min-max"}
derivation.score: {en: "{name}: score", fr: "{name}\u00a0: cote"}
derivation.neutral: {en: "{name}: neutral value", fr: "{name}\u00a0: valeur neutre"}
derivation.min: {en: lowest of the reference years, fr: minimum des années de référence}
derivation.max: {en: highest of the reference years, fr: maximum des années de référence}
derivation.threshold: f_threshold
derivation.lower_threshold: {en: lower threshold, fr: seuil inférieur}
derivation.upper_threshold: {en: upper threshold, fr: seuil supérieur}
derivation.quantile: {en: level of the quantile, fr: ordre du quantile}
derivation.note.positive: {en: Higher values are favourable., fr: Les valeurs élevées sont favorables.}
derivation.note.negative: {en: Lower values are favourable., fr: Les valeurs faibles sont favorables.}
derivation.note.optimum:
  en: Values are more favourable the nearer they are to the middle of the green band.
  fr: Une valeur est d’autant plus favorable qu’elle est proche du milieu de la plage verte.
derivation.note.extreme:
  en: The threshold lies on an extreme of the series, and that value keeps the extreme’s colour.
  fr: Le seuil coïncide avec un extrême de la série, et cette valeur garde la couleur de l’extrême.
derivation.note.score: {en: "Red scores 1, yellow 2 and green 3.", fr: "Le rouge vaut 1, le jaune, 2 et le vert, 3."}
derivation.note.neutral:
  en: With no score of its own this year, the indicator counts at the middle of the scale.
  fr: Faute de cote cette année, l’indicateur compte pour le milieu de l’échelle.

# The harvest control rule.
derivation.tac: {en: "TAC that the rule gives for {year}", fr: "TAC donné par la règle pour {year}"}
derivation.rate: {en: share of the survey biomass, fr: part de la biomasse du relevé}
derivation.base_rate: {en: rate for SSB, fr: taux lié à la BSR}
derivation.light_rate: {en: rate for the indicators, fr: taux lié aux indicateurs}
derivation.base_tac: {en: part of the TAC for SSB, fr: part du TAC liée à la BSR}
derivation.light_tac: {en: part of the TAC for the indicators, fr: part du TAC liée aux indicateurs}
derivation.ssb_ratio: {en: SSB as a share of its reference mean, fr: BSR en proportion de sa moyenne de référence}
derivation.step_start: {en: start of the step, fr: début du palier}
derivation.step_end: {en: start of the next step, fr: début du palier suivant}
derivation.most: {en: most that the characteristic can add, fr: apport maximal de la caractéristique}
derivation.weight: {en: "{name}: weight", fr: "{name}\u00a0: poids"}
derivation.weighted_rank: {en: "{name}: weight × rank", fr: "{name}\u00a0: poids × rang"}
derivation.weights: {en: sum of the weights, fr: somme des poids}
derivation.note.closed: {en: Below the LRP the rule closes the fishery., fr: "Sous le PRL, la règle ferme la pêche."}
