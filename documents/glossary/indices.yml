# Headings of columns.
indices.latest.name: bdm.index
indices.latest.estimate: value
indices.latest.change_pct: fishery.rates.change_pct
indices.latest.mean_ratio: fishery.rates.relative
indices.limits: {en: 95% limits, fr: Limites à 95 %}

indices.missing.series: {en: survey indices, fr: indices des relevés}
