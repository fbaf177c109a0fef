"""A worksheet of the things that typesetters and code printers get wrong."""

import math

from drivelib import Worksheet
from drivelib import maths as m

sheet = Worksheet("awkward", "Awkward formulas")
a = sheet.given("a", "a", 5, "mm", "a", usual=(-9, 9), above=-math.inf)
b = sheet.given("b", "b", -3, "m", "b", usual=(-9, -1), above=-math.inf)
small = sheet.given("small", "s", 0.004, "", "s", usual=(1e-9, 0.01))
near = sheet.given("near", "n", 1.000001, "", "n", usual=(1.0000001, 1.001))
angle = sheet.given("angle", r"\beta", 30, "deg", "angle", usual=(5, 80))
speed = sheet.given("lambda", r"\omega", 950, "rpm", "a keyword as a name", usual=(100, 3000))
g = sheet.constant(9.81, "m/s**2", "g")
x = sheet.variable("x", "rad")
wave = sheet.function("wave", "w", x, a * m.cos(x) + b * m.sin(x), "m", "wave")

swept = sheet.function("swept", "W", x, m.integral(wave(x) ** 2, x), "m**2", "swept")
J, k = sheet.constant(2, "kg*m**2", "J"), sheet.constant(6, "N*m/rad", "k")
chain = [[k, -k, 0], [-k, k + near * k, -near * k], [0, -near * k, near * k]]
squares = sheet.eigenproblem("squares", r"\lambda", r"\det(K - \lambda J) = 0", chain, [J, J, J], "squares")
system = sheet.linear_system("system", "X", "A X = B", [[0, (a, b)], [b, a]], [(0, a), b], "", "system")

FORMULAS = {
    "top_mode": (m.sqrt(squares(3)), "rad/s"),
    "unknowns": (system.real(1) + 10 * system.imag(2), ""),
    "running_total": (swept(2 * m.pi + angle), "m**2"),
    "summit": (m.angle_of_largest(wave(x), x), "deg"),
    "sharpest_bend": (m.largest(m.derivative(m.derivative(wave(x), x), x), x), "m"),
    "tails": (m.erfc(4 * angle) * m.erfc(-angle), ""),
    "cases": (
        m.where(a < 0, 1, 2) + m.where(a >= 0, 10, 20) + m.where(a <= 0, 100, 200) + m.where(a > 0, 1e3, 2e3),
        "",
    ),
    "minus_negative": (a - b, "mm"),
    "minus_sum": (a - (b + a * 2), "m"),
    "minus_negated": (a - -b, "m"),
    "negated_sum": (-(a - b) * -small, "m"),
    "negative_squared": (b**2, "mm**2"),
    "negated_square": (-(b**2), "m**2"),
    "tiny_product": (small * small, ""),
    "cancellation": (near - 1, ""),
    "nested_fraction": (a / (b / a) / 2, "mm"),
    "mixed_number": (2 * (small / 3), "percent"),
    "power_of_power": ((near**2) ** 3 + 2 ** (small - 1) + small ** (1 / 3), ""),
    "sine_times": (m.sin(angle) ** 2 * a + m.cos(angle / 2) * b, "mm"),
    "arc": (angle * a * m.tan(angle), "mm"),
    "direction": (m.atan2(a, b) + m.acos(small) - m.asin(small) * m.atan(near), "deg"),
    "frequency": (2 * speed + m.sqrt(g / abs(b)), "Hz"),
    "extremes": (m.maximum(a, b) - m.minimum(a, sheet.constant(2, "mm")), "mm"),
    "rounded": (m.ceil(angle * 7) - m.floor(near * 2.5) + m.exp(-small) * m.log(near), ""),
    "peak": (m.largest(wave(x), x), "m"),
    "steepest_fall": (m.smallest(m.derivative(wave(x), x), x), "m"),
    "crossing": (m.root(m.cos(x) - near * x, x, 0, m.pi / 2), "rad"),
}
for number, (name, (formula, unit)) in enumerate(FORMULAS.items()):
    sheet.step(name, f"y_{{{number}}}", formula, unit, name)
