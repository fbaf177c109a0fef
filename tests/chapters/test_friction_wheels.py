"""Friction wheels against the cone rollers' sheet, the geometry of cones and a summed contact."""

import numpy as np
import pytest
from pytest import approx

import drivelib

EXAMPLE = drivelib.calc("friction-traction")
SHAPES = [(20, 160), (0, 90), (20, -20), (30, 45)]


def pair(first, second, **changes):
    return EXAMPLE.but(roller_half_angle=first, wheel_half_angle=second, travel=0, **changes)


def test_cone_rollers_give_the_monographs_printed_stress():
    rollers = drivelib.calc("chaban-1.1")
    same = pair(
        2.5,
        -2.5,
        roller_diameter=60,
        track_diameter=rollers["wheel_outer_diameter"],
        contact_length=rollers["contact_length"],
        normal_force=1.3 * rollers["normal_force"],
        torque=rollers["tangential_force"] * 0.03,
    )
    assert same["contact_stress"] == approx(575.2, rel=2e-3)
    assert same["slip_margin"] == approx(1.3 * 1.5)


def test_cones_with_a_common_tip_do_not_slide_and_their_thrusts_make_up_the_force():
    angle = np.degrees(np.arctan(2))
    cones = pair(90 - angle, angle)
    assert cones["sliding_loss"] == approx(0, abs=1e-9)
    assert np.hypot(cones["roller_thrust"], cones["wheel_thrust"]) == approx(cones["normal_force"])


@pytest.mark.parametrize("angles", SHAPES)
def test_reduced_radius_matches_the_gap_between_the_surfaces(angles):
    # Turn the point of contact a little about each axis, and see how far it leaves the common tangent plane.
    across = 0.01  # mm
    gap = sum(
        (radius - np.sqrt(radius**2 - across**2)) * np.cos(np.radians(angle))
        for radius, angle in zip((50, 100), angles, strict=True)
    )
    assert pair(*angles)["reduced_radius"] == approx(across**2 / (2 * gap), rel=1e-5)


@pytest.mark.parametrize("angles", SHAPES)
def test_loss_is_power_in_less_power_out_over_a_summed_contact(angles):
    design = pair(*angles, contact_length=0.5)
    y = (np.arange(20000) + 0.5) / 20000 * 0.5 - 0.25
    roller, wheel = 50 + y * np.sin(np.radians(angles[0])), 100 + y * np.sin(np.radians(angles[1]))
    # The sections that would turn the wheel fastest drive it, and the rest drag.
    speed = np.quantile(roller / wheel, (1 - 1 / design["slip_margin"]) / 2)
    pull = np.sign(roller - speed * wheel)
    assert design.si("sliding_loss") == approx(1 - speed * (pull @ wheel) / (pull @ roller), rel=0.01)


def test_a_roller_on_a_disc_has_the_face_variators_range_and_slip_torque():
    face = drivelib.calc("chaban-1.23")
    disc = pair(0, 90, track_diameter=150, friction_coefficient=0.3, normal_force=face["max_spring_force"])
    disc = disc.but(travel=50)
    assert disc["speed_range"] == approx(face["speed_range"])
    assert disc["min_ratio"] * disc["slip_torque"] == approx(face["output_torque"])


@pytest.mark.parametrize(
    ("changes", "fault"),
    [({"track_diameter": 140}, "sharply curved"), ({"wheel_half_angle": 90, "travel": 190}, "axis")],
)
def test_a_travel_that_the_wheel_has_no_room_for_is_refused(changes, fault):
    with pytest.raises(ValueError, match=fault):
        EXAMPLE.but(**changes)
