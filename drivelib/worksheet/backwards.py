"""Working a sheet backwards: the values of one input that give a result, or that pass every check."""

from collections.abc import Callable
from typing import Any

import numpy as np

from drivelib.errors import InputError, unknown
from drivelib.worksheet import units
from drivelib.worksheet.evaluate import Result, input_named
from drivelib.worksheet.many import Many
from drivelib.worksheet.numbers import figures, with_unit
from drivelib.worksheet.quantities import Input, Step, inputs_behind
from drivelib.worksheet.reading import accepted_units, read

DECADES = 6  # searched beyond each end of the usual range
MOST_WHOLE = 2000
CLOSE = 1e-7  # of a solution's result to the wanted one
CLOSE_FOR_WHOLE = 5e-4  # the rounding of a shown result
_SECTIONS, _ROUNDS = 16, 12


def one_design(result: Result) -> None:
    if result.shape:
        raise InputError(f"{', '.join(result.changed)}: give one value for each input here, not arrays.")


def input_of(result: Result, name: str) -> Input:
    one_design(result)
    return input_named(result.sheet, name)


def step_of(result: Result, name: str) -> Step:
    one_design(result)
    if name in result.sheet.inputs:
        raise InputError(f"{name} is an input, not a result. Choose from: {', '.join(result.sheet.steps)}")
    if name not in result.sheet.steps:
        raise unknown("result", name, result.sheet.steps)
    return result.sheet.steps[name]


class _Scan:
    """One input over all its possible values: closely in the usual range, and in even ratios beyond it."""

    def __init__(self, result: Result, varied: Input) -> None:
        self._result, self._varied = result, varied
        (low, high), domain = varied.usual, varied.domain
        if domain.whole:
            x = np.arange(-MOST_WHOLE, MOST_WHOLE + 1.0)
        else:
            sizes = (high - low) * np.logspace(-DECADES, DECADES, 20 * DECADES + 1)
            x = np.concatenate([np.linspace(low, high, 161), low - sizes, high + sizes, sizes, -sizes, [0]])
            x = np.concatenate([x, domain.low + sizes, domain.high - sizes, [domain.low, domain.high]])
            if units.parse(varied.unit).dimension == units.parse("rad").dimension:
                x = x[abs(x) <= max(2 * np.pi / varied.factor, high)]  # further turns would only repeat it
        x = np.unique([*x[np.isfinite(x)], result[varied.name]])
        self.x = x[varied.domain.admits(x)]
        self.add(self.edges(lambda many: many.sound))

    def at(self, x: Any) -> Many:
        return Many(self._result.sheet, self._result.inputs | {self._varied.name: np.ravel(x)})

    def add(self, x: Any) -> None:
        self.x = np.unique(np.concatenate([self.x, np.ravel(x)]))

    def edges(self, state: Callable[[Many], Any]) -> Any:
        """Pairs of values, as close as floats allow, between which `state` changes."""
        states = state(self.at(self.x))
        cells = np.flatnonzero(states[1:] != states[:-1])
        low, high, rows = self.x[cells], self.x[cells + 1], np.arange(len(cells))
        for _ in range(_ROUNDS if len(cells) and not self._varied.domain.whole else 0):
            x = np.linspace(low, high, _SECTIONS + 1, axis=1)
            changed = state(self.at(x)).reshape(x.shape) != states[cells, None]
            changed[:, 0], changed[:, -1] = False, True
            first = changed.argmax(axis=1)
            low, high = x[rows, first - 1], x[rows, first]
        return np.column_stack([low, high])

    def add_turning_points(self, curve: Callable[[Many], Any]) -> None:
        """Two solutions may lie in one cell, on the two sides of a peak."""
        y = curve(self.at(self.x))
        rises = np.where(abs(np.diff(y)) > 1e-9 * abs(y[1:]), np.sign(np.diff(y)), 0)
        cells = np.flatnonzero(rises[1:] * rises[:-1] < 0)
        if len(cells) and not self._varied.domain.whole:
            low, high, rows = self.x[cells], self.x[cells + 2], np.arange(len(cells))
            for _ in range(_ROUNDS // 2):
                x = np.linspace(low, high, _SECTIONS + 1, axis=1)
                heights = np.nan_to_num(curve(self.at(x)).reshape(x.shape) * rises[cells, None], nan=-np.inf)
                best = heights.argmax(axis=1).clip(1, _SECTIONS - 1)
                low, high = x[rows, best - 1], x[rows, best + 1]
            self.add((low + high) / 2)


def _stretches(flags: Any) -> list[tuple[int, int]]:
    """The first and last index of each run of true flags."""
    changes = np.flatnonzero(np.diff(np.concatenate([[0], flags, [0]])))
    return list(zip(changes[::2].tolist(), (changes[1::2] - 1).tolist(), strict=True))


def solutions(result: Result, name: str, output: str, wanted: object) -> list[float]:
    """Every value of an input that gives the wanted result, nearest to its present value first.

    Where the result is level at the wanted value, the two ends of that stretch stand for it.
    """
    varied, step = input_of(result, name), step_of(result, output)
    try:
        target = read(wanted, step.unit)
        if np.ndim(target) or not np.isfinite(target):
            raise InputError("the wanted value must be one finite number")
    except InputError as fault:
        raise InputError(f"{output}: {fault}. Give it {accepted_units(step.unit)}.") from None
    if varied not in (behind := inputs_behind(step)):
        others = ", ".join(quantity.name for quantity in behind)
        raise InputError(f"no solution: {output} does not depend on {name}. Solve for one of: {others}")

    scan = _Scan(result, varied)
    scan.add_turning_points(lambda many: many.outputs[output])
    crossings = scan.edges(lambda many: many.outputs[output] >= target)
    scan.add(crossings)
    x, y = scan.x, scan.at(scan.x).outputs[output]
    miss = abs(y - target)
    # A result that only tends to zero must not count as reaching it.
    near = CLOSE * (abs(target) or abs(result[output]) * np.isin(x, crossings))
    found = []
    for first, last in _stretches(miss <= (CLOSE_FOR_WHOLE * abs(target) if varied.domain.whole else near)):
        wide = x[last] - x[first] > 0.01 * (varied.usual[1] - varied.usual[0])
        level = wide and np.sum(miss[first:last] <= 1e-14 * abs(target)) > 1
        best = first + int(miss[first : last + 1].argmin())
        found += [np.clip(result[name], x[first], x[last]), x[first], x[last]] if level else [x[best]]
    if not found:
        raise _no_solution(varied, step, target, x, y)
    return sorted({_tidy(value, scan) for value in found}, key=lambda value: abs(value - result[name]))


def _tidy(value: float, scan: _Scan) -> float:
    """Without the last digits' noise, so that a round answer looks round."""
    short = float(f"{value:.13g}")
    return short if scan.at(short).sound[0] else float(value)


def _no_solution(varied: Input, step: Step, target: float, x: Any, y: Any) -> InputError:
    x, y = x[np.isfinite(y)], y[np.isfinite(y)]
    jumps = np.flatnonzero((y[1:] >= target) != (y[:-1] >= target))
    if len(jumps):
        ends = (f"{with_unit(x[i], varied.unit)} gives {with_unit(y[i], step.unit)}" for i in jumps[0] + np.arange(2))
        detail = (
            f"{'It is a whole number' if varied.domain.whole else 'The result jumps past it'}: {' and '.join(ends)}"
        )
    else:
        nearest = with_unit(y[abs(y - target).argmin()], step.unit)
        searched = f"{figures(x[0], 3)} to {with_unit(x[-1], varied.unit, 3)}"
        detail = f"From {searched} it is {'at most' if y[0] < target else 'at least'} {nearest}"
    return InputError(f"no solution: no {varied.name} gives {step.name} = {with_unit(target, step.unit, 6)}. {detail}.")


def passing_ranges(result: Result, name: str) -> list[tuple[float, float]]:
    """The stretches of an input over which every check passes. One at the search's end goes on to the limit."""
    varied = input_of(result, name)
    scan = _Scan(result, varied)
    # Check by check, so that a window narrower than a cell is not missed.
    for number in range(len(result.checks)):
        scan.add(scan.edges(lambda many: many.checks[number]))  # noqa: B023
    ends = np.array([varied.domain.low, *scan.x[1:-1], varied.domain.high])
    return [(float(ends[first]), float(ends[last])) for first, last in _stretches(scan.at(scan.x).passed)]
