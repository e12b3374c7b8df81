# Shared by the sections that work from samples. The first three sum up the caveats of many years.
sampling.qualified:
  en: "The values for {years} rest on an incomplete survey or on thin sampling."
  fr: "Les valeurs de {years} reposent sur un relevé incomplet ou sur un échantillonnage limité."
sampling.part_year:
  en: "The catches of {years} are incomplete."
  fr: "Les prises de {years} sont incomplètes."
sampling.withheld:
  en: "Some values are withheld for {years}, as the survey is left out or the sampling fell short."
  fr: "Certaines valeurs ne sont pas données pour {years}, le relevé étant exclu ou l’échantillonnage, insuffisant."
sampling.remedy.survey:
  en: "See why the survey is withheld: complete its tows in tows.csv, or review survey.leave_out."
  fr: "Voyez pourquoi le relevé est écarté : complétez ses traits dans tows.csv, ou revoyez survey.leave_out."
