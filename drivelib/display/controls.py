"""What the two kinds of panel agree on: which inputs come first, and how their sliders step."""

import math
import re

from drivelib.words import in_words
from drivelib.worksheet import Worksheet
from drivelib.worksheet.quantities import Input, Quantity, Step

FEATURED_BY_DEFAULT = 4
# Names are fixed and terse. These put back what a name leaves out.
WORDING = {
    "startup": "start",
    "^max ": "greatest ",
    "^min ": "least ",
    r"\b(half|switch|high(?= speed )|pull(?= in )|tip(?= loaded)|preload(?= only)) ": r"\1-",
    r"(\w+ sigma)$": r"at \1",
    "(one plane|two planes)$": r"in \1",
    "^(.*) sine$": r"sine of the \1",
    "(.*) combined$": r"combined \1",
    "internal$": "mesh is internal",
}


def featured(sheet: Worksheet) -> list[Input]:
    return sheet.featured or list(sheet.inputs.values())[:FEATURED_BY_DEFAULT]


def folded(sheet: Worksheet) -> list[Input]:
    return [quantity for quantity in sheet.inputs.values() if quantity not in featured(sheet)]


def plotted(sheet: Worksheet) -> Step:
    return sheet.plotted or list(sheet.steps.values())[-1]


def slider_step(quantity: Input) -> float:
    """A round step that gives the usual range between 50 and 500 stops, or 1 for a count."""
    low, high = quantity.usual
    return 1 if quantity.domain.whole else float(f"1e{math.floor(math.log10((high - low) / 50))}")


def label(quantity: Quantity) -> str:
    """The name in words, for a menu or an axis."""
    words = in_words(quantity.name)
    for terse, full in WORDING.items():
        words = re.sub(terse, full, words)
    return words.capitalize()
