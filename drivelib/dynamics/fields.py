"""Taking checked values out of a description. Every error names its place, such as elements.belt.stiffness."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from drivelib.errors import InputError, quoted, unknown
from drivelib.worksheet.quantities import Domain
from drivelib.worksheet.reading import accepted_units, read, split

ANY = Domain(low=-math.inf)
POSITIVE = Domain()
NOT_NEGATIVE = Domain(low_included=True)
REQUIRED: Any = object()
LARGEST, SMALLEST = 1e15, 1e-15  # in SI; far beyond any machine, and well within floating point

Number = Any  # a float, or a column with a row for each design of a sweep


@dataclass(frozen=True)
class Varied:
    """Stands in a description for the values that a sweep gives to one field."""

    values: Any


def number(value: object, place: str, unit: str, domain: Domain = ANY) -> Number:
    """A value in SI. A bare number is SI already."""
    try:
        if isinstance(value, Varied):
            amount = read(value.values, unit)[:, None]
            inside = domain.contains(amount) & (abs(amount) <= LARGEST) & ((amount >= SMALLEST) | domain.contains(0))
            if not inside.all():
                raise InputError(f"{amount[inside.argmin(), 0]:g} (entry {inside.argmin()}) is not possible")
            return amount
        amount = read(value, unit)
        if not isinstance(amount, float):
            raise InputError(f"{quoted(value)} is not a single value")
        if not domain.contains(amount):
            raise InputError(f"{quoted(value)} is not possible")
        if abs(amount) > LARGEST or (amount < SMALLEST and not domain.contains(0)):
            raise InputError(f"{quoted(value)} is beyond the limits of {SMALLEST:g} and {LARGEST:g}")
        return amount
    except InputError as fault:
        raise InputError(f"{place}: {fault}. Give {domain}{',' if unit else ''} {accepted_units(unit)}.") from None


def number_or_infinite(value: object, place: str, unit: str) -> Number:
    return value if isinstance(value, float) and math.isinf(value) else number(value, place, unit)


def has_unit(value: object) -> bool:
    if isinstance(value, Varied):
        return hasattr(value.values, "units") or all(map(has_unit, value.values))
    return bool(split(value)[1]) if isinstance(value, str) else hasattr(value, "units")


def pair(value: object, place: str, example: str) -> tuple[Any, Any]:
    if not isinstance(value, list | tuple | np.ndarray) or len(value) != 2:
        raise InputError(f"{place}: {quoted(value)} is not a pair. Write {example}.")
    return value[0], value[1]


def one_of(value: object, place: str, kind: str, known: Collection[str]) -> str:
    if not isinstance(value, str) or value not in known:
        raise InputError(f"{place}: {unknown(kind, value, known)}")
    return value


class Fields:
    """One table of a description."""

    def __init__(self, table: object, place: str, allowed: Collection[str] | None = None) -> None:
        if not isinstance(table, Mapping):
            raise InputError(f"{place or 'the drive'}: {quoted(table)} is not a table of names and values.")
        self.table, self.place = table, place
        if allowed is not None:
            self.allow(allowed)

    def allow(self, allowed: Collection[str]) -> None:
        for key in self.table:
            one_of(key, self.place or "top level", "field", allowed)

    def __contains__(self, key: str) -> bool:
        return key in self.table

    def at(self, key: str) -> str:
        return f"{self.place}.{key}" if self.place else key

    def fault(self, key: str, text: str) -> InputError:
        return InputError(f"{self.at(key) if key else self.place}: {text}")

    def get(self, key: str, default: Any = REQUIRED) -> Any:
        value = self.table.get(key, default)
        if value is REQUIRED:
            raise self.fault(key, "this field is missing.")
        return value

    def number(self, key: str, unit: str, default: Any = REQUIRED, domain: Domain = ANY) -> Number:
        return number(self.table[key], self.at(key), unit, domain) if key in self.table else self.get(key, default)

    def frequency(self, key: str, default: Any = REQUIRED, domain: Domain = ANY) -> Number:
        value = self.number(key, "rad/s", default, domain)
        if key in self and np.any(value) and not has_unit(self.table[key]):
            raise self.fault(key, 'a frequency needs its unit. Write "5 Hz" or "31.4 rad/s".')
        return value

    def choice(self, key: str, kind: str, known: Collection[str], default: Any = REQUIRED) -> Any:
        return one_of(self.table[key], self.at(key), kind, known) if key in self else self.get(key, default)

    def pairs(self, key: str, example: str) -> list[tuple[Any, Any]]:
        rows = self.get(key)
        if not isinstance(rows, list | tuple | np.ndarray):
            raise self.fault(key, f"{quoted(rows)} is not a list. Write {example}.")
        return [pair(row, self.at(key), example) for row in rows]

    def only_one(self, *keys: str) -> None:
        given = [key for key in keys if key in self]
        if len(given) > 1:
            raise self.fault("", f"{' and '.join(given)} cannot be used together.")

    def needs(self, key: str, *dependants: str) -> None:
        for dependant in dependants:
            if dependant in self and key not in self:
                raise self.fault(dependant, f"this has no effect without {key}.")
