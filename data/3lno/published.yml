# Figures that `pandalus verify 3lno` compares with the results; see docs/review.md. No section reads
# this file.
format: 1
figures:
  # Table 23 prints proportions to three decimals; here they are multiplied by 100.
  - year: 2012
    what:
      en: catch over the previous autumn’s lower limit, SSB and fishable biomass (%)
      fr: rapport des prises à la limite inférieure, à la BSR et à la biomasse exploitable de l’automne précédent (%)
    source: {en: "Orr and Sullivan (2012), Table 23", fr: "Orr et Sullivan (2012), tableau 23"}
    table: tbl-indices-exploitation
    column: [rate lower_limit_exploitation, rate female_exploitation, rate fishable_exploitation]
    tolerance: 0.1
    published:
      1997: [2.4, 8.3, 3.4]
      1998: [1.9, 3.2, 1.8]
      1999: [1.6, 4.3, 1.7]
      2000: [10.8, 21.6, 11.1]
      2001: [12.6, 32.6, 13.3]
      2002: [4.5, 10.9, 4.0]
      2003: [9.0, 17.6, 7.7]
      2004: [9.1, 15.8, 7.8]
      2006: [14.4, 26.9, 14.3]
      2007: [13.5, 28.3, 13.6]
      2008: [12.3, 20.7, 11.1]
      2009: [14.0, 26.0, 13.3]
      2010: [25.7, 43.0, 21.6]
      2011: [21.7, 34.2, 21.2]
      2012: [16.6, 24.0, 13.9]

  - year: 2012
    what:
      en: year without an autumn index
      fr: année sans indice d’automne
    source: {en: "Orr and Sullivan (2012), Table 23", fr: "Orr et Sullivan (2012), tableau 23"}
    basis: input
    key: indices.autumn_ssb.gap_years
    published: [2004]

  - year: 2012
    what:
      en: limit reference point, 15% of the largest autumn SSB (t)
      fr: "point de référence limite, soit 15\u00a0% de la plus forte BSR d’automne (t)"
    source: {en: "Orr and Sullivan (2012)", fr: "Orr et Sullivan (2012)"}
    key: pa.lrp_t
    published: 19300
    tolerance: 50 # printed to the nearest 100 t

  - year: 2012
    what:
      en: catch in 2009 and 2011, as the text gives it (t)
      fr: prises de 2009 et de 2011, selon le texte (t)
    source: {en: "Orr and Sullivan (2012)", fr: "Orr et Sullivan (2012)"}
    table: tbl-indices-exploitation
    column: catch_t
    published: {2009: 27914, 2011: 14047}
    difference:
      expected: {2009: 27527, 2011: 12286}
      explanation:
        en: >-
          The paper’s text and its Table 1 disagree. This assessment takes the catches of the table,
          as does the paper’s Table 23.
        fr: >-
          Le texte du document et son tableau 1 ne concordent pas. La présente évaluation retient
          les prises du tableau, comme le fait le tableau 23 du document.

  - year: 2012
    what:
      en: median survival and Z
      fr: médianes de la survie et de Z
    source: {en: "Orr and Sullivan (2012), Table 24", fr: "Orr et Sullivan (2012), tableau 24"}
    key: [life_history.ages.survival, life_history.ages.z]
    published: [0.49, 0.72]
    tolerance: 0.005

  - year: 2012
    what:
      en: median F and M, with years paired as published
      fr: médianes de F et de M, les années étant appariées comme dans la publication
    source: {en: "Orr and Sullivan (2012), Table 24", fr: "Orr et Sullivan (2012), tableau 24"}
    key: [life_history.as_published.f, life_history.as_published.m]
    published: [0.19, 0.63]
    tolerance: 0.005

  - year: 2012
    what:
      en: median survival from female stages
      fr: survie médiane d’après les stades des femelles
    source: {en: "Orr and Sullivan (2012), Table 25", fr: "Orr et Sullivan (2012), tableau 25"}
    key: life_history.stages.survival
    published: 0.38
    tolerance: 0.005
    difference:
      expected: 0.296 # this project's own result
      tolerance: 0.001
      explanation:
        en: >-
          The values of Table 25 divide by the females of the same year, although its method calls
          for those of the year before. This assessment follows the method.
        fr: >-
          Les valeurs du tableau 25 ont pour diviseur les femelles de la même année, alors que sa
          méthode prévoit celles de l’année précédente. La présente évaluation suit la méthode.

  # In the next entry and in that for K, the expected values are this project's own results.
  - year: 2012
    what:
      en: median F and M, as this assessment gives them
      fr: médianes de F et de M selon la présente évaluation
    source: {en: "Orr and Sullivan (2012), Table 24", fr: "Orr et Sullivan (2012), tableau 24"}
    key: [life_history.ages.f, life_history.ages.m]
    published: [0.19, 0.63]
    tolerance: 0.005
    difference:
      expected: [0.171, 0.643]
      tolerance: 0.001
      explanation:
        en: >-
          Table 24 sets each Z beside the catch of the following year, which is taken after the
          interval that Z describes. This assessment uses the catch taken within that interval.
        fr: >-
          Le tableau 24 associe chaque Z aux prises de l’année suivante, réalisées après
          l’intervalle que décrit Z. La présente évaluation utilise les prises réalisées pendant cet
          intervalle.

  - year: 2012
    what:
      en: Walford line, slope and intercept (mm)
      fr: droite de Walford, pente et ordonnée à l’origine (mm)
    source: {en: "Orr and Sullivan (2012), Figure 43", fr: "Orr et Sullivan (2012), figure 43"}
    key: [life_history.walford.slope, life_history.walford.intercept_mm]
    published: [0.8392, 5.6863]
    tolerance: 0.00005

  - year: 2012
    what:
      en: asymptotic length from the Walford line (mm)
      fr: longueur asymptotique d’après la droite de Walford (mm)
    source: {en: "Orr and Sullivan (2012), Figure 43", fr: "Orr et Sullivan (2012), figure 43"}
    key: life_history.walford.asymptote_mm
    published: 35.362
    tolerance: 0.05% # the paper divides rounded coefficients

  - year: 2012
    what:
      en: asymptotic length (mm), K and t0 of the growth curve
      fr: longueur asymptotique (mm), K et t0 de la courbe de croissance
    source: {en: "Orr and Sullivan (2012), Figure 43", fr: "Orr et Sullivan (2012), figure 43"}
    key:
      - life_history.walford.asymptote_mm
      - life_history.walford.k_per_year
      - life_history.walford.t0
    published: [35.5, 0.1732, -1.055]
    tolerance: 0.1%
    difference:
      expected: [35.37, 0.1753, -1.039]
      explanation:
        en: >-
          The paper’s Walford line gives an asymptotic length near 35.4 mm, but the paper goes on
          with 35.5 mm, and derives K and t0 with that. This assessment keeps the line’s own values.
        fr: >-
          La droite de Walford du document donne une longueur asymptotique proche de 35,4 mm, mais
          le document poursuit avec 35,5 mm, dont il tire K et t0. La présente évaluation conserve
          les valeurs de la droite.

  - year: 2012
    what:
      en: Lorenzen’s annual mortality at 5 mm (%)
      fr: mortalité annuelle de Lorenzen à 5 mm (%)
    source: {en: "Orr and Sullivan (2012)", fr: "Orr et Sullivan (2012)"}
    key: life_history.lorenzen.smallest.annual_pct
    published: 99
    tolerance: 0.5
    difference:
      cause: unknown
      expected: 99.9
      tolerance: 0.05
      explanation:
        en: >-
          An independent calculation also gives 0.999. The paper’s 0.99 appears to be cut off at two
          decimals, not rounded.
        fr: >-
          Un calcul indépendant donne lui aussi 0,999. La valeur de 0,99 du document semble tronquée
          à deux décimales plutôt qu’arrondie.

  - year: 2012
    what:
      en: Lorenzen’s annual mortality at 35.5 mm (%)
      fr: mortalité annuelle de Lorenzen à 35,5 mm (%)
    source: {en: "Orr and Sullivan (2012)", fr: "Orr et Sullivan (2012)"}
    key: life_history.lorenzen.largest.annual_pct
    published: 67
    tolerance: 0.5
