# Headings of columns.
indices.latest.name: {en: Index, fr: Indice}
indices.latest.estimate: value
indices.latest.change_pct: {en: Change (%), fr: Variation (%)}
indices.latest.mean_ratio: {en: Relative to its mean, fr: Rapport à sa moyenne}
indices.limits: {en: 95% limits, fr: Limites à 95 %}

indices.missing.series: {en: survey indices, fr: indices des relevés}
