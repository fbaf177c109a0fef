"""The steps that have no closed form. They work on arrays, and the page script has their twins."""

from collections.abc import Callable
from typing import Any

import numpy as np

Curve = Callable[[Any], Any]

HALVINGS = 60
SAMPLES_PER_TURN = 120
REFINEMENTS = 14


def root(curve: Curve, low: Any, high: Any) -> Any:
    """Bisect for a zero between `low` and `high`. NaN where the ends have the same sign."""
    low_sign = np.sign(curve(low))
    bracketed = low_sign * np.sign(curve(high)) <= 0
    for _ in range(HALVINGS):
        middle = (low + high) / 2
        beyond = np.sign(curve(middle)) * low_sign > 0
        low, high = np.where(beyond, middle, low), np.where(beyond, high, middle)
    return np.where(bracketed, (low + high) / 2, np.nan)[()]


def largest(curve: Curve) -> Any:
    """The greatest value over a turn: sample it, then close in on the best sample."""
    spacing = 2 * np.pi / SAMPLES_PER_TURN
    place: Any = np.float64(0)
    best = curve(place)

    def consider(angle: Any) -> None:
        nonlocal place, best
        value = curve(angle)
        place, best = np.where(value > best, angle, place), np.maximum(value, best)

    for sample in np.arange(1, SAMPLES_PER_TURN):
        consider(sample * spacing)
    for _ in range(REFINEMENTS):
        spacing /= 2
        for angle in (place - spacing, place + spacing):
            consider(angle)
    return best


def smallest(curve: Curve) -> Any:
    return -largest(lambda angle: -curve(angle))
