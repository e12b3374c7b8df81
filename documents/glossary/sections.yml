# The sections, as they stand in "The advice rests on ...". Add section.NAME for one of your own.
section: {en: "the section “{name}”", fr: "la section «\u00a0{name}\u00a0»"}
section.bdm: {en: the biomass dynamic model, fr: le modèle de dynamique de la biomasse}
section.bdm_checks: {en: the checks of the biomass dynamic model, fr: les vérifications du modèle de dynamique de la biomasse}
section.catch_at_length: {en: the catch at length, fr: les prises selon la longueur}
section.comparison: {en: the comparison of models, fr: la comparaison des modèles}
section.consumption: {en: the consumption by predators, fr: la consommation par les prédateurs}
section.cpue: {en: the standardised catch rates, fr: les taux de prise normalisés}
section.csa: {en: the Collie-Sissenwine analysis, fr: l’analyse de Collie-Sissenwine}
section.distribution: {en: the stock’s distribution, fr: la répartition du stock}
section.ecosystem: {en: the ecosystem indicators, fr: les indicateurs de l’écosystème}
section.fishery: {en: the fishery’s results, fr: les résultats de la pêche}
section.hcr: {en: the harvest control rule, fr: la règle de décision sur les prises}
section.indices: {en: the survey indices, fr: les indices des relevés}
section.length_model: {en: the length-structured model, fr: le modèle structuré par longueur}
section.lengths: {en: the survey’s length frequencies, fr: les fréquences de longueur du relevé}
section.life_history: {en: the estimates of growth and mortality, fr: les estimations de la croissance et de la mortalité}
section.logbooks: {en: the logbooks, fr: les journaux de bord}
section.modes: {en: the modal analysis, fr: l’analyse modale}
section.mse: {en: the simulations of harvest rules, fr: les simulations de règles}
section.observers: {en: the observers’ records, fr: les données des observateurs}
section.pa: {en: the reference points, fr: les points de référence}
section.per_recruit: {en: the per-recruit analysis, fr: l’analyse par recrue}
section.performance: {en: the performance report, fr: le rapport de performance}
section.production: {en: the least-squares production model, fr: le modèle de production par moindres carrés}
section.survey: {en: the survey, fr: le relevé}
section.traffic_light: hcr.lacking.traffic_light
section.triggers: {en: the triggers, fr: les déclencheurs}
section.truth: {en: the comparison with the simulated truth, fr: la comparaison avec les valeurs vraies de la simulation}
