"""The numbered objects of a PDF, as bytes.

This reads only what Typst and `pdf_file` write: one plain table of offsets, and one list of pages.
A library that parses each dictionary takes a third as long to bind a page as Typst does to set it.
"""

import re
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

# Bytes above 127 tell programs that a file is not text.
_HEADER = "%PDF-1.7\n%µµ\n".encode()
_OFFSET = re.compile(rb"(\d{10}) \d{5} ([nf])")
_STREAM = re.compile(rb">>\s*stream\n")
_REFERENCE = re.compile(rb"(\d+) 0 R")
_REFERENCE_OR_BRACKET = re.compile(rb"(?<![^\s\[\])>])(\d+) 0 R|\\.|[()]")
_NAMED_PLACE = re.compile(rb"(\((?:\\.|[^\\])*?\)|<[0-9A-Fa-f]*>)\s*(\d+ 0 R)")


class PdfObject(NamedTuple):
    value: bytes
    stream: bytes | None = None

    def referred_to(self, key: bytes) -> list[int]:
        """The objects in one entry of its dictionary."""
        entry = re.search(key + rb"[\s\[]((?:\d+ 0 R\s*)+)", self.value)
        return [int(number) for number in _REFERENCE.findall(entry[1])] if entry else []

    def renumbered(self, new_number: Callable[[int], int]) -> "PdfObject":
        if b" 0 R" not in self.value:
            return self
        depth = 0

        def replaced(token: re.Match[bytes]) -> bytes:
            # Within brackets is text, such as a link's address, and it may look like anything.
            nonlocal depth
            depth += (token[0] == b"(") - (token[0] == b")")
            return reference(new_number(int(token[1]))) if token[1] and not depth else token[0]

        return PdfObject(_REFERENCE_OR_BRACKET.sub(replaced, self.value), self.stream)


def reference(number: int) -> bytes:
    return b"%d 0 R" % number


def text_string(text: str) -> bytes:
    return b"<FEFF%b>" % text.encode("utf-16-be", "replace").hex().encode()


class Pdf:
    def __init__(self, content: bytes) -> None:
        table = int(content[content.rindex(b"startxref") :].split()[1])
        trailer = content.index(b"trailer", table)
        entries = enumerate(_OFFSET.findall(content, table, trailer))
        starts = sorted((int(start), number) for number, (start, use) in entries if use == b"n")
        self.objects = {
            number: _object(content[start:end])
            for (start, number), (end, _) in pairwise([*starts, (table, 0)])
        }
        (catalogue,) = PdfObject(content[trailer:]).referred_to(b"/Root")
        (self.page_list,) = self.objects[catalogue].referred_to(b"/Pages")
        self.pages = self.objects[self.page_list].referred_to(b"/Kids")
        _, _, places = self.objects[catalogue].value.partition(b"/Dests<</Names[")
        for name, place in _NAMED_PLACE.findall(places):
            self._link_directly(name, place)

    def _link_directly(self, name: bytes, place: bytes) -> None:
        """Once papers are bound, a heading's name no longer says whose heading it is."""
        for page in self.pages:
            for link in self.objects[page].referred_to(b"/Annots"):
                value = self.objects[link].value.replace(b"/Dest" + name, b"/Dest " + place)
                self.objects[link] = PdfObject(value)


def _object(written: bytes) -> PdfObject:
    body = written[written.index(b"obj") + len(b"obj") : written.rindex(b"endobj")].strip()
    if body.endswith(b"\nendstream") and (start := _STREAM.search(body)):
        return PdfObject(body[: start.start()] + b">>", body[start.end() : -len(b"\nendstream")])
    return PdfObject(body)


def pdf_file(objects: Sequence[PdfObject], *, catalogue: int, information: int) -> bytes:
    """The objects are numbered from 1."""
    content, offsets = bytearray(_HEADER), []
    for number, (value, stream) in enumerate(objects, 1):
        offsets.append(b"%010d 00000 n\r\n" % len(content))
        data = b"" if stream is None else b"\nstream\n%b\nendstream" % stream
        content += b"%d 0 obj\n%b%b\nendobj\n" % (number, value, data)
    table, size = len(content), len(objects) + 1
    content += b"xref\n0 %d\n0000000000 65535 f\r\n%b" % (size, b"".join(offsets))
    content += b"trailer\n<</Size %d/Root %d 0 R/Info %d 0 R>>\n" % (size, catalogue, information)
    content += b"startxref\n%d\n%%%%EOF\n" % table
    return bytes(content)
