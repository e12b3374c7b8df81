# Headings of columns, and an axis.
observers.hours_pct: {en: Logbook hours observed (%), fr: Heures des journaux observées (%)}
observers.bycatch_pct: {en: Bycatch (%), fr: Prises accessoires (%)}
observers.lower_pct: {en: Lower limit (%), fr: Limite inférieure (%)}
observers.upper_pct: {en: Upper limit (%), fr: Limite supérieure (%)}
observers.bycatch_t: {en: Whole fishery (t), fr: Toute la pêche (t)}
observers.species.name: {en: Species, fr: Espèce}
observers.quarter.1: {en: January–March, fr: Janvier–mars}
observers.quarter.2: {en: April–June, fr: Avril–juin}
observers.quarter.3: {en: July–September, fr: Juillet–septembre}
observers.quarter.4: {en: October–December, fr: Octobre–décembre}
observers.quarter.0: {en: All sets, fr: Tous les traits}

observers.missing.sets: {en: records of observed sets, fr: données des traits observés}
observers.remedy.missing.sets:
  en: Add observed_sets.csv and observed_bycatch.csv.
  fr: Ajoutez observed_sets.csv et observed_bycatch.csv.
observers.remedy.stop.no_sets: observers.remedy.missing.sets

observers.series: {en: share of bycatch, fr: part des prises accessoires}
observers.withheld.thin: logbooks.withheld.thin
observers.remedy.thin:
  en: Add the observed sets that are lacking, or lower observers.minimum in stock.yml.
  fr: Ajoutez les traits observés qui manquent, ou abaissez observers.minimum dans stock.yml.
