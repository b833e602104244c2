"""Workbooks read as the text that their cells show. An error is never taken for an empty cell."""

import io
import zipfile
from collections.abc import Iterator

from grader.errors import InputError
from grader.formats.archives import check_packing
from grader.formats.tables import MOST_BYTES, Table
from grader.formats.workbooks.excel_xml import excel_xml_tables, is_excel_xml
from grader.formats.workbooks.grid import Book
from grader.formats.workbooks.ods import is_flat_ods, ods_tables
from grader.messages import tr

_ZIP = b"PK\x03\x04"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLD_OFFICE)) or is_excel_xml(data) or is_flat_ods(data)


def read_workbook(data: bytes, file: str) -> list[Table]:
    """A table for each worksheet."""
    try:
        return list(_tables(data, Book(file)))
    except (InputError, MemoryError):
        raise
    except Exception as error:
        # The readers fail in many ways on a damaged file.
        why = tr(
            "is damaged, has a password, or is no spreadsheet ({error})", error=str(error)[:100]
        )
        raise InputError(f"{file} {why}") from None


def _tables(data: bytes, book: Book) -> Iterator[Table]:
    if data.startswith(_OLD_OFFICE):
        from grader.formats.workbooks.xls import xls_tables

        return xls_tables(data, book)
    if data.startswith(_ZIP):
        return _zipped_tables(data, book)
    if is_excel_xml(data):
        return excel_xml_tables(data, book)
    return ods_tables(io.BytesIO(data), book)


def _zipped_tables(data: bytes, book: Book) -> Iterator[Table]:
    with zipfile.ZipFile(io.BytesIO(data)) as package:
        for entry in package.infolist():
            check_packing(entry, book.file)
        # zipfile reads no further than the size that an entry claims.
        if sum(entry.file_size for entry in package.infolist()) > MOST_BYTES:
            raise InputError(
                tr(
                    "{file} unpacks to more than the limit of {limit} bytes",
                    file=book.file,
                    limit=MOST_BYTES,
                )
            )
        if "xl/workbook.bin" in package.namelist():
            raise InputError(
                tr("{file} is a binary workbook (xlsb); save it as xlsx", file=book.file)
            )
        if "content.xml" in package.namelist():
            yield from ods_tables(package.open("content.xml"), book)
        else:
            from grader.formats.workbooks.xlsx import xlsx_tables

            yield from xlsx_tables(package, book)
