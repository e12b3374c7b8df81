# Terms that the bundled passages use, listed for a translator so that a stock's text agrees with
# them. The French follows the CSAS templates and DFO reports where they give a term; it is
# model-written and needs a translator's review.
term.peer_review: {en: peer review, fr: examen par les pairs}
term.gulf_region: {en: Gulf Region, fr: Région du Golfe}
term.nafo: {en: NAFO, fr: OPANO}
term.northern_shrimp: {en: northern shrimp, fr: crevette nordique}
term.eastern_scotian_shelf: {en: Eastern Scotian Shelf, fr: est du plateau néo-écossais}
term.precautionary_approach: {en: precautionary approach, fr: approche de précaution}
term.reference_point: {en: reference point, fr: point de référence}
term.limit_reference_point: key:pa.lrp_t
term.upper_stock_reference: {en: upper stock reference, fr: point de référence supérieur du stock}
term.target_reference_point: {en: target reference point, fr: point de référence cible}
term.serious_harm: {en: serious harm, fr: dommages graves}
term.harvest_control_rule: hcr.missing.rule
term.integrated_fisheries_management_plan: {en: Integrated Fisheries Management Plan, fr: plan de gestion intégrée des pêches}
term.management_strategy_evaluation: {en: management strategy evaluation, fr: évaluation des stratégies de gestion}
term.management_procedure: {en: management procedure, fr: procédure de gestion}
term.operating_model: {en: operating model, fr: modèle opérationnel}
term.total_allowable_catch: {en: total allowable catch, fr: total autorisé des captures}
term.landings: {en: landings, fr: débarquements}
term.bycatch: {en: bycatch, fr: prises accessoires}
term.catch_per_unit_effort: {en: catch per unit effort, fr: captures par unité d’effort}
term.stock_status: {en: stock status, fr: état du stock}
term.total_biomass: {en: total biomass, fr: biomasse totale}
term.biomass_index: {en: biomass index, fr: indice de la biomasse}
term.fishable_biomass: derivation.fishable_t
term.spawning_stock_biomass: key:pa.ssb_t
term.ssb: derivation.ssb_t
term.year_class: {en: year class, fr: classe d’âge}
term.exploitation_rate: key:pa.exploitation_pct
term.female_exploitation: {en: female exploitation, fr: taux d’exploitation des femelles}
term.fishing_mortality: key:pa.f
term.natural_mortality: {en: natural mortality, fr: mortalité naturelle}
term.maximum_sustainable_yield: {en: maximum sustainable yield, fr: rendement maximal durable}
term.msy: msy
term.carrying_capacity: {en: carrying capacity, fr: capacité de charge}
term.intrinsic_growth_rate: {en: intrinsic growth rate, fr: taux de croissance intrinsèque}
term.catchability: {en: catchability, fr: capturabilité}
term.credible_interval: {en: credible interval, fr: intervalle de crédibilité}
term.confidence_interval: {en: confidence interval, fr: intervalle de confiance}
term.geometric_mean: {en: geometric mean, fr: moyenne géométrique}
term.retrospective_analysis: {en: retrospective analysis, fr: analyse rétrospective}
term.traffic_light_analysis: traffic_light.missing.analysis
term.survey: length_model_survey
term.tow: {en: tow, fr: trait}
term.belly_bag: {en: belly bag, fr: sac ventral}
term.length_frequencies: {en: length frequencies, fr: fréquences de longueur}
term.carapace_length: {en: carapace length, fr: longueur de la carapace}
term.bottom_temperature: derivation.temperature_c
