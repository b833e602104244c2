"""How a solver says that there is no answer: an error alone, one rejected variant in a batch."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from grader.errors import InputError
from grader.messages import tr
from grader.quantities.registry import Mask


class SolverError(InputError):
    """A problem that has no solution, or a description that makes no sense."""


@dataclass(frozen=True)
class Failure:
    where: Mask
    reason: str
    is_fault: bool = False
    """The solver's own balance failed, where otherwise the data are to blame."""


_collected: ContextVar[list[Failure] | None] = ContextVar("failures", default=None)


@contextmanager
def collecting_failures() -> Iterator[list[Failure]]:
    """Within this, solvers note the variants that fail and carry on with the rest."""
    failures: list[Failure] = []
    token = _collected.set(failures)
    try:
        with np.errstate(all="ignore"):
            yield failures
    finally:
        _collected.reset(token)


def reject(where: ArrayLike, reason: str) -> None:
    """Give up on the variants in `where`, of shape (), (variants,) or (poses, variants).

    In a batch this returns, so the code after it must survive those variants' values.
    """
    _fail(where, reason, is_fault=False)


def check_balance(one: ArrayLike, other: ArrayLike, *, scale: ArrayLike, what: str) -> None:
    """Demand that two routes to `what` agree, to a millionth of the problem's `scale`."""
    apart = np.abs(np.subtract(one, other)) > 1e-6 * np.abs(scale)
    _fail(apart, tr("the solver's own balance fails: {what}", what=what), is_fault=True)


def pass_on(failure: Failure) -> None:
    """Report a failure again, outside the `collecting_failures` that caught it."""
    _fail(failure.where, failure.reason, is_fault=failure.is_fault)


def confirm(agrees: ArrayLike, reason: str) -> None:
    """Demand that the solver agrees with what is known by another route."""
    _fail(np.logical_not(agrees), reason, is_fault=True)


def _fail(where: ArrayLike, reason: str, *, is_fault: bool) -> None:
    mask = np.asarray(where, dtype=bool)
    if not np.count_nonzero(mask):
        return
    failures = _collected.get()
    if failures is None:
        raise SolverError(reason)
    failures.append(
        Failure(np.asarray(mask.any(axis=0)) if mask.ndim == 2 else mask, reason, is_fault)
    )
