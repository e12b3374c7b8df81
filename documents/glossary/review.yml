# `pandalus verify` and `pandalus diff`.
matched: {en: matched, fr: concordance}
explained: {en: explained, fr: écart expliqué}
cause_unknown: {en: cause unknown, fr: écart de cause inconnue}
verify.independent: {en: cross-checked, fr: recoupement}
verify.input: {en: as printed, fr: donnée conforme}
unexplained: {en: unexplained, fr: écart inexpliqué}
no_result: {en: no result, fr: aucun résultat}
figure_and_source: {en: "quantity [source]", fr: "quantité [source]"}
published: {en: published or reference, fr: valeur publiée ou de référence}
recomputed: {en: recomputed, fr: valeur recalculée}
tolerance: {en: tolerance, fr: tolérance}
finding: {en: finding, fr: constat}

diff_title: {en: what changed, fr: ce qui a changé}
diff_contents: {en: contents, fr: table des matières}
diff_brief: {en: in brief, fr: en bref}
diff_advice: {en: zone and advice, fr: zone et avis}
diff_key: {en: key values, fr: valeurs clés}
diff_lights: {en: lights, fr: feux}
diff_inputs: {en: revised inputs, fr: intrants révisés}
diff_others: {en: other results by section, fr: autres résultats par section}
diff_before: {en: before, fr: avant}
diff_after: {en: after, fr: après}
diff_quantity: {en: quantity, fr: quantité}
diff_change: {en: change, fr: variation}
diff_changed: {en: changed, fr: modifié}
diff_unchanged: {en: unchanged, fr: sans changement}
diff_light: {en: light, fr: feu}
diff_thresholds: {en: thresholds, fr: seuils}
diff_cause: {en: cause, fr: cause}
diff_input: {en: input, fr: intrant}
diff_place: {en: place, fr: emplacement}
diff_library: {en: pandalus library, fr: bibliothèque pandalus}
diff_packages: {en: installed packages, fr: paquets installés}

# The sentences and captions of a diff.
diff_lights_changed: {en: Lights that changed, fr: Feux modifiés}
diff_recoloured: {en: Earlier years’ lights recoloured, fr: Feux d’années antérieures modifiés}
diff_values_changed: {en: Values that changed, fr: Valeurs modifiées}
diff_values_caption:
  en: Changes are computed before rounding. A dash means no value.
  fr: Les variations sont calculées avant l’arrondi. Un tiret indique l’absence de valeur.
diff_other_stock:
  en: "The first build is of a stock with another name: {name}."
  fr: "Le premier calcul porte sur un stock d’un autre nom\u00a0: {name}."
diff_lone_sections:
  en: "Sections in only one build, which cannot be compared: {names}."
  fr: "Sections présentes dans un seul calcul, donc non comparées\u00a0: {names}."
diff_two_years:
  en: From the assessment of {a} to that of {b}
  fr: De l’évaluation de {a} à celle de {b}
diff_two_builds:
  en: "Two builds of the assessment of {year}: before ({a}) and after ({b})"
  fr: "Deux calculs de l’évaluation de {year}\u00a0: avant ({a}) et après ({b})"
diff_same_inputs:
  en: The two builds read the same data and settings, with the same code.
  fr: Les deux calculs reposent sur les mêmes données, paramètres et code.
diff_inputs_caption:
  en: What differs in the inputs. Rows are numbered as in the file.
  fr: Différences entre les intrants. Les lignes sont numérotées comme dans le fichier.
diff_first_few: {en: "These are the first {n} of {all}.", fr: "Ce sont les {n} premières sur {all}."}
diff_no_light_changed: {en: No light changed., fr: Aucun feu n’a changé.}
diff_thresholds_note:
  en: Thresholds set at percentiles move as data are added. To find the cause of a change, the second value is coloured at the first thresholds. “Thresholds only” means that the light would then have kept its colour.
  fr: "Les seuils fondés sur des centiles se déplacent à mesure que des données s’ajoutent. Pour trouver la cause d’un changement, la seconde valeur est colorée selon les premiers seuils. «\u00a0Seuils seulement\u00a0» signifie que le feu aurait alors gardé sa couleur."
diff_lights_caption: {en: "Lights that changed: {a} → {b}.", fr: "Feux modifiés\u00a0: {a} → {b}."}
diff_recoloured_last:
  en: Lights of {year} that the two assessments colour differently ({n}).
  fr: Feux de {year} que les deux évaluations colorent différemment ({n}).
diff_recoloured_earlier:
  en: Lights before {year} that the two assessments colour differently ({n})
  fr: Feux antérieurs à {year} que les deux évaluations colorent différemment ({n})
diff_inputs_read:
  en: "Revised inputs that it reads, itself or through another section: {names}."
  fr: "Intrants révisés qu’elle lit, directement ou par une autre section\u00a0: {names}."
diff_other_values:
  en: Other values of {name} that changed ({n})
  fr: Autres valeurs modifiées de {name} ({n})
diff_no_other_value: {en: Only the values above changed., fr: Seules les valeurs ci-dessus ont changé.}
diff_no_value_changed: {en: No value changed., fr: Aucune valeur n’a changé.}

# What differs in an input.
diff_row_order: {en: order of rows or columns, fr: ordre des lignes ou des colonnes}
diff_entry_order: {en: order of entries, fr: ordre des entrées}
diff_fingerprint: {en: contents (fingerprint), fr: contenu (empreinte)}
diff_edited: {en: edited, fr: modifiée}
diff_code_cell: {en: "code cell {n}", fr: "cellule de code {n}"}
diff_added: {en: added, fr: ajoutée}
diff_removed: {en: removed, fr: supprimée}
diff_cell: {en: "{row}, column {c}", fr: "{row}, colonne {c}"}

# Why a light changed.
cause_data: {en: new data, fr: nouvelles données}
cause_revision: {en: revised data, fr: données révisées}
cause_thresholds: {en: thresholds only, fr: seuils seulement}
cause_both: {en: data and thresholds, fr: données et seuils}
cause_polarity: {en: polarity changed, fr: changement de polarité}
cause_summary: {en: summary of other lights, fr: synthèse d’autres feux}
cause_judgement: {en: set without thresholds, fr: établi sans seuils}
cause_gained: {en: no light before, fr: aucun feu auparavant}
cause_lost: {en: no light now, fr: plus de feu}

# Names for keys of values.json, in the order shown. `advice:` goes under "Zone and advice", `key:`
# under "Key values". A * stands for a fit or an indicator, whose label replaces {name}.
advice:pa.zone: zone
advice:pa.nafo_zone: {en: NAFO zone, fr: zone de l’OPANO}
advice:pa.above_lrp: {en: SSB above the LRP, fr: BSR au-dessus du PRL}
advice:pa.over_removal: triggers.removal
advice:pa.f_status: {en: fishing mortality against its reference points, fr: mortalité par pêche et points de référence}
advice:traffic_light.summary.overall.colour: {en: overall light, fr: feu global}
advice:performance.evaluation: overall_judgement
advice:hcr.tac_t: {en: the rule’s TAC for the next year, fr: TAC selon la règle pour l’année suivante}
advice:hcr.tac_lower_t: {en: "the rule’s TAC, lower limit", fr: "TAC selon la règle, limite inférieure"}
advice:hcr.tac_upper_t: {en: "the rule’s TAC, upper limit", fr: "TAC selon la règle, limite supérieure"}
advice:hcr.announced_tac_t: {en: TAC announced for the next year, fr: TAC annoncé pour l’année suivante}
advice:triggers.fired: {en: assessment triggers fired, fr: déclencheurs d’évaluation atteints}
key:fishery.catch_t: catch
key:fishery.tac_t: tac
key:survey.biomass_t: survey_biomass
key:survey.biomass_lower_t: {en: "survey biomass, lower limit", fr: "biomasse du relevé, limite inférieure"}
key:survey.biomass_upper_t: {en: "survey biomass, upper limit", fr: "biomasse du relevé, limite supérieure"}
key:indices.*.estimate: {en: "{name}", fr: "{name}"}
key:pa.ssb_t: {en: spawning stock biomass, fr: biomasse du stock reproducteur}
key:pa.lrp_t: {en: limit reference point, fr: point de référence limite}
key:pa.usr_t: {en: upper stock reference, fr: point de référence supérieur}
key:pa.exploitation_pct: {en: exploitation rate, fr: taux d’exploitation}
key:pa.f: {en: fishing mortality, fr: mortalité par pêche}
key:hcr.rate_pct: {en: the rule’s TAC as a share of biomass, fr: TAC selon la règle en part de la biomasse}
key:traffic_light.green: {en: green lights, fr: feux verts}
key:traffic_light.yellow: {en: yellow lights, fr: feux jaunes}
key:traffic_light.red: {en: red lights, fr: feux rouges}
key:performance.green: {en: green judgements, fr: jugements au vert}
key:performance.yellow: {en: yellow judgements, fr: jugements au jaune}
key:performance.red: {en: red judgements, fr: jugements au rouge}
key:bdm.*.msy_t: {en: "MSY: {name}", fr: "RMD\u00a0: {name}"}
key:bdm.*.K_t: {en: "carrying capacity: {name}", fr: "capacité de charge\u00a0: {name}"}

# A long row of the table of published figures.
verify.values: {en: "{n} values", fr: "{n} valeurs"}
verify.matching: {en: "matching: {n}", fr: "concordantes\u00a0: {n}"}
verify.largest_gap: {en: "largest gap {gap}", fr: "écart maximal de {gap}"}
verify.note: {en: "(note\u00a0{n})", fr: "(note\u00a0{n})"}
