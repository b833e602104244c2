"""Exact velocities and accelerations, group by group, in the coordinates of the pairs.

A link's motion is known at the pair by which a group's tree reaches it, and from there
v = v₀ + iωr and a = a₀ + (iε − ω²)r. Each pair of the tree adds its own rate, and each pair that
closes a loop demands that no gap opens in it. Velocities and accelerations have the same matrix.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from grader.quantities.registry import Array
from grader.solvers.linkage.chain import FRAME
from grader.solvers.linkage.geometry import ZERO, Complex, cross, dot, unit
from grader.solvers.linkage.groups import Branch, LinkGroup, LowerPair
from grader.solvers.linkage.matrices import Inverse, invert

ONE = np.ones(())
_AT_REST = np.zeros((), complex)


class Motion(NamedTuple):
    """A link's angular speed and the velocity of one of its points, or the rates of these."""

    turn: Array
    anchor: Complex
    at_anchor: Complex
    omega: Array = ZERO
    """Where these are accelerations: the angular speed, which adds a part towards the anchor."""

    def at(self, point: Complex, shrinking: Array) -> Complex:
        if point is self.anchor or (self.turn is ZERO and self.omega is ZERO):
            return self.at_anchor
        spin = 1j * self.turn if self.omega is ZERO else 1j * self.turn - self.omega * self.omega
        return _plus(self.at_anchor, spin * shrinking * (point - self.anchor))


STILL = Motion(ZERO, ZERO, _AT_REST)


def _plus(one: Complex, other: Complex) -> Complex:
    """Most terms of a mechanism's equations are `ZERO` itself, and cost no pass over a batch."""
    if one is ZERO or one is _AT_REST:
        return other
    return one if other is ZERO else one + other


def _minus(one: Complex, other: Complex) -> Complex:
    return one if other is ZERO or other is _AT_REST else one - other


class Placement(NamedTuple):
    """How far a link has moved from the pose in which it was described."""

    angle: Array
    rotation: Complex
    shift: Complex

    def of(self, point: Complex) -> Complex:
        return point if self is UNMOVED else np.asarray(self.rotation * point + self.shift)


UNMOVED = Placement(ZERO, ONE, ZERO)


class PairSite(NamedTuple):
    """Where a pair is: its point and, for a slide, its direction."""

    point: Complex
    axis: Complex | None

    def gap(self, turn: Array, velocity: Complex) -> Complex:
        """The two parts of a relative motion at the pair that it forbids, as one complex number."""
        return velocity if self.axis is None else cross(self.axis, velocity) + 1j * turn

    def moved(self, base: Placement, link: Placement) -> "PairSite":
        return PairSite(
            link.of(self.point), None if self.axis is None else base.rotation * self.axis
        )

    def misfit(self, base: Placement, link: Placement) -> Complex:
        """The gap that two placements leave in the pair."""
        apart = link.of(self.point) - base.of(self.point)
        if self.axis is None:
            return np.asarray(apart)
        return np.asarray(cross(base.rotation * self.axis, apart) + 1j * (link.angle - base.angle))

    def carry(self, parent: Placement, travel: Array) -> Placement:
        """The placement of a link that has travelled so far in this pair on `parent`."""
        if self.axis is not None:
            return Placement(parent.angle, parent.rotation, parent.of(travel * self.axis))
        rotation = unit(travel) if parent is UNMOVED else parent.rotation * unit(travel)
        shift = parent.of(self.point) - rotation * self.point
        return Placement(_plus(parent.angle, travel), rotation, shift)


Sites = Mapping[LowerPair, PairSite]


@dataclass(frozen=True, eq=False)
class Flow:
    """The motion of each link and the rate of each pair of the tree, or the rates of these."""

    links: dict[str, Motion]
    pairs: dict[LowerPair, Array]


def parts(gaps: Iterable[Complex]) -> list[Array]:
    return [part for gap in gaps for part in (gap.real, gap.imag)]


def loop_inverse(group: LinkGroup, sites: Sites, shrinking: Array = ONE) -> Inverse:
    """The inverse of the matrix that turns a group's unknown rates into gaps in its closures."""
    if not group.unknowns:
        return Inverse((), ONE, ONE)
    quarter_turn = 1j * shrinking

    def opened(closure: PairSite, by: PairSite, sign: int) -> Complex:
        if by.axis is None:
            gap = closure.gap(ONE, quarter_turn * (closure.point - by.point))
        else:
            gap = closure.gap(ZERO, by.axis)
        return gap if sign == 1 else sign * gap

    rows: list[list[Any]] = []
    for closure, signs in zip(group.closures, group.loops, strict=True):
        unknowns = zip(group.unknowns, signs, strict=True)
        gaps = [opened(sites[closure], sites[pair], sign) for pair, sign in unknowns]
        rows += [[gap.real for gap in gaps], [gap.imag for gap in gaps]]
    return invert(rows)


@dataclass(frozen=True, eq=False)
class Equations:
    """The loop equations of a mechanism in one pose."""

    groups: Sequence[LinkGroup]
    sites: Sites
    shrinking: Array
    """Makes a distance between sites a share of the mechanism's size, as all other lengths are."""
    inverses: Sequence[Inverse]

    @classmethod
    def of(cls, groups: Sequence[LinkGroup], sites: Sites, shrinking: Array = ONE) -> "Equations":
        inverses = [loop_inverse(group, sites, shrinking) for group in groups]
        return cls(groups, sites, shrinking, inverses)

    def velocities(self, driven: Sequence[Array]) -> Flow:
        """Given the rate of each driver."""
        return self._solve(driven, None)

    def accelerations(self, driven: Sequence[Array], velocities: Flow) -> Flow:
        """Given the acceleration of each driver."""
        return self._solve(driven, velocities)

    def _solve(self, driven: Sequence[Array], velocities: Flow | None) -> Flow:
        flow = Flow({FRAME: STILL}, {})
        for group, inverse in zip(self.groups, self.inverses, strict=True):
            for pair in group.pairs:
                flow.pairs[pair] = ZERO if pair.driver is None else driven[pair.driver]
            for branch in group.branches:
                flow.links[branch.child] = self._across(branch, flow, velocities)
            if group.unknowns:
                gaps = (self._gap(pair, flow, velocities) for pair in group.closures)
                flow.pairs.update(zip(group.unknowns, inverse.times(parts(gaps)), strict=True))
                for branch in group.branches:
                    flow.links[branch.child] = self._across(branch, flow, velocities)
        return flow

    def _across(self, branch: Branch, flow: Flow, velocities: Flow | None) -> Motion:
        """The motion of a branch's child, from that of its parent and the rate of its pair."""
        pair, parent = branch.pair, flow.links[branch.parent]
        rate, (point, axis) = flow.pairs[pair], self.sites[pair]
        if rate is ZERO and velocities is None:
            return parent
        joined = _plus if branch.sign > 0 else _minus
        omega = velocities.links[branch.child].turn if velocities else ZERO
        carried = parent.at(point, self.shrinking)
        if axis is None:
            return Motion(joined(parent.turn, rate), point, carried, omega)
        if velocities and omega is not ZERO:
            # The Coriolis part.
            rate = rate + 2j * omega * velocities.pairs[pair]
        return Motion(parent.turn, point, joined(carried, rate * axis), omega)

    def _gap(self, pair: LowerPair, flow: Flow, velocities: Flow | None) -> Complex:
        """What the unknown rates must make up for a closure to hold."""
        site = self.sites[pair]
        behind = self._behind(pair, flow)
        if site.axis is None:
            return behind
        base, link = flow.links[pair.base], flow.links[pair.link]
        gap = site.gap(base.turn - link.turn, behind)
        if velocities and (omega := velocities.links[pair.base].turn) is not ZERO:
            # The Coriolis part is square to the guide, and opens no gap.
            return np.asarray(gap - 2 * omega * dot(site.axis, self._behind(pair, velocities)))
        return gap

    def _behind(self, pair: LowerPair, flow: Flow) -> Complex:
        """The velocity, or acceleration, of a pair's base relative to its link."""
        point, base, link = self.sites[pair].point, flow.links[pair.base], flow.links[pair.link]
        return _minus(base.at(point, self.shrinking), link.at(point, self.shrinking))
