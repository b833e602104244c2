"""A typed answer cut into clauses, each with the one value that it states, if any.

answer = clause { link clause }                     d ≥ 30,85 mm, chọn d = 32 mm
clause = side { inequality side }                   σ = 45 MPa < [σ] = 60 MPa
side   = step { "=" step }                          F = 2T/d = 2.51725/200 = 517 N
step   = symbols | [lead-in] value [remark] { "(" answer ")" }
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import lru_cache

from grader.quantities.arithmetic import MOST_NESTING, STARTS_NUMBER, UnreadableError
from grader.quantities.meaning import Reading
from grader.quantities.restating import converted, worked_out
from grader.quantities.units import unit_readings
from grader.quantities.values import LABELS_UNIT, leading_value
from grader.quantities.vocabulary import (
    CHANGES_VALUE,
    DISOWNS,
    MULTIPLIES,
    OWN_NUMBER,
    is_harmless,
    is_symbol,
    may_hold,
    words,
)


class Link(Enum):
    """How a clause is joined to the one before, by the signs and words that do it."""

    OR = words("hoặc|hay là|hay|or")
    THEREFORE = (
        r"<=>|=+>|-+>|[⇒→⟹⟶⇔∴]|(?<=, )so |"
        + words("vậy|suy ra|do đó|cho nên|nên|hence|thus|therefore")
        + "(?=.)"
    )
    CHOSEN = words(
        "chọn|lấy|choose|chosen|take|use|select|adopt|(?:làm tròn lên|rounded up to)(?= [0-9])"
    )
    BECAUSE = (
        words("vì|(?<!so )với|khi|tại|ứng với|because|since|with|when|at|for|where|using")
        + " |[@∠]"
    )
    AND = r";|,(?![0-9(]|mm?\b)|(?<=[^0-9 (=-]),(?!mm?\b)|, |" + words(
        r"và|and|tức là|tức(?! thời)|tương đương|i\.e\.?"
    )
    BESIDE = r"(?!)"
    """In brackets after a value."""


_LINK = re.compile("|".join(f"(?P<{link.name}>{link.value})" for link in Link))
_INEQUALITY = re.compile(r"[<>]=?|[≥≤⩾⩽]")
_EQUALS = re.compile(
    r"~=|=~|=+|[≈~]|(?<![0-9 ]):|(?<=[^\W\d][0-9]):|(?<=[^\W\d][0-9]{2}):|(?<=[^0-9] ):|"
    + words("là|(?<!cân )(?<!tính )bằng|is|equals|làm tròn(?: thành)?(?= -?[0-9])")
)
_SEPARATE_NUMBER = re.compile(r"^-?[0-9][0-9.,]* [^\W\d]+$|[0-9] [^\W\d]{2,} (?![-+*/.x] )|[±∓]")
_ALLOWED = re.compile(r"\([σταS]\w*\)")
_TIMES_SYMBOL = re.compile(r"[0-9)] ?[*.] ?[^\W\d]|[0-9][^\W\d]")
_NEGATES_OR_SCALES = re.compile(words("âm|nửa|half|minus|negative|twice"))
_BRACKETED_WORDS = re.compile(r"\([^()]*[^\W\d][^()]*\)")
_WORD_START = re.compile(r"^| ")
_PLUS_OR_MINUS = re.compile(r"[±∓]|\+/?-")
_may_hold_link = may_hold(_LINK)


@dataclass(frozen=True)
class Clause:
    link: Link
    reading: Reading | None = None
    label: str = ""
    is_bound: bool = False
    """The value is a limit, as in d ≥ 30 mm."""
    is_check: bool = False
    """The value is compared with a limit."""
    words: str = ""
    """All its text, where it has no value."""
    error: UnreadableError | None = None
    """Why its last number is no value."""


@dataclass
class _Side:
    label: str = ""
    reading: Reading | None = None
    error: UnreadableError | None = None
    asides: list[Clause] = field(default_factory=list)

    @property
    def is_named(self) -> bool:
        """A label in brackets, as [σ], is that of an allowed value."""
        return bool(self.label) and not self.label.startswith("(")


def clauses_of(text: str, link: Link = Link.AND, depth: int = 0) -> Iterator[Clause]:
    if depth > MOST_NESTING:
        raise UnreadableError("too_deep", MOST_NESTING)
    has_value = True
    for joint, part in _split(_LINK, text) if _may_hold_link(text) else [(None, text.strip())]:
        joined = Link[joint.lastgroup or ""] if joint else link
        # "Vậy, F = 80 N" keeps its link, and the "tại" of "vận tốc tại C" gives no reason.
        if has_value or joined not in (Link.AND, Link.BECAUSE):
            link = joined
        if part:
            clause, *asides = _clause(link, part, depth)
            yield from (clause, *asides)
            has_value = clause.reading is not None
        elif joint:
            has_value = joined is Link.AND and link is not Link.OR
    if link is Link.OR and not has_value:
        raise UnreadableError("two_values")


def _split(pattern: re.Pattern[str], text: str) -> list[tuple[re.Match[str] | None, str]]:
    """The parts between matches that are outside brackets, each with the match before it."""
    parts: list[tuple[re.Match[str] | None, str]] = []
    start, joint = 0, None
    for match in pattern.finditer(text):
        if text.count("(", 0, match.start()) <= text.count(")", 0, match.start()):
            parts.append((joint, text[start : match.start()].strip()))
            start, joint = match.end(), match
    return [*parts, (joint, text[start:].strip())]


def _clause(link: Link, text: str, depth: int) -> list[Clause]:
    """The clause, and those that follow its value."""
    parts = _split(_INEQUALITY, text)
    sides = [_side(part, depth) for _, part in parts]
    valued = [side for side in sides if side.reading]
    asides = [aside for side in sides for aside in side.asides]
    error = next((side.error for side in sides if side.error), None)
    if not valued:
        return [Clause(link, words=text, error=error), *asides]
    main = next((side for side in valued if side.is_named), valued[0])
    assert main.reading
    if len(sides) == 1:
        is_limit = _ALLOWED.fullmatch(main.label) is not None
        return [Clause(link, main.reading, main.label, is_bound=is_limit), *asides]
    if len(sides) > 2 and not main.is_named:
        raise UnreadableError("two_values")
    if len(valued) == 1 and not main.is_named and not sides[-1].label.startswith("("):
        return [Clause(link, main.reading, sides[0].label, is_bound=True), *asides]
    if sides[0] is not main and sides[0].is_named and not sides[0].reading:
        return [Clause(link, main.reading, sides[0].label, is_bound=True), *asides]
    reading = main.reading
    for side in valued:
        if side is not main and side.reading:
            if converted(side.reading, reading) is None:
                raise UnreadableError("two_values")
            reading = reading if reading.units else reading.in_units(side.reading.units)
            if side.is_named == main.is_named and not side.label.startswith("("):
                reading = reading.or_else(as_long_shot(side.reading, reading))
    return [Clause(link, reading, main.label, is_check=True), *asides]


def as_long_shot(other: Reading, reading: Reading) -> Reading:
    return Reading(
        other.value, other.units or reading.units, guess="other_value", is_long_shot=True
    )


def _side(text: str, depth: int) -> _Side:
    """Every value in a chain of equals signs must be the same."""
    side, steps = _Side(), [step for _, step in _split(_EQUALS, text)]
    values: list[tuple[str, Reading]] = []
    is_doubtful = False
    for position, step in enumerate(steps, start=1):
        try:
            found = _step(step, depth, is_working=position < len(steps))
        except UnreadableError as error:
            if position < len(steps) and _SEPARATE_NUMBER.search(step):
                raise UnreadableError("two_values") from None
            # 2F = 80 N does not give F.
            is_doubtful |= len(steps) == 2 and re.search(r"[^\W\dx]", step) is not None
            side.error = error
            continue
        if found:
            assert found.reading
            values.append((step, found.reading))
            side.label, side.error = side.label or found.label, None
            side.asides += found.asides
        elif values:
            side.asides.append(Clause(Link.AND, words=step))
        else:
            is_doubtful |= _casts_doubt(step) or (not side.label and step.startswith("-"))
            side.label = side.label or step
    if values and side.error:
        raise side.error
    if values:
        side.reading = _with_labels_unit(_result(values), side.label)
        side.reading = side.reading.guessed("working") if is_doubtful else side.reading
    return side


@lru_cache(maxsize=4096)
def _casts_doubt(label: str) -> bool:
    """As "nửa" and "không thể" do, and "lực không đổi" does not. Raises for one that multiplies."""
    if multiplier := MULTIPLIES.search(label):
        raise UnreadableError("changes_value", multiplier[0])
    disowns = DISOWNS.search(label) is not None and not is_harmless(label, with_symbols=True)
    return disowns or _NEGATES_OR_SCALES.search(label) is not None


def _result(values: list[tuple[str, Reading]]) -> Reading:
    _, result = values[-1]
    for step, earlier in reversed(values[:-1]):
        if same := worked_out(result, earlier):
            result = same
        elif _TIMES_SYMBOL.search(step) and converted(earlier, result) is None:
            # The letters of 2T and 0,5.m.g are symbols, though they could be units.
            is_product = len(values) > 2 or re.search(r"[*.] ?[^\W\d]", step)
            result = result if is_product else result.guessed("working")
        else:
            raise UnreadableError("two_values")
    return result


def _with_labels_unit(reading: Reading, label: str) -> Reading:
    if reading.units:
        return reading
    if named := LABELS_UNIT.search(label):
        return reading.in_units(unit_readings(named[1] or named[2]))
    last_word = re.split("[ /]", label)[-1]
    units = tuple(unit for unit in unit_readings(last_word) if not unit.is_ratio)
    if units and len(last_word) > 1:
        # F/kN = 2 gives a unit, but Ft = 2 gives no feet.
        reading = reading if is_symbol(label) else reading.guessed("labels_unit")
        return reading.or_else(Reading(reading.value, units, guess="labels_unit"))
    return reading


def _step(text: str, depth: int, *, is_working: bool) -> _Side | None:
    """None for words and symbols. Raises for a number that is no value, as in 2T/d."""
    if _BRACKETED_WORDS.fullmatch(text):
        text = text[1:-1].strip()
    starts = (space.end() for space in _WORD_START.finditer(text))
    start = next((at for at in starts if STARTS_NUMBER.match(text, at)), None)
    if start is None and not OWN_NUMBER.search(text):
        return None
    lead_in = text[:start].strip()
    if _PLUS_OR_MINUS.search(lead_in):
        raise UnreadableError("two_values")
    if start is None or OWN_NUMBER.search(lead_in) or lead_in.endswith(tuple("-+*/^")):
        raise UnreadableError("no_number")
    reading, rest = leading_value(text[start:], is_working=is_working)
    if lead_in:
        reading = _after_lead_in(_with_labels_unit(reading, lead_in), lead_in)
    label = lead_in if is_symbol(lead_in) else ""
    return _Side(label, reading, asides=list(_asides(reading, rest, depth)) if rest else [])


def _after_lead_in(reading: Reading, lead_in: str) -> Reading:
    if word := CHANGES_VALUE.search(lead_in):
        raise UnreadableError("changes_value", word[0])
    may_be_its_unit = not reading.units and len(lead_in) > 1 and unit_readings(lead_in)
    if may_be_its_unit or not is_harmless(lead_in, with_symbols=True):
        return reading.guessed("remark", lead_in)
    return reading


def _asides(reading: Reading, rest: str, depth: int) -> Iterator[Clause]:
    """What follows a value in its own step."""
    text = re.sub(r"^ - (?=[^\W\d]{2})", " ", rest).strip(" .")
    if not text:
        return
    first_word = text.split()[0]
    # A bare number runs straight into "xyz" or "m/xyz": that is a unit, and an unknown one.
    if not reading.units and first_word[0].isalpha() and not is_harmless(text):
        is_glued = not rest.startswith(" ")
        is_alone = text == first_word and not CHANGES_VALUE.search(text)
        if is_glued or is_alone or not first_word.isalpha():
            raise UnreadableError("unknown_unit", first_word)
    if re.match(r"[-/*^+)±∓]|[xX] ?[0-9]", text) or re.match(r"\.[\w(]| \. ?[0-9]", rest):
        raise UnreadableError("two_values" if OWN_NUMBER.search(text) else "bad_expression")
    for inside, outside in re.findall(r"\(((?:[^()]|\([^()]*\))*)\)|([^(]+|\()", text):
        if outside == "(":
            raise UnreadableError("bad_expression")
        for clause in clauses_of(inside or outside, Link.BESIDE, depth + 1):
            is_beside = inside and clause.link is Link.AND
            yield replace(clause, link=Link.BESIDE) if is_beside else clause
