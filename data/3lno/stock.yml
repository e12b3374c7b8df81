format: 1
name: {en: NAFO Divisions 3LNO, fr: divisions 3LNO de l’OPANO}
sections: [fishery, indices, life_history, traffic_light, pa, bdm, bdm_checks, advice]
seed: 2012

schedule: {full: [2012]}

document:
  titles:
    resdoc:
      en: Assessment of Northern Shrimp (*Pandalus borealis*) in NAFO Divisions 3LNO in {year}
      fr: Évaluation de la crevette nordique (*Pandalus borealis*) des divisions 3LNO de l’OPANO en {year}
    response:
      en: Stock Status Update of Northern Shrimp (*Pandalus borealis*) in NAFO Divisions 3LNO in {year}
      fr: Mise à jour de l’état du stock de crevette nordique (*Pandalus borealis*) des divisions 3LNO de l’OPANO en {year}
  short_title: {en: Shrimp in Divisions 3LNO, fr: Crevette des divisions 3LNO}
  region: {en: Newfoundland and Labrador Region, fr: Région de Terre-Neuve-et-Labrador}
  notice:
    en: >-
      An example, recomputed from the tables published by Orr and Sullivan (2012). It is not a DFO
      or NAFO publication. The French is model-written and needs a translator’s review.
    fr: >-
      Exemple recalculé à partir des tableaux publiés par Orr et Sullivan (2012). Il ne s’agit pas
      d’une publication du MPO ni de l’OPANO. Le français a été rédigé par un modèle de langage et
      doit être révisé par un traducteur.

tables:
  indicators:
    source:
      en: Orr and Sullivan (2012), Tables 3, 5, 10, 11 and 18 to 23
      fr: Orr et Sullivan (2012), tableaux 3, 5, 10, 11 et 18 à 23
  limits:
    source:
      en: Orr and Sullivan (2012), Tables 11, 18 to 20 and 22
      fr: Orr et Sullivan (2012), tableaux 11, 18 à 20 et 22
  landings:
    source:
      en: Orr and Sullivan (2012), Tables 1, 23 (before 2002) and 24 (numbers)
      fr: Orr et Sullivan (2012), tableaux 1, 23 (avant 2002) et 24 (nombres)
  countries:
    source:
      en: Orr and Sullivan (2012), Table 1
      fr: Orr et Sullivan (2012), tableau 1
  ages:
    source:
      en: Orr and Sullivan (2012), Table 17 (autumn), sexes added
      fr: Orr et Sullivan (2012), tableau 17 (automne), sexes additionnés
  stages:
    source:
      en: Orr and Sullivan (2012), Table 25
      fr: Orr et Sullivan (2012), tableau 25
  growth:
    source:
      en: Orr and Sullivan (2012), Figure 43 (medians of the autumn surveys to 2011)
      fr: Orr et Sullivan (2012), figure 43 (médianes des relevés d’automne jusqu’en 2011)

labels:
  characteristics:
    abundance: {en: abundance, fr: abondance}
    production: {en: production, fr: production}
    fishing_effects: {en: fishing effects, fr: effets de la pêche}
  groups:
    all: {en: all stages, fr: tous les stades}
    autumn_male: {en: autumn males, fr: mâles en automne}
    autumn_female: {en: autumn females, fr: femelles en automne}
    spring_male: {en: spring males, fr: mâles au printemps}
    spring_female: {en: spring females, fr: femelles au printemps}
  countries:
    canada: Canada
    cuba: Cuba
    estonia: {en: Estonia, fr: Estonie}
    european_union: {en: European Union, fr: Union européenne}
    faroe_islands: {en: Faroe Islands, fr: Îles Féroé}
    germany: {en: Germany, fr: Allemagne}
    iceland: {en: Iceland, fr: Islande}
    latvia: {en: Latvia, fr: Lettonie}
    lithuania: {en: Lithuania, fr: Lituanie}
    norway: {en: Norway, fr: Norvège}
    poland: {en: Poland, fr: Pologne}
    portugal: Portugal
    russia: {en: Russia, fr: Russie}
    spain: {en: Spain, fr: Espagne}
    st_pierre_and_miquelon: {en: St. Pierre and Miquelon, fr: Saint-Pierre-et-Miquelon}
    ukraine: Ukraine
    united_states: {en: United States, fr: États-Unis}
    west_greenland: {en: West Greenland, fr: Groenland occidental}
    estimated_additional_catch: {en: Estimated additional catch, fr: Prises supplémentaires estimées}

# Each survey index stands in the year of its survey. Three vessels made the surveys, but the source
# does not say which in what year, so no break is declared.
indicators:
  autumn_biomass:
    label: {en: Autumn total biomass, fr: Biomasse totale en automne}
    unit: t
    digits: 0
    caveats: &autumn
      2004:
        en: The autumn 2004 survey gave no estimate.
        fr: Le relevé de l’automne 2004 n’a pas donné d’estimation.
  spring_biomass:
    label: {en: Spring total biomass, fr: Biomasse totale au printemps}
    unit: t
    digits: 0
    caveats: &spring
      2006:
        en: The spring 2006 survey covers Division 3L only.
        fr: Le relevé du printemps 2006 ne couvre que la division 3L.
  autumn_male:
    label: {en: Autumn male biomass, fr: Biomasse des mâles en automne}
    unit: t
    digits: 0
    characteristic: production
    caveats: *autumn
  spring_male:
    label: {en: Spring male biomass, fr: Biomasse des mâles au printemps}
    unit: t
    digits: 0
    characteristic: production
    caveats: *spring
  autumn_ssb:
    label: {en: Autumn SSB, fr: BSR d’automne}
    unit: t
    digits: 0
    characteristic: production
    caveats: *autumn
  spring_ssb:
    label: {en: Spring SSB, fr: BSR du printemps}
    unit: t
    digits: 0
    characteristic: production
    caveats: *spring
  autumn_fishable:
    label: {en: Autumn fishable biomass, fr: Biomasse exploitable en automne}
    unit: t
    digits: 0
    characteristic: abundance
    caveats: *autumn
  spring_fishable:
    label: {en: Spring fishable biomass, fr: Biomasse exploitable au printemps}
    unit: t
    digits: 0
    characteristic: abundance
    caveats: *spring
  autumn_recruits:
    label: {en: Autumn abundance of recruits, fr: Abondance des recrues en automne}
    unit: millions
    digits: 0
    characteristic: production
    caveats: *autumn
  spring_recruits:
    label: {en: Spring abundance of recruits, fr: Abondance des recrues au printemps}
    unit: millions
    digits: 0
    characteristic: production
    caveats: *spring
  autumn_age2:
    label: {en: Autumn abundance at age 2, fr: Abondance à l’âge 2 en automne}
    unit: millions
    digits: 0
    characteristic: production
    caveats: *autumn
  spring_age2:
    label: {en: Spring abundance at age 2, fr: Abondance à l’âge 2 au printemps}
    unit: millions
    digits: 0
    characteristic: production
    caveats: *spring
  autumn_fishable_number:
    label: {en: Autumn fishable abundance, fr: Abondance exploitable en automne}
    unit: millions
    digits: 0
    caveats: *autumn
  small_vessel_cpue:
    label: {en: Small-vessel CPUE, fr: CPUE des petits navires}
    plural: [fr]
    unit: kg/h
    digits: 0
    characteristic: abundance
  large_vessel_cpue:
    label: {en: Large-vessel CPUE, fr: CPUE des grands navires}
    plural: [fr]
    unit: kg/h
    digits: 0
    characteristic: abundance
    caveats:
      2012:
        en: The large vessels’ rate for 2012 is preliminary.
        fr: Le taux des grands navires pour 2012 est provisoire.
  faroese_cpue:
    label: {en: CPUE of Faroese vessels, fr: CPUE des navires féroïens}
    plural: [fr]
    unit: kg/h
    digits: 0
  international_cpue:
    label: {en: CPUE of non-Canadian vessels, fr: CPUE des navires non canadiens}
    plural: [fr]
    unit: kg/h
    digits: 0
  fishable_exploitation:
    label: {en: Exploitation index, fr: Indice d’exploitation}
    unit: "%"
    digits: 1
    characteristic: fishing_effects
    polarity: negative
    from_records: indices.fishable_exploitation
  female_exploitation:
    label: {en: Ratio of catch to SSB, fr: Rapport des prises à la BSR}
    unit: "%"
    digits: 1
    characteristic: fishing_effects
    polarity: negative
    from_records: indices.female_exploitation
  lower_limit_exploitation:
    label: {en: Ratio of catch to minimum biomass, fr: Rapport des prises à la biomasse minimale}
    unit: "%"
    digits: 1
    polarity: negative
    from_records: indices.lower_limit_exploitation

fishery:
  catch_rates: [small_vessel_cpue, large_vessel_cpue, faroese_cpue, international_cpue]

indices:
  groups:
    biomass:
      label: {en: Total biomass, fr: Biomasse totale}
      series: [autumn_biomass, spring_biomass]
    fishable:
      label: {en: Fishable biomass, fr: Biomasse exploitable}
      series: [autumn_fishable, spring_fishable]
    male:
      label: {en: Male biomass, fr: Biomasse des mâles}
      series: [autumn_male, spring_male]
    ssb:
      label: {en: Female biomass, fr: Biomasse des femelles}
      series: [autumn_ssb, spring_ssb]
    recruits:
      label: {en: Recruits of 11.5 to 17 mm, fr: "Recrues de 11,5 à 17 mm"}
      series: [autumn_recruits, spring_recruits]
    age2:
      label: {en: Abundance at age 2, fr: Abondance à l’âge 2}
      series: [autumn_age2, spring_age2]
  exploitation:
    fishable_exploitation: {index: autumn_fishable, lag: 1}
    female_exploitation: {index: autumn_ssb, lag: 1}
    lower_limit_exploitation: {index: autumn_biomass, of: lower_limit, lag: 1}

life_history:
  first_age: 4
  abundance: autumn_fishable_number
  survey_timing: after_fishery
  published_shift: 1 # Table 24 pairs each Z with the next year's exploitation
  length_weight:
    all:
      a: 0.00031
      b: 3.22442
      source: {en: Orr and Sullivan (2012), fr: Orr et Sullivan (2012)}
    autumn_male:
      a: 0.00088
      b: 2.857
      source: {en: Orr and Sullivan (2012), fr: Orr et Sullivan (2012)}
    autumn_female:
      a: 0.00193
      b: 2.663
      source: {en: Orr and Sullivan (2012), fr: Orr et Sullivan (2012)}
    spring_male:
      a: 0.000966
      b: 2.842
      source: {en: Orr and Sullivan (2012), fr: Orr et Sullivan (2012)}
    spring_female:
      a: 0.001347
      b: 2.75
      source: {en: Orr and Sullivan (2012), fr: Orr et Sullivan (2012)}
  lorenzen: {group: all, lengths_mm: [5, 35.5]}

# Orr and Sullivan have no traffic light. They report r² for all but the two lagged age-2 relations.
traffic_light:
  correlation_years: pairwise
  relations:
    - {driver: spring_age2, response: autumn_age2}
    - {driver: spring_recruits, response: autumn_recruits}
    - {driver: spring_age2, response: spring_fishable}
    - {driver: spring_recruits, response: spring_fishable}
    - {driver: autumn_recruits, response: autumn_fishable}
    - {driver: autumn_recruits, response: autumn_fishable, lag: 1}
    - {driver: autumn_age2, response: autumn_fishable, lag: 1}
    - {driver: autumn_age2, response: autumn_fishable, lag: 2}
    - {driver: autumn_recruits, response: small_vessel_cpue, lag: 1}
    - {driver: autumn_fishable, response: small_vessel_cpue, lag: 1}
    - {driver: autumn_fishable, response: large_vessel_cpue, lag: 1}
    - {driver: autumn_recruits, response: large_vessel_cpue, lag: 1}

pa:
  ssb: autumn_ssb
  lag: 1 # the assessment is in October, before that autumn's survey
  exploitation: fishable_exploitation
  basis: maximum
  lrp_share: 0.15
  usr_share: null

# Illustrative. Orr and Sullivan fit no model, so these priors are this example's own.
bdm:
  first_year: 1997
  timing: {autumn_fishable: 1}
  projection: {years: 2, catch_t: 8600} # the TAC set for 2013
  priors:
    K: {distribution: lognormal, range_90: [1, 6], unit: largest_index}
    r: {distribution: normal, mean: 0.5, sd: 0.25}
    q: {distribution: uniform, range: [0.1, 2]}
    initial_depletion: {distribution: uniform, range: [0.01, 1]}
  fits:
    autumn_fishable:
      indices: [autumn_fishable]
      label: {en: Autumn, fr: Automne}
    spring_fishable:
      indices: [spring_fishable]
      label: {en: Spring, fr: Printemps}

advice:
  rests_on: [pa, indices, fishery]
  years:
    2012: {advised_t: none, adopted_t: 8600}
  recruitment: spring_recruits
  indicators: [spring_fishable, small_vessel_cpue, large_vessel_cpue]
  broad_category: index_based
  specific_categories: [survey_indices]
