production_model: {en: least-squares production model, fr: modèle de production par moindres carrés}
csa_model: {en: Collie-Sissenwine analysis, fr: analyse de Collie-Sissenwine}
csa_recruits: {en: recruits, fr: recrues}
csa_post_recruits: {en: post-recruits, fr: post-recrues}
index_at_start: {en: start of year, fr: début d’année}
index_at_average: {en: year’s mean, fr: moyenne annuelle}
index_at_end: {en: end of year, fr: fin d’année}

# Biomass against fixed thresholds.
biomass_critical: {en: at or below the limit, fr: à la limite ou en deçà}
biomass_cautious: {en: between the limit and the threshold, fr: entre la limite et le seuil}
biomass_healthy: {en: at or above the threshold, fr: au seuil ou au-delà}
biomass_above_lrp: above_f_limit

# What weakens a fit, as it reads after "because of".
patterned_residuals:
  en: autocorrelated residuals (the limits are too narrow)
  fr: résidus autocorrélés (intervalles trop étroits)
retrospective_pattern: {en: a retrospective pattern, fr: tendance rétrospective}
retrospective_failures: {en: failed fits to shorter series, fr: échec d’ajustements à des séries écourtées}
bootstrap_on_bounds:
  en: limits that depend on the bounds of the search
  fr: intervalles tributaires des bornes de la recherche
bootstrap_failed: {en: a failed bootstrap (no limits), fr: échec du bootstrap (aucun intervalle)}
lone_start: {en: a best fit that only one start reached, fr: meilleur ajustement atteint une seule fois}
