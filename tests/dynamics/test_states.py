"""Each row of the state tables in docs/simulator.md, on a drive simple enough to solve by hand."""

from math import acos, exp, inf, log, pi, sqrt, tanh

import numpy as np
import pytest
from building import element, run, torque

from drivelib import simulate
from drivelib.dynamics import series


def ramp(*points):
    return {"points": [list(point) for point in points]}


def history(result, name, *expected):
    """The first state, then the time and state of each change."""
    first, *changes = expected
    assert result.states[name] == [(0, first), *((pytest.approx(t, abs=1e-7), state) for t, state in changes)]


@pytest.mark.parametrize("sign", [1, -1])
class TestFriction:
    def test_stuck_slips_at_the_static_limit_and_then_carries_less(self, sign):
        r = run(
            1, {"a": 1}, t=torque(ramp((0, 0), (1, 10 * sign))), f=element("friction", slip_torque=4, static_factor=1.5)
        )
        history(r, "f", "stuck", (0.6, "slipping"))
        assert (r.peak_torques["f"], r.torques["f"][-1]) == pytest.approx((6, 4 * sign))

    def test_slipping_sticks_at_rest(self, sign):
        r = run(1, {"a": {"inertia": 2, "speed": 3 * sign}}, f=element("friction", slip_torque=10))
        history(r, "f", "slipping", (0.6, "stuck"))
        assert (r.angles["a"][-1], r.heat["f"][-1]) == pytest.approx((0.9 * sign, 9))

    def test_slipping_reverses_without_sticking_if_the_load_is_too_great(self, sign):
        r = run(1, {"a": {"inertia": 1, "speed": 3 * sign}}, t=torque(-4 * sign), f=element("friction", slip_torque=2))
        history(r, "f", "slipping")
        assert r.speeds["a"][-1] == pytest.approx(-sign)

    def test_open_closes_into_slipping_and_opens_again(self, sign):
        brake = element("friction", slip_torque={"value": 1, "during": [[0.25, 0.5]]})
        r = run(1, {"a": {"inertia": 1, "speed": sign}}, f=brake)
        history(r, "f", "open", (0.25, "slipping"), (0.5, "open"))
        assert r.speeds["a"][-1] == pytest.approx(0.75 * sign)

    def test_open_closes_into_stuck_and_opens_again(self, sign):
        r = run(1, {"a": 1}, f=element("friction", slip_torque=ramp((0, -1), (0.5, 1), (1, -1))))
        history(r, "f", "open", (0.25, "stuck"), (0.75, "open"))

    def test_two_in_parallel_hold_the_sum_of_their_limits(self, sign):
        weak, strong = element("friction", slip_torque=1), element("friction", "frame", "a", slip_torque=5)
        r = run(1, {"a": 1}, t=torque(ramp((0, 0), (1, 10 * sign))), weak=weak, strong=strong)
        for name in ("weak", "strong"):
            history(r, name, "stuck", (0.6, "slipping"))
        assert (r.peak_torques["weak"], r.peak_torques["strong"]) == pytest.approx((1, 5))

    def test_one_at_its_limit_shares_again_when_the_load_falls(self, sign):
        weak, strong = element("friction", slip_torque=1), element("friction", slip_torque=5)
        r = run(1, {"a": 1}, t=torque(ramp((0, 5 * sign), (1, sign))), weak=weak, strong=strong)
        assert r.torques["weak"][[0, -1]] == pytest.approx([sign, 0.5 * sign]) and not r.events


class TestFreewheel:
    def test_overrunning_engages_when_caught_up_and_overruns_when_the_torque_reverses(self):
        push = [{"value": 4, "during": [[0, 0.5]]}, {"value": -1, "during": [[0.5, inf]]}]
        r = run(1, {"a": 1, "b": {"inertia": 1, "speed": 1}}, t=torque(push), w=element("freewheel", "a", "b"))
        history(r, "w", "overrunning", (0.25, "engaged"), (0.5, "overrunning"))
        assert (r.speeds["a"][-1], r.speeds["b"][-1], r.peak_torques["w"]) == pytest.approx((1, 1.5, 2))

    def test_beside_a_clutch_it_takes_no_pull_and_helps_again_with_a_push(self):
        r = run(
            1, {"a": 1}, t=torque(ramp((0, -1), (1, 9))), w=element("freewheel"), f=element("friction", slip_torque=2)
        )
        assert r.torques["w"][[0, -1]] == pytest.approx([0, 7]) and not r.events


@pytest.mark.parametrize("sign", [1, -1])
class TestSpring:
    def test_a_gap_closes_and_opens(self, sign):
        r = run(1, {"a": {"inertia": 1, "speed": sign}}, s=element("spring", stiffness=100, backlash=1))
        history(r, "s", "free", (0.5, "contact"), (0.5 + pi / 10, "free"))
        assert r.peak_torques["s"] == pytest.approx(10)

    def test_a_damped_contact_lands_presses_and_leaves_without_pulling(self, sign):
        r = run(0.9, {"a": {"inertia": 1, "speed": sign}}, s=element("spring", stiffness=100, damping=8, backlash=1))
        elastic, viscous = 100 * (sign * r.angles["a"] - 0.5), 8 * sign * r.speeds["a"]
        law = [max(0, s + min(s, v)) if s > 0 else 0 for s, v in zip(elastic, viscous, strict=True)]
        assert sign * r.torques["s"] == pytest.approx(law, abs=1e-9)
        inside = elastic > 0
        assert all(phase.any() for phase in (inside & (viscous > elastic), inside & (viscous < -elastic)))

    def test_a_leaving_contact_is_pressed_again_by_a_load(self, sign):
        body = {"inertia": 1, "angle": 0.9 * sign, "speed": -sign}
        r = run(9, {"a": body}, t=torque(8 * sign), s=element("spring", stiffness=10, damping=8, backlash=1))
        assert r.torques["s"][[0, -1]] == pytest.approx([0, 8 * sign], abs=1e-3) and not r.events

    def test_a_stop_is_reached_and_left(self, sign):
        spring = element("spring", stiffness=0, stops=[-0.5, 0.5], stop_stiffness=400)
        r = run(1, {"a": {"inertia": 1, "speed": sign}}, s=spring)
        history(r, "s", "engaged", (0.5, "at stop"), (0.5 + pi / 20, "engaged"))
        assert r.peak_torques["s"] == pytest.approx(20)

    def test_a_preload_lifts_and_seats(self, sign):
        r = run(
            0.5, {"a": {"inertia": 1, "speed": sign}}, s=element("spring", stiffness=0, preload=6, stop_stiffness=100)
        )
        lifts = pi / 20 - acos(0.6) / 10  # on the seat the twist is 0.1 sin 10t; it lifts at 0.8 rad/s
        history(r, "s", "seated", (lifts, "engaged"), (lifts + 1.6 / 6, "seated"), (3 * lifts + 1.6 / 6, "engaged"))

    def test_it_breaks_and_loses_what_it_stored(self, sign):
        r = run(1, {"a": {"inertia": 1, "speed": sign}}, s=element("spring", stiffness=100, release_torque=5))
        history(r, "s", "engaged", (pi / 60, "broken"))
        assert (r.peak_torques["s"], r.energy.dissipated) == pytest.approx((5, 25 / 200))

    def test_it_releases_and_seats_one_pitch_on(self, sign):
        r = run(
            0.6, {"a": {"inertia": 1, "speed": sign}}, s=element("spring", stiffness=100, release_torque=5, pitch=0.5)
        )
        history(r, "s", "engaged", (pi / 60, "released"), (pi / 60 + 0.45 / sqrt(0.75), "engaged"))
        assert r.torques["s"][-1] == pytest.approx(100 * (r.angles["a"][-1] - 0.5 * sign))

    def test_released_it_can_fall_back_into_the_same_seat(self, sign):
        spring = element("spring", stiffness=100, release_torque=5, pitch=9)
        r = run(0.9, {"a": {"inertia": 1, "speed": sign}}, t=torque(-2 * sign), s=spring)
        assert [event.state for event in r.events] == ["released", "engaged"]
        assert r.torques["s"][-1] == pytest.approx(100 * r.angles["a"][-1])

    def test_a_shear_pin_breaks(self, sign):
        r = run(1, {"a": 1}, t=torque(ramp((0, 0), (1, 10 * sign))), pin=element("gear", release_torque=4))
        history(r, "pin", "engaged", (0.4, "broken"))
        assert r.speeds["a"][-1] == pytest.approx(5 * (1 - 0.16) * sign)


class TestMotor:
    def test_on_its_curve_it_runs_up_exponentially_and_off_it_coasts(self):
        motor = {"kind": "motor", "on": "a", "curve": [[0, 10], [5, 0]], "during": [[0.25, 0.75]]}
        r = run(1, {"a": 1}, m=motor)
        history(r, "m", "off", (0.25, "on"), (0.75, "off"))
        assert r.speeds["a"][-1] == pytest.approx(5 * (1 - exp(-1)))

    def test_above_its_curve_it_brakes(self):
        r = run(1, {"a": {"inertia": 1, "speed": 6}}, m={"kind": "motor", "on": "a", "curve": [[0, 10], [5, 0]]})
        assert r.speeds["a"][-1] == pytest.approx(5 + exp(-2))

    @pytest.mark.parametrize("sign", [1, -1])
    def test_kloss_run_up_takes_the_textbook_time(self, sign):
        motor = {
            "kind": "motor",
            "on": "a",
            "synchronous_speed": 100 * sign,
            "breakdown_torque": 50,
            "starting_torque": 20,
        }
        r = run(1, {"a": 0.1}, {"up": {"when": "a.speed", "above" if sign > 0 else "below": 95 * sign}}, m=motor)
        slip = 2.5 - sqrt(5.25)
        assert r.switch_times["up"] == pytest.approx(0.1 * ((1 - 0.05**2) / (2 * slip) + slip * log(20)), rel=1e-7)
        assert (r.torques["m"][0], r.peak_torques["m"]) == pytest.approx((20 * sign, 50))

    def test_a_free_stator_takes_the_opposite_momentum(self):
        r = run(1, {"a": 1, "stator": 4}, m=element("motor", "a", "stator", curve=[[0, 10], [5, 0]]))
        assert r.speeds["a"] == pytest.approx(-4 * r.speeds["stator"])

    def test_the_dynamic_motor_settles_on_its_static_line(self):
        motor = {"kind": "motor", "on": "a", "model": "dynamic", "supply_frequency": "50 Hz"}
        motor |= {"synchronous_speed": 314, "breakdown_torque": 2.75, "breakdown_slip": 0.2}
        r = run(1, {"a": 0.001}, m=motor, load=torque(-1.1))
        assert r.speeds["a"][-1] == pytest.approx(314 * (1 - 0.2 * 1.1 / 5.5))


class TestSwitchesAndSignals:
    def test_each_kind_of_switch_fires_when_it_should(self):
        switches = {
            "clock": {"time": "300 ms"},
            "fast": {"when": "a.speed", "above": 1, "delay": 0.1},
            "far": {"when": "a.angle", "above": 0.49},
            "loaded": {"when": "d.torque", "below": -1.5},
            "later": {"after": "fast", "delay": 0.2},
            "gated": {"after": "far", "when": "a.speed", "above": 0.1},
            "never": {"when": "a.speed", "below": -1},
        }
        r = run(1, {"a": 1, "b": 1}, switches, t=torque(2), d=torque(ramp((0, 0), (1, -2)), "b"))
        times = {"clock": 0.3, "fast": 0.6, "far": 0.7, "loaded": 0.75, "later": 0.8, "gated": 0.7, "never": inf}
        assert r.switch_times == pytest.approx(times)
        history(r, "fast", "waiting", (0.6, "fired"))

    def test_a_drive_starts_stops_and_restarts_with_its_spring_still_wound(self):
        switches = {"stop": {"when": "b.speed", "above": 5}, "again": {"after": "stop", "delay": 3}}
        r = run(
            5, {"a": 1, "b": 1}, switches,
            t=torque({"value": 20, "during": [[0, "stop"], ["again", inf]]}),
            s=element("spring", "a", "b", stiffness=100, damping=5),
            backstop=element("freewheel", "frame", "a"),
            load=element("friction", "b", slip_torque=8),
        )  # fmt: skip
        resting = r.time.searchsorted(r.switch_times["again"]) - 1
        assert r.speeds["b"][resting] == 0 and r.torques["s"][resting] > 3
        assert [state for _, state in r.states["load"]] == ["stuck", "slipping", "stuck", "slipping"]

    def test_a_ramp_can_start_at_a_switch(self):
        r = run(
            1, {"a": 1}, {"go": {"time": 0.2, "delay": 0.3}}, t=torque({"against": "go", **ramp((0, 0), (0.25, 8))})
        )
        assert r.speeds["a"][-1] == pytest.approx(3)

    @pytest.mark.parametrize("sign", [1, -1])
    def test_a_repeating_table_against_angle_does_its_area_of_work_each_period(self, sign):
        load = {"against": "a.angle", "period": 1, **ramp((0, 0), (0.2, 0), (0.2, 3), (0.6, 1))}
        r = run(2, {"a": {"inertia": 1e4, "speed": 5.0 * sign}}, t=torque(load))
        assert r.energy.supplied == pytest.approx(10 * 1.0 * sign, rel=1e-3)

    def test_a_sine_of_the_angle_makes_a_pendulum(self):
        weight = torque({"against": "a.angle", "amplitude": -1, "order": 1})
        r = run(2, {"a": {"inertia": 1, "angle": "90 deg"}}, {"bottom": {"when": "a.angle", "below": 0}}, t=weight)
        assert r.switch_times["bottom"] == pytest.approx(1.8540746773)  # the elliptic integral K(1/2)

    def test_a_centrifugal_brake_grips_above_its_speed(self):
        shoes = element("friction", slip_torque={"against": "a.speed", "square_law": [[1, 0], [2, 3]]})
        r = run(1, {"a": 1}, t=torque(3), f=shoes)
        history(r, "f", "open", (1 / 3, "slipping"))
        assert r.speeds["a"][-1] == pytest.approx(2 * tanh(4 / 3 + log(3) / 2))  # from dω/dt = 4 − ω²

    @pytest.mark.parametrize("joint", [{"radius": "50 mm"}, {"lead": 0.1 * pi}])
    @pytest.mark.parametrize("ends", [("a", "slide"), ("slide", "a")])
    def test_a_sliding_mass_adds_its_mass_times_the_radius_squared(self, joint, ends):
        r = run(1, {"a": 0.01, "slide": {"mass": 4}}, t=torque(3), chain=element("gear", *ends, **joint),
                drag=element("friction", "slide", slip_force="20 N"))  # fmt: skip
        assert (r.speeds["a"][-1], r.speeds["slide"][-1]) == pytest.approx((100, 5))


@pytest.mark.parametrize("duration", [0.1, 8])
def test_a_brief_contact_is_found_however_long_the_run(duration):
    """Free flight needs only one step for the whole run, and left alone it would come back out of the contact."""
    push = {"points": [[0, 30], [1000, -1e6]]}
    link = {"kind": "spring", "between": ["rotor", "frame"], "stiffness": 2000, "backlash": 0.01}
    drive = {
        "duration": duration,
        "bodies": {"rotor": {"inertia": 0.02, "speed": -0.1}},
        "elements": {"push": {"kind": "torque", "on": "rotor", "torque": push}, "link": link},
    }
    flight = np.polynomial.Polynomial([-0.005, -0.1, 30 / 0.04, -1000.03 / 0.12])
    touch = min(root for root in flight.roots() if root > 0)
    run = simulate(drive)
    assert run.events[0].time == pytest.approx(touch, abs=2e-6)


def test_the_first_zero_is_found_in_a_curve_that_turns_twice_between_samples():
    roots = np.array([[-1e-4, 0.002, 0.004], [-1e-4, 0.5001, 0.5002], [-1, -2, -3]])
    polynomials = np.array([np.pad(np.polynomial.polynomial.polyfromroots(row), (0, 13)) for row in roots])
    assert series.first_negative(polynomials) == pytest.approx([0.002, 0.5001, np.inf])
