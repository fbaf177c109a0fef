"""The unit that a formula comes out in."""

import math

from drivelib.worksheet import units
from drivelib.worksheet.quantities import Quantity
from drivelib.worksheet.terms import Operation, Term
from drivelib.worksheet.units import Unit

TRIGONOMETRIC = ("sin", "cos", "tan")


class DimensionError(TypeError):
    """A declaration adds, compares or equates unlike things."""


def without_angle(unit: Unit) -> Unit:
    """Inside a formula a radian is the number one, as in v = ω r."""
    return Unit(unit.factor, (*unit.dimension[:3], 0))


def describe(unit: Unit) -> str:
    names = [f"{name}^{power:g}" for name, power in zip(("m", "kg", "s"), unit.dimension, strict=False) if power]
    return "·".join(names).replace("^1·", "·").removesuffix("^1") or "a plain number"


def unit_of(formula: Term) -> Unit:
    """The unit of the result if each quantity went in as a bare number in its own unit.

    The factor is NaN where that would go wrong, as with metres added to millimetres.
    """
    if isinstance(formula, Quantity):
        return without_angle(units.parse(formula.unit))
    op, args = formula.op, formula.args
    match op:
        case "number" | "pi":
            return Unit()
        case "+" | "-" | "neg" | "abs" | "minimum" | "maximum":
            return common_unit(*args)
        case "*":
            return unit_of(args[0]) * unit_of(args[1])
        case "derivative" | "integral" | "largest" | "smallest" | "angle_of_largest":
            common_unit(args[1], Operation("number", 1.0))  # they run over an angle
            return Unit(0 * unit_of(args[0]).factor + 1) if op == "angle_of_largest" else unit_of(args[0])
        case "where":
            common_unit(*args[:2])
            return common_unit(*args[2:4])
        case "entry":
            return unit_of(args[0])
        case "eigenvalues" | "solution":
            step = 2 if op == "solution" else 1
            size = step * math.isqrt(len(args) // step)
            ratio = common_unit(*args[:-size]) * common_unit(*args[-size:]) ** -1
            return ratio if op == "eigenvalues" else ratio**-1
        case "/":
            return unit_of(args[0]) * unit_of(args[1]) ** -1
        case "sqrt":
            return unit_of(args[0]) ** 0.5
        case "**" if (power := _constant(args[1])) is not None:
            return unit_of(args[0]) ** power
        case "atan2":
            return Unit(0 * common_unit(*args).factor + 1)
        case "call":
            common_unit(args[0].variable, args[1])
            return unit_of(args[0])
        case "root":
            unit_of(args[0])
            return common_unit(*args[1:])
        case _ if op in TRIGONOMETRIC and getattr(args[0], "unit", None) == "deg":
            return Unit()
    factors = [common_unit(arg, Operation("number", 1.0)).factor for arg in args]
    return Unit(math.prod(factors))


def common_unit(*terms: Term) -> Unit:
    """The unit that terms share when they are added or compared. Zero goes with anything."""
    first, *others = [unit_of(part) for part in terms if _constant(part) != 0] or [Unit()]
    for other in others:
        if other.dimension != first.dimension:
            raise DimensionError(f"{describe(first)} does not match {describe(other)}")
    alike = all(math.isclose(other.factor, first.factor) for other in others)
    return first if alike else Unit(math.nan, first.dimension)


def _constant(formula: Term) -> float | None:
    if formula.op == "number":
        return float(formula.args[0])
    if formula.op in ("neg", "/"):
        parts = [value for arg in formula.args if (value := _constant(arg)) is not None]
        if len(parts) == len(formula.args):
            return -parts[0] if formula.op == "neg" else parts[0] / parts[1]
    return None
