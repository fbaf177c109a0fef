"""Helical torsion springs of round wire. A torque about the coil's axis bends the wire; it does not twist it."""

from drivelib.maths import Value, pi


def curvature_factor(index: Value) -> Value:
    """Stress on the inside of a coil over that in a straight wire. `index` is mean coil diameter over wire diameter.

    Within 2 % of curved-beam theory for an index of 4 or more. It has no meaning at 1 or less.

    >>> curvature_factor(4)
    1.25
    """
    return (4 * index - 1) / (4 * index - 4)


def section_modulus(wire_diameter: Value) -> Value:
    """Section modulus of a round wire in bending.

    >>> round(section_modulus(4), 3)
    6.283
    """
    return pi * wire_diameter**3 / 32


def second_moment(wire_diameter: Value) -> Value:
    """Second moment of area of a round wire about a diameter.

    >>> round(second_moment(4), 2)
    12.57
    """
    return pi * wire_diameter**4 / 64


def wire_length(mean_diameter: Value, coils: Value) -> Value:
    """Length of wire in the active coils, for a pitch that is small beside the circumference.

    >>> round(wire_length(0.022, 3), 4)
    0.2073
    """
    return pi * mean_diameter * coils


def coil_stress(torque: Value, factor: Value, section: Value) -> Value:
    """Bending stress on the inside of the coils, from the curvature factor and the section modulus, in SI.

    >>> round(coil_stress(4.0, curvature_factor(4), section_modulus(0.004)) / 1e6)
    796
    """
    return torque * factor / section


def required_wire_diameter(torque: Value, factor: Value, allowable_stress: Value) -> Value:
    """Thinnest wire that carries `torque`, for a given curvature factor, in SI.

    >>> round(required_wire_diameter(4.0, 1.25, 796e6), 5)
    0.004
    """
    return (32 * torque * factor / (pi * allowable_stress)) ** (1 / 3)


def twist(torque: Value, length: Value, modulus: Value, moment: Value) -> Value:
    """Angle through which the coils wind up, from the wire's length and second moment, in SI.

    Holds while the coils touch neither each other nor an arbor. Bending of the legs is extra.

    >>> round(twist(1.0, 1.0, 200e9, second_moment(0.002)), 2)
    6.37
    """
    return torque * length / (modulus * moment)


def rate(modulus: Value, moment: Value, length: Value) -> Value:
    """Torque per radian of wind-up, under the same conditions as `twist`.

    >>> round(rate(200e9, second_moment(0.002), 1.0), 3)
    0.157
    """
    return modulus * moment / length


def wound_diameter(mean_diameter: Value, coils: Value, angle: Value) -> Value:
    """Mean diameter after winding up by `angle`: the same wire makes more coils, so each is smaller.

    >>> round(wound_diameter(0.044, 10, 6.2832), 4)
    0.04
    """
    return mean_diameter * coils / (coils + angle / (2 * pi))
