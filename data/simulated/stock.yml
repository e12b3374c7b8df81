# A simulated stock with known truth (truth.csv, which only the section truth reads). Its tables come from
#   python -m pandalus.simulation data/simulated
format: 1
name: {en: simulated basin, fr: bassin simulé}
sections: [fishery, logbooks, cpue, observers, survey, lengths, modes, catch_at_length, distribution, ecosystem, indices, life_history, per_recruit, consumption, traffic_light, performance, pa, hcr, bdm, production, csa, length_model, comparison, bdm_checks, mse, truth, triggers, advice]
seed: 2024

document:
  simulated: true
  titles:
    resdoc: {en: "Assessment of a Simulated Shrimp Stock in {year}", fr: "Évaluation d’un stock de crevette simulé en {year}"}
  short_title: {en: Simulated Stock, fr: Stock simulé}
  # With so many sections, the first page has room only for what the advice turns on.
  omit:
    - performance.abstract
    - performance.advisory.status
    - traffic_light.abstract
    - fishery.abstract
    - survey.abstract
    - lead.basis
  region: {en: Simulated data, fr: Données simulées}
  notice:
    en: >-
      Simulated data. Every record was drawn by computer from an imaginary population, to test the
      methods. This is not a DFO publication. The French is model-written and needs a translator’s review.
    fr: >-
      Données simulées. Toutes les observations ont été tirées par ordinateur d’une population fictive,
      afin d’éprouver les méthodes. Il ne s’agit pas d’une publication du MPO. Le français a été rédigé
      par un modèle de langage et doit être révisé par un traducteur.

tables:
  indicators: {source: &simulated {en: simulated, fr: données simulées}}
  landings: {source: *simulated}
  limits: {source: *simulated}
  growth: {source: *simulated}
  judgements: {source: *simulated}
  strata: {source: *simulated}
  tows: {source: *simulated}
  stomachs: {source: *simulated}
  logbooks: {source: *simulated}
  hails: {source: *simulated}
  observed_sets: {source: *simulated}
  observed_bycatch: {source: *simulated}
  sensors: {source: *simulated}
  species_catches: {source: *simulated}
  mesh: {source: *simulated}
  lengths: {source: *simulated}
  belly_bag: {source: *simulated}
  weights: {source: *simulated}
  port_samples: {source: *simulated}
  monthly_landings: {source: *simulated}
  truth: {source: *simulated}

labels:
  characteristics:
    abundance: {en: abundance, fr: abondance}
    production: {en: production, fr: production}
    fishing_effects: {en: fishing effects, fr: effets de la pêche}
    ecosystem: {en: ecosystem, fr: écosystème}
  groups:
    all: {en: all stages, fr: tous les stades}
  fleets:
    large: {en: large vessels, fr: grands navires}
    small: {en: small vessels, fr: petits navires}
  areas:
    "1": {en: area 1, fr: zone 1}
    "2": {en: area 2, fr: zone 2}
    "3": {en: area 3, fr: zone 3}
    "4": {en: area 4, fr: zone 4}
  seasons:
    spring: {en: spring, fr: printemps}
    autumn: {en: autumn, fr: automne}
  subareas:
    west: {en: West, fr: Ouest}
    east: {en: East, fr: Est}
  species:
    atlantic_cod: {en: Atlantic cod, fr: morue franche}
    capelin: {en: capelin, fr: capelan}
    greenland_halibut: {en: Greenland halibut, fr: flétan du Groenland}
    herring: {en: Atlantic herring, fr: hareng de l’Atlantique}
    witch: {en: witch flounder, fr: plie grise}
    silver_hake: {en: silver hake, fr: merlu argenté}
    snow_crab: {en: snow crab, fr: crabe des neiges}

indicators:
  partner_biomass:
    label: {en: Biomass in the second survey, fr: Biomasse du second relevé}
    unit: t
    digits: 0
  survey_cpue:
    label: {en: Survey catch rate, fr: Taux de prise du relevé}
    unit: {en: kg/tow, fr: kg/trait}
    digits: 1
    characteristic: abundance
    from_records: survey.mean_kg_per_tow
  gulf_cpue:
    label: {en: CPUE of the large vessels, fr: CPUE des grands navires}
    unit: kg/h
    digits: 1
    polarity: positive
    characteristic: abundance
    from_records: logbooks.fleet_cpue_kg_per_h
  standardised_cpue:
    label: {en: Standardised CPUE, fr: CPUE normalisées}
    unit: kg/h
    digits: 1
    polarity: positive
    characteristic: abundance
    from_records: cpue.standardised
  weighted_cpue:
    label: {en: Effort-weighted CPUE, fr: CPUE pondérées par l’effort}
    unit: kg/h
    digits: 1
    polarity: positive
    characteristic: abundance
    from_records: cpue.weighted
  commercial_area:
    label: {en: Commercial fishing area, fr: Superficie de pêche}
    unit: {en: 1′ squares, fr: carrés de 1′}
    digits: 0
    polarity: positive
    characteristic: abundance
    from_records: logbooks.area_squares
  commercial_biomass:
    label: {en: Biomass from commercial tows, fr: Biomasse selon les traits commerciaux}
    unit: t
    digits: 0
    polarity: positive
    characteristic: abundance
    from_records: logbooks.biomass_t
  survey_cv:
    label: {en: Survey CV, fr: CV du relevé}
    unit: "%"
    digits: 1
    polarity: negative
    characteristic: abundance
    from_records: survey.cv_pct
  spring_biomass: # no characteristic: it repeats survey_cpue, in tonnes
    label: {en: Spring survey biomass, fr: Biomasse du relevé de printemps}
    unit: t
    digits: 0
    from_records: survey.biomass_t
  autumn_biomass:
    label: {en: Autumn survey biomass, fr: Biomasse du relevé d’automne}
    unit: t
    digits: 0
    polarity: positive
    characteristic: abundance
    from_records: survey.autumn_biomass_t
  concentration:
    label: {en: Area holding most of the stock, fr: Superficie occupée par l’essentiel du stock}
    unit: "%"
    digits: 1
    polarity: positive
    characteristic: abundance
    from_records: distribution.concentration_pct
  prevalence: # no characteristic: nearly every tow catches shrimp
    label: {en: Prevalence, fr: Prévalence}
    unit: "%"
    digits: 1
    polarity: positive
    from_records: distribution.prevalence_pct
  local_density:
    label: {en: Local density, fr: Densité locale}
    unit: {en: kg/tow, fr: kg/trait}
    digits: 1
    polarity: positive
    characteristic: abundance
    from_records: distribution.local_density_kg_per_tow
  predation:
    label: {en: Predator abundance, fr: Abondance des prédateurs}
    unit: {en: kg/tow, fr: kg/trait}
    digits: 1
    polarity: negative
    characteristic: production
    from_records: ecosystem.predation
  bottom_temperature:
    label: {en: Bottom temperature, fr: Température de fond}
    unit: °C
    digits: 2
    polarity: negative
    characteristic: ecosystem
    from_records: survey.temperature_c
  capelin:
    label: {en: Capelin abundance, fr: Abondance du capelan}
    unit: {en: kg/tow, fr: kg/trait}
    digits: 2
    polarity: positive
    characteristic: ecosystem
    from_records: ecosystem.capelin
  cod_recruitment:
    label: {en: Cod recruitment, fr: Recrutement de la morue}
    unit: {en: animals/tow, fr: ind./trait}
    digits: 2
    polarity: negative
    characteristic: ecosystem
    from_records: ecosystem.cod_recruitment
  turbot_recruitment:
    label: {en: Greenland halibut recruitment, fr: Recrutement du flétan du Groenland}
    unit: {en: animals/tow, fr: ind./trait}
    digits: 2
    polarity: positive
    characteristic: ecosystem
    from_records: ecosystem.turbot_recruitment
  snow_crab:
    label: {en: Snow crab recruitment, fr: Recrutement du crabe des neiges}
    unit: {en: animals/tow, fr: ind./trait}
    digits: 2
    polarity: positive
    characteristic: ecosystem
    from_records: ecosystem.snow_crab
  ssb:
    label: {en: Spawning stock biomass, fr: Biomasse du stock reproducteur}
    unit: t
    digits: 0
    characteristic: production
    from_records: lengths.ssb_t
  fishable_biomass:
    label: {en: Fishable biomass, fr: Biomasse exploitable}
    unit: t
    digits: 0
    polarity: positive
    characteristic: abundance
    from_records: lengths.fishable_t
  belly_bag:
    label: {en: Age 1 (belly bag), fr: Âge 1 (sac ventral)}
    unit: millions
    digits: 0
    polarity: positive
    characteristic: production
    from_records: lengths.belly_bag_millions
  age2:
    label: {en: Age 2 abundance, fr: Abondance à l’âge 2}
    unit: millions
    digits: 0
    polarity: positive
    characteristic: production
    from_records: modes.age2_millions
  age4:
    label: {en: Age 4 abundance, fr: Abondance à l’âge 4}
    unit: millions
    digits: 0
    polarity: positive
    characteristic: production
    from_records: modes.age4_millions
  recruits:
    label: {en: Recruits by size class, fr: Recrues selon la taille}
    unit: millions
    digits: 0
    polarity: positive
    characteristic: production
    from_records: lengths.recruits_millions
  transition_size:
    label: {en: Size at sex change, fr: Taille au changement de sexe}
    unit: mm
    digits: 2
    polarity: positive
    characteristic: production
    from_records: lengths.transition_mm
  maximum_size:
    label: {en: Maximum size, fr: Taille maximale}
    unit: mm
    digits: 2
    polarity: positive
    characteristic: production
    from_records: lengths.maximum_mm
  count:
    label: {en: Commercial count, fr: Nombre de crevettes par livre}
    unit: {en: shrimp/lb, fr: crevettes/lb}
    digits: 1
    polarity: negative
    characteristic: fishing_effects
    from_records: logbooks.count_per_lb
  total_exploitation:
    label: {en: Total exploitation, fr: Exploitation totale}
    unit: "%"
    digits: 1
    polarity: negative
    characteristic: fishing_effects
    from_records: catch_at_length.total_exploitation_pct
  female_exploitation:
    label: {en: Female exploitation, fr: Exploitation des femelles}
    unit: "%"
    digits: 1
    polarity: negative
    characteristic: fishing_effects
    from_records: catch_at_length.female_exploitation_pct
  female_proportion:
    label: {en: Proportion of females, fr: Proportion de femelles}
    digits: 2
    polarity: positive
    characteristic: fishing_effects
    from_records: catch_at_length.female_proportion
  female_size:
    label: {en: Mean size of females, fr: Taille moyenne des femelles}
    unit: mm
    digits: 2
    polarity: positive
    characteristic: fishing_effects
    from_records: catch_at_length.female_size_mm
  evenness:
    label: {en: Population evenness, fr: Équitabilité de la population}
    digits: 2
    polarity: positive
    characteristic: ecosystem
    from_records: lengths.evenness

confidentiality: {least_vessels: 1} # no vessel here is real; try 5 to see the rule at work

fishery:
  catch_rates: [survey_cpue, gulf_cpue, standardised_cpue, weighted_cpue]

logbooks:
  leave_out: [effort, prorated, repeat]
  index_fleet: large
  expansion: {speed_kt: 2.2, wingspread_m: 17, months: [4, 5, 6, 7, 8]}

cpue:
  models:
    standardised:
      label: {en: Standardised CPUE, fr: CPUE normalisées}
      filters: {fleets: [small], months: [4, 5, 6, 7], min_years: 7, still_active: true}
      reference: {month: 6, area: 1}
    weighted:
      label: {en: Effort-weighted CPUE, fr: CPUE pondérées par l’effort}
      form: loglinear
      filters: {min_years: 3, skip_first_year: true}
      reference: {month: 7}

survey:
  standard_tow: {wingspread_m: 17, distance_nm: 0.75}
  season: spring
  catchability: [0.8, 1.25] # the true value is 1

ecosystem:
  indices:
    predation: {species: [atlantic_cod, silver_hake]}
    capelin: {species: [capelin]}
    cod_recruitment: {species: [atlantic_cod], measure: number, below_mm: 300}
    turbot_recruitment: {species: [greenland_halibut], measure: number, below_mm: 300}
    snow_crab: {species: [snow_crab], strata: [A, B], measure: number, below_mm: 56}

lengths:
  stage_codes: {1: male, 2: transitional, 3: primiparous, 4: multiparous}
  transitionals_spawn: false  # as in the simulated truth

modes:
  means_mm: {1: 10, 2: 16, 3: 20, 4: 23, 5: 25, 6: 26.5, 7: 28}

production:
  series:
    survey_cpue: {timing: start}
    autumn_biomass: {timing: average}
    standardised_cpue: {timing: average}
  bounds: {initial_depletion: [1, 1]} # the fishery begins with the series

csa:
  split:
    asymptote_mm: 30
    k_per_year: 0.36
    l50_mm: 19
    l95_mm: 21.454
    source: {en: the simulated biology, fr: biologie simulée}
  m_per_year: 0.5
  thresholds:
    biomass_limit_t: 25000
    biomass_threshold_t: 50000
    f_threshold: 0.2
    f_limit: 0.4
    source: {en: chosen for illustration, fr: choix à titre d’exemple}

per_recruit:
  source: &biology {en: the simulated biology, fr: biologie simulée}
  ages: [1, 7]
  growth: {asymptote_mm: 30, k_per_year: 0.36, t0_years: -0.1, length_cv: 0.045, within_year: false}
  weight_g: {a: 0.0006, b: 3}
  selectivity: {l50_mm: 19, l95_mm: 21.454}
  female_share: {l50_mm: 21.8, l95_mm: 24.477}
  eggs_per_female: {a: 0.12, b: 3}  # in proportion to weight, as recruitment follows SSB
  m_per_year: 0.5
  spawning_time: 0

consumption:
  source: *biology
  alpha_per_h: 0.004
  beta_per_c: 0.115
  season_days: {spring: 182.5, autumn: 182.5}
  m_per_year: 0.5
  survey_biomass: start
  alpha_multipliers: [0.5, 2, 10]

length_model:
  source: *biology
  asymptote_mm: 30
  recruit_mm: 10
  male_ages: 5
  survey_season: spring

pa:
  ssb: ssb
  period: [2001, 2008]
  exploitation: total_exploitation
  removal_reference_pct: 20

indices:
  groups:
    biomass: {label: {en: Biomass, fr: Biomasse}, series: [partner_biomass]}

life_history:
  first_age: 2

performance:
  indicators:
    industry: {label: {en: Simulated industry opinion, fr: Avis simulé de l’industrie}}

hcr:
  base_rate_pct: {30: 0, 50: 5, 80: 10}
  characteristics:
    abundance: {share_pct: 4, weights: {survey_cpue: 3, standardised_cpue: 2}}
    production: {share_pct: 2, weights: {age2: 1, predation: 1}}
    fishing_effects: {share_pct: 1, weights: {total_exploitation: 1}}

mse:
  operating_models: [length_stage]
  replicates: 200
  indicators: {survey_cpue: biomass, standardised_cpue: catch_rate, total_exploitation: exploitation}

schedule: {full: [2022, 2024], interim: [2023]}

triggers:
  outside_healthy_zone: true

advice:
  recruitment: age2
  rests_on: [fishery, survey, pa, hcr, bdm]
  years: # simulated, like the rest
    2022: {adopted_t: 6500}
    2023: {adopted_t: 7000}
    2024: {advised_t: 4750, adopted_t: 5000}
  broad_category: multiple_approaches
  specific_categories: [survey_indices, fishery_indices, surplus_production, state_space]

truth:
  series:
    survey_biomass: &spring
      column: spring_biomass_t
      what: {en: biomass open to the survey’s trawl in spring, fr: biomasse accessible au chalut du relevé au printemps}
    autumn_biomass:
      column: autumn_biomass_t
      what: {en: biomass open to the survey’s trawl in autumn, fr: biomasse accessible au chalut du relevé en automne}
    ssb:
      column: ssb_t
      what: {en: spring biomass of females, fr: biomasse printanière des femelles}
    fishable_biomass:
      column: fishable_t
      what: {en: spring biomass over 17 mm, fr: biomasse printanière de plus de 17 mm}
    age2:
      column: surveyed_age2_millions
      what: {en: number at age 2 open to the survey’s trawl, fr: effectif d’âge 2 accessible au chalut du relevé}
    age4:
      column: surveyed_age4_millions
      what: {en: number at age 4 open to the survey’s trawl, fr: effectif d’âge 4 accessible au chalut du relevé}
    total_exploitation:
      column: exploitation_pct
      what: {en: catch over spring biomass, fr: rapport des prises à la biomasse printanière}
    female_exploitation:
      column: female_exploitation_pct
      what: {en: catch of females over their spring biomass, fr: rapport des prises de femelles à leur biomasse printanière}
    belly_bag:
      column: recruits_millions
      what: {en: number at age 1, fr: effectif d’âge 1}
      relative: true
    standardised_cpue:
      column: exploitable_t
      what: {en: mean biomass open to the fishery, fr: biomasse moyenne accessible à la pêche}
      relative: true
  models:
    bdm: *spring
    production: *spring
    csa:
      column: recruited_t
      what: {en: spring biomass of recruits and post-recruits, fr: biomasse printanière des recrues et des post-recrues}
    length_model:
      column: total_biomass_t
      what: {en: spring biomass from age 1, fr: biomasse printanière à partir de l’âge 1}

# The truth has ages, so none of these models is the right one.
bdm:
  timing: {autumn_biomass: 0.5, standardised_cpue: 0.5}
  projection: {years: 3, catch_t: 8000, catch_options_t: [0, 8000, 12000, 16000]}
  priors:
    K: {distribution: lognormal, range_90: [0.7, 4], unit: largest_survey_biomass}
    r: {distribution: lognormal, range_90: [0.2, 1.5]}
    q: {distribution: log_uniform, range: [0.0001, 1]}
    initial_depletion: {distribution: uniform, range: [0.5, 1.2]}
    by_index:
      autumn_biomass: {q: {distribution: lognormal, range_90: [0.3, 1.5]}} # in tonnes, by swept area
  fits:
    combined:
      indices: &bdm_indices [survey_cpue, autumn_biomass, standardised_cpue]
      label: {en: Three indices, fr: Trois indices}
    predation:
      indices: *bdm_indices
      label: {en: With predation, fr: Avec prédation}
      predator: predation
      priors:
        # 1 kg/tow is about 480 t of predators, which may eat 0.05 to 2 times their weight in shrimp.
        max_consumption: {distribution: lognormal, range_90: [25, 950]}
        half_saturation: {distribution: lognormal, range_90: [0.1, 1], unit: largest_survey_biomass}
    anchored: # the spring survey in tonnes, with its catchability taken as nearly known
      indices: [spring_biomass, autumn_biomass, standardised_cpue]
      label: {en: Survey in tonnes, fr: Relevé en tonnes}
      priors:
        process_sd: {distribution: lognormal, range_90: [0.05, 0.4]}
        observation_sd: {distribution: lognormal, range_90: [0.08, 0.4]}
        by_index:
          spring_biomass: {q: {distribution: uniform, range: [0.8, 1.25]}}
    free_shape:
      indices: *bdm_indices
      label: {en: Free shape, fr: Forme libre}
      production: pella_tomlinson
      sensitivity: true
