"""Joining PDFs into one, with a bookmark for each. What their pages share is stored once."""

import re
import zlib
from collections.abc import Iterable, Sequence
from typing import NamedTuple
from weakref import WeakKeyDictionary

from grader.render.pdf.objects import Pdf, PdfObject, pdf_file, reference, text_string

_FINE_PLACE = re.compile(rb"(\nq 1 0 0 -1 \d+\.\d\d)\d*( \d+\.\d\d)\d*")
_SIZE = re.compile(rb"/MediaBox\s*\[[^\]]*\]")
_NOTHING = PdfObject(b"null")


class PdfPage(NamedTuple):
    pdf: Pdf
    number: int
    """That of its object."""


class Section(NamedTuple):
    bookmark: str
    """Empty for none."""
    pages: Sequence[PdfPage]


def pages_of(content: bytes) -> list[PdfPage]:
    pdf = Pdf(content)
    return [PdfPage(pdf, number) for number in pdf.pages]


def shorten(page: PdfPage) -> None:
    """By a tenth: Typst spells out each zero byte, and places text to 0.00001 pt, not 0.01."""
    objects = page.pdf.objects
    (number,) = objects[page.number].referred_to(b"/Contents")
    contents = zlib.decompress(objects[number].stream or b"")
    shorter = zlib.compress(_FINE_PLACE.sub(rb"\1\2", contents.replace(rb"\000", b"\0")))
    objects[number] = PdfObject(b"<</Length %d/Filter/FlateDecode>>" % len(shorter), shorter)


def bind(title: str, language: str, sections: Iterable[Section], *, two_sided: bool) -> bytes:
    """With `two_sided`, a blank page follows any section that would leave the next on its back."""
    book = _Book()
    for section in sections:
        if two_sided and len(book.pages) % 2:
            book.add_blank_page()
        book.add(section)
    return book.finished(title, language)


class _Book:
    def __init__(self) -> None:
        self.pages: list[int] = []
        self._objects: dict[int, PdfObject] = {}
        self._numbers: dict[PdfObject, int] = {}
        self._copies: WeakKeyDictionary[Pdf, dict[int, int | None]] = WeakKeyDictionary()
        """For each PDF, the numbers here of its objects. One that is being copied has none yet."""
        self._bookmarks: list[tuple[str, int]] = []
        self._page_list = self._append()

    def add(self, section: Section) -> None:
        # A link may lead to a later page, so all are numbered before any is copied.
        pages = [self._append() for _ in section.pages]
        for (pdf, number), page in zip(section.pages, pages, strict=True):
            self._copies.setdefault(pdf, {pdf.page_list: self._page_list})[number] = page
        for (pdf, number), page in zip(section.pages, pages, strict=True):
            self._objects[page] = self._with_copies(pdf, number)
        if section.bookmark:
            self._bookmarks.append((section.bookmark, pages[0]))
        self.pages += pages

    def add_blank_page(self) -> None:
        (size,) = _SIZE.findall(self._objects[self.pages[-1]].value)
        page = b"<</Type/Page/Resources<<>>%b/Parent %b>>" % (size, reference(self._page_list))
        self.pages.append(self._append(PdfObject(page)))

    def finished(self, title: str, language: str) -> bytes:
        kids = b" ".join(map(reference, self.pages))
        pages = b"<</Type/Pages/Count %d/Kids[%b]>>" % (len(self.pages), kids)
        self._objects[self._page_list] = PdfObject(pages)
        entries = b"/Pages %b/Lang%b" % (reference(self._page_list), text_string(language))
        if self._bookmarks:
            entries += b"/Outlines " + reference(self._add_outline())
        catalogue = self._append(PdfObject(b"<</Type/Catalog%b>>" % entries))
        information = self._append(PdfObject(b"<</Title%b>>" % text_string(title)))
        return pdf_file(list(self._objects.values()), catalogue=catalogue, information=information)

    def _add_outline(self) -> int:
        outline = self._append()
        first, last = outline + 1, outline + len(self._bookmarks)
        for item, (title, page) in enumerate(self._bookmarks, first):
            entries = b"/Title%b/Dest[%b/Fit]" % (text_string(title), reference(page))
            if item > first:
                entries += b"/Prev " + reference(item - 1)
            if item < last:
                entries += b"/Next " + reference(item + 1)
            self._append(PdfObject(b"<<%b/Parent %b>>" % (entries, reference(outline))))
        ends = b"/First %b/Last %b" % (reference(first), reference(last))
        count = len(self._bookmarks)
        self._objects[outline] = PdfObject(b"<</Type/Outlines%b/Count %d>>" % (ends, count))
        return outline

    def _append(self, new: PdfObject = _NOTHING) -> int:
        number = len(self._objects) + 1
        self._objects[number] = new
        return number

    def _with_copies(self, pdf: Pdf, number: int) -> PdfObject:
        return pdf.objects[number].renumbered(lambda other: self._copy(pdf, other))

    def _copy(self, pdf: Pdf, number: int) -> int:
        copies = self._copies[pdf]
        if number in copies:
            # An object that leads back to itself needs its number before it is whole.
            copied = copies[number] = copies[number] or self._append()
            return copied
        copies[number] = None
        copy = self._with_copies(pdf, number)
        if own := copies[number]:
            self._objects[own] = copy
            return own
        if copy not in self._numbers:
            self._numbers[copy] = self._append(copy)
        copies[number] = self._numbers[copy]
        return self._numbers[copy]
