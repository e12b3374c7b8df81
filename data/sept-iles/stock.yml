format: 1
name: {en: Sept-Îles, fr: Sept-Îles}
sections: [performance, mse, advice]

# Years of data. The assessment of winter 1999 used data to 1998.
schedule: {full: [1998]}

document:
  titles:
    resdoc:
      en: Performance Report for Northern Shrimp (*Pandalus borealis*) in the Sept-Îles Area in {year}
      fr: Rapport de performance de la crevette nordique (*Pandalus borealis*) de la zone de Sept-Îles en {year}
    response:
      en: Stock Status Update of Northern Shrimp (*Pandalus borealis*) in the Sept-Îles Area in {year}
      fr: Mise à jour de l’état du stock de crevette nordique (*Pandalus borealis*) de la zone de Sept-Îles en {year}
    advisory:
      en: Sept-Îles Northern Shrimp (*Pandalus borealis*) Stock Assessment in {year}
      fr: Évaluation du stock de crevette nordique (*Pandalus borealis*) de Sept-Îles en {year}
  short_title: {en: Sept-Îles Shrimp, fr: Crevette de Sept-Îles}
  region: {en: Quebec Region, fr: Région du Québec}
  notice:
    en: >-
      An example, rebuilt from the tables published by Koeller et al. (2000). It is not a DFO
      publication. The facts and evaluations are theirs. The wording is model-written, and the French
      needs a translator’s review.
    fr: >-
      Exemple reconstitué à partir des tableaux publiés par Koeller et al. (2000). Il ne s’agit pas d’une
      publication du MPO. Les faits et les évaluations sont les leurs. Le texte a été rédigé par un modèle
      de langage, et le français doit être révisé par un traducteur.

tables:
  judgements:
    source:
      en: Koeller et al. (2000), Tables 3 and 4, reworded
      fr: Koeller et al. (2000), tableaux 3 et 4, reformulés
  area_judgements:
    source: {en: "Koeller et al. (2000), Table 6", fr: "Koeller et al. (2000), tableau 6"}

labels:
  characteristics:
    fishing_success: {en: fishing success, fr: succès de pêche}
    abundance: {en: stock abundance, fr: abondance du stock}
    productivity: {en: resource productivity, fr: productivité de la ressource}
    fishery: {en: fishery data, fr: données de la pêche}
    research: {en: research data, fr: données de recherche}
    ancillary: {en: ancillary data, fr: données auxiliaires}
    assessment: {en: assessment, fr: évaluation}
  areas:
    hawke_3k: {en: Hawke Channel and 3K, fr: chenal Hawke et 3K}
    hopedale_cartwright: {en: Hopedale and Cartwright, fr: Hopedale et Cartwright}
    div_2g: Division 2G
    div_0b: Division 0B

performance:
  indicators:
    landings:
      label: {en: Landings, fr: Débarquements}
      characteristic: fishing_success
    catch_number:
      label: {en: Catch in number, fr: Prises en nombre}
      characteristic: fishing_success
    effort:
      label: {en: Fishing effort, fr: Effort de pêche}
      characteristic: fishing_success
    seasonal_pattern:
      label: {en: Seasonal pattern, fr: Profil saisonnier}
      gender: masculine
      characteristic: fishing_success
    spatial_pattern:
      label: {en: Spatial pattern of fishing, fr: Répartition de la pêche}
      characteristic: fishing_success
    distribution:
      label: {en: Stock distribution, fr: Répartition du stock}
      characteristic: fishing_success
    industry:
      label: {en: Industry’s view, fr: Point de vue de l’industrie}
      gender: masculine
      characteristic: fishing_success
    biomass:
      label: {en: Biomass index, fr: Indice de biomasse}
      characteristic: abundance
    cpue:
      label: {en: Catch rate by weight, fr: Taux de prise en poids}
      characteristic: abundance
    abundance:
      label: {en: Abundance index, fr: Indice d’abondance}
      characteristic: abundance
    npue:
      label: {en: Catch rate in number, fr: Taux de prise en nombre}
      characteristic: abundance
    structure:
      label: {en: Population structure, fr: Structure de la population}
      gender: feminine
      characteristic: productivity
    male_size:
      label: {en: Size of males, fr: Taille des mâles}
      characteristic: productivity
    female_size:
      label: {en: Size of females, fr: Taille des femelles}
      characteristic: productivity
    females:
      label: {en: Female abundance, fr: Abondance des femelles}
      characteristic: productivity
    males:
      label: {en: Male abundance, fr: Abondance des mâles}
      characteristic: productivity
    recruitment:
      label: {en: Recruitment, fr: Recrutement}
      characteristic: productivity
    predation:
      label: {en: Predation, fr: Prédation}
      characteristic: productivity
    exploitation:
      label: {en: Exploitation rate, fr: Taux d’exploitation}
      characteristic: productivity
    population_abundance:
      label: {en: Population abundance, fr: Abondance de la population}
      summary: true
    fishing_pattern:
      label: {en: Fishing pattern, fr: Profil de la pêche}
      gender: masculine
      summary: true
    fishery_performance:
      label: {en: Fishery performance, fr: Rendement de la pêche}
      summary: true
  retrospective:
    [predation, recruitment, population_abundance, fishing_pattern, fishery_performance, exploitation]
  outlook: [overall]

  # Four other stocks, off Labrador and Newfoundland, that were judged in the same winter.
  area_indicators:
    cpue:
      label: {en: Catch rate, fr: Taux de prise}
      characteristic: fishery
    fishery_spatial:
      label: {en: Spatial pattern of fishing, fr: Répartition de la pêche}
      characteristic: fishery
    temporal:
      label: {en: Timing of fishing, fr: Calendrier de la pêche}
      characteristic: fishery
    males:
      label: {en: Male abundance, fr: Abondance des mâles}
      characteristic: fishery
    females:
      label: {en: Female abundance, fr: Abondance des femelles}
      characteristic: fishery
    sex_change:
      label: {en: Sex change, fr: Changement de sexe}
      characteristic: fishery
    biomass:
      label: {en: Biomass and abundance, fr: Biomasse et abondance}
      characteristic: research
    survey_spatial:
      label: {en: Stock distribution, fr: Répartition du stock}
      characteristic: research
    recruitment:
      label: {en: Recruitment, fr: Recrutement}
      characteristic: research
    spawners:
      label: {en: Spawning stock, fr: Stock reproducteur}
      characteristic: research
    predation:
      label: {en: Predation, fr: Prédation}
      characteristic: ancillary
    environment:
      label: {en: Environment, fr: Environnement}
      characteristic: ancillary
    industry:
      label: {en: Industry’s view, fr: Point de vue de l’industrie}
      characteristic: ancillary
    exploitation:
      label: {en: Exploitation rate, fr: Taux d’exploitation}
      characteristic: assessment
    status:
      label: {en: Current status, fr: État actuel}
      characteristic: assessment
      summary: true
    prospects:
      label: {en: Prospects, fr: Perspectives}
      characteristic: assessment
      summary: true

advice:
  rests_on: [performance]
  years:
    1998: {advised_t: none}
  broad_category: index_based
  specific_categories: [survey_indices]

# A simulation that repeats Figure 1 of Koeller et al. (2000). It uses no data from this stock.
mse:
  koeller_experiment: true
  operating_models: []
  replicates: 1000
  errors: {autocorrelation: 0, implementation_cv: 0} # the paper has neither
