"""How much each input moves a result, and how tolerances on the inputs spread it."""

import zlib
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from drivelib.errors import InputError, quoted, whole_number
from drivelib.worksheet.backwards import input_of, step_of
from drivelib.worksheet.evaluate import Result
from drivelib.worksheet.many import Many
from drivelib.worksheet.quantities import inputs_behind
from drivelib.worksheet.reading import accepted_units, read, split

CHANGE = 0.1
SAMPLES, MOST_SAMPLES = 20_000, 1_000_000
SIGMAS = 3  # standard deviations in a tolerance


def half_width(result: Result, name: str, tolerance: object) -> float:
    """In the input's unit. A percentage is a share of the input's value."""
    quantity = input_of(result, name)
    try:
        if isinstance(tolerance, str):
            tolerance = tolerance.strip().removeprefix("±").removeprefix("+/-").removeprefix("+-")
        relative = isinstance(tolerance, str) and split(tolerance)[1] == "%"
        if relative and quantity.unit in ("%", "percent"):
            raise InputError(
                f"{quoted(tolerance)} could be a share of the value or an amount; give the amount, without %"
            )
        width = read(tolerance, "") * abs(result[name]) if relative else read(tolerance, quantity.unit)
        if np.ndim(width) or not 0 <= width < np.inf:
            raise InputError(f"{quoted(tolerance)} is not one number of at least 0")
    except InputError as fault:
        accepted = f"A tolerance is a share such as 5%, or an amount {accepted_units(quantity.unit)}"
        raise InputError(f"tolerance on {name}: {fault}. {accepted}.") from None
    return width


class Influence(NamedTuple):
    """An input lowered and raised, and the result at each. A result is None where the sheet refuses that input."""

    name: str
    inputs: tuple[float, float]
    results: tuple[float | None, float | None]
    swing: float


class Sensitivity:
    """`influences` lists the inputs by the swing that each gives the result, the greatest first."""

    def __init__(self, result: Result, output: str, tolerances: Mapping[str, object]) -> None:
        self.result, self.step, self.tolerances = result, step_of(result, output), tolerances
        widths = {name: half_width(result, name, tolerance) for name, tolerance in tolerances.items()}
        for quantity in () if tolerances else inputs_behind(self.step):
            widths[quantity.name] = CHANGE * (abs(result[quantity.name]) or quantity.usual[1] - quantity.usual[0])
        influences = (self._influence(name, width) for name, width in widths.items())
        self.influences = sorted(influences, key=lambda influence: -influence.swing)

    def _influence(self, name: str, width: float) -> Influence:
        sheet, value = self.result.sheet, self.result[name]
        width = max(1, round(width)) if sheet.inputs[name].domain.whole and width else width
        ends = value - width, value + width
        low, high = Many(sheet, self.result.inputs | {name: np.array(ends)}).outputs[self.step.name].tolist()
        reached = [y for y in (low, high, self.result[self.step.name]) if np.isfinite(y)]
        results = low if np.isfinite(low) else None, high if np.isfinite(high) else None
        return Influence(name, ends, results, max(reached) - min(reached))

    def as_dict(self) -> dict[str, Any]:
        """The ranking at full precision, ready for JSON."""
        name = self.step.name
        head = {"id": self.result.sheet.id, "result": name, "value": self.result[name], "unit": self.step.unit}
        return head | {"influences": [influence._asdict() for influence in self.influences]}


class Spread:
    """Random designs within tolerances. Each input is normal and independent, and its tolerance is three sigma.

    `outputs` holds the results of the designs that the sheet accepts. The others, the share `refused`, count as failed.
    """

    def __init__(self, result: Result, tolerances: Mapping[str, object], samples: int, seed: int) -> None:
        if not isinstance(tolerances, Mapping) or not tolerances:
            raise InputError('give the inputs and their tolerances, such as {"friction_coefficient": "20%"}.')
        self.result = result
        self.samples = whole_number("samples", samples, 2, MOST_SAMPLES)
        self.seed = whole_number("seed", seed, 0, 2**63)
        self.widths = {name: half_width(result, name, tolerance) for name, tolerance in tolerances.items()}
        many = Many(result.sheet, result.inputs | {name: self._draw(name) for name in self.widths})
        if not many.sound.any():
            raise InputError(f"the sheet refuses every design within the tolerances on {', '.join(self.widths)}.")
        self.outputs = {name: values[many.sound] for name, values in many.outputs.items()}
        self.refused = float(np.mean(~many.sound))
        self.failure_chance = float(np.mean(~many.passed))
        self.check_failures = [
            (check.description, float(np.mean(many.sound & ~passed)))
            for check, passed in zip(result.checks, many.checks, strict=True)
        ]

    def _draw(self, name: str) -> Any:
        """Each input has its own stream, so that adding a tolerance leaves the other draws alone."""
        random = np.random.default_rng([self.seed, zlib.crc32(name.encode())])
        values = random.normal(self.result[name], self.widths[name] / SIGMAS, self.samples)
        return np.rint(values) if self.result.sheet.inputs[name].domain.whole else values

    def summary(self, name: str) -> dict[str, float]:
        """A result's `nominal`, `mean` and `std`, and the `low` and `high` that enclose 95 % of the designs."""
        values = self.outputs[step_of(self.result, name).name]
        low, high = np.percentile(values, [2.5, 97.5]).tolist()
        deviation = float(values.std()) if np.ptp(values) else 0.0
        return {"nominal": self.result[name], "mean": float(values.mean()), "std": deviation, "low": low, "high": high}

    def as_dict(self) -> dict[str, Any]:
        """The summaries and chances at full precision, ready for JSON."""
        sheet = self.result.sheet
        return {
            "id": sheet.id,
            "samples": self.samples,
            "seed": self.seed,
            "tolerances": {name: {"value": width, "unit": sheet[name].unit} for name, width in self.widths.items()},
            "outputs": {name: self.summary(name) | {"unit": sheet[name].unit} for name in self.outputs},
            "checks": [{"description": text, "failure_chance": chance} for text, chance in self.check_failures],
            "failure_chance": self.failure_chance,
            "refused": self.refused,
        }
