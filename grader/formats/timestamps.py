"""The times that forms put on submissions."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Literal

from grader.quantities.dates import MONTHS
from grader.quantities.typography import without_accents

DateOrder = Literal["dmy", "mdy"]

# What a spreadsheet shows of a date whose format was lost: the days since its day zero.
_SERIAL = re.compile(r"[3-7][0-9]{4}(?:[.,][0-9]+)?")
_DAY_ZERO = datetime(1899, 12, 30)
_COUNTING = ("mot", "hai", "ba", "tu", "nam", "sau", "bay", "tam", "chin", "muoi")
_MONTH_IN_WORDS = re.compile(rf"thang (muoi mot|muoi hai|{'|'.join(_COUNTING)})\b")
_CLOCK = re.compile(r"([0-9]{1,2})[:hg]([0-9]{2})(?::([0-9]{2}))?(?:\.[0-9]+)?")
_HALF_OF_THE_DAY = re.compile(r"\b(?:a\.?\s?m|sa|sang|(?P<later>p\.?\s?m|ch|chieu|toi))\b")


def read_times(texts: Sequence[str], order: DateOrder | None) -> list[tuple[datetime, ...]]:
    """Each time's readings. One date such as 25/12 settles the order for its whole column."""
    orders = [order] if order else ["dmy", "mdy"]
    columns = [[_read(text, each == "dmy") for text in texts] for each in orders]
    fewest = min(column.count(None) for column in columns)
    columns = [column for column in columns if column.count(None) == fewest]
    return [tuple(filter(None, readings)) for readings in zip(*columns, strict=True)]


def _month_number(words: str) -> int:
    return sum(_COUNTING.index(word) + 1 for word in words.split())


def _read(text: str, day_first: bool) -> datetime | None:
    if _SERIAL.fullmatch(text):
        return _DAY_ZERO + timedelta(seconds=round(float(text.replace(",", ".")) * 86400))
    text = re.sub(r"(?:gmt|utc)\S*", "", without_accents(text[:100]).lower())
    clock = _CLOCK.search(text)
    hour, minute, second = (int(part or 0) for part in clock.groups()[:3]) if clock else (0, 0, 0)
    calendar = _CLOCK.sub(" ", text, count=1)
    if hour <= 12 and (half := _HALF_OF_THE_DAY.search(calendar)):
        hour = hour % 12 + (12 if half["later"] else 0)
    calendar = _MONTH_IN_WORDS.sub(lambda month: f"thang {_month_number(month[1])}", calendar)
    numbers = [int(number) for number in re.findall("[0-9]+", calendar)]
    named = next((number for number, name in enumerate(MONTHS, 1) if name in calendar), None)
    if named:
        numbers.insert(1, named)
    if len(numbers) < 3:
        return None
    if numbers[0] > 31:
        year, month, day = numbers[:3]
    elif day_first or named or re.search("thang|thg", calendar):
        day, month, year = numbers[:3]
    else:
        month, day, year = numbers[:3]
    try:
        return datetime(year + 2000 * (year < 100), month, day, hour, minute, second)
    except (ValueError, OverflowError):
        return None
