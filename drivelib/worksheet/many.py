"""Many designs at once, where a design that the sheet would refuse spoils only itself."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from drivelib.worksheet.evaluate import advance, sides, starting_values
from drivelib.worksheet.sheet import Kind, Worksheet

AT_ONCE = 2000  # designs; a sheet that searches over a crank turn holds hundreds of values for each


class Many:
    """`inputs` are in the sheet's units, and at least one is a flat array. Results are NaN where not `sound`."""

    def __init__(self, sheet: Worksheet, inputs: Mapping[str, Any]) -> None:
        (count,) = np.broadcast_shapes(*map(np.shape, inputs.values()))
        self.sheet = sheet
        self.sound = np.full(count, True)
        self.outputs = {name: np.empty(count) for name in sheet.steps}
        kinds: tuple[Kind, ...] = ("check", "caution")
        self.holds = {line: np.empty(count, bool) for kind in kinds for line in sheet.conditions(kind)}
        for start in range(0, count, AT_ONCE):
            part = slice(start, start + AT_ONCE)
            with np.errstate(all="ignore"):
                self._run({name: x[part] if np.ndim(x) else x for name, x in inputs.items()}, part)
        for values in self.outputs.values():
            values[~self.sound] = np.nan

    def _run(self, inputs: dict[str, Any], part: slice) -> None:
        for name, quantity in self.sheet.inputs.items():
            allowed = quantity.domain.admits(inputs[name])
            self.sound[part] &= allowed
            if not np.all(allowed):
                inputs[name] = np.where(allowed, inputs[name], quantity.value)
        values = starting_values(self.sheet, inputs)
        for _, sound in advance(self.sheet, values):
            self.sound[part] &= sound
        for name, column in self.outputs.items():
            column[part] = values[name]
        for line, holds in self.holds.items():
            holds[part] = line.relation.holds(*sides(line, values))

    @property
    def checks(self) -> list[Any]:
        return [self.holds[line] & self.sound for line in self.sheet.conditions("check")]

    @property
    def passed(self) -> Any:
        return np.all([self.sound, *self.checks], axis=0)
