"""What a typed quantity may mean."""

from typing import NamedTuple

from grader.quantities.units import Unit

AXES = (
    ("anticlockwise", "clockwise"),
    ("same", "opposite"),
    ("right", "left"),
    ("up", "down"),
    ("towards", "away"),
    ("positive", "negative"),
)
"""Opposite directions, with the one that is usually taken as positive first."""


class Direction(NamedTuple):
    name: str
    """One of `AXES`, or one that gives no sign.

    Those are "other" (from A to B), "hinted" (at 30°, resisting) and "unclear" (not clockwise).
    """
    reference: str = ""
    """For "same" and "opposite": the wheel or link that it is compared with, if any is named."""


class Reading(NamedTuple):
    value: float
    units: tuple[Unit, ...] = ()
    """What the unit may be, likeliest first; none for a bare number."""
    alternatives: tuple["Reading", ...] = ()
    """What else the text may mean."""
    last_place: float | None = None
    """The worth of the last digit written; None for an expression."""
    guess: str | None = None
    """The message, in the `reading` catalogue, for what was taken on a guess."""
    remark: str = ""
    directions: tuple[Direction, ...] = ()
    is_long_shot: bool = False
    """It earns nothing, but a person should look if it is the right value."""

    @property
    def ways(self) -> tuple["Reading", ...]:
        return (
            (self._replace(alternatives=()), *self.alternatives) if self.alternatives else (self,)
        )

    def guessed(self, guess: str, remark: str = "") -> "Reading":
        return self if self.guess else self._replace(guess=guess, remark=remark)

    def or_else(self, *others: "Reading") -> "Reading":
        return self._replace(alternatives=(*self.alternatives, *others)) if others else self

    def in_units(self, units: tuple[Unit, ...]) -> "Reading":
        others = tuple(each._replace(units=each.units or units) for each in self.alternatives)
        return self._replace(units=units, alternatives=others)
