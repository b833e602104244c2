// Turns a document's data into content, and hands them to the template's `paper`.
#import sys.inputs.template: paper
#import "/mechgrade-content.typ": lookup-table, picture, prose

#let contents(value) = if type(value) == array {
  value.map(contents)
} else if type(value) != dictionary {
  value
} else if "as_is" in value {
  value.as_is
} else if "prose" in value {
  prose(value.prose)
} else if "image" in value {
  picture(value)
} else if "pdf" in value {
  bytes(value.pdf)
} else if "is_sideways" in value {
  lookup-table(value)
} else {
  for (name, item) in value {
    if type(item) in (array, dictionary) { value.at(name) = contents(item) }
  }
  value
}

// Typst numbers a font's glyphs as it meets them. After this page, which is then cut off, the
// documents of a class meet theirs in the same order, and so embed the same fonts.
#let specimen(letters) = page({
  let signs = "0123456789,.−"
  set text(font: "Libertinus Serif")
  [#letters #signs #strong(signs) #emph(signs) $0123456789^0123456789 (-) + < > , .$]
  counter(page).update(0)
})

#let job = json(read("/mechgrade-document", encoding: none).slice("//".len()))
#let exam = contents(job.exam)
#set document(title: exam.title, date: none)
#set page(paper: "a4")
#set text(lang: exam.language)
#if job.specimen != none { specimen(job.specimen) }
#paper(exam)
