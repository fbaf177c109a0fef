"""The dyad: two links pinned to each other, with their free ends on two known points.

A point or a vector is a pair (x, y). Angles are radians, anticlockwise from x.
`linkage` builds mechanisms from these formulas.
"""

from typing import Literal

from drivelib.maths import Value, acos, atan2, cos, sin, sqrt

Point = tuple[Value, Value]
Branch = Literal["left", "right"]


def span(gap: Point) -> Value:
    """The length of the gap between the free ends. It has to lie between the links' difference and their sum.

    >>> span((3, 4))
    5.0
    """
    return sqrt(gap[0] ** 2 + gap[1] ** 2)


def corner_cosine(first: Value, second: Value, opposite: Value) -> Value:
    """The cosine of the angle between two sides of a triangle. Outside ±1 there is no such triangle.

    With the span opposite, this is the cosine of the transmission angle.

    >>> corner_cosine(3, 4, 5)
    0.0
    """
    return (first**2 + second**2 - opposite**2) / (2 * first * second)


def link_angle(gap: Point, span: Value, own: Value, other: Value, branch: Branch) -> Value:
    """The direction of the link of length `own`, from its free end to the middle pin.

    `gap` leads from that end to the free end of the `other` link, and the pin lies on its `branch` side.

    >>> round(link_angle((1, 0), 1, 1, 1, "right"), 4)  # −60°
    -1.0472
    """
    direction = atan2(gap[1], gap[0])
    corner = acos(corner_cosine(own, span, other))
    return {"left": direction + corner, "right": direction - corner}[branch]


def tip(start: Point, length: Value, angle: Value) -> Point:
    """The far end of a link.

    >>> tip((1, 2), 3, 0)
    (4.0, 2.0)
    """
    return start[0] + length * cos(angle), start[1] + length * sin(angle)


def swing_speed(speed: Value, arm: Value, own: Value, other: Value) -> Value:
    """The anticlockwise speed of the middle pin about one end, when the other end moves.

    That other end moves at `speed`, anticlockwise on an arm in the direction `arm`. `own` and `other` are the
    directions of the two links, each from its end to the pin. A motion of the link's own end counts negative.

    >>> swing_speed(2.0, 1.0, 1.0, 0.0)  # a parallelogram
    2.0
    """
    return speed * sin(other - arm) / sin(other - own)
