"""Planar linkages driven by one shaft, built joint by joint from cranks, dyads and sliders."""

from collections.abc import Mapping
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from drivelib.elements import dyad
from drivelib.errors import InputError, quoted, unknown

__all__ = ["Linkage"]

Track = NDArray[np.complex128]
Values = NDArray[np.float64]
LOCKED = 1 - 1e-12  # the cosine of a transmission angle at which speeds have no finite value


def _xy(track: Track) -> dyad.Point:
    return track.real, track.imag


def _require_sizes(name: str, zero_allowed: bool = False, **sizes: float) -> None:
    for what, size in sizes.items():
        if not (0 < size < np.inf or (zero_allowed and size == 0)):
            least = "of at least" if zero_allowed else "above"
            raise InputError(f"{name}: {what} = {size:g} is not possible. Give a number {least} 0.")


def _sign(name: str, branch: str, signs: Mapping[str, int]) -> int:
    if branch not in signs:
        raise InputError(f"{name}: unknown branch {quoted(branch)}. Choose from: {', '.join(signs)}")
    return signs[branch]


class Linkage:
    """A mechanism at each of some crank angles, by default every degree of a turn. Only those angles are examined.

    Points are complex numbers x + iy in any one unit of length. Angles are radians, anticlockwise from x.
    Each joint is placed from earlier ones, and these then hold an array under its name:

    - `position`;
    - `velocity_ratio`, the exact derivative of the position with respect to the crank angle;
    - `transmission_angle`, for a dyad or a slider: π/2 at best, and 0 where the joint locks.

    >>> engine = Linkage(np.radians([0, 90]))
    >>> engine.pivot("O", 0)
    >>> engine.crank("A", "O", 3)
    >>> engine.slider("B", "A", 5, through=0, direction=0, branch="ahead")
    >>> engine.position["B"].real, engine.velocity_ratio["B"].real.round(9) + 0
    (array([8., 4.]), array([ 0., -3.]))
    """

    def __init__(self, angles: ArrayLike | None = None) -> None:
        self.angles: Values = np.radians(np.arange(360.0)) if angles is None else np.array(angles, float, ndmin=1)
        if self.angles.ndim != 1 or not self.angles.size or not np.isfinite(self.angles).all():
            raise InputError("angles: give one or more finite crank angles in a row, in radians.")
        self.position: dict[str, Track] = {}
        self.velocity_ratio: dict[str, Track] = {}
        self.transmission_angle: dict[str, Values] = {}
        # For drawing: the joints that each body connects, the frame's joints, and each slider's direction.
        self.links: list[tuple[str, ...]] = []
        self.pivots: list[str] = []
        self.guides: dict[str, float] = {}

    def pivot(self, name: str, at: complex) -> None:
        """A joint on the frame."""
        self._place(name, complex(*at) if isinstance(at, tuple) else at, 0)
        self.pivots.append(name)

    def crank(self, name: str, pivot: str, radius: float, phase: float = 0) -> None:
        """A pin that circles a pivot, `phase` ahead of the crank angle."""
        _require_sizes(name, zero_allowed=True, radius=radius)
        if pivot not in self.pivots:
            raise unknown("pivot", pivot, self.pivots)
        arm = radius * np.exp(1j * (self.angles + phase))
        self._place(name, self.position[pivot] + arm, 1j * arm, (pivot, name))

    def dyad(self, name: str, start: str, first: float, end: str, second: float, branch: dyad.Branch) -> None:
        """A pin at `first` from `start` and `second` from `end`, left or right of the way from `start` to `end`."""
        _require_sizes(name, first=first, second=second)
        _sign(name, branch, {"left": 1, "right": -1})
        (p, dp), (q, dq) = self._joint(start), self._joint(end)
        span = dyad.span(_xy(q - p))
        cosine = dyad.corner_cosine(first, second, span)
        needs = f"Its links need more than {abs(first - second):.4g} and less than {first + second:.4g}"
        self._require_assembly(name, cosine, span, f"from {start} to {end}", needs)
        own = dyad.link_angle(_xy(q - p), span, first, second, branch)
        x, y = dyad.tip(_xy(p), first, own)
        speed = dyad.swing_speed(abs(dq - dp), np.angle((dq - dp) / 1j), own, np.angle(x + 1j * y - q))
        self._place(name, x + 1j * y, dp + 1j * speed * np.exp(1j * own), (start, name), (end, name))
        self.transmission_angle[name] = np.arccos(abs(cosine))

    def slider(
        self, name: str, start: str, rod: float, through: complex, direction: float, branch: Literal["ahead", "behind"]
    ) -> None:
        """A pin at `rod` from `start`, on a fixed straight guide, and ahead of `start` or behind it along that."""
        _require_sizes(name, rod=rod)
        sign = _sign(name, branch, {"ahead": 1, "behind": -1})
        guide = np.exp(1j * direction)
        p, dp = self._joint(start)
        p, dp = (p - through) / guide, dp / guide
        needs = f"Its rod needs less than {rod:.4g}"
        self._require_assembly(name, p.imag / rod, abs(p.imag), f"from {start} to the guide", needs)
        reach = sign * np.sqrt(rod**2 - p.imag**2)
        self._place(
            name, through + (p.real + reach) * guide, (dp.real - p.imag * dp.imag / reach) * guide, (start, name)
        )
        self.transmission_angle[name] = np.arccos(abs(p.imag) / rod)
        self.guides[name] = direction

    def point(self, name: str, start: str, towards: str, along: float, across: float = 0) -> None:
        """A point of the link through two joints: `along` the way from `start`, then `across` to the left."""
        line, turning = self._link(start, towards)
        p, dp = self._joint(start)
        arm = complex(along, across) * line / abs(line)
        self._place(name, p + arm, dp + 1j * turning * arm, (start, towards, name))

    def turning_ratio(self, start: str, end: str) -> Values:
        """The angular speed of the link through two joints, over that of the crank."""
        return self._link(start, end)[1]

    def reduced_inertia(
        self, start: str, end: str | None = None, *, mass: float = 0, inertia: float | None = None, centre: str = ""
    ) -> Values:
        """The inertia on the crank that has the kinetic energy of one body. Add up the bodies' shares.

        One joint makes it a point mass, and two a uniform slender bar. For any other link, give the point that is
        its `centre` of mass and its `inertia` about that. A rocker needs only its `inertia` about its pivot.
        """
        _require_sizes(start + (end or ""), zero_allowed=True, mass=mass, inertia=inertia or 0)
        velocity = self._joint(centre)[1] if centre else (self._joint(start)[1] + self._joint(end or start)[1]) / 2
        if end is None and inertia:
            raise InputError(
                f"{start}: a single joint does not turn. Give two joints of the link that has the inertia."
            )
        moving: Any = mass * abs(velocity) ** 2
        if end is None:
            return moving
        line, turning = self._link(start, end)
        own: Any = mass * abs(line) ** 2 / 12 if inertia is None else inertia
        return moving + own * turning**2

    def _joint(self, name: str) -> tuple[Track, Track]:
        if name not in self.position:
            raise unknown("joint", name, self.position)
        return self.position[name], self.velocity_ratio[name]

    def _link(self, start: str, end: str) -> tuple[Track, Values]:
        (p, dp), (q, dq) = self._joint(start), self._joint(end)
        length = abs(q - p)
        if not np.ptp(length) < 1e-9 * length.max():
            raise InputError(f"{start} and {end} do not mark out a link. Give two joints that stay a fixed way apart.")
        return q - p, ((dq - dp) / (q - p)).imag

    def _require_assembly(self, name: str, cosine: Values, distance: Values, between: str, needs: str) -> None:
        if (failing := np.flatnonzero(abs(cosine) >= LOCKED)).size:
            raise InputError(
                f"joint {name} cannot assemble at a crank angle of {np.degrees(self.angles[failing[0]]):.4g}°: "
                f"the distance {between} is {distance[failing[0]]:.4g}. {needs}."
            )

    def _place(self, name: str, position: Any, velocity_ratio: Any, *links: tuple[str, ...]) -> None:
        if name in self.position:
            raise InputError(f"there is already a joint {name}. Give the new one another name.")
        if not np.isfinite(position).all():
            raise InputError(f"joint {name} has no finite position. Give finite lengths and angles.")
        self.position[name] = np.full(self.angles.shape, position, complex)
        self.velocity_ratio[name] = np.full(self.angles.shape, velocity_ratio, complex)
        self.links += links
