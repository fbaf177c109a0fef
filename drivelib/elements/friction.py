"""Rolling contacts that carry power by friction. Everything is in SI."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from drivelib.maths import Value, cos, sin, tan


def pressing_force(traction: Value, friction: Value, margin: Value) -> Value:
    """Normal force at which a contact slips only under `margin` times its working traction.

    >>> pressing_force(100.0, 0.25, 1.5)
    600.0
    """
    return margin * traction / friction


def cone_sliding(length: Value, half_angle: Value, roller_diameter: Value, wheel_diameter: Value) -> Value:
    """Sliding at the ends of two cones on parallel shafts, as a fraction of the rolling speed.

    The cones touch externally and roll truly at mid-length, where the diameters are measured. `length` is taken
    along the shafts.

    >>> round(cone_sliding(0.02, 0.05, 0.1, 0.1), 3)
    0.02
    """
    return length * tan(half_angle) * (1 / roller_diameter + 1 / wheel_diameter)


def sliding_loss(end_sliding: Value, margin: Value) -> Value:
    """Fraction of the power that turns into heat, from the sliding at the ends of a contact.

    Holds for rigid cones, even pressure, constant friction, slight sliding and a margin of at least 1.

    >>> sliding_loss(0.02, 2.0)
    0.025
    """
    return end_sliding * (margin + 1 / margin) / 2


def face_slip_torque(axial_force: Value, friction: Value, radius: Value, slope: Value = 0) -> Value:
    """Torque at which a disc slips on a narrow roller that runs at `radius`.

    The disc's face is inclined there at the angle `slope`. Holds once rolling has relaxed the
    friction along that slope.

    >>> face_slip_torque(1000.0, 0.25, 0.1)
    25.0
    """
    return friction * axial_force * radius / cos(slope)


def constant_torque_profile(constant: float, radii: ArrayLike) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Spring compression and slope angle of a disc whose slip torque is constant, its slope allowed for.

    `constant` is the slip torque over the product of the spring's stiffness and the friction coefficient. `radii`
    fall from the rim, where the face starts flat. With y the compression at the radius R, this integrates
    y √(1 + y′²) = constant / R.

    >>> compression, slope = constant_torque_profile(4e-4, [0.1, 0.05])
    >>> (compression * 1e3).round(1).tolist()
    [4.0, 7.9]
    """
    from scipy.integrate import solve_ivp  # slow to import, and no worksheet needs it

    radii = np.asarray(radii, dtype=float)
    if constant <= 0 or radii.ndim != 1 or len(radii) < 2 or radii[-1] <= 0 or np.any(np.diff(radii) >= 0):
        raise ValueError("Give a positive constant, and two or more positive radii that fall from the rim inwards")

    def steepness(radius: Value, compression: Value) -> Value:
        return np.sqrt(np.maximum((constant / (radius * compression)) ** 2 - 1, 0))

    start = constant / radii[0]
    run = solve_ivp(
        lambda radius, y: -steepness(radius, y), (radii[0], radii[-1]), [start], "Radau", radii,
        rtol=1e-9, atol=1e-9 * start,
    )  # fmt: skip
    return run.y[0], np.arctan(steepness(radii, run.y[0]))


def cone_curvature(diameter: Value, half_angle: Value) -> Value:
    """Curvature of a cone across its line of contact. A flat disc has a half-angle of π/2, and a hollow cone more.

    >>> from math import pi
    >>> [round(cone_curvature(0.1, angle), 9) for angle in (0, pi / 2, 2 * pi / 3)]
    [20.0, 0.0, -10.0]
    """
    return 2 * cos(half_angle) / diameter


def end_sliding(length: Value, diameter: Value, half_angle: Value, other_diameter: Value, other_angle: Value) -> Value:
    """Sliding at the ends of the line on which any two cones touch, as a fraction of the rolling speed.

    They roll truly at mid-length, where the diameters are measured. Cones that point opposite ways have half-angles
    of opposite sign. For a cylinder on a flat disc:

    >>> from math import pi
    >>> end_sliding(0.02, 0.1, 0, 0.2, pi / 2)
    0.1
    """
    return length * abs(sin(half_angle) / diameter - sin(other_angle) / other_diameter)
