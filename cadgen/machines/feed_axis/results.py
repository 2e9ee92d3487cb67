"""What a sized axis contributes to a design. Names are led by the axis's key."""

from dataclasses import replace
from typing import Any

from cadgen.calc import guides
from cadgen.catalog.lead_accuracy import MAPPED
from cadgen.catalog.selection import by_rule
from cadgen.machines.feed_axis.guide_choice import FRICTION, guide_life
from cadgen.machines.feed_axis.layout import Layout
from cadgen.machines.feed_axis.screw_checks import position_error
from cadgen.machines.feed_axis.sizing import SizedAxis, joint_preload
from cadgen.model.assembly import Assembly, Cutting
from cadgen.model.check import Check, Value, figure
from cadgen.model.design import Design, Plot, Selection, Series
from cadgen.model.listing import Listing, Rows
from cadgen.model.placement import Placement, Z, parallel
from cadgen.parts.fasteners import screw_torque
from cadgen.parts.group import Group, unit
from cadgen.spec.fields import Spec

ASSUMPTIONS = (
    "Each duty row is run as moves to and fro, with its forces acting in the ramps too.",
    "The slide is rigid and its four blocks share the loads linearly. Block preload and misalignment are left out.",
    f"The guides' friction is {FRICTION} of the blocks' loads, plus their seals.",
    "Lives are basic ratings for 90 % survival with good lubrication. Moves shorter than two blocks lessen them.",
    "Axial stiffness covers nut, shaft and support bearings; not the mounts, the coupling or the control loop.",
    "The supports' speed limits, the buffers' impact, limit switches and lubrication lines are not covered.",
    "Bought parts are envelopes. Check their mounting holes against the maker's drawing before cutting metal.",
)


def design_of(spec: Spec, axis: SizedAxis) -> Design:
    """Without a model, which is the machine's."""
    tables = tuple(listings(axis))
    found = Design(spec, tuple(checks(axis)), values(axis), selections(axis), None, tables, ASSUMPTIONS)
    return replace(found, plots=lambda: plots(axis), pins=pins(axis))


def pins(axis: SizedAxis) -> dict[str, Any]:
    layout, grade = axis.layout, axis.last.grade.removesuffix(MAPPED)
    found = {
        "guide.part": layout.guide.part,
        "screw.part": layout.line.screw.part,
        "screw.support": layout.line.drive.part,
        "motor.part": layout.motor.part,
        "motor.coupling": layout.coupling.part,
        "screw.ends": layout.line.ends,
        "screw.grade": grade,
        "motor.brake": bool(layout.brake),
        "guide.rail_span": layout.rail_span,
        "guide.block_span": layout.block_span,
    }
    return {layout.needs.named(key): value for key, value in found.items()}


def axis_unit(axis: SizedAxis, layout: Layout, frame: Placement, *groups: Group) -> Assembly:
    """A machine's sub-assembly around one screw, with its section and notes."""
    key, up = layout.needs.key, Z if parallel(frame.z_axis, Z) else frame.z_axis
    built = unit(f"{key}_axis", f"{key.upper()} axis", *groups)
    point = frame.apply((0.0, 0.0, layout.screw_z))
    built.section, built.notes = (
        Cutting(f"Section along the {key.upper()} screw", point, frame.x_axis, up),
        assembly_notes(axis),
    )
    return built


def checks(axis: SizedAxis) -> list[Check]:
    needs = axis.layout.needs
    lead = f"{needs.key.upper()}: " if needs.key else ""
    found = [*axis.last.checks, axis.rounds.check()]
    return [replace(check, id=needs.named(check.id), title=lead + check.title) for check in found]


def selections(axis: SizedAxis) -> dict[str, Selection]:
    last, layout = axis.last, axis.layout
    given, line, drive = layout.needs.choices, layout.line, last.train.item.drive

    found = {
        "guide": last.guide.selection(layout.guide, "The smallest block that passes.", pinned=bool(given.guide.part)),
        "screw": last.train.selection(
            line.screw,
            "The screw that, with its motor, weighs least.",
            pinned=bool(given.screw.part),
            detail=f"lead {line.screw.lead:g} mm, {last.grade}, {line.ends}",
        ),
        "drive_support": by_rule(
            line.drive, "Of the largest journal that fits on the screw.", pinned=bool(given.screw.support)
        ),
        "far_support": by_rule(line.far, "The partner of the drive's support."),
        "motor": drive.selection(
            layout.motor,
            "The lightest that passes on this screw; a maker's part goes before a like generic one.",
            pinned=bool(given.motor.part),
            detail="with brake" if layout.brake else "",
        ),
        "coupling": by_rule(
            layout.coupling, "The least inertia for the shafts and the torque.", pinned=bool(given.motor.coupling)
        ),
    }
    return {layout.needs.named(name): selection for name, selection in found.items()}


def values(axis: SizedAxis) -> dict[str, Value]:
    last, layout = axis.last, axis.layout
    needs, duty, drive = layout.needs, last.train.item.duty, last.train.item.drive.item
    life = guide_life(last.loads, layout.guide)
    found = {
        "stroke": Value(needs.stroke, "mm"),
        "moving_mass": Value(last.loads.mass, "kg"),
        "axial_stiffness": Value(duty.least_stiffness, "N/um"),
        "positioning_error": Value(position_error(duty, last.grade, scale=layout.scale), "um"),
        "motor_speed": Value(duty.top_speed, "rpm"),
        "peak_torque": Value(max(drive.torques), "Nm"),
        "rms_torque": Value(drive.rms, "Nm"),
        "holding_torque": Value(drive.demand.holding, "Nm"),
        "peak_thrust": Value(duty.peak, "N"),
        "guide_life": Value(life, "km"),
        "guide_life_hours": Value(guides.life_hours(life, needs.mean_speed), "h"),
        "peak_block_load": Value(last.loads.peak.equivalent, "N"),
        "mean_block_load": Value(last.loads.mean, "N"),
        "nut_preload": Value(duty.preload, "N"),
        "screw_lead": Value(layout.line.screw.lead, "mm"),
        "screw_length": Value(layout.line.length, "mm"),
        "thermal_growth": Value(duty.growth, "um"),
        "efficiency": Value(drive.demand.efficiency),
        "rail_length": Value(layout.rail_length, "mm"),
        "rail_span": Value(layout.rail_span, "mm"),
        "block_span": Value(layout.block_span, "mm"),
        "overtravel": Value(needs.overtravel, "mm"),
    }
    return {needs.named(name): value for name, value in found.items()}


def listings(axis: SizedAxis) -> list[Listing]:
    last, needs = axis.last, axis.layout.needs
    duty, drive = last.train.item.duty, last.train.item.drive.item
    worst = max(last.loads.table, key=lambda rows: max(load.equivalent for row in rows for load in row))
    cycle: Rows = tuple(
        (
            phase.name,
            100 * phase.time,
            phase.speed,
            load,
            torque,
            *(f"{b.radial:.0f} / {b.lateral:.0f}" for b in blocks),
        )
        for phase, load, torque, blocks in zip(needs.phases, duty.loads, drive.torques, worst, strict=True)
        if phase.time or phase.name.startswith(("top speed", "rest"))
    )
    header = "Phase", "Time, %", "Speed, m/min", "Nut, N", "Motor, Nm", *(f"Block {n}" for n in range(1, 5))
    rounds = tuple(
        (number, state.loads.mass, state.layout.guide.part, state.layout.line.label, state.layout.motor.part)
        for number, state in enumerate(axis.rounds.states, 1)
    )
    return [
        Listing(needs.titled("cycle, with radial / lateral block loads in N"), header, cycle),
        Listing(needs.titled("iterations"), ("Round", "Moving mass, kg", "Guide", "Screw", "Motor"), rounds),
    ]


def plots(axis: SizedAxis) -> list[Plot]:
    needs, duty, drive = axis.layout.needs, axis.last.train.item.duty, axis.last.train.item.drive.item
    speeds = [drive.motor.max_speed * step / 60 for step in range(61)]
    curves = [Series("Continuous", speeds, [drive.available(speed, briefly=False) for speed in speeds])]
    if drive.motor.drive == "servo":
        curves.append(Series("Brief", speeds, [drive.available(speed, briefly=True) for speed in speeds], "dashed"))
    curves.append(Series("Phases", [duty.rpm(phase.speed) for phase in needs.phases], drive.torques, "points"))
    places = [needs.stroke * step / 40 for step in range(41)]
    stiffness = Series("Drive", places, [duty.stiffness(place - needs.stroke / 2) for place in places])
    return [
        Plot(needs.titled("motor's torque against speed"), "Speed, rpm", "Torque, Nm", tuple(curves)),
        Plot(needs.titled("axial stiffness along the stroke"), "Towards the motor, mm", "N/um", (stiffness,)),
    ]


def order_note(axis: SizedAxis) -> str:
    duty = axis.last.train.item.duty
    short = f"target travel {figure(duty.growth / 2)} um short over {duty.needs.stroke:g}"
    return f"Order in grade {axis.last.grade.removesuffix(MAPPED)}, {short}, nut preloaded to {duty.preload:.0f} N."


def assembly_notes(axis: SizedAxis) -> list[str]:
    layout, duty = axis.layout, axis.last.train.item.duty
    needs, line = layout.needs, layout.line
    screws = {layout.rail_screw, layout.block_screw, layout.housing_screw, line.mount_screw, line.nut_screw}
    torques = (
        f"M{screw.thread:g} {screw_torque(screw, joint_preload(screw, needs)):.1f} Nm"
        for screw in sorted(screws, key=lambda screw: screw.thread)
    )
    notes = [
        "Push the reference rail against its edge and screw it down; set the other parallel to it within 0.02.",
        "Slide housing, stops and supports onto the screw before laying it in. Bond the buffers into the stops.",
        "Tighten the nut's housing and each support with the slide run up to that end. Then align the motor's mount.",
        f"Tightening torques: {', '.join(torques)}.",
        f"Stroke {needs.stroke:g}, with {needs.overtravel:g} more to each buffer. Set the limit switches within it.",
        "Grease the blocks and the nut before the first run.",
    ]
    if axis.last.grade.endswith(MAPPED):
        notes.append("Measure the mean lead error of the screw, and correct it in the control: the accuracy needs it.")
    if duty.stretch:
        stretch = duty.growth * line.span / needs.stroke
        notes.insert(3, f"Stretch the cold screw by {stretch:.0f} um ({duty.stretch:.0f} N) at the far support.")
    return notes
