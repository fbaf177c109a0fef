"""The one error that bad input raises, and help with wording it."""

from collections.abc import Iterable
from difflib import get_close_matches
from numbers import Integral

LONGEST_QUOTE = 60


class InputError(ValueError):
    """Input that cannot be used. The message names the input, the fault and what would be accepted."""


def quoted(value: object) -> str:
    """A user's value as it should appear in a one-line message."""
    text = repr(value)
    return text if len(text) <= LONGEST_QUOTE else text[:LONGEST_QUOTE] + "…"


def nearest(name: object, known: Iterable[str]) -> str | None:
    """The known name that was most likely meant, whatever the case."""
    by_lower = {candidate.lower(): candidate for candidate in known}
    typed = str(name)[:LONGEST_QUOTE].lower()
    matches = get_close_matches(typed, by_lower, n=1) or [key for key in by_lower if typed and typed in key]
    return by_lower[matches[0]] if matches else None


def unknown(kind: str, name: object, known: Iterable[str], hint: str = "") -> InputError:
    """The error for a name that does not exist, with the nearest one that does."""
    known = list(known)
    guess = nearest(name, known)
    suggestion = f" Did you mean {guess}?" if guess else ""
    return InputError(f"unknown {kind} {quoted(name)}.{suggestion} {hint or 'Choose from: ' + ', '.join(known)}")


def whole_number(name: str, value: object, low: int, high: int) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral) or not low <= int(value) <= high:
        raise InputError(f"{name}: {quoted(value)} is not possible. Give a whole number from {low:,} to {high:,}.")
    return int(value)
