"""A number that is given in equations, as in "n = 5; W = 1", read by the problem's symbols."""

import math
import re
from functools import cached_property
from itertools import product
from typing import TYPE_CHECKING

from grader.problems.entries import Doubt, Entry, LongShot, Units, WrongUnitError
from grader.problems.symbols import plain_symbols, spellings_of
from grader.problems.words.labels import Labels
from grader.problems.words.subjects import other_subject
from grader.quantities.arithmetic import UnreadableError
from grader.quantities.units import Unit

if TYPE_CHECKING:
    from grader.problems.kinds._numeric import NumericAnswer
    from grader.problems.problem import Problem

_LONE_POINT = re.compile(
    r"(.*= ?-?(?:[2-9]|[1-9][0-9]+))\.([1-9][0-9]*(?:,[0-9]+)?(?![0-9.,^])[^=]*)"
)
_ROUNDING = 0.02


class EquationReader:
    def __init__(self, answer: "NumericAnswer", problem: "Problem", name: str) -> None:
        self._answer, self._problem, self._name = answer, problem, name
        self._question = " ".join(answer.ask.versions.values()) if answer.ask else ""

    def read(self, text: str, header_units: Units) -> tuple[Entry, ...]:
        labels = self._labels
        doubts: tuple[Doubt, ...] = ()
        if own := labels.own_statement(text):
            statement, is_sure = own
            doubts = () if is_sure else (Doubt("reading.other_value"),)
            if not header_units and (shared := self._shared_unit(statement, text)):
                header_units, doubts = (shared,), (*doubts, Doubt("reading.shared_unit"))
            text = statement
        elif label := labels.of_another(text) or other_subject(text, self._question):
            doubts = (Doubt("reading.other_label", label),)
        entries = self._answer.read_value(text, header_units)
        if self._contradicts(labels.afterthought(text), entries, header_units):
            raise UnreadableError("two_values")
        entries += self._as_a_product(text, header_units)
        if not doubts:
            return entries
        return tuple(entry._replace(doubts=entry.doubts + doubts) for entry in entries)

    def _shared_unit(self, statement: str, text: str) -> Unit | None:
        """In "F1 = 80; F2 = 40 N", the one unit may close the whole list."""
        try:
            own = self._answer.read_value(statement, ())[0]
            last = self._answer.read_value(re.split("[=≈]", text)[-1].strip(), ())[0]
        except (UnreadableError, WrongUnitError):
            return None
        return last.unit if own.lacks_unit and last.unit.name else None

    def _contradicts(self, later: str, entries: tuple[Entry, ...], header_units: Units) -> bool:
        try:
            others = self._answer.read_value(later, header_units) if later else ()
        except (UnreadableError, WrongUnitError):
            return False
        return bool(others) and not any(
            math.isclose(abs(float(ours)), abs(float(theirs)), rel_tol=_ROUNDING)
            for entry, other in product(entries, others)
            if not isinstance(entry, LongShot)
            for ours, theirs in ((entry.value, other.value), (entry.written, other.written))
        )

    def _as_a_product(self, text: str, header_units: Units) -> tuple[Entry, ...]:
        """After an equals sign, 2.20 may be twice twenty that was never worked out."""
        point = _LONE_POINT.fullmatch(text)
        if not point:
            return ()
        try:
            entry = self._answer.read_value(f"{point[1]}*{point[2]}", header_units)[0]
        except (UnreadableError, WrongUnitError):
            return ()
        entry = entry._replace(doubts=(*entry.doubts, Doubt("reading.times_point")))
        # A decimal is an unlikely count or size, and by far the likelier measure.
        return (LongShot(*entry) if self._answer.is_measured else entry,)

    @cached_property
    def _labels(self) -> Labels:
        record = self._problem.record
        usual = map(spellings_of, self._answer.usual_symbols)
        data = self._spellings(*record.let).union(*usual)
        rivals = self._spellings(*record.answers, *record.given)
        return Labels(self._spellings(self._name), rivals, data)

    def _spellings(self, *names: str) -> set[str]:
        symbols = set(names).union(*(plain_symbols(self._problem, name) for name in names))
        return {each for symbol in symbols for each in spellings_of(symbol)}
