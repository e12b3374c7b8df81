# The words of the HTML pages and of results.xlsx.
page_other_language: {en: Français, fr: English}
page_link: {en: Link to this place, fr: Lien vers cet endroit}
page_download: {en: Data (CSV), fr: Données (CSV)}
page_code: {en: Code, fr: Code}
page_unrounded: {en: Unrounded value, fr: Valeur non arrondie}
page_unit: {en: Unit, fr: Unité}
page_no_unit: value.none_feminine
page_key: {en: Name, fr: Nom}
page_section: {en: Section, fr: Section}
page_inputs: {en: Files that it may rest on, fr: Fichiers dont elle peut dépendre}
page_notebook: {en: See the code in the executed notebook, fr: Voir le code dans le carnet exécuté}
page_origin: {en: Where this comes from, fr: Provenance de cette valeur}
page_names: {en: Passage names, fr: Noms des passages}
page_close: {en: Close, fr: Fermer}
page_row_figure: {en: See its figure, fr: Voir sa figure}
page_explore:
  en: Choose a cell for its details (arrow keys move between cells), or a name for its figure.
  fr: Choisissez une case pour en voir le détail (les flèches permettent de se déplacer) ou un nom pour voir sa figure.
page_glance: {en: At a glance, fr: En un coup d’œil}
page_full_size: {en: See it at full size, fr: Voir en grand}
page_lights: {en: "The lights in {year}", fr: "Les feux en {year}"}
page_lights_key: {en: "Each small square is an indicator: {signs}.", fr: "Chaque petite case est un indicateur\u00a0: {signs}."}
page_executed: {en: Executed notebook, fr: Carnet exécuté}
page_back: {en: Back to the document, fr: Retour au document}
page_cell: {en: Cell, fr: Cellule}
page_file: {en: file, fr: fichier}
page_read_by: {en: read by, fr: lu par}
page_seed: {en: seed, fr: germe aléatoire}
page_software: {en: software, fr: logiciel}
page_version: {en: version, fr: version}
page_no_commit: {en: none; the stock is not in a git repository, fr: aucun; le stock n’est pas dans un dépôt git}
page_uncommitted: {en: with uncommitted changes, fr: avec des modifications non enregistrées}
sheet_name: {en: sheet, fr: feuille}
sheet_caption: {en: caption, fr: légende}
index_title: {en: assessments, fr: évaluations}
index_stock: {en: stock, fr: stock}
index_documents: {en: documents, fr: documents}
index_failed: {en: failed, fr: échec}

# A reference in a notebook, as it stands inside a sentence.
word_fig: {en: Figure, fr: figure}
word_tbl: {en: Table, fr: tableau}
word_eq: {en: Equation, fr: équation}
