"""Marked answers, and the compact form in which a paper keeps them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, overload

import numpy as np

from grader.decoding import normalized
from grader.exams.exam import Draw, Part
from grader.exams.review import Crop
from grader.exams.submissions import Attachment
from grader.marking.marks import Mark, Marks
from grader.problems.entries import Key, fitting_unit


class Marked(NamedTuple):
    """One answer of one student."""

    question: int
    draw: Draw
    part: Part
    typed: str
    mark: Mark
    key: Key | None
    score: float
    reason: str = ""
    """Why the lecturer overrode the score or the text, where they said."""
    is_settled: bool = False
    """The lecturer's score has made any doubt idle."""
    original: str | None = None
    """What was handed in, where the lecturer has given the text in its place."""
    crop: Crop | None = None
    """The student's own writing, where it was read from a page."""
    attachment: Attachment | None = None

    @property
    def work(self) -> str:
        """What a score is given for: the text that was handed in, or the name of the picture."""
        if self.attachment:
            return self.attachment.name
        if not self.part.answer.has_key:
            return ""
        return normalized(self.typed if self.original is None else self.original)

    @property
    def review(self) -> bool:
        return self.mark.review and not self.is_settled

    @property
    def item(self) -> tuple[str, str]:
        """What students who were asked the same thing have in common."""
        return self.part.label, self.draw.problem

    @property
    def unit_factor(self) -> float:
        """From the unit that was typed to the answer's; NaN for one of another kind."""
        unit = self.mark.unit
        return (
            fitting_unit((unit,), self.part.answer.unit)[1] if unit.factors else 1.0
        ) or math.nan

    @property
    def number(self) -> float:
        """A numeric answer as it compares with its key."""
        value = float(self.mark.value or 0) * self.unit_factor
        return abs(value) if self.part.answer.ignores_sign else value


class MarkedAnswers(Sequence[Marked]):
    """A paper's answers in order. Each `Marked` is made only once it is asked for.

    Most of a class's answers differ from many others only in their draw, text, value and key. Those
    share one of their number as an example, which stands for them in everything else.
    """

    __slots__ = ("_made", "draws", "examples", "keys", "texts", "values")

    def __init__(self, draws: Sequence[Draw]) -> None:
        self.draws = draws
        """By question. The others have an item for each answer."""
        self.examples: tuple[Marked, ...] = ()
        self.texts: tuple[str, ...] = ()
        self.values: tuple[Key | None, ...] = ()
        self.keys: tuple[Key | None, ...] = ()
        self._made: list[Marked] | None = None

    @classmethod
    def of(cls, whole_paper: list[Marked]) -> "MarkedAnswers":
        answers = cls(list({marked.question: marked.draw for marked in whole_paper}.values()))
        answers.examples, answers._made = tuple(whole_paper), whole_paper
        answers.texts = tuple(marked.typed for marked in whole_paper)
        answers.values = tuple(marked.mark.value for marked in whole_paper)
        answers.keys = tuple(marked.key for marked in whole_paper)
        return answers

    def __len__(self) -> int:
        return len(self.examples)

    def __iter__(self) -> Iterator[Marked]:
        return iter(self._all())

    @overload
    def __getitem__(self, index: int) -> Marked: ...

    @overload
    def __getitem__(self, index: slice) -> list[Marked]: ...

    def __getitem__(self, index: int | slice) -> Marked | list[Marked]:
        return self._all()[index]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, MarkedAnswers) and self._all() == other._all()

    def with_doubts(self) -> list[Marked]:
        return [self._one(at) for at, example in enumerate(self.examples) if example.mark.doubts]

    def awaiting_review(self) -> list[Marked]:
        return [marked for marked in self.with_doubts() if marked.review]

    def _all(self) -> list[Marked]:
        if self._made is None:
            self._made = [self._one(at) for at in range(len(self))]
        return self._made

    def _one(self, at: int) -> Marked:
        example = self.examples[at]
        draw = self.draws[example.question]
        return _like(example, draw, self.texts[at], self.values[at], self.keys[at])


@dataclass(frozen=True)
class MarkedColumn:
    """One answer of several students, kept as `MarkedAnswers` keeps a paper."""

    draws: Sequence[Draw]
    examples: list[Marked]
    texts: list[str]
    values: list[Key | None]
    keys: list[Key | None]

    @classmethod
    def of(cls, column: list[Marked]) -> "MarkedColumn":
        return cls(
            [marked.draw for marked in column],
            column,
            [marked.typed for marked in column],
            [marked.mark.value for marked in column],
            [marked.key for marked in column],
        )

    @classmethod
    def of_marks(
        cls,
        question: int,
        part: Part,
        draws: Sequence[Draw],
        texts: list[str],
        marks: Marks,
        keys: list[Key | None],
    ) -> "MarkedColumn":
        _, firsts, codes = np.unique(marks.example_codes, return_index=True, return_inverse=True)
        examples = []
        for row in firsts.tolist():
            mark = marks[row]
            score = mark.credit * part.points
            examples.append(Marked(question, draws[row], part, texts[row], mark, keys[row], score))
        return cls(
            draws, [examples[at] for at in codes.tolist()], texts, marks.values.tolist(), keys
        )

    def __getitem__(self, row: int) -> Marked:
        return _like(
            self.examples[row], self.draws[row], self.texts[row], self.values[row], self.keys[row]
        )

    def __setitem__(self, row: int, marked: Marked) -> None:
        self.examples[row], self.texts[row] = marked, marked.typed
        self.values[row], self.keys[row] = marked.mark.value, marked.key


def add_columns(papers: Sequence[MarkedAnswers], columns: Sequence[MarkedColumn]) -> None:
    """Each paper takes its own row of them, before any of its answers is asked for."""
    for paper, examples, texts, values, keys in zip(
        papers,
        zip(*(column.examples for column in columns), strict=True),
        zip(*(column.texts for column in columns), strict=True),
        zip(*(column.values for column in columns), strict=True),
        zip(*(column.keys for column in columns), strict=True),
        strict=True,
    ):
        paper.examples += examples
        paper.texts += texts
        paper.values += values
        paper.keys += keys


def _like(example: Marked, draw: Draw, text: str, value: Key | None, key: Key | None) -> Marked:
    question, _, part, _, mark, _, *rest = example
    return Marked._make((question, draw, part, text, mark.with_value(value), key, *rest))
