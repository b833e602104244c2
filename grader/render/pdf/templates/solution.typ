// The worked solution of one variant.
#import "content.typ": picture, prose
#import "marker.typ": marker-page

// Values match the maths before them. That font's raised dot is too wide for N·m.
#let value-font = ((name: "Libertinus Serif", covers: regex("·")), "New Computer Modern")

// Many figures may part between any two rows, or they would leave half a page empty.
#let in-a-row(figures) = {
  set text(costs: (widow: 0%, orphan: 0%))
  align(center, figures.map(figure => picture(figure).body).join(h(6mm, weak: true)))
}

// A formula cannot break, so one that is too long is set smaller, clear of the result.
#let within-column(line) = layout(room => {
  show math.equation: formula => {
    let share = room.width / calc.max(measure(formula).width, room.width)
    if share < 1 { box(scale(share * 100%, reflow: true, formula)) } else { formula }
  }
  line
})

#let written(data) = if data != none { prose(data.prose) }

#let reason(data) = par(text(9.5pt, emph(prose(data.prose))))

#let line-of-working(line) = if line.kind == "maths" {
  let body = text(font: value-font, prose(line.body.prose))
  pad(left: 4mm, if line.is_long { within-column(body) } else { body })
} else if line.kind == "table" {
  let cells = line.body.flatten().map(cell => [#written(cell)])
  block(breakable: false, inset: (left: 4mm), text(9.5pt, table(
    columns: line.body.first().len(),
    align: center + horizon,
    inset: (x: 2mm, y: 1.4mm),
    stroke: 0.3pt + luma(170),
    ..cells,
  )))
} else if line.kind == "figure" {
  align(center, picture(line.body).body)
} else {
  block(sticky: true, reason(line.body))
}

#let passage(part) = {
  set par(justify: false)
  block(sticky: true, above: 4mm, strong(written(part.title)))
  for line in part.lines { line-of-working(line) }
}

#let opening-of(label, ask, method) = {
  place(top + left, dx: -8mm, strong(label))
  par(written(ask))
  if method != none { reason(method) }
}

// It looks like a row of a table. Its other cells are in its margins, as real ones are slow to set.
#let step-row(step, by-hand) = {
  let margin = if step.ends_in_key { 20mm } else { 49mm }
  let result = if step.result == "" { emph(by-hand) } else { strong(step.result) }
  let lines = step.lines.map(line-of-working)
  let opening = opening-of(step.label, step.ask, step.method)
  let is-long = lines.len() > 8
  let working = if is-long { lines.slice(-2).join() } else { opening + lines.join() }
  let ending = {
    if step.ends_in_key {
      working
    } else if step.result != "" and step.result.clusters().len() <= 12 {
      working
      place(bottom + right, dx: 29mm, result)
    } else {
      // This result may take more lines than the working.
      let cell = grid.cell(align: bottom + right, result)
      grid(columns: (100%, 27mm), column-gutter: 2mm, working, cell)
    }
    place(bottom + right, dx: margin - 1mm, text(9pt, step.points))
  }
  block(
    width: 100%,
    breakable: is-long,
    spacing: 0mm,
    inset: (y: 2mm, left: 9mm, right: margin),
    stroke: (y: 0.4pt + luma(140)),
    if is-long {
      block(breakable: false, opening + lines.first())
      lines.slice(1, -2).join()
      block(width: 100%, breakable: false, ending)
    } else {
      ending
    },
  )
}

#let worked(question, words) = {
  let opening = {
    par[#strong[#words.question #question.number] (#question.points). #written(question.title)]
    let given = question.given.map(each => box(prose(each.prose)))
    if given != () { par[#words.given: #given.join([;#h(0.8em, weak: true) ])] }
  }
  let figures = question.figures
  // Several figures may need more than a page.
  let is-tall = figures.len() > 1 and figures.map(figure => figure.height).sum() > 200
  block(width: 100%, above: 6mm, below: 2mm, breakable: is-tall, sticky: not is-tall, {
    if figures.len() == 1 and picture(figures.first()).width <= 100mm {
      let (body, width) = picture(figures.first())
      stack(dir: ltr, spacing: 5mm, block(width: 100% - width - 5mm, opening), body)
    } else {
      opening
      in-a-row(figures)
    }
  })
  for part in question.passages { passage(part) }
  v(0.8em, weak: true)
  for step in question.steps { step-row(step, words.marked_by_hand) }
  if question.diagrams != () {
    v(0.8em, weak: true)
    // They often start a page, away from their question.
    block(sticky: true, text(9pt, emph[#words.question #question.number: #words.diagrams]))
    in-a-row(question.diagrams)
  }
}

#let paper(exam) = marker-page(exam, [#exam.words.variant #exam.variant], {
  // The maths keeps its own height, or the fractions of two lines would touch.
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")

  par(text(14pt, strong[#exam.words.variant #exam.variant]))
  par(text(9pt, exam.students.join("; ")))
  par(text(9pt, emph(exam.words.units_note)))
  for question in exam.questions { worked(question, exam.words) }
})
