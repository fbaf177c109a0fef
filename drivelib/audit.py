"""Every value that the sources print, beside the same value recomputed from their data."""

from dataclasses import dataclass
from typing import Any

from drivelib import catalogue
from drivelib.worksheet import Printed, Worksheet
from drivelib.worksheet.evaluate import Result
from drivelib.worksheet.quantities import Step


@dataclass(frozen=True)
class Comparison:
    sheet: Worksheet
    step: Step
    printed: Printed
    recomputed: float

    @property
    def agrees(self) -> bool:
        return self.printed.agrees(self.recomputed)

    def as_dict(self) -> dict[str, Any]:
        return {
            "id": self.sheet.id,
            "name": self.step.name,
            "unit": self.step.unit,
            "printed": float(self.printed.digits),
            "recomputed": self.recomputed,
            "status": "agrees" if self.agrees else "differs",
            "cause": self.printed.cause,
        }


def comparisons(sheets: list[Worksheet] | None = None) -> list[Comparison]:
    found = []
    for sheet in catalogue.all_sheets() if sheets is None else sheets:
        if printed := [(step, step.printed) for step in sheet.steps.values() if step.printed]:
            example = Result(sheet, {})
            found += [Comparison(sheet, step, value, example[step.name]) for step, value in printed]
    return found
