import math

import pytest
from pytest import approx
from support import EXAMPLES, clashes_of, designed, failed, refusal

from cadgen.model.mass import lump_of

pytestmark = pytest.mark.slow

SMALL = EXAMPLES / "lathes" / "turn-mill-42.toml"


def unit_of(design, name):
    return next(unit for unit in design.assembly.units() if unit.name == name)


def test_two_coaxial_spindles_share_their_parts():
    design = designed(SMALL)
    first, second = (placement for part, placement in design.assembly.instances() if part.name == "shaft")
    assert design.passed and first.origin[1:] == approx(second.origin[1:])
    assert (*first.z_axis, *second.z_axis) == approx((-1, 0, 0, 1, 0, 0))
    assert all(line.quantity == 2 for line in design.assembly.bom() if line.part.name in ("housing", "brake_disc"))


def test_each_axis_carries_its_modelled_load_on_the_slant():
    design = designed(SMALL)
    values = {name: value.value for name, value in design.values.items()}
    for key, work in (("x", 0), ("z", 0), ("w", values["spindle.workpiece_mass"])):
        carried = lump_of(unit_of(design, f"{key}_travel").instances()).mass + work
        assert values[f"{key}.moving_mass"] == approx(carried, rel=0.01)
    weight = values["x.moving_mass"] * 9.81 * math.sin(math.radians(45))
    assert values["x.holding_torque"] == approx(weight * values["x.screw_lead"] / (2000 * math.pi), rel=0.001)
    assert design.selected["x.motor"].detail == "with brake" and not design.selected["z.motor"].detail
    assert {"x_scale", "z_scale"} <= {line.part.name for line in design.assembly.bom()}


def test_a_pose_in_the_interlock_zone_is_refused_and_would_clash():
    from dataclasses import replace

    assert "interlock zone" in str(refusal(SMALL, {"pose.x": 0, "pose.z": 1, "pose.w": 0}))
    machine = designed(SMALL).assembly
    assert clashes_of(machine) == []
    travels = {unit.travel.name: unit.travel for unit in machine.units() if unit.travel}
    inside = {key: travels[key].at(share) for key, share in (("x", 0), ("z", 0.2), ("w", 0.16))}
    assert "tool_holder" in {name for clash in clashes_of(replace(machine, extremes=[inside])) for name in clash}


def test_a_short_counter_stroke_keeps_the_tool_off_the_centre_line():
    assert "capacity.centre_line" in failed(designed(SMALL, {"counter_spindle.stroke": 400}))
