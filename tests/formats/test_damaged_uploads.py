"""Zips and pictures that fail in a decoder's own way."""

import io
import struct
import zipfile

import pytest
from PIL import Image

from grader.errors import InputError
from grader.formats.archives import Archive
from grader.formats.workbooks import read_workbook
from grader.scans.files import open_pages


def packed(names, method=zipfile.ZIP_STORED):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", method) as package:
        for name in names:
            package.writestr(name, "1a: 5 N\n" * 20)
    return out.getvalue()


def opened(data):
    return Archive(zipfile.ZipFile(io.BytesIO(data)), "class.zip")


def test_a_member_with_no_name_is_passed_over():
    archive = opened(packed(["gone.yaml", "kept.yaml"]).replace(b"gone", b"\0one"))
    assert [member.filename for member in archive.members()] == ["kept.yaml"]


@pytest.mark.parametrize("method", [zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA])
def test_what_may_unpack_beyond_its_stated_size_is_refused(method):
    data = packed(["content.xml"], method)
    archive = opened(data)
    with pytest.raises(InputError, match="packed in an unusual way"):
        archive.read(next(archive.members()))
    with pytest.raises(InputError, match="packed in an unusual way"):
        read_workbook(data, "a.ods")


def test_a_damaged_member_is_named():
    data = packed(["a.yaml"], zipfile.ZIP_DEFLATED)
    start = data.index(b"a.yaml") + len("a.yaml")
    archive = opened(data[:start] + b"\xff" * 12 + data[start + 12 :])
    with pytest.raises(InputError, match=r"class\.zip/a\.yaml is damaged"):
        archive.read(next(archive.members()))


def test_a_later_page_of_a_tiff_in_an_unknown_compression():
    page, out = Image.new("L", (8, 8)), io.BytesIO()
    page.save(out, "TIFF", save_all=True, append_images=[page.copy()])
    compression = struct.pack("<HHI", 259, 3, 1)
    before, _, after = out.getvalue().rpartition(compression)
    data = before + compression + struct.pack("<H", 321) + after[2:]
    with pytest.raises(InputError, match=r"a\.tif is damaged"):
        open_pages(data, data, "a.tif")


def test_a_jpeg_that_is_too_thin_to_shrink():
    out = io.BytesIO()
    Image.new("L", (60_000, 2), "white").save(out, "JPEG")
    picture = open_pages(out.getvalue(), out.getvalue(), "a.jpg").picture(0)
    assert picture.pixels.min() == 255
