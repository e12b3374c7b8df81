# The source of the Word reference documents: CSAS's style names and properties, by role.
# Lengths are in points; `space` is before and after. A name is English, then French.
# `short` serves the Science Response and the advisory report, which keeps English names in French.

common:
  body: {name: Body Text, space: [6, 6]}
  bold: {name: [Body Text + Bold, Body Text + gras], based_on: body, bold: true}
  bold-italic: {name: [Body Text + Bold + Itallics, Body Text + gras + italique], based_on: body, bold: true, italic: true}
  italic: {name: Body Text + Italic, based_on: body, italic: true}
  centred: {name: [Body Text + Centered, Body Text + centré], based_on: body, align: center}
  heading-3: {name: heading 3, size: 12, bold: true, space: [12, 6], keep_next: true, level: 3}
  heading-4: {name: heading 4, bold: true, indent: 18, space: [6, 6], keep_next: true, level: 4}
  heading-5: {name: heading 5, bold: true, indent: 28, space: [6, 6], keep_next: true, level: 5}
  bullet-1: {name: List Bullet, hanging: 18, space: [0, 6], marker: [bullet, •]}
  bullet-2: {name: List Bullet 2, indent: 18, hanging: 18, space: [0, 6], marker: [bullet, •]}
  number-1: {name: List Number, hanging: 18, space: [0, 6], marker: [decimal, "%1."]}
  number-2: {name: List Number 2, indent: 18, hanging: 18, space: [0, 6], marker: [lowerLetter, "%1."]}
  list-continue: {name: List Continue, indent: 18, space: [0, 6]}
  table-caption: {name: [Caption - Table, "Légende : Tableau"], size: 10, italic: true, space: [12, 6], keep_next: true, keep_lines: true}
  figure-caption: {name: [Caption - Figure, "Légende : Figure"], size: 10, italic: true, space: [6, 12], keep_lines: true}
  own-citation: {name: citation, hanging: 18, space: [6, 6], keep_lines: true}
  twin-citation: {name: [citation - translated, citation - traduite], based_on: own-citation, italic: true}
  quote: {name: Blockquote, indent: 36, space: [6, 6]}
  footnote: {name: Footnote, size: 10, hanging: 18, space: [6, 6]}
  footnote-text: {name: footnote text, size: 10}
  header: {name: header, space: [0, 0]}
  footer: {name: footer, size: 10, align: center, space: [0, 0]}
  link: {name: Hyperlink, character: true, colour: 0000FF, underline: true}
  page-number: {name: page number, character: true, size: 10}
  footnote-mark: {name: footnote reference, character: true, superscript: true}
  # CSAS has no style for these.
  equation: {name: [Equation, Équation], based_on: body, tabs: {center: 234, right: 468}}
  notice: {name: [Notice, Avis], size: 10, space: [6, 6], rules: [top, left, bottom, right]}
  first-footer: {name: [First Page Footer, Pied de la première page], space: [0, 0], rules: [top], tabs: {right: 468}}
  code: {name: Source Code, size: 10, font: Courier New}
  verbatim: {name: Verbatim Char, character: true, font: Courier New}
  placeholder: {name: Placeholder Text, character: true, colour: A3260F}
  red: {name: [Light - Red, Feu rouge], character: true, fill: F0C4BA}
  yellow: {name: [Light - Yellow, Feu jaune], character: true, fill: FDF0B0}
  green: {name: [Light - Green, Feu vert], character: true, fill: CFEAE2}

resdoc:
  normal: {name: Normal, space: [6, 6]}
  heading-1: {name: heading 1, size: 12, bold: true, capitals: true, align: center, space: [18, 6], keep_next: true, level: 1}
  heading-2: {name: heading 2, size: 12, bold: true, capitals: true, space: [12, 6], keep_next: true, level: 2}
  numbered-1: {name: [Heading 1 with numbers, Titre 1 numéroté], based_on: heading-1, numbered: 1}
  numbered-2: {name: [Heading 2 with numbers, Titre 2 numéroté], based_on: heading-2, numbered: 2}
  numbered-3: {name: [Heading 3 with numbers, Titre 3 numéroté], based_on: heading-3, numbered: 3}
  numbered-4: {name: [Heading 4 with numbers, Titre 4 numéroté], based_on: heading-4, numbered: 4}
  numbered-5: {name: [Heading 5 with numbers, Titre 5 numéroté], based_on: heading-5, numbered: 5}
  abstract: {name: [Abstract Heading, Résumé], based_on: heading-1, level: 1}
  appendix-1: {name: [Appendix H1, Annexe T1], based_on: heading-1, level: 1}
  appendix-2: {name: [Appendix H2, Annexe T2], based_on: heading-2, level: 2}
  appendix-3: {name: [Appendix H3, Annexe T3], based_on: heading-3, level: 3}
  first-header: {name: ["Cover Page: Header (CSAS)", "Couverture : entête de page (SCCS)"], bold: true, rules: [bottom]}
  first-series: {name: ["Cover Page: Header (series", "Couverture : entête (série"], bold: true}
  cover-title: {name: ["Cover: Document title", "Couverture : titre du document"], size: 12, bold: true, align: center, space: [0, 24]}
  cover-authors: {name: ["Cover: Author", "Couverture : auteurs"], align: center, space: [24, 24]}
  cover-address: {name: ["Cover: Address", "Couverture : adresse"], align: center, space: [6, 6]}
  colophon-heading: {name: [Foreword & Published by (2nd page), Avant-Propos & Publié par (2ième page)], bold: true, align: center, space: [18, 6]}
  contents-title: {name: [TABLE OF CONTENTS, TABLE DES MATIÈRES], size: 12, bold: true, capitals: true, align: center, space: [18, 6]}
  toc-1: {name: toc 1, capitals: true, space: [6, 3], tabs: {dotted: 468}}
  toc-2: {name: toc 2, capitals: true, indent: 14.4, space: [3, 3], tabs: {dotted: 468}}
  toc-3: {name: toc 3, indent: 24, space: [3, 3], tabs: {dotted: 468}}

# The French Research Document has headings of its own, over the built-in ones.
resdoc-fr:
  french-1: {name: Titre 1, based_on: heading-1, level: 1}
  french-2: {name: Titre 2, based_on: heading-2, level: 2}
  french-3: {name: Titre 3, based_on: heading-3, level: 3}
  french-4: {name: Titre 4, based_on: heading-4, level: 4}
  french-5: {name: Titre 5, based_on: heading-5, level: 5}

short:
  normal: {name: Normal, space: [0, 0]}
  heading-1: {name: heading 1, size: 16, bold: true, capitals: true, align: center, space: [12, 6], keep_next: true, level: 1}
  heading-2: {name: heading 2, size: 14, bold: true, capitals: true, align: center, space: [12, 6], keep_next: true, level: 2}
  heading-5: {name: heading 5, italic: true, indent: 28, space: [6, 6], keep_next: true, level: 5}
  centred: {name: [Body Text + Centered, Body Text + Centré], based_on: body, align: center}
  appendix-1: {name: [Appendix H1, Annexe T1], based_on: heading-2, level: 2}
  appendix-2: {name: [Appendix H2, Annexe T2], based_on: heading-3, level: 3}
  appendix-3: {name: [Appendix H3, Annexe T3], based_on: heading-4, level: 4}
  first-header: {name: ["Cover Page: Header (CSAS)", "Page couverture: entête de la page (SCCS)"], bold: true, space: [6, 0], tabs: {right: 467.8}}
  first-series: {name: ["Cover Page: Header (region(s)", "Page couverture: entête de la page (région"], bold: true, rules: [bottom], tabs: {right: 467.8}}
  later-header: {name: ["Page Header: Region(s) + Name of the report", "Entête de la page: région(s)"], bold: true, space: [6, 0], tabs: {right: 467.8}}

response-en:
  heading-5: {name: heading 5, bold: true, indent: 28, space: [6, 6], keep_next: true, level: 5}

response-fr:
  heading-4: {name: heading 4, bold: true, indent: 28, space: [6, 6], keep_next: true, level: 4}
