above_lrp: {en: above the LRP, fr: au-dessus du PRL}

# Fishing mortality against its reference points.
above_f_limit: {en: above the limit, fr: au-dessus de la limite}
above_f_threshold: {en: above the threshold, fr: au-dessus du seuil}
above_f_target: {en: above the target, fr: au-dessus de la cible}
within_f_points: {en: within the reference points, fr: dans les limites des points de référence}
f_target: {en: target, fr: cible}
f_threshold: {en: threshold, fr: seuil}
f_limit: {en: limit, fr: limite}

# NAFO's five zones.
safe: {en: safe zone, fr: zone de sécurité}
overfishing: {en: overfishing zone, fr: zone de surpêche}
cautionary_f: {en: cautionary F zone, fr: zone de prudence pour F}
danger: {en: danger zone, fr: zone de danger}
collapse: {en: collapse zone, fr: zone d’effondrement}

# Headings of columns.
pa.ssb_year: {en: Year of survey, fr: Année du relevé}
pa.usr_ratio: {en: SSB / USR, fr: BSR / PRS}
pa.lrp_ratio: {en: SSB / LRP, fr: BSR / PRL}
pa.risk: {en: Probability of the critical zone, fr: Probabilité de la zone critique}
pa.f_status: {en: Status, fr: État}
pa.nafo_zone: {en: NAFO zone, fr: Zone OPANO}

# What the reference points are shares of.
pa.level.mean: {en: "the mean SSB in {x}", fr: "la BSR moyenne de {x}"}
pa.level.geometric_mean:
  en: "the geometric mean SSB in {x}"
  fr: "la BSR moyenne géométrique de {x}"
pa.level.maximum: {en: "the highest SSB in {x}", fr: "la BSR maximale de {x}"}
pa.level.bmsy: {en: the SSB at maximum sustainable yield, fr: la BSR au rendement maximal durable}

pa.chance.under: {en: "under {x}", fr: "moins de {x}"}
pa.chance.over: {en: "over {x}", fr: "plus de {x}"}
pa.missing.points: {en: reference points, fr: points de référence}

# What weakens the reference points.
pa.caveat.lacking:
  en: "The reference points leave out {lacking}, for want of a comparable SSB."
  fr: "Les points de référence ne tiennent pas compte de {lacking}, faute de BSR comparable."
pa.caveat.moving_too: {en: They may move as years are added., fr: Ils pourraient évoluer à mesure que des années s’ajouteront.}
pa.caveat.moving:
  en: "The reference points are drawn from {used}, and may move as years are added."
  fr: "Les points de référence sont tirés de {used} et pourraient évoluer à mesure que des années s’ajouteront."
pa.caveat.qualified:
  en: "The reference points rest partly on the SSB of {years}, which carries a caveat."
  fr: "Les points de référence reposent en partie sur la BSR de {years}, qui fait l’objet d’une réserve."
pa.caveat.lrp.lacking:
  en: "The reference point leaves out {lacking}, for want of a comparable SSB."
  fr: "Le point de référence ne tient pas compte de {lacking}, faute de BSR comparable."
pa.caveat.lrp.moving_too: {en: It may move as years are added., fr: Il pourrait évoluer à mesure que des années s’ajouteront.}
pa.caveat.lrp.moving:
  en: "The reference point is drawn from {used}, and may move as years are added."
  fr: "Le point de référence est tiré de {used} et pourrait évoluer à mesure que des années s’ajouteront."
pa.caveat.lrp.qualified:
  en: "The reference point rests partly on the SSB of {years}, which carries a caveat."
  fr: "Le point de référence repose en partie sur la BSR de {years}, qui fait l’objet d’une réserve."
pa.caveat.raised:
  en: "If the SSB does not allow for the missed strata, it could be as high as {x} t, in the {zone}."
  fr: "Si la BSR ne tient pas compte des strates non échantillonnées, elle pourrait atteindre {x} t, dans la {zone}."
pa.caveat.raised_above:
  en: "If the SSB does not allow for the missed strata, it could be as high as {x} t, {zone}."
  fr: "Si la BSR ne tient pas compte des strates non échantillonnées, elle pourrait atteindre {x} t, {zone}."
pa.caveat.scale:
  en: "The series has a break in {year}, and the reference points are taken to hold for the years since."
  fr: "La série présente une rupture en {year}, et les points de référence sont supposés valoir pour les années suivantes."

# What is not given, and what the analyst can do.
pa.withheld.ssb: {en: "No zone is given from the SSB of {year}. {cause}", fr: "Aucune zone n’est tirée de la BSR de {year}. {cause}"}
pa.remedy.ssb:
  en: Correct the data if they are at fault. The zone returns with the next usable SSB.
  fr: Corrigez les données si elles sont fautives. La zone reviendra avec la prochaine BSR utilisable.
pa.withheld.zone: pa.withheld.ssb
pa.remedy.zone:
  en: Calibrate the series across the break, or set a new pa.period; pa.across_breaks judges across it, with a caveat.
  fr: Étalonnez la série de part et d’autre de la rupture ou fixez une nouvelle pa.period; pa.across_breaks passe outre, avec une réserve.
pa.withheld.no_ssb: {en: "No zone is given, as there is no SSB for {year}.", fr: "Aucune zone n’est attribuée, faute de BSR pour {year}."}
pa.remedy.no_ssb:
  en: Add that SSB, or set pa.lag to judge on an earlier survey.
  fr: Ajoutez cette BSR, ou réglez pa.lag pour juger d’après un relevé antérieur.
pa.withheld.spans_break:
  en: No reference points or zone are given, as the reference period spans the break of {year}.
  fr: Ni points de référence ni zone ne sont donnés, car la période de référence chevauche la rupture de {year}.
pa.remedy.spans_break:
  en: Calibrate the series and remove the break. Or, knowing that the points will then ignore the years before it, set a pa.period from {year} on. pa.across_breaks pools both sides, with a caveat.
  fr: Étalonnez la série et retirez la rupture. Ou, sachant que les points ignoreront alors les années antérieures, fixez une pa.period à partir de {year}. pa.across_breaks regroupe les deux côtés, avec une réserve.
pa.withheld.no_scale:
  en: No reference points or zone are given, as it is not known on which side of the break of {year} the points were set.
  fr: Ni points de référence ni zone ne sont donnés, car on ignore de quel côté de la rupture de {year} les points ont été fixés.
pa.remedy.no_scale:
  en: Set pa.scale_year to any year whose SSB is on the scale of the points.
  fr: Réglez pa.scale_year à une année dont la BSR est à l’échelle des points.
pa.withheld.points:
  en: No reference points or zone are given, as the reference period has too few comparable years.
  fr: Ni points de référence ni zone ne sont donnés, car la période de référence compte trop peu d’années comparables.
pa.remedy.points:
  en: Widen pa.period, fix the points in tonnes, or lower pa.minimum_years.
  fr: Élargissez pa.period, fixez les points en tonnes ou abaissez pa.minimum_years.
pa.withheld.zero:
  en: No reference points or zone are given, as the reference level is zero.
  fr: Ni points de référence ni zone ne sont donnés, car le niveau de référence est nul.
pa.remedy.zero:
  en: Choose another pa.period or pa.basis, or leave out a zero that is no measurement.
  fr: Choisissez une autre pa.period ou pa.basis, ou excluez un zéro qui n’est pas une mesure.
pa.withheld.model:
  en: No reference points or zone are given, as the fit that sets them was not accepted.
  fr: Ni points de référence ni zone ne sont donnés, car l’ajustement qui les fixe n’a pas été accepté.
pa.remedy.model:
  en: See what bdm reports of that fit, or choose another pa.basis.
  fr: Voyez ce que bdm indique sur cet ajustement, ou choisissez une autre pa.basis.
pa.remedy.missing.points:
  en: Add the SSB of pa.period, or choose a period that has it.
  fr: Ajoutez la BSR de pa.period, ou choisissez une période où elle est connue.
pa.remedy.stop.no_points:
  en: See pa.basis and pa.period in stock.yml.
  fr: Voyez pa.basis et pa.period dans stock.yml.
