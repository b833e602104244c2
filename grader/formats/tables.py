"""A grid of text, which is what every kind of sheet is read into."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.errors import InputError
from grader.exams.review import Origin
from grader.messages import tr

MOST_BYTES = 200_000_000
MOST_ROWS = 1_000_000
MOST_COLUMNS = 2000
MOST_CELLS = 20_000_000


class Row(NamedTuple):
    number: int
    """As an editor or a spreadsheet numbers it."""
    cells: list[str]


class Merge(NamedTuple):
    """A cell that also shows in the rows below its own."""

    row: int
    last_row: int
    column: int


@dataclass(frozen=True)
class Table:
    file: str
    rows: list[Row]
    """Without the empty ones."""
    worksheet: str = ""
    delimiter: str = ""
    """What parted its cells, which an answer may hold too."""
    stray_quotes: set[int] = field(default_factory=set)
    guessed_encoding: str = ""
    is_hidden: bool = False
    merges: Sequence[Merge] = ()
    struck: Collection[tuple[int, str]] = ()
    """The row and text of each cell that is struck out whole. Its column may yet be moved."""

    @property
    def is_delimited(self) -> bool:
        return bool(self.delimiter)

    def is_struck(self, row: Row, position: int) -> bool:
        return any((row.number, text) in self.struck for text in row.cells[position : position + 1])

    def check_width(self) -> None:
        """Empty columns are let pass, since a spreadsheet may save thousands of them."""
        widest = max((len(row.cells) for row in self.rows), default=0)
        if widest > MOST_COLUMNS and any(any(row.cells[MOST_COLUMNS:]) for row in self.rows):
            raise InputError(
                tr(
                    "{self} has more than the limit of {limit} columns",
                    self=self.origin(),
                    limit=MOST_COLUMNS,
                )
            )
        check_extent(self.file, len(self.rows), widest)

    def origin(self, row: int | None = None) -> Origin:
        return Origin(f"{self.file} [{self.worksheet}]" if self.worksheet else self.file, row)


def check_extent(file: str, rows: int, columns: int) -> None:
    if rows > MOST_ROWS:
        raise InputError(
            tr("{file} has more than the limit of {limit} rows", file=file, limit=MOST_ROWS)
        )
    check_cells(file, rows * columns)


def check_cells(file: str, cells: int) -> None:
    if cells > MOST_CELLS:
        raise InputError(
            tr("{file} spans more than the limit of {limit} cells", file=file, limit=MOST_CELLS)
        )
