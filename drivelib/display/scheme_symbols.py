"""The symbol of each kind of element, after ISO 3952. Each fills LENGTH points along its line."""

import numpy as np

from drivelib.display.drawing import Drawing, Material
from drivelib.display.figure import INK, ORANGE
from drivelib.dynamics import data

LENGTH = 30


def symbol_of(element: data.Element) -> str:
    if element.symbol:
        return element.symbol
    if isinstance(element, data.Spring):
        return "spring" if element.stiffness else "damper"
    if isinstance(element, data.Friction):
        if data.FRAME not in (element.a, element.b):
            return "clutch"
        return "brake" if any(signal.during or signal.points for signal in element.signals) else "friction"
    return type(element).__name__.lower()


class Pen:
    """Draws in a symbol's own axes: the real part runs along its line, and the imaginary part across."""

    def __init__(self, view: Drawing, centre: complex, direction: complex, novel: bool) -> None:
        self.view, self._centre, self._direction = view, centre, direction
        self.colour = ORANGE if novel else INK
        self.material: Material = "novel" if novel else "plain"

    def at(self, point: complex) -> complex:
        return self._centre + self._direction * point

    def line(self, *points: complex, width: float = 1.3) -> None:
        self.view.line(map(self.at, points), self.colour, width)

    def box(self, first: complex, second: complex) -> None:
        corners = (first, complex(second.real, first.imag), second, complex(first.real, second.imag))
        self.view.polygon(map(self.at, corners), self.material)

    def circle(self, centre: complex, radius: float) -> None:
        self.view.circle(self.at(centre), radius, self.material)

    def stubs(self, gap: float) -> None:
        for side in (-1, 1):
            self.line(side * gap, side * LENGTH / 2)


def draw_symbol(pen: Pen, element: data.Element) -> None:
    match symbol := symbol_of(element):
        case "spring":
            pen.stubs(11)
            pen.view.spring(pen.at(-11), pen.at(11), 12, 4, pen.colour)
        case "shaft":
            pen.stubs(11)
            pen.box(-11 - 2.5j, 11 + 2.5j)
        case "belt" | "chain":
            pen.stubs(12)
            for side in (1j, -1j):
                edge = (pen.at(-9 + 3.6 * side), pen.at(7 + 6.1 * side))
                pen.view.line(edge, pen.colour, 1.3, "-" if symbol == "belt" else (0, (1.5, 1)))
            pen.circle(-9, 3.5)
            pen.circle(8, 6)
        case "damper":
            pen.line(-15, 0)
            pen.line(-4.5j, 4.5j, width=2)
            pen.line(-6 - 7j, 6 - 7j, 6 + 7j, -6 + 7j)
            pen.line(6, 15)
        case "gear":
            pen.stubs(12)
            for centre, radius in ((-8, 5), (5, 8)):
                teeth = np.arange(8 * radius)
                outline = centre + (radius + 0.9 * (-1.0) ** (teeth // 2)) * np.exp(2j * np.pi * teeth / len(teeth))
                pen.view.polygon(map(pen.at, outline), pen.material)
        case "screw":
            pen.line(-15, 15)
            for x in range(-12, 12, 4):
                pen.line(x - 3j, x + 3 + 3j, width=0.9)
            pen.box(-4 - 7j, 4 + 7j)
        case "clutch":
            pen.stubs(2)
            for side in (-1, 1):
                pen.line(6 * side - 10j, 2 * side - 10j, 2 * side + 10j, 6 * side + 10j, width=1.7)
        case "brake":
            pen.line(-15, -4)
            pen.line(-4 - 9j, -4 + 9j, width=2.2)
            pen.view.polygon(map(pen.at, (-1.5 - 7j, -1.5 + 7j, 7 + 3j, 7 - 3j)), pen.material)
            pen.line(7, 15)
        case "friction":
            # A block on a rough floor. Guides on both sides would look like a damper.
            floor = -4.5j if pen.at(-1j).imag <= pen.at(0).imag else 4.5j
            pen.line(-15, -8)
            pen.box(-8 - 4.5j, 6 + 4.5j)
            pen.line(-12 + floor, 15 + floor, width=1.7)
            for x in range(-11, 13, 4):
                pen.line(x + floor, x - 2.5 + 1.9 * floor, width=0.7)
        case "freewheel":
            pen.stubs(8)
            pen.box(-8 - 9j, 8 + 9j)
            pen.line(-4 - 5j, 4, -4 + 5j, width=1.6)
        case "motor" | "torque":
            pen.stubs(11)
            pen.circle(0, 11)
            pen.view.text(pen.at(0) - 0.8j, "M" if symbol == "motor" else "$T$", pen.colour)
