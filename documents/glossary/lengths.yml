male_stage: {en: males, fr: mâles}
transitional_stage: {en: transitionals, fr: individus en transition}
primiparous_stage: {en: primiparous females, fr: femelles primipares}
multiparous_stage: {en: multiparous females, fr: femelles multipares}
number_millions: {en: number (millions), fr: effectif (millions)}
shrimp_measured: {en: shrimp measured, fr: crevettes mesurées}

# Headings of columns, and titles of panels.
lengths.ssb_t: ssb_t
lengths.ssb_t_lower: lower_limit_t
lengths.ssb_t_upper: upper_limit_t
lengths.fishable_t: {en: Fishable biomass (t), fr: Biomasse exploitable (t)}
lengths.recruits_millions: {en: Recruits (millions), fr: Recrues (millions)}
lengths.belly_bag_millions: {en: Belly bag (millions), fr: Sac ventral (millions)}
lengths.transition_mm: {en: Size at sex change (mm), fr: Taille au changement de sexe (mm)}
lengths.transitional_mm: {en: Mean size in transition (mm), fr: Taille moyenne en transition (mm)}
lengths.maximum_mm: {en: Maximum size (mm), fr: Taille maximale (mm)}
lengths.evenness: {en: Evenness, fr: Équitabilité}
lengths.sampled: {en: Tows sampled, fr: Traits échantillonnés}
lengths.measured: shrimp_measured
lengths.unsampled: {en: Tows with catch and no sample, fr: "Traits avec prises, sans échantillon"}
lengths.borrowed_pct: {en: Their share of biomass (%), fr: Leur part de la biomasse (%)}

lengths.missing.belly_bag: {en: belly-bag index, fr: indice du sac ventral}
lengths.missing.at_length:
  en: survey numbers at length
  fr: effectifs selon la longueur dans le relevé
lengths.missing.this_year: {en: the year’s survey lengths, fr: longueurs du relevé de l’année}
