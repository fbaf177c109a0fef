"""Slender, straight bars of rectangular section: bending, twist, buckling and the lowest frequency. All in SI.

A bar bends across its thickness. Shear deflection and the warping restraint at its ends are ignored.
"""

import math

from drivelib.maths import Value, minimum, pi, sqrt

CANTILEVER_MASS_SHARE = 33 / 140  # of a cantilever's own mass that acts as if at its tip, by Rayleigh's method


def second_moment(width: Value, thickness: Value) -> Value:
    """Second moment of area for bending across the thickness.

    >>> second_moment(3.0, 2.0)
    2.0
    """
    return width * thickness**3 / 12


def side_ratio(width: Value, thickness: Value) -> Value:
    """The shorter side of a rectangle over the longer.

    >>> side_ratio(8.0, 2.0), side_ratio(2.0, 8.0)
    (0.25, 0.25)
    """
    return minimum(thickness / width, width / thickness)


def torsion_coefficient(ratio: Value) -> Value:
    """Saint-Venant's coefficient for a rectangle with this `side_ratio`, within 0.5 % of the exact series.

    >>> round(torsion_coefficient(1.0), 3), round(torsion_coefficient(0.5), 3)
    (0.141, 0.229)
    """
    return 1 / 3 - 0.21 * ratio * (1 - ratio**4 / 12)


def torsion_constant(coefficient: Value, width: Value, thickness: Value, ratio: Value) -> Value:
    """The J of a rectangle in torque = G·J·twist/length, from its `torsion_coefficient` and `side_ratio`.

    This is γ·b·h³ with h the shorter side, written so that the sides may come in either order.

    >>> torsion_constant(0.25, 4.0, 2.0, 0.5)
    8.0
    """
    return coefficient * ratio * (width * thickness) ** 2


def propped_moment(modulus: Value, moment_of_area: Value, length: Value, tilt: Value) -> Value:
    """Moment that tilts one end of a bar while the other stays in place, free to turn.

    It is 4/3 as large if the far end is held square.

    >>> propped_moment(200e9, 1e-11, 0.06, 0.001)
    0.1
    """
    return 3 * modulus * moment_of_area * tilt / length


def twisting_moment(shear_modulus: Value, constant: Value, length: Value, twist: Value) -> Value:
    """Torque that twists a bar with this `torsion_constant`.

    >>> round(twisting_moment(80e9, 5e-11, 0.05, 0.001), 3)
    0.08
    """
    return shear_modulus * constant * twist / length


def bending_stress(moment: Value, width: Value, thickness: Value) -> Value:
    """Stress at the faces of a bar bent across its thickness.

    >>> bending_stress(2.0, 3.0, 2.0)
    1.0
    """
    return 6 * moment / (width * thickness**2)


def torsion_stress(torque: Value, width: Value, thickness: Value, ratio: Value) -> Value:
    """Greatest shear stress, at the middle of the longer side, for a rectangle of this `side_ratio`.

    The usual handbook approximation. It is up to 5 % low, at a ratio near one half.

    >>> torsion_stress(1.0, 1.0, 1.0, 1.0)
    4.8
    """
    return torque * (3 + 1.8 * ratio) / (width * thickness * minimum(width, thickness))


def buckling_stress(modulus: Value, length: Value, thickness: Value) -> Value:
    """Euler's stress for a bar with pinned ends. A real bar reaches it only if it is well below the yield point.

    >>> round(buckling_stress(210e9, 0.1, 0.002) / 1e6)
    69
    """
    return pi**2 * modulus * thickness**2 / (12 * length**2)


def cantilever_stiffness(modulus: Value, moment_of_area: Value, length: Value) -> Value:
    """Force at the tip of a cantilever per unit of deflection there.

    >>> round(cantilever_stiffness(200e9, 1e-11, 0.1))
    6000
    """
    return 3 * modulus * moment_of_area / length**3


def exact_cantilever_frequency(stiffness: float, own_mass: float, tip_mass: float) -> float:
    """Lowest frequency, in rad/s, of a uniform cantilever with a point mass at its tip, by Euler–Bernoulli theory.

    `stiffness` is the `cantilever_stiffness`. Takes single numbers only.

    >>> round(exact_cantilever_frequency(3.0, 1.0, 0.0), 4)
    3.516
    """
    from scipy.optimize import brentq  # slow to load, and no worksheet needs it

    def determinant(x: float) -> float:
        cos, sin, cosh, sinh = math.cos(x), math.sin(x), math.cosh(x), math.sinh(x)
        return 1 + cos * cosh + tip_mass / own_mass * x * (cos * sinh - sin * cosh)

    # The first root falls from 1.875 towards 0 as the tip mass grows; the second never falls below 3.9.
    return float(brentq(determinant, 0, 2) ** 2 * sqrt(stiffness / (3 * own_mass)))
