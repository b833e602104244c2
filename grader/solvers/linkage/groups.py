"""Splitting a chain into the smallest groups of links that can be solved one after another.

A group's freedom is 3 for each link, less 2 for each pair and 1 for each driver. Where that is
zero and there is no driver, it is an Assur group. Where it is negative, a constraint is repeated.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import combinations
from typing import NamedTuple

from grader.messages import tr
from grader.solvers.failures import SolverError
from grader.solvers.linkage.chain import FRAME, Chain, Driver
from grader.solvers.linkage.refusals import named

LARGEST_GROUP = 8
_MOST_CANDIDATES = 5000


class LowerPair(NamedTuple):
    """A lower pair. Its coordinate is the turn, or the slide, of `link` relative to `base`."""

    base: str
    link: str
    at: str
    slide: int | None = None
    """Its place among the chain's slides; None for a revolute pair."""
    driver: int | None = None

    def sign_for(self, link: str) -> int:
        """1 for the pair's `link`, −1 for its `base` and 0 for any other link."""
        if link == self.link:
            return 1
        return -1 if link == self.base else 0


class Branch(NamedTuple):
    """A pair through which `child` is reached from `parent`."""

    pair: LowerPair
    parent: str
    child: str

    @property
    def sign(self) -> int:
        return 1 if self.child == self.pair.link else -1


@dataclass(frozen=True)
class LinkGroup:
    links: tuple[str, ...]
    pairs: tuple[LowerPair, ...]

    @property
    def drivers(self) -> list[LowerPair]:
        return [pair for pair in self.pairs if pair.driver is not None]

    @property
    def freedom(self) -> int:
        return 3 * len(self.links) - 2 * len(self.pairs) - len(self.drivers)

    @cached_property
    def branches(self) -> tuple[Branch, ...]:
        """A tree that reaches every link from those solved before, by driven pairs if it can."""
        waiting = set(self.links)
        branches = []
        while waiting:
            reaching = (p for p in self.pairs if (p.base in waiting) != (p.link in waiting))
            pair = min(reaching, key=lambda pair: pair.driver is None)
            ends = (pair.base, pair.link) if pair.link in waiting else (pair.link, pair.base)
            branches.append(Branch(pair, *ends))
            waiting.remove(ends[1])
        return tuple(branches)

    @cached_property
    def unknowns(self) -> tuple[LowerPair, ...]:
        return tuple(branch.pair for branch in self.branches if branch.pair.driver is None)

    @cached_property
    def closures(self) -> tuple[LowerPair, ...]:
        """The pairs outside the tree. Each closes a loop and gives two equations."""
        tree = {branch.pair for branch in self.branches}
        return tuple(pair for pair in self.pairs if pair not in tree)

    @cached_property
    def loops(self) -> tuple[tuple[int, ...], ...]:
        """For each closure, the sign with which each unknown moves its link against its base."""
        paths: dict[str, dict[LowerPair, int]] = {}
        for branch in self.branches:
            paths[branch.child] = {**paths.get(branch.parent, {}), branch.pair: branch.sign}
        return tuple(
            tuple(
                paths.get(closure.link, {}).get(pair, 0) - paths.get(closure.base, {}).get(pair, 0)
                for pair in self.unknowns
            )
            for closure in self.closures
        )

    @property
    def has_sliding_loop(self) -> bool:
        """Whether slides alone close a loop, which then repeats a constraint on turning."""
        turns_with = dict(zip(self.links, self.links, strict=True))
        for pair in self.pairs:
            if pair.slide is not None:
                one, other = (turns_with.get(end, FRAME) for end in (pair.base, pair.link))
                if one == other:
                    return True
                kept, merged = (other, one) if other == FRAME else (one, other)
                turns_with = {link: kept if to == merged else to for link, to in turns_with.items()}
        return False

    @property
    def order(self) -> int:
        """The number of pairs by which it is attached."""
        return sum(
            pair.base not in self.links or pair.link not in self.links for pair in self.pairs
        )

    @property
    def assur_class(self) -> int:
        """The sides of its largest simple loop; with no loop, 2, 3, 4… for 2, 4, 6… links."""
        meeting: dict[object, set[str]] = {}
        for pair in self.pairs:
            if {pair.base, pair.link} <= set(self.links):
                place = pair.at if pair.slide is None else pair.slide
                meeting.setdefault(place, set()).update((pair.base, pair.link))
        for sides in range(len(self.links), 3, -1):
            if any(_is_loop(links, meeting.values()) for links in combinations(self.links, sides)):
                return sides
        return max(2, len(self.links) // 2 + 1)


def _is_loop(links: Sequence[str], meetings: Collection[set[str]]) -> bool:
    sides = [within for meeting in meetings if len(within := meeting.intersection(links)) > 1]
    reached = {links[0]}
    for _ in links:
        reached = reached.union(*(side for side in sides if side & reached))
    return (
        len(reached) == len(links)
        and all(len(side) == 2 for side in sides)
        and all(sum(link in side for side in sides) == 2 for link in links)
    )


@dataclass(frozen=True)
class Topology:
    """A chain of lower pairs without its dimensions."""

    links: tuple[str, ...]
    joints: tuple[tuple[str, tuple[str, ...]], ...]
    slides: tuple[tuple[str, str, str], ...]
    """Each slide's guide, link and point."""
    drivers: tuple[tuple[str, str], ...] = ()
    """Each driver's base and link."""

    @classmethod
    def of(cls, chain: Chain, drivers: Sequence[Driver] = ()) -> "Topology":
        return cls(
            tuple(link for link in chain.links if link != FRAME),
            tuple(chain.joints.items()),
            tuple((slide.on, slide.link, slide.at) for slide in chain.slides),
            tuple((driver.on, driver.link) for driver in drivers),
        )

    def group(self, links: Collection[str], solved: Collection[str]) -> LinkGroup:
        """These links, with their pairs among themselves and with the links already solved."""

        def belongs(*ends: str) -> bool:
            fresh = [end for end in ends if end not in solved]
            return bool(fresh) and all(end in links for end in fresh)

        pairs = []
        for index, (guide, link, point) in enumerate(self.slides):
            if belongs(guide, link):
                driven = (i for i, ends in enumerate(self.drivers) if {guide, link} == set(ends))
                pairs.append(
                    LowerPair(
                        base=guide, link=link, at=point, slide=index, driver=next(driven, None)
                    )
                )
        for point, meeting in self.joints:
            joining = [link for link in meeting if link in links]
            present = [link for link in meeting if link in solved] + joining if joining else []
            if len(present) < 2:
                continue
            driven_here = [
                LowerPair(base, link, point, driver=index)
                for index, (base, link) in enumerate(self.drivers)
                if base in meeting and link in meeting and belongs(base, link)
            ]
            # The pin counts as part of the first link present; k links on it make k − 1 pairs.
            free = [LowerPair(present[0], link, point) for link in present[1:] if link in links]
            if not driven_here:
                pairs += free
                continue
            tied = {link: present[0] if link in solved else link for link in present}
            for pair in driven_here + free:
                one, other = tied[pair.base], tied[pair.link]
                if one != other or pair.driver is not None:
                    pairs.append(pair)
                    tied = {link: one if to == other else to for link, to in tied.items()}
        return LinkGroup(tuple(link for link in self.links if link in links), tuple(pairs))

    def connected_sets(self, links: Collection[str]) -> Iterator[frozenset[str]]:
        """The sets of these links that hang together, the smallest and earliest first."""
        near: dict[str, set[str]] = {link: set() for link in links}
        for meeting in [meeting for _, meeting in self.joints] + [ends[:2] for ends in self.slides]:
            within = near.keys() & meeting
            for link in within:
                near[link] |= within
        level = {frozenset([link]) for link in links}
        for _ in range(LARGEST_GROUP):
            if len(level) > _MOST_CANDIDATES:
                return
            yield from sorted(level, key=lambda found: sorted(map(self.links.index, found)))
            level = {found | {n} for found in level for link in found for n in near[link] - found}


@lru_cache(maxsize=256)
def split(topology: Topology, last: tuple[str, ...] = ()) -> tuple[LinkGroup, ...]:
    """The groups in the order of solving, from the drivers outward. The links `last` come last."""
    solved = {FRAME}
    groups = []
    while waiting := [link for link in topology.links if link not in solved]:
        candidates = topology.connected_sets([link for link in waiting if link not in last] or last)
        fresh = (topology.group(links, solved) for links in candidates if solved.isdisjoint(links))
        group = next((g for g in fresh if g.freedom <= 0 and g.order), None)
        if group is None:
            raise SolverError(
                tr(
                    "the mechanism is under-driven: its drivers do not fix the motion of {links} "
                    "(a group may have up to {limit} links)",
                    links=named(waiting),
                    limit=LARGEST_GROUP,
                )
            )
        groups.append(group)
        solved.update(group.links)
    return tuple(groups)
