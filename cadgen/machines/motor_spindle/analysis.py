"""The beam model of one layout, and the loads that it puts on bearings and shaft."""

import math
from collections.abc import Iterator
from functools import cached_property, lru_cache

from cadgen.calc import bearing_sets, rotor
from cadgen.calc.beam import GRAVITY, Beam, Deflection, Load, PointMass, Section, Support
from cadgen.machines.bearing_checks import SetLoad, set_supports
from cadgen.machines.cutting_duty import DutyPoint
from cadgen.machines.motor_spindle.layout import ENCODER_WIDTH, Layout
from cadgen.machines.motor_spindle.needs import Needs
from cadgen.machines.motor_spindle.shaft import shaft_blank
from cadgen.machines.shaft_strength import SectionLoads
from cadgen.model.part import STEEL_DENSITY
from cadgen.model.turned import Turned
from cadgen.parts.bearing_set import BearingSet

HOLDER_RATIO = 0.8  # the tool holder's diameter over the taper's flange
_ELEMENTS = 16


class Analysis:
    """The beam runs from the tool tip to the shaft's end. Each bearing is a support at its pressure centre."""

    def __init__(self, needs: Needs, layout: Layout) -> None:
        self.needs, self.layout = needs, layout
        self.shaft, self.shaft_sections, self.masses = _rotating(_Rotor(layout), needs.speed)
        self.tip = -needs.spec.spindle.tool_length
        self.tool = _tool(needs, layout)
        solid = sum(
            s.length * math.pi / 4 * (s.outer_diameter**2 - s.inner_diameter**2)
            for s in self.tool + self.shaft_sections
        )
        self.rotating_mass = STEEL_DENSITY * solid + sum(item.mass for item in self.masses)
        self.hanging_mass = self.rotating_mass if needs.vertical else 0.0
        self.front_force = layout.spring_force - GRAVITY * self.hanging_mass

    @cached_property
    def supports(self) -> list[Support]:
        layout = self.layout
        front = set_supports(layout.front, layout.front_starts, self.front_force, -1)
        rear = set_supports(layout.rear, layout.rear_starts, layout.spring_force, 1)
        return [Support(min(max(z, 0.0), layout.shaft_end), stiffness) for z, stiffness in (*front, *rear)]

    @cached_property
    def beam(self) -> Beam:
        return Beam(self.tool + self.shaft_sections, self.supports, self.masses, start=self.tip, elements=_ELEMENTS)

    @cached_property
    def bare_beam(self) -> Beam:
        """Without a tool."""
        return Beam(self.shaft_sections, self.supports, self.masses, elements=_ELEMENTS)

    @cached_property
    def under_tip_force(self) -> Deflection:
        """For 1 N."""
        return self.beam.deflect([Load(self.tip, 1.0)])

    @cached_property
    def under_weight(self) -> Deflection:
        return self.beam.deflect(weight=not self.needs.vertical)

    @cached_property
    def nose_stiffness(self) -> float:
        return self.beam.stiffness_at(0.0)

    @property
    def tool_stiffness(self) -> float:
        return 1 / self.under_tip_force.at(self.tip)

    @cached_property
    def critical_speed(self) -> float:
        return rotor.forward_critical_speed(self.beam)

    def reactions(self, side_force: float) -> list[float]:
        """On each bearing, front to rear. The cut may push any way, so its share and the weight's are added."""
        return [side_force * by_cut + by_weight for by_cut, by_weight in self._unit_reactions]

    @cached_property
    def _unit_reactions(self) -> list[tuple[float, float]]:
        return list(zip(map(abs, self.under_tip_force.reactions), map(abs, self.under_weight.reactions), strict=True))

    def front_loads(self, *, peak: bool) -> list[SetLoad]:
        """A pull only relieves a spring-preloaded set, so it is counted only on a rigid one."""
        front = self.layout.front

        def axial(point: DutyPoint) -> float:
            return self.front_force + (-point.pull if front.rigid and point.pull > point.thrust else point.thrust)

        return [SetLoad(p.name, p.revolutions, self._radial(p, peak)[: front.count], axial(p)) for p in self.needs.duty]

    def rear_loads(self, *, peak: bool) -> list[SetLoad]:
        return self._rear_loads[peak]

    @cached_property
    def _rear_loads(self) -> dict[bool, list[SetLoad]]:
        """Kept, since every candidate for the rear set starts from them."""
        first, force, duty = self.layout.front.count, self.layout.spring_force, self.needs.duty
        return {
            peak: [SetLoad(p.name, p.revolutions, self._radial(p, peak)[first:], force) for p in duty]
            for peak in (False, True)
        }

    def _radial(self, point: DutyPoint, peak: bool) -> list[float]:
        return self.reactions(point.side_force if peak else point.mean_side_force)

    @cached_property
    def front_demand(self) -> tuple[float, float]:
        """For a spring-preloaded front set: the preload that it needs and the tool's pull, in the worst row."""
        front = self.layout.front
        demands = [(front.least_spring_preload(self.needs.speed), 0.0)]
        for point in self.needs.duty:
            seating = bearing_sets.seating_force(
                sum(self.reactions(point.side_force)[: front.count]), front.row.contact_angle
            )
            demands.append((max(front.least_spring_preload(point.speed), seating), point.pull))
        return max(demands, key=sum)

    @cached_property
    def _peak_rear_load(self) -> float:
        return sum(self.reactions(self.needs.peak_side_force)[self.layout.front.count :])

    def rear_demand(self, rear: BearingSet) -> float:
        radial = self._peak_rear_load
        return max(
            rear.least_spring_preload(self.needs.speed), bearing_sets.seating_force(radial, rear.row.contact_angle)
        )

    def section_loads(self, z: float) -> SectionLoads:
        """The worst of the duty, with the motor's rated torque as far as the rotor, and each nut's clamp force."""
        layout = self.layout
        moment = self.needs.peak_side_force * abs(self.under_tip_force.moment_at(z)) + abs(
            self.under_weight.moment_at(z)
        )
        torque = max(self.needs.peak_torque, layout.motor.rated_torque) if z < layout.core_end else 0.0
        if layout.front_starts[0] <= z <= layout.front_nut_start:
            return SectionLoads(moment, torque, layout.front_nut.clamp_force)
        if layout.rear_starts[0] <= z <= layout.rear_nut_start:
            return SectionLoads(moment, torque, layout.rear_nut.clamp_force)
        return SectionLoads(moment, torque)


class _Rotor:
    """A layout as a cache key. Preload and lubricant do not shape what turns, so they are no part of it."""

    def __init__(self, layout: Layout) -> None:
        sets = layout.front.row, layout.front.count, layout.rear.row, layout.rear.count
        rest = layout.taper, layout.motor, layout.front_nut.nut, layout.rear_nut.nut, layout.drawbar, layout.stretch
        self.layout, self._key = layout, (*sets, *rest)

    def __hash__(self) -> int:
        return hash(self._key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Rotor) and other._key == self._key


@lru_cache(maxsize=512)
def _rotating(rotor: _Rotor, speed: float) -> tuple[Turned, list[Section], list[PointMass]]:
    shaft = shaft_blank(rotor.layout, speed).body()
    return shaft, shaft.beam_sections(), list(_carried_masses(rotor.layout))


def _tool(needs: Needs, layout: Layout) -> list[Section]:
    """A solid steel holder with the duty's largest cutter, rigidly joined to the nose."""
    length, holder = needs.spec.spindle.tool_length, HOLDER_RATIO * layout.taper.flange_diameter
    cutter = max(needs.cutter_diameter or holder / 2, 1.0)
    stick_out = min(0.35 * length, 3 * cutter, 40.0)
    return [Section(stick_out, cutter), Section(length - stick_out, holder)]


def _ring(
    start: float, end: float, bore: float, outside: float, mass: float | None = None, pieces: int = 1
) -> Iterator[PointMass]:
    length, squares = (end - start) / pieces, (bore**2 + outside**2) / 4e6
    each = STEEL_DENSITY * math.pi / 4 * (outside**2 - bore**2) * length if mass is None else mass / pieces
    for index in range(pieces):
        yield PointMass(
            start + (index + 0.5) * length, each, each * squares / 2, each * (squares / 4 + length**2 / 12e6)
        )


def _carried_masses(layout: Layout) -> Iterator[PointMass]:
    """All that turns with the shaft. None of it is counted as stiffening the shaft."""
    motor, drawbar = layout.motor, layout.drawbar
    yield from _ring(layout.core_start, layout.core_end, motor.rotor_bore, motor.rotor_diameter, motor.rotor_mass, 4)
    for bearings, joint, start, nut_start in (
        (layout.front, layout.front_nut, layout.front_starts[0], layout.front_nut_start),
        (layout.rear, layout.rear_nut, layout.rear_starts[0], layout.rear_nut_start),
    ):
        nut = joint.nut
        yield from _ring(start, nut_start, bearings.row.bore, (bearings.abutment + bearings.row.inner_land) / 2)
        yield from _ring(nut_start, nut_start + nut.width, nut.thread, nut.outer_diameter, nut.mass)
    yield from _ring(
        layout.encoder_start, layout.encoder_start + ENCODER_WIDTH, layout.rear.abutment, layout.encoder_diameter
    )
    yield from _ring(layout.taper.taper_length, layout.gripper_end, 0.0, 0.9 * layout.gripper_bore)
    yield from _ring(layout.gripper_end, layout.stack_start, 0.0, drawbar.rod)
    yield from _ring(layout.stack_start, layout.shaft_end, 0.0, drawbar.row.outer_diameter, pieces=2)
