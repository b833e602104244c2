"""The positions, velocities and accelerations of a mechanism in one pose."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from grader.messages import tr
from grader.quantities.registry import Array
from grader.solvers.dimensions import Angle, AngularAcceleration, AngularSpeed, Length
from grader.solvers.failures import SolverError, reject
from grader.solvers.linkage.chain import FRAME, Slide
from grader.solvers.linkage.geometry import ZERO, Complex, cross, dot, heading, without_dust
from grader.solvers.linkage.groups import LowerPair
from grader.solvers.linkage.kinematics import ONE, Equations, Flow, Sites
from grader.solvers.linkage.refusals import named, remembered
from grader.solvers.linkage.scheme import LinkageScheme
from grader.solvers.linkage.vectors import AccelerationVector, Position, Velocity, bearing

_DEAD = 1e-6


@dataclass(frozen=True, eq=False)
class Rates:
    """The motion of every link for one motion of the drivers. Its lengths are scaled."""

    equations: Equations
    speeds: Sequence[Array]
    accelerations: Sequence[Array]

    @cached_property
    def _first(self) -> Flow:
        return self.equations.velocities(self.speeds)

    @cached_property
    def _second(self) -> Flow:
        return self.equations.accelerations(self.accelerations, self._first)

    @cached_property
    def pace(self) -> Array:
        """The scale of the speeds, against which rounding error is judged."""
        return reduce(np.maximum, map(np.abs, self.speeds))

    @cached_property
    def surge(self) -> Array:
        """The scale of the accelerations."""
        return reduce(np.maximum, map(np.abs, self.accelerations), self.pace**2)

    def omega(self, link: str) -> Array:
        return without_dust(self._first.links[link].turn, self.pace)

    def epsilon(self, link: str) -> Array:
        return without_dust(self._second.links[link].turn, self.surge)

    def velocity(self, link: str, point: Complex) -> Complex:
        return without_dust(self._first.links[link].at(point, self.equations.shrinking), self.pace)

    def acceleration(self, link: str, point: Complex) -> Complex:
        whole = self._second.links[link].at(point, self.equations.shrinking)
        return without_dust(whole, self.surge)


class LinkageMotion(LinkageScheme):
    @remembered
    def _equations(self) -> Equations:
        groups = self._split()
        # A pose that was reached by moving has passed this check already.
        if any(group.freedom < 0 for group in groups) and not self.rotations:
            self._check_drivers_suffice(self._mobility(()))
        sites = self._true_sites(pair for group in groups for pair in group.pairs)
        equations = Equations.of(groups, sites, self._shrinking)
        for group, inverse in zip(groups, equations.inverses, strict=True):
            if np.count_nonzero(is_dead := inverse.margin < _DEAD):
                reason = tr(
                    "the pose is a dead point of {links}: the motion is not defined",
                    links=named(group.links),
                )
                reject(is_dead, reason)
        return equations

    @remembered
    def _scaled_sites(self) -> Sites:
        return self._sites(self._equations().sites)

    def _driven_pair(self, link: str | None) -> LowerPair:
        """The pair of the driver `link`, which need not be named if it is the only one."""
        pairs = [pair for group in self._split() for pair in group.drivers]
        for pair in pairs:
            assert pair.driver is not None
            if self.drivers[pair.driver].link == link or (link is None and len(pairs) == 1):
                return pair
        raise SolverError(
            tr("one driver is needed here, from {links}", links=named(d.link for d in self.drivers))
        )

    def _gearing(self, pair: LowerPair) -> Array:
        """The coordinate of a driven pair for one radian or one metre of its driver."""
        assert pair.driver is not None
        sign = 1.0 if pair.link == self.drivers[pair.driver].link else -1.0
        return sign * ONE if pair.slide is None else sign / self._size

    @remembered
    def _rates(self) -> Rates:
        equations = self._equations()
        gearing = {p.driver: self._gearing(p) for group in equations.groups for p in group.drivers}
        speeds = []
        accelerations = []
        for index, driver in enumerate(self.drivers):
            if driver.speed is None:
                raise SolverError(
                    tr("this needs the `speed` of the driver, link {link}", link=driver.link)
                )
            speeds.append(driver.speed * gearing[index])
            accelerations.append(driver.acceleration * gearing[index])
        return Rates(equations, speeds, accelerations)

    @remembered
    def _ratios(self, driven: LowerPair) -> Rates:
        """The motion when one driver runs steadily at unit speed and the others are held."""
        indices = range(len(self.drivers))
        speeds = [self._gearing(driven) if index == driven.driver else ZERO for index in indices]
        return Rates(self._equations(), speeds, [ZERO for _ in indices])

    def _shape_of_motion(self) -> Rates:
        """For what depends on the path alone, and so needs no speed from a single driver."""
        return self._rates() if len(self.drivers) > 1 else self._ratios(self._driven_pair(None))

    def _on_link(self, point: str, link: str | None) -> tuple[str, Complex]:
        place = self.chain.point(point)
        if link is not None:
            self._check_link(link)
            return link, place
        carriers = [name for name in self.chain.carriers[point] if name not in self._rollers]
        # A loose roller's centre is carried by the links that stand for its contacts.
        carriers += self._lower.carriers[point]
        if not carriers:
            raise SolverError(
                tr("no link lists the point {point}; say whose point is meant", point=point)
            )
        return carriers[0], place

    def position(self, point: str) -> Position:
        """Where a point is."""
        return Position(without_dust(self.chain.point(point), self._size))

    def distance(self, start: str, end: str) -> Length:
        """The distance between two points."""
        return np.asarray(np.abs(self.chain.point(end) - self.chain.point(start)))

    def direction(self, start: str, end: str) -> Angle:
        """The direction from one point to another, from 0° up to 360°."""
        return bearing(self._heading(start, end))

    def angle(self, one: str, corner: str, other: str) -> Angle:
        """The angle that three points make at the middle one, from 0° to 180°."""
        between = self._heading(corner, one) / self._heading(corner, other)
        return np.asarray(np.abs(np.angle(between)))

    def _heading(self, start: str, end: str) -> Complex:
        return heading({name: self.chain.point(name) for name in (start, end)}, start, end)

    def omega(self, link: str) -> AngularSpeed:
        """A link's angular speed."""
        self._check_link(link)
        return self._rates().omega(link)

    def epsilon(self, link: str) -> AngularAcceleration:
        """A link's angular acceleration."""
        self._check_link(link)
        return self._rates().epsilon(link)

    def velocity(self, point: str, link: str | None = None) -> Velocity:
        """The velocity of a point, or of the point of `link` that now lies under it."""
        return Velocity(self._size * self._rates().velocity(*self._on_link(point, link)))

    def acceleration(self, point: str, link: str | None = None) -> AccelerationVector:
        """The acceleration of a point, or of the point of `link` that now lies under it."""
        scaled = self._rates().acceleration(*self._on_link(point, link))
        return AccelerationVector(self._size * scaled)

    def _arm(self, point: str, about: str, link: str | None) -> tuple[str, Complex]:
        arm = self.chain.point(point) - self.chain.point(about)
        if link is None:
            shared = set(self.chain.carriers[point]) & set(self.chain.carriers[about])
            if len(shared) != 1:
                raise SolverError(
                    tr(
                        "no one link lists both {point} and {about}; say which is meant",
                        point=point,
                        about=about,
                    )
                )
            (link,) = shared
        return link, without_dust(arm, self._size)

    def relative_velocity(self, point: str, about: str, link: str | None = None) -> Velocity:
        """The velocity of a point relative to another point of the same link."""
        link, arm = self._arm(point, about, link)
        return Velocity(1j * self.omega(link) * arm)

    def relative_acceleration(
        self, point: str, about: str, link: str | None = None
    ) -> AccelerationVector:
        """The acceleration of a point relative to another point of the same link."""
        link, arm = self._arm(point, about, link)
        return AccelerationVector((1j * self.epsilon(link) - self.omega(link) ** 2) * arm)

    def normal_acceleration(
        self, point: str, about: str | None = None, link: str | None = None
    ) -> AccelerationVector:
        """The part towards another point of the link, or else square to the point's own path."""
        if about is None:
            return AccelerationVector(self._along_path(point, link, 1j))
        link, arm = self._arm(point, about, link)
        return AccelerationVector(-(self.omega(link) ** 2) * arm)

    def tangential_acceleration(
        self, point: str, about: str | None = None, link: str | None = None
    ) -> AccelerationVector:
        """The part square to the line to another point of the link, or else along the path."""
        if about is None:
            return AccelerationVector(self._along_path(point, link, 1))
        link, arm = self._arm(point, about, link)
        return AccelerationVector(1j * self.epsilon(link) * arm)

    def _along_path(self, point: str, link: str | None, turned: complex) -> Complex:
        velocity = self._shape_of_motion().velocity(*self._on_link(point, link))
        reject(velocity == 0, tr("{point} is at rest, so its path has no tangent", point=point))
        way = turned * velocity / np.abs(velocity)
        whole = self.acceleration(point, link).xy
        return without_dust(way * dot(way, whole), np.abs(whole))

    def _slide(self, link: str, on: str) -> Slide:
        slide = self.chain.slide_between(link, on)
        if slide is None:
            raise SolverError(
                tr("there is no slide between links {link} and {on}", link=link, on=on)
            )
        return slide

    def sliding_velocity(self, link: str, on: str) -> Velocity:
        """The velocity with which one link slides on another."""
        at = self._slide(link, on).at
        relative = self.velocity(at, link).xy - self.velocity(at, on).xy
        return Velocity(without_dust(relative, self._size * self._rates().pace))

    def coriolis_acceleration(self, link: str, on: str) -> AccelerationVector:
        """The Coriolis acceleration of one link as it slides on another."""
        return AccelerationVector(2j * self.omega(on) * self.sliding_velocity(link, on).xy)

    def sliding_acceleration(self, link: str, on: str) -> AccelerationVector:
        """The acceleration with which one link slides on another, along the guide."""
        slide = self._slide(link, on)
        relative = self.acceleration(slide.at, link).xy - self.acceleration(slide.at, on).xy
        along = slide.axis * dot(slide.axis, relative)
        return AccelerationVector(without_dust(along, self._size * self._rates().surge))

    def instant_centre(self, link: str, other: str = FRAME) -> Position:
        """The point at which two links have the same velocity."""
        centre, translates = self._instant_centre(link, other)
        reason = tr(
            "link {link} does not turn relative to link {other}: no finite instant centre",
            link=link,
            other=other,
        )
        reject(translates, reason)
        return Position(centre)

    def _instant_centre(self, link: str, other: str) -> tuple[Complex, Complex]:
        self._check_link(link)
        self._check_link(other)
        if joint := self.chain.joint_between(link, other):
            return self.position(joint).xy, np.asarray(False)
        rates = self._shape_of_motion()
        turn = without_dust(rates.omega(link) - rates.omega(other), rates.pace)
        shift = rates.velocity(link, self._origin) - rates.velocity(other, self._origin)
        return self._unscaled(1j * shift * (1 / np.where(turn == 0, np.nan, turn))), turn == 0

    def _unscaled(self, point: Complex) -> Complex:
        return without_dust(self._origin + self._size * point, self._size)

    def acceleration_pole(self, link: str) -> Position:
        """The point of a link that has no acceleration."""
        spin = 1j * self.epsilon(link) - self.omega(link) ** 2
        reject(
            spin == 0, tr("link {link} only translates, so it has no acceleration pole", link=link)
        )
        return Position(self._unscaled(-self._rates().acceleration(link, self._origin) / spin))

    def _to_curvature_centre(self, point: str, link: str | None) -> Complex:
        rates = self._shape_of_motion()
        place = self._on_link(point, link)
        velocity = rates.velocity(*place)
        bending = without_dust(cross(velocity, rates.acceleration(*place)), rates.pace**3)
        reject(
            bending == 0,
            tr("{point} is at rest or its path is straight: no finite curvature", point=point),
        )
        return np.asarray(1j * self._size * velocity * np.abs(velocity) ** 2 / bending)

    def curvature_radius(self, point: str, link: str | None = None) -> Length:
        """The radius of curvature of a point's path."""
        return np.abs(self._to_curvature_centre(point, link))

    def curvature_centre(self, point: str, link: str | None = None) -> Position:
        """The centre of curvature of a point's path."""
        centre = self.chain.point(point) + self._to_curvature_centre(point, link)
        return Position(without_dust(centre, self._size))

    def pressure_angle(self, rod: str, link: str) -> Angle:
        """The acute angle between the thrust of a rod, block or roller and the way `link` gives."""
        chain = self._lower
        chain.check_link(rod)
        pins = [point for point in chain.links[rod] if point in chain.joints]
        slides = [slide for slide in chain.slides if rod in (slide.link, slide.on)]
        if not pins or len(pins) + len(slides) != 2:
            raise SolverError(
                tr("link {rod} must have two pairs and no more, one of them a joint", rod=rod)
            )
        thrust = 1j * slides[0].axis if slides else heading(chain.points, *pins)
        pushed = chain.joint_between(rod, link) or (chain.slide_between(rod, link) and pins[0])
        if not pushed:
            raise SolverError(tr("links {rod} and {link} are not joined", rod=rod, link=link))
        pivot, guide = self._mounting(link)
        way = guide.axis if guide else 1j * heading(chain.points, pivot, pushed)
        return np.arctan2(np.abs(cross(way, thrust)), np.abs(dot(way, thrust)))

    def _mounting(self, link: str) -> tuple[str, Slide | None]:
        """The point of a link's pair with the frame, and its slide if it is one."""
        self._check_moving(link)
        if slide := self.chain.slide_between(link, FRAME):
            return slide.at, slide
        if pivot := self.chain.joint_between(link, FRAME):
            return pivot, None
        raise SolverError(tr("link {link} neither turns nor slides on the frame", link=link))
