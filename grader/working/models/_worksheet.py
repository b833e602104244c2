"""Passages as they are written, line by line."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from grader.figures.subject import Subject
from grader.maths.formulas import FormulaWriter
from grader.messages import say
from grader.problems.formula import Formula
from grader.problems.symbols import symbol_of
from grader.working.equations import stated, tree_of, work_out
from grader.working.lines import Display, Equation, Known, Line, Passage, Prose, Table, maths, prose
from grader.working.models._fields import FieldReader


class Worksheet:
    def __init__(self, subject: Subject[Any, Any], area: str) -> None:
        """Its words are the messages of `area`."""
        self._fields, self._area = FieldReader(subject), area
        self._language = subject.language
        self._names: dict[Known, str] = {}
        self._passages: list[tuple[Prose, list[Line]]] = []
        self._title: Prose = []
        self._said: set[str] = set()

    @property
    def passages(self) -> list[Passage]:
        return [Passage(title, lines) for title, lines in self._passages]

    def words(self, key: str, /, **values: object) -> str:
        return say(f"{self._area}.{key}", self._language, **values)

    def begin(self, title: str) -> None:
        """What follows stands under this title. One that gets no line is not printed."""
        self._title = prose(title)

    def add(self, line: Line) -> None:
        self._lines().extend([*self._fields.lines(), line])

    def _lines(self) -> list[Line]:
        if not self._passages or self._passages[-1][0] != self._title:
            self._passages.append((self._title, []))
        return self._passages[-1][1]

    def tell(self, text: str) -> bool:
        """Writes a sentence unless it has been said, and tells whether it did."""
        is_new = bool(text) and text not in self._said
        if is_new:
            self._said.add(text)
            self.add(prose(text))
        return is_new

    def tell_all(self, sentences: Sequence[str]) -> str:
        """Writes those that are new, and gives them all as one reason."""
        for each in sentences:
            self.tell(each)
        return " ".join(filter(None, sentences))

    def remind(self, text: str) -> None:
        """Writes a sentence unless this passage has it."""
        if prose(text) not in self._lines():
            self.add(prose(text))

    def display(self, latex: str) -> None:
        self.add(Display([maths(latex)]))

    def table(self, rows: Iterable[Iterable[object]]) -> None:
        self.add(Table([[prose(str(cell)) for cell in row] for row in rows]))

    def name(self, value: Known | Equation) -> str:
        """What stands for a value in a formula."""
        known = value.known if isinstance(value, Equation) else value
        return self._names.setdefault(known, f"x{len(self._names)}")

    def value(self, name: str) -> float:
        return next(known.si for known, each in self._names.items() if each == name)

    def latex(self, formula: str) -> str:
        symbols = {name: known.symbol for known, name in self._names.items()}
        return FormulaWriter(symbols.__getitem__, self._language).latex(tree_of(formula))

    def worked(self, symbol: str, formula: str, unit: str = "", reason: str = "") -> Equation:
        """An equation that is not written down."""
        known = {name: each for each, name in self._names.items()}
        return work_out(symbol, formula, known, unit, self._language, prose(reason))

    def work(self, symbol: str, formula: str, unit: str = "", reason: str = "") -> Equation:
        self.tell(reason)
        return self.write(self.worked(symbol, formula, unit, reason))

    def stated(self, known: Known, reason: str = "") -> Equation:
        """A value with no formula, not written down."""
        return stated(known, self._language, prose(reason))

    def state(self, known: Known, reason: str = "") -> Equation:
        self.tell(reason)
        return self.write(self.stated(known, reason))

    def write(self, equation: Equation) -> Equation:
        """Without its reason, which is for the answer that it gives."""
        self.add(replace(equation, reason=[]))
        return equation

    def field(self, formula: Formula, dimension: Any, otherwise: str, unit: str) -> Known:
        """A field of the model. Any working that it needs comes before the next line."""
        return self._fields.known(formula, dimension, otherwise, unit)

    def size(self, formula: Formula, dimension: Any, otherwise: str, unit: str) -> tuple[int, str]:
        """A field's sign, and the name of the rest of it."""
        sign, known = self._fields.size(formula, dimension, otherwise, unit)
        return sign, self.name(known)


def signed_sum(terms: Iterable[tuple[float, str]]) -> str:
    """
    >>> signed_sum([(-1, "a"), (1, "b * c"), (-1, "d")]), signed_sum([])
    ('-(a) + b * c - d', '0')
    """
    text = ""
    for sign, term in terms:
        if text:
            text += f" - {term}" if sign < 0 else f" + {term}"
        else:
            text = f"-({term})" if sign < 0 else term
    return text or "0"


def indexed(letter: str, *names: str) -> str:
    """
    >>> indexed("i", "2'", "C"), indexed("i", "1", "10")
    ("i_{2'C}", 'i_{1,10}')
    """
    between = "" if all(len(name.rstrip("'")) == 1 for name in names) else ","
    return f"{letter}_{{{between.join(map(symbol_of, names))}}}"


def in_words(names: Iterable[str], between: str = ", ") -> str:
    """Names of links, wheels or points, for a sentence."""
    return between.join(f"${symbol_of(name)}$" for name in names)
