"""Finding designs. Each family's package lists its own in `_designs.DESIGNS`."""

from importlib import import_module
from typing import Any

from drivelib.designs.design import Design

FAMILIES = {
    "friction_drives": "Friction drives",
    "belts": "Belt drives",
    "balanced_drives": "Balanced drives",
    "elastic_couplings": "Elastic couplings",
    "windup_springs": "Wind-up springs",
    "staged_starts": "Staged starts",
    "centrifugal_clutches": "Centrifugal clutches",
    "flywheels": "Flywheels",
    "brakes": "Brakes",
    "overload_protection": "Overload protection",
    "layouts": "Other layouts",
    "carriage_drives": "Carriage drives",
}


def in_family(family: str) -> list[Design]:
    return import_module(f"drivelib.knitting.{family}._designs").DESIGNS


def section_order(design: Design) -> list[int]:
    return [int(number) for number in design.section.split(".")]


def families() -> dict[Design, str]:
    """Every design with its family, in the monograph's order."""
    found = {design: family for family in FAMILIES for design in in_family(family)}
    return {design: found[design] for design in sorted(found, key=section_order)}


def matching(word: str) -> dict[Design, str]:
    """The one design with this id or section, or else those with the word in their description."""
    word, everything = word.casefold(), families()
    if named := {design: family for design, family in everything.items() if word in (design.id, design.section)}:
        return named

    def description(design: Design, family: str) -> str:
        claims = " ".join(claim.key for claim in design.claims)
        return f"{design.id} {design.title} {family} {design.machine.kind} {design.machine.name} {claims}".casefold()

    return {
        design: family
        for design, family in everything.items()
        if word.replace("_", " ") in description(design, family).replace("_", " ")
    }


def as_dict(design: Design, family: str) -> dict[str, Any]:
    return {
        "id": design.id,
        "title": design.title,
        "family": family,
        "machine": design.machine.kind,
        "worksheets": design.worksheets,
        "claims": [finding.as_dict() for finding in design.findings],
    }
