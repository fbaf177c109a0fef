"""Units as engineers type them, reduced to an SI factor and a dimension.

Angle is a dimension of its own here, and a hertz is one turn a second. That makes
60 rpm = 1 Hz = 2π rad/s, and keeps degrees out of a friction coefficient.

Pint takes longer to load than a whole calculation, so the usual units are listed here
and Pint is asked only about the others, one name at a time. It never sees an expression.
"""

import math
import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from drivelib.errors import InputError, nearest, quoted

Dimension = tuple[float, ...]  # powers of length, mass, time and angle


@dataclass(frozen=True)
class Unit:
    factor: float = 1.0
    dimension: Dimension = (0, 0, 0, 0)

    def __mul__(self, other: "Unit") -> "Unit":
        powers = zip(self.dimension, other.dimension, strict=True)
        return Unit(self.factor * other.factor, tuple(round(a + b, 12) for a, b in powers))

    def __pow__(self, power: float) -> "Unit":
        return Unit(self.factor**power, tuple(round(a * power, 12) for a in self.dimension))


_BASE = {
    "m": Unit(1, (1, 0, 0, 0)),
    "kg": Unit(1, (0, 1, 0, 0)),
    "s": Unit(1, (0, 0, 1, 0)),
    "rad": Unit(1, (0, 0, 0, 1)),
}

# Spellings: (how many of, which unit).
_DERIVED: dict[str, tuple[float, str]] = {
    "м": (1, "m"),
    "mm мм": (1e-3, "m"),
    "cm см": (1e-2, "m"),
    "um µm μm мкм": (1e-6, "m"),
    'in inch "': (0.0254, "m"),
    "ft": (0.3048, "m"),
    "кг": (1, "kg"),
    "g г": (1e-3, "kg"),
    "lb": (0.45359237, "kg"),
    "sec с сек": (1, "s"),
    "ms мс": (1e-3, "s"),
    "min хв мин": (60, "s"),
    "h hr hour ч год": (3600, "s"),
    "рад": (1, "rad"),
    "mrad мрад": (1e-3, "rad"),
    "deg ° º град": (math.pi / 180, "rad"),
    "rev r turn об": (2 * math.pi, "rad"),
    "rpm RPM": (1, "rev/min"),
    "Hz hertz rps Гц": (1, "rev/s"),
    "N Н": (1, "kg*m/s**2"),
    "kN кН": (1e3, "N"),
    "kgf кгс": (9.80665, "N"),
    "lbf": (0.45359237, "kgf"),
    "Nm Нм J Дж": (1, "N*m"),
    "kNm кНм kJ кДж": (1e3, "N*m"),
    "Nmm Нмм": (1, "N*mm"),
    "Nms": (1, "N*m*s"),
    "kgm² kgm2 kgm^2 кгм² кгм2 кгм^2": (1, "kg*m**2"),
    "Pa Па": (1, "N/m**2"),
    "kPa кПа": (1e3, "Pa"),
    "MPa МПа": (1e6, "Pa"),
    "GPa ГПа": (1e9, "Pa"),
    "bar бар": (1e5, "Pa"),
    "psi": (1, "lbf/in**2"),
    "W Вт": (1, "N*m/s"),
    "kW кВт": (1e3, "W"),
    "hp": (550, "lbf*ft/s"),
    "% percent": (0.01, ""),
}
SPELLINGS = {spelling: meaning for group, meaning in _DERIVED.items() for spelling in group.split()}

# What a message, or a field in the book, offers in place of a sheet's own unit.
USUAL_UNITS = (
    "mm m cm in µm ft мм см м mm² cm² m² in² мм² kg g lb кг г s ms min h с deg ° rad mrad rev рад град "
    "rpm rad/s Hz rev/s rev/min об/хв об/мин рад/с Гц m/s mm/s m/min м/с N kN kgf lbf Н кН кгс "
    "N·m kN·m N·mm kgf·m lbf·ft lbf·in Н·м кН·м кгс·м MPa GPa kPa Pa bar psi N/mm² МПа ГПа Па "
    "kW W hp кВт Вт N/mm N/m kN/m Н/мм N·m/rad N·m/deg Н·м/рад kg·m² kg·cm² kg·mm² кг·м² kg/m³ g/cm³ %"
).split()

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_FROM_SUPERSCRIPT = str.maketrans(_SUPERSCRIPTS + "−", "0123456789--")
_TO_SUPERSCRIPT = str.maketrans("0123456789-", _SUPERSCRIPTS)
_NAME = r'(?:[^\W\d]+|[°%"])'
_FACTOR = re.compile(rf"(?P<name>{_NAME})(?:(?:\*\*|\^)?(?P<power>-?\d))?")
_TIMES = re.compile(r"\s*(?:(?<!\*)\*(?!\*)|[·⋅∙•×.]|-(?=[^\W\d]))\s*|\s+")
LONGEST_UNIT = 80


def _factors(text: str) -> list[tuple[str, int]]:
    """Split "kg*m**2/s" into names and powers. Everything after a slash divides."""
    unreadable = InputError(f"{quoted(text)} is not a unit")
    if len(text) > LONGEST_UNIT:
        raise unreadable
    factors = []
    for position, group in enumerate(text.translate(_FROM_SUPERSCRIPT).split("/")):
        group = group.strip()
        if position == 0 and (group == "" or (group == "1" and "/" in text)):
            continue
        if group.startswith("(") and group.endswith(")"):
            group = group[1:-1].strip()
        for part in _TIMES.split(group):
            match = _FACTOR.fullmatch(part)
            if not match:
                raise unreadable
            name, power = (part, 1) if part in SPELLINGS else (match["name"], int(match["power"] or 1))
            factors.append((name, -power if position else power))
    return factors


@lru_cache(maxsize=1024)
def parse(text: str) -> Unit:
    """Read a unit.

    >>> parse("kgf*m").factor
    9.80665
    >>> parse("об/хв") == parse("rpm")
    True
    """
    unit = Unit()
    try:
        for name, power in _factors(text):
            unit *= named(name) ** power
    except OverflowError:
        raise InputError(f"{quoted(text)} is not a unit") from None
    return unit


def named(name: str) -> Unit:
    """The unit that a single name stands for."""
    if name in _BASE:
        return _BASE[name]
    if name in SPELLINGS:
        count, unit = SPELLINGS[name]
        return Unit(count) * parse(unit)
    return _foreign(name)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _foreign(name: str) -> Unit:
    import pint

    roots = {"meter": "m", "gram": "g", "second": "s", "radian": "rad"}
    try:
        full_name = _registry().get_name(name)
        factor, root = _registry().get_root_units(pint.util.UnitsContainer({full_name: 1}))
        powers = dict((1 * root).unit_items())
    except (pint.PintError, KeyError, ValueError):
        powers = {}
    if not powers or not powers.keys() <= roots.keys():
        guess = nearest(name, [*_BASE, *SPELLINGS])
        raise InputError(f"{quoted(name)} is not a known unit" + (f" (did you mean {guess}?)" if guess else ""))
    unit = Unit(factor)
    for root_name, power in powers.items():
        unit *= named(roots[root_name]) ** power
    return unit * named("rev") if full_name.endswith("hertz") else unit


def alternatives(text: str) -> list[str]:
    """The usual units that measure the same thing as this one."""
    return [other for other in USUAL_UNITS if parse(other).dimension == parse(text).dimension]


def pretty(text: str) -> str:
    """A unit as it is printed.

    >>> pretty("kg*m**2"), pretty("deg")
    ('kg·m²', '°')
    """
    text = re.sub(r"\*\*(-?\d)", lambda match: match[1].translate(_TO_SUPERSCRIPT), text)
    return {"deg": "°", "percent": "%", "hour": "h"}.get(text, text.replace("*", "·"))


def standing_alone(text: str) -> str:
    """A unit as it is printed with no number before it."""
    return "degrees" if text == "deg" else pretty(text)


SI = ("m", "kg", "s", "rad", "rad/s", "N", "J", "Pa", "W")
NEWTON_MILLIMETRE = ("mm", "s", "rad", "rad/s", "N", "MPa")


def coherent(text: str, system: tuple[str, ...]) -> str | None:
    """The same kind of unit in a system that needs no conversion factors, if the system has one.

    >>> coherent("N/mm", SI), coherent("kN*m", NEWTON_MILLIMETRE), coherent("kg", NEWTON_MILLIMETRE)
    ('N/m', 'N*mm', None)
    """
    by_dimension = {parse(name).dimension: name for name in system}
    if not text or text in ("percent", "%"):
        return ""
    if any(named(name).dimension not in by_dimension for name, _ in _factors(text)):
        return None
    return re.sub(_NAME, lambda match: by_dimension[named(match[0]).dimension], text)
