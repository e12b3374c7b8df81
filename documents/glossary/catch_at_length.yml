# Headings of columns, and titles of panels.
catch_at_length.catch_millions: {en: Catch (millions), fr: Prises (millions)}
catch_at_length.mean_size_mm: {en: Mean size (mm), fr: Taille moyenne (mm)}
catch_at_length.female_proportion: {en: Proportion of females, fr: Proportion de femelles}
catch_at_length.female_size_mm:
  en: Mean size of females (mm)
  fr: Taille moyenne des femelles (mm)
catch_at_length.total_exploitation_pct: {en: Total exploitation (%), fr: Exploitation totale (%)}
catch_at_length.female_exploitation_pct:
  en: Female exploitation (%)
  fr: Exploitation des femelles (%)
catch_at_length.samples: {en: Samples, fr: Échantillons}
catch_at_length.measured: shrimp_measured
catch_at_length.borrowed_pct:
  en: Landings with no sample (%)
  fr: Débarquements sans échantillon (%)

catch_at_length.missing.at_length: {en: catch at length, fr: prises selon la longueur}
catch_at_length.missing.this_year:
  en: the year’s catch at length
  fr: prises de l’année selon la longueur
