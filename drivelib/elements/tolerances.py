"""Stacks of random errors, and the chance that they exceed a clearance. Errors are normal and centred on zero."""

from drivelib.maths import Value, erfc, exp, maximum, sqrt


def band_deviation(tolerance: Value) -> Value:
    """Standard deviation of a process that just fills a tolerance band: the whole band is six of them.

    >>> band_deviation(3.0)
    0.5
    """
    return tolerance / 6


def stack_deviation(count: Value, deviation: Value) -> Value:
    """Standard deviation of the sum of `count` equal, independent errors.

    >>> stack_deviation(9, 0.5)
    1.5
    """
    return sqrt(count) * deviation


def chance_outside_band(limit: Value, deviation: Value) -> Value:
    """Chance that one error lies beyond `±limit`.

    >>> round(chance_outside_band(3.0, 1.0), 4)
    0.0027
    """
    return erfc(limit / sqrt(2 * deviation**2))


def chance_outside_circle(radius: Value, combined_deviation: Value) -> Value:
    """Chance that the resultant of two errors at right angles exceeds `radius` (Rayleigh's distribution).

    `combined_deviation` is the root sum square of the two standard deviations. Exact when they are equal,
    and within 0.01 while neither is more than 1.25 times the other.

    >>> round(chance_outside_circle(3.0, sqrt(2.0)), 4)
    0.0111
    """
    return exp(-((radius / combined_deviation) ** 2))


def excess(error: Value, free_play: Value) -> Value:
    """The part of an error's magnitude that the clearance does not absorb.

    >>> excess(2.5, 1.0), excess(0.5, 1.0)
    (1.5, 0.0)
    """
    return maximum(error - free_play, 0)
