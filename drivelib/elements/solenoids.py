"""A direct-current solenoid with a flat-faced plunger, in terms of the heat in its coil.

The turns and the voltage cancel between the pull and the heat, so no electrical unit is needed.
"""

import math

from drivelib.maths import Value

MU_0 = 4e-7 * math.pi  # H/m
HOT_COPPER = 2.2e-8  # Ω·m, at about 90 °C


def coil_constant(copper_area: Value, turn_length: Value, pole_area: Value, diffusion: Value) -> Value:
    """Pull times the square of the gap, per watt in the coil. `diffusion` is μ₀ over the wire's resistivity, in s/m².

    >>> round(coil_constant(1e-3, 0.2, 1e-3, 60.0), 8)
    0.00015
    """
    return diffusion * copper_area * pole_area / (2 * turn_length)


def gap_pull(constant: Value, power: Value, gap: Value) -> Value:
    """Pull across a gap that is short beside the pole's width, while the iron is not saturated.

    >>> round(gap_pull(1.5e-4, 100.0, 0.01))
    150
    """
    return constant * power / gap**2


def power_for_pull(constant: Value, force: Value, gap: Value) -> Value:
    """The inverse of `gap_pull`: heat in the coil that gives this force across this gap.

    >>> round(power_for_pull(1.5e-4, 150.0, 0.01))
    100
    """
    return force * gap**2 / constant
