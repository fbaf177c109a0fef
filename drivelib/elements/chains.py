"""A roller or silent chain on two sprockets. Everything is in SI, with shaft speeds in rad/s."""

from drivelib.maths import Value, cos, pi, sin


def pitch_radius(pitch: Value, teeth: Value) -> Value:
    """Radius of the circle through the pins, which stand at the corners of a polygon.

    >>> round(pitch_radius(0.02, 6), 9)
    0.02
    """
    return pitch / (2 * sin(pi / teeth))


def mean_speed(pitch: Value, teeth: Value, speed: Value) -> Value:
    """Mean speed of the chain, at the sprocket's `speed`. One link passes for each tooth.

    >>> round(mean_speed(0.02, 25, 2 * pi), 9)
    0.5
    """
    return teeth * pitch * speed / (2 * pi)


def speed_ripple(teeth: Value) -> Value:
    """Share of its greatest speed that a long strand loses once a tooth. Holds for plain pin joints.

    >>> round(speed_ripple(3), 9)
    0.5
    """
    return 1 - cos(pi / teeth)


def link_count(pitch: Value, teeth: Value, other_teeth: Value, distance: Value) -> Value:
    """Length of the taut chain in pitches, for sprockets that differ by much less than the centre `distance`.

    >>> link_count(0.25, 20, 20, 10.0)
    100.0
    """
    return 2 * distance / pitch + (teeth + other_teeth) / 2 + ((other_teeth - teeth) / (2 * pi)) ** 2 * pitch / distance


def impact_rate(teeth: Value, speed: Value, links: Value) -> Value:
    """How often one link meets or leaves a sprocket: four times a lap.

    >>> round(impact_rate(25, 2 * pi, 100), 9)
    1.0
    """
    return 4 * teeth * speed / (2 * pi * links)


def torsional_stiffness(modulus: Value, area: Value, radius: Value, length: Value) -> Value:
    """Torque per radian that the tight strand gives a sprocket of this `radius`.

    The `modulus` must allow for the joints.

    >>> torsional_stiffness(1000.0, 2.0, 0.5, 4.0)
    125.0
    """
    return modulus * area * radius**2 / length
