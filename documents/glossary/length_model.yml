length_model: {en: "length, age and stage model", fr: "modèle structuré par longueur, âge et stade"}

length_model_survey: {en: survey, fr: relevé}
length_model_catch: catch
length_model_spring: {en: spring catch, fr: prises du printemps}
length_model_summer: {en: summer catch, fr: prises de l’été}
length_model_autumn: {en: autumn catch, fr: prises de l’automne}
length_model_winter: {en: winter catch, fr: prises de l’hiver}

start_of_spring: {en: the start of spring, fr: début du printemps}
start_of_summer: {en: the start of summer, fr: début de l’été}
start_of_autumn: {en: the start of autumn, fr: début de l’automne}
start_of_winter: {en: the start of winter, fr: début de l’hiver}

curve_hockey_stick: {en: hockey stick, fr: bâton de hockey}
curve_ricker: {en: Ricker, fr: Ricker}
curve_beverton_holt: {en: Beverton-Holt, fr: Beverton-Holt}

# The parameters.
length_model_k_per_year: {en: growth coefficient (per year), fr: coefficient de croissance (par an)}
length_model_length_cv: {en: CV of length at age, fr: CV de la longueur selon l’âge}
length_model_recruit_mm: {en: length at age 1 (mm), fr: longueur à l’âge 1 (mm)}
length_model_change_l50_mm: {en: L50 of sex change (mm), fr: L50 du changement de sexe (mm)}
length_model_change_range_mm: {en: range of sex change (mm), fr: étendue du changement de sexe (mm)}
length_model_fishery_l50_mm: {en: L50 of the fishery (mm), fr: L50 de la pêche (mm)}
length_model_fishery_range_mm: {en: selection range of the fishery (mm), fr: étendue de sélection de la pêche (mm)}
length_model_survey_l50_mm: {en: L50 of the survey (mm), fr: L50 du relevé (mm)}
length_model_survey_range_mm: {en: selection range of the survey (mm), fr: étendue de sélection du relevé (mm)}
length_model_survey_q: {en: survey catchability, fr: capturabilité du relevé}
length_model_targeting: {en: spring targeting factor, fr: facteur de ciblage printanier}
length_model_recruits: {en: recruits at age 1 (millions), fr: recrues à l’âge 1 (millions)}
length_model_fishery_q: {en: fishery catchability, fr: capturabilité de la pêche}
length_model_first_males: {en: males in the first year, fr: mâles de la première année}
length_model_first_mm: {en: lengths at age in the first year, fr: longueurs selon l’âge de la première année}
length_model_first_females: {en: females in the first year, fr: femelles de la première année}

# Headings of columns, and titles of axes.
length_model.annual.female_t: {en: Females (t), fr: Femelles (t)}
length_model.annual.recruits_millions: length_model_recruits
length_model.annual.f: csa.f
length_model.annual.change_l50_mm: length_model_change_l50_mm
length_model.parameters.name: bdm.parameter
length_model.parameters.estimate: figure.estimate
length_model.parameters.se: {en: Standard error, fr: Erreur type}
length_model.f_per_year: csa.panel.f
length_model.in_millions: {en: "{x} (millions)", fr: "{x} (millions)"}
