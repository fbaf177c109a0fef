"""Names from the code, as a reader should see them."""

import re


def in_words(name: str) -> str:
    """
    >>> in_words("take_down_drag"), in_words("takedown_windup")
    ('take-down drag', 'take-down wind-up')
    """
    return re.sub(r"\b(take|wind) ?(down|up)\b", r"\1-\2", name.replace("_", " "))
