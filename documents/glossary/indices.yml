# Headings of columns.
indices.latest.name: bdm.index
indices.latest.estimate: value
indices.latest.change_pct: fishery.rates.change_pct
indices.latest.mean_ratio: fishery.rates.relative
indices.latest.peak_year: {en: peak, fr: sommet}
indices.latest.from_peak_pct: {en: from peak (%), fr: écart au sommet (%)}
indices.limits: {en: 95% limits, fr: Limites à 95 %}

indices.missing.series: {en: survey indices, fr: indices des relevés}
indices.remedy.missing.series:
  en: List columns of indicators.csv under indices.groups in stock.yml.
  fr: Inscrivez des colonnes de indicators.csv sous indices.groups dans stock.yml.

# Caveats, and what is withheld.
indices.caveat_of: {en: "{name}: {caveat}", fr: "{name}\u00a0: {caveat}"}
indices.zero:
  en: No exploitation rate is given for {year}, as it would divide by an index of zero ({base}).
  fr: Aucun taux d’exploitation n’est donné pour {year}, car il faudrait diviser par un indice nul ({base}).
indices.withheld.value:
  en: "No {year} value of {name} is given. {why}"
  fr: "La valeur {name} n’est pas donnée pour {year}. {why}"
indices.remedy.value:
  en: Check the index in indicators.csv and limits.csv, and its leave_out in stock.yml.
  fr: Vérifiez l’indice dans indicators.csv et limits.csv, et son paramètre leave_out dans stock.yml.
