# Figures that `pandalus verify ess` compares with the results; see docs/review.md. No section reads
# this file. An "independent calculation" was made from the printed tables with other code.
format: 1
figures:
  # The survey. Table 7 rounds tow distances to 0.01 nautical mile, which moves the totals slightly.
  - year: 2014
    what:
      en: survey biomass (t)
      fr: biomasse du relevé (t)
    source: {en: "Hardie et al. (2018), Table 10", fr: "Hardie et al. (2018), tableau 10"}
    key: survey.biomass_t
    published: 38791
    tolerance: 0.1%

  - year: 2014
    what:
      en: biomass of strata 13, 14, 15 and 17 (t)
      fr: biomasse des strates 13, 14, 15 et 17 (t)
    source: {en: "Hardie et al. (2018), Table 10", fr: "Hardie et al. (2018), tableau 10"}
    table: tbl-survey-strata
    column: biomass_t
    published: {Louisbourg (13): 8204, Misaine (14): 11801, Canso (15): 3022, Inshore (17): 15765}
    tolerance: 0.1%

  - year: 2014
    what:
      en: stratified mean catch (kg/tow)
      fr: prise moyenne stratifiée (kg/trait)
    source: {en: "Hardie et al. (2018), Table 8", fr: "Hardie et al. (2018), tableau 8"}
    key: survey.mean_kg_per_tow
    published: 284.3
    tolerance: 0.1%

  - year: 2014
    what:
      en: standard error of the biomass (t)
      fr: erreur type de la biomasse (t)
    source: {en: "Not printed; independent calculation from Table 7", fr: "Non publié; calcul indépendant d’après le tableau 7"}
    basis: independent
    key: survey.biomass_se_t
    published: 4072
    tolerance: 0.5

  - year: 2014
    what:
      en: 95% bootstrap limits of the biomass (t)
      fr: "limites à 95\u00a0% de la biomasse, par bootstrap (t)"
    source: {en: "Not printed; independent calculation from Table 7", fr: "Non publié; calcul indépendant d’après le tableau 7"}
    basis: independent
    key: [survey.biomass_lower_t, survey.biomass_upper_t]
    published: [31100, 46900]
    tolerance: 1.5% # Monte Carlo error

  - year: 2014
    what:
      en: survey CV (%)
      fr: CV du relevé (%)
    source: {en: "Hardie et al. (2018), Table 8", fr: "Hardie et al. (2018), tableau 8"}
    key: survey.cv_pct
    published: 91.86
    tolerance: 0.1%

  - year: 2014
    what:
      en: bottom temperature (°C)
      fr: température de fond (°C)
    source: {en: "Hardie et al. (2018), Table 8", fr: "Hardie et al. (2018), tableau 8"}
    key: survey.temperature_c
    published: 3.64
    tolerance: 0.02

  - year: 2014
    what:
      en: comparative fishing, mean catch of the weighted and unweighted trawls (kg)
      fr: pêche comparative, prise moyenne des chaluts lesté et non lesté (kg)
    source: {en: "Hardie et al. (2018), Table 6", fr: "Hardie et al. (2018), tableau 6"}
    key: [survey.trial.test_kg, survey.trial.control_kg]
    published: [271.8, 253.8]
    tolerance: 0.05

  - year: 2014
    what:
      en: comparative fishing, correlation
      fr: pêche comparative, corrélation
    source: Hardie et al. (2018)
    key: survey.trial.correlation
    published: 0.93
    tolerance: 0.005

  - year: 2014
    what:
      en: comparative fishing, paired t-test
      fr: pêche comparative, test t apparié
    source: Hardie et al. (2018)
    key: survey.trial.p_value
    published: P > 0.5
    difference:
      cause: unknown
      expected: 0.38
      tolerance: 0.005
      explanation:
        en: >-
          A paired t-test on the 16 pairs of Table 6 gives P = 0.38. Why the paper has P > 0.5 is
          not known. The difference between the trawls is still not significant.
        fr: >-
          Un test t apparié sur les 16 paires du tableau 6 donne P = 0,38. On ignore pourquoi
          le document indique P > 0,5. La différence entre les chaluts demeure non significative.

  - year: 2014
    what:
      en: biomass in 1995, 1996 and 1997, as catch over exploitation (t)
      fr: biomasse de 1995, 1996 et 1997, d’après les prises et l’exploitation (t)
    source: {en: "Not printed; independent calculation from Table 8", fr: "Non publié; calcul indépendant d’après le tableau 8"}
    basis: independent
    table: tbl-survey-annual
    column: biomass_t
    published: {1995: 23624, 1996: 29200, 1997: 26350}
    tolerance: 1

  # The precautionary approach.
  - year: 2014
    what:
      en: mean SSB, 2000–2010 (t)
      fr: BSR moyenne, 2000–2010 (t)
    source: {en: "Hardie et al. (2018), Table 15", fr: "Hardie et al. (2018), tableau 15"}
    key: pa.reference_ssb_t
    published: 18198
    tolerance: 0.5

  - year: 2014
    what:
      en: LRP and USR (t)
      fr: PRL et PRS (t)
    source: {en: "Hardie et al. (2018), Table 15", fr: "Hardie et al. (2018), tableau 15"}
    key: [pa.lrp_t, pa.usr_t]
    published: [5459, 14558]
    tolerance: 0.5

  - year: 2014
    what:
      en: years in the cautious zone
      fr: années dans la zone de prudence
    source: {en: "Not printed; independent calculation from Table 8", fr: "Non publié; calcul indépendant d’après le tableau 8"}
    basis: independent
    key: pa.cautious_years
    published: [1983, 1995, 1996, 1997, 2001, 2002, 2008]

  # The traffic light.
  - year: 2014
    what:
      en: thresholds of the survey catch rate, all years (kg/tow)
      fr: seuils du taux de prise du relevé, toutes les années (kg/trait)
    source: {en: "Not printed; independent calculation from Table 8", fr: "Non publié; calcul indépendant d’après le tableau 8"}
    basis: independent
    key: traffic_light.survey_cpue.thresholds
    published: [171.97, 237.48]
    tolerance: 0.005

  - year: 2014
    what:
      en: thresholds of the SSB, all years (t)
      fr: seuils de la BSR, toutes les années (t)
    source: {en: "Not printed; independent calculation from Table 8", fr: "Non publié; calcul indépendant d’après le tableau 8"}
    basis: independent
    key: traffic_light.ssb.thresholds
    published: [12111.6, 16838.5]
    tolerance: 0.05

  - year: 2014
    what:
      en: thresholds of the Gulf fleet’s CPUE, 2000–2010 (kg/h)
      fr: seuils des CPUE de la flottille du Golfe, 2000–2010 (kg/h)
    source: {en: DFO’s later scripts, fr: Scripts ultérieurs du MPO}
    table: tbl-traffic-light-period
    column: fixed
    published: {CPUE of the Gulf fleet (kg/h): [595.4, 680.1]}
    tolerance: 0.05
    difference:
      cause: unknown
      expected: {CPUE of the Gulf fleet (kg/h): [595.3, 680.1]}
      explanation:
        en: >-
          An independent calculation from Table 8 also gives 595.3 kg/h. Why the scripts have 595.4
          is not known; no light depends on it.
        fr: >-
          Un calcul indépendant d’après le tableau 8 donne lui aussi 595,3 kg/h. On ignore pourquoi
          les scripts indiquent 595,4; aucun feu n’en dépend.

  - year: 2014
    what:
      en: thresholds of the survey CV, 2000–2010 (%)
      fr: seuils du CV du relevé, 2000–2010 (%)
    source: {en: DFO’s later scripts, fr: Scripts ultérieurs du MPO}
    table: tbl-traffic-light-period
    column: fixed
    published: {Survey CV (%): [76.5, 99.37]}
    tolerance: 0.005

  - year: 2014
    what:
      en: polarity of each indicator
      fr: polarité de chaque indicateur
    source: Hardie et al. (2018)
    basis: input
    table: tbl-traffic-light-indicators
    column: polarity
    published:
      Survey catch rate (kg/tow): +
      CPUE of the Gulf fleet (kg/h): +
      Standardised CPUE (kg/h): +
      Survey CV (%): −
      Commercial fishing area (one-minute squares): +
      Spawning stock biomass (t): +
      Age 1 abundance (millions): +
      Age 2 abundance (millions): +
      Age 4 abundance (millions): +
      Size at sex change (mm): +
      Maximum size (mm): +
      Predator abundance: −
      Commercial count (shrimp/lb): −
      Total exploitation (%): −
      Female exploitation (%): −
      Proportion of females: +
      Mean size of females (mm): +
      Population evenness: +
      Bottom temperature (°C): −
      Spring surface temperature (°C): −
      Capelin abundance: +
      Cod recruitment: −
      Greenland halibut recruitment: +
      Snow crab recruitment: +

  - year: 2014
    what:
      en: lights of production, fishing effects and ecosystem
      fr: feux de la production, des effets de la pêche et de l’écosystème
    source: Hardie et al. (2018)
    key: traffic_light.summary.*.colour
    published: {production: yellow, fishing_effects: green, ecosystem: yellow}

  - year: 2014
    what:
      en: light of abundance and overall light
      fr: feu de l’abondance et feu global
    source: Hardie et al. (2018)
    key: traffic_light.summary.*.colour
    published: {abundance: yellow, overall: green}
    difference:
      cause: unknown
      expected: {abundance: green, overall: yellow}
      explanation: &summaries
        en: >-
          The paper describes two ways to summarise the indicators, the mean of their colours and
          the mean of their percentile ranks, and DFO’s later scripts use a third, min–max scaling.
          Applied to Table 8, none gives all five colours that the paper’s text states, and how
          those were reached is not known. This assessment uses the mean rank.
        fr: >-
          Le document décrit deux façons de résumer les indicateurs, la moyenne des couleurs et
          celle des rangs centiles, et les scripts ultérieurs du MPO en emploient une troisième, la
          mise à l’échelle min-max. Appliquée au tableau 8, aucune ne donne les cinq couleurs citées
          dans le texte, et l’on ignore comment elles ont été obtenues. La présente évaluation
          retient le rang moyen.

  # The colours expected of the two other methods are this project's own results.
  - year: 2014
    what:
      en: the four characteristics’ lights and the overall light, by the mean of colours
      fr: feux des quatre caractéristiques et feu global, selon la moyenne des couleurs
    source: Hardie et al. (2018)
    table: tbl-traffic-light-summary
    column: score
    published: [yellow, yellow, green, yellow, green]
    difference:
      cause: unknown
      expected: [yellow, yellow, green, red, yellow]
      explanation: *summaries

  - year: 2014
    what:
      en: the four characteristics’ lights and the overall light, by min–max scaling
      fr: feux des quatre caractéristiques et feu global, selon l’échelle min-max
    source: Hardie et al. (2018)
    table: tbl-traffic-light-summary
    column: minmax
    published: [yellow, yellow, green, yellow, green]
    difference:
      cause: unknown
      expected: [green, yellow, green, red, green]
      explanation: *summaries

  - year: 2014
    what:
      en: light of the ecosystem in 2011, 2012 and 2013
      fr: feu de l’écosystème en 2011, 2012 et 2013
    source: Hardie et al. (2018)
    table: fig-traffic-light-matrix
    where: {indicator: summary.ecosystem}
    by: year
    column: colour
    published: {2011: red, 2012: red, 2013: red}

  - year: 2014
    what:
      en: Kendall’s τ of every pair of indicators
      fr: tau de Kendall de chaque paire d’indicateurs
    source: {en: "Hardie et al. (2018), Table 9", fr: "Hardie et al. (2018), tableau 9"}
    table: fig-traffic-light-correlations
    column:
      [survey_cpue, gulf_cpue, standardised_cpue, survey_cv, commercial_area, ssb, belly_bag, age2,
       age4, transition_size, maximum_size, predation, count, total_exploitation,
       female_exploitation, female_proportion, female_size, evenness, bottom_temperature,
       spring_sst, capelin, cod_recruitment, turbot_recruitment]
    tolerance: 0.005
    published:
      gulf_cpue: [0.21, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
      standardised_cpue: [0.21, 0.38, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
      survey_cv: [-0.13, -0.31, -0.05, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
      commercial_area: [0.21, -0.08, -0.13, -0.15, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
      ssb: [0.59, 0.1, 0.1, 0.23, 0, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
      belly_bag: [0, -0.23, -0.03, 0.26, -0.08, 0.15, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
      age2: [0.13, -0.05, 0.26, 0.18, -0.36, 0.23, 0, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
      age4: [-0.01, 0.09, -0.01, 0.12, 0.14, -0.01, -0.25, 0.33, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
      transition_size: [-0.31, -0.38, -0.23, 0.56, -0.23, 0.1, 0.38, 0.21, -0.09, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
      maximum_size: [0.33, 0.36, 0.26, 0.03, -0.1, 0.23, -0.1, 0.08, 0.01, -0.31, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
      predation: [-0.03, -0.05, -0.15, 0.18, 0.1, 0.03, -0.15, -0.13, 0.33, 0.05, -0.03, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
      count: [0.03, 0.21, 0, -0.59, 0.41, -0.28, -0.46, -0.44, -0.01, -0.51, -0.13, -0.03, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
      total_exploitation: [-0.77, -0.28, -0.38, -0.05, 0.03, -0.62, -0.08, -0.31, -0.09, 0.18, -0.46, -0.1, 0.21, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
      female_exploitation: [-0.44, -0.36, -0.41, -0.13, 0.15, -0.44, -0.1, -0.23, 0.07, 0, -0.44, 0.18, 0.28, 0.62, ~, ~, ~, ~, ~, ~, ~, ~, ~]
      female_proportion: [0.16, -0.11, 0.11, 0.45, -0.32, 0.53, 0, 0.47, 0.26, 0.37, 0.05, 0.13, -0.45, -0.26, -0.21, ~, ~, ~, ~, ~, ~, ~, ~]
      female_size: [0.04, 0.17, -0.04, 0.01, -0.09, 0.01, -0.12, -0.17, -0.26, -0.27, 0.55, 0.06, -0.06, -0.17, -0.14, -0.25, ~, ~, ~, ~, ~, ~, ~]
      evenness: [-0.21, -0.21, 0.01, 0.43, -0.54, 0.21, 0.1, 0.54, 0.08, 0.57, -0.01, -0.01, -0.57, -0.01, -0.07, 0.62, -0.08, ~, ~, ~, ~, ~, ~]
      bottom_temperature: [-0.18, -0.36, -0.15, 0.08, -0.31, -0.23, -0.26, -0.03, -0.14, 0, -0.08, 0.18, -0.03, 0.21, 0.28, -0.03, 0.22, 0.1, ~, ~, ~, ~, ~]
      spring_sst: [-0.05, -0.08, -0.23, 0, 0.08, -0.1, -0.23, -0.15, 0.17, -0.13, -0.05, 0.15, 0.26, 0.23, 0.41, -0.05, -0.04, -0.1, 0.15, ~, ~, ~, ~]
      capelin: [-0.08, 0.36, 0, 0.03, -0.15, -0.03, 0.1, -0.03, 0.04, -0.05, 0.33, -0.28, 0.03, 0.05, -0.08, -0.16, 0.19, -0.01, -0.28, 0.1, ~, ~, ~]
      cod_recruitment: [-0.13, 0.15, 0.36, -0.13, -0.05, -0.23, -0.41, 0.18, 0.43, -0.21, -0.13, 0.18, 0.18, 0.05, 0.08, 0.11, -0.27, 0.01, 0.03, 0, -0.33, ~, ~]
      turbot_recruitment: [0.08, 0.51, 0.21, -0.18, 0.1, -0.08, 0.05, -0.13, -0.14, -0.31, 0.33, -0.13, 0.08, -0.21, -0.23, -0.39, 0.35, -0.29, -0.28, -0.15, 0.38, -0.13, ~]
      snow_crab: [-0.13, -0.26, -0.21, -0.18, 0.41, -0.13, -0.1, -0.23, -0.04, 0.05, -0.54, -0.08, 0.44, 0.36, 0.44, -0.16, -0.4, -0.18, -0.03, 0.21, -0.08, 0.03, -0.18]
    difference:
      cause: unknown
      expected:
        gulf_cpue: [0.179, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
        standardised_cpue: [0.179, 0.231, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
        survey_cv: [~, -0.333, 0.077, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
        commercial_area: [~, -0.103, -0.103, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
        ssb: [0.615, 0.051, 0.051, 0.205, 0.026, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
        belly_bag: [~, -0.256, 0, ~, ~, 0.128, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
        age2: [0.179, 0.026, 0.231, 0.231, -0.308, 0.308, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
        age4: [~, 0.065, -0.039, ~, ~, 0.013, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
        transition_size: [~, -0.41, -0.205, ~, ~, 0.077, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
        maximum_size: [0.282, 0.385, 0.333, -0.026, -0.154, 0.154, -0.154, 0.128, ~, -0.359, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
        predation: [~, -0.077, -0.128, ~, ~, 0, ~, -0.077, ~, ~, -0.077, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
        count: [~, 0.231, -0.077, ~, ~, -0.256, ~, -0.487, ~, ~, -0.077, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
        total_exploitation: [~, -0.256, -0.359, ~, ~, -0.59, ~, -0.359, ~, ~, -0.41, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
        female_exploitation: [~, -0.333, -0.436, ~, ~, -0.41, ~, -0.282, ~, ~, -0.385, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
        female_proportion: [0.118, -0.17, 0.092, 0.379, -0.353, 0.484, -0.013, 0.562, 0.267, 0.301, 0.065, 0.065, -0.431, -0.196, -0.144, ~, ~, ~, ~, ~, ~, ~, ~]
        female_size: [~, 0.194, 0.039, ~, ~, -0.013, ~, ~, ~, ~, ~, ~, ~, ~, ~, -0.237, ~, ~, ~, ~, ~, ~, ~]
        evenness: [-0.202, -0.228, -0.067, 0.363, -0.524, 0.202, 0.121, 0.47, 0.055, 0.578, -0.067, ~, -0.551, 0.013, -0.04, 0.63, -0.108, ~, ~, ~, ~, ~, ~]
        bottom_temperature: [~, -0.333, -0.026, ~, ~, -0.205, ~, -0.077, ~, ~, -0.026, ~, ~, ~, ~, 0.039, ~, 0.094, ~, ~, ~, ~, ~]
        spring_sst: [~, -0.103, -0.256, ~, ~, -0.077, ~, -0.205, ~, ~, ~, ~, ~, ~, ~, -0.039, ~, -0.094, ~, ~, ~, ~, ~]
        capelin: [~, 0.333, -0.077, ~, ~, -0.051, ~, -0.077, ~, ~, ~, ~, ~, ~, ~, -0.118, ~, ~, ~, ~, ~, ~, ~]
        cod_recruitment: [~, 0.179, 0.333, ~, ~, -0.205, ~, ~, ~, ~, -0.077, ~, ~, ~, ~, 0.118, ~, -0.013, ~, ~, ~, ~, ~]
        turbot_recruitment: [~, 0.487, 0.128, ~, ~, -0.103, ~, ~, ~, ~, 0.282, ~, ~, ~, ~, -0.458, ~, -0.255, ~, ~, ~, ~, ~]
        snow_crab: [~, -0.282, -0.231, ~, ~, -0.103, ~, -0.282, ~, ~, ~, ~, ~, ~, ~, -0.144, ~, -0.148, ~, ~, ~, ~, ~]
      tolerance: 0.001
      explanation:
        en: >-
          Table 9 names no coefficient, and its caption says 1982–2014, but about half of its pairs
          are Kendall’s τ for the complete years, 2002–2014. Why the others differ is not known:
          their series may have been revised since it was made. Their expected values are an
          independent calculation from Table 8. Its 24 pairs with the mean catch-rate index, which
          is not an indicator, are not recomputed.
        fr: >-
          Le tableau 9 ne nomme aucun coefficient et sa légende indique 1982–2014, mais environ la
          moitié de ses paires sont le τ de Kendall des années complètes, 2002–2014. On ignore
          pourquoi les autres diffèrent; leurs séries ont pu être révisées depuis. Leurs valeurs
          attendues viennent d’un calcul indépendant d’après le tableau 8. Ses 24 paires avec
          l’indice moyen des taux de prise, qui n’est pas un indicateur, ne sont pas recalculées.

  - year: 2014
    what:
      en: years behind those correlations
      fr: années visées par ces corrélations
    source: {en: "Inferred from Hardie et al. (2018), Table 9", fr: "Déduit de Hardie et al. (2018), tableau 9"}
    basis: independent
    key: traffic_light.correlation.years
    published: [2002, 2003, 2004, 2005, 2006, 2007, 2008, 2009, 2010, 2011, 2012, 2013, 2014]

  # The harvest control rule.
  - year: 2014
    what:
      en: the rule’s largest rate (%)
      fr: taux maximal de la règle (%)
    source: {en: "Hardie et al. (2018), Table 14", fr: "Hardie et al. (2018), tableau 14"}
    key: hcr.largest_rate_pct
    published: 18

  - year: 2014
    what:
      en: mean TAC adopted, 1997–2015 (t)
      fr: TAC moyen adopté, 1997–2015 (t)
    source: Hardie et al. (2018)
    key: hcr.hindsight.actual_mean_t
    published: 4342
    tolerance: 0.1%

  - year: 2014
    what:
      en: mean TAC of the rule, 1997–2015 (t)
      fr: TAC moyen selon la règle, 1997–2015 (t)
    source: Hardie et al. (2018)
    key: hcr.retrospective_mean_t
    published: 5003
    tolerance: 0.1%
    difference:
      cause: unknown
      expected: 4867
      explanation:
        en: >-
          The printed equations misplace a bracket in abundance and weight the characteristics 4, 2,
          2 and 2. The text and Table 14 have 4, 2, 1 and 1, which alone give the stated maximum of
          18% and are used here. An independent calculation gives 4,867 t with these and 5,210 t
          with the others. The published mean lies between the two, and how it was reached is not
          known.
        fr: >-
          Les équations publiées comportent une parenthèse mal placée pour l’abondance et donnent
          aux caractéristiques les poids 4, 2, 2 et 2. Le texte et le tableau 14 indiquent 4, 2, 1
          et 1, seuls poids qui donnent le maximum annoncé de 18 %; ils sont retenus ici. Un calcul
          indépendant donne 4 867 t avec ceux-ci et 5 210 t avec les autres. La moyenne publiée se
          situe entre les deux, et l’on ignore comment elle a été obtenue.

  - year: 2014
    what:
      en: the rule’s TAC for 2015 (t)
      fr: TAC selon la règle pour 2015 (t)
    source: {en: "Not printed; independent calculation from Table 8", fr: "Non publié; calcul indépendant d’après le tableau 8"}
    basis: independent
    key: hcr.tac_t
    published: 5598
    tolerance: 0.1%

  - year: 2014
    what:
      en: biomass on SSB, 1996–2014, intercept (t)
      fr: biomasse selon la BSR, 1996–2014, ordonnée à l’origine (t)
    source: {en: "Not printed; independent calculation from Table 10", fr: "Non publié; calcul indépendant d’après le tableau 10"}
    basis: independent
    key: hcr.line.intercept_t
    published: 7050
    tolerance: 0.1%

  - year: 2014
    what:
      en: biomass on SSB, 1996–2014, slope
      fr: biomasse selon la BSR, 1996–2014, pente
    source: {en: "Not printed; independent calculation from Table 10", fr: "Non publié; calcul indépendant d’après le tableau 10"}
    basis: independent
    key: hcr.line.slope
    published: 1.556
    tolerance: 0.1%

  - year: 2014
    what:
      en: SSB, biomass, base TAC and maximum TAC at each step (t)
      fr: BSR, biomasse, TAC de base et TAC maximal à chaque palier (t)
    source: {en: "Hardie et al. (2018), Table 15", fr: "Hardie et al. (2018), tableau 15"}
    table: tbl-hcr-steps
    column: [ssb_t, biomass_t, base_t, maximum_t]
    tolerance: 0.2%
    published:
      30: [5459, 15550, 0, 1244]
      40: [7279, 18385, 138, 1609]
      50: [9099, 21220, 531, 2228]
      60: [10919, 24055, 1443, 3368]
      70: [12738, 26890, 2420, 4571]
      80: [14558, 29725, 2972, 5350]
      90: [16378, 32559, 3256, 5861]
      100: [18198, 35394, 3539, 6371]

  # The biomass dynamic model. The 5% is for Monte Carlo error.
  - year: 2014
    what:
      en: K (t) and r, Gulf index, prior as published
      fr: K (t) et r, indice du Golfe, a priori publié
    source: {en: "Hardie et al. (2018), Table 16", fr: "Hardie et al. (2018), tableau 16"}
    key: [bdm.gulf_cpue_as_published.K_t, bdm.gulf_cpue_as_published.r]
    published: [19160, 0.98]
    tolerance: 5%
    difference:
      cause: unknown
      expected: [21970, 0.92]
      explanation: &model
        en: >-
          The paper sets the prior on K from the largest value of the index, which is not in tonnes.
          The fits marked “as published” read this literally, and agree with an independent fit in
          JAGS. What the authors ran is not known, nor their prior on the first state, so Table 16
          is not matched exactly.
        fr: >-
          Le document fixe la distribution a priori de K d’après la plus grande valeur de l’indice,
          qui n’est pas en tonnes. Les ajustements « a priori publié » suivent ce texte à la lettre
          et concordent avec un ajustement indépendant dans JAGS. On ignore ce que les auteurs ont
          exécuté, ainsi que leur distribution a priori de l’état initial; le tableau 16 n’est donc
          pas reproduit exactement.

  - year: 2014
    what:
      en: K (t) and r, Gulf index, prior in tonnes
      fr: K (t) et r, indice du Golfe, a priori en tonnes
    source: {en: Not printed; two independent samplers, fr: Non publié; deux échantillonneurs indépendants}
    basis: independent
    key: [bdm.gulf_cpue.K_t, bdm.gulf_cpue.r]
    published: [45100, 0.64]
    tolerance: 5%

  - year: 2014
    what:
      en: K (t) and r, standardised index, prior as published
      fr: K (t) et r, indice normalisé, a priori publié
    source: {en: "Hardie et al. (2018), Table 16", fr: "Hardie et al. (2018), tableau 16"}
    key: [bdm.standardised_cpue_as_published.K_t, bdm.standardised_cpue_as_published.r]
    published: [17820, 1.04]
    tolerance: 5%
    difference:
      cause: unknown
      expected: [22170, 0.98]
      explanation: *model

  - year: 2014
    what:
      en: K (t) and r, standardised index, prior in tonnes
      fr: K (t) et r, indice normalisé, a priori en tonnes
    source: {en: Not printed; two independent samplers, fr: Non publié; deux échantillonneurs indépendants}
    basis: independent
    key: [bdm.standardised_cpue.K_t, bdm.standardised_cpue.r]
    published: [49600, 0.66]
    tolerance: 5%

  - year: 2014
    what:
      en: K (t) and r, survey index, prior as published
      fr: K (t) et r, indice du relevé, a priori publié
    source: {en: "Hardie et al. (2018), Table 16", fr: "Hardie et al. (2018), tableau 16"}
    key: [bdm.survey_cpue_as_published.K_t, bdm.survey_cpue_as_published.r]
    published: [10840, 1.62]
    tolerance: 5%
    difference:
      cause: unknown
      expected: [16710, 1.12]
      explanation: *model

  - year: 2014
    what:
      en: K (t) and r, survey index, prior in tonnes
      fr: K (t) et r, indice du relevé, a priori en tonnes
    source: {en: Not printed; two independent samplers, fr: Non publié; deux échantillonneurs indépendants}
    basis: independent
    key: [bdm.survey_cpue.K_t, bdm.survey_cpue.r]
    published: [40800, 0.86]
    tolerance: 5%

  - year: 2014
    what:
      en: largest survey biomass, which scales the prior on K (t)
      fr: biomasse maximale du relevé, qui fixe l’a priori de K (t)
    source: {en: "Hardie et al. (2018), Table 10", fr: "Hardie et al. (2018), tableau 10"}
    basis: input
    key: bdm.largest_survey_biomass_t
    published: 48438

  - year: 2014
    what:
      en: 1/q of the swept-area method (t per kg/tow)
      fr: 1/q de la méthode de l’aire balayée (t par kg/trait)
    source: {en: "Not printed; independent calculation from Table 7", fr: "Non publié; calcul indépendant d’après le tableau 7"}
    basis: independent
    key: bdm.survey_cpue.survey_t_per_index
    published: 137
    tolerance: 1%

  - year: 2014
    what:
      en: fit whose q is near its bound
      fr: ajustement dont q est proche de sa borne
    source: {en: Not printed; two independent samplers, fr: Non publié; deux échantillonneurs indépendants}
    basis: independent
    key: bdm.q_near_bound_fits
    published: [survey_cpue]

  - year: 2014
    what:
      en: indices whose biomass ratio falls with relative F (a test with almost no power here)
      fr: indices dont le rapport de biomasse diminue avec F relative (test presque sans puissance ici)
    source: Hardie et al. (2018)
    key: bdm.fishing_effect_indices
    published: []

  - year: 2014
    what:
      en: correlation of the survey’s biomass ratio with relative F
      fr: corrélation entre le rapport de biomasse du relevé et F relative
    source: {en: "Not printed; independent calculation from Table 8", fr: "Non publié; calcul indépendant d’après le tableau 8"}
    basis: independent
    key: bdm.ratio_test.survey_cpue.correlation
    published: 0.05
    tolerance: 0.005

  # Inconsistencies of the printed tables, which are reported and not mended.
  - year: 2014
    what:
      en: catch in 2014, to date and prorated (t)
      fr: prises de 2014, à ce jour et au prorata (t)
    source: {en: "Hardie et al. (2018), Table 1", fr: "Hardie et al. (2018), tableau 1"}
    basis: input
    key: [fishery.catch_t, fishery.prorated_catch_t]
    published: [4041, 4500]

  - year: 2014
    what:
      en: years in which the areas miss the trawl total
      fr: années où les zones ne donnent pas le total du chalut
    source: {en: "Not printed; independent calculation from Table 1", fr: "Non publié; calcul indépendant d’après le tableau 1"}
    basis: independent
    table: tbl-fishery-discrepancies
    where: {check: "Catch (t): areas against fleet"}
    column: year
    published: [1991, 1993, 2012, 2014]

  - year: 2014
    what:
      en: years in which the strata’s catches differ from the landings
      fr: années où les prises des strates diffèrent des débarquements
    source: {en: "Not printed; independent calculation from Table 10", fr: "Non publié; calcul indépendant d’après le tableau 10"}
    basis: independent
    table: tbl-survey-discrepancies
    where: {check: "Catch: sum of strata against landings"}
    column: year
    published: [2012, 2014]

  - year: 2014
    what:
      en: age 4 in 2000, 2006, 2007 and 2014, when its mode could not be distinguished
      fr: âge 4 en 2000, 2006, 2007 et 2014, années où son mode était indiscernable
    source: {en: "Hardie et al. (2018), Table 8", fr: "Hardie et al. (2018), tableau 8"}
    basis: input
    table: fig-traffic-light-production-1
    column: age4
    published: {2000: 0, 2006: 0, 2007: 0, 2014: 0}
