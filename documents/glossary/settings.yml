# The words of a stock's settings: defaults, and what was done to an indicator.

setting.lag_years: {en: "lagged by {n} years", fr: "décalage de {n} ans"}
setting.lag_one_year: {en: lagged by 1 year, fr: décalage de 1 an}
setting.reversed: {en: "polarity reversed in {year}", fr: "polarité inversée en {year}"}
setting.retired: {en: "retired from {year}", fr: "retrait à partir de {year}"}

setting.lower_productivity: {en: lower productivity, fr: productivité réduite}
setting.more_predation: {en: more predation, fr: prédation accrue}
setting.hyperstable_catch_rates: {en: hyperstable catch rates, fr: taux de prise hyperstables}

setting.test_trawl: {en: test trawl, fr: chalut à l’essai}
setting.control_trawl: {en: control trawl, fr: chalut témoin}
