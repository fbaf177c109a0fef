"""The executable handbook of textile-machine drives."""

from typing import TYPE_CHECKING, Any

from drivelib.calculation import Calculation, calc, panel
from drivelib.errors import InputError
from drivelib.worksheet import Worksheet

if TYPE_CHECKING:
    from drivelib.drives import Drive, modes, response, simulate, sweep

__version__ = "0.1.0"
__all__ = ["Calculation", "Drive", "InputError", "Worksheet", "calc", "modes", "panel", "response", "simulate", "sweep"]


def __getattr__(name: str) -> Any:
    """The simulator loads on first use, so that a worksheet need not wait for it."""
    if name not in __all__:
        raise AttributeError(f"module 'drivelib' has no attribute {name!r}")
    from drivelib import drives

    return getattr(drives, name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
