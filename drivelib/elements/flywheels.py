"""Starting flywheels, and the roller freewheel that can drive one. Everything is in SI."""

from drivelib.maths import Value, pi, sqrt, tan


def disc_mass(inertia: Value, diameter: Value) -> Value:
    """Mass of the solid disc that has this inertia. A thin rim of the same diameter needs half as much.

    >>> round(disc_mass(0.05, 0.2), 9)
    10.0
    """
    return 8 * inertia / diameter**2


def disc_width(inertia: Value, density: Value, diameter: Value) -> Value:
    """Width of the solid disc that has this inertia. A bore of a third of the diameter adds only 1 %.

    >>> round(disc_width(0.05, 7850.0, 0.2) * 1e3, 1)
    40.5
    """
    return 32 * inertia / (pi * density * diameter**4)


def switch_on_torque(torque: Value, rotor_inertia: Value, flywheel_inertia: Value) -> Value:
    """Torque between a rotor and its flywheel while the drive behind them is still slack.

    With a rigid joint and a steady motor it is the greatest of the start, unless the belt's torque reverses.

    >>> switch_on_torque(40.0, 1.0, 3.0)
    30.0
    """
    return torque * flywheel_inertia / (rotor_inertia + flywheel_inertia)


def toggle_inertia(mass: Value, link: Value, half_gap: Value, pivot_radius: Value) -> Value:
    """Inertia of point weights, `mass` in all, each held by two links from nuts that stand `2 * half_gap` apart.

    >>> round(toggle_inertia(2.0, 0.05, 0.03, 0.01), 9)
    0.005
    """
    return mass * (pivot_radius + sqrt(link**2 - half_gap**2)) ** 2


def roller_force(torque: Value, rollers: Value, race_radius: Value, wedge_angle: Value) -> Value:
    """Normal force at each contact of a freewheel's wedged rollers, if they share the torque evenly.

    `wedge_angle` is the whole angle between the tangents at a roller's two contacts. The rollers grip while the
    friction coefficient exceeds the tangent of half that angle.

    >>> round(roller_force(9.81, 3, 0.03, 5 * pi / 180))
    2497
    """
    return torque / (rollers * race_radius * tan(wedge_angle / 2))


def air_drag(diameter: Value, speed: Value) -> Value:
    """Torque of still room air on both faces of a smooth disc, by von Kármán's turbulent law.

    Holds above a Reynolds number of about 300 000, formed with the radius and the rim's speed.

    >>> round(air_drag(0.4, 150.0), 3)
    0.048
    """
    radius, density, viscosity = diameter / 2, 1.2, 1.5e-5
    reynolds = speed * radius**2 / viscosity
    return 0.146 / reynolds**0.2 * density * speed**2 * radius**5 / 2
