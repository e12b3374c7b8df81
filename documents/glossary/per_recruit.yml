# Headings of columns.
per_recruit.ages.age: modes.age
per_recruit.ages.length_mm: carapace_length_mm
per_recruit.ages.weight_g: figure.weight_g
per_recruit.ages.selectivity: {en: Selectivity, fr: Sélectivité}
per_recruit.ages.female_pct: {en: Female (%), fr: Femelles (%)}
per_recruit.ages.eggs: {en: Eggs per shrimp, fr: Œufs par crevette}
per_recruit.ages.m_per_year: {en: "*M* (per year)", fr: "*M* (par an)", markup: true}
per_recruit.points.name: {en: Rate, fr: Taux}
per_recruit.points.f_per_year: {en: "*F* (per year)", fr: "*F* (par an)", markup: true}
per_recruit.points.yield_g: figure.yield_per_recruit_g
per_recruit.points.eggs: {en: Eggs per recruit, fr: Œufs par recrue}
per_recruit.points.eggs_pct: {en: Share of unfished eggs (%), fr: Part des œufs sans pêche (%)}
per_recruit.sensitivity.multiplier: {en: Multiple of *M*, fr: Multiple de *M*, markup: true}
per_recruit.sensitivity.m_per_year: life_history.m

# The names of the reference rates, and the mark that tells each from the others.
per_recruit.rate: {en: "*F*~{mark}~", fr: "*F*~{mark}~", markup: true}
per_recruit.plain_rate: {en: "F{mark}", fr: "F{mark}"}
per_recruit.mark.f01: {en: "0.1", fr: "0,1"}
per_recruit.mark.fmax: {en: max, fr: max}
per_recruit.mark.eggs: {en: "{pct}%", fr: "{pct}%"}

per_recruit.missing.analysis: {en: yield and eggs per recruit, fr: rendement et œufs par recrue}
per_recruit.remedy.missing.analysis:
  en: "Add a per_recruit block to stock.yml."
  fr: "Ajoutez un bloc per_recruit à stock.yml."
per_recruit.remedy.stop.no_settings: per_recruit.remedy.missing.analysis
per_recruit.remedy.stop.no_eggs:
  en: "Check female_share and eggs_per_female under per_recruit against its ages and growth."
  fr: "Comparez female_share et eggs_per_female, sous per_recruit, à ses âges et à sa croissance."
