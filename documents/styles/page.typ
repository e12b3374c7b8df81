// The PDF's layout, after the Word styles in word.yml. A Pandoc template: dollar signs are its own.

#let is-resdoc = "$doc$" == "resdoc"
#let placeholder(body) = text(fill: rgb("#a3260f"), body)
#let described(words, body) = { set math.equation(alt: words); body }
// An equation too long for its line, beside its number, is set smaller.
#let fitted(body) = context {
  let width = measure({ set math.equation(numbering: none); body }).width
  set text(size: text.size * calc.min(1, 410pt / calc.max(width, 1pt)))
  body
}
#let rule = line(length: 100%, stroke: 0.5pt)

#set document(
  title: $plain-title$,
  author: "DFO-MPO",
  keywords: ("$department$", "$secretariat$", "$series$"),
)
// Arial, or its twin, where the machine has it. The last two always come with pandalus.
// A line is as tall as Word makes it, so that the two break their pages alike.
#set text(
  font: ("Arial", "Liberation Sans", "Source Sans Pro", "DejaVu Sans"),
  size: 11pt, top-edge: 0.93em, bottom-edge: -0.22em,
  lang: "$language$", region: "CA", hyphenate: false,
)
#set par(leading: 0pt, spacing: 6pt)
#set smartquote(enabled: true)
#set list(body-indent: 14pt, spacing: 6pt, marker: [•])
#set enum(body-indent: 9pt, spacing: 6pt)
#show quote.where(block: true): it => pad(left: 36pt, it.body)
#show footnote.entry: set text(10pt)
#show link: it => if type(it.dest) == str { underline(text(fill: rgb("#0000ff"), it)) } else { it }
#let horizontalrule = rule
#let divider() = rule

#let heading-looks = if is-resdoc {
  ((12pt, center, 18pt, 0pt), (12pt, left, 12pt, 0pt))
} else {
  ((16pt, center, 12pt, 0pt), (14pt, center, 12pt, 0pt))
} + ((12pt, left, 12pt, 0pt), (11pt, left, 6pt, 18pt), (11pt, left, 6pt, 28pt))
#show heading: it => {
  let (size, side, above, indent) = heading-looks.at(calc.min(it.level, 5) - 1)
  set text(size, weight: "bold")
  block(above: above, below: 6pt, sticky: true, width: 100%, inset: (left: indent), align(side, it.body))
}

// Pages

#let first-header = {
  set text(weight: "bold")
  [$signature$]
  parbreak()
  if is-resdoc [
    $secretariat$ ($secretariat-short$) #rule
    $series$ $number$ #parbreak() $office-region$
  ] else [
    #h(1fr) $secretariat$ #linebreak()
    $office-region$ #h(1fr) $series$ $number$ #v(3pt, weak: true) #rule
  ]
}
#let first-footer = [#rule $released$ #h(1fr) $wordmark$]
#let later-header = if is-resdoc { rule } else {
  strong[$office-region$ #h(1fr) $short-title$]
  v(3pt, weak: true)
  rule
}
#let later-footer = { rule; align(center, text(10pt, context counter(page).display())) }
#let on-first(first, later) = context if here().page() == 1 and not is-resdoc { first } else { later }

#set page(
  paper: "us-letter",
  margin: 1in,
  numbering: if is-resdoc { "i" } else { "1" },
  header: on-first(none, later-header), header-ascent: 10pt,
  footer: on-first(first-footer, later-footer),
)
$if(measuring)$
#set page(height: auto)
$endif$

#let cover(body) = page(
  margin: (top: 2.3in, rest: 1in), header: first-header, footer: first-footer, align(horizon, body),
)
#let colophon(body) = page(footer: rule, align(horizon, body))
#let last-page(body) = { pagebreak(weak: true); body }
#let main-matter(body) = {
  [#metadata(none)<last-front>]
  set page(numbering: "1")
  counter(page).update(1)
  body
}
#let page-at(place) = numbering(place.page-numbering(), ..counter(page).at(place))
#let last-pages() = (
  front: query(<last-front>).map(mark => page-at(mark.location())).at(0, default: "i"),
  body: str(counter(page).final().first()),
)
#let page-count = context [#last-pages().front + #last-pages().body]

// Roles

#let centred(body) = align(center, body)
#let bold(body) = text(weight: "bold", body)
#let italic(body) = text(style: "italic", body)
#let bold-italic(body) = bold(italic(body))
#let cover-title(body) = block(below: 24pt, width: 100%, centred(text(12pt, bold(body))))
#let cover-authors(body) = block(spacing: 24pt, width: 100%, centred(body))
#let cover-address = centred
#let notice(body) = block(spacing: 6pt, width: 100%, inset: (y: 3pt), outset: (x: 3pt), stroke: 0.5pt, text(10pt, body))
#let colophon-heading(body) = block(above: 18pt, width: 100%, centred(bold(body)))
#let own-citation(body) = { set par(hanging-indent: 18pt); body }
#let references = own-citation
#let twin-citation(body) = own-citation(italic(body))
#let twin(body) = text(lang: if "$language$" == "fr" { "en" } else { "fr" }, body)
#let light(colour, body) = highlight(
  fill: rgb((red: "#f0c4ba", yellow: "#fdf0b0", green: "#cfeae2").at(colour)), extent: 1pt, body,
)

#let contents = {
  block(above: 18pt, width: 100%, centred(text(12pt, bold[$contents-title$])))
  // Before Typst 0.15, dots that reach below the baseline make each line taller.
  set outline.entry(fill: repeat(text(bottom-edge: "baseline")[.], gap: 0.15em))
  show outline.entry: set block(above: 3pt)
  show outline.entry.where(level: 1): set block(above: 6pt)
  outline(title: none, depth: 3, indent: level => (0pt, 14.4pt, 24pt).at(level))
}

// Numbered things. The filter writes the numbers, as it does for Word and HTML.

#let caption-text(body) = text(10pt, style: "italic", body)
#show figure: set block(above: 6pt, below: 12pt)
#show figure.caption: it => block(width: 100%, align(left, caption-text(it.body)))
#let picture(body, caption) = figure(body, caption: caption, numbering: none, kind: image, gap: 6pt)
// Each panel is (width, picture, caption).
#let panels(..row) = grid(
  columns: row.pos().map(panel => panel.at(0)), column-gutter: 0.1in, row-gutter: 3pt,
  ..row.pos().map(panel => grid.cell(align: bottom, panel.at(1))),
  ..row.pos().map(panel => grid.cell(align: left, caption-text(panel.at(2)))),
)
#let numbered(number, body) = {
  set math.equation(numbering: _ => text(font: text.font, "(" + number + ")"))
  set block(spacing: 10pt)
  body
}
#let cell(across, down, body) = (colspan: across, rowspan: down, body: body)
// `rows` counts those of the header and of the body.
#let grid-of(landscape: false, rows: (1, 0), widths, aligns, caption, header, ..cells) = {
  let made(each, body) = table.cell(
    colspan: each.colspan, rowspan: each.rowspan, breakable: false,
    if each.colspan > 1 { centred(body) } else { body },
  )
  let whole = block(above: 12pt, below: 12pt, breakable: rows.at(1) > $whole-rows$, {
    block(sticky: true, below: 6pt, caption-text(caption))
    set text(10pt)
    table(
      columns: widths,
      align: (x, y) => aligns.at(x) + if y < rows.at(0) { bottom } else { top },
      inset: (x, y) => (
        left: if x > 0 and aligns.slice(x - 1, x + 1) == (right, left) { 11pt } else { 3pt },
        right: 3pt, y: 1pt,
      ),
      stroke: none,
      table.header(table.hline(stroke: 1pt), ..header.map(each => made(each, bold(each.body))), table.hline(stroke: 0.5pt)),
      ..cells.pos().map(each => made(each, each.body)),
      table.hline(stroke: 1pt),
    )
  })
  if landscape { page(flipped: true, whole) } else { whole }
}

#if not is-resdoc {
  pdf.artifact(block(inset: (top: -0.4in), below: 12pt, first-header))
  heading(level: 1)[$printed-title$]
  $if(notice)$notice[$notice$]$endif$
}

$body$

$if(measuring)$
// Where each block starts, for build/pagination.py.
#context [#metadata(query(<block>).map(mark => {
  let (page, y, ..) = mark.location().position()
  mark.value + (page: page, y: y.pt())
}))<blocks>]
$endif$

// For the first numbers in Word's table of contents.
#context [#metadata(last-pages() + query(heading).enumerate().map(((i, it)) => (
  str(i), page-at(it.location()),
)).to-dict())<page-numbers>]
