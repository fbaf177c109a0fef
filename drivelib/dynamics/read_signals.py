"""Reading signals, their intervals, and switches."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import pairwise

from drivelib.dynamics.data import TIME, During, Instant, Points, Reading, Signal, Switch, Units
from drivelib.dynamics.fields import NOT_NEGATIVE, POSITIVE, Fields, Varied, number, number_or_infinite, one_of
from drivelib.errors import InputError

SIGNAL_FIELDS = "value amplitude frequency order phase against points period square_law during".split()


@dataclass(frozen=True)
class Names:
    """What a signal or a switch may refer to."""

    bodies: Mapping[str, Units]
    elements: Mapping[str, Units]
    switches: Collection[str]

    def reading(self, text: object, place: str, torques: bool = False) -> tuple[Reading, str]:
        """What a text such as "motor.speed" stands for, and its unit."""
        known = {"time": (TIME, "s")} | {name: (Reading(name, "time"), "s") for name in self.switches}
        for name, units in (*self.bodies.items(), *self.elements.items()):
            for quantity in ("angle", "speed", "torque") if torques and name in self.elements else ("angle", "speed"):
                word = quantity if units.angle == "rad" else {"angle": "position", "torque": "force"}.get(quantity)
                known[f"{name}.{word or quantity}"] = Reading(name, quantity), getattr(units, quantity)
        return known[one_of(text, place, "quantity", known)]


def _fixed(value: object, place: str) -> object:
    if isinstance(value, Varied):
        raise InputError(f"{place}: this cannot be swept. To vary a time, name a switch and sweep its time.")
    return value


def read_during(fields: Fields, names: Names) -> During:
    if "during" not in fields:
        return None
    place = fields.at("during")

    def instant(value: object) -> Instant:
        if isinstance(value, str) and (value in names.switches or (value[:1].isalpha() and names.switches)):
            return one_of(value, place, "switch", names.switches)
        return float(number_or_infinite(_fixed(value, place), place, "s"))

    intervals = tuple((instant(a), instant(b)) for a, b in fields.pairs("during", "[[0, 0.5], [1, inf]]"))
    for start, end in intervals:
        if isinstance(start, float) and isinstance(end, float) and end < start:
            raise InputError(f"{place}: the interval [{start:g}, {end:g}] ends before it starts.")
    return intervals


def read_points(fields: Fields, key: str, x_unit: str, y_unit: str) -> Points:
    place = fields.at(key)
    rows = fields.pairs(key, "[[0, 0], [0.2, 30]]")
    points = tuple((number(_fixed(x, place), place, x_unit), number(_fixed(y, place), place, y_unit)) for x, y in rows)
    if len(points) < 2 or any(a[0] > b[0] for a, b in pairwise(points)):
        raise InputError(f"{place}: give at least two points, with their first values in rising order.")
    return points


def _read_signal(fields: Fields, unit: str, names: Names) -> Signal:
    against, x_unit = names.reading(fields.get("against"), fields.at("against")) if "against" in fields else (TIME, "s")
    signal = Signal(
        value=fields.number("value", unit, 0.0),
        amplitude=fields.number("amplitude", unit, 0.0),
        phase=fields.number("phase", "rad", 0.0),
        against=against,
        during=read_during(fields, names),
    )
    if "frequency" in fields and against != TIME:
        raise fields.fault("frequency", "this is a wave in time. Against an angle, give its order instead.")
    if "order" in fields and x_unit != "rad":
        raise fields.fault("order", 'an order counts waves per turn, so it needs against = "BODY.angle".')
    signal.frequency = fields.number("order", "") if "order" in fields else fields.frequency("frequency", 0.0)
    fields.needs("points", "period")
    if "points" in fields:
        signal.points = read_points(fields, "points", x_unit, unit)
    if "period" in fields:
        signal.period = number(_fixed(fields.get("period"), fields.at("period")), fields.at("period"), x_unit, POSITIVE)
        if signal.points[-1][0] - signal.points[0][0] > signal.period * (1 + 1e-9):
            raise fields.fault("period", "the points must lie within one period.")
    if "square_law" in fields:
        signal.square_law = law = read_points(fields, "square_law", x_unit, unit)
        if len(law) != 2 or abs(law[0][0]) == abs(law[1][0]):
            raise fields.fault("square_law", "give exactly two points, at different speeds.")
    return signal


def read_signals(fields: Fields, key: str, unit: str, names: Names) -> list[Signal]:
    """A number, a signal, or a list of signals to be added."""
    given, place = fields.get(key), fields.at(key)
    if isinstance(given, Mapping):
        return [_read_signal(Fields(given, place, SIGNAL_FIELDS), unit, names)]
    if isinstance(given, list | tuple) and given and all(isinstance(item, Mapping) for item in given):
        return [_read_signal(Fields(item, f"{place}.{i}", SIGNAL_FIELDS), unit, names) for i, item in enumerate(given)]
    return [Signal(value=number(given, place, unit))]


def read_switch(fields: Fields, names: Names, earlier: Collection[str]) -> Switch:
    fields.allow(("time", "when", "above", "below", "after", "delay"))
    fields.only_one("time", "when")
    fields.only_one("above", "below")
    fields.needs("when", "above", "below")
    if not any(key in fields for key in ("time", "when", "after")):
        raise fields.fault("", "give a time, a quantity to watch with when, or an earlier switch with after.")
    if "after" in fields and fields.get("after") not in list(earlier):
        raise fields.fault(
            "after", f"name a switch that stands above this one: {', '.join(earlier) or 'there is none'}."
        )
    switch = Switch(None, math.nan, True, fields.get("after", None), fields.number("delay", "s", 0.0, NOT_NEGATIVE))
    if "time" in fields:
        switch.when, switch.level = TIME, fields.number("time", "s", domain=NOT_NEGATIVE)
    elif "when" in fields:
        switch.when, unit = names.reading(fields.get("when"), fields.at("when"), torques=True)
        switch.rising = "below" not in fields
        switch.level = fields.number("above" if switch.rising else "below", unit)
    return switch
