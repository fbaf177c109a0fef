"""A steel worm at right angles to a bronze wheel, without profile shift. Everything is in SI."""

from drivelib.maths import Value, atan, cos, tan

CONTACT_MODULUS = 8 * 170**2 * 1e6  # Pa: from the handbook factor of 170 √MPa for steel on bronze


def lead_angle(starts: Value, diameter_factor: Value) -> Value:
    """Slope of the thread on the pitch cylinder, whose diameter is `diameter_factor` modules.

    >>> round(lead_angle(4, 8), 4)
    0.4636
    """
    return atan(starts / diameter_factor)


def sliding_speed(speed: Value, diameter: Value, lead: Value) -> Value:
    """Speed at which the thread rubs along the teeth, from the worm's speed, pitch diameter and `lead_angle`.

    >>> sliding_speed(100.0, 0.5, 0.0)
    25.0
    """
    return speed * diameter / (2 * cos(lead))


def efficiency(lead: Value, friction: Value) -> Value:
    """Efficiency of the mesh alone, when the worm drives.

    `lead` is the `lead_angle`, and `friction` is the effective coefficient, with the flank's slope in it.

    >>> round(efficiency(atan(0.5), 0.03), 3)
    0.929
    """
    return tan(lead) / tan(lead + atan(friction))


def back_efficiency(lead: Value, friction: Value) -> Value:
    """Efficiency of the mesh when the wheel drives. At zero or below, the mesh locks.

    >>> back_efficiency(atan(0.05), 0.1) < 0
    True
    """
    return tan(lead - atan(friction)) / tan(lead)


def contact_capacity(
    worm_diameter: Value, wheel_diameter: Value, stress: Value, modulus: Value = CONTACT_MODULUS
) -> Value:
    """Wheel torque at which the teeth reach this contact `stress`, with no load factor.

    The default `modulus`, 231 GPa, stands for the handbook factor of 170 √MPa for steel on bronze.

    >>> round(contact_capacity(0.064, 0.992, 175e6))
    8342
    """
    return worm_diameter * wheel_diameter**2 * stress**2 / modulus
