"""Reading a typed quantity. Nothing here knows the key: reading is apart from judging."""

import re
from contextlib import suppress
from functools import lru_cache

from grader.quantities.arithmetic import UnreadableError
from grader.quantities.dates import numbers_behind_date
from grader.quantities.markup import without_markup
from grader.quantities.meaning import Reading
from grader.quantities.typography import tidy
from grader.quantities.units import unit_readings

__all__ = [
    "MOST_CHARACTERS",
    "PLAIN_NUMBER",
    "PLAIN_UNIT",
    "Reading",
    "is_blank",
    "read_quantity",
    "unwrapped",
]

MOST_CHARACTERS = 500

PLAIN_NUMBER = r"(-?)([0-9]{1,15})(?:[.,]([0-9]{1,20}))?"
PLAIN_UNIT = r"(?: ?(?![a-zA-Z]{1,2}[0-9]$|k\b|tr$|tr[ .]|M r)([^\W\d_eEπ][^,;=]{0,15}|°))?"
# Most answers are a plain decimal and a unit, perhaps after a symbol, and skip the full grammar.
_PLAIN = re.compile(
    r"(?:[A-Za-zα-ορ-ω](?:_\w{1,4}|[A-Za-z]?[0-9]{0,2}) ?= ?)?" + PLAIN_NUMBER + PLAIN_UNIT
)
_DECIMAL = r"[0-9]+(?:[.,][0-9]+)?(?:[eE][-+]?[0-9]{1,2})?"
_LONE_VALUE = re.compile(
    r"(?P<label>(?:[^\W\d]\w{0,11} ?= ?)?)"
    rf"(?P<number>-?{_DECIMAL}(?:[*/]{_DECIMAL})?)"
    r"(?P<unit> [A-Za-zà-ưẠ-ỹ][A-Za-zà-ưẠ-ỹ0-9*/.^]{0,15})"
    r"(?P<remark>(?: \([A-Za-zà-ưẠ-ỹ ]{1,40}\))?)"
)
_SPECIMENS = ("2", "-7,3")
_MISTYPED_DEGREE = re.compile(r"(?<=[0-9])(?:\^?o|\^\([o0]\)|\^?\(?circ\)?)(?!\w)")
_NEW_STATEMENT = re.compile(r"(?<=\S)\s*\n\s*(?=[^\s=≈].*[0-9])")


def is_blank(text: str) -> bool:
    return not text[:1].isalnum() and not tidy(text).strip(" -_.'")


def read_quantity(text: str) -> Reading:
    """Read what a person typed, or raise `UnreadableError`.

    >>> reading = read_quantity("v_C = 11,43 (m/s)")
    >>> reading.value, reading.units[0].name
    (11.43, 'm/s')
    """
    if match := _PLAIN.fullmatch(text):
        sign, whole, fraction, unit = match.groups("")
        units = unit_readings(unit) if unit else ()
        if units or not unit:
            value = float(f"{sign}{whole}.{fraction}")
            if len(fraction) != 3 or len(whole) > 3 or whole[0] == "0":
                return Reading(value, units, (), 10.0 ** -len(fraction))
            if len(whole) > 1 or not fraction.startswith("10"):
                grouped = Reading(float(sign + whole + fraction), units, (), 1.0, "thousands")
                return Reading(value, units, (grouped,), 0.001)
    if len(text) > MOST_CHARACTERS:
        raise UnreadableError("too_long", MOST_CHARACTERS)
    lone = _LONE_VALUE.fullmatch(text)
    if lone and _leave_a_value_alone(*lone.group("label", "unit", "remark")):
        with suppress(UnreadableError):
            return _value(lone["number"] + lone["unit"])
    return _by_the_grammar(text)


@lru_cache(maxsize=4096)
def _leave_a_value_alone(label: str, unit: str, remark: str) -> bool:
    """Whether the grammar makes nothing of these words, so that it need not read them again."""
    try:
        return all(
            _by_the_grammar(label + number + unit + remark) == _value(number + unit)
            for number in _SPECIMENS
        )
    except UnreadableError:
        return False


def _value(text: str) -> Reading:
    """Of a text that is a number and its unit, and nothing more."""
    from grader.quantities.values import leading_value

    reading, rest = leading_value(text)
    if rest or not reading.units:
        raise UnreadableError("unknown_unit", rest)
    return reading


def _by_the_grammar(text: str) -> Reading:
    text = unwrapped(_NEW_STATEMENT.sub("; ", text))
    if numbers := numbers_behind_date(text):
        first, *others = (Reading(number, guess="date") for number in numbers)
        return first.or_else(*others)
    # The grammar takes a twentieth of a second to compile, and most commands never need it.
    from grader.quantities.sentences import read_sentence

    return read_sentence(text)


def unwrapped(text: str) -> str:
    """Without the quotes, markup and full stop that surround an answer."""
    text = tidy(without_markup(text))
    if len(text) > 1 and text[0] == text[-1] == '"':
        text = text[1:-1]
    # A leading apostrophe is how a spreadsheet is told that a cell is text.
    text = text.removeprefix("'").rstrip(" .;,")
    return _MISTYPED_DEGREE.sub("°", text).strip()
