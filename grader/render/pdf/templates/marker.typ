// The page that the key tables and the worked solutions share.

#let marker-page(exam, section, body) = {
  // Typst reuses the last solution's layout only while no `set` rule holds the variant's code.
  let in-footer = state("section")
  let (title, word) = ([#exam.title: #exam.words.solutions], exam.words.page)
  set text(font: "Libertinus Serif", size: 10pt, hyphenate: false)
  set par(spacing: 0.8em)
  set page(
    margin: (x: 18mm, top: 16mm, bottom: 20mm),
    footer: context text(9pt)[
      #title#h(1fr)#in-footer.final()#h(8mm)#word #counter(page).display("1/1", both: true)
    ],
  )
  in-footer.update(section)
  body
}
