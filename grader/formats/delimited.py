"""CSV and TSV, in and out."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from grader.decoding import decode
from grader.formats.tables import MOST_BYTES, Row, Table, check_cells, check_extent

Cell = str | int | float | None

_DELIMITERS = ",;\t|"
_ROWS_FOR_A_GLANCE = 60
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
_FORMULA_START = re.compile(r"\s*[=+\-@]|[\t\r]")


class DelimitedText:
    def __init__(self, data: bytes, file: str, encoding: str | None) -> None:
        self._file = file
        self._text, self._guessed = decode(data, file, encoding)
        breaks = max(self._text.count("\n"), self._text.count("\r"))
        # Line breaks inside quoted cells make no rows, so those files are counted as they are read.
        check_extent(file, 0 if '"' in self._text else breaks, 1)
        check_cells(file, breaks + sum(map(self._text.count, _DELIMITERS)))
        declared = re.match(r'"?sep=([^\w"\r\n])"?(?:[\r\n]|$)', self._text)
        # Those that it lacks all give the same table, so one stands for them.
        lacking = [each for each in _DELIMITERS if each not in self._text]
        possible = "".join(each for each in _DELIMITERS if each not in lacking[1:])
        self.delimiters = declared[1] if declared else possible
        csv.field_size_limit(MOST_BYTES)

    def glance(self, delimiter: str) -> Table:
        """The first rows, by which a delimiter is judged."""
        return self._table(delimiter, _ROWS_FOR_A_GLANCE)

    def table(self, delimiter: str) -> Table:
        return self._table(delimiter, None)

    def _table(self, delimiter: str, most_rows: int | None) -> Table:
        stray: set[int] = set()
        rows = []
        for number, cells in islice(_rows(self._text, delimiter, stray), most_rows):
            check_extent(self._file, number, 1)
            if any(stripped := list(map(str.strip, cells))):
                rows.append(Row(number, stripped))
        return Table(self._file, rows, "", delimiter, stray, self._guessed)


class _Lines:
    """The lines of a text from `position`, which moves on as they are taken."""

    def __init__(self, text: str, position: int) -> None:
        self._text, self.position = text, position

    def __iter__(self) -> Iterator[str]:
        for line in _LINE.finditer(self._text, self.position):
            self.position = line.end()
            yield line[0]


def _rows(text: str, delimiter: str, stray: set[int]) -> Iterator[tuple[int, list[str]]]:
    """A quotation mark that is never closed spoils its own row, and none of those below it."""
    position = number = failed_at = 0
    widths: set[int] = set()
    while line := _LINE.match(text, position):
        number += 1
        bare, position = line[0].rstrip("\r\n"), line.end()
        cells = bare.split(delimiter)
        if '"' in bare:
            # A quote opened on the way to an earlier failure would fail at the same place.
            lines = _Lines(text, line.start())
            source = [bare] if position < failed_at else lines
            reader = csv.reader(source, delimiter=delimiter, strict=True, skipinitialspace=True)
            try:
                cells, position = next(reader), max(position, lines.position)
            except csv.Error:
                failed_at = max(failed_at, lines.position)
                cells = _leniently(bare, delimiter, number, stray)
            else:
                if reader.line_num > 1 and _may_hold_rows(cells, delimiter, widths):
                    stray.add(number)
        widths.add(len(cells))
        yield number, cells


def _may_hold_rows(cells: list[str], delimiter: str, widths: set[int]) -> bool:
    """Whether the line breaks in a row's cells may be those between two stray quotation marks.

    The row then has a width that none above it has, or its cells hold most of a row's
    delimiters for each break. Paragraphs hold far fewer.
    """
    broken = [cell for cell in cells if "\n" in cell or "\r" in cell]
    breaks = sum(1 for cell in broken for _ in re.finditer(r"[\r\n]+", cell))
    delimiters = sum(cell.count(delimiter) for cell in broken)
    return len(cells) not in widths or delimiters >= breaks * len(cells) * 2 / 3


def _leniently(line: str, delimiter: str, number: int, stray: set[int]) -> list[str]:
    mark = re.escape(delimiter)
    cells = []
    for quoted, plain in re.findall(
        rf' *"((?:[^"]|"")*+)" *{mark}|([^{mark}]*){mark}', line + delimiter
    ):
        if plain.lstrip().startswith('"'):
            stray.add(number)
        cells.append(plain or quoted.replace('""', '"'))
    return cells


def csv_bytes(rows: Iterable[Sequence[Cell]], *, byte_order_mark: bool = True) -> bytes:
    """CSV that Excel opens as UTF-8, and in which no text is a formula."""
    out = io.StringIO()
    csv.writer(out).writerows(map(_written, row) for row in rows)
    return out.getvalue().encode("utf-8-sig" if byte_order_mark else "utf-8", "replace")


def _written(cell: Cell) -> str:
    if isinstance(cell, str):
        return f"'{cell}" if _FORMULA_START.match(cell) else cell
    return "" if cell is None else f"{round(cell, 6) + 0:.15g}"
