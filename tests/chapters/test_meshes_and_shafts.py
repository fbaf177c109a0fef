"""Mesh forces, friction joints and shaft twist against vector sums, free bodies and a shaft of many springs."""

import numpy as np
import pytest
from pytest import approx

import drivelib
from drivelib.elements import clutches


@pytest.mark.parametrize("internal", [(0, 0), (0, 1), (1, 0), (1, 1)])
@pytest.mark.parametrize("theta", [0, 130, 180, 220])
def test_bearing_loads_are_the_sum_of_two_pushes_normal_to_the_teeth(internal, theta):
    alpha, beta = np.radians([20, 25])
    force, moment = np.zeros(3), np.zeros(3)
    for radius, share, position, inside in zip((0.342, 0.3), (0.6, 0.4), np.radians([0, theta]), internal, strict=True):
        out, up = np.array([np.cos(position), np.sin(position), 0]), np.array([0, 0, 1])
        normal = np.cos(alpha) * (np.cos(beta) * np.cross(up, out) + np.sin(beta) * up)
        normal += np.sin(alpha) * (out if inside else -out)
        push = normal * share * 547.8 / np.cross(radius * out, normal)[2]
        force, moment = force + push, moment + np.cross(radius * out, push)
    wheel = drivelib.calc(
        "mesh-forces",
        second_pitch_diameter=600,
        helix_angle=25,
        pinion_angle=theta,
        first_internal=internal[0],
        second_internal=internal[1],
    )
    assert [wheel["side_load_x"], wheel["side_load_y"], wheel["axial_force"]] == approx(force)
    assert wheel["tilting_moment"] == approx(np.hypot(*moment[:2]))


def test_one_pinion_gives_the_monographs_tooth_force_and_passes():
    single = drivelib.calc("mesh-forces", second_share=0)
    assert single["side_load"] == approx(1704.5, rel=1e-4) and single.passed


@pytest.mark.parametrize(("degrees", "f"), [(2.5, 0.15), (15, 0.05), (8, 0.3)])
def test_the_bush_is_in_equilibrium_and_slips_in_its_bore_first(degrees, f):
    bush = drivelib.calc("friction-joint", taper_half_angle=degrees, friction_coefficient=f)
    sin, cos = np.sin(np.radians(degrees)), np.cos(np.radians(degrees))
    axial, radial = [sin + f * cos, f], [cos - f * sin, -1]
    cone, bore = np.linalg.solve([axial, radial], [100 / (0.2 * 0.03), 0])
    assert bush["slip_torque"] == approx(f * bore * 0.0125)
    assert cone > bore


def test_a_narrow_bolted_face_is_a_clutch_with_one_face():
    face = drivelib.calc("friction-joint", taper_bush=0, bolt_count=4, joint_diameter=100, joint_width=5)
    clutch = clutches.slip_torque(4 * face.si("bolt_force"), 0.15, clutches.friction_radius(0.105, 0.095), 1)
    assert face["slip_torque"] == approx(clutch, rel=1e-3)
    assert face.si("contact_pressure") == approx(clutches.face_pressure(4 * face.si("bolt_force"), 0.105, 0.095))


@pytest.mark.parametrize("position", [0, 0.2, 0.5, 0.8, 1])
@pytest.mark.parametrize("share", [0, 0.3, 0.5, 0.9, 1])
def test_twist_and_peak_torque_match_a_row_of_short_springs(position, share):
    pieces = 2000
    applied = np.full(pieces + 1, -50 / pieces)
    applied[[0, -1]] /= 2
    applied[round(position * pieces)] += (1 - share) * 50
    applied[-1] += share * 50
    carried = np.cumsum(applied)[:-1]
    rigidity = 80e9 * np.pi * (0.04**4 - 0.02**4) / 32
    angles = np.r_[0, np.cumsum(carried) * 2.4 / pieces / rigidity]
    shaft = drivelib.calc("shaft-twist", drive_position=position, second_share=share, bore=20)
    assert shaft.si("twist") == approx(np.ptp(angles), rel=1e-5)
    assert shaft["peak_torque"] == approx(abs(carried).max(), rel=1e-3)
    assert shaft.si("shear_stress") == approx(80e9 * 0.02 * abs(carried).max() / rigidity, rel=1e-3)
