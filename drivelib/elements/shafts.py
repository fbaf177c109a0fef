"""Round shafts in torsion, and the friction joints that fix wheels to them. Everything is in SI."""

from drivelib.maths import Value, atan, maximum, pi, tan


def shear_stress(torque: Value, diameter: Value, bore: Value = 0) -> Value:
    """Stress at the surface of a plain round shaft. Keyways and shoulders raise it locally.

    >>> round(shear_stress(50.0, 0.02) / 1e6, 1)
    31.8
    """
    return 16 * torque * diameter / (pi * (diameter**4 - bore**4))


def lead_angle(full_twist: Value, station: Value, drive_position: Value, second_share: Value) -> Value:
    """Angle by which a section of an evenly loaded shaft is ahead of its near end.

    `full_twist` is what the whole torque would cause over the whole length. The section and the first drive are
    placed by fractions of the length from the near end. A second drive, at the far end, gives `second_share`.

    >>> lead_angle(1.0, 1.0, 0.0, 0.0), lead_angle(1.0, 0.5, 0.0, 0.5)
    (-0.5, -0.125)
    """
    return full_twist * (station**2 / 2 - (1 - second_share) * maximum(station - drive_position, 0))


def bolt_force(tightening_torque: Value, nut_factor: Value, thread_diameter: Value) -> Value:
    """Tension in a bolt. `nut_factor` lumps the thread's lead with the friction in it and under the nut.

    >>> round(bolt_force(20.0, 0.2, 0.008))
    12500
    """
    return tightening_torque / (nut_factor * thread_diameter)


def taper_gain(half_angle: Value, friction: Value) -> Value:
    """Pressure summed round the bore of a split taper bush, over the axial force that draws the bush in.

    The bush slides on both its cone and its bore, and takes no force to close. Holds while the half-angle and the
    angle of friction come to less than a right angle.

    >>> from math import atan
    >>> round(taper_gain(atan(0.05), 0.0)), round(taper_gain(atan(0.05), 0.15), 2)
    (20, 2.84)
    """
    return 1 / (tan(half_angle + atan(friction)) + friction)
