# The words of the file that goes to a translator.
translation.title: {en: "For translation: {stock}, {year}", fr: "À traduire\u00a0: {stock}, {year}"}
translation.count:
  en: "Rows: {rows}. Words to translate: {new}. Words to revise: {revised}."
  fr: "Lignes\u00a0: {rows}. Mots à traduire\u00a0: {new}. Mots à réviser\u00a0: {revised}."
translation.how.cells:
  en: Write in the right-hand cells, and leave the left-hand ones as they are. You may copy a left-hand cell and type over it. Italics, bold, subscripts and superscripts are kept; other formatting is not.
  fr: Écrivez dans les cellules de droite et laissez celles de gauche telles quelles. Vous pouvez copier une cellule de gauche et en remplacer le texte. L’italique, le gras, les indices et les exposants sont conservés, mais non le reste de la mise en forme.
translation.how.marks:
  en: "A shaded mark such as {mark} stands for a value, a reference or a formula that is filled in later. Put every mark in your translation, where the sentence needs it: copy it, or type {short}. Do not translate what is inside it."
  fr: "Un repère ombré comme {mark} tient lieu d’une valeur, d’un renvoi ou d’une formule qui sera inséré plus tard. Placez chaque repère dans votre traduction, là où la phrase l’exige\u00a0: copiez-le ou tapez {short}. Ne traduisez pas son contenu."
translation.how.choices:
  en: "Three marks offer two wordings, of which one is printed: {example}. Translate both, and keep the marks in order. If another word must agree, use the same three marks again."
  fr: "Trois repères proposent deux formulations, dont une seule sera imprimée\u00a0: {example}. Traduisez les deux et gardez les repères dans l’ordre. Si un autre mot doit s’accorder, reprenez les trois mêmes repères."
translation.how.example: {en: "tow|tows", fr: "trait|traits"}
translation.how.filled:
  en: Where a right-hand cell is already filled, correct it if need be.
  fr: Lorsqu’une cellule de droite est déjà remplie, corrigez-la au besoin.
translation.how.return:
  en: Return this file as a .docx. Tracked changes count as accepted, and your comments are shown to the author.
  fr: Renvoyez ce fichier au format .docx. Les modifications suivies sont considérées comme acceptées, et vos commentaires sont transmis à l’auteur.
translation.terms: {en: Terms to use, fr: Termes à employer}
translation.language.en: {en: English, fr: Anglais}
translation.language.fr: {en: French, fr: Français}

# What a row is.
translation.role.heading: {en: Heading., fr: Titre.}
translation.role.item: {en: Item in a list., fr: Élément d’une liste.}
translation.role.cell: {en: Cell of a table., fr: Cellule d’un tableau.}
translation.role.caption: {en: Caption., fr: Légende.}
translation.role.alt: {en: Description of a picture for readers who cannot see it., fr: Description d’une image pour les personnes qui ne peuvent la voir.}
translation.role.footnote: {en: Footnote., fr: Note de bas de page.}
translation.role.continued: {en: Carries on a paragraph., fr: Suite d’un paragraphe.}
translation.role.setting: {en: Label or title., fr: Libellé ou titre.}
translation.outdated:
  en: The original has changed since it was translated.
  fr: L’original a changé depuis sa traduction.
translation.earlier: {en: "Earlier translation: {words}", fr: "Traduction antérieure\u00a0: {words}"}
translation.reads: {en: "{mark} will read “{words}”.", fr: "{mark} se lira «\u00a0{words}\u00a0»."}
translation.first: {en: "{mark} now gives the first wording ({name}).", fr: "{mark} donne actuellement la première formulation ({name})."}
translation.second: {en: "{mark} now gives the second wording ({name}).", fr: "{mark} donne actuellement la seconde formulation ({name})."}

# Within a mark.
translation.mark.revise: {en: "earlier translation: revise it, then delete this mark", fr: "traduction antérieure\u00a0: révisez-la, puis supprimez ce repère"}
translation.mark.gone: {en: "no longer in the original: delete", fr: "ne figure plus dans l’original\u00a0: à supprimer"}
translation.mark.one: {en: singular, fr: singulier}
translation.mark.several: {en: plural, fr: pluriel}
translation.mark.either: {en: either, fr: soit}
translation.mark.or: {en: or, fr: ou}
translation.mark.end: {en: end, fr: fin}
translation.mark.link: {en: link, fr: lien}
translation.mark.footnote: {en: footnote, fr: note}
translation.mark.brackets: {en: in brackets, fr: entre parenthèses}
translation.mark.span: {en: start, fr: début}
translation.mark.tab: {en: tab, fr: tabulation}
translation.mark.maths: {en: formula, fr: formule}
