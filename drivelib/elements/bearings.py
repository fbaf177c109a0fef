"""Plain and rolling bearings. Everything is in SI."""

from drivelib.maths import Value, pi


def journal_pressure(load: Value, diameter: Value, length: Value, contact: Value = 1) -> Value:
    """Peak pressure in a plain bearing, where it falls off as a cosine round the loaded half.

    That is 4/π times the load over the projected area. `contact` is the share of that area which bears.

    >>> round(journal_pressure(600.0, 0.006, 0.01) / 1e6, 2)
    12.73
    """
    return 4 * load / (pi * diameter * length * contact)


def sliding_speed(speed: Value, diameter: Value) -> Value:
    """Rubbing speed of a pin that turns fully in its bush.

    >>> sliding_speed(500.0, 0.006)
    1.5
    """
    return speed * diameter / 2


def rating_life(rating: Value, load: Value, speed: Value, exponent: Value = 10 / 3) -> Value:
    """Seconds that nine rolling bearings in ten survive under a steady load (the basic rating life of ISO 281).

    `rating` is the load for a million turns. The exponent is 3 for balls and 10/3 for rollers and needles.
    Covers fatigue only, and holds for loads up to about half the rating.

    >>> round(rating_life(2000.0, 200.0, 2 * pi * 50, 3) / 3600)
    5556
    """
    return 1e6 * (2 * pi / speed) * (rating / load) ** exponent
