"""Replacing each higher pair by one link and two lower pairs.

The new link is pinned at the two centres of curvature, or slides on a straight profile. It takes
the name of the roller that it stands for, or else the second link's name with a prime.
"""

from dataclasses import dataclass

import numpy as np

from grader.messages import tr
from grader.solvers.failures import reject
from grader.solvers.linkage.chain import FRAME, Chain, HigherPair, Slide
from grader.solvers.linkage.geometry import Complex, StraightLine, cross, heading, unit
from grader.solvers.linkage.refusals import named

# Any angle gives the same motion. The standard one makes the usual picture.
_PRESSURE_ANGLE = unit(np.radians(20.0))


@dataclass(frozen=True, eq=False)
class Replacement:
    chain: Chain
    """With lower pairs alone."""
    links: tuple[str, ...]
    """The link that stands for each contact."""


def rollers(chain: Chain) -> tuple[str, ...]:
    """The round links that can spin, on a pin or loose, and move nothing else."""

    def is_roller(link: str) -> bool:
        pins = {point for point in chain.links[link] if point in chain.joints}
        contacts = [contact for contact in chain.contacts if link in contact.links]
        centres = {None if c.gear else c.centres[c.links.index(link)] for c in contacts}
        return (
            len(centres) == 1
            and None not in centres
            and pins <= centres
            and not any(link in (slide.link, slide.on) for slide in chain.slides)
        )

    touching = {link for contact in chain.contacts for link in contact.links} - {FRAME}
    return tuple(link for link in chain.links if link in touching and is_roller(link))


def replace_higher_pairs(chain: Chain) -> Replacement:
    if not chain.contacts:
        return Replacement(chain, ())
    idle = rollers(chain)
    points = dict(chain.points)
    links = {link: () if link in idle else listed for link, listed in chain.links.items()}
    slides = list(chain.slides)
    names = []
    for contact in chain.contacts:
        name = next((link for link in contact.links if link in idle and not links[link]), "")
        if not name:
            name = contact.links[1] + "'"
            while name in links:
                name += "'"
        pins = contact.centres
        flat = contact.flat
        if contact.gear:
            action = _line_of_action(contact, chain)
            one, other = contact.links
            pins = (pins[0] and f"N_{one},{other}", pins[1] and f"N_{other},{one}")
            flat = 1j * action.axis
            for link, axis, pin in zip(contact.links, contact.centres, pins, strict=True):
                if axis and pin:
                    points[pin] = action.foot(points[axis])
                    links[link] += (pin,)
        links[name] = tuple(pin for pin in pins if pin)
        if None in pins:
            assert flat is not None
            slides.append(Slide(name, contact.links[pins.index(None)], links[name][0], flat))
        names.append(name)
    return Replacement(Chain(points, links, tuple(slides)), tuple(names))


def _line_of_action(contact: HigherPair, chain: Chain) -> StraightLine:
    radii: list[Complex] = [
        heading(chain.points, axis, contact.at) for axis in contact.centres if axis
    ]
    if contact.flat is not None:
        radii.append(1j * contact.flat)
    reject(
        np.abs(cross(*radii)) > 1e-6,
        tr(
            "the pitch point {point} of {links} is off their line of centres",
            point=contact.at,
            links=named(contact.links),
        ),
    )
    return StraightLine(chain.points[contact.at], 1j * radii[0] * _PRESSURE_ANGLE)
