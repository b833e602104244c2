"""Loads, inertia, reactions and what balances them, and the mechanism reduced to one link."""

from dataclasses import dataclass

import numpy as np

from grader.messages import tr
from grader.quantities.registry import Array
from grader.solvers.dimensions import Force, Inertia, Mass, Moment
from grader.solvers.failures import SolverError, check_balance, reject
from grader.solvers.linkage.chain import AppliedForce, Body
from grader.solvers.linkage.geometry import ZERO, Complex, cross, dot, without_dust
from grader.solvers.linkage.groups import LowerPair
from grader.solvers.linkage.motion import LinkageMotion, Rates
from grader.solvers.linkage.refusals import remembered
from grader.solvers.linkage.statics import NO_LOAD, Balance, Wrench, balance
from grader.solvers.linkage.vectors import ForceVector, PairReaction

Loads = list[tuple[str, Wrench]]
"""Each load with its link. Moments are divided by the mechanism's size, as lengths are."""


@dataclass(frozen=True, eq=False)
class SolvedForces:
    balance: Balance
    scale: Array
    """The size of the loads, against which rounding error is judged."""
    mismatch: Array
    """Between the drivers' efforts by statics and by virtual power, as a share of the power."""


class Forces(LinkageMotion):
    def _force(self, force: Complex, point: str) -> Wrench:
        return Wrench.of(force, self._scaled(self.chain.points[point]))

    def _applied_loads(self) -> Loads:
        loads = [(b.link, self._force(-1j * b.mass * self.gravity, b.centre)) for b in self.bodies]
        for load in self.loads:
            if isinstance(load, AppliedForce):
                force = load.size * load.direction.among(self.chain.points)
                loads.append((load.link, self._force(force, load.at)))
            else:
                loads.append((load.link, Wrench(ZERO, load.moment / self._size)))
        return loads

    def _inertia_loads(self) -> Loads:
        return [
            (
                body.link,
                self._force(self.inertia_force(body.link).xy, body.centre)
                + Wrench(ZERO, self.inertia_couple(body.link) / self._size),
            )
            for body in self.bodies
        ]

    def _body(self, link: str) -> Body:
        for body in self.bodies:
            if body.link == link:
                return body
        raise SolverError(tr("link {link} is not among the `masses`", link=link))

    def inertia_force(self, link: str) -> ForceVector:
        """−m·a of a link's centre of mass."""
        body = self._body(link)
        return ForceVector(-body.mass * self.acceleration(body.centre, link).xy)

    def inertia_couple(self, link: str) -> Moment:
        """−J·ε of a link, about its centre of mass."""
        return -self._body(link).inertia * self.epsilon(link)

    def _power(self, loads: Loads, rates: Rates) -> Array:
        powers = (
            dot(wrench.force, rates.velocity(link, self._origin))
            + wrench.moment * rates.omega(link)
            for link, wrench in loads
        )
        return without_dust(sum(powers, ZERO) * self._size, _scale(loads) * rates.pace * self._size)

    def _all_loads(self) -> Loads:
        return self._applied_loads() + self._inertia_loads()

    @remembered
    def _solve(self) -> SolvedForces:
        equations = self._equations()
        loads = self._all_loads()
        totals: dict[str, Wrench] = {}
        for link, wrench in loads:
            totals[link] = totals.get(link, NO_LOAD) + wrench
        found = balance(equations.groups, self._scaled_sites(), totals)
        scale = _scale(loads)
        mismatch = ZERO
        for pair, effort in found.efforts.items():
            by_power = -self._power(loads, self._ratios(pair)) / self._size / self._gearing(pair)
            share = np.abs(effort - by_power) / (scale + np.abs(by_power) + 1e-300)
            mismatch = np.fmax(mismatch, share)
        return SolvedForces(found, scale, mismatch.max(axis=0) if mismatch.ndim == 2 else mismatch)

    def _solved(self) -> SolvedForces:
        solved = self._solve()
        what = tr("the balancing moment from the joint forces and from the power balance")
        check_balance(solved.mismatch, 0, scale=1, what=what)
        return solved

    def _effort(self, pair: LowerPair) -> Array:
        """The couple or force on a driver, which is determinate even where reactions are not."""
        if all(group.freedom == 0 for group in self._split()):
            self._solved()
        return -self._power(self._all_loads(), self._ratios(pair))

    def balancing_moment(self, driver: str | None = None) -> Moment:
        """The moment on a turning driver that balances every load, inertia included."""
        pair = self._driven_pair(driver)
        if pair.slide is not None:
            raise SolverError(tr("a sliding driver has a balancing_force, not a moment"))
        return self._effort(pair)

    def balancing_force(self, driver: str | None = None) -> ForceVector:
        """The force that balances a sliding driver, or a crank at its point `force_at`."""
        pair = self._driven_pair(driver)
        if pair.slide is not None:
            return ForceVector(self._effort(pair) * self._lower.slides[pair.slide].axis)
        assert pair.driver is not None
        point = self.drivers[pair.driver].force_at
        if point is None:
            raise SolverError(tr("a crank's balancing force needs the driver's `force_at`"))
        size = self._effort(pair) / self.distance(pair.at, point)
        return ForceVector(without_dust(1j * self._heading(pair.at, point) * size, np.abs(size)))

    def _borne(self, pairs: list[LowerPair], link: str) -> Wrench:
        """What `link` takes through these pairs."""
        if any(contact.gear for contact in self.chain.contacts):
            raise SolverError(tr("reactions in a geared mechanism depend on the loaded flanks"))
        reactions = self._solved().balance.reactions
        total = NO_LOAD
        for pair in pairs:
            wrench = reactions[pair]
            if pair.driver is not None and self.drivers[pair.driver].force_at:
                pushed = self.balancing_force(pair.link).xy
                wrench += self._force(-pushed, pair.at)
            total += wrench.times(pair.sign_for(link))
        return total

    def _pairs(self) -> list[LowerPair]:
        return list(self._equations().sites)

    def reaction(self, by: str, on: str) -> PairReaction:
        """The force that one link exerts on another through their pair."""
        self.chain.check_link(by)
        self.chain.check_link(on)
        for contact, between in zip(self.chain.contacts, self._replacement().links, strict=True):
            if set(contact.links) == {by, on}:
                if on == between:
                    return PairReaction(-self.reaction(on, by).xy, ZERO)
                return self._contact_force(between, contact.centres[contact.links.index(on)])
        joint = self.chain.joint_between(by, on)
        if joint and len(self.chain.joints[joint]) > 2:
            raise SolverError(
                tr(
                    "more than two links meet at {joint}, so the force between two of them "
                    "depends on which holds the pin; use pin_force('{joint}', {on})",
                    joint=joint,
                    on=on,
                )
            )
        if joint:
            return PairReaction(self.pin_force(joint, on).xy, ZERO)
        slide = self.chain.slide_between(by, on)
        if slide is None:
            raise SolverError(tr("links {by} and {on} form no pair", by=by, on=on))
        pair = next(p for p in self._pairs() if p.slide == self.chain.slides.index(slide))
        wrench = self._borne([pair], on)
        scale = self._solved().scale
        couple = without_dust(wrench.about(self._scaled_sites()[pair].point), scale)
        return PairReaction(without_dust(wrench.force, scale), couple * self._size, slide.axis)

    def _contact_force(self, between: str, centre: str | None) -> PairReaction:
        # The link that stands for the contact is unloaded, so it passes one force straight on.
        pin = centre or self._lower.links[between][0]
        force = self._from_pin(pin, between)
        return PairReaction(without_dust(-force if centre else force, self._solved().scale), ZERO)

    def pin_force(self, joint: str, link: str) -> ForceVector:
        """The force on a link from the pin of a joint, however many links meet there."""
        self.chain.check_carries(link, joint)
        if joint not in self.chain.joints:
            raise SolverError(tr("{joint} is not a joint", joint=joint))
        # A profile that is centred on the pin is part of the link, and so is its stand-in.
        profiles = zip(self.chain.contacts, self._replacement().links, strict=True)
        pieces = {link} | {
            between
            for contact, between in profiles
            if link in contact.links and contact.centres[contact.links.index(link)] == joint
        }
        force = sum((self._from_pin(joint, piece) for piece in sorted(pieces)), ZERO)
        return ForceVector(without_dust(force, self._solved().scale))

    def _from_pin(self, pin: str, link: str) -> Complex:
        pairs = [pair for pair in self._pairs() if pair.slide is None and pair.at == pin]
        return self._borne(pairs, link).force

    def support_force(self, point: str) -> ForceVector:
        """The force of a guide on its slider at one of the slide's two `supports`."""
        slide = next((slide for slide in self.chain.slides if point in slide.supports), None)
        if slide is None:
            raise SolverError(tr("{point} is not among the `supports` of any slide", point=point))
        other = slide.supports[1 - slide.supports.index(point)]
        here, there, at = (self.chain.points[name] for name in (point, other, slide.at))
        whole = self.reaction(slide.on, slide.link)
        span = without_dust(dot(slide.axis, here - there), self._size)
        reject(
            span == 0,
            tr(
                "the supports {point} and {other} must be apart along the guide",
                point=point,
                other=other,
            ),
        )
        force = 1j * slide.axis * (whole.couple + cross(at - there, whole.xy)) / span
        return ForceVector(without_dust(force, self._solved().scale))

    def _reduction(self, link: str | None) -> tuple[Rates, Array]:
        """The motion for a unit speed of the one driver, and the angular speed of `link` in it."""
        driven = self._driven_pair(None)
        link = link or self.drivers[0].link
        self._check_link(link)
        rates = self._ratios(driven)
        reject(
            rates.omega(link) == 0,
            tr("link {link} is not turning, so nothing reduces to it", link=link),
        )
        return rates, rates.omega(link)

    def _reduction_to_point(self, point: str) -> tuple[Rates, Array]:
        rates = self._ratios(self._driven_pair(None))
        speed = np.abs(rates.velocity(*self._on_link(point, None))) * self._size
        reject(speed == 0, tr("{point} is at rest, so nothing reduces to it", point=point))
        return rates, speed

    def _twice_energy(self, rates: Rates) -> Array:
        def of(body: Body) -> Array:
            speed = np.abs(rates.velocity(*self._on_link(body.centre, body.link))) * self._size
            return np.asarray(body.mass * speed**2 + body.inertia * rates.omega(body.link) ** 2)

        return sum(map(of, self.bodies), ZERO)

    def reduced_moment(self, link: str | None = None) -> Moment:
        """The moment on a link, the driver by default, with the power of the loads and weights."""
        rates, omega = self._reduction(link)
        return self._power(self._applied_loads(), rates) / omega

    def reduced_inertia(self, link: str | None = None) -> Inertia:
        """The moment of inertia of a link, the driver by default, with the whole kinetic energy."""
        rates, omega = self._reduction(link)
        return self._twice_energy(rates) / omega**2

    def reduced_force(self, point: str) -> Force:
        """The force along a point's velocity that has the power of the loads and weights."""
        rates, speed = self._reduction_to_point(point)
        given = self.drivers[0].speed
        if given is None:
            raise SolverError(tr("the sign of a reduced force needs the driver's `speed`"))
        return np.where(given < 0, -1, 1) * self._power(self._applied_loads(), rates) / speed

    def reduced_mass(self, point: str) -> Mass:
        """The mass at a point that has the whole kinetic energy."""
        rates, speed = self._reduction_to_point(point)
        return self._twice_energy(rates) / speed**2


def _scale(loads: Loads) -> Array:
    return sum((np.abs(wrench.force) + np.abs(wrench.moment) for _, wrench in loads), ZERO)
