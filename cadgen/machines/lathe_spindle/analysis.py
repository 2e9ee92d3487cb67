"""The beam of one line, loaded in two planes: downwards, and away from the operator."""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np

from cadgen.calc import bearing_sets, cutting, rotor
from cadgen.calc.beam import GRAVITY, Array, Beam, Deflection, Load, PointMass, Section, Support
from cadgen.machines.bearing_checks import SetLoad, set_supports
from cadgen.machines.cutting_duty import DutyPoint
from cadgen.machines.lathe_spindle.geometry.rotating import clamped_parts, shaft_blank
from cadgen.machines.lathe_spindle.geometry.work_holding import adapter, cylinder_mass, draw_tube
from cadgen.machines.lathe_spindle.line import ADAPTER, Line
from cadgen.machines.shaft_strength import SectionLoads
from cadgen.model.assembly import Instance
from cadgen.model.mass import inertia_of, lump_of
from cadgen.model.part import STEEL_DENSITY
from cadgen.parts.bearing_set import BearingSet

_ELEMENTS = 14


class Case(NamedTuple):
    """The factors on the four unit loads, for the two planes."""

    point: DutyPoint
    factors: Array


class Analysis:
    """The beam runs from the chuck's face to the cylinder's end. Each bearing is a support of its own."""

    def __init__(self, line: Line) -> None:
        self.line, self.work = line, line.work
        blank = shaft_blank(line)
        self.shaft_part, self.shaft = blank.instance(), blank.body()
        self.face, self.offset = -line.work.chuck_length, line.work.nose.taper_length
        self.belt = line.hub_end - line.hub.driven_width / 2
        self.carried = [*clamped_parts(line), *line.hub.parts(line), adapter(line).instance()]

    @cached_property
    def supports(self) -> list[Support]:
        line = self.line
        found = set_supports(line.front, line.front_starts, line.spring_force, -1)
        if isinstance(line.rear, BearingSet):
            found += set_supports(line.rear, line.rear_starts, line.spring_force, 1)
        else:
            own, seats = line.rear.stiffness, bearing_sets.seat_stiffness(line.rear.width)
            found.append((line.rear_starts[0] + line.rear.width / 2, 1 / (1 / own + 1 / seats)))
        return [Support(max(z, 1.0), stiffness) for z, stiffness in found]

    def _beam(self, *extra: PointMass) -> Beam:
        work, line = self.work, self.line
        chuck = _like_mass(work.chuck_mass, work.chuck_length - self.offset, work.passage)
        cylinder = _like_mass(cylinder_mass(line), ADAPTER + line.cylinder[1], work.passage)
        tube = draw_tube(line).part().mass / 2
        masses = [*map(_point_mass, self.carried), PointMass(0.0, tube), PointMass(line.shaft_end, tube), *extra]
        sections = [chuck, *self.shaft.beam_sections(), cylinder]
        return Beam(sections, self.supports, masses, start=self.face, stations=[self.belt], elements=_ELEMENTS)

    @cached_property
    def beam(self) -> Beam:
        """Without a workpiece."""
        return self._beam()

    @cached_property
    def loaded_beam(self) -> Beam:
        work = self.work
        polar = work.work_mass * work.work_diameter**2 / 8e6
        return self._beam(
            PointMass(self.face, work.work_mass, polar, polar / 2 + work.work_mass * work.work_length**2 / 3e6)
        )

    @cached_property
    def units(self) -> list[Deflection]:
        """Under 1 N at the chuck's face, at the nose and at the belt, and under the spindle's own weight."""
        places = self.face, 0.0, self.belt
        return [*(self.beam.deflect([Load(z, 1.0)]) for z in places), self.beam.deflect(weight=True)]

    @property
    def nose_stiffness(self) -> float:
        return 1 / self.units[1].at(0.0)

    @cached_property
    def critical_speed(self) -> float:
        return rotor.forward_critical_speed(self.loaded_beam)

    @cached_property
    def inertia(self) -> float:
        """Of all that turns, without the workpiece."""
        line, work = self.line, self.work
        cylinder = cylinder_mass(line) * (line.cylinder[0] ** 2 + work.passage**2) / 8e6
        return inertia_of([self.shaft_part, *self.carried, draw_tube(line).instance()]) + work.chuck_inertia + cylinder

    def _before_the_chuck(self, force: float, distance: float, moment: float = 0.0) -> Array:
        """A force `distance` before the nose, and a moment in Nmm, as two forces on the chuck."""
        at_face = (force * distance + moment) / -self.face
        return np.array([at_face, force - at_face, 0.0, 0.0])

    def _cut(self, point: DutyPoint) -> Array:
        """The tool stands on the operator's side: it lifts the work and pushes it away."""
        reach, force = self.work.cut_distance, point.side_force
        feed_moment = -point.thrust * point.diameter / 2 * bool(force)
        away = self._before_the_chuck(cutting.PASSIVE_RATIO * force, reach, feed_moment)
        return np.array([self._before_the_chuck(-force, reach), away])

    @cached_property
    def cases(self) -> list[Case]:
        work, hub = self.work, self.line.hub
        weight = self._before_the_chuck(GRAVITY * work.work_mass, work.chuck_length + work.work_length / 2)
        cases = []
        for point, pull in zip(work.duty, hub.pulls or [0.0] * len(work.duty), strict=True):
            steady = [
                np.add(weight, (0, 0, pull * math.sin(hub.pull_slope), 1)),
                (0, 0, pull * math.cos(hub.pull_slope), 0),
            ]
            cases.append(Case(point, self._cut(point) + np.array(steady)))
        return cases

    def _sum(self, factors: Array, responses: list[float] | list[tuple[float, ...]]) -> Array:
        """The resultant of both planes."""
        return np.asarray(np.linalg.norm(factors @ np.array(responses), axis=0))

    def reactions(self, case: Case) -> list[float]:
        return list(map(float, self._sum(case.factors, [unit.reactions for unit in self.units])))

    @cached_property
    def cut_deflections(self) -> list[float]:
        """What the cut itself adds in each row, with the workpiece taken as rigid."""
        lever = self.work.cut_distance / -self.face
        at_cut = [unit.at(0.0) + lever * (unit.at(self.face) - unit.at(0.0)) for unit in self.units]
        return [float(self._sum(self._cut(point), at_cut)) for point in self.work.duty]

    @property
    def mean_cut_deflection(self) -> float:
        return sum(point.share * y for point, y in zip(self.work.duty, self.cut_deflections, strict=True))

    def set_loads(self, *, front: bool) -> list[SetLoad]:
        count, spring = self.line.front.count, self.line.spring_force
        return [
            SetLoad(p.name, p.revolutions, radial[:count], spring + p.thrust - p.pull)
            if front
            else SetLoad(p.name, p.revolutions, radial[count:], spring)
            for p, radial in ((case.point, self.reactions(case)) for case in self.cases)
        ]

    def section_loads(self, z: float) -> SectionLoads:
        """`z` counts from the shaft's own front end. The torque is that of the drive or the brake, over all of it."""
        line, z = self.line, z - self.offset
        moments = [unit.moment_at(z) for unit in self.units]
        moment = max(
            *(float(self._sum(case.factors, moments)) for case in self.cases), line.hub.peak_pull * abs(moments[2])
        )
        stacks = (
            (line.front_starts[0], line.front_nut_start + 1, line.front_nut),
            (line.rear_starts[0] - 15, line.rear_nut_start + 1, line.rear_nut),
            (line.hub_start, line.hub_end + 1, line.hub_nut),
        )
        clamp = sum(joint.clamp_force for start, end, joint in stacks if start <= z <= end)
        torque = max(line.hub.torque, line.motor.rated_torque if line.motor else 0.0)
        return SectionLoads(moment, torque if z < line.hub_end - 3.5 else 0.0, clamp)

    def planes(self, case: Case) -> list[tuple[str, Deflection]]:
        def plane(factors: Array) -> Deflection:
            lines, moments = (
                factors @ np.array([getattr(u, part) for u in self.units]) for part in ("deflections", "moments")
            )
            return Deflection(self.beam.positions, lines, moments, ())

        return [
            (f"{case.point.name}, {way}", plane(row)) for way, row in zip(("down", "away"), case.factors, strict=True)
        ]


def _like_mass(mass: float, length: float, bore: float) -> Section:
    return Section(length, math.sqrt(bore**2 + mass / (math.pi / 4 * length * STEEL_DENSITY)), bore)


def _point_mass(instance: Instance) -> PointMass:
    (mass, centre), polar = lump_of([instance]), inertia_of([instance])
    return PointMass(round(centre[2]), mass, polar, polar / 2)
