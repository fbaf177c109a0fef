import numpy as np
import pytest
from building import drive, element, torque

import drivelib
from drivelib import InputError

CLUTCHED = drive(
    1, {"a": 1, "b": 2, "c": 6},
    clutch=element("friction", "a", "b", slip_torque=5),
    shaft=element("spring", "b", "c", stiffness=600, backlash=0.1),
    brake=element("friction", "c", slip_torque=5),
)  # fmt: skip


@pytest.mark.parametrize("states, square", [({}, 300), ({"slipping": "clutch"}, 400), ({"stuck": ["brake"]}, 200)])
def test_frequencies_follow_what_is_stuck(states, square):
    assert drivelib.modes(CLUTCHED, **states).frequencies == pytest.approx([np.sqrt(square)])


def test_a_uniform_chain_has_the_textbook_frequencies_and_shapes():
    names = "abcde"
    springs = {f"s{i}": element("spring", names[i], names[i + 1], stiffness=1) for i in range(4)}
    modes = drivelib.modes(drive(1, dict.fromkeys(names, 1), **springs))
    assert modes.frequencies == pytest.approx(2 * np.sin(np.arange(1, 5) * np.pi / 10))
    assert [modes.shapes[name][0] for name in names] == pytest.approx(
        np.cos((np.arange(5) + 0.5) * np.pi / 5) / np.cos(np.pi / 10)
    )


def test_a_very_soft_spring_keeps_its_mode_beside_a_very_stiff_one():
    springs = {
        "soft": element("spring", "a", "b", stiffness=1e-6),
        "stiff": element("spring", "b", "c", stiffness=1e12),
    }
    assert drivelib.modes(drive(1, dict.fromkeys("abc", 1), **springs)).frequencies == pytest.approx(
        [np.sqrt(1.5e-6), np.sqrt(2e12)], rel=1e-5
    )


@pytest.mark.parametrize("elements", [{}, {"g": element("gear")}])
def test_a_drive_without_springs_has_no_frequencies(elements):
    assert "No natural frequencies" in repr(drivelib.modes(drive(1, {"a": 1}, **elements)))


def test_the_steady_response_is_where_a_simulation_settles():
    motor = {"kind": "motor", "on": "a", "model": "dynamic", "supply_frequency": "50 Hz"}
    description = drive(
        6, {"a": 0.01, "b": 0.02, "c": 0.05},
        motor=motor | {"synchronous_speed": 100, "breakdown_torque": 5, "breakdown_slip": 0.2},
        mesh=element("gear", "a", "b", ratio=-2),
        shaft=element("spring", "b", "c", stiffness=200, damping=0.3),
        load=torque({"amplitude": 3, "frequency": "9 Hz", "phase": 0.4}, "c"),
    )  # fmt: skip
    run, steady = drivelib.simulate(description), drivelib.response(description)
    wave = np.exp(1j * steady.frequency * run.time[-50:])
    for name, amplitude in steady.torques.items():
        assert run.torques[name][-50:] == pytest.approx((amplitude * wave).imag, abs=1e-6), name
    assert run.speeds["a"][-50:] - 100 == pytest.approx((steady.speeds["a"] * wave).imag, abs=1e-6)


def test_one_mass_has_the_textbook_magnification():
    ratio = np.linspace(0.1, 3, 30)
    found = drivelib.response(drive(1, {"a": 1}, s=element("spring", stiffness=100, damping=2)), 10 * ratio, {"a": 100})
    assert abs(found.angles["a"]) == pytest.approx(1 / np.hypot(1 - ratio**2, 0.2 * ratio))


@pytest.mark.parametrize(
    "arguments, message",
    [
        ((), "0 frequencies"),
        ((1, {"a": 1}), "undamped resonance"),
        ((0, {"a": 1}), "above 0"),
        ((2, {"x": 1}), "unknown body"),
    ],
)
def test_a_response_that_does_not_exist_is_refused(arguments, message):
    with pytest.raises(InputError, match=message):
        drivelib.response(drive(1, {"a": 1}, s=element("spring", stiffness=1)), *arguments)
