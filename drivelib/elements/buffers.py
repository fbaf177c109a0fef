"""Reversing a sliding mass: a chain's pin that rounds a sprocket, end springs, and buffers."""

from drivelib.maths import Value, maximum, minimum, pi, sin, sqrt


def reversal_force(mass: Value, speed: Value, radius: Value) -> Value:
    """Greatest inertia force of a mass whose driving pin rounds a sprocket at a steady `speed`, in m/s.

    >>> reversal_force(10.0, 1.0, 0.05)
    200.0
    """
    return mass * speed**2 / radius


def tuned_stiffness(mass: Value, sprocket_speed: Value) -> Value:
    """Stiffness of the end spring that would reverse the mass in half a turn of the sprocket by itself.

    The spring must be unloaded, and just touch, as the pin enters the sprocket.

    >>> tuned_stiffness(10.0, 20.0)
    4000.0
    """
    return mass * sprocket_speed**2


def pin_force(mass: Value, sprocket_speed: Value, stiffness: Value, travel: Value) -> Value:
    """Outward force of a rigid pin on the mass, `travel` past the sprocket's centre, without friction.

    >>> pin_force(10.0, 20.0, 1000.0, 0.05)
    -150.0
    """
    return (stiffness - tuned_stiffness(mass, sprocket_speed)) * travel


def buffer_force(mass: Value, speed_change: Value, stiffness: Value) -> Value:
    """Greatest force in an undamped spring that drives a mass, after its driving end changes speed at once.

    >>> buffer_force(10.0, 2.0, 4000.0)
    400.0
    """
    return speed_change * sqrt(stiffness * mass)


def ramp_energy(force: Value, preload: Value, stiffness: Value, phase: Value) -> Value:
    """Energy that a mass brings to a captive, preloaded spring whose far end accelerates steadily for a time.

    `force` is the mass times that acceleration, and `phase` is that time times the natural frequency.

    >>> round(ramp_energy(100.0, 0.0, 1000.0, pi), 9)  # twice the static deflection
    20.0
    """
    return 2 * force * maximum(force - preload, 0) / stiffness * sin(minimum(phase, pi) / 2) ** 2


def force_at_energy(energy: Value, preload: Value, stiffness: Value) -> Value:
    """Force in a spring that has taken up `energy` beyond its `preload`.

    >>> force_at_energy(8.0, 300.0, 10000.0)
    500.0
    """
    return sqrt(preload**2 + 2 * stiffness * energy)
