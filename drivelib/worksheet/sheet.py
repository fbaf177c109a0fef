"""Declaring a worksheet: inputs, steps and conditions, each checked for its dimensions as it is added."""

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Literal, Required, TypedDict, TypeVar, Unpack

from drivelib.errors import unknown
from drivelib.worksheet.dimensions import DimensionError, common_unit
from drivelib.worksheet.quantities import (
    Constant,
    Derived,
    Domain,
    Eigenproblem,
    Function,
    Input,
    LinearSystem,
    Origin,
    Printed,
    Quantity,
    Step,
    Variable,
)
from drivelib.worksheet.terms import Relation, Term, apply, term

Q = TypeVar("Q", bound=Quantity)
Kind = Literal["check", "requirement", "caution"]
Matrix = Sequence[Sequence[Any]]


def _flattened(matrix: Matrix, vector: Sequence[Any]) -> list[Any]:
    if any(len(row) != len(vector) for row in (matrix, *matrix)):
        raise ValueError(f"the matrix must have {len(vector)} rows and {len(vector)} columns")
    return [entry for row in (*matrix, vector) for entry in row]


class InputOptions(TypedDict, total=False):
    """An input is positive unless `above` or `at_least` says otherwise. All bounds are in its own unit."""

    usual: Required[tuple[float, float]]
    above: float
    at_least: float
    below: float
    at_most: float
    whole: bool
    note: str


@dataclass(frozen=True, eq=False)
class Condition:
    kind: Kind
    relation: Relation
    description: str
    measure: Quantity  # gives the unit in which both sides are shown
    equation: str | None


class Worksheet:
    """One calculation, written once.

    >>> import drivelib
    >>> sheet = Worksheet("lever", "A lever")
    >>> T = sheet.given("torque", "T", 50, "N*m", "Torque", usual=(10, 100))
    >>> r = sheet.chosen("arm", "r", 200, "mm", "Lever arm", usual=(50, 500))
    >>> F = sheet.step("force", "F", T / r, "N", "Force at the handle")
    >>> drivelib.calc(sheet, arm="0.5 m")["force"]
    100.0
    """

    def __init__(self, id: str, title: str, source: str = "") -> None:
        self.id = id
        self.title = title
        self.source = source
        self.inputs: dict[str, Input] = {}
        self.steps: dict[str, Step] = {}
        self.quantities: dict[str, Quantity] = {}
        self.lines: list[Derived | Condition] = []
        self.featured: list[Input] = []
        self.plotted: Step | None = None
        self.misprints: list[tuple[str, str]] = []
        self.findings: list[tuple[str, str]] = []
        self.concerns: list[tuple[str, str]] = []
        self._section = ""

    def __repr__(self) -> str:
        return f"<Worksheet {self.id}: {self.title}>"

    def __getitem__(self, name: str) -> Quantity:
        if name not in self.quantities:
            raise unknown("quantity", name, [*self.inputs, *self.steps])
        return self.quantities[name]

    def given(
        self, name: str, symbol: str, value: float, unit: str, description: str, **options: Unpack[InputOptions]
    ) -> Input:
        """An input that the source states as data."""
        return self._input("given", name, symbol, value, unit, description, options)

    def chosen(
        self, name: str, symbol: str, value: float, unit: str, description: str, **options: Unpack[InputOptions]
    ) -> Input:
        """An input that the source's authors chose for their design."""
        return self._input("chosen", name, symbol, value, unit, description, options)

    def inferred(
        self, name: str, symbol: str, value: float, unit: str, description: str, **options: Unpack[InputOptions]
    ) -> Input:
        """An input read back from the source's arithmetic, or fitted to one of its results."""
        return self._input("inferred", name, symbol, value, unit, description, options)

    def assumed(
        self, name: str, symbol: str, value: float, unit: str, description: str, **options: Unpack[InputOptions]
    ) -> Input:
        """An input that the source lacks."""
        return self._input("assumed", name, symbol, value, unit, description, options)

    def constant(self, value: float, unit: str, symbol: str = "") -> Constant:
        """A fixed number with a unit, shown by its symbol if it has one."""
        return self._add(Constant(f"_constant_{len(self.quantities)}", symbol, unit, "", value))

    def variable(self, symbol: str, unit: str) -> Variable:
        """The argument of a function, the unknown of a root, or the angle of an extreme."""
        return self._add(Variable(f"_variable_{len(self.quantities)}", symbol, unit, ""))

    def section(self, title: str) -> None:
        """Put a heading over the steps that follow."""
        self._section = title

    def step(
        self,
        name: str,
        symbol: str,
        formula: Any,
        unit: str,
        description: str,
        *,
        equation: str | None = None,
        printed: str | Printed | None = None,
        note: str = "",
    ) -> Step:
        """A result. Write the formula as if everything were in SI; `unit` is the one to show it in."""
        printed = Printed(printed) if isinstance(printed, str) else printed
        step = Step(name, symbol, unit, description, self._term(formula), equation, note, self._section, printed)
        self.steps[name] = self._derive(step)
        return step

    def function(
        self,
        name: str,
        symbol: str,
        variable: Variable,
        formula: Any,
        unit: str,
        description: str,
        *,
        equation: str | None = None,
        note: str = "",
    ) -> Function:
        """A function of one variable that later steps call. It is shown but has no single value."""
        body = self._term(formula)
        return self._derive(Function(name, symbol, unit, description, body, equation, note, self._section, variable))

    def eigenproblem(
        self, name: str, symbol: str, shown: str, stiffness: Matrix, inertias: Sequence[Any], description: str
    ) -> Eigenproblem:
        """The squared natural frequencies of a symmetric stiffness matrix. `shown` is the TeX of its equation."""
        formula = apply("eigenvalues", *_flattened(stiffness, inertias))
        return self._derive(Eigenproblem(name, symbol, "1/s**2", description, formula, None, "", self._section, shown))

    def linear_system(
        self,
        name: str,
        symbol: str,
        shown: str,
        matrix: Matrix,
        vector: Sequence[Any],
        unit: str,
        description: str,
        *,
        equation: str | None = None,
    ) -> LinearSystem:
        """Solves matrix · x = vector for unknowns in `unit`. A complex entry is a pair (real, imaginary)."""
        pairs = (entry if isinstance(entry, tuple) else (entry, 0) for entry in _flattened(matrix, vector))
        formula = apply("solution", *(part for pair in pairs for part in pair))
        return self._derive(LinearSystem(name, symbol, unit, description, formula, equation, "", self._section, shown))

    def check(
        self, relation: Relation, description: str, *, equation: str | None = None, unit: str | None = None
    ) -> None:
        """A design check. Describe what is true when it passes."""
        self._condition("check", relation, description, unit, equation)

    def require(self, relation: Relation, description: str, *, unit: str | None = None) -> None:
        """Refuse inputs that break this. Declare it before the step that needs it, and say what must be."""
        self._condition("requirement", relation, description, unit, None)

    def caution(self, relation: Relation, description: str, *, unit: str | None = None) -> None:
        """The method holds while this does. Describe what goes wrong beyond it; that becomes a warning."""
        self._condition("caution", relation, description, unit, None)

    def feature(self, *inputs: Input, plot: Step) -> None:
        """The few inputs that a panel shows first. It plots `plot` against the first of them."""
        self.featured, self.plotted = list(inputs), plot

    def misprint(self, equation: str, text: str) -> None:
        """For the errata: what the source prints in an equation or a table, and what it should be."""
        self.misprints.append((equation, text))

    def finding(self, headline: str, text: str) -> None:
        """For the head of the errata: the published design cannot work, or a choice between designs reverses."""
        self.findings.append((headline, text))

    def concern(self, headline: str, text: str) -> None:
        """For the errata, below the findings: a gain that is overstated, or a check that the source omits."""
        self.concerns.append((headline, text))

    def conditions(self, kind: Kind) -> list[Condition]:
        """The sheet's conditions of one kind: "check", "requirement" or "caution"."""
        return [line for line in self.lines if isinstance(line, Condition) and line.kind == kind]

    def _input(
        self, origin: Origin, name: str, symbol: str, value: float, unit: str, description: str, options: InputOptions
    ) -> Input:
        if "usual" not in options or not options.keys() <= InputOptions.__annotations__.keys():
            raise TypeError(f"{name}: give usual=(low, high); options are {', '.join(InputOptions.__annotations__)}")
        domain = Domain(
            low=options.get("at_least", options.get("above", 0.0)),
            high=options.get("at_most", options.get("below", math.inf)),
            low_included="at_least" in options,
            high_included="at_most" in options,
            whole=options.get("whole", False),
        )
        low, high = usual = options["usual"]
        if not (low <= value <= high and low < high and domain.contains(low) and domain.contains(high)):
            raise ValueError(f"{name}: the usual range must hold the value, and each end must be {domain}")
        note = options.get("note", "")
        self.inputs[name] = self._add(Input(name, symbol, unit, description, float(value), origin, domain, usual, note))
        return self.inputs[name]

    def _add(self, quantity: Q) -> Q:
        if quantity.name in self.quantities or not re.fullmatch(r"[A-Za-z_]\w*", quantity.name):
            raise ValueError(f"{self.id}: {quantity.name!r} is taken, or is not a name such as drum_diameter")
        self.quantities[quantity.name] = quantity
        return quantity

    def _term(self, formula: Any) -> Term:
        if hasattr(formula, "free_symbols"):
            from drivelib.worksheet.symbolic import from_sympy

            return from_sympy(formula, self.quantities)
        return term(formula)

    def _derive(self, line: Any) -> Any:
        with self._blame(line.name):
            common_unit(line.formula, line)
        self.lines.append(self._add(line))
        return line

    def _condition(
        self, kind: Kind, relation: Relation, description: str, unit: str | None, equation: str | None
    ) -> None:
        sides = (relation.left, relation.right)
        if unit is None:
            unit = next((side.unit for side in sides if isinstance(side, Quantity)), "")
        measure = Quantity("", "", unit, "")
        with self._blame(description):
            common_unit(*sides, measure)
        self.lines.append(Condition(kind, relation, description, measure, equation))

    @contextmanager
    def _blame(self, place: str) -> Iterator[None]:
        try:
            yield
        except DimensionError as error:
            raise DimensionError(f"{self.id}, {place}: {error}") from None
