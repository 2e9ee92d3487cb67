"""Rules of thumb for the blank and the hours that a made part takes."""

import math

from cadgen.model.bodies import Plate, bounds, volume
from cadgen.model.part import Part
from cadgen.model.turned import Turned

SET_UP = 0.4  # h for each kind of part
_ALLOWANCE = 2.0  # mm on each face
_REMOVAL = {"steel": 2.0e6, "light": 8.0e6}  # mm3/h, roughing and finishing together
_HOLE = 0.02  # h for each diameter of each hole
_FINE_SURFACE = 0.15  # h for each fit, or face with a finish
_SAW_CUT = 0.1  # h
_WELDING = 3000.0  # mm/h, with fitting and cleaning


def blank_volume(part: Part) -> float:
    """The bar or plate that it is cut from. Tubes and sheet come in their own section."""
    body = part.bodies[0]
    if part.stock.shaped:
        return volume(body)
    x, y, z = (high - low + 2 * _ALLOWANCE for low, high in zip(*bounds(body), strict=True))
    return x * y * z * (1.0 if isinstance(body, Plate) else math.pi / 4)


def machining_hours(part: Part) -> float:
    """For one piece, without the set-up."""
    body = part.bodies[0]
    assert isinstance(body, Plate | Turned)
    holes = _HOLE * sum(len(holes.axes) * len(holes.bores) for holes in body.holes)
    fine = (
        len(body.faces) if isinstance(body, Plate) else sum(bool(s.fit or s.finish) for s in (*body.outer, *body.inner))
    )
    removal = _REMOVAL["light" if part.stock.light else "steel"]
    return _SAW_CUT + holes + _FINE_SURFACE * fine + (blank_volume(part) - volume(body)) / removal


def welding_hours(length: float) -> float:
    return length / _WELDING
