"""The angle head's design: the simplest train that fits, with its structure and its model."""

import math
from dataclasses import replace
from typing import Any

from cadgen.calc import rotor, strength
from cadgen.calc.beam import Beam, Support
from cadgen.catalog.tables import Catalog
from cadgen.machines import rotor_results, shaft_strength
from cadgen.machines.angle_head import shafts
from cadgen.machines.angle_head.model import head_assembly, long_shaft_ends
from cadgen.machines.angle_head.nose import footprint
from cadgen.machines.angle_head.sizing import Gearing, size_gearing
from cadgen.machines.angle_head.spec import AngleHeadSpec
from cadgen.machines.angle_head.structure import INDEXES, Flange, choose_arm, choose_flange, front_joint_check
from cadgen.machines.angle_head.train import Train
from cadgen.model.check import Check, Value
from cadgen.model.contour import GeometryError
from cadgen.model.design import Design, Plot, Series, no_geometry
from cadgen.model.listing import Listing, Rows
from cadgen.model.mass import Lump, lump_of
from cadgen.model.placement import ORIGIN

_ASSUMPTIONS = (
    "A row that gives only its torque mills: the axial force is 0.6 and the radial one 0.5 of the tangential force.",
    "The bevel gears have straight teeth between flat faces, and are modelled, rated and drawn as such.",
    "The gears' face load, lubricant, roughness and size factors are constants or 1; scuffing is not checked.",
    "Bearing stiffness is a rule of thumb, and the bearings' preload is left out of their lives.",
    "The deflection leaves out the bolted joints, the Hirth coupling, the gearbox's plates and the ram.",
    "The head is packed with grease. Its heat is not calculated, so run it in and watch its temperature.",
)


def design(spec: AngleHeadSpec, catalog: Catalog) -> Design:
    """The tool spindle carries the bevel wheel itself where that passes; otherwise an idler offsets it."""
    designs = []
    for offset in (False, True) if spec.head.offset is None else (spec.head.offset,):
        designs.append(_design(Train(spec, catalog, offset)))
        if designs[-1].passed:
            return designs[-1]
    return max(designs, key=lambda each: sum(min(check.margin, 0.0) for check in each.checks))


def _design(train: Train) -> Design:
    spec = train.spec
    try:
        rounds = size_gearing(train)
    except GeometryError as cause:
        return Design(spec, (*train.taper.checks, no_geometry(cause)), {"mass": Value(0, "kg")})
    gearing = rounds.states[-1]
    layout = gearing.layout
    arm = choose_arm(layout, gearing.shafts["tool_spindle"].deflection_before(spec.head.tool_length))
    checks = [*train.taper.checks, *_gearing_checks(gearing), *arm.checks, front_joint_check(layout), rounds.check()]
    selected = {"taper": train.taper.selection(layout.taper, "The smallest that passes.", pinned=bool(spec.head.taper))}
    for role, choice in gearing.choices.items():
        pinned = bool(getattr(spec.bearings, role))
        selected[f"{role}_bearing"] = choice.selection(choice.item, "The smallest that passes.", pinned=pinned)
    found = Design(
        spec,
        tuple(checks),
        {"mass": Value(0, "kg")} | _values(gearing),
        selected,
        None,
        _listings(gearing),
        _ASSUMPTIONS,
    )
    found = replace(found, pins=_pins(gearing))
    try:
        weight = lump_of(head_assembly(gearing, choose_flange(arm.item, Lump(0.0, ORIGIN)).item).instances())
        flange = choose_flange(arm.item, weight)
        assembly = head_assembly(gearing, flange.item)
        checks += [*_long_shaft_checks(gearing), *flange.checks]
    except GeometryError as cause:
        return replace(found, checks=(*checks, no_geometry(cause)))
    found.pins["head.bolt"] = flange.item.screw.thread
    assembly.notes = _notes(flange.item)
    sizes = {"mass": Value(assembly.mass, "kg"), "tool_deflection": Value(sum(arm.item.shares.values()), "um")}
    values = sizes | _values(gearing) | _flange_values(flange.item)
    listings = *found.listings, _index_listing(flange.item)
    return replace(
        found,
        checks=tuple(checks),
        values=values,
        assembly=assembly,
        listings=listings,
        plots=lambda: [_scheme(gearing)],
    )


def _pins(gearing: Gearing) -> dict[str, Any]:
    pins: dict[str, Any] = {"head.taper": gearing.layout.taper.part}
    pins |= {f"bearings.{role}": choice.item.part for role, choice in gearing.choices.items()}
    for mesh in (choice.item for choice in gearing.meshes):
        pins |= {f"{mesh.name}.module": mesh.module, f"{mesh.name}.teeth": min(mesh.counts)}
        pins |= {} if mesh.bevel else {f"{mesh.name}.width": mesh.width}
    return pins | {"head.offset": gearing.layout.train.offset}


def _gearing_checks(gearing: Gearing) -> list[Check]:
    layout, checks = gearing.layout, []
    if most := layout.train.spec.head.max_height:
        formula, source = "From the nose face to the top of the spindle's cap", "The spec"
        checks.append(Check("head.height", "Height of the nose end", layout.height, "<=", most, "mm", formula, source))
    checks += [check for mesh in gearing.meshes for check in mesh.checks]
    checks += [check for role in gearing.choices for check in gearing.bearing_checks(role)]
    return checks + [check for shaft in gearing.shafts.values() for check in shaft.checks()]


def _long_shaft_checks(gearing: Gearing) -> list[Check]:
    layout, (start, end), train = gearing.layout, long_shaft_ends(gearing), gearing.layout.train
    body, torque = shafts.long_shaft(layout, end - start).body(), max(train.line)
    outside, bore = body.diameter, layout.line_spline.outer_diameter + 2
    stress, ring = strength.torsion_stress(torque, outside, bore), {"D": Value(outside, "mm"), "d": Value(bore, "mm")}
    twist = math.degrees(1e6 * torque / (81_000 * math.pi / 32 * (outside**4 - bore**4)))
    beam = Beam(body.beam_sections(), [Support(z, 30.0) for z in (10.0, body.length - 10)], elements=12)
    inputs = ring | {"T": Value(torque, "Nm")}
    return [
        Check(
            "long_shaft.stress",
            "Long shaft: shear stress",
            stress,
            "<=",
            100,
            "MPa",
            "16 {T} {D} / (π (({D})⁴ - ({d})⁴))",
            "Nominal; the limit is a design rule that allows for the splines' notch and a pulsing torque",
            inputs,
        ),
        Check(
            "long_shaft.twist",
            "Long shaft: twist",
            twist,
            "<=",
            1.0,
            "deg/m",
            "32 {T} / (π G (({D})⁴ - ({d})⁴))",
            "A design rule",
            inputs,
        ),
        replace(
            rotor_results.critical_speed_check(
                rotor.forward_critical_speed(beam), max(train.speeds), 1.25, " of 30 N/um"
            ),
            id="long_shaft.critical_speed",
        ),
    ]


def _values(gearing: Gearing) -> dict[str, Value]:
    layout, train = gearing.layout, gearing.layout.train
    values = {
        "speed_ratio": Value(gearing.ratio),
        "reach": Value(train.spec.head.reach, "mm"),
        "nose_height": Value(layout.height, "mm"),
        "nose_width": Value(2 * footprint(layout)[0].bounds[3], "mm"),
        "bevel_box_top": Value(layout.box_top + layout.lid, "mm"),
        "nose_below_ram_axis": Value(layout.apex - layout.arm_z, "mm"),
        "input_torque": Value(max(train.input(gearing.ratio)), "Nm"),
        "efficiency": Value(gearing.ratio * max(train.tool) / max(*train.input(gearing.ratio), 1e-9)),
    }
    return values | {f"{mesh.item.name}_module": Value(mesh.item.module, "mm") for mesh in gearing.meshes}


def _flange_values(flange: Flange) -> dict[str, Value]:
    sizes = {"bolt_thread": flange.screw.thread, "bolt_circle": flange.circle, "hirth_diameter": flange.hirth}
    forces = {"bolt_preload": Value(flange.preload, "N"), "bolt_torque": Value(flange.torque, "Nm")}
    return {name: Value(size, "mm") for name, size in sizes.items()} | forces


def _listings(gearing: Gearing) -> tuple[Listing, ...]:
    train, named = gearing.layout.train, gearing.shafts
    loads: Rows = tuple(
        (
            name.replace("_", " "),
            *(f"{speed:.0f} / {torque:.0f}" for speed, torque in zip(shaft.speeds[:8], shaft.torques, strict=False)),
        )
        for name, shaft in named.items()
    )
    gears: Rows = tuple(
        (
            mesh.name,
            mesh.label,
            "; ".join(f"{shift:.3f}" for shift in mesh.pair.shifts),
            "" if mesh.bevel else mesh.distance,
            mesh.pair.contact_ratio,
            max(mesh.forces),
        )
        for mesh in (choice.item for choice in gearing.meshes)
    )
    header = "Mesh", "Teeth", "Shifts", "Centre distance [mm]", "Contact ratio", "Largest force [N]"
    notches = (
        replace(shaft_strength.strength_listing(shaft.strength[1]), title=f"Strength of the {name.replace('_', ' ')}")
        for name, shaft in named.items()
    )
    title = "Speed [rpm] / torque [Nm] on each shaft"
    return (
        Listing(title, ("Shaft", *(point.name for point in train.duty[:8])), loads),
        Listing("Gears", header, gears),
        *notches,
    )


def _index_listing(flange: Flange) -> Listing:
    rows: Rows = tuple((index, *flange.demands(index)) for index in INDEXES)
    return Listing("Clamp force that the flange needs", ("Index [deg]", "Against gaping [N]", "Against slip [N]"), rows)


def _scheme(gearing: Gearing) -> Plot:
    """Shafts as lines, and each gear as its pitch diameter."""
    layout, x, z = gearing.layout, gearing.layout.box_x, gearing.layout.arm_z
    nose, reach, radius = z - layout.apex, layout.train.spec.head.reach, layout.bevel_radius
    lines = [
        Series("input", [0, layout.arm_start], [0, 0], "dashed"),
        Series("long shaft", [layout.flange_face, x], [z, z], "dashed"),
    ]
    lines.append(
        Series(
            f"bevel {layout.bevel.item.label}",
            [x - radius, x - radius, x + radius],
            [z + radius, z - radius, z - radius],
        )
    )
    if layout.stage:
        mesh, at = layout.stage.item, layout.flange_face + layout.gear_room / 2
        lines.append(Series(f"stage {mesh.label}", [at, at], [mesh.radius - z, z + mesh.radius]))
    if layout.offset:
        mesh, level = layout.offset.item, nose + (layout.plate_top + layout.frame_top) / 2
        lines.append(
            Series(f"offset {mesh.label}", [x, x, x - mesh.radius, reach + mesh.radius], [z, level, level, level])
        )
    lines.append(Series("tool spindle", [reach, reach], [nose, nose + layout.height], "dashed"))
    return Plot("Kinematic scheme", "From the ram [mm]", "Over the ram's axis [mm]", tuple(lines))


def _notes(flange: Flange) -> list[str]:
    return [
        "Lay the shafts and the tool's gear into the bottom plate, and close the plates over them one by one.",
        "Pass the tool spindle up through its gear. Set each tapered pair with its ground sleeve or cover.",
        "Set the bevel pair's backlash to 0.1 to 0.2 by the cartridge's flange, and its pattern by the wheel's back.",
        "Slide the long shaft and the arm on, then the gearbox. Seal all joint faces, and secure the lock nuts with "
        "thread locker.",
        "Fill both gear chambers to a third with a soft gear grease, through their ports.",
        f"Index in quarter turns. Tighten the eight M{flange.screw.thread:g} bolts to {flange.torque:.0f} Nm.",
    ]
