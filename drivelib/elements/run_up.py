"""Starting a rigid machine against a constant resistance: at constant torque, or through a spring."""

from drivelib.elements.brakes import stopping_angle, stopping_time
from drivelib.maths import Value, sqrt


def run_up_time(inertia: Value, speed: Value, torque: Value, resistance: Value) -> Value:
    """Time to reach `speed` from rest under a constant torque that exceeds the resistance.

    >>> run_up_time(2.0, 5.0, 130.0, 30.0)
    0.1
    """
    return stopping_time(inertia, speed, torque - resistance)


def run_up_angle(inertia: Value, speed: Value, torque: Value, resistance: Value) -> Value:
    """Angle turned in the `run_up_time`. A motor that is already at `speed` gains the same angle on the machine.

    >>> run_up_angle(2.0, 5.0, 130.0, 30.0)
    0.25
    """
    return stopping_angle(inertia, speed, torque - resistance)


def peak_at_constant_speed(inertia: Value, speed: Value, stiffness: Value, resistance: Value) -> Value:
    """Greatest torque in an undamped spring whose driving end turns at `speed` from the outset.

    Suits a spring so soft that the motor is up to speed before the machine moves.

    >>> peak_at_constant_speed(2.0, 5.0, 8.0, 30.0)
    50.0
    """
    return resistance + speed * sqrt(stiffness * inertia)
