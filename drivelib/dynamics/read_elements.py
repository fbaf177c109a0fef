"""Reading each kind of element."""

import math
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from drivelib.dynamics import data
from drivelib.dynamics.data import FRAME, SLIDING, TURNING, Element, Units
from drivelib.dynamics.fields import NOT_NEGATIVE, POSITIVE, Fields, Number, number_or_infinite, one_of, pair
from drivelib.dynamics.read_signals import Names, read_during, read_points, read_signals
from drivelib.worksheet.quantities import Domain

STOP_STIFFNESS_RATIO = 100
SYMBOLS = (
    "spring",
    "shaft",
    "belt",
    "chain",
    "damper",
    "gear",
    "screw",
    "clutch",
    "brake",
    "friction",
    "freewheel",
    "motor",
    "torque",
)
_JOINS = ("between", "ratio", "radius", "lead")


def _word(name: str, units: Units) -> str:
    """A field's name on this element: a sliding one has forces."""
    return name if units is TURNING else name.replace("torque", "force")


def read_joint(fields: Fields, bodies: Mapping[str, Units]) -> Element:
    """What all kinds share: the two ends and the ratio."""
    kind = fields.choice("kind", "kind", KINDS)
    symbol = fields.choice("symbol", "symbol", SYMBOLS, "")
    fields.only_one("on", "between")
    if kind == "torque" or (kind == "motor" and "between" not in fields):
        a, b = fields.choice("on", "body", bodies), FRAME
    else:
        place = fields.at("between")
        ends = pair(fields.get("between"), place, '["motor", "pulley"]')
        a, b = (one_of(end, place, "body", [*bodies, FRAME]) for end in ends)
        if a == b:
            raise fields.fault("between", f"both ends are {a}. Name two different bodies.")
    units = bodies[b if a == FRAME else a]
    fields.allow(["kind", "symbol", *(_word(name, units) for name in KINDS[kind][1])])
    return Element(a, b, _ratio(fields, units, bodies.get(b, units)), units, symbol)


def _ratio(fields: Fields, first: Units, second: Units) -> Number:
    fields.only_one("ratio", "radius", "lead")
    given = next((key for key in ("radius", "lead") if key in fields), "ratio")
    if (first is second) != (given == "ratio"):
        advice = (
            "two bodies that move alike take a ratio"
            if first is second
            else "give a sprocket's radius or a screw's lead"
        )
        raise fields.fault(given, f"{advice}.")
    value = fields.number(given, "" if given == "ratio" else "m", 1.0)
    if np.any(abs(value) < 1e-9) or np.any(abs(value) > 1e9):
        raise fields.fault(given, "this cannot be zero. Give a size between 1e-9 and 1e9, of either sign.")
    travel = value / (2 * math.pi) if given == "lead" else value
    return 1 / travel if (first, second) == (TURNING, SLIDING) else travel


def _torque(fields: Fields, joint: Element, names: Names) -> Element:
    return data.Torque(
        **vars(joint), signals=read_signals(fields, _word("torque", joint.units), joint.units.torque, names)
    )


def _release_torque(fields: Fields, units: Units) -> Number | None:
    return fields.number(_word("release_torque", units), units.torque, None, POSITIVE)


def _stops(fields: Fields, units: Units) -> tuple[Number, Number]:
    if "stops" not in fields:
        return -math.inf, math.inf
    place = fields.at("stops")
    low, high = (
        number_or_infinite(end, place, units.angle) for end in pair(fields.get("stops"), place, '[0, "90 deg"]')
    )
    if np.any(low >= high):
        raise fields.fault("stops", "the first stop must lie below the second.")
    return low, high


def _spring(fields: Fields, joint: Element, names: Names) -> Element:
    units = joint.units
    fields.only_one("backlash", "preload")
    fields.needs(_word("release_torque", units), "pitch")
    fields.needs("stops", "stop_damping")
    if "preload" not in fields:
        fields.needs("stops", "stop_stiffness")
    stiffness = fields.number("stiffness", units.stiffness, domain=NOT_NEGATIVE)
    spring = data.Spring(
        **vars(joint),
        stiffness=stiffness,
        damping=fields.number("damping", units.damping, 0.0, NOT_NEGATIVE),
        backlash=fields.number("backlash", units.angle, 0.0, NOT_NEGATIVE),
        preload=fields.number("preload", units.torque, 0.0, NOT_NEGATIVE),
        stops=_stops(fields, units),
        stop_stiffness=fields.number("stop_stiffness", units.stiffness, STOP_STIFFNESS_RATIO * stiffness, POSITIVE),
        stop_damping=fields.number("stop_damping", units.damping, 0.0, NOT_NEGATIVE),
        release_torque=_release_torque(fields, units),
        pitch=fields.number("pitch", units.angle, None, POSITIVE),
    )
    if ("stops" in fields or "preload" in fields) and not np.all(spring.stop_stiffness):
        raise fields.fault("stop_stiffness", "give this when the spring itself has no stiffness.")
    if spring.pitch is not None and np.any(stiffness * (spring.pitch - spring.backlash / 2) <= spring.release_torque):
        raise fields.fault("pitch", "the next seat must lie beyond the twist at which the spring lets go.")
    return spring


def _gear(fields: Fields, joint: Element, names: Names) -> Element:
    return data.Gear(**vars(joint), release_torque=_release_torque(fields, joint.units))


def _friction(fields: Fields, joint: Element, names: Names) -> Element:
    return data.Friction(
        **vars(joint),
        signals=read_signals(fields, _word("slip_torque", joint.units), joint.units.torque, names),
        static_factor=fields.number("static_factor", "", 1.0, Domain(low=1, low_included=True)),
    )


def _freewheel(fields: Fields, joint: Element, names: Names) -> Element:
    return data.Freewheel(**vars(joint))


_KLOSS = ("synchronous_speed", "breakdown_torque", "breakdown_slip", "starting_torque")
_DYNAMIC = ("model", "supply_frequency", "initial_torque")


def _motor(fields: Fields, joint: Element, names: Names) -> Element:
    if joint.units is SLIDING or joint.a == FRAME:
        raise fields.fault("", "a motor's rotor, named first, must be a body that turns.")
    motor = data.Motor(**vars(joint), during=read_during(fields, names))
    if "curve" in fields:
        for key in (*_KLOSS, *_DYNAMIC):
            fields.only_one("curve", key)
        motor.curve = read_points(fields, "curve", "rad/s", "N*m")
        if len({speed for speed, _ in motor.curve}) < len(motor.curve):
            raise fields.fault("curve", "each point needs a speed of its own.")
        return motor
    motor.synchronous_speed = fields.number("synchronous_speed", "rad/s")
    if np.any(abs(motor.synchronous_speed) < 1e-9):
        raise fields.fault("synchronous_speed", "this cannot be zero. A negative speed runs the motor backwards.")
    motor.breakdown_torque = fields.number("breakdown_torque", "N*m", domain=POSITIVE)
    fields.only_one("breakdown_slip", "starting_torque")
    if "starting_torque" in fields:
        reserve = motor.breakdown_torque / fields.number("starting_torque", "N*m", domain=POSITIVE)
        if np.any(reserve < 1):
            raise fields.fault("starting_torque", "this cannot exceed the breakdown torque.")
        motor.breakdown_slip = 1 / (reserve + (reserve**2 - 1) ** 0.5)  # Kloss's formula at a slip of 1
    else:
        motor.breakdown_slip = fields.number("breakdown_slip", "", domain=POSITIVE)
    if fields.choice("model", "model", ("kloss", "dynamic"), "kloss") == "dynamic":
        motor.supply_frequency = fields.frequency("supply_frequency", domain=POSITIVE)
        motor.initial_torque = fields.number("initial_torque", "N*m", 0.0)
    elif "supply_frequency" in fields or "initial_torque" in fields:
        raise fields.fault("", 'supply_frequency and initial_torque belong to model = "dynamic".')
    return motor


_SPRING = "stiffness damping backlash preload stops stop_stiffness stop_damping release_torque pitch".split()
KINDS: dict[str, tuple[Callable[[Fields, Element, Names], Element], Any]] = {
    "torque": (_torque, ("on", "torque")),
    "spring": (_spring, (*_JOINS, *_SPRING)),
    "gear": (_gear, (*_JOINS, "release_torque")),
    "friction": (_friction, (*_JOINS, "slip_torque", "static_factor")),
    "freewheel": (_freewheel, _JOINS),
    "motor": (_motor, ("on", "between", "during", "curve", *_KLOSS, *_DYNAMIC)),
}
