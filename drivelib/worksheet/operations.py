"""The steps that have no closed form. They work on arrays, and static/operations.js has their twins."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

Curve = Callable[[Any], Any]

HALVINGS = 52
SAMPLES_PER_TURN = 120
CELLS_PER_TURN = 360
DIFFERENCE_STEP = 1e-4  # rad
_NUMBERS_AT_ONCE = 200_000


def remembered(curve: Curve) -> Curve:
    """Functions that call each other would otherwise repeat their work at every level."""
    recent: dict[tuple[Any, bytes], Any] = {}

    def recalled(x: Any) -> Any:
        x = np.asarray(x, dtype=float)
        key = x.shape, x.tobytes()
        if key not in recent:
            if len(recent) > 8:
                recent.clear()
            recent[key] = curve(x[()])
        return recent[key]

    return recalled


def call(function: Curve, x: Any) -> Any:
    return function(x)


def choose(left: Any, right: Any, if_at_most: Any, otherwise: Any) -> Any:
    return np.where(left <= right + 1e-9 * abs(right), if_at_most, otherwise)[()]


def erfc(x: Any) -> Any:
    return np.vectorize(math.erfc, otypes=[float])(x)[()]  # SciPy's takes longer to load than a sheet may


def derivative(curve: Curve, x: Any) -> Any:
    return (curve(x + DIFFERENCE_STEP) - curve(x - DIFFERENCE_STEP)) / (2 * DIFFERENCE_STEP)


def root(curve: Curve, low: Any, high: Any) -> Any:
    """Bisect for a zero between `low` and `high`. NaN where the ends have the same sign."""
    low_sign = np.sign(curve(low))
    bracketed = low_sign * np.sign(curve(high)) <= 0
    for _ in range(HALVINGS):
        middle = (low + high) / 2
        beyond = np.sign(curve(middle)) * low_sign > 0
        low, high = np.where(beyond, middle, low), np.where(beyond, high, middle)
    return np.where(bracketed, (low + high) / 2, np.nan)[()]


def _sampled(curve: Curve, centre: Any, offsets: Any, shape: tuple[int, ...]) -> Any:
    """Batches of angles and values, along a new first axis."""
    size = max(1, _NUMBERS_AT_ONCE // math.prod(shape))
    for start in range(0, len(offsets), size):
        angles = centre + offsets[start : start + size].reshape(-1, *[1] * len(shape))
        yield np.broadcast_arrays(angles, curve(angles))


def _summit(curve: Curve) -> tuple[Any, Any]:
    """The angle and the value of the greatest over a turn: sample it, then close in on the best sample."""
    best = curve(np.float64(0))
    place: Any = 0.0
    offsets = np.arange(SAMPLES_PER_TURN) * (spacing := 2 * np.pi / SAMPLES_PER_TURN)
    for _ in range(5):
        for angles, values in _sampled(curve, place, offsets, np.shape(best)):
            found = np.take_along_axis(angles, values.argmax(0)[None], 0)[0]
            place, best = np.where(values.max(0) > best, found, place), np.maximum(values.max(0), best)
        offsets = np.arange(-7, 8) * (spacing := spacing / 8)
    return np.where(np.isnan(best), np.nan, place)[()], best


def largest(curve: Curve) -> Any:
    return _summit(curve)[1]


def smallest(curve: Curve) -> Any:
    return -largest(lambda angle: -curve(angle))


def angle_of_largest(curve: Curve) -> Any:
    return _summit(curve)[0] % (2 * np.pi)


def integral(curve: Curve) -> Curve:
    """The integral from 0 to any angle of something that repeats each turn, from a table made once."""
    width = 2 * np.pi / CELLS_PER_TURN
    middles = (np.arange(CELLS_PER_TURN) + 0.5) * width
    batches = _sampled(curve, 0.0, middles, np.shape(curve(np.float64(0))))
    areas = np.moveaxis(np.concatenate([values for _, values in batches]), 0, -1) * width
    totals = np.cumsum(areas, -1)

    def up_to(angle: Any) -> Any:
        turns, cells = np.divmod(angle / width, CELLS_PER_TURN)
        shape = np.broadcast_shapes(np.shape(cells), totals.shape[:-1])
        cell = np.broadcast_to(np.minimum(np.nan_to_num(cells).astype(int), CELLS_PER_TURN - 1), shape)
        total, area = (
            np.take_along_axis(np.broadcast_to(table, (*shape, CELLS_PER_TURN)), cell[..., None], -1)[..., 0]
            for table in (totals, areas)
        )
        return turns * totals[..., -1] + total - (cell + 1 - cells) * area

    return up_to


def _matrix_and_vector(entries: Any) -> tuple[Any, Any, Any]:
    """From n² + n entries, with a mask of the designs whose entries are all finite."""
    flat = np.stack(entries, -1)
    finite = np.isfinite(flat).all(-1)
    size = math.isqrt(flat.shape[-1])
    flat = np.where(finite[..., None], flat, np.append(np.eye(size), np.ones(size)))
    return flat[..., :-size].reshape(*flat.shape[:-1], size, size), flat[..., -size:], finite


def eigenvalues(*entries: Any) -> Curve:
    """Of a symmetric stiffness matrix, row by row, and then the inertias. They are numbered upwards from 1."""
    stiffness, inertias, finite = _matrix_and_vector(np.broadcast_arrays(*entries))
    finite &= (inertias > 0).all(-1)
    scale = np.where(inertias > 0, inertias, 1) ** -0.5
    values = np.linalg.eigvalsh(stiffness * scale[..., None] * scale[..., None, :])
    return lambda number: np.where(finite, values[..., number - 1], np.nan)[()]


def solution(*parts: Any) -> Curve:
    """Of a complex system given as real and imaginary parts in turn. The unknowns are read out the same way."""
    parts = np.broadcast_arrays(*parts)
    matrix, vector, finite = _matrix_and_vector([a + 1j * b for a, b in zip(parts[::2], parts[1::2], strict=True)])
    finite &= np.linalg.slogdet(matrix)[0] != 0
    matrix = np.where(finite[..., None, None], matrix, np.eye(vector.shape[-1]))
    unknowns = np.ascontiguousarray(np.linalg.solve(matrix, vector[..., None])[..., 0]).view(float)
    return lambda index: np.where(finite, unknowns[..., index], np.nan)[()]


BY_NAME: dict[str, Callable[..., Any]] = {
    operation.__name__: operation
    for operation in (
        *(remembered, call, choose, erfc, derivative, root),
        *(largest, smallest, angle_of_largest, integral, eigenvalues, solution),
    )
}
