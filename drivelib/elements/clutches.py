"""Disc clutches with flat annular faces, pressed evenly. Each face carries the whole axial force.

A pack of n discs has n − 1 faces in contact. Everything is in SI.
"""

from drivelib.maths import Value, pi


def face_area(outer_diameter: Value, inner_diameter: Value) -> Value:
    """Area of one friction face, without grooves.

    >>> round(face_area(0.08, 0.05) * 1e6)
    3063
    """
    return pi * (outer_diameter**2 - inner_diameter**2) / 4


def friction_radius(outer_diameter: Value, inner_diameter: Value) -> Value:
    """The mean arm of the friction on a new face, where the pressure is even.

    >>> round(friction_radius(0.08, 0.05) * 1e3, 2)
    33.08
    """
    return (outer_diameter**3 - inner_diameter**3) / (3 * (outer_diameter**2 - inner_diameter**2))


def worn_friction_radius(outer_diameter: Value, inner_diameter: Value) -> Value:
    """The mean arm of the friction on a face that has run in and wears evenly. It is less than on a new face.

    >>> round(worn_friction_radius(0.08, 0.05) * 1e3, 2)
    32.5
    """
    return (outer_diameter + inner_diameter) / 4


def slip_torque(force: Value, friction: Value, radius: Value, faces: Value) -> Value:
    """The torque at which the clutch slips under an axial `force`. `radius` is a friction radius.

    >>> round(slip_torque(500.0, 0.1, 0.04, 4), 9)
    8.0
    """
    return force * friction * radius * faces


def pressing_force(torque: Value, friction: Value, radius: Value, faces: Value) -> Value:
    """The axial force that the magnet or spring must give for a slip `torque`.

    >>> round(pressing_force(6.25, 0.06, friction_radius(0.08, 0.05), 10))
    315
    """
    return torque / (friction * radius * faces)


def face_pressure(force: Value, outer_diameter: Value, inner_diameter: Value) -> Value:
    """Mean pressure on each face.

    >>> round(face_pressure(315.0, 0.08, 0.05) / 1e6, 3)
    0.103
    """
    return force / face_area(outer_diameter, inner_diameter)


def required_faces(
    torque: Value, friction: Value, allowable_pressure: Value, outer_diameter: Value, inner_diameter: Value
) -> Value:
    """How many faces carry `torque` at the allowable pressure, before rounding up.

    >>> round(required_faces(6.25, 0.06, 0.6e6, 0.08, 0.05), 3)
    1.714
    """
    return 12 * torque / (pi * friction * allowable_pressure * (outer_diameter**3 - inner_diameter**3))


def slip_heat(inertia: Value, speed: Value, torque: Value, resistance: Value) -> Value:
    """Heat made in bringing `inertia` from rest up to a motor's constant `speed`, at a constant slip `torque`.

    With no resistance it equals the kinetic energy gained. It grows without limit as the torque nears the resistance.

    >>> slip_heat(2.0, 10.0, 5.0, 0.0), slip_heat(2.0, 10.0, 6.0, 5.0)
    (100.0, 600.0)
    """
    return inertia * speed**2 / 2 * torque / (torque - resistance)
