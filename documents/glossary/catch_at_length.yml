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
catch_at_length.remedy.missing.at_length:
  en: "Add port_samples.csv, for years with a catch in landings.csv."
  fr: "Ajoutez port_samples.csv, pour des années ayant des prises dans landings.csv."
catch_at_length.remedy.missing.this_year:
  en: "Add the year’s samples to port_samples.csv, and its catch to landings.csv."
  fr: "Ajoutez les échantillons de l’année à port_samples.csv, et ses prises à landings.csv."
catch_at_length.remedy.stop.no_samples: catch_at_length.remedy.missing.at_length
catch_at_length.remedy.stop.confidential: confidential.remedy.unknown
catch_at_length.remedy.stop.too_thin:
  en: "Add samples to port_samples.csv, or lower lengths.min_landings_pct or lengths.min_measured."
  fr: "Ajoutez des échantillons à port_samples.csv, ou abaissez lengths.min_landings_pct ou lengths.min_measured."

# Years that are withheld, and those that carry a caveat.
catch_at_length.withheld.landings:
  en: "The composition of the {year} catch is not given: the months and areas sampled hold {found}% of the landings, under the minimum of {least}%."
  fr: "La composition des prises de {year} n’est pas donnée : les mois et les zones échantillonnés représentent {found} % des débarquements, sous le minimum de {least} %."
catch_at_length.remedy.landings:
  en: "Add samples from other months and areas to port_samples.csv, or lower lengths.min_landings_pct."
  fr: "Ajoutez à port_samples.csv des échantillons d’autres mois et zones, ou abaissez lengths.min_landings_pct."
catch_at_length.withheld.shrimp:
  en: "The composition of the {year} catch is not given: the number of shrimp measured, {found}, is under the minimum of {least}."
  fr: "La composition des prises de {year} n’est pas donnée : le nombre de crevettes mesurées, {found}, est sous le minimum de {least}."
catch_at_length.remedy.shrimp:
  en: "Add samples to port_samples.csv, or lower lengths.min_measured."
  fr: "Ajoutez des échantillons à port_samples.csv, ou abaissez lengths.min_measured."
catch_at_length.thin.landings:
  en: "The port samples of {year} come from months and areas that hold only {found}% of the landings."
  fr: "Les échantillons prélevés au port en {year} proviennent de mois et de zones qui ne représentent que {found} % des débarquements."
catch_at_length.thin.shrimp:
  en: "Only {found} shrimp were measured from the {year} catch."
  fr: "Seules {found} crevettes des prises de {year} ont été mesurées."
