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
lengths.remedy.missing.belly_bag:
  en: "Add belly_bag.csv, if the survey uses a belly bag."
  fr: "Ajoutez belly_bag.csv, si le relevé utilise un sac ventral."
lengths.remedy.missing.at_length:
  en: "Add lengths.csv, with the year and set of tows in the main survey."
  fr: "Ajoutez lengths.csv, avec l’année et le numéro de traits du relevé principal."
lengths.remedy.missing.this_year:
  en: "Add the year’s samples to lengths.csv."
  fr: "Ajoutez les échantillons de l’année à lengths.csv."
lengths.remedy.stop.no_samples: lengths.remedy.missing.at_length
lengths.remedy.stop.no_survey: sampling.remedy.survey
lengths.remedy.stop.too_thin:
  en: "Add samples to lengths.csv, or lower lengths.min_sampled_pct or lengths.min_measured."
  fr: "Ajoutez des échantillons à lengths.csv, ou abaissez lengths.min_sampled_pct ou lengths.min_measured."

# Years that are withheld, and those that carry a caveat.
lengths.withheld.survey:
  en: "Nothing is estimated from survey lengths for {year}, as that survey is withheld."
  fr: "Rien n’est estimé d’après les longueurs pour {year}, car ce relevé est écarté."
lengths.remedy.survey: sampling.remedy.survey
lengths.withheld.tows:
  en: "Nothing is estimated from survey lengths for {year}: the sampled tows hold {found}% of the biomass, under the minimum of {least}%."
  fr: "Rien n’est estimé d’après les longueurs du relevé de {year} : les traits échantillonnés renferment {found} % de la biomasse, sous le minimum de {least} %."
lengths.remedy.tows:
  en: "Add the other tows’ samples to lengths.csv, or lower lengths.min_sampled_pct."
  fr: "Ajoutez les échantillons des autres traits à lengths.csv, ou abaissez lengths.min_sampled_pct."
lengths.withheld.shrimp:
  en: "Nothing is estimated from survey lengths for {year}: the number of shrimp measured, {found}, is under the minimum of {least}."
  fr: "Rien n’est estimé d’après les longueurs du relevé de {year} : le nombre de crevettes mesurées, {found}, est sous le minimum de {least}."
lengths.remedy.shrimp:
  en: "Add samples to lengths.csv, or lower lengths.min_measured."
  fr: "Ajoutez des échantillons à lengths.csv, ou abaissez lengths.min_measured."
lengths.withheld.bags:
  en: "The belly-bag index is not given for {year}: {found}% of the tows have a bag sample, under the minimum of {least}%."
  fr: "L’indice du sac ventral n’est pas donné pour {year} : {found} % des traits ont un échantillon du sac, sous le minimum de {least} %."
lengths.remedy.bags:
  en: "Add the other bags to belly_bag.csv, an empty one with a count of 0, or lower lengths.min_sampled_pct."
  fr: "Ajoutez les autres sacs à belly_bag.csv, avec un effectif de 0 s’ils sont vides, ou abaissez lengths.min_sampled_pct."
lengths.withheld.bag_strata:
  en: "The belly-bag index is not given for {year}, when a whole stratum had no bag sample."
  fr: "L’indice du sac ventral n’est pas donné pour {year}, faute d’échantillon du sac dans toute une strate."
lengths.remedy.bag_strata:
  en: "Add that stratum’s bags to belly_bag.csv, an empty one with a count of 0."
  fr: "Ajoutez les sacs de cette strate à belly_bag.csv, avec un effectif de 0 s’ils sont vides."
lengths.thin.tows:
  en: "The length samples of the {year} survey come from tows that hold only {found}% of its biomass."
  fr: "Les échantillons de longueurs du relevé de {year} proviennent de traits qui ne renferment que {found} % de sa biomasse."
lengths.thin.shrimp:
  en: "Only {found} shrimp were measured in the {year} survey."
  fr: "Seules {found} crevettes ont été mesurées lors du relevé de {year}."
lengths.thin.strata:
  en: "In {year}, the strata with a length sample hold {found}% of the biomass; the others are assumed to have the same composition."
  fr: "En {year}, les strates ayant un échantillon de longueurs renferment {found} % de la biomasse; on suppose que les autres ont la même composition."
lengths.thin.bags:
  en: "Only {found}% of the tows of {year} have a belly-bag sample."
  fr: "Seuls {found} % des traits de {year} ont un échantillon du sac ventral."
