"""Dowel pins, and the joint that places them."""

from collections.abc import Sequence

from cadgen.catalog.tolerances import fit
from cadgen.model.assembly import Instance
from cadgen.model.features import Axis, Bore
from cadgen.model.part import BRIGHT_STEEL, Part, identifier
from cadgen.model.placement import Placement, moved, scaled
from cadgen.parts.blank import Blank, TurnedBlank
from cadgen.parts.stocks import STEEL, generic


def dowel_pin(diameter: float, length: float) -> Part:
    size = f"{diameter:g}x{length:g}"
    blank = TurnedBlank(identifier(f"pin {size}"), f"Dowel pin {size} m6", STEEL, BRIGHT_STEEL, sectioned=False)
    blank.purchase = generic(f"pin-{size}", "a hardened dowel pin of this size, m6")
    return blank.outside(length, diameter).part()


def pin(
    purpose: str, diameter: float, mouths: Sequence[Axis], fixed: Blank, loose: Blank, gap: float
) -> list[Instance]:
    """Pins pressed into `fixed` at `mouths`. They reach across `gap` into clearance holes in `loose`."""
    seated, free = 1.5 * diameter, diameter
    part = dowel_pin(diameter, seated + free)
    fixed.drill(purpose, mouths, Bore(diameter, seated, fit=fit(diameter, "H7")))
    facing = [Axis(moved(mouth, direction, -gap), scaled(direction, -1)) for mouth, direction in mouths]
    loose.drill(purpose, facing, Bore(diameter + 0.2, free + 1))
    return [Instance(part, Placement.along(moved(mouth, direction, -free), direction)) for mouth, direction in mouths]
