"""Numbers that were cut in two at a decimal comma, in a row that still fits its header."""

import re

from grader.formats.headers import AnswerNames, plain
from grader.formats.sheets import Sheet
from grader.formats.tables import Row
from grader.quantities.units import unit_readings

_REMARKS = re.compile(r"ghi chu|nhan xet|(?:note|comment|remark)s?")
_DECIMALS = re.compile(r"[0-9]+ ?(?P<unit>[^0-9.,].*)?")


class SplitDecimals:
    """Such a row has no spare cell to give it away if its last cell was left off."""

    def __init__(self, sheet: Sheet, names: AnswerNames) -> None:
        answers = sheet.columns.answers if sheet.table.delimiter == "," else {}
        self._units = {
            position: [part.answer.unit for part in names.parts[heading] if part.answer.is_numeric]
            for heading, position in answers.items()
        }
        headers = enumerate(sheet.header.cells)
        self._remarks = {at for at, header in headers if _REMARKS.fullmatch(plain(header))}

    def are_in(self, row: Row) -> bool:
        cells = row.cells
        return any(
            at + 1 < len(cells)
            and cells[at].removeprefix("-").isdigit()
            and self._may_end_a_number(cells[at + 1], at + 1)
            for at in self._units
        )

    def _may_end_a_number(self, cell: str, at: int) -> bool:
        """Bare digits among remarks, or digits with a unit that suits only the column before."""
        if cell.isdigit():
            return at in self._remarks
        decimals = _DECIMALS.fullmatch(cell[:100])
        unit = decimals["unit"] if decimals else None
        return bool(unit and self._suits(unit, at - 1) and not self._suits(unit, at))

    def _suits(self, written: str, at: int) -> bool:
        targets = self._units.get(at, ())
        return any(unit.factor_to(each) for unit in unit_readings(written) for each in targets)
