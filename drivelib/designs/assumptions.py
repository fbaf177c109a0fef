"""What the simulations need and the monograph does not give. Each has a plausible range."""

from collections.abc import Iterator
from dataclasses import dataclass, field, fields, replace
from math import radians
from typing import Any, NamedTuple

from drivelib.worksheet import units
from drivelib.worksheet.numbers import with_unit


class Range(NamedTuple):
    """In `unit`."""

    words: str
    unit: str
    value: float
    low: float
    high: float
    why: str

    def text(self, value: float) -> str:
        return with_unit(value, self.unit, 3)


def _assumed(*description: Any) -> Any:
    span = Range(*description)
    return field(default=span.value * units.parse(span.unit).factor, metadata={"range": span})


@dataclass(frozen=True)
class Assumed:
    """In SI."""

    damping: float = _assumed(
        "damping ratio", "", 0.05, 0.01, 0.15,
        "Each spring has it, between the masses on its two sides. Steel is near the low end, and belts near the high.",
    )  # fmt: skip
    backlash: float = _assumed(
        "backlash", "deg", 0.5, 0, 2,
        "All the play in the train is referred to the motor and put in the first link. A start finds it fully open.",
    )  # fmt: skip
    breakdown: float = _assumed(
        "ratio of the motor's torque at 80 % speed to its starting torque", "", 1, 0.8, 1.3,
        "From there the motor's curve falls through the running point to the synchronous speed.",
    )  # fmt: skip
    rise: float = _assumed(
        "rise time", "ms", 30, 5, 100, "The torque of a switched clutch or brake grows or fades evenly over it."
    )
    jam: float = _assumed(
        "jam time", "ms", 4.4, 1, 40,
        "A jam resists in proportion to the travel. At full speed it would add the running torque in this time.",
    )  # fmt: skip
    carriage_speed: float = _assumed(
        "carriage speed", "m/s", 0.887, 0.6, 1.2,
        "It is fitted to §2.23. The sprocket's radius changes with it, since the printed springs fix their ratio.",
    )  # fmt: skip
    chain_stiffness: float = _assumed(
        "chain's stiffness", "N/mm", 500, 100, 2000, "This is the carriage chain with its pin, along the travel."
    )
    carriage_friction: float = _assumed(
        "carriages' friction", "N", 25, 10, 40,
        "The value is the most that §2.23 reports. The range runs from well-oiled guides to worn ones.",
    )  # fmt: skip


NOMINAL = Assumed()
RANGES: dict[str, Range] = {each.name: each.metadata["range"] for each in fields(Assumed)}
WORN_BACKLASH = radians(RANGES["backlash"].high)


def extremes() -> Iterator[tuple[Range, float, Assumed]]:
    """Each assumption in turn at each end of its range."""
    for name, span in RANGES.items():
        for end in (span.low, span.high):
            yield span, end, replace(NOMINAL, **{name: end * units.parse(span.unit).factor})
