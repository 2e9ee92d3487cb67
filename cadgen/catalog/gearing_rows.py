"""Rows of the tables that gear heads choose from."""

from collections.abc import Iterator

from pydantic import Field

from cadgen.catalog.row import Bearing, Row
from cadgen.spec.errors import BadValue
from cadgen.spec.fields import Capacity, Factor, Length, Mass, Speed


class GearBearing(Bearing):
    c: Capacity
    c0: Capacity
    reference_speed: Speed
    limiting_speed: Speed
    shaft_shoulder: Length
    housing_shoulder: Length
    mass: Mass

    def _faults(self) -> Iterator[BadValue]:
        yield from self._ascending("bore", "shaft_shoulder", "housing_shoulder", "outer_diameter")


class TaperedBearing(GearBearing):
    """`pressure_centre` counts from the outer ring's wide face."""

    file = "tapered_bearings"
    noun = "tapered roller bearing"

    e: Factor
    y: Factor
    y0: Factor
    pressure_centre: Length


class BallBearing(GearBearing):
    file = "ball_bearings"
    noun = "deep-groove ball bearing"

    f0: Factor


class Spline(Row):
    file = "splines"
    noun = "spline"

    count: int = Field(ge=3, le=40)
    inner_diameter: Length
    outer_diameter: Length
    width: Length

    def _faults(self) -> Iterator[BadValue]:
        yield from self._ascending("width", "inner_diameter", "outer_diameter")
