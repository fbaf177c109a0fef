import math

import numpy as np
import pytest
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq
from scipy.spatial import ConvexHull

import drivelib
from drivelib.elements.solenoids import HOT_COPPER, MU_0

BELT = drivelib.calc("belt-tension")
VARIATOR = drivelib.calc("belt-variator")
MAGNET = drivelib.calc("solenoid-pull")
RIGIDITY = BELT.si("belt_modulus") * BELT.si("belt_area")


def string_length(driving, driven, distance):
    """A string drawn tight round two finely divided circles."""
    rim = np.exp(2j * np.pi * np.arange(2000) / 2000) / 2
    points = np.concatenate([driving * rim, distance + driven * rim])
    return ConvexHull(np.column_stack([points.real, points.imag])).area  # in two dimensions, the perimeter


def test_the_examples_pass():
    assert BELT.passed and VARIATOR.passed and MAGNET.passed


@pytest.mark.parametrize("driven", [80, 125, 450])
def test_belt_length_is_that_of_a_string_round_the_pulleys(driven):
    assert BELT.but(driven_diameter=driven)["belt_length"] == pytest.approx(string_length(125, driven, 400), rel=1e-5)


def test_friction_summed_round_the_wrap_gives_the_slip_torque():
    slipping = BELT.but(torque=100)
    inertia = 1250 * 324e-6 * (950 * math.pi / 30 * 0.0625) ** 2
    arc = solve_ivp(lambda _, s: 0.5 * (s - inertia), (0, BELT.si("wrap")), [slipping["slack_tension"]], rtol=1e-9)
    assert (arc.y[0, -1] - arc.y[0, 0]) * 0.0625 == pytest.approx(slipping["slip_torque"], rel=1e-6)
    assert not slipping.passed


def test_shaft_load_is_the_vector_sum_of_the_spans():
    along = np.exp(1j * BELT.si("span_angle"))
    tight, slack = (BELT[name] - BELT["centrifugal_tension"] for name in ("tight_tension", "slack_tension"))
    assert abs(tight * along + slack / along) == pytest.approx(BELT["shaft_load"])


def test_idler_force_does_the_work_of_drawing_in_the_belt():
    def path(depth):
        return 2 * math.hypot(200, depth)

    depth = 200 * math.tan(BELT.si("idler_wrap") / 2)
    drawn = (path(depth + 1e-3) - path(depth - 1e-3)) / 2e-3
    assert (BELT["slack_tension"] - BELT["centrifugal_tension"]) * drawn == pytest.approx(BELT["idler_force"])


def test_both_idlers_press_alike_on_the_point_of_slipping():
    assert BELT.but(torque=BELT["slip_torque"])["idler_force"] == pytest.approx(BELT["yielding_idler_force"])


def test_creep_loss_is_the_work_of_friction_on_the_sliding_belt():
    tight, slack = BELT["tight_tension"], BELT["slack_tension"]

    def speed(tension):  # the same mass passes every point
        return BELT["belt_speed"] * (RIGIDITY + tension) / (RIGIDITY + tight)

    driving = quad(lambda s: speed(tight) - speed(s), slack, tight)[0]
    driven = quad(lambda s: speed(s) - speed(slack), slack, tight)[0]
    assert driving + driven == pytest.approx(BELT["creep_loss"], rel=0.01)


def test_stretch_uses_up_the_grip_and_the_take_up_restores_the_strain():
    assert BELT.but(stretch=BELT["stretch_to_slip"])["slip_torque"] == pytest.approx(22.1)
    assert BELT.but(stretch=1)["slip_torque"] == 0
    moved = string_length(125, 200, 400 + BELT["take_up"]) / string_length(125, 200, 400)
    assert moved - 1 == pytest.approx(BELT.si("stretch"), rel=1e-3)


def test_the_modulus_is_calibrated_to_the_ko_2():
    assert BELT["stiffness"] == pytest.approx(1940, rel=0.02)


@pytest.mark.parametrize(("driving", "driven"), [(0, 80), (80, 0), (31.6, 31.6), (100, 100), (100, 95)])
def test_variator_take_up_tightens_the_slackest_setting(driving, driven):
    design = VARIATOR.but(driving_range=driving, driven_range=driven)
    settings = [(125 + s * driving, 160 + (1 - s) * driven) for s in np.linspace(0, 1, 41)]
    paths = [string_length(*pair, 400) for pair in settings]
    assert design["spare_length"] == pytest.approx(max(paths) - min(paths), abs=0.01)
    shift = brentq(lambda x: string_length(*settings[np.argmin(paths)], 400 + x) - max(paths), 0, 200)
    assert shift - 1e-3 <= design["take_up"] <= 1.005 * shift


def test_the_variator_fails_without_a_slide_or_with_a_narrow_belt():
    assert not VARIATOR.but(available_take_up=0).passed
    assert not VARIATOR.but(belt_width=11).passed


def test_closed_cones_meet_at_the_belts_underside():
    full = VARIATOR.but(driven_range=VARIATOR["possible_range"])
    assert full["cone_travel"] == pytest.approx(32 - 2 * 7.5 * math.tan(math.radians(13)))


def test_clamping_force_is_the_flank_pressure_summed_round_a_slipping_wrap():
    half, wrap = math.radians(13), 2.8
    slack = 22.1 / 0.0625 / (math.exp(0.5 * wrap) - 1)
    axial = quad(lambda x: slack * math.exp(0.5 * x) / (2 * math.sin(half)) * math.cos(half), 0, wrap)[0]
    assert VARIATOR["clamping_force"] == pytest.approx(axial)


@pytest.mark.parametrize("turns", [300, 4000])
def test_pull_is_the_slope_of_the_coenergy_of_any_winding(turns):
    resistance = HOT_COPPER * turns * math.pi * 0.06 / (0.6 * 0.02 * 0.08 / turns)
    current = math.sqrt(200 / resistance)

    def coenergy(gap):
        return MU_0 * turns**2 * math.pi * 0.02**2 / gap * current**2 / 2

    assert (coenergy(0.021 - 1e-6) - coenergy(0.021 + 1e-6)) / 2e-6 == pytest.approx(MAGNET["open_pull"], rel=1e-3)


@pytest.mark.parametrize("start", [0, 30, 110, 130, 240, 350, 400])
def test_pull_in_power_just_clears_the_load_at_every_gap(start):
    design = MAGNET.but(start_force=start)
    pull = design["coil_constant"] * design["pull_in_power"] / np.linspace(1, 21, 2001) ** 2
    assert max(np.linspace(350, start, 2001) / pull) == pytest.approx(1, rel=1e-5)


def test_holding_power_just_holds_and_full_power_overheats():
    assert MAGNET.but(coil_power=MAGNET["holding_power"])["closed_pull"] == pytest.approx(350)
    assert not MAGNET.but(duty=100).passed
