"""Declare a calculation once; evaluate it on numbers or arrays, with units at the boundary."""

from drivelib.worksheet.quantities import UNNUMBERED, Printed
from drivelib.worksheet.sheet import Worksheet

__all__ = ["UNNUMBERED", "Printed", "Worksheet"]
