"""Finding worksheets. Each is a module named after its id, so one can be loaded without the others."""

import re
from functools import cache
from importlib import import_module
from pathlib import Path

from drivelib.errors import unknown
from drivelib.worksheet import Worksheet

PARTS = ("knitting", "sewing")


@cache
def _modules() -> dict[str, str]:
    """Each part has a package per family, and each public module in a family declares one `sheet`."""
    root = Path(__file__).parent
    paths = [path for part in PARTS for path in (root / part).glob("*/[!_]*.py")]
    return {path.stem: ".".join(("drivelib", *path.relative_to(root).with_suffix("").parts)) for path in paths}


def natural_order(text: str) -> list[str]:
    return [part.zfill(6) if part.isdigit() else part for part in re.split(r"(\d+)", text)]


def all_sheets() -> list[Worksheet]:
    return sorted(
        (import_module(module).sheet for module in _modules().values()), key=lambda sheet: natural_order(sheet.id)
    )


def matching(word: str) -> list[Worksheet]:
    return [sheet for sheet in all_sheets() if word.casefold() in f"{sheet.id} {sheet.title}".casefold()]


def find(id: str | Worksheet) -> Worksheet:
    if isinstance(id, Worksheet):
        return id
    module = _modules().get(re.sub(r"[-.]", "_", str(id).lower()))
    if module is None:
        raise unknown("worksheet", id, [sheet.id for sheet in all_sheets()], "`drivelib list` shows them all.")
    return import_module(module).sheet
