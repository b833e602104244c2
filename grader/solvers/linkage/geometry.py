"""Ruler-and-compass constructions. A point or a direction is the complex array x + iy."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from grader.messages import tr
from grader.quantities.registry import Array
from grader.solvers.failures import reject

Complex: TypeAlias = NDArray[Any]
Points: TypeAlias = Mapping[str, Complex]

ROUNDING = 1e-12
ZERO = np.zeros(())


def dot(one: Complex, other: Complex) -> Array:
    return np.asarray(one.real * other.real + one.imag * other.imag)


def cross(one: Complex, other: Complex) -> Array:
    return np.asarray(one.real * other.imag - one.imag * other.real)


def unit(angle: Array) -> Complex:
    return _complex(np.cos(angle), np.sin(angle))


def _complex(x: Array, y: Array) -> Complex:
    """x + iy, for parts of one shape, with no arithmetic."""
    joined = np.empty(x.shape, complex)
    joined.real, joined.imag = x, y
    return joined


def heading(points: Points, start: str, end: str) -> Complex:
    """The unit vector from one point to another."""
    span = points[end] - points[start]
    length = np.abs(span)
    coincide = length <= ROUNDING * np.abs(points[start])
    reject(
        coincide, tr("{start} and {end} coincide, so they give no direction", start=start, end=end)
    )
    return np.asarray(span / length)


@dataclass(frozen=True, eq=False)
class Direction:
    """An angle from the x axis, or from the line that runs `along` two points."""

    angle: Array
    along: tuple[str, str] | None = None

    def among(self, points: Points) -> Complex:
        return unit(self.angle) * heading(points, *self.along) if self.along else unit(self.angle)


@dataclass(frozen=True, eq=False)
class StraightLine:
    through: Complex
    axis: Complex

    def offset(self, point: Complex) -> Array:
        """How far a point is to the left of the line."""
        return cross(self.axis, point - self.through)

    def foot(self, point: Complex) -> Complex:
        return np.asarray(self.through + self.axis * dot(self.axis, point - self.through))


def circles_meet(
    one: Complex, radius: Array, other: Complex, other_radius: Array, *, left: bool, failure: str
) -> Complex:
    """The meeting point to the left, or the right, of the way from `one` to `other`."""
    span = other - one
    apart = np.abs(span)
    reject((apart <= ROUNDING * radius) | (radius <= 0) | (other_radius <= 0), failure)
    along = (radius**2 - other_radius**2 + apart**2) / (2 * apart)
    across = _other_side(radius, along, failure)
    return np.asarray(one + span * (1 / apart) * _complex(along, across if left else -across))


def circle_meets_line(
    centre: Complex, radius: Array, line: StraightLine, *, ahead: bool, failure: str
) -> Complex:
    """The meeting point that is further along the line, or less far."""
    reject(radius <= 0, failure)
    half_chord = _other_side(radius, line.offset(centre), failure)
    return np.asarray(line.foot(centre) + line.axis * (half_chord if ahead else -half_chord))


def lines_meet(one: StraightLine, other: StraightLine, *, failure: str) -> Complex:
    sine = cross(one.axis, other.axis)
    reject(np.abs(sine) < 1e-9, failure)
    return np.asarray(one.through + one.axis * other.offset(one.through) / sine)


def _other_side(hypotenuse: Array, side: Array, failure: str) -> Array:
    whole = hypotenuse**2
    square = whole - side**2
    apart = square < -ROUNDING * whole
    reject(apart, failure)
    return np.sqrt(np.where(apart, np.nan, np.maximum(square, 0)))


def without_dust(value: NDArray[Any], scale: Array) -> NDArray[Any]:
    """Zero where only rounding error is left, so that a link at rest has no sense of turning."""
    least = 1e-10 * scale
    cleaned = np.empty(np.broadcast(value, least).shape, np.result_type(value, 0.0))
    cleaned[...] = value
    for part in (cleaned.real, cleaned.imag) if cleaned.dtype.kind == "c" else (cleaned,):
        np.copyto(part, 0.0, where=np.abs(part) < least)
    return cleaned
