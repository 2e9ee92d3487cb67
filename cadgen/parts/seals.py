"""O-rings with their grooves, shaft seals, plugs and pipe ports."""

from dataclasses import dataclass

from cadgen.catalog.standard_rows import ORing
from cadgen.catalog.tables import Catalog
from cadgen.catalog.tolerances import fit
from cadgen.model.assembly import Instance
from cadgen.model.bodies import Ring
from cadgen.model.contour import radius, rectangle
from cadgen.model.features import Axis, Bore, Thread
from cadgen.model.part import BRASS, RUBBER, Part, identifier
from cadgen.model.placement import Placement, moved
from cadgen.parts.blank import Blank, TurnedBlank
from cadgen.parts.stocks import FKM, STEEL, generic

SEAL_WIDTH = 7.0  # of a shaft seal
SEAL_HEIGHT = 14.0  # on the diameter
PLUG_SEAT = 5.5  # depth of a plug's counterbore


@dataclass(frozen=True)
class Port:
    """An ISO 228 pipe thread, with the drilling that leads on from it."""

    designation: str
    diameter: float
    minor_diameter: float
    pitch: float
    depth: float
    channel: float

    @property
    def bore(self) -> Bore:
        return Bore(self.diameter, self.depth, Thread(self.designation, self.minor_diameter, self.pitch))


G1_8 = Port("G1/8", 9.728, 8.566, 25.4 / 28, 8.0, 4.0)
G1_4 = Port("G1/4", 13.157, 11.445, 25.4 / 19, 12.0, 7.0)
G3_8 = Port("G3/8", 16.662, 14.950, 25.4 / 19, 12.0, 10.0)


def cord(catalog: Catalog, thickness: float) -> ORing:
    return min(catalog.rows(ORing), key=lambda ring: abs(ring.cord - thickness))


def cord_for(catalog: Catalog, diameter: float) -> ORing:
    """The cord that suits a sealed diameter."""
    return cord(catalog, 1.5 if diameter < 20 else 2 if diameter < 130 else 2.5 if diameter < 200 else 3)


def _o_ring(ring: ORing, inner: float, outer: float, length: float) -> Part:
    """Squeezed into the room between two diameters."""
    size = f"{inner:.1f}x{ring.cord:g}"
    section = rectangle(0.0, inner / 2, length, outer / 2, radius(0.4 * min(length, (outer - inner) / 2)))
    purchase = ring.purchase(designation=f"GENERIC-O-ring-{size}", confirm="the nearest stock size, and the compound")
    return Part(identifier(f"o ring {size}"), f"O-ring {size}", (Ring(section),), FKM, RUBBER, purchase)


def seal_outside(blank: TurnedBlank, start: float, diameter: float, ring: ORing) -> Instance:
    """Turns a groove from `start`, where the blank's outside must end so far, and lays its ring in."""
    floor = round(diameter - 2 * ring.groove_depth, 1)
    blank.outside(start + ring.groove_width, floor, name="O-ring groove", fit=fit(floor, "h9"), groove=True)
    return _laid_in(ring, start, floor, diameter)


def seal_inside(blank: TurnedBlank, start: float, diameter: float, ring: ORing) -> Instance:
    floor = round(diameter + 2 * ring.groove_depth, 1)
    blank.inside(start + ring.groove_width, floor, name="O-ring groove", fit=fit(floor, "H9"), groove=True)
    return _laid_in(ring, start, diameter, floor)


def _laid_in(ring: ORing, start: float, inner: float, outer: float) -> Instance:
    width = 1.15 * ring.cord
    return Instance(_o_ring(ring, inner, outer, width), Placement.on_axis(start + (ring.groove_width - width) / 2))


def face_seal(mouth: Axis, channel: float, ring: ORing) -> tuple[Bore, Instance]:
    """The counterbore and the ring that seal a channel where it crosses a joint face."""
    seat = Bore(channel + 2 * ring.cord + 0.5, round(ring.groove_depth, 1))
    return seat, Instance(_o_ring(ring, channel, seat.diameter, seat.depth), Placement.along(*mouth))


def plugged_drilling(blank: Blank, purpose: str, mouth: Axis, diameter: float, depth: float) -> Instance:
    """A cross drilling whose mouth is closed by an expander plug, 1 mm below the surface."""
    size = diameter + 1
    blank.drill(purpose, [mouth], Bore(size, PLUG_SEAT, fit=fit(size, "H11")), Bore(diameter, depth), through=True)
    plug = TurnedBlank(identifier(f"plug {size:g}"), f"Expander plug {size:g}", STEEL, BRASS, sectioned=False)
    plug.purchase = generic(f"plug-{size:g}", "the seat that the plug's maker asks for")
    return Instance(plug.outside(PLUG_SEAT - 1, size).part(), Placement.along(moved(*mouth), mouth.direction))


def shaft_seal(diameter: float) -> Part:
    size = f"{diameter:g}x{diameter + SEAL_HEIGHT:g}x{SEAL_WIDTH:g}"
    blank = TurnedBlank(identifier(f"seal {size}"), f"Shaft seal {size}", FKM, RUBBER)
    blank.purchase = generic(f"seal-{size}", "the nearest stock size of a radial lip seal")
    return blank.outside(SEAL_WIDTH, diameter + SEAL_HEIGHT).inside(SEAL_WIDTH, diameter).part()
