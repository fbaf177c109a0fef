"""A set as numerical questions in Moodle XML. Each result has a category, from which a quiz can draw at random."""

import re
from html import escape
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from drivelib.teaching.exercise_set import ExerciseSet
from drivelib.worksheet import units
from drivelib.worksheet.evaluate import Result
from drivelib.worksheet.numbers import INPUT_FIGURES, with_unit
from drivelib.worksheet.quantities import Quantity, Step

NO_UNITS = {"unitgradingtype": "0", "unitpenalty": "0", "showunits": "3", "unitsleft": "0"}


def _named(quantity: Quantity) -> str:
    """Moodle typesets what stands between \\( and \\)."""
    return escape(re.sub(r"\$([^$]+)\$", r"\\(\1\\)", f"{quantity.description} ${quantity.symbol}$"))


def _wording(exercises: ExerciseSet, result: Result, step: Step) -> str:
    rows = "".join(
        f"<tr><td>{_named(q)}</td><td>{escape(with_unit(result[name], q.unit, INPUT_FIGURES))}</td></tr>"
        for name, q in result.sheet.inputs.items()
    )
    unit = f"in {escape(units.standing_alone(step.unit))}, " * bool(step.unit)
    return (
        f"<p>{escape(result.sheet.title)}.</p><table>{rows}</table><p><b>Find: {_named(step)}.</b> "
        f"Give the number alone, {unit}within {exercises.within:g} %.</p>"
    )


def _with_text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = text
    return element


def moodle_xml(exercises: ExerciseSet) -> bytes:
    quiz, id = Element("quiz"), exercises.sheet.id
    for step in exercises.main:
        category = f"$course$/top/drivelib/{id} {step.name}, set {exercises.seed}"
        _with_text(SubElement(quiz, "question", type="category"), "category", category)
        for name, result in exercises.students.items():
            question, value = SubElement(quiz, "question", type="numerical"), result[step.name]
            _with_text(question, "name", f"{name}: {step.name}")
            _with_text(question, "questiontext", _wording(exercises, result, step), format="html")
            feedback = f"<p>{_named(step)} = {escape(result.text(step.name, 4))}.</p>"
            _with_text(question, "generalfeedback", feedback, format="html")
            SubElement(question, "defaultgrade").text = "1"
            answer = _with_text(question, "answer", f"{value:.8g}", fraction="100")
            SubElement(answer, "tolerance").text = f"{exercises.tolerance(value):.4g}"
            _with_text(answer, "feedback", "Right.", format="html")
            for tag, setting in NO_UNITS.items():
                SubElement(question, tag).text = setting
    indent(quiz)
    return tostring(quiz, "UTF-8", xml_declaration=True)
