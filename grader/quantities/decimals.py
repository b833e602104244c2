"""The texts of a column that are a plain decimal and a unit, read all at once."""

import re
from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np

from grader.quantities.numbering import Indices, numbered
from grader.quantities.reading import PLAIN_NUMBER, PLAIN_UNIT
from grader.quantities.registry import Array, Mask
from grader.quantities.units import unit_readings

_OPENING_NUMBER = re.compile("\0([0-9.,-]*)")
_ALL_ZEROS = str.maketrans("123456789", "0" * 9)
_LAST_PLACES = np.array([10.0**-digits for digits in range(21)])


class Decimals(NamedTuple):
    """The arrays have an item for every text."""

    is_plain: Mask
    """The others mean nothing where this is false, as it is for a zero."""
    values: Array
    last_places: Array
    may_be_grouped: Mask
    """Its point or comma may be a thousands mark."""
    ending_codes: Indices
    """Places in `endings`."""
    endings: list[str]
    """What follows the numbers, as typed."""


def read_decimals(texts: Sequence[str]) -> Decimals:
    """As `read_quantity` reads each.

    >>> decimals = read_decimals(["11,43 m/s", "1.250", "2 apples", "1/3 m"])
    >>> decimals.is_plain.tolist(), decimals.values[:2].tolist(), decimals.endings[:2]
    ([True, True, False, False], [11.43, 1.25], [' m/s', ''])
    """
    joined = "\0".join(["", *texts])
    if joined.count("\0") > len(texts):
        return read_decimals(["" if "\0" in text else text for text in texts])
    pieces = _OPENING_NUMBER.split(joined)
    lines, rests = "\n".join(pieces[1::2]), pieces[2::2]
    # A column has few endings and few patterns of digits, and each is matched only once.
    endings, ending_codes = numbered(rests)
    patterns, pattern_codes = numbered(lines.translate(_ALL_ZEROS).split("\n"))
    whole, fraction = np.array([_digit_counts(each) for each in patterns])[pattern_codes].T
    is_plain = (whole > 0) & np.array([_is_unit(each) for each in endings])[ending_codes]
    values = np.zeros(len(texts))
    numbers = compress(lines.replace(",", ".").split("\n"), is_plain.tolist())
    values[is_plain] = np.fromiter(map(float, numbers), float)
    sizes = np.abs(values)
    may_be_grouped = (fraction == 3) & (whole <= 3) & (sizes >= 10 ** np.maximum(whole - 1, 0))
    # 2.103 may be what is left of 2.10³.
    may_be_a_power = may_be_grouped & (whole == 1) & (np.round(sizes * 1000) % 1000 // 10 == 10)
    is_plain &= (values != 0) & ~may_be_a_power
    return Decimals(is_plain, values, _LAST_PLACES[fraction], may_be_grouped, ending_codes, endings)


def _digit_counts(number: str) -> tuple[int, int]:
    """Before and after its point; none if it is no plain number."""
    match = re.fullmatch(PLAIN_NUMBER, number)
    return (len(match[2]), len(match[3] or "")) if match else (0, 0)


def _is_unit(ending: str) -> bool:
    """Or nothing at all."""
    match = re.fullmatch(PLAIN_UNIT, ending)
    return match is not None and (not ending or bool(unit_readings(match[1])))
