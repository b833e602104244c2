// Words, maths, figures and tables, from their data.

// The maths was written by mechgrade from a checked tree; the text is never evaluated.
#let prose(pieces) = for piece in pieces {
  if type(piece) == str {
    [#piece]
  } else if type(piece) == array {
    box(prose(piece))
  } else {
    eval(piece.maths, mode: "math")
  }
}

// Its baseline starts at the place where it is put.
#let lettering(spans, unit) = {
  set text(top-edge: "baseline", weight: "regular", fill: black)
  for (words, font, italic, size, rise, back) in spans {
    if back != 0 { h(-back * unit) }
    let style = if italic { "italic" } else { "normal" }
    text(size * unit, font: font, style: style, baseline: -rise * unit, words)
  }
}

#let picture(figure) = {
  let unit = calc.min(1, 170 / figure.width, 200 / figure.height) * 1mm
  let width = calc.max(figure.width * unit, if figure.caption != none { 60mm } else { 0mm })
  let margin = (width - figure.width * unit) / 2
  let body = box(width: width, {
    set align(center)
    set par(justify: false)
    image(bytes(figure.image), format: figure.format, width: figure.width * unit)
    // In a frame of the same size for every figure, Typst reuses each label's layout.
    place(top + left, dx: margin, block(width: 200mm, height: 0mm, {
      for (x, y, spans) in figure.labels {
        place(top + left, dx: x * unit, dy: y * unit, lettering(spans, unit))
      }
    }))
    show regex("\\S+/\\S+"): box
    if figure.caption != none { block(above: 1.5mm, text(9pt, prose(figure.caption.prose))) }
  })
  (body: body, width: width, height: figure.height * unit)
}

// A table is given as a figure is. Its own width is known only once it is laid out.
#let lookup-table(data) = {
  let written(cell) = if cell != none { prose(cell.prose) }
  let is-heading(x, y) = if data.is_sideways { x == 0 } else { y == 0 }
  let cells = text(9pt, table(
    columns: data.cells.first().len(),
    align: center + horizon,
    inset: (x: 1.6mm, y: 1.2mm),
    stroke: 0.4pt,
    fill: (x, y) => if is-heading(x, y) { luma(238) },
    ..data.cells.flatten().map(written),
  ))
  let body = box(context {
    set par(justify: false, leading: 0.45em)
    let width = calc.min(calc.max(measure(cells).width, 55mm), 170mm)
    let whole = box(width: width, inset: (top: 1.5mm), {
      set align(center)
      block(below: 1.5mm, text(9pt, written(data.caption)))
      cells
    })
    // Placed, it has no baseline of its own, and stands level with the figures beside it.
    box(width: width, height: measure(whole).height, place(top, whole))
  })
  (body: body, width: 170mm, height: (data.cells.len() + 2) * 4.5mm)
}
