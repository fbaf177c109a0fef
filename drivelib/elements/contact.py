"""Hertz contact along a line: rollers, cams and gear teeth. Everything is in SI."""

from drivelib.maths import Value, pi, sqrt


def reduced_radius(first: Value, second: Value) -> Value:
    """Radius of the one roller that fits a plane as closely as two bodies fit each other.

    Give a hollow surface a negative radius, larger in size than the roller's.

    >>> reduced_radius(3.0, 6.0), reduced_radius(3.0, -6.0)
    (2.0, 6.0)
    """
    return first * second / (first + second)


def reduced_modulus(first: Value, second: Value) -> Value:
    """The modulus that `line_stress` takes for two different materials: their harmonic mean.

    >>> reduced_modulus(200e9, 50e9) / 1e9
    80.0
    """
    return 2 * first * second / (first + second)


def line_stress(force: Value, modulus: Value, length: Value, radius: Value) -> Value:
    """Peak pressure between two elastic bodies that touch along a line.

    `radius` is the `reduced_radius`, and `modulus` is Young's, or the `reduced_modulus` of two materials.
    The factor is 1/√(2π(1 − ν²)) with Poisson's ratio ν = 0.3. Holds while the band of contact is
    narrow beside the radii and the length, and ignores friction and the peaks at the line's ends.

    >>> round(line_stress(5000.0, 210e9, 0.03, 0.035) / 1e6)
    418
    """
    return 0.418 * sqrt(force * modulus / (length * radius))


def line_half_width(force: Value, length: Value, stress: Value) -> Value:
    """Half the width of the band of contact, from its peak pressure and Hertz's elliptical distribution.

    >>> round(line_half_width(5000.0, 0.03, 418e6) * 1e3, 3)
    0.254
    """
    return 2 * force / (pi * length * stress)
