"""A rubber bush bonded between two rigid sleeves. The rubber is incompressible and its strains are small."""

from drivelib.maths import Value, log, pi


def torsional_stiffness(modulus: Value, width: Value, inner: Value, outer: Value) -> Value:
    """Torque per radian of twist between the sleeves, from the shear modulus and the two radii.

    >>> round(torsional_stiffness(1e6, 0.016, 0.025, 0.035))
    257
    """
    return 4 * pi * modulus * width / (1 / inner**2 - 1 / outer**2)


def radial_factor(ratio: Value) -> Value:
    """Radial stiffness of a short bush, over the product of its shear modulus and width.

    `ratio` is the outer radius over the inner. This is the plane-stress solution. It lets the
    rubber spread freely along the axis, so a real bush is stiffer: see `bulge_factor`.

    >>> round(radial_factor(35 / 25), 1)
    45.8
    """
    return 80 * pi / (25 * log(ratio) - 9 * ((ratio**2 - 1) / (ratio**2 + 1)))


def bulge_factor(width: Value, thickness: Value) -> Value:
    """Estimate of how many times stiffer radially a bush is than `radial_factor` says.

    A bonded strip must bulge to be squeezed, which raises its modulus in compression from 4G
    to (4 + width²/thickness²) G. Round a bush, shear adds G to both. Holds for a thin wall
    and a width below the radius, so that the rubber escapes sideways and not round the ring.

    >>> round(bulge_factor(16, 10), 2)
    1.51
    """
    return 1 + width**2 / (5 * thickness**2)


def shear_modulus(hardness: Value) -> Value:
    """Static shear modulus in Pa from Shore A hardness, by Gent's relation. A guide only, from about 30 to 80.

    >>> round(shear_modulus(60) / 1e6, 1)
    1.2
    """
    young = 0.0981e6 * (56 + 7.62336 * hardness) / (0.137505 * (254 - 2.54 * hardness))
    return young / 3


def shift_bulge_factor(length: Value, thickness: Value, radius: Value) -> Value:
    """`bulge_factor` for a longer bush, whose rubber also escapes round the ring of this mean radius.

    A thin-wall estimate, for lengths up to about six radii.

    >>> round(shift_bulge_factor(30, 5, 10), 1)
    4.8
    """
    return 1 + 1 / (5 * (thickness / length) ** 2 + 0.5 * (thickness / radius) ** 2)


def tilt_bulge_factor(length: Value, thickness: Value, radius: Value) -> Value:
    """`shift_bulge_factor` for a core that tilts. It is smaller, as rubber flows from the squeezed end to the other.

    >>> round(tilt_bulge_factor(30, 5, 10), 1)
    2.2
    """
    return 1 + 1 / (25 * (thickness / length) ** 2 + 0.6 * (thickness / radius) ** 2)
