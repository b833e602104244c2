"""One value: a number and its unit, with every way to take them."""

import math
import re
from functools import lru_cache
from itertools import product

from grader.quantities.arithmetic import UnreadableError
from grader.quantities.meaning import Reading
from grader.quantities.numerals import numerals
from grader.quantities.units import Unit, unit_readings
from grader.quantities.vocabulary import words

_DEGREES = re.compile(
    r"(?P<sign>[-+]?) ?(?P<degrees>[0-9]+) ?(?:°|độ|do|deg|o|\*(?=[0-9]{2}')) ?"
    r"(?P<minutes>[0-5]?[0-9](?:[.,][0-9]+)?)(?: ?(?:'(?!')|phút|phut|ph|min|p)|$|(?<! .)(?<! ..)°)"
    r"(?: ?(?P<seconds>[0-5]?[0-9](?:[.,][0-9]+)?) ?(?:\"|''|giây|giay|°|$))?",
    re.IGNORECASE,
)
# 1m2 is 1.2 m, and 1h30 is an hour and a half.
_SPLIT_BY_UNIT = re.compile(
    r"(?P<whole>-?[0-9]+) ?(?:(?P<decimal>m|mét|cm|km|kg|tấn|kN|kW)|(?P<clock>h|giờ|phút|ph|p|'))"
    r"(?P<space> ?)(?P<part>[0-9]{1,3})(?=$| ?\()"
)
_MINUTE_MARK = re.compile(r"-?(?P<whole>[0-9]{1,3})(?:[.,](?:(?P<minutes>[0-9]{1,2})|[0-9]+))? ?'")
_MIXED_NUMBER = re.compile(r"(-?)([0-9]+) ([1-9][0-9]?)/([0-9]{1,2})(?![0-9/^]|[.,][0-9])")
_THOUSAND_OR_MILLION = re.compile(r" ?(k|tr)(?= |$)")
_UNIT_IS = re.compile(words(r"(?:đơn vị|đv|units?)(?: là| is)?|tính bằng|in") + ":? ")
# These units are also everyday words.
_WORD_NOT_UNIT = re.compile(r" (?:in|at|do|a) (?!per |lb)[^\W\d]")
_UNIT_MAY_END = re.compile(
    r"(?!(?<=vu[ôo]ng) g[óo]c)[ ,;(?!]|(?<=['h])(?=[0-9])|(?<=m)(?=[0-9]+[cm]m)"
    r"|\.(?=\()|(?<! )\. |$"
)
# Not the subscripts of F(min), M(ms), v(A) and l(MN).
LABELS_UNIT = re.compile(
    r"\((?!min\)|ms\)|[A-Z]{2}\))([^()]{2,}|[NmWJ°%])\)$|"
    + words("tính bằng|tính theo|đơn vị|in")
    + r" ([^\s()]+)\)?$"
)
_HALF = re.compile(" " + words("rưỡi|rưởi|and a half"))


def leading_value(text: str, *, is_working: bool = False) -> tuple[Reading, str]:
    """The value that `text` starts with, and the text after it.

    >>> reading, rest = leading_value("2 phút 30 giây thì dừng")
    >>> reading.value, reading.units[0].name, rest
    (2.5, 'min', ' thì dừng')
    """
    if angle := leading_angle(text):
        return angle
    if split := _SPLIT_BY_UNIT.match(text):
        return _split_by_unit(split), text[split.end() :]
    if (mixed := _MIXED_NUMBER.match(text)) and int(mixed[3]) < int(mixed[4]):
        reading, rest = leading_value(mixed.expand(r"\1(\2+\3/\4)") + text[mixed.end() :])
        # With no unit after them, these may be two guesses.
        return reading if reading.units else reading.guessed("grouping"), rest
    found = numerals(text, is_working=is_working)
    rest, scale, guess = found[0].number.rest, 1.0, None
    if short := _THOUSAND_OR_MILLION.match(rest):
        rest, scale, guess = rest[short.end() :], 1e3 if short[1] == "k" else 1e6, "shorthand"
    units, rest = leading_unit(rest)
    first, *others = (
        Reading(
            _finite(number.value * scale),
            units,
            last_place=number.last_place and number.last_place * scale,
            guess=number.guess or guess,
            is_long_shot=is_long_shot,
        )
        for number, is_long_shot in found
    )
    if units and first.last_place == 1:
        if half := _HALF.match(rest):
            value = first.value + math.copysign(0.5, first.value)
            return Reading(value, units, last_place=0.1), rest[half.end() :]
        if smaller := _with_smaller_unit(first, rest):
            return smaller
    if marked := _MINUTE_MARK.fullmatch(text[: len(text) - len(rest)]):
        others += _as_degrees(marked, first.value)
    return first.or_else(*others), rest


def _as_degrees(marked: re.Match[str], value: float) -> list[Reading]:
    """With no ° on the keyboard, 167.14' may stand for 167°14' or for 167.14°."""
    values = [value]
    if marked["minutes"] and int(marked["minutes"]) < 60:
        values.append(math.copysign(int(marked["whole"]) + int(marked["minutes"]) / 60, value))
    return [Reading(each, unit_readings("deg"), is_long_shot=True) for each in values]


def _finite(value: float) -> float:
    if not math.isfinite(value):
        raise UnreadableError("not_finite")
    return value


def leading_angle(text: str) -> tuple[Reading, str] | None:
    """Degrees with their minutes and seconds, and the text after them."""
    angle = _DEGREES.match(text)
    if not angle:
        return None
    minutes, seconds = (
        float((angle[part] or "0").replace(",", ".")) for part in ("minutes", "seconds")
    )
    value = _finite(float(angle["degrees"]) + minutes / 60 + seconds / 3600)
    last_place = 1 / 3600 if angle["seconds"] else 1 / 60
    value = -value if angle["sign"] == "-" else value
    return Reading(value, unit_readings("deg"), (), last_place), text[angle.end() :]


def _split_by_unit(split: re.Match[str]) -> Reading:
    whole, part = _finite(float(split["whole"])), split["part"]
    parts = 60 if split["clock"] else 10 ** len(part)
    if int(part) >= parts:
        raise UnreadableError("two_values")
    units = unit_readings(split["decimal"] or split["clock"])
    value = whole + math.copysign(int(part) / parts, whole)
    joined = Reading(value, units, last_place=1 / parts)
    if split["decimal"] in ("m", "cm", "km") and part in ("2", "3", "4") and not split["space"]:
        raised = Reading(whole, unit_readings(split["decimal"] + part), last_place=1.0)
        return raised.or_else(joined._replace(guess="split_number", is_long_shot=abs(whole) > 9))
    is_doubtful = (split["space"] and split["decimal"]) or split["clock"] == "'"
    return joined.guessed("split_number") if is_doubtful else joined


def _with_smaller_unit(first: Reading, rest: str) -> tuple[Reading, str] | None:
    """A whole number of one unit and less than one more in a smaller, as 2 phút 30 giây."""
    if not re.match(r" ?[0-9]", rest):
        return None
    second, rest = leading_value(rest.lstrip())
    sums = []
    for unit, smaller in product(first.units, second.units):
        factor = smaller.factor_to(unit)
        if factor and factor < 1 and second.value * factor < 1:
            value = first.value + math.copysign(second.value * factor, first.value)
            place = (second.last_place or 1) * factor
            guess = None if unit.name in ("hour", "min", "arcmin", "ft") else "split_number"
            sums.append(Reading(value, (unit,), (), place, guess))
    return (sums[0].or_else(*sums[1:]), rest) if sums else None


@lru_cache(maxsize=4096)
def leading_unit(text: str) -> tuple[tuple[Unit, ...], str]:
    """The longest unit that `text` starts with, and the text after it."""
    if not text:
        return (), text
    named = _UNIT_IS.sub("", text, count=1) if _UNIT_IS.match(text.lstrip(" (")) else text
    for source in dict.fromkeys([text, named]):
        if _WORD_NOT_UNIT.match(source):
            continue
        breaks = [match.start() for match in _UNIT_MAY_END.finditer(source)]
        for end in reversed(breaks[:12]):
            if units := unit_readings(source[:end].strip().lstrip("*.")):
                return units, source[end:]
    return (), text
