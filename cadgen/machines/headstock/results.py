"""The headstock's design and its assembly."""

from dataclasses import replace
from typing import Any

from cadgen.calc import drive as drive_formulas
from cadgen.catalog.selection import by_rule
from cadgen.catalog.tables import Catalog
from cadgen.machines.headstock import motor_mount, swing_arm
from cadgen.machines.headstock.main_drive import MainDrive
from cadgen.machines.headstock.sizing import Headstock, size_headstock
from cadgen.machines.headstock.spec import HeadstockSpec
from cadgen.machines.lathe_spindle.geometry.cartridge import SECTION, cartridge, lying
from cadgen.machines.lathe_spindle.geometry.housing import housing
from cadgen.machines.lathe_spindle.geometry.rotating import KEY_MARGIN
from cadgen.machines.lathe_spindle.geometry.tubus import Tubus
from cadgen.machines.lathe_spindle.results import ASSUMPTIONS, no_spindle, run_up_values, with_model
from cadgen.machines.lathe_spindle.work import Work
from cadgen.model.assembly import Assembly
from cadgen.model.check import Value
from cadgen.model.contour import GeometryError
from cadgen.model.design import Design, Plot, Selection, Series
from cadgen.model.listing import Listing, Rows
from cadgen.model.loop import Rounds
from cadgen.parts.group import Group
from cadgen.parts.keyed_hub import key_checks

_ASSUMPTIONS = (
    "The belt is tensioned at fixed centres for the largest torque, and its pull falls with speed.",
    "The drive's torque must be limited to the stated one. The gearbox's output bearings are not checked.",
    "The housing and the motor's base stand on one machined bed. The belt's guard is not modelled.",
)


def design(spec: HeadstockSpec, catalog: Catalog) -> Design:
    work = Work(spec, catalog)
    try:
        rounds = size_headstock(spec, work)
    except GeometryError as cause:
        return no_spindle(work, cause)
    last = rounds.states[-1]
    drive, core = last.drive.item, last.core
    key, length = motor_mount.gearbox_key(drive), last.line.hub.driven_width - 2 * KEY_MARGIN
    checks = [*last.line.work.checks(), *last.drive.checks, *core.checks(), *(last.spur.checks if last.spur else ())]
    checks += [*key_checks("gearbox_keys", key, motor_mount.gearbox_key_force(drive), length), rounds.check()]
    listings = (*core.listings(), _belt_listing(drive), _round_listing(rounds))
    found = Design(
        spec, tuple(checks), _values(last), _selected(spec, last), None, listings, (*ASSUMPTIONS, *_ASSUMPTIONS)
    )
    found = replace(found, plots=lambda: [*_plots(drive), *core.plots()], pins=_pins(last))
    return with_model(found, lambda: _assembly(spec, last))


def _pins(last: Headstock) -> dict[str, Any]:
    drive, belt = last.drive.item, last.drive.item.belt
    return {
        "drive.motor": drive.motor.part,
        "drive.gearbox": drive.gearbox.part,
        "belt.section": belt.section.part,
        **({"c_axis.motor": last.spur.item.motor.part} if last.spur else {}),
        **last.core.pins(),
        "belt.ribs": belt.ribs,
        "belt.motor_pulley": belt.driver,
        "belt.spindle_pulley": belt.driven,
        "belt.centre_distance": round(belt.distance, 1),
    }


def _values(last: Headstock) -> dict[str, Value]:
    drive, core = last.drive.item, last.core.values()
    belt, demand = drive.belt, drive.demand
    values = {
        "motor_power": Value(drive.motor.rated_power, "kW"),
        "spindle_torque": Value(drive.available(0.0, "low"), "Nm"),
        "centre_height": Value(last.box.centre_height, "mm"),
        **core,
        **run_up_values(demand.work, *drive.run_up(drive.run_up_gear), 1.0),
        "belt_ratio": Value(belt.ratio),
        "belt_length": Value(belt.length, "mm"),
        "belt_centre_distance": Value(belt.distance, "mm"),
        "belt_speed": Value(belt.speed(demand.work.speed), "m/s"),
        "belt_tension": Value(belt.tension, "N"),
    }
    if last.spur:
        spur = last.spur.item
        values |= {"c_axis_ratio": Value(spur.wheel / spur.pinion), "c_axis_tooth_force": Value(spur.force, "N")}
    return values


def _selected(spec: HeadstockSpec, last: Headstock) -> dict[str, Selection]:
    drive, rule = last.drive.item, "The smallest motor that passes with some gearbox and belt."
    box, belt = drive.gearbox, drive.belt
    pulleys = f"{belt.ribs} ribs, {belt.length:g} mm, pulleys {belt.driver:g} and {belt.driven:g}"
    selected = {
        "motor": last.drive.selection(drive.motor, rule, pinned=bool(spec.drive.motor)),
        "gearbox": by_rule(
            box, "The lightest size for the motor.", pinned=bool(spec.drive.gearbox), detail=f"1 and {box.ratio:g}"
        ),
        "belt": by_rule(belt.section, "The narrowest that passes.", pinned=bool(spec.belt.section), detail=pulleys),
    }
    if last.spur:
        spur = last.spur.item
        detail, pinned = f"spur {spur.pinion}/{spur.wheel}, module {spur.module:g}", bool(spec.c_axis.motor)
        selected["c_axis_motor"] = last.spur.selection(
            spur.motor, "The lightest that passes.", pinned=pinned, detail=detail
        )
    return selected | last.core.selected()


def _belt_listing(drive: MainDrive) -> Listing:
    belt = drive.belt
    rows: Rows = tuple(
        (
            p.name,
            drive.gear_for(p.speed),
            100 * drive.use(p),
            belt.speed(p.speed),
            belt.tension + belt.force(p.torque) / 2,
            belt.tension - belt.force(p.torque) / 2,
            belt.pull(p.torque, p.speed),
        )
        for p in drive.demand.work.duty
    )
    header = "Row", "Gear", "Motor's S1 [%]", "Belt [m/s]", "Tight strand [N]", "Slack strand [N]", "Shaft load [N]"
    return Listing("Gear and belt in each row", header, rows)


def _round_listing(rounds: Rounds[Headstock]) -> Listing:
    rows = tuple(
        (number, state.drive.item.label, state.line.label, state.line.span, state.core.analysis.inertia)
        for number, state in enumerate(rounds.states, 1)
    )
    return Listing("Iterations", ("Round", "Drive", "Front set", "Span [mm]", "Inertia [kg m2]"), rows)


def _plots(drive: MainDrive) -> list[Plot]:
    work, torques, powers = drive.demand.work, [], []
    for gear in drive.ratios:
        speeds = [min(drive.top_speed(gear), work.speed) * step / 120 for step in range(121)]
        curve = [drive.available(speed, gear) for speed in speeds]
        torques.append(Series(f"{gear} gear", speeds, curve))
        powers.append(Series(f"{gear} gear", speeds, list(map(drive_formulas.power, curve, speeds))))
    speeds, names = [point.speed for point in work.duty], [point.name for point in work.duty]
    torques.append(Series("duty", speeds, [point.torque for point in work.duty], "points", names))
    powers.append(Series("duty", speeds, [point.power for point in work.duty], "points", names))
    return [
        Plot("Torque at the spindle", "Speed [rpm]", "Torque [Nm]", tuple(torques)),
        Plot("Power at the spindle", "Speed [rpm]", "Power [kW]", tuple(powers)),
    ]


def _assembly(spec: HeadstockSpec, last: Headstock) -> Assembly:
    line, box, belt = last.line, last.box, last.drive.item.belt
    tubus = Tubus(line)
    tube = tubus.front_piece("tubus", "Tubus")
    rear_land = max(line.rear_housing_start - 10, line.front_end + 24)
    tube.outside(rear_land, line.tubus - 1, name="relief").inside(line.rear_housing_start, line.front_shoulder)
    tubus.land(tube, line.tubus_end)
    tubus.rear_piece(tube)
    block, fittings = housing(box, tube, tubus.openings)
    steps = [
        "Onto the shaft from the rear: front cover, bearings with their spacers, clamp sleeve and nut. Push this "
        "into the tubus.",
        "Then the shoulder ring, the rear bearing, sleeve, cover, encoder and nut.",
        "Fit the hub's parts, the adapter and the cylinder only when the cartridge is in its housing.",
    ]
    units = [lying("motor_unit", "Motor, gearbox and belt", motor_mount.motor_mount(box, last.drive.item))]
    notes = [
        "Screw the cartridge into the housing, then fit the nipples through the housing's top.",
        f"Set the pulleys in line. Tension the belt to {belt.tension:.0f} N a strand: {belt.strand_frequency:.0f} "
        "Hz when plucked.",
        f"Limit the torque at the spindle to {last.drive.item.demand.torque:.0f} Nm. Guard the belt and the cylinder.",
    ]
    if last.spur:
        arm = swing_arm.swing_arm(box, last.spur.item, block, engaged=spec.c_axis.engaged)
        units.append(lying("c_axis", "C axis", arm))
        swing = swing_arm.swing(box, last.spur.item)
        notes.append(f"The arm swings {swing:.1f}° out of mesh. Engage it only at rest, with the gearbox in neutral.")
    unit = cartridge(line, tubus, last.core.strength[0].item, [*steps, *last.core.notes()])
    return Assembly(
        "headstock", [lying("housing_unit", "", Group([block]), fittings), unit, *units], notes=notes, section=SECTION
    )
