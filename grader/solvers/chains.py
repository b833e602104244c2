"""Roller chains: geometry, the choice of a pitch, safety and the load on the shafts.

The method is that of Trịnh Chất – Lê Văn Uyển, Tính toán thiết kế hệ dẫn động cơ khí, volume 1,
chapter 5. A number such as (5.12) is its equation's, and the examples are from its section 5.5.
Sprocket 1 drives. Factors that a book tabulates are arguments, and every value is a magnitude.
The pull is P/v, and the centrifugal tension is `belts.centrifugal_tension`.
"""

from dataclasses import dataclass

import numpy as np

from grader.messages import tr
from grader.solvers._ranges import (
    ONE,
    ZERO,
    require_counts,
    require_positive,
    require_shares,
    require_sizes,
)
from grader.solvers.dimensions import (
    Acceleration,
    AngularSpeed,
    Area,
    Force,
    Frequency,
    Length,
    MassPerLength,
    Number,
    Power,
    Speed,
    Stress,
)
from grader.solvers.edge import Result, solver
from grader.solvers.failures import reject

_RATED_TEETH = np.asarray(25.0)
_STEEL = np.asarray(210e9)
_GRAVITY = np.asarray(9.81)
_JOINT_AREA_SHARE = np.asarray(5 / 18)


def _require_sprocket(z: Number) -> None:
    require_counts(z=z)
    reject(z < 3, tr("a sprocket has at least 3 teeth"))


def _require_room(p: Length, z1: Number, z2: Number, a: Length) -> None:
    touching = (pitch_diameter.si(p, z1) + pitch_diameter.si(p, z2)) / 2
    reject(~(a > touching), tr("the sprockets overlap: their centres are too close"))


@solver
def pitch_diameter(p: Length, z: Number) -> Length:
    """The circle through the pins of a chain that sits on a sprocket.

    d = p/sin(π/z) (5.17), for z from 3 up.

    >>> from grader.quantities.amount import quantity as q
    >>> print(f"{pitch_diameter(q('19.05 mm'), 25).to('mm'):.2f}")
    151.99 millimeter
    """
    require_positive(p=p)
    _require_sprocket(z)
    return np.asarray(p / np.sin(np.pi / z))


@solver
def tip_diameter(p: Length, z: Number) -> Length:
    """The outside diameter of a sprocket.

    d_a = p (0.5 + cot(π/z)), for z from 3 up.

    >>> from grader.quantities.amount import quantity as q
    >>> print(f"{tip_diameter(q('19.05 mm'), 25).to('mm'):.2f}")
    160.32 millimeter
    """
    return np.asarray(p / 2 + pitch_diameter.si(p, z) * np.cos(np.pi / z))


@solver
def root_diameter(p: Length, z: Number, roller: Length) -> Length:
    """The diameter at the bottom of the seats, for rollers of this diameter.

    d_f = d − 2r with r = 0.5025 d_l + 0.05 mm, for rollers smaller than the pitch.

    >>> from grader.quantities.amount import quantity as q
    >>> print(f"{root_diameter(q('19.05 mm'), 25, q('11.91 mm')).to('mm'):.1f}")
    139.9 millimeter
    """
    require_positive(roller=roller)
    reject(roller >= p, tr("a roller must be smaller than the pitch"))
    return np.asarray(pitch_diameter.si(p, z) - 2 * (0.5025 * roller + 0.05e-3))


@solver
def links(p: Length, z1: Number, z2: Number, a: Length) -> Number:
    """The chain's length in pitches. It is not rounded; a chain usually has an even number.

    x = 2a/p + (z1 + z2)/2 + (z2 − z1)² p/(4π² a) (5.12), meant for a of about 30 to 50 pitches.

    >>> from grader.quantities.amount import quantity as q
    >>> print(f"{links(q('19.05 mm'), 25, 75, q('762 mm')):.1f}")
    131.6
    """
    _require_room(p, z1, z2, a)
    return 2 * a / p + (z1 + z2) / 2 + ((z2 - z1) / (2 * np.pi)) ** 2 * p / a


@solver
def centre_distance(p: Length, z1: Number, z2: Number, x: Number, slack: Number = ZERO) -> Length:
    """The centre distance for a chain of x links, less the share `slack` that lets it sag.

    a = (p/4) (λ + √(λ² − 2 ((z2 − z1)/π)²)) with λ = x − (z1 + z2)/2 (5.13). The course then takes
    off 0.002 to 0.004 of it.

    >>> from grader.quantities.amount import quantity as q
    >>> print(f"{centre_distance(q('19.05 mm'), 25, 75, 132).to('mm'):.0f}")
    766 millimeter
    """
    require_shares(slack=slack)
    free = x - (z1 + z2) / 2
    square = free**2 - 2 * ((z2 - z1) / np.pi) ** 2
    reject((square < 0) | (free <= 0), tr("the chain is too short for its sprockets"))
    a = p / 4 * (free + np.sqrt(np.abs(square))) * (1 - slack)
    _require_room(p, z1, z2, a)
    return np.asarray(a)


@solver
def speed(p: Length, z: Number, n: AngularSpeed) -> Speed:
    """The chain's mean speed: z pitches pass in each turn.

    v = z p n, with n in turns a second.

    >>> from grader.quantities.amount import quantity as q
    >>> print(f"{speed(q('19.05 mm'), 25, q('160 rpm')):.2f}")
    1.27 meter / second
    """
    require_positive(p=p)
    _require_sprocket(z)
    return z * p * np.abs(n) / (2 * np.pi)


@solver
def speed_variation(z: Number) -> Number:
    """The share of its greatest speed that a chain loses within each pitch of a steady sprocket.

    (v_max − v_min)/v_max = 1 − cos(π/z), for a long, straight span. No published case was found.

    >>> from grader.quantities.amount import quantity as q
    >>> print(f"{speed_variation(6):.3f}")
    0.134
    """
    _require_sprocket(z)
    return np.asarray(1 - np.cos(np.pi / z))


@solver
def impacts(z: Number, n: AngularSpeed, x: Number) -> Frequency:
    """How often a link meets or leaves a sprocket: four times in each pass.

    i = z n/(15 x) a second, with n in rpm (5.14), for two sprockets.

    >>> from grader.quantities.amount import quantity as q
    >>> print(f"{impacts(25, q('160 rpm'), 132).m:.1f}")
    2.0
    """
    _require_sprocket(z)
    require_positive(x=x)
    return 4 * z * np.abs(n) / (2 * np.pi * x)


@solver
def design_power(
    P: Power,
    k: Number,
    z1: Number,
    n1: AngularSpeed,
    n01: AngularSpeed,
    k_strands: Number = ONE,
    z01: Number = _RATED_TEETH,
) -> Power:
    """The power to look up in a table that rates one strand on z01 teeth at the speed n01.

    P_t = P k (z01/z1) (n01/n1)/k_strands (5.5), where k is the product of the service factors and
    n01 is a tabulated speed near n1. For a maker's table, give n01 = n1 and z01 = z1.

    >>> from grader.quantities.amount import quantity as q
    >>> print(f"{design_power(q('2.15 kW'), 1.755, 25, q('160 rpm'), q('200 rpm')).to('kW'):.1f}")
    4.7 kilowatt
    """
    require_positive(P=P, k=k, n1=n1, n01=n01, k_strands=k_strands, z01=z01)
    _require_sprocket(z1)
    return P * k * (z01 / z1) * (n01 / n1) / k_strands


@solver
def joint_pressure(F_t: Force, A: Area, k: Number = ONE, k_strands: Number = ONE) -> Stress:
    """The pressure between pin and bush, on the projected area A of one strand's joint.

    p_0 = k F_t/(A k_strands), which is (5.2) with the service factor. No published case was found.

    >>> from grader.quantities.amount import quantity as q
    >>> print(f"{joint_pressure(q('2120 N'), q('106 mm**2')).to('MPa'):.0f}")
    20 megapascal
    """
    require_sizes(F_t=F_t)
    require_positive(A=A, k=k, k_strands=k_strands)
    return k * F_t / (A * k_strands)


@solver
def least_pitch(
    P: Power,
    k: Number,
    z1: Number,
    n1: AngularSpeed,
    allowable: Stress,
    k_strands: Number = ONE,
    area_share: Number = _JOINT_AREA_SHARE,
) -> Length:
    """The pitch at which the joints reach their allowable pressure, for an area of area_share · p².

    p = 600 ∛(P k/(z1 n1 [p_0] k_strands)) in kW, rpm, MPa and mm, as in Nguyễn Hữu Lộc's course.
    Its 600 stands for the default share, 0.278, which suits pitches from 19.05 mm up.

    >>> from grader.quantities.amount import quantity as q
    >>> print(f"{least_pitch(q('2.71 kW'), 2.4375, 25, q('103 rpm'), q('29 MPa')).to('mm'):.2f}")
    26.73 millimeter
    """
    require_positive(P=P, k=k, n1=n1, allowable=allowable)
    require_positive(k_strands=k_strands, area_share=area_share)
    return np.cbrt(P * k / (speed.si(ONE, z1, n1) * allowable * k_strands * area_share))


@solver
def sag_tension(q: MassPerLength, a: Length, k_f: Number, g: Acceleration = _GRAVITY) -> Force:
    """The tension from the weight of the slack span.

    F_0 = k_f q a g (5.16), where k_f runs from 6 for a level drive to 1 for an upright one.

    >>> from grader.quantities.amount import quantity as q
    >>> print(f"{sag_tension(q('1.9 kg/m'), q('764 mm'), 4):.0f}")
    57 newton
    """
    require_positive(q=q, a=a, k_f=k_f, g=g)
    return k_f * q * a * g


@solver
def safety(Q: Force, F_t: Force, F_0: Force = ZERO, F_v: Force = ZERO, k_d: Number = ONE) -> Number:
    """The safety factor against the breaking load Q.

    s = Q/(k_đ F_t + F_0 + F_v) (5.15), where k_đ from 1 up allows for starting and shocks.

    >>> from grader.quantities.amount import quantity as q
    >>> print(f"{safety(q('31.8 kN'), q('1693 N'), q('56.9 N'), q('3 N'), 1.7):.1f}")
    10.8
    """
    require_positive(Q=Q, F_t=F_t, k_d=k_d)
    require_sizes(F_0=F_0, F_v=F_v)
    return Q / (k_d * F_t + F_0 + F_v)


@solver
def shaft_load(F_t: Force, k_x: Number) -> Force:
    """The load on each shaft, with the factor k_x for the chain's weight.

    F_r = k_x F_t (5.20), where k_x is 1.15 for a drive within 40° of level, and otherwise 1.05.

    >>> from grader.quantities.amount import quantity as q
    >>> print(f"{shaft_load(q('1693 N'), 1.15):.0f}")
    1947 newton
    """
    require_sizes(F_t=F_t)
    require_positive(k_x=k_x)
    return k_x * F_t


@solver
def impact_force(p: Length, n1: AngularSpeed, strands: Number = ONE) -> Force:
    """The force with which the rollers strike the teeth.

    F_vđ = 13·10⁻⁷ n1 p³ m newtons (5.19), an empirical rule in rpm and mm for m strands.

    >>> from grader.quantities.amount import quantity as q
    >>> print(f"{impact_force(q('31.75 mm'), q('103 rpm')):.2f}")
    4.29 newton
    """
    require_positive(p=p, n1=n1)
    require_counts(strands=strands)
    return 13e-7 * (n1 * 30 / np.pi) * (p * 1000) ** 3 * strands


@solver
def contact_stress(
    F_t: Force,
    F_impact: Force,
    A: Area,
    k_r: Number,
    k_d: Number = ONE,
    E: Stress = _STEEL,
    k_strands: Number = ONE,
) -> Stress:
    """The contact stress on a sprocket's teeth.

    σ_H = 0.47 √(k_r (F_t K_đ + F_vđ) E/(A k_strands)) (5.18). A is the joint's projected area, and
    k_r falls from 0.59 for 15 teeth to 0.22 for 60.

    >>> from grader.quantities.amount import quantity as q
    >>> print(f"{contact_stress(q('1693 N'), q('1.43 N'), q('106 mm**2'), 0.42).to('MPa'):.0f}")
    558 megapascal
    """
    require_sizes(F_t=F_t, F_impact=F_impact)
    require_positive(A=A, k_r=k_r, k_d=k_d, E=E, k_strands=k_strands)
    return 0.47 * np.sqrt(k_r * (F_t * k_d + F_impact) * E / (A * k_strands))


@dataclass(frozen=True)
class ChainDrive(Result):
    """Two sprockets and their chain."""

    p: Length
    z1: Number
    z2: Number
    a: Length

    def __post_init__(self) -> None:
        _require_room(self.p, self.z1, self.z2, self.a)

    @property
    def d1(self) -> Length:
        """The pitch diameter of the driving sprocket."""
        return pitch_diameter.si(self.p, self.z1)

    @property
    def d2(self) -> Length:
        """The pitch diameter of the driven sprocket."""
        return pitch_diameter.si(self.p, self.z2)

    @property
    def links(self) -> Number:
        """The chain's length in pitches, not rounded."""
        return links.si(self.p, self.z1, self.z2, self.a)
