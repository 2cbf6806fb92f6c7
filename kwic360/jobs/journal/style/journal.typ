// The pages of the journal. It is set in parts: the title page with the contents, and then some
// hundreds of blocks at a time. Each comes as JSON, so that no record's text is ever read as Typst.
#let part = json(bytes(sys.inputs.part))
#let docpal = part.docpal

#let accent = rgb("#1d3a5f")
#let quiet = luma(75)
#let size = 9.5pt

#set page(paper: part.paper, margin: (x: 19mm, top: 25mm, bottom: 23mm))
#set text(font: "Libertinus Serif", size: size, lang: if docpal { "es" } else { "en" })
#set par(leading: 0.52em, spacing: 0.52em)
#set columns(gutter: 7mm)
// To weigh all the breaks of a paragraph together takes twice as long as to fill line by line.
#let linebreaks = if part.count <= 500 { "optimized" } else { "simple" }

// A span is a string, or else its style, its text and the address that it leads to.
#let styles = (
  i: emph,
  b: body => text(weight: "semibold", body),
  no: body => text(weight: "semibold", fill: accent, number-width: "tabular", body),
  url: body => text(fill: accent, body),
  caps: upper,
  pages: box,
  small: body => text(0.84em, fill: quiet, body),
  terms: body => if docpal { text(0.8em, fill: quiet, body) } else {
    text(0.94em, style: "italic", fill: quiet, body)
  },
)
#let inline(spans) = for span in spans {
  if type(span) == str { span } else {
    let body = styles.at(span.at(0))(span.at(1))
    if span.at(2) == "" { body } else { link(span.at(2), body) }
  }
}

#let folio = context align(center, text(9pt, counter(page).display()))

// The title page and the contents

#let meses = (
  "Enero Febrero Marzo Abril Mayo Junio Julio Agosto Septiembre Octubre Noviembre Diciembre"
).split()

#let front() = {
  page({
    set align(center)
    set text(hyphenate: false)
    v(2fr)
    rect(width: 88%, inset: 3pt, stroke: 1.2pt + accent, rect(
      width: 100%,
      inset: (x: 12mm, y: 16mm),
      stroke: 0.4pt + accent,
      {
        text(if part.title.clusters().len() > 70 { 21pt } else { 29pt }, fill: accent, part.title)
        if part.issue != "" { block(above: 11mm, text(16pt, smallcaps(part.issue))) }
      },
    ))
    v(12mm)
    text(13pt, emph(part.extent + if docpal { ", con sus índices" } else { ", with indexes" }))
    v(3fr)
    let (year, month, _) = part.date.split("-").map(int)
    text(11pt, fill: quiet, if docpal [#meses.at(month - 1) de #year] else {
      datetime(year: year, month: month, day: 1).display("[month repr:long] [year]")
    })
  })
  set page(margin: (x: 34mm), footer: folio)
  set text(11pt)
  v(8mm)
  align(center, text(19pt, fill: accent, if docpal [Contenido] else [Contents]))
  v(7mm)
  for row in part.contents {
    let inner = row.role == "section"
    block(above: if inner { 0.75em } else { 1.2em }, inset: (left: if inner { 1.5em } else { 0em }), {
      link(row.address, {
        text(weight: if inner { "regular" } else { "semibold" }, row.text)
        if row.translation != "" and not inner { emph(text(fill: quiet, " / " + row.translation)) }
        box(width: 1fr, inset: (x: 0.5em), text(fill: quiet, repeat(gap: 0.35em)[.]))
        box(width: 1.8em, align(right, str(row.page)))
      })
    })
  }
}

// The blocks

// Every block must start with its mark, which tells where links, bookmarks and the next part start.
#let mark(n, b) = [#metadata((n: n, head: b.head, guide: b.guide))<block>]

// What each page holds, for its running head: a name, and the first and last guide words.
#let heads(marks) = {
  let pages = (:)
  for m in marks {
    let key = str(m.location().page())
    let seen = pages.at(key, default: (head: m.value.head, first: ""))
    if seen.first == "" { seen.first = m.value.guide }
    seen.last = m.value.guide
    seen.final = m.value.head
    pages.insert(key, seen)
  }
  pages
}

#let running-head = context {
  let pages = heads(query(<block>))
  let number = here().page()
  // A long abstract may fill a page, on which no block starts.
  let before = range(number, 0, step: -1).find(n => str(n) in pages)
  let opens = number == 1 and part.blocks.first().role == "title"
  if before != none and not opens {
    let seen = pages.at(str(before))
    if before < number { seen += (head: seen.final, first: seen.last) }
    set text(8.5pt)
    block(width: 100%, inset: (bottom: 4pt), stroke: (bottom: 0.4pt + accent), grid(
      columns: (1fr, auto),
      column-gutter: 1.5em,
      align: bottom,
      smallcaps(if seen.last == "" { (seen.head, seen.final).dedup().join(" – ") } else { seen.head }),
      (seen.first, seen.last).dedup().join(if part.labels == () [ – ] else [#h(0.6em)|#h(0.6em)]),
    ))
  }
}

#let title(start, b) = place(top, scope: "parent", float: true, clearance: 7mm, block(width: 100%, {
  set align(center)
  start
  rect(width: 100%, inset: (y: 5.5mm), stroke: 1pt + accent, {
    text(19pt, fill: accent, b.text)
    if b.translation != "" { block(above: 3.5mm, text(12pt, emph(b.translation))) }
  })
  if b.intro != "" { block(above: 3.5mm, text(fill: quiet, emph(b.intro))) }
}))

#let boxed(start, b) = block(sticky: true, breakable: false, above: 1.7em, below: 1.1em, {
  start
  rect(width: 100%, inset: (x: 3mm, y: 2.8mm), stroke: 0.7pt + accent, align(center, {
    text(11.5pt, weight: "semibold", fill: accent, b.text)
    if b.translation != "" { block(above: 0.7em, emph(b.translation)) }
  }))
})

#let subsection(start, b) = block(sticky: true, breakable: false, width: 100%, above: 1.5em, {
  start
  set align(center)
  text(10.5pt, weight: "semibold", b.text)
  if b.translation != "" { linebreak() + emph(b.translation) }
})

#let abstract-part(p, language) = {
  let body = inline(p.spans)
  set text(dir: rtl) if p.rtl
  if p.role == "text" {
    let known = if language == "" { (hyphenate: false) } else { (lang: language) }
    block(above: 0.75em, width: 100%, par(justify: true, linebreaks: linebreaks, text(9pt, ..known, body)))
  } else if p.role == "note" {
    block(above: 0.7em, width: 100%, par(text(8.7pt, body)))
  } else if p.role == "descriptors" {
    block(above: 0.7em, par(body))
  } else if p.role == "address" {
    par(text(8pt, body))
  } else if p.role == "authors" {
    text(weight: "semibold", body)
  } else if p.role == "facts" {
    h(1fr) + text(8.3pt, fill: quiet, body)
  } else { body }
}

#let abstract(start, b) = {
  let opening = b.parts.filter(p => p.role in ("facts", "authors", "citation", "address"))
  let rest = b.parts.filter(p => p not in opening)
  // The number and the citation stay together, and with the first lines of what follows.
  // A long one is let part, since it would leave too great a gap at the foot of a column.
  let sticky = rest != () and not b.long
  block(above: 1.5em, below: 0.5em, width: 100%, sticky: sticky, breakable: b.long, {
    start
    for (n, p) in opening.enumerate() {
      let number = if n == 0 { text(10.5pt, weight: "bold", fill: accent, b.number) + h(0.65em) }
      let body = abstract-part(p, b.language)
      if p.role == "address" { number + body } else { par(number + body) }
    }
    if opening == () { text(10.5pt, weight: "bold", fill: accent, b.number) }
  })
  for p in rest { abstract-part(p, b.language) }
}

#let blocks(label-width) = for (n, b) in part.blocks.enumerate() {
  let (role, start) = (b.role, mark(n, b))
  if role == "entry" {
    let hang = label-width + 0.55em
    block(above: 0.62em, breakable: b.long, inset: (left: hang), {
      place(dx: -hang, start + box(width: label-width, align(right, inline(b.label))))
      inline(b.spans)
    })
  } else if role == "keyword" {
    block(spacing: 0pt, width: 100%, height: 1.2em, {
      start
      // In boxes too wide to fill, so that no line is broken.
      place(right, dx: -62%, box(width: 100%, align(right, b.left + "\u{200b}")))
      place(dx: 38%, box(width: 100%, text(weight: "semibold", b.word) + b.rest))
      place(right, box(fill: white, outset: (left: 2pt, y: 2pt), inline(b.label)))
    })
  } else if role == "heading" {
    let body = text(size, weight: "bold", inline(b.spans))
    block(sticky: true, breakable: false, above: 1.1em, start + body)
  } else if role == "subheading" {
    block(sticky: true, breakable: false, above: 0.85em, start + emph(text(size, inline(b.spans))))
  } else if role == "abstract" {
    abstract(start, b)
  } else if role == "title" {
    title(start, b)
  } else if role in ("section", "list") {
    boxed(start, b)
  } else if role == "subsection" {
    subsection(start, b)
  } else {
    let above = if role == "see" and part.labels == () { 1.2em } else { 0.65em }
    block(above: above, breakable: b.long, start + par(hanging-indent: 1.2em, inline(b.spans)))
  }
}

#if "contents" in part { front() } else {
  let is-kwic = part.blocks.any(b => b.role == "keyword")
  set page(columns: if is-kwic { 1 } else { 2 }, header: running-head, footer: folio)
  set text(if is-kwic { 8pt } else if part.labels != () { 8.8pt } else { size })
  counter(page).update(part.page)
  context blocks(calc.max(0pt, ..part.labels.map(label => measure(inline(label)).width)) + 0.5pt)
}
