"""Matching a table's headings to a worksheet's quantities."""

import re
import unicodedata
from collections import Counter
from collections.abc import Mapping
from difflib import get_close_matches

from drivelib.errors import InputError
from drivelib.worksheet import units
from drivelib.worksheet.quantities import Quantity
from drivelib.worksheet.reading import accepted_units, read

_WITH_UNIT = re.compile(r"(.*?)[\s,]*(?:\[(.*)\]|\((.*)\)|,(.*))", re.DOTALL)
_DASHES = ("-", "–", "—")
LONGEST_HEADING = 200


def key(text: str) -> str:
    """What is left of a heading without its case, spacing and punctuation."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).casefold())


def heading(quantity: Quantity) -> str:
    return f"{quantity.name} [{quantity.unit}]" if quantity.unit else quantity.name


def _usual_spelling(unit: str, quantity: Quantity) -> str | None:
    """A heading in capitals has its unit in capitals too."""

    def loose(text: str) -> str:
        return re.sub(r"[\s*^·⋅.]", "", unicodedata.normalize("NFKC", text).casefold())

    spellings = [quantity.unit, units.standing_alone(quantity.unit), *units.alternatives(quantity.unit)]
    return next((known for known in spellings if loose(known) == loose(unit)), None)


def factor(unit: str, quantity: Quantity) -> float:
    """From the unit of a column to that of its quantity."""
    if not (unit := unit.strip()) or unit in _DASHES or (unit == "1" and not quantity.unit):
        return 1.0
    try:
        return read(f"1.0 {_usual_spelling(unit, quantity) or unit}", quantity.unit)
    except InputError as fault:
        raise InputError(f"{fault}. Give {quantity.name} {accepted_units(quantity.unit)}.") from None


class Headings:
    """A quantity is known by its name, or by its description if no other shares that."""

    def __init__(self, quantities: Mapping[str, Quantity]) -> None:
        described = Counter(key(quantity.description) for quantity in quantities.values())
        self._known = {key(q.description): q for q in quantities.values() if described[key(q.description)] == 1}
        self._known |= {key(name): quantity for name, quantity in quantities.items()}
        self._known.pop("", None)

    def match(self, text: str) -> tuple[Quantity, str] | None:
        """The quantity, and the unit written after it."""
        if len(text := text.strip()) > LONGEST_HEADING:
            return None
        if (parts := _WITH_UNIT.fullmatch(text)) and key(text) not in self._known:
            quantity = self._known.get(key(parts[1]))
            return (quantity, parts[2] or parts[3] or parts[4] or "") if quantity else None
        if quantity := self._known.get(key(text)):
            return quantity, "%" * ("%" in text) + "°" * ("°" in text)
        for gap in re.finditer(r"[\s_/]+", text):  # such as drum_diameter_mm
            if (quantity := self._known.get(key(text[: gap.start()]))) and _usual_spelling(text[gap.end() :], quantity):
                return quantity, text[gap.end() :]
        return None

    def resembling(self, text: str) -> list[Quantity]:
        """The quantities of which a heading may be a misspelling or a short form, the likeliest first."""
        name = key(parts[1] if (parts := _WITH_UNIT.fullmatch(text[:LONGEST_HEADING])) else text[:LONGEST_HEADING])
        close = get_close_matches(name, self._known, 1, 0.75)
        close += [key(q.name) for q in self._known.values() if len(name) > 5 and name in key(q.name)]
        words = {word for word in re.findall(r"[a-z]+", text.casefold()) if len(word) > 4}
        close += [key(q.name) for q in self._known.values() if words.intersection(q.name.split("_"))]
        return list(dict.fromkeys(self._known[each] for each in close))
