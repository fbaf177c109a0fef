"""Extremes and zeros of many polynomials at once, each over one step, 0 ≤ u ≤ 1.

The solver holds every quantity as such a polynomial, so nothing that happens between two steps is missed.
Blocks of them have the axes (design, quantity, power of u, step).
"""

from math import comb
from typing import Any

import numpy as np

TERMS = 17
POWERS = np.arange(TERMS, dtype=float)
_INTERVALS = 32
_GRID = np.linspace(0, 1, _INTERVALS + 1)
_AT_GRID = _GRID ** POWERS[:, None]
_DERIVATIVE = np.diag(POWERS[1:], -1)
_WITH_DERIVATIVES = np.hstack([np.eye(TERMS), _DERIVATIVE, _DERIVATIVE @ _DERIVATIVE])
_AT_END = np.ones(TERMS)
# The furthest that u**k strays from its chord.
_SAG = np.array([0, 0, *((1 - 1 / k) * k ** (-1 / (k - 1)) for k in range(2, TERMS))])
# A polynomial lies within its Bernstein coefficients, and crosses zero no more often than they do.
_BERNSTEIN = np.array([[comb(i, k) / comb(TERMS - 1, k) for i in range(TERMS)] for k in range(TERMS)])
_FIRST_HALF = np.array([[comb(i, k) / 2**i for i in range(TERMS)] for k in range(TERMS)])
_nodes, _weights = np.polynomial.legendre.leggauss(10)
_AT_NODES, _WEIGHTS = ((_nodes[:, None] + 1) / 2) ** POWERS, _weights / 2


def powers(u: Any) -> Any:
    return u[..., None] ** POWERS


def outline(block: Any) -> tuple[Any, Any, Any]:
    """The values at both ends of each step, and a bound on how far the curve strays from their chord."""
    return block[:, :, 0], _AT_END @ block, _SAG @ abs(block)


def integral_of_product(first: Any, second: Any) -> Any:
    return _WEIGHTS @ ((_AT_NODES @ first) * (_AT_NODES @ second))


def _with_derivatives(polynomials: Any) -> Any:
    return (polynomials @ _WITH_DERIVATIVES).reshape(-1, 3, TERMS)


def _at(curves: Any, u: Any) -> Any:
    """Value, slope and curvature."""
    return (curves @ powers(u)[:, :, None]).T[0]


def lowest(polynomials: Any) -> tuple[Any, Any]:
    """Where each polynomial is least, and its value there."""
    u = _GRID[(polynomials @ _AT_GRID).argmin(1)]
    low, high = np.maximum(u - _GRID[1], 0), np.minimum(u + _GRID[1], 1)
    curves = _with_derivatives(polynomials)
    for _ in range(2):
        _, slope, bend = _at(curves, u)
        u = np.minimum(np.maximum(u - slope / np.where(bend > 0, bend, np.inf), low), high)
    return u, _at(curves, u)[0]


def first_negative(polynomials: Any) -> Any:
    """Where each polynomial first falls below zero; infinity if it never does."""
    samples = polynomials @ _AT_GRID
    high = _GRID[(samples < 0).argmax(1)]
    least = samples.min(1)
    # It can dip between two samples only if they come close to zero, and not while it rises from the start.
    close = (least >= 0) & (least * _INTERVALS**2 < abs(polynomials) @ (POWERS**2 / 8))
    close &= (least < samples[:, 0]) | (polynomials[:, 1] < 0)
    if close.any():
        high[close], least[close] = lowest(polynomials[close])
    found, low = least < 0, np.maximum(np.ceil(high * _INTERVALS) - 1, 0) / _INTERVALS
    # A mode that does not vibrate has very long steps. In one, a curve can turn twice between two samples.
    hull = polynomials @ _BERNSTEIN
    if (twice := _crossings(hull) > 1).any():
        for i in np.flatnonzero(twice & (_crossings(np.diff(hull)) > 1) & (hull[:, 0] >= 0)):
            bracket = _first_bracket(hull[i], 0.0, 1.0)
            found[i], (low[i], high[i]) = bracket is not None, bracket or (0, 0)
    if not found.all():
        low, high, polynomials = low[found], high[found], polynomials[found]
    zeros = np.full(len(found), np.inf)
    if len(high):
        zeros[found] = _zero_between(polynomials, low, high)
    return zeros


def _crossings(coefficients: Any) -> Any:
    negative = coefficients < 0
    return (negative[..., 1:] != negative[..., :-1]).sum(-1)


def _first_bracket(hull: Any, low: float, high: float) -> tuple[float, float] | None:
    """Halve a stretch until it holds the first zero and no other."""
    crossings = _crossings(hull)
    if crossings < 2 or high - low < 1e-12:
        return (low, high) if hull[-1] < 0 else None
    middle = (low + high) / 2
    earlier = _first_bracket(hull @ _FIRST_HALF, low, middle)
    return earlier or _first_bracket((hull[::-1] @ _FIRST_HALF)[::-1], middle, high)


def _zero_between(polynomials: Any, low: Any, high: Any) -> Any:
    """Newton's method from the negative value at `high`, kept within the bracket."""
    curves, u = _with_derivatives(polynomials), high
    for _ in range(100):
        value, slope, bend = _at(curves, u)
        step = value / (slope - value * bend / (2 * slope))  # Halley's form, which triples the figures
        negative = value < 0
        low, high = np.where(negative, low, u), np.where(negative, u, high)
        u = u - step
        inside = (low <= u) & (u <= high) & (slope < 0)
        if not inside.all():
            u, step = np.where(inside, u, (low + high) / 2), np.where(inside, step, (high - low) * 1e10)
        if (abs(step) <= 1e-5 * u + 1e-15).all():
            break
    return u
