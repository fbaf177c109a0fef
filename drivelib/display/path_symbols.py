"""The symbols of a power path, after ISO 3952. Shafts run up the page, and lengths are in points.

A symbol is drawn about its centre, with the real part across the page and the imaginary part up it.
"""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from drivelib.display.drawing import Drawing, Material
from drivelib.display.figure import INK, ORANGE


class Pen:
    """With `side` −1 it draws the mirror image."""

    def __init__(self, view: Drawing, centre: complex, novel: bool, side: int = 1, main: bool = False) -> None:
        self.view, self._centre, self.side = view, centre, side
        self.colour = ORANGE if novel else INK
        self.material: Material = "novel" if novel else "tint" if main else "plain"

    def at(self, point: complex) -> complex:
        return self._centre + complex(self.side * point.real, point.imag)

    def line(self, *points: complex, width: float = 1.3, dashed: bool = False) -> None:
        self.view.line(map(self.at, points), self.colour, width, (0, (2, 1.2)) if dashed else "-")

    def shape(self, *points: complex) -> None:
        self.view.polygon(map(self.at, points), self.material)

    def box(self, width: float, height: float, centre: complex = 0) -> None:
        """`width` and `height` are measured from the centre."""
        self.shape(*(centre + complex(x * width, y * height) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))))

    def circle(self, radius: float, centre: complex = 0) -> None:
        self.view.circle(self.at(centre), radius, self.material)

    def spring(self, start: complex, end: complex, width: float = 7, coils: int = 3) -> None:
        self.view.spring(self.at(start), self.at(end), width, coils, self.colour)

    def wall(self, x: float, y: float = 0) -> None:
        """The frame, facing the centre."""
        ends = [self.at(complex(x, y + 7)), self.at(complex(x, y - 7))]
        self.view.ground(*(ends if x * self.side < 0 else ends[::-1]))

    def text(self, text: str, at: complex = 0) -> None:
        self.view.text(self.at(at) - 0.8j, text, self.colour, fontsize=11)

    def slides(self, start: complex, end: complex) -> None:
        """A double arrow."""
        step = 3 * (end - start) / abs(end - start)
        self.line(start, end, width=0.8)
        for tip, back in ((start, step), (end, -step)):
            self.line(tip + back * (1 + 0.6j), tip, tip + back * (1 - 0.6j), width=0.8)

    def plates(self, half: float = 12, gap: float = 2.2) -> None:
        for y in (-gap, gap):
            self.line(complex(-half, y), complex(half, y), width=2)


class OnShaft(NamedTuple):
    """A part on one shaft. The shaft's line stops `gap` short of its centre. Sizes are from the centre."""

    draw: Callable[[Pen], None]
    width: float
    height: float
    gap: float = 0


class Transmission(NamedTuple):
    """Two wheels on shafts side by side. The driven one is seen along its axis if it is `round`."""

    driver: Callable[[Pen, float], None]
    driven: Callable[[Pen, float], None]
    small: float
    large: float
    span: float = 0  # between the rims
    strand: Callable[[Pen, float, float], None] | None = None
    round: bool = False
    height: float = 6
    taper: float = 0


def _motor(pen: Pen) -> None:
    pen.circle(12)
    pen.text("M")


def _geared_motor(pen: Pen) -> None:
    pen.box(15, 12)
    pen.text("GM")


def _shaft(pen: Pen) -> None:
    for x in (-4, 4):
        pen.line(x * 1.9 - 5j, x - 5j, x + 5j, x * 1.9 + 5j)


def _elastic(pen: Pen) -> None:
    pen.plates(12, 8)
    for x in (-7, 7):
        pen.spring(x - 8j, x + 8j)


def _releasing(pen: Pen) -> None:
    pen.plates(12, 8)
    for x in (-7, 7):
        pen.spring(x - 8j, x + 2j, coils=2)
        pen.circle(2.4, x + 4.5j)


def _spiral(pen: Pen) -> None:
    turns = np.linspace(0, 1, 70)
    pen.line(-12j, *(12j * turns * np.exp(5j * np.pi * (turns - 1)))[::-1].conj(), width=1.2)
    pen.line(0, 12j)


def _freewheel(pen: Pen) -> None:
    pen.box(12, 7)
    pen.line(-6 - 3.5j, 3.5j, 6 - 3.5j, width=1.6)


def _slip_clutch(pen: Pen) -> None:
    pen.plates()
    pen.spring(2.2j, 13j, 10)


def _switched_clutch(pen: Pen) -> None:
    pen.plates()
    for x in (-8, 8):
        pen.box(4, 3.5, x - 7j)
        pen.line(x - 4 - 10.5j, x + 4 - 3.5j, width=0.7)


def _centrifugal(pen: Pen) -> None:
    pen.line(-15 - 7j, -15 + 7j, 15 + 7j, 15 - 7j, width=1.8)
    pen.line(-7j, -1j)
    pen.line(-9 - 1j, 9 - 1j)
    for x in (-10, 10):
        pen.box(3, 4.5, x - 1j)


def _bolted_joint(pen: Pen) -> None:
    pen.plates(12, 1.2)
    for x in (-8, 8):
        pen.box(1.3, 6, x)


def _taper_bush(pen: Pen) -> None:
    pen.box(12, 6)
    for side in (-1, 1):
        pen.line(7 * side - 6j, 3 * side + 6j, width=1.1)


def _shear_pin(pen: Pen) -> None:
    pen.plates(12, 2.5)
    pen.box(1.8, 7, 7)


def _brake(pen: Pen) -> None:
    pen.box(8, 5)
    for x in (-1, 1):
        pen.shape(10 * x - 6j, 10 * x + 6j, 14.5 * x + 2.5j, 14.5 * x - 2.5j)
        pen.line(14.5 * x, 18 * x)
        pen.wall(18 * x)


def _disc_brake(pen: Pen) -> None:
    _switched_clutch(pen)
    for x in (-1, 1):
        pen.line(12 * x - 2.2j, 18 * x - 2.2j)
        pen.wall(18 * x, -2.2)


def _flywheel(pen: Pen, y: complex = 0) -> None:
    pen.line(-15 + y, 15 + y, width=2)
    for x in (-18, 18):
        pen.box(4.5, 6, x + y)


def _clutched_flywheel(pen: Pen) -> None:
    pen.line(-11 - 6j, 11 - 6j, width=2)
    for x in (-1, 1):
        pen.line(11 * x - 2j, 3 * x - 2j, 3 * x + 5j, 15 * x + 5j, width=1.8)
        pen.box(4.5, 6, 19 * x + 5j)


def _reducer(pen: Pen) -> None:
    pen.box(15, 9)
    pen.circle(3.5, -7)
    pen.circle(6.5, 3)


def _reverser(pen: Pen) -> None:
    pen.box(15, 9)
    pen.slides(-9, 9)


def _carriers(pen: Pen) -> None:
    pen.plates(21, 7)
    for x in (-18, 18):
        pen.box(2, 7, x)


def _screw(pen: Pen) -> None:
    pen.box(3.5, 15)
    for y in range(-14, 13, 4):
        pen.line(complex(-3.5, y), complex(3.5, y + 2), width=0.8)
    pen.box(8, 4.5)


def _linkage(pen: Pen) -> None:
    joints = (-12j, 11 - 6j, -12 + 2j)
    pen.line(*joints, width=1.6)
    pen.line(-20 - 8j, -4 + 12j, 12j, width=1.8)
    for joint in (*joints, -20 - 8j):
        pen.circle(2, joint)


def _cylinder(pen: Pen) -> None:
    pen.box(19, 11)
    for x in range(-15, 16, 5):
        pen.line(x - 3j, x + 15j, width=0.7)


def _take_down(pen: Pen) -> None:
    pen.box(19, 11)
    pen.box(13, 4)
    pen.line(-19, -13)
    pen.line(13, 19)


def _carriage(pen: Pen) -> None:
    pen.box(19, 9)
    pen.slides(-12, 12)


def _controls(pen: Pen) -> None:
    pen.box(14, 8)
    for x in (-7, 0, 7):
        pen.circle(1.5, x)


def _loop_formers(pen: Pen) -> None:
    pen.box(19, 11)
    for y in (-6j, 0, 6j):
        pen.line(y - 12, y + 12, width=1.6)


ON_SHAFT = {
    "motor": OnShaft(_motor, 12, 12),
    "geared_motor": OnShaft(_geared_motor, 15, 12),
    "shaft": OnShaft(_shaft, 8, 7),
    "elastic_coupling": OnShaft(_elastic, 12, 9, 8),
    "release_coupling": OnShaft(_releasing, 12, 9, 8),
    "spiral_spring": OnShaft(_spiral, 12, 12, 12),
    "torsion_spring": OnShaft(lambda pen: pen.spring(-13j, 13j, 18, 5), 10, 13, 13),
    "freewheel": OnShaft(_freewheel, 12, 7),
    "slip_clutch": OnShaft(_slip_clutch, 12, 10, 2.2),
    "switched_clutch": OnShaft(_switched_clutch, 12, 10, 2.2),
    "centrifugal_clutch": OnShaft(_centrifugal, 16, 8, 7),
    "bolted_joint": OnShaft(_bolted_joint, 12, 6),
    "taper_bush": OnShaft(_taper_bush, 12, 6),
    "shear_pin": OnShaft(_shear_pin, 12, 7, 2.5),
    "brake": OnShaft(_brake, 23, 7),
    "disc_brake": OnShaft(_disc_brake, 23, 10, 2.2),
    "flywheel": OnShaft(_flywheel, 23, 6),
    "clutched_flywheel": OnShaft(_clutched_flywheel, 24, 10),
    "reducer": OnShaft(_reducer, 15, 9),
    "reverser": OnShaft(_reverser, 15, 9),
    "carriers": OnShaft(_carriers, 21, 8, 7),
    "lead_screw": OnShaft(_screw, 8, 15),
    "linkage": OnShaft(_linkage, 20, 14, 12),
    "cylinder": OnShaft(_cylinder, 19, 14),
    "take_down": OnShaft(_take_down, 19, 11),
    "carriage": OnShaft(_carriage, 19, 9),
    "controls": OnShaft(_controls, 14, 8),
    "loop_formers": OnShaft(_loop_formers, 19, 11),
}
MECHANISMS = ("cylinder", "take_down", "carriage", "controls", "loop_formers")


def _gear(pen: Pen, radius: float) -> None:
    pen.box(radius, 4)
    for x in (2.5 - radius, radius - 2.5):
        pen.line(x - 4j, x + 4j, width=0.7)


def _pulley(pen: Pen, radius: float) -> None:
    r = radius
    pen.shape(-r - 5j, r - 5j, r - 3.5, r + 5j, 5j - r, 3.5 - r)


def _split_pulley(pen: Pen, radius: float) -> None:
    for y in (-1j, 1j):
        pen.shape(7 * y - radius, 7 * y + radius, y + 3, y - 3)


def _sprocket(pen: Pen, radius: float) -> None:
    r = radius
    pen.shape(-r, 4 - r - 3j, r - 4 - 3j, r, r - 4 + 3j, 4 - r + 3j)


def _cone(flip: int) -> Callable[[Pen, float], None]:
    def draw(pen: Pen, r: float) -> None:
        pen.shape(-r - 3 - 6j * flip, r + 3 - 6j * flip, r - 3 + 6j * flip, 3 - r + 6j * flip)

    return draw


def _sliding_cone(pen: Pen, r: float) -> None:
    _cone(1)(pen, r)
    pen.slides(-r - 15 - 7j, -r - 8 + 7j)


def _hollow_cone(pen: Pen, r: float) -> None:
    """In section, open towards the cone that runs inside it."""
    left = [-2, -2 + 9j, 4.5 - r + 9j, -r - 3 - 6j, -r - 6.5 - 6j, 2.5 - r + 12j]
    pen.shape(*left, *(-point.conjugate() for point in left[::-1]))


def _plain_roller(pen: Pen, radius: float) -> None:
    pen.box(radius, 3.5)


def _roller(pen: Pen, radius: float) -> None:
    pen.box(radius, 3.5)


def _disc_edge(pen: Pen, radius: float) -> None:
    pen.box(2.5, radius)


def _worm(pen: Pen, radius: float, hand: int = 1) -> None:
    pen.box(radius, 11)
    across = hand * pen.side * radius  # a mirror must not change the hand
    for y in range(-10, 7, 4):
        pen.line(complex(-across, y), complex(across, y + 4), width=0.8)


def _disc(pen: Pen, radius: float) -> None:
    pen.circle(radius)
    pen.line(0, radius * 1j)
    pen.circle(2)


def _belt(pen: Pen, start: float, end: float) -> None:
    for y in (-1.5j, 1.5j):
        pen.line(start - 3 + y, end + 3 + y, width=1)


def _idler_belt(pen: Pen, start: float, end: float) -> None:
    middle = (start + end) / 2
    pen.line(start - 3, middle - 4j, end + 3, width=1.6)
    pen.circle(4, middle + 1j)


def _solenoid_idler_belt(pen: Pen, start: float, end: float) -> None:
    middle = (start + end) / 2
    _idler_belt(pen, start, end)
    pen.line(middle + 5j, middle + 8j)
    pen.box(4.5, 4, middle + 12j)
    pen.line(middle - 4.5 + 8j, middle + 4.5 + 16j, width=0.7)


def _chain(pen: Pen, start: float, end: float) -> None:
    pen.line(start, end, width=2, dashed=True)


TRANSMISSIONS = {
    "gears": Transmission(_gear, _gear, 8, 19),
    "belt": Transmission(_pulley, _pulley, 10, 15, 14, _belt),
    "belt_from_beyond": Transmission(_pulley, _pulley, 15, 10, 14, _belt),  # its motor comes after it
    "idler_belt": Transmission(_pulley, _pulley, 10, 15, 22, _idler_belt),
    "solenoid_idler_belt": Transmission(_pulley, _pulley, 10, 15, 22, _solenoid_idler_belt, height=13),
    "belt_variator": Transmission(_pulley, _split_pulley, 10, 16, 14, _belt, height=7),
    "solenoid_idler_variator": Transmission(_pulley, _split_pulley, 10, 16, 22, _solenoid_idler_belt, height=13),
    "double_belt_variator": Transmission(_split_pulley, _split_pulley, 13, 16, 12, _belt, height=7),
    "chain": Transmission(_sprocket, _sprocket, 9, 14, 16, _chain),
    "even_chain": Transmission(_sprocket, _sprocket, 9, 9, 21, _chain),
    "cones": Transmission(_cone(1), _cone(-1), 9, 18, taper=3),
    "hollow_cone": Transmission(_cone(1), _hollow_cone, 7, 24, -14, height=12),
    "hollow_cone_variator": Transmission(_sliding_cone, _hollow_cone, 7, 24, -14, height=12),
    "rollers": Transmission(_plain_roller, _plain_roller, 9, 9),
    "disc_variator": Transmission(_roller, _disc_edge, 4, 19, round=True),
    "worm": Transmission(_worm, _disc, 5, 19, round=True),
    "left_hand_worm": Transmission(partial(_worm, hand=-1), _disc, 5, 19, round=True),
}

REACH = 24  # of a part that stands between another and the frame


def _dashpot(pen: Pen) -> None:
    pen.line(0, 12)
    pen.line(12 - 3j, 12 + 3j, width=2)
    pen.line(7 - 4.5j, 18 - 4.5j, 18 + 4.5j, 7 + 4.5j)
    pen.line(18, REACH)


def _pressure_roller(pen: Pen) -> None:
    pen.circle(5, 5)
    pen.spring(10, REACH)


def _solenoid(pen: Pen) -> None:
    pen.line(0, 9)
    pen.box(7.5, 5, REACH - 7.5)
    pen.line(9 - 5j, REACH + 5j, width=0.7)


def _weight(pen: Pen) -> None:
    pen.line(0, 10, width=2)
    pen.box(5, 6, 15)


def _stop(pen: Pen) -> None:
    pen.line(0, 8)
    pen.line(15 - 4j, 15 + 4j, width=2)
    pen.line(15, REACH)


# These stand beside the part before them. All but a weight end on the frame.
BESIDE: dict[str, Callable[[Pen], None]] = {
    "frame_spring": lambda pen: pen.spring(0, REACH, 8, 4),
    "dashpot": _dashpot,
    "pressure_roller": _pressure_roller,
    "solenoid": _solenoid,
    "weight": _weight,
    "stop": _stop,
}
