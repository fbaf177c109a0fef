"""The named things that a worksheet is made of."""

import math
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any, Literal

import numpy as np

from drivelib.worksheet import units
from drivelib.worksheet.numbers import ALL_FIGURES, figures
from drivelib.worksheet.terms import Operation, Term, term

Origin = Literal["given", "chosen", "inferred", "assumed"]
Cause = Literal["arithmetic", "formula", "inherited", "rounding", "substitution", "unexplained"]

UNNUMBERED = "unnumbered"  # as a step's equation: the source has the step but gives it no number


@dataclass(frozen=True)
class Domain:
    """The values that are physically possible, in the input's own unit."""

    low: float = 0.0
    high: float = math.inf
    low_included: bool = False
    high_included: bool = False
    whole: bool = False

    def contains(self, value: Any) -> Any:
        above = value >= self.low if self.low_included else value > self.low
        below = value <= self.high if self.high_included else value < self.high
        return above & below

    def admits(self, value: Any) -> Any:
        """Within the bounds, and whole if it must be."""
        return self.contains(value) & ((value == np.rint(value)) | (not self.whole))

    def __str__(self) -> str:
        bounds = []
        if self.low > -math.inf:
            bounds.append(f"{'of at least' if self.low_included else 'above'} {figures(self.low, ALL_FIGURES)}")
        if self.high < math.inf:
            bounds.append(f"{'up to' if self.high_included else 'below'} {figures(self.high, ALL_FIGURES)}")
        return f"{'a whole number' if self.whole else 'a number'} {' and '.join(bounds)}".strip()


@dataclass(frozen=True)
class Printed:
    """A value as the source prints it, in the step's unit. Where it differs, give the cause and say why."""

    digits: str
    cause: Cause | None = None
    why: str = ""

    def agrees(self, value: float) -> bool:
        """Whether it lies within 1 % of the value, or within half its own last digit."""
        printed = Decimal(self.digits)
        half_digit = 0.5 * 10.0 ** int(printed.as_tuple().exponent)
        return bool(abs(float(printed) - value) <= max(0.01 * abs(value), half_digit))


@dataclass(eq=False, repr=False)
class Quantity(Term):
    name: str
    symbol: str  # TeX
    unit: str
    description: str

    def __post_init__(self) -> None:
        super().__init__("quantity")
        self.factor = units.parse(self.unit).factor

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.name}>"


@dataclass(eq=False, repr=False)
class Input(Quantity):
    value: float
    origin: Origin
    domain: Domain
    usual: tuple[float, float]
    note: str


@dataclass(eq=False, repr=False)
class Constant(Quantity):
    value: float


@dataclass(eq=False, repr=False)
class Variable(Quantity):
    """An unknown to solve for, a function's argument, or an angle that runs over a turn."""


@dataclass(eq=False, repr=False)
class Derived(Quantity):
    formula: Term
    equation: str | None  # the source's number, UNNUMBERED, or None for a step that the source lacks
    note: str
    section: str


@dataclass(eq=False, repr=False)
class Step(Derived):
    printed: Printed | None


@dataclass(eq=False, repr=False)
class Function(Derived):
    """Its value is a function, which takes and gives SI."""

    variable: Variable

    def __call__(self, argument: object) -> Term:
        return Operation("call", self, term(argument))

    @cached_property
    def maker(self) -> Term:
        """The term that evaluates to the function."""
        return self.formula if self.formula.op == "integral" else Operation("remembered", self.formula, self.variable)


@dataclass(eq=False, repr=False)
class System(Derived):
    """Equations that are solved together. `shown` is their TeX, and the value is a function of an index."""

    shown: str

    @property
    def maker(self) -> Term:
        return self.formula

    def _entry(self, index: int, tex: str) -> Term:
        return Operation("entry", self, term(index), tex)


class Eigenproblem(System):
    def __call__(self, number: int) -> Term:
        """An eigenvalue, counted upwards from 1."""
        return self._entry(number, f"{self.symbol}_{{{number}}}")


class LinearSystem(System):
    def real(self, number: int) -> Term:
        """The real part of an unknown, counted from 1."""
        return self._entry(2 * number - 2, rf"\operatorname{{Re}}{{{self.symbol}}}_{{{number}}}")

    def imag(self, number: int) -> Term:
        return self._entry(2 * number - 1, rf"\operatorname{{Im}}{{{self.symbol}}}_{{{number}}}")


def operands(formula: Term) -> list[Quantity]:
    """The quantities whose values a formula needs, in the order of their first use."""
    return list(dict.fromkeys(part for part in formula.walk() if isinstance(part, Input | Constant | Derived)))


def inputs_behind(*formulas: Term) -> list[Input]:
    """The inputs that these formulas depend on, directly or through earlier lines."""
    seen = list(dict.fromkeys(quantity for formula in formulas for quantity in operands(formula)))
    for quantity in seen:  # grows while it is read
        if isinstance(quantity, Derived):
            seen += [earlier for earlier in operands(quantity.formula) if earlier not in seen]
    return [quantity for quantity in seen if isinstance(quantity, Input)]
