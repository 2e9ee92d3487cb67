"""The arm and the joints that carry the cut back to the ram."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Any

import numpy as np
import shapely

from cadgen.calc import bolts, sections
from cadgen.calc.beam import GRAVITY
from cadgen.catalog.selection import Choice, select
from cadgen.catalog.standard_rows import Screw
from cadgen.machines.angle_head.layout import CARTRIDGE_FLANGE, WALL, Layout
from cadgen.machines.angle_head.nose import JOINT_ANGLES, footprint
from cadgen.machines.angle_head.plates import octagon
from cadgen.machines.angle_head.shafts import dog_diameter
from cadgen.model.check import Check, Value
from cadgen.model.mass import Lump
from cadgen.model.placement import polar
from cadgen.parts.fasteners import screw_preload, screw_torque

BOLT_ANGLES = tuple(45 + 90 * quarter + side * 10.0 for quarter in range(4) for side in (-1, 1))
INDEXES = (0, 90, 180, 270)
ROOT_SCREWS = 12
HIRTH_WIDTH = 26.0
MARGIN = 1.2
_HIRTH_FLANK = math.tan(math.radians(30))
_FRICTION = 0.15
_TIGHTENING = 1.4  # the scatter of a torque wrench
_LOAD_SHARE = 0.2  # of an outer load, which the bolt feels
_E, _G = 210_000.0, 81_000.0


def _cut_loads(layout: Layout, x: float, z: float) -> Any:
    """Force in N and moment in Nm about (x, 0, z), for each row and each direction of the cut."""
    train, head = layout.train, layout.train.spec.head
    lever = np.array([head.reach - x, 0.0, layout.arm_z - layout.apex - head.tool_length - z]) / 1000
    loads = []
    for ((side, axial), torque), angle in product(zip(train.cutters, train.tool, strict=True), range(0, 360, 15)):
        force = np.array(polar(side, angle, axial))
        loads.append([*force, *(np.cross(lever, force) + np.array([0.0, 0.0, torque]))])
    return np.array(loads)


def _closing(loads: Any, radius: float) -> float:
    return max(bolts.closing_force(fx, math.hypot(my, mz), radius) for fx, _, _, _, my, mz in loads)


@dataclass(frozen=True, eq=False)
class Arm:
    """A tube that tapers from `root` at the gearbox to the bevel box."""

    layout: Layout
    root: float
    wall: float
    spindle_deflection: float

    @property
    def label(self) -> str:
        return f"root {self.root:g} mm, wall {self.wall:g} mm"

    @property
    def ends(self) -> tuple[float, float]:
        return self.layout.arm_start, self.layout.box_rear - CARTRIDGE_FLANGE

    @property
    def root_screw(self) -> Screw:
        return self.layout.screw(12 if self.root < 200 else 16)

    @property
    def root_circle(self) -> float:
        return self.root + self.root_screw.head_diameter + 6

    @property
    def flange(self) -> float:
        return self.root_circle + self.root_screw.head_diameter + 4

    @cached_property
    def shares(self) -> dict[str, float]:
        """Of the deflection along the heaviest cut's force, in um, from the energy that each member stores."""
        layout, (start, end), count = self.layout, self.ends, 8
        energy = dict.fromkeys(("arm", "nose"), np.zeros(1))
        for share in (np.arange(count) + 0.5) / count:
            outside = self.root + share * (layout.arm_front - self.root)
            second = math.pi / 64 * (outside**4 - (outside - 2 * self.wall) ** 4)
            moments = _cut_loads(layout, start + share * (end - start), layout.arm_z)[:, 3:] * 1000
            energy["arm"] = energy["arm"] + (end - start) / count * moments**2 @ (
                1 / np.array([2 * _G * second, *[_E * second] * 2])
            )
        if layout.offset:
            height, length = layout.tool_plate[1] - layout.plate_bottom, 2 * layout.offset.item.distance
            hollow = sections.tube(2 * footprint(layout)[0].bounds[3] * 0.7, height, min(WALL, height / 3))
            rigidities = np.array([_G * hollow.torsion, _E * hollow.upright, _E * hollow.sideways])
            for share in (0.2, 0.5, 0.8):
                moments = (
                    _cut_loads(layout, layout.box_x + share * length, layout.arm_z - layout.apex + layout.plate_top)[
                        :, 3:
                    ]
                    * 1000
                )
                energy["nose"] = energy["nose"] + length / 3 * moments**2 @ (1 / rigidities)
        forces = np.maximum(np.linalg.norm(_cut_loads(layout, 0.0, 0.0)[:, :3], axis=1), 1e-3)
        return {name: float(1000 * (stored / forces).max()) for name, stored in energy.items()} | {
            "spindle": self.spindle_deflection
        }

    def checks(self) -> list[Check]:
        layout, head = self.layout, self.layout.train.spec.head
        limit = 1000 * (layout.train.spec.requirements.deflection or head.reach / 1500)
        checks = [
            Check(
                "tool.deflection",
                "Deflection at the tool",
                sum(self.shares.values()),
                "<=",
                limit,
                "um",
                "{arm} + {nose} + {spindle}",
                "Bending and twist of the housing, and the spindle on its bearings",
                {name: Value(share, "um") for name, share in self.shares.items()},
            ),
        ]
        return [*checks, _joint_check(layout, "root", self.ends[0], self.root_circle, ROOT_SCREWS, self.root_screw)]


def front_joint_check(layout: Layout) -> Check:
    return _joint_check(layout, "front", layout.box_rear, layout.joint_circle, len(JOINT_ANGLES), layout.joint_screw)


def _joint_check(layout: Layout, name: str, x: float, circle: float, count: int, screw: Screw) -> Check:
    loads, preload = _cut_loads(layout, x, layout.arm_z), screw_preload(screw) / _TIGHTENING
    needed = max(_closing(loads, circle / 2), 2000 * abs(loads[:, 3]).max() / circle / _FRICTION, 1.0)
    inputs = {"n": Value(count), "Fv": Value(preload, "N"), "F": Value(needed, "N")}
    title, source = f"Arm's {name} joint: safety against gaping and turning", "A ring face, and friction 0.15"
    return Check(
        f"arm.{name}_joint", title, count * preload / needed, ">=", MARGIN, "", "{n} · {Fv} / {F}", source, inputs
    )


def choose_arm(layout: Layout, spindle_deflection: float) -> Choice[Arm]:
    roots = [layout.arm_front + 20 * step for step in range(9)]
    return select(
        (Arm(layout, root, wall, spindle_deflection) for wall in (10.0, 16.0, 24.0) for root in roots), Arm.checks
    )


def gearbox_footprint(arm: Arm) -> tuple[Any, Any]:
    """The outline and the cavity, with x upwards from the ram's axis."""
    layout = arm.layout
    rooms = [(0.0, layout.bearings["input"].outer_diameter / 2 - 4)]
    if layout.stage:
        rooms = [(z, layout.stage.item.teeth(gear).tip_diameter / 2 + 3) for z, gear in ((0.0, 1), (layout.arm_z, 0))]
    bores = [
        (0.0, layout.bearings["input"].outer_diameter / 2),
        (layout.arm_z, layout.bearings["output"].outer_diameter / 2),
    ]
    beside = layout.arm_z + rooms[0][1] + WALL - arm.flange / 2 > 70  # whether the screws find room beside the arm
    around = [octagon(z, 0, room + WALL) for z, room in (*rooms, *bores)] + [
        octagon(layout.arm_z, 0, arm.flange / 2 + (1 if beside else WALL))
    ]
    return shapely.union_all(around).convex_hull, shapely.union_all([octagon(z, 0, room) for z, room in rooms])


@dataclass(frozen=True, eq=False)
class Flange:
    """Eight bolts press a Hirth coupling together. Their pattern repeats every quarter turn."""

    arm: Arm
    screw: Screw
    weight: Lump
    widening: float = 0.0

    @property
    def label(self) -> str:
        return f"M{self.screw.thread:g} on {self.circle:g} mm"

    @cached_property
    def circle(self) -> float:
        """The smallest on which every head clears the gearbox."""
        outline, clear = gearbox_footprint(self.arm)[0], self.screw.head_diameter / 2 + 3
        least = 10 * math.ceil((dog_diameter(self.arm.layout) + 2 * HIRTH_WIDTH + 2 * self.screw.thread + 20) / 10)
        free = (
            d
            for d in range(least, 5000, 10)
            if all(outline.distance(shapely.Point(polar(d / 2, a)[:2])) >= clear for a in BOLT_ANGLES)
        )
        return next(free) + self.widening

    @property
    def hirth(self) -> float:
        """The coupling's outer diameter."""
        return self.circle - self.screw.clearance_hole - 4

    @property
    def radius(self) -> float:
        return (self.hirth - HIRTH_WIDTH) / 2

    @cached_property
    def loads(self) -> dict[int, Any]:
        """At each index, which turns only the weight. The machine's spindle drives against the housing."""
        cut, (mass, centre) = _cut_loads(self.arm.layout, 0.0, 0.0), self.weight
        layout, found = self.arm.layout, {}
        cut[:, 3] += np.sign(cut[:, 3]) * max(layout.train.input(layout.train.spec.head.speed_ratio))
        for index in INDEXES:
            down = mass * GRAVITY * np.array([0.0, math.sin(math.radians(index)), -math.cos(math.radians(index))])
            found[index] = cut + np.concatenate([down, np.cross(np.array(centre) / 1000, down)])
        return found

    def demands(self, index: int) -> tuple[float, float]:
        """The clamp force against gaping, with what the teeth's flanks push apart, and against slip under the rings."""
        gaping, slip = 0.0, 0.0
        for fx, fy, fz, mx, my, mz in self.loads[index]:
            shear = 1000 * abs(mx) / self.radius + math.hypot(fy, fz)
            gaping = max(gaping, bolts.closing_force(fx, math.hypot(my, mz), self.radius) + _HIRTH_FLANK * shear)
            slip = max(slip, shear / _FRICTION + fx)
        return gaping, slip

    @cached_property
    def preload(self) -> float:
        """The least in each bolt, rounded up to a kN."""
        return 1000 * math.ceil(MARGIN * max(max(self.demands(index)) for index in INDEXES) / len(BOLT_ANGLES) / 1000)

    @property
    def torque(self) -> float:
        return screw_torque(self.screw, self.preload * (1 + _TIGHTENING) / 2)

    def checks(self) -> list[Check]:
        screw, count, area = self.screw, len(BOLT_ANGLES), bolts.stress_area(self.screw.thread, self.screw.pitch)
        every = np.concatenate(list(self.loads.values()))
        outer = max(
            bolts.largest_bolt_load(fx, math.hypot(my, mz), self.circle, count) for fx, _, _, _, my, mz in every
        )
        most, teeth = _TIGHTENING * self.preload + _LOAD_SHARE * outer, math.tau * self.radius * HIRTH_WIDTH
        gaping, slip = (max(each) for each in zip(*map(self.demands, INDEXES), strict=True))
        clamp, force = {"Fv": Value(self.preload, "N")}, {"F": Value(most, "N"), "As": Value(area, "mm2")}
        source = "The worst of the four indexes and of all directions of the cut"
        return [
            Check(
                "flange.gaping",
                "Flange: safety against gaping",
                count * self.preload / gaping,
                ">=",
                MARGIN,
                "",
                "8 · {Fv} / {F}",
                source,
                clamp | {"F": Value(gaping, "N")},
            ),
            Check(
                "flange.slip",
                "Flange: safety of the Hirth rings against slipping",
                count * self.preload / slip,
                ">=",
                MARGIN,
                "",
                "8 · {Fv} / {F}",
                source,
                clamp | {"F": Value(slip, "N")},
            ),
            Check(
                "flange.bolt_stress",
                "Flange: stress in a bolt",
                most / area,
                "<=",
                screw_preload(screw) / area,
                "MPa",
                "{F} / {As}",
                "The largest preload and 0.2 of the outer load; 0.7 of class 10.9's yield",
                force,
            ),
            Check(
                "flange.bolt_fatigue",
                "Flange: stress amplitude in a bolt",
                _LOAD_SHARE * outer / 2 / area,
                "<=",
                bolts.endurance_amplitude(screw.thread) / MARGIN,
                "MPa",
                "0.2 · {F} / 2 / {As}",
                "0.85 (150 / d + 45) / 1.2",
                force | {"F": Value(outer, "N")},
            ),
            Check(
                "flange.thread_pressure",
                "Flange: pressure in the ram's thread",
                bolts.thread_pressure(most, screw.thread, screw.pitch, 1.5 * screw.thread),
                "<=",
                150,
                "MPa",
                "{F} over 1.5 diameters of thread",
                "The limit is a design rule for steel",
                force,
            ),
            Check(
                "flange.hirth_pressure",
                "Flange: pressure on the Hirth teeth",
                2 * count * _TIGHTENING * self.preload / (0.6 * teeth),
                "<=",
                120,
                "MPa",
                "2 · 8 · 1.4 · {Fv} / (0.6 · {A})",
                "Doubled on the loaded side; 0.6 of the face bears",
                clamp | {"A": Value(teeth, "mm2")},
            ),
        ]


def choose_flange(arm: Arm, weight: Lump) -> Choice[Flange]:
    pinned = arm.layout.train.spec.head.bolt
    options = product((0.0, 60.0, 120.0, 200.0), [pinned] if pinned else (12, 16, 20, 24))
    return select((Flange(arm, arm.layout.screw(size), weight, widening) for widening, size in options), Flange.checks)
