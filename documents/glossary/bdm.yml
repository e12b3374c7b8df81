model_fit: {en: fit, fr: ajustement}
prior: {en: prior, fr: distribution a priori}
posterior: {en: posterior, fr: distribution a posteriori}
credible_interval: {en: 95% credible interval, fr: "intervalle de crédibilité à 95\u00a0%"}
deterministic: {en: deterministic, fr: déterministe}
stochastic: {en: stochastic, fr: stochastique}
msy: {en: MSY, fr: RMD}

bdm.name: {en: biomass dynamic model, fr: modèle de dynamique de la biomasse}
bdm.missing.model: bdm.name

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

# The table of priors, where a prior on an error is on its precision.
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
bdm.check: {en: Check, fr: Vérification}
bdm.projection.below_b_msy_pct: {en: Risk (%), fr: Risque (%), markup: true}
bdm.decision.below_b_lim_pct: {en: "*B* < *B*~lim~", fr: "*B* < *B*~lim~", markup: true}
bdm.decision.below_b_msy_pct: {en: "*B* < *B*~MSY~", fr: "*B* < *B*~RMD~", markup: true}
bdm.decision.above_f_msy_pct: {en: "*F* > *F*~MSY~", fr: "*F* > *F*~RMD~", markup: true}
bdm.decision.above_f_lim_pct: {en: "*F* > *F*~lim~", fr: "*F* > *F*~lim~", markup: true}
bdm.decision.decline_pct: {en: Decline, fr: Déclin}
bdm.quantity: {en: Quantity, fr: Grandeur}
bdm.lower: {en: Lower limit, fr: Limite inférieure}
bdm.upper: {en: Upper limit, fr: Limite supérieure}

# Labels of fits, series and catches.
bdm.numbered_fit: {en: "({n}) {fit}", fr: "({n}) {fit}"}
bdm.rejected_fit: {en: "{label}†", fr: "{label}†"}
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
  en: "the index {label} is too short, with {count} of the {fewest} yearly values needed"
  fr: "l’indice {label} est trop court, avec {count} des {fewest} valeurs annuelles requises"
bdm.obstacle.zero:
  en: "the index {label} must be above zero, and is not in {year}"
  fr: "l’indice {label} doit être supérieur à zéro, ce qui n’est pas le cas en {year}"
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
bdm.subject.index: {en: "the index {label}", fr: "l’indice {label}"}
bdm.subject.of_index: {en: "{what} of {label}", fr: "{what} de l’indice {label}"}
