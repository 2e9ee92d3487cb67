"""The rows of a duty cycle."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import Discriminator, Field, Tag

from cadgen.spec.errors import BadValue
from cadgen.spec.fields import CuttingSpeed, Force, Length, Share, SignedForce, Spec, Speed, Table, Text, Torque, Unit

MAX_DUTY_ROWS = 1000
SHARE_TOLERANCE = 0.011  # three thirds typed as 0.33 still add up

RakeAngle = Annotated[float, Unit("deg", -30, 45)]


class Row(Table):
    """What every duty row may give. A force or torque given here replaces the computed one."""

    name: Text = Field("", description="Label in the report")
    share: Share = Field(description="Share of the running time; the shares add up to 1")
    speed: Speed | None = Field(None, description="Spindle speed")
    diameter: Length | None = Field(None, description="Of the tool, or of the work that is turned")
    torque: Torque | None = Field(None, description="At the spindle; replaces the computed one")
    radial_force: Force | None = Field(None, description="Side force at the cut; replaces the computed one")
    thrust: SignedForce | None = Field(None, description="Axial force; positive pushes the tool into the spindle")


class GivenLoads(Row):
    """A row that states its loads."""

    operation: Literal["given"] = Field(
        "given", description="May be left out; the row needs `speed` and at least one load"
    )

    def _faults(self) -> Iterator[BadValue]:
        if self.speed is None:
            yield BadValue("is missing", 'Add it, or name an operation such as "milling".', "speed")
        if self.torque is None and self.radial_force is None and self.thrust is None:
            yield BadValue("has no load", "Give torque, radial_force or thrust; 0 stands for idling.")


class Cut(Row):
    """A cut whose loads follow from the work material, unless the row states its torque."""

    material: Text | None = Field(None, description="Work material, from the catalog; needed unless `torque` is given")
    cutting_speed: CuttingSpeed | None = Field(
        None, description="In place of `speed`; a cut needs one of the two, and `diameter`"
    )
    rake_angle: RakeAngle = Field(0.0, description="Each degree lowers the cutting force by 1 %")

    def _lacks(self, *cut_keys: str) -> Iterator[BadValue]:
        if (self.speed is None) == (self.cutting_speed is None):
            yield BadValue("needs exactly one of speed and cutting_speed", "Give one of the two.")
        if self.diameter is None:
            yield BadValue("is missing", "Add it.", "diameter")
        for key in ("material", *cut_keys) if self.material is not None or self.torque is None else ():
            if getattr(self, key) is None:
                yield BadValue("is missing", "Add it, or give torque in place of the material and the cut.", key)


class Milling(Cut):
    operation: Literal["milling"] = Field(description="Selects this kind of row")
    teeth: int | None = Field(None, ge=1, le=200, description="Number of teeth")
    feed_per_tooth: Length | None = Field(None, description="Feed for each tooth, fz")
    depth: Length | None = Field(None, description="Axial depth of cut, ap")
    width: Length | None = Field(None, description="Radial width of cut, ae")

    def _faults(self) -> Iterator[BadValue]:
        yield from self._lacks("teeth", "feed_per_tooth", "depth", "width")
        if self.width and self.diameter and self.width > self.diameter:
            yield BadValue(f"is more than the cutter's {self.diameter:g} mm", "Give at most the diameter.", "width")


class Drilling(Cut):
    operation: Literal["drilling"] = Field(description="Selects this kind of row")
    teeth: int = Field(2, ge=1, le=200, description="Number of cutting edges")
    feed: Length | None = Field(None, description="Feed per revolution")
    point_angle: Annotated[float, Unit("deg", 30, 180)] = Field(118.0, description="Included angle of the point")

    def _faults(self) -> Iterator[BadValue]:
        yield from self._lacks("feed")


class Turning(Cut):
    operation: Literal["turning"] = Field(description="Selects this kind of row; `diameter` is the work's")
    depth: Length | None = Field(None, description="Radial depth of cut, ap")
    feed: Length | None = Field(None, description="Feed per revolution")
    lead_angle: Annotated[float, Unit("deg", 10, 120)] = Field(90.0, description="Between the edge and the feed")

    def _faults(self) -> Iterator[BadValue]:
        yield from self._lacks("depth", "feed")


def _operation(row: Any) -> str | None:
    if isinstance(row, dict):
        return str(row.get("operation", "given"))
    return getattr(row, "operation", None)


DutyRow = Annotated[
    Annotated[Milling, Tag("milling")] | Annotated[Drilling, Tag("drilling")] | Annotated[GivenLoads, Tag("given")],
    Discriminator(_operation),
]
Duty = Annotated[list[DutyRow], Field(min_length=1, max_length=MAX_DUTY_ROWS)]
LatheRow = Annotated[
    Annotated[Turning, Tag("turning")] | Annotated[Drilling, Tag("drilling")] | Annotated[GivenLoads, Tag("given")],
    Discriminator(_operation),
]
LatheDuty = Annotated[list[LatheRow], Field(min_length=1, max_length=MAX_DUTY_ROWS)]


# Enough of every kind's keys to tell the header from a title.


class DutySpec(Spec):
    """A spec with a duty. Each kind declares its own rows."""

    def _faults(self) -> Iterator[BadValue]:
        total = sum(row.share for row in dict(self)["duty"])
        if abs(total - 1) > SHARE_TOLERANCE:
            yield BadValue(f"the shares add up to {total:g}", "Make them add up to 1, or to 100 %.", "duty")
