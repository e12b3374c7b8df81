# Headings of columns and titles of panels.
distribution.concentration_pct:
  en: Concentration (% of area)
  fr: Concentration (% de la superficie)
distribution.prevalence_pct: {en: Prevalence (% of tows), fr: Prévalence (% des traits)}
distribution.local_density_kg_per_tow: {en: Local density (kg/tow), fr: Densité locale (kg/trait)}
distribution.lower_t: lower_limit_t
distribution.upper_t: upper_limit_t
distribution.subareas.name: {en: Subarea, fr: Sous-zone}
distribution.subareas.area_km2: survey.strata.area_km2
distribution.subareas.share_pct: modes.share

distribution.method.stratified: {en: Stratified, fr: Méthode stratifiée}
distribution.method.ogive: {en: Ogive mapping, fr: Cartographie par ogives}

distribution.missing.distribution: {en: distribution of the stock, fr: répartition du stock}
distribution.missing.map: {en: the year’s ogive mapping, fr: cartographie par ogives de l’année}
distribution.remedy.missing.distribution:
  en: "Add tows.csv and strata.csv, and list survey under sections in stock.yml."
  fr: "Ajoutez tows.csv et strata.csv, et inscrivez survey sous sections dans stock.yml."
distribution.remedy.missing.map:
  en: "Give the year’s tows a latitude, longitude and depth in tows.csv."
  fr: "Donnez aux traits de l’année une latitude, une longitude et une profondeur dans tows.csv."
distribution.remedy.stop.no_tows: distribution.remedy.missing.distribution
distribution.remedy.stop.no_survey: sampling.remedy.survey

# What is withheld, and what carries a caveat.
distribution.withheld.survey:
  en: "The stock’s distribution in {year} is not described, as that survey is withheld."
  fr: "La répartition du stock en {year} n’est pas décrite, car ce relevé est écarté."
distribution.remedy.survey: sampling.remedy.survey
distribution.withheld.placed:
  en: "The {year} survey is not mapped: its tows of known position and depth stand for {found}% of it, under the minimum of {least}%."
  fr: "Le relevé de {year} n’est pas cartographié : ses traits de position et de profondeur connues en représentent {found} %, sous le minimum de {least} %."
distribution.remedy.placed:
  en: "Give the other tows a position and a depth in tows.csv, or lower distribution.min_placed_pct."
  fr: "Donnez aux autres traits une position et une profondeur dans tows.csv, ou abaissez distribution.min_placed_pct."
distribution.withheld.tows:
  en: "The {year} survey is not mapped: the number of its tows of known position and depth, {found}, is under the minimum of {least}."
  fr: "Le relevé de {year} n’est pas cartographié : le nombre de ses traits de position et de profondeur connues, {found}, est sous le minimum de {least}."
distribution.remedy.tows:
  en: "Give any other tows a position and a depth in tows.csv."
  fr: "Donnez aux autres traits, s’il y en a, une position et une profondeur dans tows.csv."
distribution.withheld.triangles:
  en: "No survey is mapped, as the points form no triangle."
  fr: "Aucun relevé n’est cartographié, car les points ne forment aucun triangle."
distribution.remedy.triangles:
  en: "Add points to mesh.csv, or raise distribution.longest_side_km."
  fr: "Ajoutez des points à mesh.csv, ou augmentez distribution.longest_side_km."
distribution.thin.placed:
  en: "The map of {year} rests on tows that stand for only {found}% of that survey; the others have no position or depth."
  fr: "La carte de {year} repose sur des traits qui ne représentent que {found} % de ce relevé; les autres sont sans position ou sans profondeur."
distribution.partial:
  en: "The indices of distribution for {year} describe only the strata that were sampled."
  fr: "Les indices de répartition de {year} ne décrivent que les strates échantillonnées."
