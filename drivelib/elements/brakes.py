"""Drum brakes, and a stop at constant torque."""

from drivelib.maths import Value


def normal_force(torque: Value, friction: Value, diameter: Value) -> Value:
    """Total force with which linings must press on a drum to hold a torque.

    It is the sum of the radial forces all round the drum, not their resultant. Holds for
    linings that are guided radially, so that friction does not tighten them.

    >>> normal_force(90.0, 0.3, 0.6)
    1000.0
    """
    return 2 * torque / (friction * diameter)


def lining_area(diameter: Value, width: Value, angle: Value) -> Value:
    """Rubbing area of one lining that covers `angle` of the drum.

    >>> lining_area(0.5, 0.04, 1.0)
    0.01
    """
    return diameter * width * angle / 2


def stopping_time(inertia: Value, speed: Value, torque: Value) -> Value:
    """Time for a constant retarding torque to bring a rigid body to rest.

    >>> stopping_time(2.0, 5.0, 100.0)
    0.1
    """
    return inertia * speed / torque


def stopping_angle(inertia: Value, speed: Value, torque: Value) -> Value:
    """Angle turned in a stop at constant torque: the kinetic energy over the torque.

    >>> stopping_angle(2.0, 5.0, 100.0)
    0.25
    """
    return inertia * speed**2 / (2 * torque)
