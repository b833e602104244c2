"""A mechanism's description, and its structure: counts, mobility and Assur groups."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce
from typing import Self

import numpy as np

from grader.messages import tr
from grader.quantities.registry import Array
from grader.solvers.dimensions import Number
from grader.solvers.edge import INTERNAL, Result
from grader.solvers.failures import SolverError, reject
from grader.solvers.linkage.chain import FRAME, AppliedCouple, AppliedForce, Body, Chain, Driver
from grader.solvers.linkage.geometry import ZERO, Complex
from grader.solvers.linkage.groups import LinkGroup, LowerPair, Topology, split
from grader.solvers.linkage.higher_pairs import Replacement, replace_higher_pairs, rollers
from grader.solvers.linkage.kinematics import PairSite, Sites
from grader.solvers.linkage.mobility import true_mobility
from grader.solvers.linkage.refusals import named, remembered
from grader.solvers.structure import planar_mobility


@dataclass(frozen=True, eq=False)
class LinkageScheme(Result):
    chain: Chain = field(metadata=INTERNAL)
    drivers: tuple[Driver, ...] = field(default=(), metadata=INTERNAL)
    loads: tuple[AppliedForce | AppliedCouple, ...] = field(default=(), metadata=INTERNAL)
    bodies: tuple[Body, ...] = field(default=(), metadata=INTERNAL)
    gravity: Array = field(default_factory=ZERO.copy, metadata=INTERNAL)
    redundant: tuple[str, ...] = field(default=(), metadata=INTERNAL)
    """Links that are declared to do no more than repeat a constraint."""
    rotations: Mapping[str, Array] = field(default_factory=dict, metadata=INTERNAL)
    """How far each link has turned from the pose in which it was described."""

    def __post_init__(self) -> None:
        for link in self.redundant:
            self._check_moving(link)
        for driver in self.drivers:
            self._check_driver(driver)
        if len({frozenset((d.link, d.on)) for d in self.drivers}) < len(self.drivers):
            raise SolverError(tr("a driver is named twice"))
        for load in self.loads:
            self._check_moving(load.link)
            if isinstance(load, AppliedForce):
                self.chain.check_carries(load.link, load.at)
                for point in load.direction.along or ():
                    self.chain.point(point)
        for body in self.bodies:
            self._check_moving(body.link)
            self.chain.check_carries(body.link, body.centre)
            reject(
                (body.mass < 0) | (body.inertia < 0),
                tr("link {link} has a negative mass", link=body.link),
            )

    def _check_driver(self, driver: Driver) -> None:
        self._check_moving(driver.link)
        self._check_link(driver.on)
        is_pinned = self.chain.joint_between(driver.link, driver.on)
        if not is_pinned and not self.chain.slide_between(driver.link, driver.on):
            raise SolverError(
                tr(
                    "the driver, link {link}, has no joint or slide with link {on}",
                    link=driver.link,
                    on=driver.on,
                )
            )
        if driver.force_at:
            self.chain.check_carries(driver.link, driver.force_at)
            if not is_pinned or driver.on != FRAME:
                raise SolverError(
                    tr("only a crank on the frame can be balanced by a force at a point")
                )

    def _check_link(self, link: str) -> None:
        self.chain.check_link(link)
        if link in self._rollers:
            raise SolverError(
                tr("link {link} is a roller that spins idly; name the link it is on", link=link)
            )

    def _check_moving(self, link: str) -> None:
        self._check_link(link)
        if link == FRAME:
            raise SolverError(
                tr("link {frame} is the frame; a moving link is needed here", frame=FRAME)
            )

    @cached_property
    def _rollers(self) -> tuple[str, ...]:
        return rollers(self.chain)

    @remembered
    def _replacement(self) -> Replacement:
        return replace_higher_pairs(self.chain)

    @property
    def _lower(self) -> Chain:
        return self._replacement().chain if self.chain.contacts else self.chain

    @cached_property
    def _spare(self) -> tuple[str, ...]:
        """The `redundant` links, with the links that stand for their higher pairs."""
        if not self.redundant:
            return ()
        topology = Topology.of(self._lower)
        added = self._replacement().links
        own = set(self._lower.links).difference(added)
        needed = own.difference(self.redundant)
        return self.redundant + tuple(
            link
            for link in added
            if len(topology.group([link], needed).pairs) < len(topology.group([link], own).pairs)
        )

    @cached_property
    def _origin(self) -> Complex:
        return self.chain.points[next(p for p, links in self.chain.carriers.items() if links)]

    @cached_property
    def _size(self) -> Array:
        _, *others = (self.chain.points[p] for p, links in self.chain.carriers.items() if links)
        spans = (np.abs(point - self._origin) for point in others or [self._origin])
        size = reduce(np.maximum, spans)
        return np.where(size == 0, 1.0, size)

    def _scaled(self, point: Complex) -> Complex:
        """A point as the equations take it, so that no tolerance depends on place or size."""
        return np.asarray((point - self._origin) * self._shrinking)

    @cached_property
    def _shrinking(self) -> Array:
        return 1 / self._size

    def _true_sites(self, pairs: Iterable[LowerPair]) -> Sites:
        chain = self._lower
        return {
            pair: PairSite(
                chain.points[pair.at], None if pair.slide is None else chain.slides[pair.slide].axis
            )
            for pair in pairs
        }

    def _sites(self, pairs: Iterable[LowerPair]) -> Sites:
        sites = self._true_sites(pairs).items()
        return {pair: PairSite(self._scaled(point), axis) for pair, (point, axis) in sites}

    @property
    def moving_links(self) -> Number:
        """n: the links other than the frame."""
        return np.asarray(len(self.chain.links) - 1.0)

    @property
    def lower_pairs(self) -> Number:
        """p5: slides and revolute pairs, of which a joint of k links makes k − 1."""
        revolute = sum(len(links) - 1 for links in self.chain.joints.values())
        return np.asarray(float(revolute + len(self.chain.slides)))

    @property
    def sliding_pairs(self) -> Number:
        """Those of the lower pairs that slide."""
        return np.asarray(float(len(self.chain.slides)))

    @property
    def multiple_joints(self) -> Number:
        """The pins on which three or more links meet."""
        return np.asarray(float(sum(len(links) > 2 for links in self.chain.joints.values())))

    @property
    def higher_pairs(self) -> Number:
        """p4: the contacts of cams, rollers and gears."""
        return np.asarray(float(len(self.chain.contacts)))

    @property
    def idle_freedoms(self) -> Number:
        """The rollers, whose spin moves nothing else."""
        return np.asarray(float(len(self._rollers)))

    @property
    def redundant_constraints(self) -> Number:
        """The constraints that only repeat others, thanks to special dimensions."""
        counts = self.moving_links, self.lower_pairs, self.higher_pairs
        return self.mobility - planar_mobility.si(*counts, idle=self.idle_freedoms)

    @property
    def mobility(self) -> Number:
        """W: the true degrees of freedom, found from the geometry, without the idle ones."""
        return self._mobility(self._spare)

    @remembered
    def _mobility(self, without: Collection[str]) -> Array:
        topology = Topology.of(self._lower)
        whole = topology.group([link for link in topology.links if link not in without], [FRAME])
        if not whole.pairs:
            raise SolverError(tr("no pair is left without the redundant links"))
        return self._freedoms(whole)

    def _freedoms(self, group: LinkGroup) -> Array:
        """Its true mobility while every other link is held."""
        # The link that stands for a mesh is right only for an instant.
        confirm = not any(contact.gear for contact in self.chain.contacts)
        return true_mobility(group.links, self._sites(group.pairs), confirm=confirm)

    def _split(self) -> tuple[LinkGroup, ...]:
        if not self.drivers:
            raise SolverError(tr("the mechanism has no `drivers`"))
        return split(Topology.of(self._lower, self.drivers), self._spare)

    def _check_drivers_suffice(self, mobility: Array) -> None:
        groups = self._split()
        bound = [link for group in groups if group.freedom < 0 for link in group.links]
        moving = [link for group in groups for link in group.links]
        reject(
            mobility < len(self.drivers),
            tr(
                "the mechanism is over-driven or locked: it has fewer degrees of freedom than "
                "drivers, and {links} cannot follow",
                links=named(bound or moving),
            ),
        )
        reject(
            mobility > len(self.drivers),
            tr(
                "the mechanism is under-driven: it has more degrees of freedom than drivers, "
                "among {links}",
                links=named(moving),
            ),
        )

    def _assur_groups(self) -> list[LinkGroup]:
        if any(driver.on != FRAME for driver in self.drivers):
            raise SolverError(tr("Assur groups need drivers that are joined to the frame"))
        self._check_drivers_suffice(self.mobility)
        driven = [g for g in self._split() if not g.drivers and g.links[0] not in self._spare]
        for group in driven:
            if group.freedom < 0 and len(group.links) > 1:
                raise SolverError(
                    tr("say which of {links} is `redundant`", links=named(group.links))
                )
            if group.freedom == 0 and group.has_sliding_loop:
                raise SolverError(
                    tr(
                        "{links} are no Assur group: their slides close a loop, which locks the "
                        "links they are joined to",
                        links=named(group.links),
                    )
                )
        if any(group.freedom < 0 for group in driven):
            self._check_rigid(driven)
        # A wedge between two slides repeats a constraint, but is no spare link.
        return [g for g in driven if g.freedom == 0 or all(p.slide is not None for p in g.pairs)]

    def _check_rigid(self, groups: Iterable[LinkGroup]) -> None:
        """Counts alone take three parallel cranks and their rod for a group of class 3.

        The link that really drives them then looks spare, and would be left out.
        """
        for group in groups:
            reject(
                self._freedoms(group) > 0,
                tr(
                    "{links} can still move when all other links are held, which no Assur group "
                    "can; say which link is `redundant`",
                    links=named(group.links),
                ),
            )

    def _group_of(self, link: str) -> LinkGroup:
        group = next((group for group in self._assur_groups() if link in group.links), None)
        if group is None:
            raise SolverError(tr("link {link} is in no Assur group", link=link))
        return group

    @property
    def groups(self) -> tuple[tuple[str, ...], ...]:
        """The links of each Assur group, from the drivers outward, higher pairs replaced."""
        return tuple(group.links for group in self._assur_groups())

    @property
    def group_count(self) -> Number:
        """The number of Assur groups."""
        return np.asarray(float(len(self._assur_groups())))

    def group_class(self, link: str) -> Number:
        """The class of the Assur group that holds a link."""
        return np.asarray(float(self._group_of(link).assur_class))

    def group_order(self, link: str) -> Number:
        """The order of the Assur group that holds a link: the pairs by which it is attached."""
        return np.asarray(float(self._group_of(link).order))

    @property
    def mechanism_class(self) -> Number:
        """The highest class among its groups, or 1 if it has none."""
        return np.asarray(float(max((g.assur_class for g in self._assur_groups()), default=1)))

    @property
    def replaced(self) -> Self:
        """The mechanism with a link and two lower pairs in place of each higher pair."""
        return replace(self, chain=self._lower, redundant=self._spare)

    def driven_by(self, *links: str) -> Self:
        """The mechanism with other links on the frame as its drivers, at no stated speed."""
        return replace(self, drivers=tuple(map(Driver, links)))
