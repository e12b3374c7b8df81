# Terms stand as they would inside a sentence. The French follows the CSAS templates and recent DFO
# reports where they give a term; it is model-written and needs a translator's review.
year: {en: year, fr: année}
value: {en: value, fr: valeur}
total: {en: total, fr: total}
mean: {en: mean, fr: moyenne}
median: {en: median, fr: médiane}
indicator: {en: indicator, fr: indicateur}
zone: {en: zone, fr: zone}
critical: {en: critical zone, fr: zone critique}
cautious: {en: cautious zone, fr: zone de prudence}
healthy: {en: healthy zone, fr: zone saine}
red: {en: red, fr: rouge}
yellow: {en: yellow, fr: jaune}
green: {en: green, fr: vert}
tac: {en: TAC, fr: TAC}
lrp: {en: LRP, fr: PRL}
usr: {en: USR, fr: PRS}
removal_reference: {en: removal reference, fr: taux d’exploitation de référence}
catch: {en: catch, fr: prises}
survey_biomass: {en: survey biomass, fr: biomasse du relevé}
ssb_t: {en: SSB (t), fr: BSR (t)}
biomass_t: {en: biomass (t), fr: biomasse (t)}
catch_t: {en: catch (t), fr: prises (t)}
tac_t: {en: TAC (t), fr: TAC (t)}

simulated_data: {en: Simulated data., fr: Données simulées.}
no_source: {en: source not given, fr: source non précisée}

# Ways of putting words together, for phrase().
with_note: {en: "{x} ({note})", fr: "{x} ({note})"}
labelled: {en: "{label}: {words}", fr: "{label}\u00a0: {words}"}
with_unit: {en: "{x}\u00a0{unit}", fr: "{x}\u00a0{unit}"}
quoted: {en: "“{x}”", fr: "«\u00a0{x}\u00a0»"}
from_to: {en: "{lower}–{upper}", fr: "{lower}–{upper}"}
