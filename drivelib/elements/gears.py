"""Involute gears: the forces in a mesh, and the fit of a pair. Everything is in SI, and friction is ignored."""

from drivelib.maths import Value, acos, atan, cos, minimum, sin, tan


def tangential_force(torque: Value, diameter: Value) -> Value:
    """The part of the tooth force that carries the torque, on a wheel of this pitch diameter.

    >>> tangential_force(300.0, 0.6)
    1000.0
    """
    return 2 * torque / diameter


def separating_force(tangential: Value, pressure_angle: Value) -> Value:
    """The part of the tooth force that pushes the wheels out of mesh.

    >>> from math import radians
    >>> round(separating_force(1000.0, radians(20)))
    364
    """
    return tangential * tan(pressure_angle)


def mesh_force(torque: Value, diameter: Value, pressure_angle: Value) -> Value:
    """The whole tooth force, along the line of action. With one mesh it is also the load on the wheel's bearing.

    >>> from math import radians
    >>> round(mesh_force(300.0, 0.6, radians(20)))
    1064
    """
    return 2 * torque / (diameter * cos(pressure_angle))


def force_on_wheel(
    tangential: Value, position: Value, pressure_angle: Value, internal: bool = False
) -> tuple[Value, Value]:
    """The x and y parts of a pinion's force on a wheel that it drives anticlockwise.

    `position` is the angle from the x axis to the mesh. External teeth are pushed towards the wheel's axis, and
    internal teeth away from it.

    >>> from math import radians
    >>> [round(part) for part in force_on_wheel(1000.0, 0.0, radians(20))]
    [-364, 1000]
    """
    outwards = (1 if internal else -1) * separating_force(tangential, pressure_angle)
    return outwards * cos(position) - tangential * sin(position), outwards * sin(position) + tangential * cos(position)


def leading_force(torque: Value, radius: Value, other_radius: Value, stiffness: Value, lag: Value) -> Value:
    """Tangential force in the mesh that touches first, of two whose pinions are geared together.

    The other mesh has the gap `lag` to close. Each path has the same `stiffness`, as a force per length along the
    pitch circle, and the wheel's bearing does not yield.

    >>> lags = 0, 20e-6, 100e-6
    >>> [round(leading_force(300.0, 0.3, 0.3, 20e6, lag)) for lag in lags]
    [500, 700, 1000]
    """
    shared = radius * (torque + stiffness * lag * other_radius) / (radius**2 + other_radius**2)
    return minimum(shared, torque / radius)


def centre_distance(module: Value, teeth: Value, other_teeth: Value) -> Value:
    """Distance between the axes of an external pair without profile shift.

    >>> round(centre_distance(0.004, 30, 38), 3)
    0.136
    """
    return module * (teeth + other_teeth) / 2


def profile_shift(distance: Value, module: Value, teeth: Value, other_teeth: Value, pressure_angle: Value) -> Value:
    """Sum of the two shift coefficients with which an external pair meshes without backlash at this centre distance.

    The distance must exceed the sum of the base radii.

    >>> from math import radians
    >>> round(profile_shift(0.134, 0.004, 30, 38, radians(20)), 2)
    -0.47
    """
    working = acos(centre_distance(module, teeth, other_teeth) * cos(pressure_angle) / distance)
    involutes = (tan(working) - working) - (tan(pressure_angle) - pressure_angle)
    return (teeth + other_teeth) * involutes / (2 * tan(pressure_angle))


def transverse_pressure_angle(normal_angle: Value, helix_angle: Value) -> Value:
    """Pressure angle of helical teeth in the plane of rotation. With it, the spur formulas give their side forces.

    >>> from math import degrees, radians
    >>> round(degrees(transverse_pressure_angle(radians(20), radians(30))), 1)
    22.8
    """
    return atan(tan(normal_angle) / cos(helix_angle))


def axial_force(tangential: Value, helix_angle: Value) -> Value:
    """The thrust of helical teeth along the shaft.

    >>> from math import radians
    >>> round(axial_force(1000.0, radians(15)))
    268
    """
    return tangential * tan(helix_angle)
