format: 1
name: {en: eastern Scotian Shelf, fr: est du plateau néo-écossais}
sections: [fishery, survey, traffic_light, pa, hcr, bdm, bdm_checks, mse, triggers, advice]
seed: 2014

# Years of data. Advice has been biennial since 2013; earlier years were full assessments.
schedule: {full: [2012, 2014], interim: [2013]}

document:
  titles:
    resdoc:
      en: Assessment of Northern Shrimp (*Pandalus borealis*) on the Eastern Scotian Shelf in {year}
      fr: Évaluation de la crevette nordique (*Pandalus borealis*) de l’est du plateau néo-écossais en {year}
    response:
      en: Stock Status Update of Eastern Scotian Shelf Northern Shrimp (*Pandalus borealis*) in {year}
      fr: Mise à jour de l’état du stock de crevette nordique (*Pandalus borealis*) de l’est du plateau néo-écossais en {year}
    advisory:
      en: Eastern Scotian Shelf Northern Shrimp (*Pandalus borealis*) Stock Assessment in {year}
      fr: Évaluation du stock de crevette nordique (*Pandalus borealis*) dans l’est du plateau néo-écossais en {year}
    advisory_update:
      en: Eastern Scotian Shelf Northern Shrimp (*Pandalus borealis*) Stock Update in {year}
      fr: Mise à jour de l’état du stock de crevette nordique (*Pandalus borealis*) dans l’est du plateau néo-écossais en {year}
  short_title: {en: Eastern Scotian Shelf Shrimp, fr: Crevette de l’est du plateau néo-écossais}
  region: {en: Maritimes Region, fr: Région des Maritimes}
  notice:
    en: >-
      An example, recomputed from the tables published by Hardie et al. (2018). It is not a DFO
      publication. The French is model-written and needs a translator’s review.
    fr: >-
      Exemple recalculé à partir des tableaux publiés par Hardie et al. (2018). Il ne s’agit pas d’une
      publication du MPO. Le français a été rédigé par un modèle de langage et doit être révisé par un
      traducteur.

tables:
  indicators:
    source: {en: "Hardie et al. (2018), Table 8", fr: "Hardie et al. (2018), tableau 8"}
  landings:
    source: {en: "Hardie et al. (2018), Table 1", fr: "Hardie et al. (2018), tableau 1"}
  fleets:
    source: {en: "Hardie et al. (2018), Table 1", fr: "Hardie et al. (2018), tableau 1"}
  areas:
    source: {en: "Hardie et al. (2018), Table 1", fr: "Hardie et al. (2018), tableau 1"}
  vessels:
    source: {en: "Hardie et al. (2018), Table 2", fr: "Hardie et al. (2018), tableau 2"}
  bycatch:
    source: {en: "Hardie et al. (2018), Table 4", fr: "Hardie et al. (2018), tableau 4"}
  tows:
    source: {en: "Hardie et al. (2018), Table 7", fr: "Hardie et al. (2018), tableau 7"}
  biomass:
    source: {en: "Hardie et al. (2018), Table 10", fr: "Hardie et al. (2018), tableau 10"}
  stratum_totals:
    source: {en: "Hardie et al. (2018), Table 10", fr: "Hardie et al. (2018), tableau 10"}
  ages:
    source: {en: "Hardie et al. (2018), Table 11", fr: "Hardie et al. (2018), tableau 11"}
  comparative:
    source: {en: "Hardie et al. (2018), Table 6", fr: "Hardie et al. (2018), tableau 6"}
  observers:
    source: {en: "Hardie et al. (2018), Tables 3 and 4", fr: "Hardie et al. (2018), tableaux 3 et 4"}
  strata:
    source: {en: DFO’s stratum areas, fr: superficies des strates selon le MPO}

labels:
  characteristics:
    abundance: {en: abundance, fr: abondance}
    production: {en: production, fr: production}
    fishing_effects: {en: fishing effects, fr: effets de la pêche}
    ecosystem: {en: ecosystem, fr: écosystème}
  fleets:
    trawl: {en: trawl, fr: chalut}
    trap: {en: trap, fr: casier}
    maritimes: {en: Maritimes trawl, fr: chalut (Maritimes)}
    gulf: {en: Gulf trawl, fr: chalut (Golfe)}
  areas:
    "13": {en: SFA 13, fr: ZPC 13}
    "14": {en: SFA 14, fr: ZPC 14}
    "15": {en: SFA 15, fr: ZPC 15}
  strata:
    "13": Louisbourg (13)
    "14": Misaine (14)
    "15": Canso (15)
    "17": {en: Inshore (17), fr: Zone côtière (17)}
  species:
    alewife: {en: alewife, fr: gaspareau}
    alligatorfish: {en: alligatorfish, fr: poisson-alligator atlantique}
    american_eel: {en: American eel, fr: anguille d’Amérique}
    american_plaice: {en: American plaice, fr: plie canadienne}
    aristostomias_polydactylus: Aristostomias polydactylus
    asteroidea: {en: sea stars, fr: étoiles de mer}
    atlantic_cod: {en: Atlantic cod, fr: morue franche}
    atlantic_hagfish: {en: Atlantic hagfish, fr: myxine du nord}
    atlantic_halibut: {en: Atlantic halibut, fr: flétan de l’Atlantique}
    atlantic_herring: {en: Atlantic herring, fr: hareng de l’Atlantique}
    atlantic_mackerel: {en: Atlantic mackerel, fr: maquereau bleu}
    atlantic_saury: {en: Atlantic saury, fr: balaou}
    atlantic_sea_poacher: {en: Atlantic sea poacher, fr: agone atlantique}
    atlantic_wolffish: {en: Atlantic wolffish, fr: loup atlantique}
    blennies: {en: blennies, fr: blennies}
    capelin: {en: capelin, fr: capelan}
    cusk: {en: cusk, fr: brosme}
    daubed_shanny: {en: daubed shanny, fr: lompénie tachetée}
    eelpouts: {en: eelpouts, fr: lycodes}
    fish_doctor: {en: fish doctor, fr: unernak caméléon}
    greenland_halibut: {en: Greenland halibut, fr: flétan du Groenland}
    haddock: {en: haddock, fr: aiglefin}
    hermit_crab: {en: hermit crab, fr: bernard-l’ermite}
    marlin_spike: {en: marlin-spike, fr: grenadier du Grand Banc}
    monkfish: {en: monkfish, fr: baudroie d’Amérique}
    northern_wolffish: {en: northern wolffish, fr: loup à tête large}
    ocean_pout: {en: ocean pout, fr: loquette d’Amérique}
    pollock: {en: pollock, fr: goberge}
    red_hake: {en: red hake, fr: merluche rouge}
    redfish: {en: redfish, fr: sébastes}
    rhodichthys: Rhodichthys spp.
    rockling: {en: rocklings, fr: motelles}
    sand_lances: {en: sand lances, fr: lançons}
    sculpins: {en: sculpins, fr: chabots}
    sea_cucumbers: {en: sea cucumbers, fr: holothuries}
    sea_scallop: {en: sea scallop, fr: pétoncle géant}
    seasnails: {en: seasnails, fr: limaces de mer}
    silver_hake: {en: silver hake, fr: merlu argenté}
    skates: {en: skates, fr: raies}
    snow_crab: {en: snow crab, fr: crabe des neiges}
    sponges: {en: sponges, fr: éponges}
    squid: {en: squid, fr: calmars}
    striped_atlantic_wolffish: {en: striped Atlantic wolffish, fr: loup atlantique rayé}
    thorny_skate: {en: thorny skate, fr: raie épineuse}
    toad_crab: {en: toad crabs, fr: crabes lyres}
    white_barracudina: {en: white barracudina, fr: lussion blanc}
    white_hake: {en: white hake, fr: merluche blanche}
    winter_flounder: {en: winter flounder, fr: plie rouge}
    witch_flounder: {en: witch flounder, fr: plie grise}
    wrymouth: {en: wrymouth, fr: terrassier tacheté}
    yellowtail_flounder: {en: yellowtail flounder, fr: limande à queue jaune}

indicators:
  survey_cpue:
    label: {en: Survey catch rate, fr: Taux de prise du relevé}
    unit: {en: kg/tow, fr: kg/trait}
    digits: 1
    polarity: positive
    characteristic: abundance
    from_records: survey.mean_kg_per_tow
  gulf_cpue:
    label: {en: CPUE of the Gulf fleet, fr: CPUE de la flottille du Golfe}
    plural: [fr]
    unit: {en: kg/h, fr: kg/h}
    digits: 1
    polarity: positive
    characteristic: abundance
  standardised_cpue:
    label: {en: Standardised CPUE, fr: CPUE normalisées}
    unit: {en: kg/h, fr: kg/h}
    digits: 1
    polarity: positive
    characteristic: abundance
  survey_cv:
    label: {en: Survey CV, fr: CV du relevé}
    unit: {en: "%", fr: "%"}
    digits: 1
    polarity: negative
    characteristic: abundance
    from_records: survey.cv_pct
  commercial_area:
    label: {en: Commercial fishing area, fr: Superficie de pêche}
    unit: {en: one-minute squares, fr: carrés d’une minute}
    digits: 0
    polarity: positive
    characteristic: abundance
  ssb:
    label: {en: Spawning stock biomass, fr: Biomasse du stock reproducteur}
    unit: {en: t, fr: t}
    digits: 0
    polarity: positive
    characteristic: production
    rests_on: [survey]
  belly_bag:
    label: {en: Age 1 abundance, fr: Abondance à l’âge 1}
    unit: {en: millions, fr: millions}
    digits: 0
    polarity: positive
    characteristic: production
    rests_on: [survey]
  age2:
    label: {en: Age 2 abundance, fr: Abondance à l’âge 2}
    unit: {en: millions, fr: millions}
    digits: 0
    polarity: positive
    characteristic: production
    rests_on: [survey]
  age4:
    label: {en: Age 4 abundance, fr: Abondance à l’âge 4}
    unit: {en: millions, fr: millions}
    digits: 0
    polarity: positive
    characteristic: production
    rests_on: [survey]
    unresolved_zero: true
  transition_size:
    label: {en: Size at sex change, fr: Taille au changement de sexe}
    unit: {en: mm, fr: mm}
    digits: 2
    polarity: positive
    characteristic: production
    rests_on: [survey]
  maximum_size:
    label: {en: Maximum size, fr: Taille maximale}
    unit: {en: mm, fr: mm}
    digits: 2
    polarity: positive
    characteristic: production
    rests_on: [survey]
  predation:
    label: {en: Predator abundance, fr: Abondance des prédateurs}
    digits: 1
    polarity: negative
    characteristic: production
  count:
    label: {en: Commercial count, fr: Nombre de crevettes par livre}
    unit: {en: shrimp/lb, fr: crevettes/lb}
    digits: 1
    polarity: negative
    characteristic: fishing_effects
  total_exploitation:
    label: {en: Total exploitation, fr: Exploitation totale}
    unit: {en: "%", fr: "%"}
    digits: 1
    polarity: negative
    characteristic: fishing_effects
    rests_on: [survey, catch]
  female_exploitation:
    label: {en: Female exploitation, fr: Exploitation des femelles}
    unit: {en: "%", fr: "%"}
    digits: 1
    polarity: negative
    characteristic: fishing_effects
    rests_on: [survey, catch]
  female_proportion:
    label: {en: Proportion of females, fr: Proportion de femelles}
    digits: 2
    polarity: positive
    characteristic: fishing_effects
  female_size:
    label: {en: Mean size of females, fr: Taille moyenne des femelles}
    unit: {en: mm, fr: mm}
    digits: 2
    polarity: positive
    characteristic: fishing_effects
  evenness:
    label: {en: Population evenness, fr: Équitabilité de la population}
    digits: 2
    polarity: positive
    characteristic: ecosystem
    rests_on: [survey]
  bottom_temperature:
    label: {en: Bottom temperature, fr: Température de fond}
    unit: {en: °C, fr: °C}
    digits: 2
    polarity: negative
    characteristic: ecosystem
    from_records: survey.temperature_c
  spring_sst:
    label: {en: Spring surface temperature, fr: Température printanière de surface}
    unit: {en: °C, fr: °C}
    digits: 2
    polarity: negative
    characteristic: ecosystem
  capelin:
    label: {en: Capelin abundance, fr: Abondance du capelan}
    digits: 2
    polarity: positive
    characteristic: ecosystem
  cod_recruitment:
    label: {en: Cod recruitment, fr: Recrutement de la morue}
    digits: 2
    polarity: negative
    characteristic: ecosystem
  turbot_recruitment:
    label: {en: Greenland halibut recruitment, fr: Recrutement du flétan du Groenland}
    digits: 2
    polarity: positive
    characteristic: ecosystem
  snow_crab:
    label: {en: Snow crab recruitment, fr: Recrutement du crabe des neiges}
    digits: 0
    polarity: positive
    characteristic: ecosystem

fishery:
  catch_rates: [survey_cpue, gulf_cpue, standardised_cpue]

survey:
  standard_tow: {wingspread_m: 17.4, distance_nm: 1.25}
  limits: bootstrap # as in the framework
  breaks: # Hardie et al. (2018), Table 5: no comparative fishing links 1982-1988, 1993 and 1995
    1993: {en: industry survey with commercial trawls, fr: relevé de l’industrie au moyen de chaluts commerciaux}
    1995: {en: start of the DFO–industry survey, fr: début du relevé MPO-industrie}
  biomass_from_exploitation: total_exploitation # for 1995-1997, which biomass.csv lacks
  test_gear: {en: weighted trawl, fr: chalut lesté}
  control_gear: {en: unweighted trawl, fr: chalut non lesté}

traffic_light:
  summary: rank
  across_breaks: true # the framework's thresholds pool all years
  compare_period: [2000, 2010]
  relations:
    - {driver: belly_bag, response: age2, lag: 1}
    - {driver: belly_bag, response: age4, lag: 3, skip_zeros: true}
    - {driver: age2, response: age4, lag: 2, skip_zeros: true}
    - {driver: ssb, response: belly_bag, lag: 1}
    - {driver: spring_sst, response: mean_catch_rate, lag: 4}
    - {driver: spring_sst, response: mean_catch_rate, lag: 5}
    - {driver: bottom_temperature, response: mean_catch_rate}
    - {driver: predation, response: mean_catch_rate}
    - {driver: cod_recruitment, response: mean_catch_rate}

pa:
  ssb: ssb
  exploitation: female_exploitation
  period: [2000, 2010]
  across_breaks: true # the framework places every survey in a zone
  lrp_share: 0.3
  usr_share: 0.8
  removal_reference_pct: 20

hcr: # Hardie et al. (2018), Tables 13 and 14
  base_rate_pct: {30: 0, 40: 0.75, 50: 2.5, 60: 6, 70: 9, 80: 10, 90: 10, 100: 10}
  characteristics:
    abundance:
      share_pct: 4
      weights: {survey_cpue: 3, gulf_cpue: 2, standardised_cpue: 2, survey_cv: 1, commercial_area: 1}
    production:
      share_pct: 2
      weights: {belly_bag: 2, age2: 2, age4: 2, transition_size: 1, maximum_size: 1, predation: 2}
    fishing_effects:
      share_pct: 1
      weights: {count: 1, total_exploitation: 2, female_exploitation: 2, female_proportion: 1, female_size: 1}
    ecosystem:
      share_pct: 1
      weights:
        evenness: 1
        bottom_temperature: 2
        spring_sst: 2
        capelin: 0.5
        cod_recruitment: 1
        turbot_recruitment: 0.5
        snow_crab: 0.5
  first_year: 1996

bdm:
  first_year: 1992
  across_breaks: true # the framework's survey index includes 1993
  projection: {years: 2, catch_t: 5000}
  priors:
    K: {distribution: lognormal, range_90: [1, 6], unit: largest_survey_biomass}
    r: {distribution: normal, mean: 0.85, sd: 0.13}
    q: {distribution: uniform, range: [0.005, 0.4]}
    process_precision: {distribution: uniform, range: [0.02, 400]}
    observation_precision: {distribution: uniform, range: [0.02, 400]}
    initial_depletion: {distribution: uniform, range: [0.05, 1.5]} # Hardie et al. state none
  fits:
    gulf_cpue:
      indices: [gulf_cpue]
      label: {en: Gulf, fr: Golfe}
    gulf_cpue_as_published:
      indices: [gulf_cpue]
      label: {en: Gulf (as published), fr: Golfe (a priori publié)}
      sensitivity: true
      priors:
        K: {distribution: lognormal, range_90: [1, 6], unit: largest_index}
    standardised_cpue:
      indices: [standardised_cpue]
      label: {en: Standardised, fr: Normalisé}
    standardised_cpue_as_published:
      indices: [standardised_cpue]
      label: {en: Standardised (as published), fr: Normalisé (a priori publié)}
      sensitivity: true
      priors:
        K: {distribution: lognormal, range_90: [1, 6], unit: largest_index}
    survey_cpue:
      indices: [survey_cpue]
      label: {en: Survey, fr: Relevé}
    survey_cpue_as_published:
      indices: [survey_cpue]
      label: {en: Survey (as published), fr: Relevé (a priori publié)}
      sensitivity: true
      priors:
        K: {distribution: lognormal, range_90: [1, 6], unit: largest_index}

# Illustrative. Hardie et al. (2018) state no risk tolerances and simulate no rule.
mse:
  operating_models: [age_structured, production]
  indicators:
    survey_cpue: biomass
    gulf_cpue: catch_rate
    standardised_cpue: catch_rate
    belly_bag: recruits
    predation: natural_mortality
    total_exploitation: exploitation
    female_exploitation: female_exploitation
  tolerances: {below_lrp_pct: 5, closed_pct: 10}

# Illustrative. Hardie et al. (2018) ask for triggers and name the divergence of survey and
# commercial catch rates, but adopt none and give no limit.
triggers:
  outside_healthy_zone: true
  above_removal_reference: true
  divergence: {survey: survey_cpue, commercial: [gulf_cpue, standardised_cpue], limit_pct: 25}
  declines:
    - {series: survey_biomass, since: last_year, limit_pct: 25}
    - {series: ssb, since: last_full, limit_pct: 25}
  red_lights: [overall]

advice:
  rests_on: [pa, traffic_light]
  years:
    2013: {adopted_t: 4500}
    2014: {adopted_t: 4500}
  recruitment: belly_bag
  indicators: [standardised_cpue]
  broad_category: index_based
  specific_categories: [survey_indices]
  reports: {2012: hardie2013, 2013: dfo2014}
