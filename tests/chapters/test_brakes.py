import numpy as np
import pytest
from scipy.integrate import solve_ivp

import drivelib
from drivelib.elements import brakes


def test_friction_summed_over_the_linings_gives_the_braking_torque():
    brake = drivelib.calc("chaban-1.9", drum_diameter=480, lining_count=9, lining_angle=31, braking_torque=333)
    radius, arc = 0.24, np.radians(31)
    shear = 0.3 * brake.si("lining_pressure")
    assert 9 * shear * 0.045 * radius * arc * radius == pytest.approx(333)


def test_the_chamber_sets_the_air_pressure_but_not_the_lining_pressure():
    example = drivelib.calc("chaban-1.9")
    taller = example.but(chamber_height=100)
    assert taller["air_pressure"] == pytest.approx(example["air_pressure"] / 2)
    assert taller["lining_pressure"] == example["lining_pressure"]


def test_the_example_passes_and_a_small_drum_fails():
    assert drivelib.calc("chaban-1.9").passed
    assert not drivelib.calc("chaban-1.9", drum_diameter=380).passed


def test_linings_may_fill_the_drum_but_not_overlap():
    assert drivelib.calc("chaban-1.9", lining_angle=30).passed
    with pytest.raises(drivelib.InputError, match=r"lining_angle = 31°.*at most 360°, got 372°"):
        drivelib.calc("chaban-1.9", lining_angle=31)


def test_stopping_formulas_agree_with_integration():
    def at_rest(time, state):
        return state[1]

    run = solve_ivp(lambda time, state: [state[1], -1150 / 19.5], (0, 1), [0, 4.9], events=at_rest)
    assert brakes.stopping_time(19.5, 4.9, 1150) == pytest.approx(run.t_events[0][0])
    assert brakes.stopping_angle(19.5, 4.9, 1150) == pytest.approx(run.y_events[0][0, 0])
