"""The usual slips, known by the factor between a wrong answer and the right one."""

from math import pi

# The factor, how it is written, and what usually causes it.
SLIPS = [
    (1000, "1,000", "millimetres and metres, or a lost prefix"),
    (1e6, "1,000,000", "pascals and megapascals, or a length squared"),
    (1e9, "10⁹", "millimetres and metres, cubed"),
    (9.81, "9.81", "kilograms-force and newtons, or mass and weight"),
    (2 * pi, "2π", "turns and radians, or hertz and rad/s"),
    (30 / pi, "30/π", "rpm and rad/s"),
    (60, "60", "minutes and seconds"),
    (180 / pi, "180/π", "degrees and radians"),
    (100, "100", "a share and a percentage"),
    (10, "10", "the decimal point, or centimetres"),
    (pi, "π", "a lost or extra π"),
    (2, "2", "a radius and a diameter"),
    (4, "4", "a radius and a diameter, squared"),
]
CLOSE = 0.012


def slip(given: float, right: float) -> str:
    """What went wrong, or nothing if the factor is not a known one.

    >>> slip(0.693, 6.8)
    '9.81 times too small: kilograms-force and newtons, or mass and weight?'
    """
    if not given or not right:
        return ""
    ratio = given / right
    if abs(ratio + 1) < CLOSE:
        return "the sign is wrong"
    size, way = (ratio, "large") if abs(ratio) > 1 else (right / given, "small")
    factor, written, cause = min(SLIPS, key=lambda known: abs(size / known[0] - 1))
    return f"{written} times too {way}: {cause}?" if abs(size / factor - 1) < CLOSE else ""
