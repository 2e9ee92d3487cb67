"""How far the tool and the table give way, by the energy of a unit load. Compliances are in um/N."""

from cadgen.calc import guides, sections
from cadgen.calc.beam import GRAVITY
from cadgen.calc.sections import Section
from cadgen.machines.gantry_router.arrangement import Arrangement
from cadgen.model.placement import ORIGIN, Vector, X, Y, Z, cross, moved, scaled

DIRECTIONS = {"x": X, "y": Y, "z": Z}
SLOT_DEPTH = 13.0
_E, _G = 70_000.0, 26_000.0  # MPa, of the light alloy
_STEEL = 206_000.0
_SIMPSON = ((0.0, 1 / 6), (0.5, 4 / 6), (1.0, 1 / 6))


def compliances(machine: Arrangement, drives: dict[str, float], force: Vector) -> dict[str, float]:
    """Of each member, with the tool on the middle of the table. `drives` gives each screw's least stiffness."""
    found = {"Spindle's slide": _slide(machine, force)}
    for key in "zyx":
        found[f"{key.upper()} blocks"] = _blocks(machine, key, force)
        found[f"{key.upper()} screw"] = force["xyz".index(key)] ** 2 / drives[key]
    found |= {"Cross-beam": _beam(machine, force), "Uprights": _uprights(machine, force)}
    plate = sections.rectangle(2 * machine.x.slide_half, machine.x.slide_thickness)
    found["Cross plate"] = force[0] ** 2 * _centre_load(machine.gantry_width, _E * plate.sideways)
    found["Table"] = force[2] ** 2 * (_table_bay(machine) + _cross_tube(machine))
    return found


def table_deflections(machine: Arrangement) -> dict[str, float]:
    """In um. The load lies in the middle of one bay, which is the worst that it can do."""
    weight, (start, end) = machine.spec.table.load * GRAVITY, machine.frame_ends
    sides = _centre_load(end - start - machine.tube.width, 2 * _STEEL * sections.tube(*machine.tube).upright)
    plate = 5 / 8 * _table_bay(machine)  # spread over the bay
    return {"plate": weight * plate, "cross": weight * _cross_tube(machine) / 2, "sides": weight * sides}


def frame_stress(machine: Arrangement, gantry_mass: float) -> tuple[float, float]:
    """The moment in Nm and the stress in one side tube, with load and gantry both in the middle."""
    start, end = machine.frame_ends
    moment = (machine.spec.table.load + gantry_mass) * GRAVITY / 2 * (end - start) / 4
    return moment / 1000, moment * machine.tube.height / 2 / sections.tube(*machine.tube).upright


def beam_section(machine: Arrangement) -> Section:
    y = machine.y
    rib, place = y.rib_outer - y.rib_inner, (y.rib_outer + y.rib_inner) / 2
    slab = 2 * y.rib_outer, y.base_thickness, 0.0, y.floor - y.base_thickness / 2
    return sections.built_up([slab, *((rib, -y.floor, side * place, y.floor / 2) for side in (-1, 1))])


def _centre_load(span: float, rigidity: float) -> float:
    return 1000 * span**3 / (48 * rigidity)


def _moment(force: Vector, about: Vector) -> Vector:
    return cross(moved(ORIGIN, about, -1), force)


def _slide(machine: Arrangement, force: Vector) -> float:
    """A cantilever from the lower blocks to the middle of the clamp."""
    z = machine.z
    plate = sections.rectangle(2 * z.slide_sides[1], z.slide_thickness)
    rigidities = _E * plate.sideways, _E * plate.upright, _G * plate.torsion
    x, low = machine.spindle_offset - z.top + z.slide_thickness / 2, machine.stick_out + machine.clamp_length / 2
    length = z.needs.tongue + z.guide.block_length / 2 - machine.clamp_length / 2
    moments = [(_moment(force, (x, 0.0, low + share * length)), weight) for share, weight in _SIMPSON]
    return 1000 * length * sum(w * m**2 / k for moment, w in moments for m, k in zip(moment, rigidities, strict=True))


def _blocks(machine: Arrangement, key: str, force: Vector) -> float:
    layout, local = machine.layout(key), machine.frame(key).inverse()
    tip = local.apply(scaled(Z, machine.spec.travel.z / 2) if key == "z" else ORIGIN)
    load = local.turn(force), moved(tip, Z, -layout.ball_z)
    loads = guides.block_loads([load], layout.block_span, layout.rail_span, (0.0, layout.screw_z - layout.ball_z))
    return sum(radial**2 + lateral**2 for radial, lateral in loads) / layout.guide.stiffness


def _beam(machine: Arrangement, force: Vector) -> float:
    """Simply supported, and held against twist at both ends."""
    section, span = beam_section(machine), machine.gantry_width
    roll, twist, yaw = _moment(
        force, (machine.beam_floor + machine.y.base_thickness / 2, 0.0, machine.y_frame.origin[2])
    )
    forces = force[0] ** 2 * _centre_load(span, _E * section.upright)
    forces += force[2] ** 2 * _centre_load(span, _E * section.sideways)
    couples = (roll**2 / section.sideways + yaw**2 / section.upright) / (12 * _E) + twist**2 / (
        4 * _G * section.torsion
    )
    return forces + 1000 * span * couples


def _uprights(machine: Arrangement, force: Vector) -> float:
    """Cantilevers in their own plane. Sideways they sway as a portal, whose feet turn with the cross plate."""
    x, thickness, foot = machine.x, machine.sizes.upright_thickness, machine.x_frame.origin[2] - machine.x.guide.height
    height = machine.y_frame.origin[2] - machine.y.rib_outer - foot
    depths = 2 * x.slide_half, machine.upright_back - machine.beam_floor
    pitching, flexibilities = 0.0, []
    for share, weight in _SIMPSON:
        depth = depths[0] + share * (depths[1] - depths[0])
        plate = sections.rectangle(depth, thickness)
        pitch = _moment(force, (machine.upright_back - depth / 2, 0.0, foot + share * height))[1]
        pitching += weight * height * pitch**2 / (_E * plate.sideways)
        flexibilities.append((share * height, weight * height / (_E * plate.upright)))
    flexibilities.append(
        (0.0, machine.gantry_width / (6 * _E * sections.rectangle(depths[0], x.slide_thickness).upright))
    )
    inflection = sum(z * give for z, give in flexibilities) / sum(give for _, give in flexibilities)
    swaying = sum((z - inflection) ** 2 * give for z, give in flexibilities)
    return 1000 * (pitching + force[1] ** 2 * swaying) / 2


def _table_bay(machine: Arrangement) -> float:
    """Only the metal under the slots counts, over a width no greater than the bay."""
    bay = machine.bearers[1] - machine.bearers[0]
    plate = sections.rectangle(min(bay, machine.table_width), machine.sizes.table_thickness - SLOT_DEPTH)
    return _centre_load(bay, _E * plate.upright)


def _cross_tube(machine: Arrangement) -> float:
    return _centre_load(machine.x.rail_span, _STEEL * sections.tube(*machine.tube).upright)
