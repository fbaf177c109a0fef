"""Reads typeset MathML as a student with a calculator would. It shares no code with the library."""

import html
import math
import re
from functools import cache
from xml.etree import ElementTree

import pint

FUNCTIONS = {
    "sin": math.sin, "cos": math.cos, "tan": math.tan, "arcsin": math.asin, "arccos": math.acos, "arctan": math.atan,
    "atan2": math.atan2, "exp": math.exp, "ln": math.log, "min": min, "max": max, "erfc": math.erfc,
}  # fmt: skip
FENCES = {"(": lambda x: x, "|": abs, "⌊": math.floor, "⌈": math.ceil}
SIGNS = {"⋅": "*", "×": "*", "−": "-", "+": "+", ",": ","}


@cache
def registry():
    return pint.UnitRegistry()


def quantity(number, unit):
    """A Pint quantity in which a hertz is a turn per second."""
    return registry().Quantity(number, unit.replace("Hz", "turn/s").replace("°", "deg").replace("·", "*"))


def _source(node):
    """Python source for a node. It is built from fixed pieces and the digits of <mn>, nothing else."""
    children = [child for child in node if child.tag != "mspace" and child.text != "\u2061"]
    text = (node.text or "").strip()
    if node.tag == "mn":
        return f"({float(text.replace('−', '-'))!r})" if not text.startswith("−") else text.replace("−", "-")
    if node.tag == "mi":
        return "pi" if text == "π" else f"FUNCTIONS[{text!r}]"
    if node.tag == "mo":
        return SIGNS[text]
    if node.tag == "mtext":  # numbers are typed without their units, except that the calculator knows degrees
        return "*pi/180" if text == "°" and node.get("in-function") else ""
    if node.tag == "mfrac":
        return f"(({_source(children[0])})/({_source(children[1])}))"
    if node.tag == "msqrt":
        return f"(({''.join(map(_source, children))})**0.5)"
    if node.tag == "msup":
        base, power = _source(children[0]), "".join(children[1].itertext())
        power = power if re.fullmatch(r"\d+/\d+", power) else _source(children[1])
        if re.fullmatch(r"FUNCTIONS\['\w+'\]", base):
            return f"(lambda x: {base}(x)**({power}))"
        return f"{base}**({power})"
    if children and children[0].tag == "mo" and children[0].text in FENCES:
        fence, inside = children[0].text, "".join(map(_source, children[1:-1]))
        return f"({inside})" if fence == "(" else f"FENCES[{fence!r}]({inside})"
    return "".join(map(_source, children))


def evaluate(markup):
    """The value of each side of a typeset "= a + b = c", with the unit that ends it."""
    markup = re.sub(r"&(?!lt;|gt;|amp;)\w+;", lambda entity: html.unescape(entity[0]), markup)
    root = ElementTree.fromstring(f"<root>{markup}</root>")
    for row in root.iter("mrow"):
        if any(child.text == "\u2061" for child in row) and "".join(row[0].itertext())[:3] in ("sin", "cos", "tan"):
            for unit in row.iter("mtext"):
                unit.set("in-function", "yes")
    sides = []
    for node in (node for piece in root.iter("math") for node in piece):
        if node.text == "=":
            sides.append([])
        elif sides:
            sides[-1].append(node)
    names = {"FUNCTIONS": FUNCTIONS, "FENCES": FENCES, "pi": math.pi}
    values = [eval("".join(map(_source, side)), names) for side in sides]
    last_units = [unit.text.strip() for node in sides[-1] for unit in node.iter("mtext")]
    return values, last_units[-1] if last_units else ""
