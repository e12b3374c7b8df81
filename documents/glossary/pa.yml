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
