"""What the welder is told: the stock, the cut list and each member's place."""

from collections import Counter

from cadgen.model.assembly import Instance
from cadgen.model.bodies import Plate, bounds
from cadgen.model.clearance import part_box
from cadgen.model.listing import Listing
from cadgen.model.part import Stock

WELDED = Stock("S355J2")
AFTER_WELDING = "Finished sizes. Leave 3 on the seat; machine, drill and tap after welding and stress relief."


def cut_list(weldment: list[Instance]) -> Listing:
    counts, rows = Counter(instance.part.name for instance in weldment), []
    for name, part in {instance.part.name: instance.part for instance in weldment}.items():
        body = part.bodies[0]
        low, high = bounds(body)
        thin, wide, long = sorted(top - bottom for bottom, top in zip(low, high, strict=True))
        stock, length = f"Flat {wide:g} x {thin:g}", long
        if isinstance(body, Plate) and body.cutouts:
            stock, length = part.description.partition(": ")[2], body.thickness
        rows.append((name, str(counts[name]), stock.capitalize(), f"{length:g}"))
    return Listing("Cut list, finished sizes", ("Part", "Qty", "Stock", "Length"), tuple(rows))


def member_places(weldment: list[Instance]) -> Listing:
    """Each member's nearest corner, from the front right corner of the side tubes' top."""
    corners = [part_box(instance) for instance in weldment]
    (x, y, _), (_, _, z) = corners[0]
    rows = [
        (instance.part.name, *(f"{round(a - b, 1) + 0.0:g}" for a, b in zip(low, (x, y, z), strict=True)))
        for instance, (low, _) in zip(weldment, corners, strict=True)
    ]
    return Listing(
        "Lowest X, Y, Z of each member", ("Part", "X", "Y", "Z"), tuple(sorted(rows, key=lambda row: row[0]))
    )
