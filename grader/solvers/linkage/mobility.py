"""The true mobility of a chain of lower pairs, from the rank of its constraints.

Independent constraints leave 3n − rank freedoms. Where some are dependent, that count may hold
only for an instant, as in a flat parallelogram or in three parallel bars of unequal length. So it
is then confirmed by moving the chain a short way along that many directions.
"""

from collections.abc import Sequence

import numpy as np

from grader.quantities.registry import Array, Mask
from grader.solvers.linkage.geometry import ZERO, unit
from grader.solvers.linkage.kinematics import ONE, UNMOVED, Placement, Sites, parts
from grader.solvers.linkage.matrices import stacked

_TRIAL_MOVE = 0.03
_TRIALS = 3


def true_mobility(links: Sequence[str], sites: Sites, *, confirm: bool) -> Array:
    """The freedoms of `links` while all others are held; NaN for a variant that has no pose."""
    matrix = _constraints(links, sites)
    has_pose = np.isfinite(matrix).all(axis=(-2, -1))
    _, strengths, directions = np.linalg.svd(np.nan_to_num(matrix))
    rank = (strengths > 1e-7).sum(axis=-1)
    mobility = 3 * len(links) - rank
    least = max(3 * len(links) - 2 * len(sites), 0)
    is_free = np.arange(3 * len(links)) >= rank[..., None]
    free_directions = directions * is_free[..., None]
    doubtful = has_pose & confirm
    for count in range(int(np.max(mobility, where=doubtful, initial=0)), least, -1):
        failing = doubtful & (mobility == count)
        for seed in range(_TRIALS):
            if failing.any():
                mix = np.random.default_rng(seed).normal(size=(count, 3 * len(links)))
                failing = failing & ~_can_move(links, sites, mix @ free_directions)
        mobility = mobility - failing
    return np.where(has_pose, mobility, np.nan)


def _constraints(links: Sequence[str], sites: Sites) -> Array:
    turning = parts(site.gap(ONE, 1j * site.point) for site in sites.values())
    shifting = [parts(site.gap(ZERO, way * ONE) for site in sites.values()) for way in (1, 1j)]
    unit_gaps = stacked([turning, *shifting])
    signs = np.repeat([[pair.sign_for(link) for link in links] for pair in sites], 2, axis=0)
    # By row, link and motion: a turn about the origin, or a shift along an axis.
    entries = signs[:, :, None] * unit_gaps.swapaxes(-2, -1)[..., None, :]
    return np.asarray(entries.reshape(*entries.shape[:-2], -1))


def _can_move(links: Sequence[str], sites: Sites, directions: Array) -> Mask:
    """Whether the chain still closes when held a short way along each of `directions`."""
    held = np.linalg.qr(directions.swapaxes(-2, -1)).Q.swapaxes(-2, -1)
    step = _TRIAL_MOVE * held.sum(axis=-2)
    joined = [end for pair in sites for end in (pair.base, pair.link)]
    placed = dict.fromkeys([*joined, *links], UNMOVED)
    for _ in range(12):
        for index, link in enumerate(links):
            turn, x, y = np.moveaxis(step[..., 3 * index : 3 * index + 3], -1, 0)
            angle = placed[link].angle + turn
            shift = unit(turn) * placed[link].shift + x + 1j * y
            placed[link] = Placement(angle, unit(angle), shift)
        ends = {pair: (placed[pair.base], placed[pair.link]) for pair in sites}
        misfits = stacked([parts(site.misfit(*ends[pair]) for pair, site in sites.items())])
        matrix = _constraints(links, {p: site.moved(*ends[p]) for p, site in sites.items()})
        matrix = np.nan_to_num(matrix)
        normal = matrix.swapaxes(-2, -1) @ matrix + held.swapaxes(-2, -1) @ held
        damped = normal + 1e-10 * np.eye(3 * len(links))
        step = -np.linalg.solve(damped, np.nan_to_num(misfits @ matrix).swapaxes(-2, -1))[..., 0]
    return np.asarray(np.abs(misfits).max(axis=(-2, -1)) < 1e-9)
