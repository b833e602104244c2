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

#let reason(data) = par(text(9.5pt, emph(written(data))))

#let line-of-working(line) = if line.kind == "maths" {
  let body = text(font: value-font, written(line.body))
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

// It is a row of a table, but Typst would lay each cell of a real one out twice.
#let step-row(step, by-hand) = {
  let cell(width, body) = block(width: width, inset: (x: 1mm), body)
  let last-cell(width, body) = align(right + bottom, cell(width, body))
  let result = if step.result == "" { emph(by-hand) } else { strong(step.result) }
  let width = if step.ends_in_key { 147mm } else { 118mm }
  let opening = {
    par(written(step.ask))
    if step.method != none { reason(step.method) }
  }
  let lines = step.lines.map(line-of-working)
  let ending = {
    let points = last-cell(19mm, text(9pt, step.points))
    if step.ends_in_key { (points,) } else { (last-cell(29mm, result), points) }
  }
  let row(label, working, ..rest) = stack(dir: ltr, cell(8mm, label), cell(width, working), ..rest)
  let is-long = lines.len() > 8
  block(breakable: is-long, spacing: 0mm, inset: (y: 2mm), stroke: (y: 0.4pt + luma(140)), {
    if is-long {
      // A row cannot break, so the lines between its ends stand on their own.
      block(breakable: false, row(strong(step.label), opening + lines.first()))
      pad(left: 8mm, cell(width, lines.slice(1, -2).join()))
      block(breakable: false, row(none, lines.slice(-2).join(), ..ending))
    } else {
      row(strong(step.label), opening + lines.join(), ..ending)
    }
  })
}

#let worked(question, words) = {
  let opening = {
    par[#strong[#words.question #question.number] (#question.points). #written(question.title)]
    let given = question.given.map(each => box(written(each)))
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
  block(for step in question.steps { step-row(step, words.marked_by_hand) })
  if question.diagrams != () {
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
