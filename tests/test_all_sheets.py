"""What every worksheet must satisfy."""

import math
import re
import tomllib
from pathlib import Path

import numpy as np
import pytest
import sympy
from calculator import evaluate, quantity
from samples import SHEETS, results, trials

import drivelib
from drivelib import catalogue
from drivelib.display import controls
from drivelib.display.plots import trend_plot
from drivelib.worksheet.quantities import Derived
from drivelib.worksheet.sheet import Condition

REFERENCES = sorted((Path(__file__).parent / "reference").glob("*.toml"))
every_sheet = pytest.mark.parametrize("sheet", SHEETS, ids=lambda sheet: sheet.id)
every_reference = pytest.mark.parametrize("path", REFERENCES, ids=lambda path: path.stem)


@every_reference
def test_example_has_the_sources_data(path):
    sheet = catalogue.find(path.stem)
    for name, row in tomllib.loads(path.read_text())["inputs"].items():
        declared = sheet.inputs[name]
        assert (declared.value, declared.unit, declared.origin) == (row["value"], row.get("unit", ""), row["origin"])


@every_reference
def test_outputs_match_the_independent_recomputation(path):
    result = drivelib.calc(path.stem)
    for name, row in tomllib.loads(path.read_text())["outputs"].items():
        step = result.sheet.steps[name]
        assert step.unit == row.get("unit", ""), name
        assert result[name] == pytest.approx(row["recomputed"], rel=1e-3), name
        assert (step.printed and step.printed.digits) == row.get("printed"), name
        assert (step.printed and step.printed.cause) == row.get("cause"), name


@every_sheet
def test_a_printed_value_has_a_cause_exactly_when_it_differs(sheet):
    result = drivelib.calc(sheet)
    for name, step in sheet.steps.items():
        if step.printed:
            assert step.printed.agrees(result[name]) == (step.printed.cause is None) == (not step.printed.why), name


@every_sheet
def test_sheet_is_fully_described(sheet):
    assert catalogue.find(sheet.id) is sheet
    assert re.search(r"\((\d{4}|n\.d\.)\)|^Standard calculation$", sheet.source)
    assert 1 <= len(sheet.featured) <= 5 and sheet.plotted
    named = [*sheet.inputs.values(), *sheet.steps.values()]
    assert all(q.description and q.symbol for q in named)
    symbols = [q.symbol for q in named]
    assert sorted(symbols) == sorted(set(symbols)), "two quantities share a symbol"
    assert all(q.note for q in sheet.inputs.values() if q.origin in ("assumed", "inferred")), "say where it comes from"


def dimension(expr, known):
    """Powers of length, mass and time, worked out on the SymPy form with Pint's idea of each unit."""
    if expr.is_number:
        return np.zeros(3)
    if expr.is_Symbol:
        return known.get(expr.name, np.zeros(3))  # the rest are the angles inside derivatives
    if isinstance(expr, sympy.Lambda):
        return dimension(expr.expr, known)
    parts = [dimension(arg, known) for arg in expr.args]
    name = expr.func.__name__
    if expr.is_Mul:
        return sum(parts)
    if expr.is_Pow and expr.exp.is_number:
        return parts[0] * float(expr.exp)
    if name in ("call", "derivative", "integral", "remembered"):
        return parts[0]
    if name == "angle_of_largest":
        return np.zeros(3)
    if name in ("choose", "eigenvalues", "solution"):
        size = {"choose": 2, "eigenvalues": math.isqrt(len(parts)), "solution": 2 * math.isqrt(len(parts) // 2)}[name]
        first, second = (
            dimension(sympy.Function("Add")(*args), known) for args in (expr.args[:-size], expr.args[-size:])
        )
        return {"choose": second, "eigenvalues": first - second, "solution": second - first}[name]
    if name == "root":
        parts[0] = known[expr.args[0].variables[0].name]
    parts = [part for part, arg in zip(parts, expr.args, strict=True) if arg != 0]
    assert all(np.allclose(part, parts[0]) for part in parts), f"unlike terms in {expr}"
    if name in ("Add", "Min", "Max", "Abs", "root", "largest", "smallest"):
        return parts[0] if parts else np.zeros(3)
    assert name in ("atan2", "sign") or np.allclose(parts[0], 0), f"{name} of a quantity with a dimension"
    return np.zeros(3)


@every_sheet
def test_equations_are_dimensionally_consistent(sheet):
    def of_unit(unit):
        powers = quantity(1, unit).dimensionality
        return np.array([float(powers.get(base, 0)) for base in ("[length]", "[mass]", "[time]")])

    known = {name: of_unit(q.unit) for name, q in sheet.quantities.items()}
    for line in sheet.lines:
        if isinstance(line, Derived):
            assert np.allclose(dimension(line.formula.expr, known), known[line.name]), line.name
        elif isinstance(line, Condition):
            for side in (line.relation.left.expr, line.relation.right.expr):
                assert side == 0 or np.allclose(dimension(side, known), of_unit(line.measure.unit)), line.description


def half_last_digit(value):
    return 0.5001 * 10 ** (math.floor(math.log10(abs(value))) - 3) if value else 1e-9


@every_sheet
def test_each_substitution_gives_the_displayed_result_on_a_calculator(sheet):
    line = (
        r'class="dl-substitution">(.*?)</span><span class="dl-result">= <output name="(\w+)"[^>]*>([-\d.e]+) ?([^<]*)<'
    )
    checked = 0
    for result in results(sheet, 20):
        for markup, name, digits, unit in re.findall(line, result._repr_html_()):
            assert float(digits) == pytest.approx(result[name], rel=5.001e-4)
            if not markup:
                continue
            (typed, *converted), working_unit = evaluate(markup)
            if converted:
                assert abs(typed - converted[0]) <= half_last_digit(converted[0]), (name, result.changed)
                typed = quantity(typed, working_unit).to(quantity(1, unit).units).magnitude
            assert abs(typed - float(digits)) <= half_last_digit(float(digits)), (name, result.changed)
            checked += 1
    assert checked


@every_sheet
def test_usual_inputs_give_finite_results_or_a_refusal_that_the_sheet_foresaw(sheet):
    refused = 0
    for inputs, outcome in trials(sheet, 90):
        if isinstance(outcome, Exception):
            refused += 1
            assert any(name in str(outcome) for name in inputs)
            assert any(rule.description in str(outcome) for rule in sheet.conditions("requirement")), outcome
        else:
            assert all(math.isfinite(value) for value in outcome.outputs.values())
    assert refused <= 45, "the usual ranges are mostly impossible"


@every_sheet
def test_arrays_give_what_single_designs_give(sheet):
    singles = results(sheet, 9)
    together = drivelib.calc(sheet, **{name: np.array([r[name] for r in singles]) for name in sheet.inputs})
    for name in sheet.steps:
        assert together[name] == pytest.approx([r[name] for r in singles], rel=1e-6)
    assert together.passed.tolist() == [r.passed for r in singles]


@every_sheet
def test_every_symbol_can_label_a_plot(sheet):
    from matplotlib.mathtext import MathTextParser

    for named in (*sheet.inputs.values(), *sheet.steps.values()):
        assert MathTextParser("path").parse(f"${named.symbol}$").width > 0
    assert "<svg" in trend_plot(drivelib.calc(sheet), sheet.plotted.name, sheet.featured[0].name).html()


@every_sheet
def test_the_labels_of_menus_and_axes_are_distinct_and_spelled_out(sheet):
    labels = [controls.label(quantity) for quantity in (*sheet.inputs.values(), *sheet.steps.values())]
    assert len(set(labels)) == len(labels)
    assert [label for label in labels if re.search(r"_|\b(min|max|half angle)\b", label.lower())] == []
