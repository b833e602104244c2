"""A shaft's loads, moved to its axis and sorted into two planes and the torque."""

from typing import NamedTuple

import numpy as np

from grader.figures.shaft import moment_unit
from grader.figures.subject import Subject
from grader.problems.models.shaft import ShaftLoad, ShaftModel
from grader.solvers.dimensions import Force, Length, Moment
from grader.solvers.shafts import Shaft
from grader.working.lines import Equation, Known
from grader.working.models._worksheet import Worksheet, in_words, indexed, signed_sum

ShaftSubject = Subject[ShaftModel, Shaft]

Term = tuple[int, str]
"""A sign, and a piece of a formula."""


class Plane(NamedTuple):
    """One through the axis z. Its loads act `along` one cross axis and bend `about` the other."""

    along: str
    about: str
    sense: int
    """1 where a force along it, left of a section, gives a positive moment there."""

    @property
    def name(self) -> str:
        return f"${self.along}z$"


PLANES = (Plane("y", "x", 1), Plane("x", "y", -1))
_AXES = {"x": 0, "y": 1, "z": 2}
AXIS_OF_PART = {"moment_x": "x", "moment_y": "y", "torque": "z"}


class Loading:
    def __init__(self, subject: ShaftSubject, sheet: Worksheet) -> None:
        self.subject, self.sheet = subject, sheet
        self.places = {name: subject.pick(at) for name, at in subject.built.stations.items()}
        self.moment_unit = moment_unit(subject)
        self._length_unit = "mm" if self.moment_unit == "N*mm" else "m"
        self.forces: dict[str, dict[str, Term]] = {axis: {} for axis in _AXES}
        """Along each axis, by station."""
        self.couples: dict[str, dict[str, list[Term]]] = {axis: {} for axis in _AXES}
        """About each axis, by station."""
        self._worked: dict[str, tuple[str, str]] = {}
        """By its name, the formula and the reason of each couple that a force makes."""
        sheet.begin(sheet.words("loads"))
        for station, load in subject.model.loads.items():
            self._add(station, load)

    def arm(self, one: str, other: str) -> str:
        """The distance between two stations, in a formula."""
        left, right = sorted((one, other), key=self.places.__getitem__)
        length = self.places[right] - self.places[left]
        return self.sheet.name(Known(indexed("l", left, right), length, self._length_unit, True))

    def applied(self, station: str, part: str) -> Equation | None:
        if part not in AXIS_OF_PART or station not in self.subject.model.loads:
            return None
        axis = AXIS_OF_PART[part]
        terms = self.couples[axis].get(station, [])
        whole = [(sign, self._worked.get(name, (name,))[0]) for sign, name in terms]
        reasons = [self._worked[name][1] for _, name in terms if name in self._worked]
        if any(sign < 0 for sign, _ in terms):
            reasons.append(self.sheet.words("negative_couple", axis=axis))
        symbol = indexed("T", station) if axis == "z" else rf"\Delta {indexed('M', axis, station)}"
        return self.sheet.worked(symbol, signed_sum(whole), self.moment_unit, " ".join(reasons))

    def _add(self, station: str, load: ShaftLoad) -> None:
        sheet = self.sheet
        for axis, force in zip(_AXES, (load.x, load.y, load.z), strict=True):
            if force and self.subject.si(force, Force):
                self.forces[axis][station] = sheet.size(
                    force, Force, indexed("F", station, axis), "N"
                )
        for axis, couple in zip(_AXES, (load.couple_x, load.couple_y, load.torque), strict=True):
            if couple and self.subject.si(couple, Moment):
                symbol = indexed("T", station) if axis == "z" else indexed("M", station, axis)
                self.couples[axis][station] = [sheet.size(couple, Moment, symbol, self.moment_unit)]
        if load.contact and load.diameter:
            diameter = sheet.field(load.diameter, Length, indexed("d", station), self._length_unit)
            side = np.eye(3)[_AXES[load.contact[1]]] * (1 if load.contact[0] == "+" else -1)
            for axis, turning in zip(_AXES, np.cross(side, np.eye(3)), strict=True):
                if station in self.forces[axis] and turning.any():
                    about = "xyz"[int(np.abs(turning).argmax())]
                    sign, size = self.forces[axis][station]
                    formula = f"{size} * {sheet.name(diameter)} / 2"
                    self._off_axis(station, about, (sign * int(turning.sum()), formula))

    def _off_axis(self, station: str, about: str, couple: Term) -> None:
        sign, formula = couple
        if about == "z":
            symbol, key = indexed("T", station), "torque_of_gear"
        else:
            symbol, key = indexed("M", "a", station), "axial_couple"
        plane = next((plane.name for plane in PLANES if plane.about == about), "")
        reason = self.sheet.words(key, station=in_words([station]), plane=plane)
        name = self.sheet.name(self.sheet.work(symbol, formula, self.moment_unit, reason))
        self._worked[name] = formula, reason
        self.couples[about].setdefault(station, []).append((sign, name))
