"""The executable handbook of textile-machine drives."""

from drivelib.calculation import Calculation, calc, panel
from drivelib.drives import Drive, modes, response, simulate, sweep
from drivelib.errors import InputError
from drivelib.worksheet import Worksheet

__version__ = "0.1.0"
__all__ = ["Calculation", "Drive", "InputError", "Worksheet", "calc", "modes", "panel", "response", "simulate", "sweep"]
