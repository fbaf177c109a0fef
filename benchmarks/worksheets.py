"""The command's answer time, typesetting beside handcalcs, and arrays beside hand-written NumPy."""

import math
import subprocess
import sys
from functools import partial
from typing import Any

import numpy as np
from handcalcs.handcalcs import LatexRenderer

import drivelib
from benchmarks.timing import report, seconds
from drivelib import catalogue

BRAKE_LINES = """
N = 2 * T / (f * d)
p = N / (pi * D * B)
q = N / (Z * (d * b * alpha / 2))
"""


def command() -> None:
    def answer_time(*arguments: str) -> float:
        line = [sys.executable, "-m", "drivelib", "calc", *arguments]
        return seconds(partial(subprocess.run, line, check=True, capture_output=True), repeats=3)

    times = {sheet.id: answer_time(sheet.id) for sheet in catalogue.all_sheets()}
    slowest = max(times, key=times.__getitem__)
    report(f"calc, slowest of {len(times)} sheets ({slowest})", f"{times[slowest]:.2f} s", "1 s", times[slowest] < 1)
    for value in ("22 in", "0.6 yard"):
        time = answer_time("chaban-1.9", f"drum_diameter={value}")
        report(f"calc with {value}", f"{time:.2f} s", "1 s", time < 1)


def typesetting() -> None:
    brake = drivelib.calc("chaban-1.9")
    values = {quantity.symbol.strip("\\"): brake.si(name) for name, quantity in brake.sheet.quantities.items()}
    options = {"override": "long", "precision": 3, "sci_not": None}
    theirs = seconds(lambda: LatexRenderer(BRAKE_LINES, values | {"pi": math.pi}, options).render(), 21)
    ours = seconds(lambda: drivelib.calc("chaban-1.9", drum_diameter=550)._repr_html_(), 21)
    figure = f"{ours * 1e3:.2f} ms against handcalcs' {theirs * 1e3:.1f} ms, {theirs / ours:.0f} times faster"
    report("computing and typesetting the brake", figure, "10 times", theirs > 10 * ours)


def arrays() -> None:
    random = np.random.default_rng(1)
    names = ("braking_torque", "drum_diameter", "lining_width", "friction_coefficient")
    inputs = {name: random.uniform(*catalogue.find("chaban-1.9").inputs[name].usual, 10**6) for name in names}

    def by_hand() -> tuple[Any, ...]:
        torque, diameter, width, friction = inputs.values()
        d, b = diameter / 1e3, width / 1e3
        force = 2 * torque / (friction * d)
        air = force / (np.pi * 0.65 * 0.05) / 1e6
        lining = force / (12 * d * b * np.radians(25) / 2) / 1e6
        return force, air, lining, lining <= 0.2

    def by_sheet() -> tuple[Any, ...]:
        result = drivelib.calc("chaban-1.9", **inputs)
        return *result.outputs.values(), result.passed

    assert all(np.allclose(a, b) for a, b in zip(by_hand(), by_sheet(), strict=True))
    hand, ours = seconds(by_hand, 21), seconds(by_sheet, 21)
    figure = f"{ours * 1e3:.1f} ms against {hand * 1e3:.1f} ms by hand, {ours / hand:.2f} times"
    report("a million brakes, four inputs varied", figure, "2 times", ours <= 2 * hand)


def main() -> None:
    command()
    typesetting()
    arrays()
