"""A long screw and its nut, in SI. The thread is an inclined plane like a worm's, so `worms` has its efficiency."""

from drivelib.maths import Value, pi, sqrt


def thread_pressure(force: Value, mean_diameter: Value, nut_length: Value) -> Value:
    """Mean pressure on flanks that overlap by half a pitch, as trapezoidal ones do. The pitch cancels.

    >>> round(thread_pressure(1000.0, 0.02, 0.04) / 1e6, 3)
    0.796
    """
    return 2 * force / (pi * mean_diameter * nut_length)


def whirling_speed(diameter: Value, length: Value, modulus: Value, density: Value) -> Value:
    """First bending frequency of a plain round shaft whose two bearings let it tilt.

    >>> round(whirling_speed(0.02, 1.0, 200e9, 8000.0))
    247
    """
    return pi**2 * diameter / (4 * length**2) * sqrt(modulus / density)
