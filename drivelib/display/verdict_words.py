"""A finding in words, for the book and the terminal alike."""

from math import floor, isfinite

from drivelib.designs.design import Finding
from drivelib.worksheet.numbers import figures, with_unit


def amount(value: float | None, unit: str) -> str:
    return "none" if value is None else with_unit(value, unit, 3).replace("-", "−") if isfinite(value) else "never"


def change(finding: Finding) -> str:
    """Such as "32 % lower"."""
    evidence = finding.evidence
    if not evidence or not evidence.baseline:
        return ""
    ratio = evidence.design / evidence.baseline
    if ratio >= 2:
        return f"{figures(ratio, 2)} times as high"
    percent = floor(abs(ratio - 1) * 100 + 1e-6)  # downwards, so that a near miss does not read as the threshold
    return f"{percent} % {'higher' if ratio > 1 else 'lower'}" if percent else "no change"


def flips(finding: Finding) -> str:
    sentences = [f"It {verdict} if {', or if '.join(cases)}." for verdict, cases in finding.flips.items()]
    simulated = finding.evidence and finding.evidence.traces
    return " ".join(sentences) or "The verdict stands at both ends of every assumed range." * bool(simulated)
