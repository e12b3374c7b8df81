# Headings of columns.
cpue.model: figure.model
cpue.families.family: {en: Family, fr: Famille}
cpue.families.aic: modes.aic
cpue.families.delta_aic: {en: Excess over the lowest, fr: Écart au minimum}
cpue.anova.factor: {en: Factor, fr: Facteur}
cpue.anova.df: modes.df
cpue.anova.sequential: {en: "Deviance, type I", fr: "Déviance, type I"}
cpue.anova.explained_pct: modes.share
cpue.anova.marginal: {en: "Deviance, type III", fr: "Déviance, type III"}
cpue.anova.f: {en: F, fr: F}
cpue.anova.p_value: {en: Test, fr: Test}
cpue.index.tows: survey.tows
cpue.index.cpue_kg_per_h: {en: Nominal, fr: Nominal}
cpue.index.cpue: {en: Standardised, fr: Normalisé}
cpue.index.lower: bdm.lower
cpue.index.upper: bdm.upper
cpue.index.effort: {en: Effort (thousand h), fr: Effort (milliers d’heures)}

# A factor with its levels, and the reference vessel, which is never named.
cpue.levels: {en: "{name} {shown}", fr: "{name} {shown}"}
cpue.vessel.highliner:
  en: the vessel that caught most in the last year
  fr: le navire le plus productif de la dernière année
cpue.vessel.longest:
  en: the vessel with the longest history
  fr: le navire au plus long historique
cpue.vessel.given: {en: a chosen vessel, fr: un navire désigné}

# Why a model gives no index, as it reads after "because".
cpue.failure.no_rows:
  en: no tow with a catch passes its filters
  fr: aucun trait non nul ne passe ses filtres
cpue.failure.too_few: {en: there are too few records, fr: les observations sont trop peu nombreuses}
cpue.failure.thin:
  en: every year is withheld or left out
  fr: toutes les années sont écartées ou exclues
cpue.failure.no_convergence: {en: the fit did not converge, fr: l’ajustement n’a pas convergé}
cpue.failure.no_reference:
  en: "no record has the reference level: {levels}"
  fr: "aucune observation n’a le niveau de référence : {levels}"
cpue.failure.confounded:
  en: "these factors are confounded, so that their effects cannot be told apart: {levels}. Drop one of them, merge levels or widen the filters"
  fr: "ces facteurs sont confondus, de sorte que leurs effets ne peuvent être distingués : {levels}. Il faut en retirer un, fusionner des niveaux ou élargir les filtres"

cpue.missing.rates: {en: standardised catch rates, fr: taux de prise normalisés}
cpue.remedy.missing.rates:
  en: Add logbooks to the sections, and a model under cpue.models, in stock.yml.
  fr: Ajoutez logbooks aux sections, et un modèle sous cpue.models, dans stock.yml.
cpue.remedy.stop.no_models: cpue.remedy.missing.rates

# Caveats, and what is withheld.
cpue.from_table:
  en: In {years} the {name} comes from the annual table, whose reference may differ from the model’s.
  fr: En {years}, la valeur {name} provient du tableau annuel, dont la référence peut différer de celle du modèle.
cpue.negative:
  en: The {name} is not given for {years}, as the prediction is not above zero.
  fr: Aucune valeur {name} n’est donnée pour {years}, car la prédiction n’est pas positive.
cpue.withheld.negative: logbooks.withheld.thin
cpue.remedy.negative:
  en: Set the model’s family to gamma or lognormal in stock.yml, or choose another reference.
  fr: Donnez au modèle la famille gamma ou lognormal dans stock.yml, ou choisissez une autre référence.
cpue.withheld.thin: logbooks.withheld.thin
cpue.remedy.thin:
  en: Add the logbooks that are lacking, widen the model’s filters, or lower logbooks.minimum in stock.yml.
  fr: Ajoutez les journaux de bord qui manquent, élargissez les filtres du modèle ou abaissez logbooks.minimum dans stock.yml.
cpue.withheld.model:
  en: The model “{name}” gives no index, because {failure}.
  fr: Le modèle « {name} » ne donne pas d’indice, car {failure}.
cpue.remedy.model:
  en: Change its factors, filters or reference under cpue.models in stock.yml.
  fr: Modifiez ses facteurs, ses filtres ou sa référence sous cpue.models dans stock.yml.
