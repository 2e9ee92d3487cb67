"""The profile tests may pass a clear pair on to the kernel, but must never clear a clash."""

import math
import random
from dataclasses import replace

import pytest
from support import SPINDLE, clashes, close, designed

from cadgen.model.assembly import Instance
from cadgen.model.clearance import doubtful_pairs
from cadgen.model.contour import rectangle
from cadgen.model.features import Bore
from cadgen.model.part import Stock
from cadgen.model.placement import Placement, X, Y, Z, moved
from cadgen.parts.blank import PlateBlank, TurnedBlank, axial


def tube(name, bore, outside, length):
    return TurnedBlank(name, "", Stock("steel"), chamfered=False).outside(length, outside).inside(length, bore)


def plate():
    return PlateBlank("plate", "", Stock("steel"), contour=rectangle(-30, -30, 30, 30), thickness=20)


def doubtful(host, guest, placement):
    return bool(list(doubtful_pairs([host.instance(), Instance(guest.part(), placement)])))


@pytest.mark.parametrize(
    ("diameter", "placement", "expected"),
    [
        (20, Placement(), False),
        (20.01, Placement(), True),
        (20, Placement((0.1, 0, 0)), True),
        (30, Placement.on_axis(20), False),
        (30, Placement.on_axis(19.9), True),
        (30, Placement.on_axis(0, flipped=True), False),
        (30, Placement.on_axis(0.1, flipped=True), True),
    ],
)
def test_a_shaft_and_a_ring(diameter, placement, expected):
    assert doubtful(tube("ring", 20, 60, 20), tube("shaft", 0, diameter, 50), placement) == expected


@pytest.mark.parametrize("make", [plate, lambda: tube("flange", 20, 60, 20)], ids=["plate", "flange"])
@pytest.mark.parametrize(
    ("diameter", "length", "x", "expected"),
    [(6, 10, 20, False), (6.1, 10, 20, True), (6, 11, 20, True), (6, 10, 21, True)],
)
def test_a_pin_in_a_blind_hole(make, diameter, length, x, expected):
    host = make()
    host.drill("pin", axial(0, 1, 40, [0]), Bore(6, 10))
    assert doubtful(host, tube("pin", 0, diameter, length), Placement((x, 0, 0))) == expected


@pytest.mark.slow
def test_no_pair_that_the_kernel_finds_overlapping_is_cleared():
    from cadgen.solids.shapes import Shapes, location

    chance, shapes, outcomes = random.Random(1), Shapes(), set()
    blanks = [plate(), tube("ring", 40, 60, 20), tube("pin", 0, 8, 30)]
    for _ in range(150):
        host, guest = chance.choice(blanks), chance.choice(blanks)
        origin = tuple(chance.uniform(-40, 40) for _ in range(3))
        placement = Placement.along(origin, chance.choice([X, Y, Z, (0.6, 0, 0.8)]))
        shared = shapes.of(host.part()).intersect(shapes.of(guest.part()).moved(location(placement)))
        outcomes.add((sum(solid.Volume() for solid in shared.Solids()) > 0.01, doubtful(host, guest, placement)))
    assert {(True, True), (False, False)} <= outcomes and (True, False) not in outcomes


@pytest.mark.slow
def test_a_clash_is_measured():
    (clash,) = clashes(tube("ring", 20, 60, 20).instance(), tube("shaft", 0, 21, 50).instance())
    assert clash.volume == close(math.pi / 4 * (21**2 - 20**2) * 20, 1e-6)


@pytest.mark.slow
@pytest.mark.parametrize(("name", "shift"), [("motor_rotor", (0, 0, -0.1)), ("screw_m3", (0.3, 0, 0))])
def test_a_clash_planted_in_the_spindle_is_found(name, shift):
    instances = list(designed(SPINDLE).assembly.instances())
    index = next(n for n, instance in enumerate(instances) if instance.part.name.startswith(name))
    part, placement = instances[index]
    instances[index] = Instance(part, replace(placement, origin=moved(placement.origin, shift)))
    found = clashes(*instances)
    assert found and all(part.name in (clash.first, clash.second) for clash in found)
