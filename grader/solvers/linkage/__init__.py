"""Planar mechanisms of any layout: structure, motion and forces.

The method is that of Assur groups. Source: Tạ Ngọc Hải, Bài tập Nguyên lý máy, chapters 1 to 3.

x runs to the right and y upward. Angles, angular speeds and moments are positive anticlockwise.
Link 0 is the frame, gravity acts along −y, and pairs have no friction. `reaction(i, j)` is the
force of link i on link j. A record describes a mechanism in a `linkage` model. In Python, a
slider-crank with its crank upright, and 1000 N pushing the slider towards the crank:

>>> import numpy as np
>>> from grader.solvers.linkage.geometry import Direction
>>> points = {"A": np.array(0j), "B": np.array(0.3j), "C": np.array(0.4 + 0j)}
>>> links = {"0": ("A",), "1": ("A", "B"), "2": ("B", "C"), "3": ("C",)}
>>> chain = Chain(points, links, (Slide("3", on="0", at="C", axis=np.array(1 + 0j)),))
>>> push = AppliedForce("3", "C", np.array(1000.0), Direction(np.array(np.pi)))
>>> engine = Linkage(chain, (Driver("1", speed=np.array(10.0)),), (push,))
>>> engine.groups
(('2', '3'),)
>>> print(f"{engine.velocity('C').x:.2f} m/s, {engine.acceleration('C').x:.2f} m/s²")
-3.00 m/s, 22.50 m/s²
>>> print(f"{engine.reaction('2', '3').size:.0f} N, {engine.balancing_moment():.0f} N·m")
1250 N, -300 N·m
>>> print(f"{engine.stroke('3'):.3f} m")
0.600 m
"""

from grader.solvers.linkage.chain import (
    FRAME,
    AppliedCouple,
    AppliedForce,
    Body,
    Chain,
    Driver,
    HigherPair,
    Slide,
)
from grader.solvers.linkage.mechanism import Linkage
from grader.solvers.linkage.series import greatest, least

__all__ = [
    "FRAME",
    "AppliedCouple",
    "AppliedForce",
    "Body",
    "Chain",
    "Driver",
    "HigherPair",
    "Linkage",
    "Slide",
    "greatest",
    "least",
]
