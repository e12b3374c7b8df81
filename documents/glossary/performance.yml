# The evaluations of a performance report. Yellow is a doubt, not a middle value.
judged_green: {en: positive, fr: favorable}
judged_yellow: {en: uncertain, fr: incertain}
judged_red: {en: of concern, fr: préoccupant}
overall_judgement: {en: overall judgement, fr: jugement global}

# Headings of columns, and of rows that have no characteristic.
performance.name: indicator
performance.observation: {en: observation, fr: observation}
performance.interpretation: {en: interpretation, fr: interprétation}
performance.evaluation: {en: evaluation, fr: évaluation}
performance.summary: {en: summary, fr: synthèse}
performance.other: {en: other, fr: autres}

performance.doubts_in_area:
  en: "{doubts} of {judged} for {area}"
  fr: "{doubts} sur {judged} ({area})"

performance.prospect:
  en: "The evaluation of {name} is “{evaluation}”."
  fr: "Le jugement porté sur {name} est « {evaluation} »."

performance.missing.report: {en: performance report, fr: rapport de performance}
performance.missing.evaluation:
  en: "evaluation of {name} in {year}"
  fr: "évaluation d’un indicateur ({name}) en {year}"
performance.missing.evaluation_of:
  en: "evaluation of {name} in {year}"
  fr: "évaluation {name} en {year}"
performance.missing.words:
  en: "observations and interpretations of {year}"
  fr: "observations et interprétations de {year}"
performance.missing.retrospective:
  en: retrospective of the judgements
  fr: rétrospective des jugements

performance.remedy.stop.no_judgements:
  en: "Add judgements.csv, with a row for each year and indicator judged."
  fr: "Ajoutez judgements.csv, avec une ligne par année et par indicateur jugé."
performance.remedy.missing.report: performance.remedy.stop.no_judgements
performance.remedy.missing.evaluation:
  en: "Give each its evaluation in judgements.csv."
  fr: "Donnez à chacun son évaluation dans judgements.csv."
performance.remedy.missing.evaluation_of: performance.remedy.missing.evaluation
performance.remedy.missing.words:
  en: "Fill in the observation and interpretation columns of judgements.csv."
  fr: "Remplissez les colonnes d’observation et d’interprétation de judgements.csv."
performance.remedy.missing.retrospective:
  en: "Add the judgements of earlier years to judgements.csv."
  fr: "Ajoutez les jugements des années antérieures à judgements.csv."
