"""A taut rope with no stiffness in bending, from a point on a turning block to a fixed clamp further out."""

from drivelib.maths import Value, cos, pi, sin, sqrt


def metal_area(diameter: Value, fill: Value) -> Value:
    """Section of all the wires, which take up the share `fill` of the rope's circle.

    >>> round(metal_area(10, 0.5), 1)
    39.3
    """
    return fill * pi * diameter**2 / 4


def span_length(inner: Value, outer: Value, angle: Value) -> Value:
    """Distance between points at two radii, when one has turned `angle` out of line with the other.

    >>> round(span_length(3, 4, pi / 2), 6)
    5.0
    """
    return sqrt(inner**2 + outer**2 - 2 * inner * outer * cos(angle))


def lever(inner: Value, outer: Value, angle: Value, length: Value) -> Value:
    """Distance of the rope from the axis, and so its torque per unit of tension. `length` is the `span_length`.

    >>> round(lever(3, 4, pi / 2, 5), 6)
    2.4
    """
    return inner * outer * sin(angle) / length
