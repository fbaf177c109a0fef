"""A close-coiled helical spring of round wire under an axial force. Diameters of coils are mean diameters."""

from drivelib.maths import Value, pi


def rate(shear_modulus: Value, wire: Value, diameter: Value, coils: Value) -> Value:
    """Force per unit of deflection, from the twist of the wire in the active coils.

    >>> round(rate(80e9, 0.002, 0.02, 10))
    2000
    """
    return shear_modulus * wire**4 / (8 * diameter**3 * coils)


def wahl_factor(index: Value) -> Value:
    """How much curvature and direct shear raise the stress inside a coil. `index` is its diameter over the wire's.

    >>> round(wahl_factor(6), 2)
    1.25
    """
    return (4 * index - 1) / (4 * index - 4) + 0.615 / index


def shear_stress(force: Value, wire: Value, diameter: Value, factor: Value) -> Value:
    """Greatest shear stress in the wire. A `factor` of 1 gives that of a straight bar.

    >>> round(shear_stress(100, 0.002, 0.02, 1) / 1e6)
    637
    """
    return factor * 8 * force * diameter / (pi * wire**3)
