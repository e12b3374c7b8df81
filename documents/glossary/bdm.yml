model_fit: {en: fit, fr: ajustement}
prior: {en: prior, fr: distribution a priori}
posterior: {en: posterior, fr: distribution a posteriori}
credible_interval: {en: 95% credible interval, fr: "intervalle de crédibilité à 95\u00a0%"}
deterministic: {en: deterministic, fr: déterministe}
stochastic: {en: stochastic, fr: stochastique}
msy: {en: MSY, fr: RMD}

bdm.name: {en: biomass dynamic model, fr: modèle de dynamique de la biomasse}

# The symbols of parameters and reference points.
bdm.K_t: {en: "*K* (t)", fr: "*K* (t)", markup: true}
bdm.r: {en: "*r* (per year)", fr: "*r* (par an)", markup: true}
bdm.shape: {en: "*m* (shape)", fr: "*m* (forme)", markup: true}
bdm.q: {en: "*q* (index per t)", fr: "*q* (indice par t)", markup: true}
bdm.process_sd: {en: "*σ* (process)", fr: "*σ* (processus)", markup: true}
bdm.observation_sd: {en: "*τ* (observation)", fr: "*τ* (observation)", markup: true}
bdm.max_consumption: {en: "*V*~max~ (t per unit)", fr: "*V*~max~ (t par unité)", markup: true}
bdm.half_saturation_t: {en: "*B*~50~ (t)", fr: "*B*~50~ (t)", markup: true}
bdm.msy_t: {en: MSY (t), fr: RMD (t), markup: true}
bdm.b_msy_t: {en: "*B*~MSY~ (t)", fr: "*B*~RMD~ (t)", markup: true}
bdm.f_msy: {en: "*F*~MSY~", fr: "*F*~RMD~", markup: true}
bdm.stochastic_msy_t: {en: MSY~s~ (t), fr: RMD~s~ (t), markup: true}
bdm.stochastic_b_msy_t: {en: "*B*~MSY,s~ (t)", fr: "*B*~RMD,s~ (t)", markup: true}
bdm.stochastic_f_msy: {en: "*F*~MSY,s~", fr: "*F*~RMD,s~", markup: true}
bdm.b_ratio: {en: "*B*/*B*~MSY~", fr: "*B*/*B*~RMD~", markup: true}
bdm.f_ratio: {en: "*F*/*F*~MSY~", fr: "*F*/*F*~RMD~", markup: true}
bdm.biomass_in: {en: "*B*~{year}~ (t)", fr: "*B*~{year}~ (t)", markup: true}

# The table of priors, where a prior on an error may be on its precision.
bdm.prior_on.process_sd: {en: 1/*σ*^2^, fr: 1/*σ*^2^, markup: true}
bdm.prior_on.observation_sd: {en: 1/*τ*^2^, fr: 1/*τ*^2^, markup: true}
bdm.prior_on.initial_depletion: {en: "*P*~0~", fr: "*P*~0~", markup: true}
bdm.distribution.normal:
  en: "positive normal, mean {a}, SD {b}"
  fr: "normale positive, moyenne {a}, écart type {b}"
bdm.distribution.lognormal:
  en: "lognormal, 90% from {a} to {b}"
  fr: "log-normale, 90 % de {a} à {b}"
bdm.distribution.gamma: {en: "gamma, shape {a}, rate {b}", fr: "gamma, forme {a}, taux {b}"}
bdm.distribution.uniform: {en: "uniform, {a} to {b}", fr: "uniforme, de {a} à {b}"}
bdm.distribution.log_uniform: {en: "log-uniform, {a} to {b}", fr: "log-uniforme, de {a} à {b}"}
bdm.distribution.fixed: {en: "fixed at {a}", fr: "valeur fixée à {a}"}
bdm.implied_sd:
  en: "{prior} (implied SD: median {median}, 90% from {low} to {high})"
  fr: "{prior} (écart type implicite\u00a0: médiane de {median}, 90\u00a0% de {low} à {high})"
bdm.implied_fixed_sd:
  en: "{prior} (an SD of {median})"
  fr: "{prior} (soit un écart type de {median})"
bdm.all_fits: {en: All, fr: Tous}

# Headings of columns.
bdm.fit: model_fit
bdm.parameter: {en: Parameter, fr: Paramètre}
bdm.fits: {en: Fits, fr: Ajustements}
bdm.curve: {en: Curve, fr: Courbe}
bdm.structure.indices: {en: Indices (timing), fr: Indices (moment)}
bdm.predator: {en: Predator index, fr: Indice des prédateurs}
bdm.draws: {en: Draws, fr: Tirages}
bdm.r_hat: {en: Largest R-hat, fr: R-chapeau maximal}
bdm.r_ess: {en: "ESS, *r*", fr: "TEE, *r*", markup: true}
bdm.K_t_ess: {en: "ESS, *K*", fr: "TEE, *K*", markup: true}
bdm.q_ess: {en: "ESS, *q*", fr: "TEE, *q*", markup: true}
bdm.divergent_pct: {en: Divergent (%), fr: Diverg. (%)}
bdm.accepted: {en: Accepted, fr: Accepté}
bdm.implied_catchability: {en: Implied survey catchability, fr: Capturabilité implicite du relevé}
bdm.check: {en: Check, fr: Vérification}
bdm.projection.below_b_msy_pct: {en: Risk (%), fr: Risque (%), markup: true}
bdm.decision.below_b_lim_pct: {en: "*B* < *B*~lim~", fr: "*B* < *B*~lim~", markup: true}
bdm.decision.below_b_msy_pct: {en: "*B* < *B*~MSY~", fr: "*B* < *B*~RMD~", markup: true}
bdm.decision.above_f_msy_pct: {en: "*F* > *F*~MSY~", fr: "*F* > *F*~RMD~", markup: true}
bdm.decision.above_f_lim_pct: {en: "*F* > *F*~lim~", fr: "*F* > *F*~lim~", markup: true}
bdm.decision.decline_pct: {en: Decline, fr: Déclin}
bdm.decision.option: catch_t
bdm.options.option: catch_t
bdm.options.below_b_lim_pct: bdm.decision.below_b_lim_pct
bdm.options.below_b_msy_pct: bdm.decision.below_b_msy_pct
bdm.options.above_f_msy_pct: bdm.decision.above_f_msy_pct
bdm.options.above_f_lim_pct: bdm.decision.above_f_lim_pct
bdm.options.decline_pct: bdm.decision.decline_pct
bdm.quantity: {en: Quantity, fr: Grandeur}
bdm.lower: {en: Lower limit, fr: Limite inférieure}
bdm.upper: {en: Upper limit, fr: Limite supérieure}

# Labels of fits, series and catches.
bdm.numbered_fit: {en: "({n}) {fit}", fr: "({n}) {fit}"}
bdm.rejected_fit: {en: "{label}†", fr: "{label}†"}
bdm.for_fit: {en: "{x} for {fit}", fr: "{x} pour {fit}"}
bdm.span: {en: "{a} to {b}", fr: "{a} à {b}"}
bdm.index: {en: Index, fr: Indice}
bdm.process: {en: process, fr: processus}
bdm.curve.schaefer: {en: Schaefer, fr: Schaefer}
bdm.curve.fox: {en: Fox, fr: Fox}
bdm.curve.pella_tomlinson: {en: Pella–Tomlinson, fr: Pella-Tomlinson}
bdm.catch.recorded: {en: recorded catch, fr: prises déclarées}
bdm.catch.prorated: {en: prorated catch, fr: prises calculées au prorata}
bdm.catch.assumed: {en: assumed catch, fr: prises supposées}

# Why a fit is left out.
bdm.obstacle.short:
  en: "the series is too short for {label}, with {count} of the {fewest} yearly values needed"
  fr: "la série est trop courte pour {label}, avec {count} des {fewest} valeurs annuelles requises"
bdm.obstacle.zero:
  en: "{label} must be above zero, and is not in {year}"
  fr: "il faut des valeurs supérieures à zéro, ce qui n’est pas le cas pour {label} en {year}"
bdm.obstacle.predator:
  en: "it needs a predator index of zero or more in every year, and has none in {year}"
  fr: "il exige chaque année un indice des prédateurs positif ou nul, qui manque en {year}"
bdm.obstacle.survey:
  en: "one of its priors rests on the survey biomass, which is not known"
  fr: "une de ses distributions a priori repose sur la biomasse du relevé, qui est inconnue"

# The checklist.
bdm.check.convergence: {en: Convergence, fr: Convergence}
bdm.check.catches: {en: Catches borne, fr: Prises supportées}
bdm.check.conflict: {en: Prior against data, fr: A priori et données}
bdm.check.posterior_predictive: {en: Posterior predictive, fr: Prédiction a posteriori}
bdm.check.retrospective: {en: Retrospective, fr: Rétrospective}
bdm.check.prior_predictive: {en: Prior predictive, fr: Prédiction a priori}
bdm.check.learning: {en: Learning, fr: Apport des données}
bdm.check.bounds: {en: Bounds, fr: Bornes}
bdm.check.runs: {en: Runs, fr: Suites}
bdm.check.hindcast: {en: Hindcast, fr: Prévision rétrospective}
bdm.check.scale: {en: Scale, fr: Échelle}
bdm.outcome.passed: {en: Pass, fr: Réussite}
bdm.outcome.caution: {en: Caution, fr: Réserve}
bdm.outcome.failed: {en: Fail, fr: Échec}

# Why a fit is rejected.
bdm.failure.convergence: {en: "it did not converge ({what})", fr: "il n’a pas convergé ({what})"}
bdm.failure.catches:
  en: the stock it describes is too small to have borne the catches (see its priors’ units)
  fr: le stock décrit est trop petit pour avoir supporté les prises (voir les unités des distributions a priori)
bdm.failure.conflict:
  en: "the data conflict with its prior on {what}"
  fr: "les données contredisent sa distribution a priori pour {what}"
bdm.failure.posterior_predictive:
  en: "the errors that it assumes cannot account for {what}"
  fr: "les erreurs qu’il suppose ne peuvent rendre compte de ce qui est obtenu pour {what}"
bdm.failure.retrospective:
  en: "adding years of data revises {what} too far in one direction"
  fr: "l’ajout d’années de données révise trop fortement {what}, dans un même sens"

# A reservation about an accepted fit, as a clause.
bdm.reservation.conflict: {en: an estimate lies in a tail of its prior, fr: une estimation se situe dans une queue de sa distribution a priori}
bdm.reservation.posterior_predictive: {en: the assumed errors suit the data poorly, fr: les erreurs supposées conviennent mal aux données}
bdm.reservation.prior_predictive: {en: the priors alone would seldom give such indices, fr: les distributions a priori donneraient rarement de tels indices}
bdm.reservation.learning: {en: the data say little about some parameters, fr: les données renseignent peu sur certains paramètres}
bdm.reservation.bounds: {en: an estimate presses on a bound of its prior, fr: une estimation bute contre une borne de sa distribution a priori}
bdm.reservation.runs: {en: residuals keep one sign for years, fr: des résidus gardent le même signe pendant des années}
bdm.reservation.hindcast: {en: an index is predicted no better than by its previous value, fr: un indice n’est pas mieux prévu que par sa valeur précédente}
bdm.reservation.untested: {en: a check could not be completed, fr: une vérification n’a pu être menée à terme}
bdm.reservation.narrow_scale: {en: the model’s scale is barely plausible, fr: l’échelle du modèle est à peine plausible}
bdm.reservation.narrow_retrospective: {en: the retrospective bias is barely within its limit, fr: le biais rétrospectif respecte de justesse sa limite}

# What a failure or a caution is about: its {what}.
bdm.subject.K_t: {en: carrying capacity, fr: la capacité de charge}
bdm.subject.r: {en: the growth rate, fr: le taux de croissance}
bdm.subject.shape: {en: the shape of the curve, fr: la forme de la courbe}
bdm.subject.q: {en: catchability, fr: la capturabilité}
bdm.subject.process_sd: {en: the process error, fr: l’erreur de processus}
bdm.subject.observation_sd: {en: the observation error, fr: l’erreur d’observation}
bdm.subject.max_consumption: {en: the predators’ consumption, fr: la consommation des prédateurs}
bdm.subject.half_saturation_t: {en: the half-saturation biomass, fr: la biomasse de demi-saturation}
bdm.subject.b_ratio: {en: relative biomass, fr: la biomasse relative}
bdm.subject.f_ratio: {en: relative fishing mortality, fr: la mortalité par pêche relative}
bdm.subject.r_hat: {en: its chains disagree, fr: ses chaînes ne concordent pas}
bdm.subject.ess:
  en: its effective sample is too small
  fr: son échantillon effectif est trop petit
bdm.subject.divergences: {en: too many transitions diverged, fr: trop de transitions ont divergé}
bdm.subject.of_index: {en: "{what} of {label}", fr: "{what} {label}"}
bdm.subject.survey: {en: the survey biomass, fr: la biomasse du relevé}
bdm.subject.overstated: {en: too large, fr: trop grande}
bdm.subject.understated: {en: too small, fr: trop petite}

# The figures on which a check failed: {x}, against the limit {a} or the range {a} to {b}.
bdm.against.r_hat:
  en: "The largest R-hat is {x}, and may be at most {a}."
  fr: "Le R-chapeau maximal est de {x} et ne doit pas dépasser {a}."
bdm.against.ess:
  en: "The smallest effective sample is {x}, and must reach {a}."
  fr: "Le plus petit échantillon effectif est de {x} et doit atteindre {a}."
bdm.against.divergences:
  en: "Divergences are {x}% of transitions, and must be under {a}%."
  fr: "Les divergences touchent {x}\u00a0% des transitions et doivent rester sous {a}\u00a0%."
bdm.against.catches:
  en: "A catch leaves no stock in {x}% of draws, a share that must be under {a}%."
  fr: "Les prises épuisent le stock dans {x}\u00a0% des tirages, part qui doit rester sous {a}\u00a0%."
bdm.against.conflict:
  en: "The estimate is at percentile {x} of the prior, outside {a} to {b}."
  fr: "L’estimation se situe au centile {x} de la distribution a priori, hors de l’intervalle de {a} à {b}."
bdm.against.posterior_predictive:
  en: "The smallest P value is {x}, under {a}."
  fr: "La plus petite valeur P est de {x}, sous le seuil de {a}."
bdm.against.retrospective:
  en: "Mohn’s rho is {x}, outside {a} to {b}."
  fr: "Le rho de Mohn est de {x}, hors de l’intervalle de {a} à {b}."

# Values that go unused, and the caveats that stand beside results.
bdm.unused:
  en: "The model leaves out {what} in {years}."
  fr: "Le modèle écarte {what} en {years}."
bdm.since_break:
  en: "The model uses {what} only since its break in {year} ({reason}), as earlier values are not comparable."
  fr: "Le modèle n’utilise {what} que depuis la rupture de {year} ({reason}), les valeurs antérieures n’étant pas comparables."
bdm.caveat.across_breaks:
  en: "The model takes {what} as one series, despite a break in {years}."
  fr: "Le modèle traite {what} comme une seule série, malgré une rupture en {years}."
bdm.caveat.earlier:
  en: "Caveats also apply to {what} in {years}."
  fr: "Des réserves visent aussi {what} en {years}."
bdm.caveat.unobserved:
  en: "For {fits}, no index shows biomass after {last}, so that of {year} is projected from the catches."
  fr: "Pour {fits}, aucun indice ne mesure la biomasse après {last}; celle de {year} est donc projetée à partir des prises."
bdm.caveat.history:
  en: "MSY and any projection may be too hopeful for {fits}: the estimated biomass fell by {x}% from {first} to {last} under catches of at most {catch}\u00a0t, which such a yield cannot explain."
  fr: "Le RMD et toute projection pourraient être trop optimistes pour {fits}\u00a0: la biomasse estimée a diminué de {x}\u00a0% de {first} à {last} avec des prises d’au plus {catch}\u00a0t, ce qu’un tel rendement n’explique pas."
bdm.caveat.history.again:
  en: "MSY and any projection may be too hopeful for {fits}."
  fr: "Le RMD et toute projection pourraient être trop optimistes pour {fits}."
bdm.caveat.cautioned:
  en: "The dynamic model’s diagnostics call for caution."
  fr: "Les diagnostics du modèle dynamique appellent à la prudence."
bdm.caveat.unchecked:
  en: "The model’s scale is not checked, for want of a survey biomass in tonnes."
  fr: "L’échelle du modèle n’est pas vérifiée, faute d’une biomasse de relevé en tonnes."
bdm.caveat.overstated:
  en: "Biomass and MSY may be overstated for {fits}: the survey finds {x} times the model’s biomass, where {span} is plausible."
  fr: "La biomasse et le RMD pourraient être surestimés pour {fits}\u00a0: le relevé donne {x} fois la biomasse du modèle, alors qu’un rapport de {span} est plausible."
bdm.caveat.overstated.again:
  en: "Biomass and MSY may be overstated for {fits}."
  fr: "La biomasse et le RMD pourraient être surestimés pour {fits}."
bdm.caveat.understated:
  en: "Biomass and MSY may be understated for {fits}: the survey finds {x} times the model’s biomass, where {span} is plausible."
  fr: "La biomasse et le RMD pourraient être sous-estimés pour {fits}\u00a0: le relevé donne {x} fois la biomasse du modèle, alors qu’un rapport de {span} est plausible."
bdm.caveat.understated.again:
  en: "Biomass and MSY may be understated for {fits}."
  fr: "La biomasse et le RMD pourraient être sous-estimés pour {fits}."

# What is withheld, and why.
bdm.withheld.no_fits:
  en: "The biomass dynamic model is not fitted: no fit is set up."
  fr: "Le modèle de dynamique de la biomasse n’est pas ajusté\u00a0: aucun ajustement n’est défini."
bdm.withheld.not_begun:
  en: "The biomass dynamic model is not fitted: its series begins only in {year}."
  fr: "Le modèle de dynamique de la biomasse n’est pas ajusté\u00a0: sa série ne commence qu’en {year}."
bdm.withheld.no_catch:
  en: "The biomass dynamic model is not fitted: it needs every year’s catch, and there is none for {years}."
  fr: "Le modèle de dynamique de la biomasse n’est pas ajusté\u00a0: il exige les prises de chaque année, et celles de {years} manquent."
bdm.withheld.too_short:
  en: "The biomass dynamic model is not fitted: its longest index has {count} of the {fewest} yearly values needed. {notes}"
  fr: "Le modèle de dynamique de la biomasse n’est pas ajusté\u00a0: son indice le plus long compte {count} des {fewest} valeurs annuelles requises. {notes}"
bdm.withheld.left_out:
  en: "The fit “{fit}” of the biomass dynamic model is not tried: {reason}. {notes}"
  fr: "L’ajustement «\u00a0{fit}\u00a0» du modèle de dynamique de la biomasse n’est pas tenté\u00a0: {reason}. {notes}"
bdm.withheld.left_out.short: bdm.withheld.left_out
bdm.withheld.left_out.zero: bdm.withheld.left_out
bdm.withheld.left_out.predator: bdm.withheld.left_out
bdm.withheld.left_out.survey: bdm.withheld.left_out
bdm.withheld.rejected:
  en: "The fit “{fit}” of the biomass dynamic model is rejected, and gives no advice: {reason}. {notes}"
  fr: "L’ajustement «\u00a0{fit}\u00a0» du modèle de dynamique de la biomasse est rejeté et ne fournit aucun avis\u00a0: {reason}. {notes}"
bdm.withheld.rejected.convergence: bdm.withheld.rejected
bdm.withheld.rejected.catches: bdm.withheld.rejected
bdm.withheld.rejected.conflict: bdm.withheld.rejected
bdm.withheld.rejected.posterior_predictive: bdm.withheld.rejected
bdm.withheld.rejected.retrospective: bdm.withheld.rejected

# What the analyst can do.
bdm.remedy.no_fits:
  en: "Add a fit under bdm.fits, or take bdm out of sections."
  fr: "Ajoutez un ajustement sous bdm.fits, ou retirez bdm de sections."
bdm.remedy.not_begun:
  en: "Assess a later year, or lower bdm.first_year."
  fr: "Évaluez une année ultérieure, ou avancez bdm.first_year."
bdm.remedy.no_catch:
  en: "Give those catches in landings.csv (0 for a closed year), or set bdm.first_year after the gap."
  fr: "Donnez ces prises dans landings.csv (0 pour une année de fermeture), ou fixez bdm.first_year après la lacune."
bdm.remedy.too_short:
  en: "Fit a longer index, or lower bdm.first_year. If a break shortens it, give each stretch its own indicator and fit them together, or set bdm.across_breaks if the stretches are calibrated."
  fr: "Ajustez un indice plus long, ou avancez bdm.first_year. Si une rupture le raccourcit, faites de chaque segment un indicateur et ajustez-les ensemble, ou activez bdm.across_breaks si les segments sont étalonnés."
bdm.remedy.left_out.short: bdm.remedy.too_short
bdm.remedy.left_out.zero:
  en: "Correct that value or, if it is no measure of biomass, list its year under the indicator’s leave_out."
  fr: "Corrigez cette valeur ou, si elle ne mesure pas la biomasse, inscrivez son année sous le leave_out de l’indicateur."
bdm.remedy.left_out.predator:
  en: "Complete the predator index, set bdm.first_year after its gap or break, or remove the fit’s predator."
  fr: "Complétez l’indice des prédateurs, fixez bdm.first_year après sa lacune ou sa rupture, ou retirez le predator de l’ajustement."
bdm.remedy.left_out.survey:
  en: "Set that prior’s unit to largest_index (for an index in tonnes) or t, or give the survey’s biomass in biomass.csv or through the survey section."
  fr: "Donnez à cette distribution l’unité largest_index (pour un indice en tonnes) ou t, ou fournissez la biomasse du relevé dans biomass.csv ou par la section survey."
bdm.remedy.rejected.convergence:
  en: "Raise bdm.draws, give lognormal priors for process_sd and observation_sd, or set bdm.first_year to the index’s first year."
  fr: "Augmentez bdm.draws, donnez des distributions log-normales à process_sd et à observation_sd, ou fixez bdm.first_year à la première année de l’indice."
bdm.remedy.rejected.catches:
  en: "Check the unit and range of the priors on K and q under bdm.priors, and that the catches are in tonnes."
  fr: "Vérifiez l’unité et l’étendue des distributions de K et de q sous bdm.priors, et que les prises sont en tonnes."
bdm.remedy.rejected.conflict:
  en: "Check that prior’s unit and source under bdm.priors or the fit’s own priors, and widen it if it claims more than is known."
  fr: "Vérifiez l’unité et la source de cette distribution sous bdm.priors ou dans les priors de l’ajustement, et élargissez-la si elle en affirme plus que ce que l’on sait."
bdm.remedy.rejected.posterior_predictive:
  en: "Look at the residuals in bdm_checks. List a faulty year under the indicator’s leave_out and a change of method under its breaks; after a change of productivity, try a predator or a later bdm.first_year."
  fr: "Examinez les résidus dans bdm_checks. Inscrivez une année fautive sous le leave_out de l’indicateur et un changement de méthode sous ses breaks; après un changement de productivité, essayez un predator ou un bdm.first_year plus tardif."
bdm.remedy.rejected.retrospective:
  en: "Look at the refits in bdm_checks for a change in catchability or productivity. Declare it under the indicator’s breaks, or try a predator or a later bdm.first_year."
  fr: "Cherchez dans les réajustements de bdm_checks un changement de capturabilité ou de productivité. Déclarez-le sous les breaks de l’indicateur, ou essayez un predator ou un bdm.first_year plus tardif."
bdm.remedy.stop.no_fits: bdm.remedy.no_fits
bdm.remedy.stop.not_begun: bdm.remedy.not_begun
bdm.remedy.stop.no_catch: bdm.remedy.no_catch
bdm.remedy.stop.too_short: bdm.remedy.too_short
bdm.remedy.stop.none_possible:
  en: "Each fit is listed among the results withheld, with its cause and remedy."
  fr: "Chaque ajustement figure parmi les résultats non présentés, avec sa cause et son remède."
