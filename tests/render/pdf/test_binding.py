from io import BytesIO

import numpy as np
import pypdfium2
import pytest
import typst
from pypdf import PdfReader

from grader.render.pdf.binding import Section, bind, pages_of, shorten
from grader.render.pdf.objects import PdfObject, pdf_file


def typeset(source):
    return typst.compile(source.encode(), pdf_tags=False)


def bound(*pdfs):
    return bind("Title", "vi", [Section("", pages_of(pdf)) for pdf in pdfs], two_sided=False)


def read(pdf):
    return PdfReader(BytesIO(pdf), strict=True)


def pixels(pdf):
    with pypdfium2.PdfDocument(pdf) as document:
        return [page.render(scale=2, grayscale=True).to_numpy().copy() for page in document]


def letters_of(pdf):
    with pypdfium2.PdfDocument(pdf) as document:
        text = document[0].get_textpage()
        places = [text.get_charbox(index) for index in range(text.count_chars())]
        return text.get_text_range(), np.array(places)


def test_a_font_that_two_documents_have_is_stored_once():
    pdf = bound(typeset("12 = 12"), typeset("12 = 21"))
    assert pdf.count(b"/FontFile3") == 1
    assert [page.extract_text() for page in read(pdf).pages] == ["12 = 12", "12 = 21"]


def test_fonts_with_the_same_glyphs_in_another_order_stay_apart():
    pdfs = [typeset(source) for source in ("12", "21", "*12*", "$1^2$", "$12$")]
    for together, pdf in zip(pixels(bound(*pdfs)), pdfs, strict=True):
        assert np.array_equal(together, pixels(pdf)[0])


def test_a_link_is_kept_even_if_its_address_looks_like_a_part_of_a_pdf():
    address = "https://example.org/(a) 3 0 R (b\\ >> stream endobj"
    source = '#link("{}")[here]'.format(address.replace("\\", "\\\\"))
    _, page = read(bound(typeset("first"), typeset(source))).pages
    assert page["/Annots"][0].get_object()["/A"]["/URI"] == address


@pytest.mark.parametrize("target", ["end", "#heading[End]"])
@pytest.mark.parametrize("name", ["end", "cuối", "a (b) c)"])
def test_a_link_to_a_later_page_stays_within_its_own_document(target, name):
    label = f'label("{name}")'
    pdf = typeset(f"= Start <a>\n#link({label})[go] #pagebreak() {target} #{label}")
    pages = read(bound(pdf, pdf)).pages
    targets = [pages[first]["/Annots"][0].get_object()["/Dest"][0].idnum for first in (0, 2)]
    assert targets == [pages[last].indirect_reference.idnum for last in (1, 3)]


def test_sections_have_bookmarks_and_start_on_the_front_of_a_sheet():
    one, two = typeset('#set page("a5")\none'), typeset("two #pagebreak() three")
    names = ["Mẫu (1) \\", "", "Ba 3 0 R"]
    sections = map(Section, names, map(pages_of, [one, two, one]))
    book = read(bind("Đề (thi", "vi", sections, two_sided=True))
    assert [page.extract_text() for page in book.pages] == ["one", "", "two", "three", "one"]
    assert book.pages[1].mediabox == book.pages[0].mediabox
    marks = [(item.title, book.get_destination_page_number(item)) for item in book.outline]
    assert marks == [(names[0], 0), (names[2], 4)]
    assert book.metadata.title == "Đề (thi"


def test_objects_that_lead_back_to_each_other_are_copied_whole():
    values = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Count 1/Kids[3 0 R]>>",
        b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 9 9]/PieceInfo 4 0 R>>",
        b"<</Name/a/Other 5 0 R>>",
        b"<</Name/b/Other 4 0 R>>",
    ]
    pdf = pdf_file([*map(PdfObject, values), PdfObject(b"<<>>")], catalogue=1, information=6)
    for page in read(bound(pdf, pdf)).pages:
        first = page["/PieceInfo"]
        assert (first["/Other"]["/Name"], first["/Other"]["/Other"]["/Name"]) == ("/b", "/a")


def test_a_templates_pictures_and_gradients_look_the_same_when_bound():
    logo = list(typeset("#set page(width: 3cm, height: 2cm, fill: aqua)\n*Logo*"))
    pdf = typeset(
        f'#image(bytes({tuple(logo)}), format: "pdf")'
        "#image(bytes((255, 0, 0, 90, 0, 0, 255, 200)), width: 2cm,"
        ' format: (encoding: "rgba8", width: 2, height: 1))'
        "#rect(fill: gradient.linear(red, blue.transparentize(50%)))"
        "#rect(fill: tiling(size: (4pt, 4pt), circle(radius: 1pt)))"
    )
    _, second = pixels(bound(typeset("first"), pdf))
    assert np.array_equal(second, pixels(pdf)[0])


def test_a_logo_in_a_spot_colour_keeps_it_when_bound():
    paint = b"/Ink cs 1 scn 0 0 9 9 re f"
    objects = [
        PdfObject(b"<</Type/Catalog/Pages 2 0 R>>"),
        PdfObject(b"<</Type/Pages/Count 1/Kids[3 0 R]>>"),
        PdfObject(b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 9 9]/Contents 4 0 R/Resources 5 0 R>>"),
        PdfObject(b"<</Length %d>>" % len(paint), paint),
        PdfObject(b"<</ColorSpace<</Ink[/Separation/Red[/Lab<</WhitePoint[1 1 1]>>] 6 0 R]>>>>"),
        PdfObject(b"<</FunctionType 2/Domain[0 1]/C0[100 0 0]/C1[45 68 40]/N 1>>"),
        PdfObject(b"<<>>"),
    ]
    logo = pdf_file(objects, catalogue=1, information=7)
    pdf = typeset(f'#image(bytes({tuple(logo)}), format: "pdf", width: 2cm)')
    _, second = pixels(bound(typeset("first"), pdf))
    assert second.min() < 200
    assert np.array_equal(second, pixels(pdf)[0])


def test_a_shortened_page_is_smaller_and_reads_and_looks_the_same():
    letters = " ".join(map(chr, range(0xC0, 0x17F)))
    pdf = typeset(f"{letters} \\\\000 1.23456 #lorem(300) " + "$x_1^2 / sqrt(y)$ and " * 50)
    pages = pages_of(pdf)
    for page in pages:
        shorten(page)
    short = bind("Title", "vi", [Section("", pages)], two_sided=False)
    assert len(short) < len(bound(pdf))
    (text, places), (short_text, short_places) = letters_of(pdf), letters_of(short)
    assert short_text == text
    assert abs(short_places - places).max() < 0.011
