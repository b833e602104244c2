"""What a mechanism is made of, and what acts on it."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations

from grader.errors import suggestion
from grader.messages import tr
from grader.quantities.registry import Array
from grader.solvers.failures import SolverError
from grader.solvers.linkage.geometry import ZERO, Complex, Direction, Points
from grader.solvers.linkage.refusals import named

FRAME = "0"
MOST_LINKS = 40


@dataclass(frozen=True, eq=False)
class Slide:
    """`link` slides on the guide `on`, which runs along `axis` through the link's point `at`."""

    link: str
    on: str
    at: str
    axis: Complex
    supports: tuple[str, ...] = ()
    """The two points at which the pair touches, if it does not bear all along."""


@dataclass(frozen=True, eq=False)
class HigherPair:
    """A higher pair: two profiles, each a circle or a straight line, that touch `at` a point."""

    links: tuple[str, str]
    at: str
    centres: tuple[str | None, str | None]
    """Each profile's centre of curvature, or a gear's axis. None for a flat or a rack."""
    flat: Complex | None = None
    """The direction of the straight profile, if there is one."""
    gear: bool = False


@dataclass(frozen=True, eq=False)
class Driver:
    """The pair between `link` and `on`, whose motion is given: a turn or a slide."""

    link: str
    speed: Array | None = None
    acceleration: Array = field(default_factory=ZERO.copy)
    on: str = FRAME
    force_at: str | None = None
    """Where a force, square to the crank, balances it in place of a couple."""


@dataclass(frozen=True, eq=False)
class AppliedForce:
    link: str
    at: str
    size: Array
    direction: Direction


@dataclass(frozen=True, eq=False)
class AppliedCouple:
    link: str
    moment: Array


@dataclass(frozen=True, eq=False)
class Body:
    """A link's mass, and its moment of inertia about its centre of mass."""

    link: str
    centre: str
    mass: Array = field(default_factory=ZERO.copy)
    inertia: Array = field(default_factory=ZERO.copy)


@dataclass(frozen=True, eq=False)
class Chain:
    """Links in one pose. A point that several links list is a revolute joint between them."""

    points: Points
    links: Mapping[str, tuple[str, ...]]
    slides: tuple[Slide, ...] = ()
    contacts: tuple[HigherPair, ...] = ()

    def __post_init__(self) -> None:
        if FRAME not in self.links:
            raise SolverError(
                tr("the frame must be among the links, under the name {frame}", frame=FRAME)
            )
        if not 2 <= len(self.links) <= MOST_LINKS:
            raise SolverError(tr("a mechanism has from 2 to {limit} links", limit=MOST_LINKS))
        for link, points in self.links.items():
            if not points and link != FRAME:
                raise SolverError(tr("link {link} needs at least one point", link=link))
            if len(set(points)) < len(points):
                raise SolverError(tr("link {link} lists a point twice", link=link))
            for point in points:
                self.point(point)
        for slide in self.slides:
            self.check_link(slide.on)
            self.check_carries(slide.link, slide.at)
            for point in slide.supports:
                self.point(point)
        for contact in self.contacts:
            self.point(contact.at)
            for link, centre in zip(contact.links, contact.centres, strict=True):
                self.check_carries(link, centre) if centre else self.check_link(link)
        self._check_pairs()

    def _check_pairs(self) -> None:
        lower = [pair for links in self.joints.values() for pair in combinations(links, 2)]
        lower += [(slide.link, slide.on) for slide in self.slides]
        pairs = lower + [contact.links for contact in self.contacts]
        for one, other in pairs:
            if one == other:
                raise SolverError(tr("link {link} cannot form a pair with itself", link=one))
        for links, count in Counter(map(frozenset, lower)).items():
            if count > 1:
                raise SolverError(
                    tr(
                        "{links} are joined twice: a point that both list is a joint, and a "
                        "slider's point is not listed on its guide",
                        links=named(sorted(links)),
                    )
                )
        paired = set().union(*pairs)
        if loose := [link for link in self.links if link not in paired]:
            raise SolverError(tr("nothing is joined to {links}", links=named(loose)))

    @cached_property
    def carriers(self) -> dict[str, tuple[str, ...]]:
        """The links that list each point. A point that none lists only helps to construct."""
        carriers: dict[str, tuple[str, ...]] = dict.fromkeys(self.points, ())
        for link, points in self.links.items():
            for point in points:
                carriers[point] += (link,)
        return carriers

    @cached_property
    def joints(self) -> dict[str, tuple[str, ...]]:
        """The links that meet at each revolute joint."""
        return {point: links for point, links in self.carriers.items() if len(links) > 1}

    def slide_between(self, one: str, other: str) -> Slide | None:
        return next((s for s in self.slides if {s.link, s.on} == {one, other}), None)

    def joint_between(self, one: str, other: str) -> str | None:
        shared = (point for point, links in self.joints.items() if {one, other} <= set(links))
        return next(shared, None) if one != other else None

    def point(self, name: str) -> Complex:
        if name not in self.points:
            raise SolverError(
                tr("there is no point {name}{hint}", name=name, hint=_hint(name, self.points))
            )
        return self.points[name]

    def check_link(self, link: str) -> None:
        if link not in self.links:
            raise SolverError(
                tr("there is no link {link}{hint}", link=link, hint=_hint(link, self.links))
            )

    def check_carries(self, link: str, point: str) -> None:
        self.check_link(link)
        self.point(point)
        if point not in self.links[link]:
            raise SolverError(tr("link {link} must list the point {point}", link=link, point=point))


def _hint(name: str, known: Iterable[str]) -> str:
    return suggestion(name, known) or tr("; there are {known}", known=", ".join(known))
