// One student's paper. To make your own, copy this file and name it in the exam's `template`.

#let labelled(word, value) = if value != none [#word: #value]

#let heading-of(exam) = {
  let words = exam.words
  let facts = (labelled(words.date, exam.date), labelled(words.duration, exam.duration))
  facts.push(labelled(words.total, exam.points))
  set align(center)
  set par(justify: false, spacing: 0.8em)
  if exam.institution != none { par(text(10.5pt, upper(exam.institution))) }
  par(text(15pt, weight: "bold", exam.title))
  if exam.course != none { par(text(12pt, labelled(words.course, strong(exam.course)))) }
  par(facts.filter(fact => fact != none).join(h(2em)))
}

#let identity(exam) = {
  let field(word, value) = [#text(8.5pt, word) \ #text(12pt, value)#h(0pt)]
  set par(justify: false, leading: 0.55em)
  table(
    columns: (1fr, 45mm, 26mm),
    inset: (x: 2.5mm, y: 2mm),
    stroke: 0.5pt,
    field(exam.words.name, exam.name),
    field(exam.words.student_id, exam.student_id),
    field(exam.words.variant, text(14pt, strong(exam.variant))),
  )
}

#let answer-box(part, words) = block(breakable: false, {
  set par(justify: false, leading: 0.5em)
  let hint = if part.hint != "" [ #emph[(#part.hint)]]
  block(below: 1.6mm, grid(
    columns: (8mm, 1fr),
    align: top,
    strong(part.label), [#part.ask#hint],
  ))
  let inside = if part.manual {
    text(8pt, emph(words.for_the_marker))
  } else if part.symbol != none {
    [#part.symbol =]
  }
  pad(left: 8mm, rect(width: 100%, height: 9mm, stroke: 0.5pt, inset: (x: 1.5mm, y: 1.2mm), {
    place(horizon, inside)
    place(right + bottom, text(7.5pt, part.points))
  }))
})

#let question-of(question, words) = {
  let name = strong[#words.question #question.number]
  let statement = [#name (#question.points). #question.statement]
  let figures = question.figures
  // The statement stays with its figures, and with the first of its boxes, if a page holds them.
  let height = figures.map(figure => figure.height).sum(default: 0mm)
  let is-short = not question.is_long and height < 150mm
  let is-beside = not question.is_long and figures.len() == 1 and figures.first().width <= 88mm
  block(above: 6.5mm, below: 4mm, breakable: not (is-short or is-beside), sticky: is-short, {
    if is-beside {
      let (body, width) = figures.first()
      set par(justify: width < 65mm)
      // A grid would lay both out twice.
      stack(dir: ltr, spacing: 5mm, block(width: 100% - width - 5mm, statement), body)
    } else {
      par(statement)
      align(center, figures.map(figure => figure.body).join(h(6mm, weak: true)))
    }
  })
  grid(
    columns: (1fr, 1fr),
    column-gutter: 7mm,
    row-gutter: 3mm,
    align: bottom,
    ..question.parts.map(part => grid.cell(breakable: false, answer-box(part, words))),
  )
}

#let outcomes-of(exam) = {
  set text(10pt)
  set par(justify: false)
  table(
    columns: (auto, 1fr, 45mm),
    inset: (x: 2mm, y: 1.6mm),
    stroke: 0.5pt,
    table.header(
      table.cell(colspan: 2, strong(exam.words.outcomes)),
      strong(exam.words.assessed_by),
    ),
    ..exam.outcomes
      .map(outcome => (outcome.code, [#outcome.text], outcome.assessed_by.join("; ")))
      .flatten()
      .map(table.cell.with(breakable: false)),
  )
}

// Rows keep the roles and the names level. One signature stands on the right.
#let signatures-of(exam) = {
  let signatures = exam.signatures
  if signatures.len() == 1 { signatures.insert(0, (date: none, role: none, name: none)) }
  set par(justify: false)
  block(breakable: false, above: 5mm, grid(
    columns: (1fr,) * signatures.len(),
    column-gutter: 5mm,
    row-gutter: (2.5mm, 18mm),
    align: center,
    ..signatures.map(signature => emph[#signature.date]),
    ..signatures.map(signature => strong[#signature.role]),
    ..signatures.map(signature => [#signature.name]),
  ))
}

#let paper(exam) = {
  let words = exam.words
  // Typst reuses the last paper's layout only while no `set` rule holds anything of the student's.
  let (owner, variant) = (state("owner"), state("variant"))
  set text(font: "Libertinus Serif", size: 11pt, hyphenate: false)
  set par(justify: true)
  set page(
    margin: (x: 18mm, top: 16mm, bottom: 20mm),
    footer: context text(9pt, {
      let pages = counter(page).display("1/1", both: true)
      [#owner.final()#h(1fr)#words.variant #variant.final()#h(8mm)#words.page #pages]
    }),
  )

  owner.update((exam.student_id, exam.name).filter(part => part != "").join(" · "))
  variant.update(exam.variant)
  heading-of(exam)
  identity(exam)
  text(10pt, emph[#exam.instructions #words.how_to_answer])
  if exam.has_answer_pages { text(10pt, strong[ #words.on_the_answer_page]) }
  for question in exam.questions { question-of(question, words) }
  let end = text(9pt)[— #words.end —]
  if exam.outcomes == () and exam.closing == none and exam.signatures == () {
    place(center, dy: 4mm, end)
  } else {
    // Signatures alone on a page would vouch for nothing.
    block(above: 6mm, width: 100%, breakable: exam.outcomes.len() > 10, {
      align(center, end)
      if exam.outcomes != () { outcomes-of(exam) }
      if exam.closing != none { par(text(10pt, emph(exam.closing))) }
      if exam.signatures != () { signatures-of(exam) }
    })
  }
}
