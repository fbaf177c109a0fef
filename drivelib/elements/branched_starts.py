"""Starting two mechanisms from one motor, each through its own spring, with a constant torque and no damping.

T1 drives the hub, J1. C12 joins it to J2, which the dry resistance T2 holds; C13 joins it to J3, held by T3. Both
springs start slack, so the branch that needs less twist moves first: call it `a`, and the other `b`. This is a chain
that is driven in the middle, so its frequencies and the splitting into modes are those of `starts`.
"""

from drivelib.elements.starts import Pair
from drivelib.maths import Value, cos, sin, sqrt


def hub_speed(T1: Value, wound: Value, twist: Value, J1: Value) -> Value:
    """The hub's speed once it has wound both held springs by `twist`, to the torque `wound` in all.

    Its kinetic energy is the work done less the energy stored.

    >>> hub_speed(5.0, 2.0, 2.0, 1.0)
    4.0
    """
    return sqrt((2 * T1 - wound) * twist / J1)


def swing(gain: Value, speed: Value, frequency: Value, time: Value) -> Value:
    """Angle of one mode while only `b` is held, from the hub's acceleration `gain` and `speed` as `a` moves off.

    >>> from math import pi
    >>> swing(8.0, 0.0, 2.0, pi / 2)
    4.0
    """
    return gain / frequency**2 * (1 - cos(frequency * time)) + speed / frequency * sin(frequency * time)


def swing_rate(gain: Value, speed: Value, frequency: Value, time: Value) -> Value:
    """The rate of change of `swing`.

    >>> swing_rate(8.0, 3.0, 2.0, 0.0)
    3.0
    """
    return gain / frequency * sin(frequency * time) + speed * cos(frequency * time)


def mode_weight(frequency: Value, frequencies: Pair) -> Value:
    """The slow mode's share in the hub's motion. `frequency` is that of `a` on its spring, with the hub held.

    >>> mode_weight(2.0, (1.0, 3.0))
    0.375
    """
    slow, fast = frequencies
    return (frequency**2 - slow**2) / (fast**2 - slow**2)


def hub_motion(swings: Pair, weight: Value) -> Value:
    """The hub's angle since `a` moved, from the slow and fast swings; or its speed, from their rates.

    >>> hub_motion((8.0, 0.0), 0.375)
    3.0
    """
    return weight * swings[0] + (1 - weight) * swings[1]


def branch_weight(frequency: Value, frequencies: Pair) -> Value:
    """The slow mode's share in the motion of `a`; the fast mode's is the opposite. Arguments as in `mode_weight`.

    >>> branch_weight(2.0, (1.0, 3.0))
    0.5
    """
    slow, fast = frequencies
    return frequency**2 / (fast**2 - slow**2)


def branch_motion(swings: Pair, weight: Value) -> Value:
    """The angle of `a`, from the slow and fast swings and the `branch_weight`; or its speed, from their rates.

    >>> branch_motion((8.0, 0.0), 0.5)
    4.0
    """
    return weight * (swings[0] - swings[1])


def mode_ratio(J1: Value, J2: Value, C12: Value, frequency: Value) -> Value:
    """T13 over T12 in one mode of the free drive: negative in the slow mode, positive in the fast.

    >>> mode_ratio(1.0, 1.0, 1.0, 1.0)
    -1.0
    """
    return J1 * frequency**2 / C12 - J1 / J2 - 1


def peak_torques(means: Pair, amplitudes: Pair, ratios: Pair) -> Pair:
    """Torques in C12 and C13 when both modes crest together, from the modes' amplitudes in C12, slow and fast.

    >>> peak_torques((6.0, 19.0), (4.0, 1.0), (-0.5, 8.0))
    (11.0, 29.0)
    """
    slow, fast = amplitudes
    return means[0] + slow + fast, means[1] - ratios[0] * slow + ratios[1] * fast
