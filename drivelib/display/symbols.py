"""Kinematic symbols after ISO 3952, for schemes that are laid out by hand."""

from drivelib.display.drawing import Drawing, Material, Point, as_complex
from drivelib.display.figure import INK, ORANGE

ACROSS, UPRIGHT = 1 + 0j, 1j  # the direction of a shaft


class Scheme(Drawing):
    """A drawing with symbols of a fixed size on the page. `axis` is the direction of the shaft."""

    def _local(self, centre: Point, axis: complex, *points: tuple[float, float]) -> list[complex]:
        """Points given along and across the shaft, in typographic points."""
        return [as_complex(centre) + axis * complex(*point) * self.point for point in points]

    def shaft(self, start: Point, end: Point, colour: str = INK) -> None:
        self.line([start, end], colour, 2.2)

    def motor(self, centre: Point) -> None:
        self.circle(centre, 14 * self.point, "plain")
        self.text(centre, "M", fontsize=14)

    def bearing(self, centre: Point, axis: complex = UPRIGHT) -> None:
        for side in (1, -1):
            self.ground(*self._local(centre, axis, (6 * side, -4 * side), (-6 * side, -4 * side))[::-1])

    def wheel(
        self, centre: Point, radius: float, axis: complex = UPRIGHT, fixed: bool = True, material: Material = "plain"
    ) -> None:
        """A gear, pulley or roller seen edge on. A cross keys it to its shaft; two bars let it turn freely."""
        reach = radius / self.point
        self.polygon(self._local(centre, axis, (-5, -reach), (5, -reach), (5, reach), (-5, reach)), material)
        for side in (1, -1):
            mark = ((-3, -3 * side), (3, 3 * side)) if fixed else ((-5, 3 * side), (5, 3 * side))
            self.line(self._local(centre, axis, *mark), width=0.9)

    def belt(self, first: Point, second: Point) -> None:
        """A belt or chain seen edge on, between the near rims of two wheels."""
        self.line([first, second], INK, 2.6, (0, (2.5, 0.8)))

    def clutch(self, centre: Point, axis: complex = UPRIGHT, novel: bool = False) -> None:
        """Two friction plates. End the shafts three points short of the centre."""
        for side in (1, -1):
            plate = self._local(centre, axis, (6 * side, -13), (2.5 * side, -13), (2.5 * side, 13), (6 * side, 13))
            self.line(plate, ORANGE if novel else INK, 2)
