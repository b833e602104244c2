"""A mechanism in other poses than the described one, and over a turn of its crank."""

from collections.abc import Mapping
from dataclasses import replace
from functools import reduce
from typing import Any, Literal, Self

import numpy as np
from numpy.typing import NDArray

from grader.messages import tr
from grader.quantities.registry import Array, Mask
from grader.solvers.dimensions import Angle, Length, Number
from grader.solvers.edge import internal
from grader.solvers.failures import SolverError, collecting_failures, reject
from grader.solvers.linkage import grashof, series
from grader.solvers.linkage.chain import FRAME, Chain
from grader.solvers.linkage.forces import Forces
from grader.solvers.linkage.geometry import ZERO, Complex, dot, without_dust
from grader.solvers.linkage.groups import LowerPair
from grader.solvers.linkage.kinematics import PairSite, Placement
from grader.solvers.linkage.refusals import named, remembered
from grader.solvers.linkage.tracking import Tracker
from grader.solvers.linkage.vectors import bearing

TURN = 2 * np.pi
_FURTHEST = 10 * TURN
_MOST_STEPS = 40

End = Literal["least", "greatest"]


class Linkage(Forces):
    """A planar mechanism in one pose: its structure, motion and forces."""

    def _moved(self, driven: LowerPair, travel: Array) -> Self:
        """After the driver's `travel`, of shape (), (variants,) or (poses, variants or 1)."""
        if any(contact.gear for contact in self.chain.contacts):
            raise SolverError(tr("a mechanism with gears is solved only in its described pose"))
        if self._size.ndim == 2:
            raise SolverError(tr("a series of poses cannot be moved again"))
        equations = self._equations()
        travel = travel * self._gearing(driven)
        reject(np.abs(travel) > _FURTHEST, tr("a driver can be moved by ten turns at most"))
        sites = self._scaled_sites().items()
        axes = [site.axis.shape for _, site in sites if site.axis is not None]
        shape = np.broadcast_shapes(travel.shape, self._size.shape, *axes)
        targets = np.atleast_2d(np.broadcast_to(travel, shape))

        def row(values: Complex) -> Complex:
            return np.broadcast_to(values, targets.shape[1])

        rows = {
            p: PairSite(row(s.point), None if s.axis is None else row(s.axis)) for p, s in sites
        }
        with np.errstate(all="ignore"):
            placed, stuck = Tracker(equations.groups, rows, driven).follow(
                np.where(np.abs(targets) > _FURTHEST, np.nan, targets)
            )
        for index, group in enumerate(equations.groups):
            reason = tr(
                "{links} cannot be assembled all the way as the driver moves",
                links=named(group.links),
            )
            reject((stuck == index).reshape(shape), reason)

        def shaped(values: Complex) -> Complex:
            return np.broadcast_to(values, targets.shape).reshape(shape)

        placed = {
            link: Placement(shaped(to.angle), shaped(to.rotation), shaped(to.shift))
            for link, to in placed.items()
        }
        rotations = {link: self.rotations.get(link, ZERO) + to.angle for link, to in placed.items()}
        return replace(self, chain=self._placed_chain(placed), rotations=rotations)

    def _placed_chain(self, placed: Mapping[str, Placement]) -> Chain:
        chain = self.chain
        standing_in = self._replacement().links
        carrier = {c.at: link for c, link in zip(chain.contacts, standing_in, strict=True)}
        carrier |= {point: links[0] for point, links in chain.carriers.items() if links}
        points = {
            name: self._origin + self._size * placed[carrier.get(name, FRAME)].of(self._scaled(xy))
            for name, xy in chain.points.items()
        }
        slides = (replace(s, axis=s.axis * placed[s.on].rotation) for s in chain.slides)
        contacts = (
            c if c.flat is None else replace(c, flat=c.flat * placed[link].rotation)
            for c, link in zip(chain.contacts, standing_in, strict=True)
        )
        return Chain(points, chain.links, tuple(slides), tuple(contacts))

    def _crank(self, driver: str | None = None) -> LowerPair:
        driven = self._driven_pair(driver)
        if driven.slide is not None:
            raise SolverError(tr("this needs a driver that turns, but it slides; see `shifted`"))
        return driven

    def turned(self, angle: Angle, driver: str | None = None) -> Self:
        """The mechanism after its driver has turned by an angle, in the same assembly."""
        return self._moved(self._crank(driver), angle)

    def shifted(self, distance: Length, driver: str | None = None) -> Self:
        """The mechanism after its sliding driver has moved a distance along its guide."""
        driven = self._driven_pair(driver)
        if driven.slide is None:
            raise SolverError(tr("this needs a driver that slides, but it turns; see `turned`"))
        return self._moved(driven, distance)

    def driver_angle(self, driver: str | None = None) -> Angle:
        """The direction from the crank's pivot to the next point it lists, or else of its guide."""
        crank = self._crank(driver)
        for point in self.chain.links[crank.link]:
            if point != crank.at:
                return self.direction(crank.at, point)
        for slide in self.chain.slides:
            if crank.link in (slide.link, slide.on):
                return bearing(slide.axis)
        raise SolverError(
            tr("link {link} needs a second point to give it a direction", link=crank.link)
        )

    def at(self, angle: Angle, driver: str | None = None) -> Self:
        """The mechanism with its `driver_angle` brought to an angle, the shorter way round."""
        return self.turned((angle - self.driver_angle(driver) + np.pi) % TURN - np.pi, driver)

    def rotation(self, link: str) -> Angle:
        """How far a link has turned from the pose in which it was described."""
        self._check_link(link)
        return without_dust(self.rotations.get(link, ZERO), np.ones(()))

    @internal
    def poses(self, travels: Array, driver: str | None = None) -> Self:
        """A series of shape (poses, variants), one pose for each turn or slide of the driver.

        Within `collecting_failures`, a pose that is out of reach is NaN and the others stand.
        """
        return self._moved(self._driven_pair(driver), np.reshape(travels, (-1, 1)))

    @remembered
    def _cycle(self, steps: int) -> Self:
        return self._moved(self._crank(), series.turns(steps)[:, None])

    @property
    def cycle(self) -> Self:
        """The mechanism all through a turn of its crank, for `linkage.greatest` and `least`."""
        return self._cycle(series.STEPS)

    def where_greatest(self, values: object) -> Self:
        """The pose in which a quantity of the `cycle` is greatest."""
        return self.turned(series.peak(series.magnitudes(values))[0].squeeze())

    def where_least(self, values: object) -> Self:
        """The pose in which a quantity of the `cycle` is least."""
        return self.turned(series.peak(-series.magnitudes(values))[0].squeeze())

    @property
    def turns_fully(self) -> Mask:
        """Whether the driver can make a whole turn."""
        self._equations()
        with collecting_failures():
            end = self.turned(np.asarray(TURN))
        return np.asarray(np.isfinite(sum(end.rotations.values(), ZERO)))

    def _output(self, link: str) -> Array:
        """The angle of a link that turns on the frame, or the place of one that slides on it."""
        _, guide = self._mounting(link)
        if guide is None:
            return self.rotation(link)
        return dot(guide.axis, self.chain.point(self.chain.links[link][0]))

    @remembered
    def _limit(self, link: str, end: End) -> Self:
        steps = series.STEPS // 5
        sign = 1 if end == "greatest" else -1
        output = sign * self._cycle(steps)._output(link)
        span = np.ptp(output, axis=0)
        returns = np.abs(output[steps] - output[0]) < 1e-6 * span
        reject(
            np.isfinite(span) & ~returns,
            tr("link {link} does not go to and fro in one turn", link=link),
        )
        # The limit may be a change point, from which nothing can move, so approach it afresh.
        step = TURN / steps
        short = self.turned(series.peak(output)[0].squeeze() - step)
        before, rest, after = (np.asarray(share * step) for share in (-0.5, 1, 2.5))
        for _ in range(_MOST_STEPS):
            pose = short.turned(rest)
            with collecting_failures():
                slope, correction = pose._turn_to_rest(link)
            going = np.abs(correction) > 1e-11
            if not going.any():
                break
            # Newton's method overshoots where the link turns back sharply; bisect there.
            is_short = sign * slope > 0
            before, after = np.where(is_short, rest, before), np.where(is_short, after, rest)
            inside = (before < rest + correction) & (rest + correction < after)
            rest = np.select([~going, inside], [rest, rest + correction], (before + after) / 2)
        # Where the link all but dwells at its limit, rounding keeps the correction from vanishing.
        doubt = np.minimum(np.abs(correction), after - before)
        reject(
            doubt > 1e-6,
            tr("the search for the limit position of link {link} did not converge", link=link),
        )
        return pose

    def _turn_to_rest(self, link: str) -> tuple[Array, Array]:
        """A link's rate, and Newton's estimate of the turn to its stop; zero at a change point."""
        point, guide = self._mounting(link)
        rates = self._ratios(self._crank())
        slope = rates.omega(link)
        bend = rates.epsilon(link)
        if guide:
            place = self._on_link(point, link)
            slope = dot(guide.axis, rates.velocity(*place))
            bend = dot(guide.axis, rates.acceleration(*place))
        margin = reduce(np.minimum, (inverse.margin for inverse in rates.equations.inverses))
        return slope, np.where((slope == 0) | (margin < 1e-4), 0, -slope / bend)

    def limit(self, link: str, end: End) -> Self:
        """The pose in which a rocker's angle, or a slider's place along its guide, is extreme."""
        return self._limit(link, end)

    def _range(self, link: str) -> Array:
        return self._limit(link, "greatest")._output(link) - self._limit(link, "least")._output(
            link
        )

    def stroke(self, link: str) -> Length:
        """The distance between a slider's limit positions."""
        if self._mounting(link)[1] is None:
            raise SolverError(tr("link {link} turns, so it has a swing, not a stroke", link=link))
        return self._range(link)

    def swing(self, link: str) -> Angle:
        """The angle between a rocker's limit positions."""
        if self._mounting(link)[1] is not None:
            raise SolverError(tr("link {link} slides, so it has a stroke, not a swing", link=link))
        return self._range(link)

    def time_ratio(self, link: str) -> Number:
        """The time of a link's slower stroke over that of its quicker one, at a steady crank."""
        crank = self._crank()
        ends = self._limit(link, "greatest"), self._limit(link, "least")
        one, other = (end.rotation(crank.link) - end.rotation(crank.base) for end in ends)
        arc = (one - other) % TURN
        return np.maximum(arc, TURN - arc) / np.minimum(arc, TURN - arc)

    @property
    def is_grashof(self) -> Mask:
        """Whether a four-bar's shortest and longest links together are no longer than the rest."""
        return grashof.is_met(grashof.lengths(self.chain, self._crank().link))

    @property
    def grashof_type(self) -> NDArray[Any]:
        """A four-bar's type, driver first: crank_rocker, rocker_crank, double_crank or _rocker."""
        return grashof.type_of(grashof.lengths(self.chain, self._crank().link))

    @internal
    def centrodes(self, link: str, other: str, travels: Array) -> tuple[Complex, Complex]:
        """The instant centre's path on each of two links, drawn in this pose.

        Each has the shape (poses, variants), and is NaN where the centre is at infinity.
        """
        with collecting_failures():
            moved = self.poses(travels)
            centre, _ = moved._instant_centre(link, other)

            def drawn_on(name: str) -> Complex:
                if name == FRAME:
                    return centre
                point = self.chain.links[name][0]
                back = np.exp(1j * (self.rotation(name) - moved.rotation(name)))
                return np.asarray(
                    self.chain.point(point) + back * (centre - moved.chain.point(point))
                )

            return drawn_on(link), drawn_on(other)
