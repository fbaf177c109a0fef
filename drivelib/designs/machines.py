"""The baseline drives as power paths. Their totals are those of the machines' drive files.

A new part needs a place to stand, so the published inertias are split among the parts. The splits are assumed.
"""

from dataclasses import dataclass, replace
from math import pi

from drivelib.designs import parts
from drivelib.designs.path import Branch, Mass, Part, Path

RPM = pi / 30
SHAFT_RATIO = 1.7  # from the KO-2's motor to its vertical shaft, inferred from §1.65
CYLINDER_RATIO = 950 * RPM / (1.1 / 0.225)  # to its cylinder: needles at 1.1 m/s on a diameter of 450 mm
COUNTERSHAFT_RATIO = 1.3  # from that motor to its countershaft, assumed
SPROCKET_RATIO = 292 / (76 * RPM)  # from the PA-8-33's motor to its reducer's output, §2.11


@dataclass(frozen=True)
class Machine:
    """In SI, at the motor shaft."""

    name: str
    kind: str  # circular, flat, glove or warp
    path: Path
    speed: float
    starting_torque: float
    resistance: float
    links: tuple[str, ...]  # the elastic parts whose load a claim is about, in order from the motor
    mechanism: str  # the part that knits

    @property
    def inertia(self) -> float:
        return sum(mass[1] for part in self.path.parts.values() for mass in (part.before, part.after) if mass)


def _old(part: Part) -> Part:
    return replace(part, novel=False)


def _plain(symbol: str, label: str, name: str = "", before: Mass | None = None, after: Mass | None = None) -> Part:
    return Part(name or label.replace(" ", "_"), symbol, label, novel=False, before=before, after=after)


def _link(name: str, symbol: str, label: str, stiffness: float, sides: tuple[float, float], **more: object) -> Part:
    """Its damping is found from the baseline's masses on its two `sides`, and stays the same in every design."""
    swinging = sides[0] * sides[1] / sum(sides)
    return _old(parts.spring(stiffness, label, name=name, symbol=symbol, swinging=swinging, **more))  # type: ignore[arg-type]


KO2 = Machine(
    "KO-2", "circular",
    Path(
        _old(parts.motor(48.6, 22.1, 950 * RPM, 1000 * RPM, 0.020)),
        _link("belt", "belt", "V-belts", 1940, (0.023, 0.062), play=True,
              before=("pulley", 0.003), after=("countershaft", 0.009)),
        _plain("gears", "first gears", "gears", ("pinion", 0.001), ("large_gear", 0.005)),
        Branch(_plain("gears", "take-down gears", "take_down_gears"),
               _old(parts.mechanism("take_down", "take-down", 0.026, 4.4))),
        _link("shaft", "shaft", "vertical shaft", 3062, (0.064, 0.021)),
        _plain("gears", "cylinder gears", "cylinder_gears"),
        _old(parts.mechanism("cylinder", "needle cylinder", 0.021, 17.7)),
    ),
    950 * RPM, 48.6, 22.1, ("belt", "shaft"), "cylinder",
)  # fmt: skip

# No speed is given for the Vanit, so it takes the KO-2's.
VANIT = Machine(
    "Vanit", "circular",
    Path(
        _old(parts.motor(47.6, 23.8, 950 * RPM, 1000 * RPM, 0.066)),
        _link("belt", "belt", "V-belts", 1560, (0.076, 0.018), play=True, before=("pulley", 0.01)),
        _plain("gears", "first gears", "gears"),
        Branch(_plain("gears", "cylinder gears", "cylinder_gears"),
               _old(parts.mechanism("cylinder", "needle cylinder", 0.01, 13.8))),
        _link("shaft", "shaft", "vertical shaft", 1650, (0.086, 0.008)),
        _plain("gears", "take-down gears", "take_down_gears"),
        _old(parts.mechanism("take_down", "take-down", 0.008, 10)),
    ),
    950 * RPM, 47.6, 23.8, ("belt", "shaft"), "cylinder",
)  # fmt: skip

PA8 = Machine(
    "PA-8-33", "glove",
    Path(
        _old(parts.motor(6.14, 2.5, 292, 3000 * RPM, 0.0013)),
        _link("first_belt", "belt", "first belt", 736, (0.00246, 0.00302), play=True,
              before=("pulley", 0.00116), after=("driven_pulley", 0.0016)),
        _plain("reducer", "reducer", before=("reducer", 0.00104)),
        _link("second_belt", "belt", "second belt", 2.0, (0.0051, 0.00038), after=("last_pulley", 0.00008)),
        _plain("shaft", "sprocket shaft", "shaft"),
        Branch(_plain("chain", "control chain"), _plain("controls", "controls")),
        _plain("chain", "carriage chain", "chain"),
        _old(parts.mechanism("carriage", "carriage", 0.0003, 2.5)),
    ),
    292, 6.14, 2.5, ("first_belt", "second_belt"), "carriage",
)  # fmt: skip

# The monograph has no data for a flat machine. It borrows those of the glove machine, which works in the same way.
FLAT = replace(PA8, name="flat machine, with the PA-8-33's data", kind="flat")

KOKETT = Machine(
    "Kokett-2", "warp",
    Path(
        _old(parts.motor(158, 50, 149.75, 1500 * RPM, 0.30)),
        _plain("belt", "V-belts", "belt", ("pulley", 0.025), ("driven_pulley", 0.025)),
        _link("shaft", "shaft", "main shaft", 24220, (0.35, 0.025), play=True),
        _old(parts.mechanism("loop_formers", "loop-forming mechanisms", 0.025, 50)),
    ),
    149.75, 158, 50, ("shaft",), "loop_formers",
)  # fmt: skip

MACHINES = (KO2, VANIT, PA8, KOKETT)


def half_shaft(prefix: str, side: str) -> tuple[Part, Part]:
    """One side of a Kokett-2 that is driven at mid-shaft, with half of the stiffness, inertia and load."""
    label = f"{side} half of the shaft"
    shaft = _link(f"{prefix}shaft", "shaft", label, 24220 / 2, (0.35 / 2, 0.025 / 2), play=True)
    formers = parts.mechanism(f"{prefix}loop_formers", "loop-forming mechanisms", 0.025 / 2, KOKETT.resistance / 2)
    return replace(shaft, novel=True), replace(formers, symbol="loop_formers", novel=False)
