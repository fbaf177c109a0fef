"""A worksheet's result together with the ways to show it."""

from typing import TYPE_CHECKING

from drivelib.catalogue import find
from drivelib.worksheet import Worksheet
from drivelib.worksheet.evaluate import Result

if TYPE_CHECKING:
    from drivelib.display.panel import Panel


class Calculation(Result):
    """A result that prints as a table, and shows as typeset steps in a notebook."""

    def __repr__(self) -> str:
        from drivelib.display.terminal import result_table

        return result_table(self)

    def _repr_html_(self) -> str | None:
        from drivelib.display.steps import worked_example

        return None if self.shape else worked_example(self)


def calc(id: str | Worksheet, /, **inputs: object) -> Calculation:
    """Run a worksheet. Inputs that are left out keep the values of the source's example.

    A bare number is in the unit that the sheet shows; text or a Pint quantity brings its own.
    Arrays give arrays. Bad input raises `InputError`.

    >>> brake = calc("chaban-1.9", drum_diameter=550, braking_torque="0.6 kN*m")
    >>> round(brake["normal_force"]), brake.passed
    (7273, True)
    """
    return Calculation(find(id), inputs)


def panel(id: str | Worksheet, /, **inputs: object) -> "Panel":
    """A worksheet with sliders: ipywidgets in JupyterLab, a self-contained panel in the book."""
    from drivelib.display.panel import Panel

    return Panel(calc(id, **inputs))
