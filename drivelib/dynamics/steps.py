"""Advancing within one mode, a run of steps at a time.

A linear mode is advanced by the series of its matrix exponential, on steps so short that the series is exact
to rounding. That needs no eigenvectors, so free bodies, repeated modes, critical damping and resonance are
all the ordinary case. A mode with a nonlinear law goes through SciPy. Both give a polynomial for each step.
"""

import math
from collections.abc import Callable
from functools import partial
from typing import Any, Protocol

import numpy as np

from drivelib.dynamics.mode import Mode
from drivelib.dynamics.series import POWERS, TERMS, powers

LAST_TERM = 1e-13  # the size of the last term of the series, which sets the step
# A guard has failed once it is this far below zero, as a share of the terms that it sums. Each change of
# state thus starts a little inside the new one, and rounding cannot undo it.
LINEAR_MARGIN, NONLINEAR_MARGIN = 1e-12, 1e-10
_FACTORIALS = np.array([math.factorial(k) for k in range(TERMS)], dtype=float)


class Flow:
    """What a mode's steps have in common."""

    def __init__(self, mode: Mode) -> None:
        self.mode = mode
        designs, size = mode.rates.shape[:2]
        terms = np.empty((designs, TERMS, size, size))
        terms[:, 0], terms[:, 1] = mode.model.unit, mode.rates
        for known in (1, 2, 4, 8):
            np.matmul(terms[:, 1 : known + 1], terms[:, known, None], out=terms[:, known + 1 : 2 * known + 1])
        growth = abs(terms[:, -1]).max((1, 2)) / _FACTORIALS[-1]
        self.step = np.minimum((LAST_TERM / growth) ** (1 / POWERS[-1]), mode.model.duration)
        terms *= (powers(self.step) / _FACTORIALS)[:, :, None, None]
        self.terms = terms
        self._leaps = [terms.sum(1)]
        self.guards = self.series(mode.guards)
        self.torques = self.series(mode.torques)
        self.margins = (NONLINEAR_MARGIN if mode.laws else LINEAR_MARGIN) * mode.guard_sizes @ abs(terms).sum(1)

    def series(self, rows: Any) -> Any:
        """A matrix that takes z at the start of a step to the polynomials of these rows."""
        return (rows[:, None] @ self.terms).transpose(0, 2, 1, 3).reshape(len(rows), -1, rows.shape[-1])

    def leap(self, doublings: int) -> Any:
        """The matrix that advances z by 2**doublings steps."""
        while len(self._leaps) <= doublings:
            self._leaps.append(self._leaps[-1] @ self._leaps[-1])
        return self._leaps[doublings]


class Steps(Protocol):
    """Steps of some designs. A place in them is counted in steps: 2.5 is the middle of the third."""

    starts: Any  # z at the start of each step: (design, column of z, step)
    reach: Any  # the place up to which they hold
    arrives: Any  # whether that place is the horizon
    cost: float

    def guards(self) -> Any: ...
    def torques(self, count: int) -> Any: ...
    def series(self, rows: Any, count: int) -> Any: ...
    def state(self, step: Any, u: Any) -> Any: ...
    def elapsed(self, place: Any) -> Any: ...
    def keep(self) -> Callable[[], "Steps"]: ...


class LinearSteps:
    cost = 1.0

    def __init__(self, flow: Flow, designs: Any, z: Any, span: Any, most: int) -> None:
        self._flow, self._designs = flow, designs
        self._again = partial(LinearSteps, flow, designs, z, span)
        self._width = flow.step[designs]
        needed = span / self._width
        self.reach, self.arrives = np.minimum(needed, most), needed <= most
        count = max(1, math.ceil(self.reach.max()))
        self.starts = starts = np.empty((*z.shape, count))
        starts[:, :, 0] = z
        for doublings in range((count - 1).bit_length()):
            known = 1 << doublings
            more = min(known, count - known)
            np.matmul(flow.leap(doublings)[designs], starts[:, :, :more], out=starts[:, :, known : known + more])

    def _block(self, matrix: Any, count: int | None) -> Any:
        block = matrix[self._designs] @ self.starts[:, :, :count]
        return block.reshape(len(block), block.shape[1] // TERMS, TERMS, block.shape[2])

    def guards(self) -> Any:
        return self._block(self._flow.guards, None)

    def torques(self, count: int) -> Any:
        return self._block(self._flow.torques, count)

    def series(self, rows: Any, count: int) -> Any:
        return self._block(self._flow.series(rows), count)

    def state(self, step: Any, u: Any) -> Any:
        z = self.starts[np.arange(len(step)), :, step]
        terms = self._flow.terms[self._designs] @ z[:, None, :, None]
        return (powers(u)[:, None] @ terms[..., 0])[:, 0]

    def elapsed(self, place: Any) -> Any:
        return place * self._width

    def keep(self) -> Callable[[], Steps]:
        """They are quicker to redo than they are small to store."""
        return partial(self._again, self.starts.shape[2])


_DEGREE = 8
_NODES = (1 - np.cos(np.pi * np.arange(1, _DEGREE + 1) / _DEGREE)) / 2
_FIT = np.linalg.inv(_NODES[:, None] ** POWERS[1 : _DEGREE + 1])


class NonlinearSteps:
    """For one design."""

    cost = 100.0

    def __init__(self, flow: Flow, z: Any, span: Any, most: int) -> None:
        from scipy.integrate import DOP853  # slow to load, and most drives never need it

        self._mode = mode = flow.mode
        rates, end, step = mode.rates[0], span[0], flow.step[0]
        solver = DOP853(
            lambda _, y: rates @ mode.with_laws(y.copy()), 0.0, z[0], end,
            rtol=1e-10, atol=1e-12, first_step=min(step / 4, end / 100), max_step=2 * step,
        )  # fmt: skip
        times = [0.0]
        polynomials: list[Any] = []
        while solver.status == "running" and len(polynomials) < most:
            start = mode.with_laws(solver.y.copy())
            if solver.step() is not None:
                raise FloatingPointError
            later = mode.with_laws(solver.dense_output()(solver.t_old + _NODES * solver.step_size))
            polynomials.append(np.column_stack([start, (later - start[:, None]) @ _FIT.T]))
            times.append(solver.t)
            if (mode.guards[0] @ later[:, -1] < -flow.margins[0] @ abs(start)).any():
                break
        self._times = np.array(times)
        self._polynomials = np.stack(polynomials, axis=-1)  # (column of z, power, step)
        self.starts = self._polynomials[None, :, 0]
        self.reach, self.arrives = np.array([float(len(polynomials))]), np.array([solver.status == "finished"])

    def guards(self) -> Any:
        return self.series(self._mode.guards, self.starts.shape[2])

    def torques(self, count: int) -> Any:
        return self.series(self._mode.torques, count)

    def series(self, rows: Any, count: int) -> Any:
        block = np.zeros((*rows.shape[:2], TERMS, count))
        block[0, :, : _DEGREE + 1] = np.tensordot(rows[0], self._polynomials[:, :, :count], 1)
        return block

    def state(self, step: Any, u: Any) -> Any:
        return (self._polynomials[:, :, step[0]] @ powers(u)[0, : _DEGREE + 1])[None]

    def elapsed(self, place: Any) -> Any:
        return np.interp(place, np.arange(len(self._times)), self._times)

    def keep(self) -> Callable[[], Steps]:
        return lambda: self
