"""Finding designs. Each family's package lists its own in `_designs.DESIGNS`."""

from collections.abc import Iterable
from importlib import import_module
from typing import Any

from drivelib.designs.claims import KINDS
from drivelib.designs.design import Design, Finding
from drivelib.errors import unknown

MACHINE_KINDS = ("circular", "flat", "glove", "warp")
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


def _with_word(word: str) -> dict[Design, str]:
    """The one design with this id or section, or else those with the word in their description."""
    word, everything = word.casefold().replace("_", " "), families()

    def description(design: Design, family: str) -> str:
        claims = " ".join(claim.key for claim in design.claims)
        text = f"{design.id} {design.title} {family} {design.machine.kind} {design.machine.name} {claims}"
        return text.casefold().replace("_", " ")

    named = {design: family for design, family in everything.items() if word in (design.id, design.section)}
    return named or {design: family for design, family in everything.items() if word in description(design, family)}


def matching(word: str = "", machine: str | None = None, claim: str | None = None) -> dict[Design, str]:
    """With a claim, the designs that make it, best first."""
    for what, name, known in (("machine", machine, MACHINE_KINDS), ("claim", claim, KINDS)):
        if name is not None and name not in known:
            raise unknown(what, name, known)
    found = {design: family for design, family in _with_word(word).items() if machine in (None, design.machine.kind)}
    return {each.design: found[each.design] for each in ranked(found, claim)} if claim else found


def ranked(designs: Iterable[Design], claim: str) -> list[Finding]:
    """The findings on one kind of claim, best first. `Design.findings` would test the other claims too."""
    found = (Finding(design, made) for design in designs for made in design.claims if made.key == claim)
    return sorted(found, key=Finding.rank)


def as_dict(design: Design, family: str) -> dict[str, Any]:
    return {
        "id": design.id,
        "title": design.title,
        "family": family,
        "machine": design.machine.kind,
        "worksheets": design.worksheets,
        "claims": [finding.as_dict() for finding in design.findings],
    }
