"""Short ways to write a drive in a test."""

import drivelib


def element(kind, a="a", b="frame", **fields):
    return {"kind": kind, "between": [a, b], **fields}


def torque(value, on="a"):
    return {"kind": "torque", "on": on, "torque": value}


def drive(duration, bodies, switches=None, **elements):
    """`bodies` gives each one's inertia, or all its fields."""
    bodies = {name: body if isinstance(body, dict) else {"inertia": body} for name, body in bodies.items()}
    return {"duration": duration, "bodies": bodies, "elements": elements, "switches": switches or {}}


def run(*arguments, **elements):
    """Simulate, and hold every run to the balance of energy."""
    result = drivelib.simulate(drive(*arguments, **elements))
    assert_balanced(result)
    return result


def assert_balanced(result):
    supplied, stored, dissipated = result.energy
    kinetic = sum(b.inertia * (result.speeds[n] ** 2).max() / 2 for n, b in result.drive.network.bodies.items())
    assert abs(supplied - stored - dissipated) <= 1e-6 * max(abs(supplied), abs(stored), dissipated, kinetic, 1e-6)
