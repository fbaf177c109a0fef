"""One result against one input, with the limits that the checks put on it."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from drivelib.errors import unknown
from drivelib.words import in_words
from drivelib.worksheet.evaluate import Result, advance, compiled, starting_values
from drivelib.worksheet.quantities import Quantity, Step
from drivelib.worksheet.sheet import Condition, Worksheet
from drivelib.worksheet.terms import Term

POINTS = 61


@dataclass(frozen=True)
class Trend:
    """Values in the sheet's units. They are NaN where the sheet would refuse the input."""

    x: NDArray[np.float64]
    y: NDArray[np.float64]
    limits: list[tuple[str, NDArray[np.float64]]]


def _against(sheet: Worksheet, step: Step) -> Iterator[tuple[Condition, int, Term]]:
    """Each check that has the step on one side, with the place and the formula of the other side."""
    for check in sheet.conditions("check"):
        sides = (check.relation.left, check.relation.right)
        yield from ((check, i, sides[i]) for i in (1, 0) if sides[1 - i] is step)


def limits(sheet: Worksheet, step: Step) -> list[tuple[str, Term]]:
    """What the checks compare a step with, each with a label."""
    return [
        (in_words(other.name) if isinstance(other, Quantity) and not other.name.startswith("_") else "limit", other)
        for _, _, other in _against(sheet, step)
    ]


def levels(result: Result, step: Step) -> list[float]:
    """The values of those limits in one design."""
    return [float(result.sides(check)[place]) for check, place, _ in _against(result.sheet, step)]


def trend(result: Result, output: str, against: str) -> Trend:
    """Vary an input over its usual range, widened to take in its present value."""
    sheet = result.sheet
    if output not in sheet.steps:
        raise unknown("result", output, sheet.steps)
    if against not in sheet.inputs:
        raise unknown("input", against, sheet.inputs)
    step, varied = sheet.steps[output], sheet.inputs[against]
    x = np.linspace(min(varied.usual[0], result[against]), max(varied.usual[1], result[against]), POINTS)
    if varied.domain.whole:
        x = np.unique(np.floor(x + 0.5))
    sound = np.full(x.shape, True)
    with np.errstate(all="ignore"):
        values = starting_values(sheet, result.inputs | {against: x})
        for _, holds in advance(sheet, values):
            sound &= holds

        def curve(formula: Term) -> NDArray[np.float64]:
            return np.where(sound, compiled(formula, step)(values), np.nan)

        return Trend(x, curve(step), [(label, curve(limit)) for label, limit in limits(sheet, step)])
