import pytest
from pytest import approx
from support import EXAMPLES, check_of, clashes, designed, failed, refusal

from cadgen.model.assembly import Instance
from cadgen.model.clearance import part_box
from cadgen.model.placement import Placement

HEAD, SHORT = EXAMPLES / "angle-head.toml", EXAMPLES / "heads" / "short.toml"


def placed(design, name):
    return next(instance for instance in design.assembly.instances() if instance.part.name == name)


def test_the_model_has_the_reach_the_height_and_the_ratio():
    design = designed(HEAD)
    spindle = placed(design, "tool_spindle")
    low, high = part_box(spindle)
    first, second = (placed(design, name).part.bodies[0].teeth.count for name in ("input_shaft", "output_shaft"))
    assert design.passed and spindle.placement.origin[0] == 1000 and high[2] - low[2] <= 220
    assert first / second == approx(2, rel=0.02)


def test_torques_grow_by_each_meshs_losses():
    loads = designed(HEAD).listings[0]
    first = dict(zip(loads.header, loads.rows[0], strict=True))
    assert (first["Tool spindle"], first["Bevel shaft"], first["Pinion"]) == ("400 / 600", "400 / 625", "400 / 651")
    assert first["Input shaft"] == f"200 / {650.8 * 2 / 0.98:.0f}"


def test_the_idler_is_left_out_where_the_height_allows():
    def has_idler(design):
        return any(line.part.name == "idler" for line in design.assembly.bom())

    assert has_idler(designed(HEAD)) and not has_idler(designed(HEAD, {"head.max_height": 400}))
    assert not {"idler", "output_shaft"} & {line.part.name for line in designed(SHORT).assembly.bom()}


@pytest.mark.parametrize("ratio", [0.3, 0.77, 1.3, 3.1])
def test_any_ratio_is_met_within_two_percent(ratio):
    design = designed(SHORT, {"head.speed_ratio": ratio, "head.reach": 800})
    assert design.passed and design.values["speed_ratio"].value == approx(ratio, rel=0.02)


def test_the_flange_holds_at_least_the_cutters_moment():
    design = designed(HEAD)
    radius = (design.values["hirth_diameter"].value - 26) / 2
    by_hand = 2 * 15000 * 1.118 * 1000 / radius
    assert by_hand < check_of(design, "flange.gaping").inputs["F"].value < 1.5 * by_hand


@pytest.mark.parametrize(
    ("change", "check"),
    [
        ({"bevel.module": 3, "bevel.teeth": 26}, "bevel.pitting"),
        ({"offset.module": 2, "offset.teeth": 50, "offset.width": 20, "head.offset": True}, "offset.root"),
        ({"head.max_height": 100}, "head.height"),
        ({"head.bolt": 8}, "flange.bolt_stress"),
        ({"head.reach": 300}, "layout.conflicts"),
        ({"bearings.idler": "32005", "head.offset": True}, "bearings.idler.life"),
    ],
)
def test_what_cannot_work_fails_its_check(change, check):
    assert check in failed(designed(HEAD, change))


def test_a_hollow_taper_is_refused():
    assert "head.taper" in str(refusal(HEAD, {"head.taper": "HSK-A63"}))


@pytest.mark.slow
@pytest.mark.parametrize("names", [("pinion", "bevel_wheel"), ("idler", "tool_gear"), ("input_shaft", "output_shaft")])
def test_teeth_mesh_as_placed_and_clash_when_turned_by_half_a_tooth(names):
    first, (part, placement) = (placed(designed(HEAD), name) for name in names)
    assert clashes(first, Instance(part, placement)) == []
    (clash,) = clashes(first, Instance(part, placement @ Placement.on_axis(0, 180 / part.bodies[0].teeth.count)))
    assert clash.volume > 100


@pytest.mark.slow
def test_the_short_head_has_no_clash():
    assert clashes(*designed(SHORT).assembly.instances()) == []
