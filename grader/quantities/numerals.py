"""Every way to take the digits and signs at the start of a text."""

import re
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from grader.quantities.arithmetic import Habits, Number, UnreadableError, leading_number

_MOST_POINTS = 5
_GUESSES = {"thousands": "thousands", "radians": "angle_mode", "loose_divisor": "grouping"}
# What is left of 2×10⁻³ or 2,5.10⁵ when pasting drops the superscript.
_FLAT_POWER = re.compile(
    r"(?P<base>-?[0-9]+(?:[.,][0-9]+)? ?(?:[*xX]|\.(?=10 ?-|10[ *])) ?10|-?[0-9],[0-9]{1,2}\.10)"
    r"(?: ?(?P<minus>-) ?|[ *eE](?P<later_minus>-)?|)(?=[1-9](?![0-9]|[.,][0-9]| ?[-+*/^xX]))"
)
_HIDDEN_POWER = re.compile(r"-?[1-9]\.10(?=[2-9](?![0-9.,]))")
# The raised point of 2·4 has become a times sign.
_RAISED_POINT = re.compile(r"-?[0-9]+\*[0-9]+(?: |$)")
_E_FOR_TEN = re.compile(r"(-?[0-9.,]+) ?[eE](?=\^)")
_BRACKETED_FACTOR = re.compile(r"(?<![\w.,])([0-9]+)(?=\([0-9.,]+\))")
_POINT = re.compile(r"(?<=[0-9])\.(?=[0-9])(?!10 ?\^)")
_ONE_NUMBER = re.compile(
    r"[-+]? ?(?:[0-9. ]+|[0-9]+(?:\.[0-9]{3})*,[0-9]+|[0-9]+(?:,[0-9]{3})*\.[0-9]+)"
    r"(?:[eE][-+]?[0-9]+| ?[*xX.] ?10 ?\^ ?\(?[-+]?[0-9]+\)?)?"
)


class Numeral(NamedTuple):
    number: Number
    is_long_shot: bool = False


def numerals(text: str, *, is_working: bool = False) -> list[Numeral]:
    """Likeliest first. In working, even the point of a lone 3.4 may be a times sign.

    >>> [(each.number.value, each.number.guess) for each in numerals("3.4/2 m")]
    [(1.7, None), (6.0, 'times_point')]
    """
    found: list[Numeral] = []
    errors = []
    has_no_product = False
    for spelling, guess, is_long_shot in _spellings(text, is_working):
        if guess == "times_point" and has_no_product:
            continue
        try:
            numbers = list(_by_habit(spelling, guess))
        except UnreadableError as error:
            errors.append(error)
            continue
        rest = numbers[0].rest
        is_one_number = not is_working and bool(_ONE_NUMBER.fullmatch(text.removesuffix(rest)))
        has_no_product |= guess is None and is_one_number and "." not in rest
        if guess != "times_point" or not is_one_number:
            found += [Numeral(number, is_long_shot) for number in numbers]
    if not found or (errors and errors[0].reason == "two_values" and not is_working):
        raise errors[0]
    distinct: dict[float, Numeral] = {}
    for each in found:
        if each.number.rest == found[0].number.rest:
            distinct.setdefault(each.number.value, each)
    return list(distinct.values())


def _spellings(text: str, is_working: bool) -> Iterator[tuple[str, str | None, bool]]:
    """The text as it may have been meant, the guess in that, and whether it is a long shot."""
    if flat := _FLAT_POWER.match(text):
        sign = flat["minus"] or flat["later_minus"] or ""
        yield f"{flat['base']}^{sign}{text[flat.end() :]}", "grouping", False
        if not is_working:
            return
    if is_working:
        text = _BRACKETED_FACTOR.sub(r"\1*", text)
    yield text, None, False
    points = [point.start() for point in _POINT.finditer(text)]
    counts = range(len(points), 0, -1)
    for count in counts if len(points) <= _MOST_POINTS else counts[:1]:
        for chosen in combinations(points, count):
            starred = list(text)
            for at in chosen:
                starred[at] = "*"
            yield "".join(starred), "times_point", False
    if power := _E_FOR_TEN.match(text):
        yield f"{power[1]}*10{text[power.end() :]}", "grouping", False
    if power := _HIDDEN_POWER.match(text):
        yield f"{power[0]}^{text[power.end() :]}", "grouping", True
    if _RAISED_POINT.match(text):
        yield text.replace("*", ".", 1), "grouping", True
    if text.startswith("- "):
        yield text[2:], "dash", True


def _by_habit(text: str, guess: str | None) -> Iterator[Number]:
    """The usual reading, then one for each habit that the text leaves open."""
    usual = Habits(radians=text.endswith((")rad", ") rad")))
    number = leading_number(text, usual)
    yield number._replace(guess=guess) if guess else number
    for habit in number.open_habits:
        try:
            other = leading_number(text, usual._replace(**{habit: not getattr(usual, habit)}))
        except UnreadableError:
            continue
        yield other._replace(guess=guess or _GUESSES[habit])
