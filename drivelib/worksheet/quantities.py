"""The named things that a worksheet is made of."""

import math
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Literal

from drivelib.worksheet import units
from drivelib.worksheet.numbers import ALL_FIGURES, figures
from drivelib.worksheet.terms import Term, term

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
    variable: Variable

    def __call__(self, argument: object) -> Term:
        return Term("call", self, term(argument))


def operands(formula: Term) -> list[Quantity]:
    """The inputs, constants and steps whose values a formula needs, in the order of their first use."""
    found: list[Quantity] = []
    for part in formula.walk():
        if isinstance(part, Function):
            found += operands(part.formula)
        elif isinstance(part, Input | Constant | Step):
            found.append(part)
    return list(dict.fromkeys(found))


def inputs_behind(*formulas: Term) -> list[Input]:
    """The inputs that these formulas depend on, directly or through earlier steps."""
    seen = [quantity for formula in formulas for quantity in operands(formula)]
    for quantity in seen:  # grows while it is read
        if isinstance(quantity, Step):
            seen += [earlier for earlier in operands(quantity.formula) if earlier not in seen]
    return [quantity for quantity in dict.fromkeys(seen) if isinstance(quantity, Input)]
