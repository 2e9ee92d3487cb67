"""The rows of a duty cycle."""

from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Discriminator, Field, Tag, model_validator

from cadgen.spec.errors import BadValue, BadValues
from cadgen.spec.fields import CuttingSpeed, Force, Length, Share, SignedForce, Speed, Table, Text, Torque, Unit
from cadgen.spec.quantity import parse_quantity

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

    @model_validator(mode="after")
    def _states_a_load(self) -> Self:
        if self.speed is None:
            raise BadValue("is missing", 'Add it, or name an operation such as "milling".', "speed")
        if self.torque is None and self.radial_force is None and self.thrust is None:
            raise BadValue("has no load", "Give torque, radial_force or thrust; 0 stands for idling.")
        return self


class Cut(Row):
    """A cut whose loads follow from the work material, unless the row states its torque."""

    material: Text | None = Field(None, description="Work material, from the catalog; needed unless `torque` is given")
    cutting_speed: CuttingSpeed | None = Field(
        None, description="In place of `speed`; a cut needs one of the two, and `diameter`"
    )
    rake_angle: RakeAngle = Field(0.0, description="Each degree lowers the cutting force by 1 %")

    def _require(self, *cut_keys: str) -> None:
        faults = []
        if (self.speed is None) == (self.cutting_speed is None):
            faults.append(BadValue("needs exactly one of speed and cutting_speed", "Give one of the two."))
        computed = self.material is not None or self.torque is None
        for key in ("diameter", *(("material", *cut_keys) if computed else ())):
            if getattr(self, key) is None:
                cure = (
                    "Add it." if key == "diameter" else "Add it, or give torque in place of the material and the cut."
                )
                faults.append(BadValue("is missing", cure, key))
        if faults:
            raise BadValues(faults)


class Milling(Cut):
    operation: Literal["milling"] = Field(description="Selects this kind of row")
    teeth: int | None = Field(None, ge=1, le=200, description="Number of teeth")
    feed_per_tooth: Length | None = Field(None, description="Feed for each tooth, fz")
    depth: Length | None = Field(None, description="Axial depth of cut, ap")
    width: Length | None = Field(None, description="Radial width of cut, ae")

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        self._require("teeth", "feed_per_tooth", "depth", "width")
        if self.width and self.diameter and self.width > self.diameter:
            raise BadValue(f"is more than the cutter's {self.diameter:g} mm", "Give at most the diameter.", "width")
        return self


class Drilling(Cut):
    operation: Literal["drilling"] = Field(description="Selects this kind of row")
    teeth: int = Field(2, ge=1, le=200, description="Number of cutting edges")
    feed: Length | None = Field(None, description="Feed per revolution")
    point_angle: Annotated[float, Unit("deg", 30, 180)] = Field(118.0, description="Included angle of the point")

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        self._require("feed")
        return self


class Turning(Cut):
    operation: Literal["turning"] = Field(description="Selects this kind of row; `diameter` is the work's")
    depth: Length | None = Field(None, description="Radial depth of cut, ap")
    feed: Length | None = Field(None, description="Feed per revolution")
    lead_angle: Annotated[float, Unit("deg", 10, 120)] = Field(90.0, description="Between the edge and the feed")

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        self._require("depth", "feed")
        return self


def _operation(row: Any) -> str | None:
    if isinstance(row, dict):
        return str(row.get("operation", "given"))
    return getattr(row, "operation", None)


def shares_add_up(rows: list[Any]) -> list[Any]:
    if fault := share_fault([row.share for row in rows]):
        raise fault
    return rows


def share_fault(shares: list[Any]) -> BadValue | None:
    """None too if a share cannot be read, which is a fault of its own row."""
    total = share_total(shares)
    if total is None or abs(total - 1) <= SHARE_TOLERANCE:
        return None
    return BadValue(f"the shares add up to {total:g}", "Make them add up to 1, or to 100 %.")


def share_total(shares: list[Any]) -> float | None:
    try:
        return sum(parse_quantity(share, "") for share in shares)
    except BadValue:
        return None


DutyRow = Annotated[
    Annotated[Milling, Tag("milling")] | Annotated[Drilling, Tag("drilling")] | Annotated[GivenLoads, Tag("given")],
    Discriminator(_operation),
]
Duty = Annotated[list[DutyRow], Field(min_length=1, max_length=MAX_DUTY_ROWS), AfterValidator(shares_add_up)]
LatheRow = Annotated[
    Annotated[Turning, Tag("turning")] | Annotated[Drilling, Tag("drilling")] | Annotated[GivenLoads, Tag("given")],
    Discriminator(_operation),
]
LatheDuty = Annotated[list[LatheRow], Field(min_length=1, max_length=MAX_DUTY_ROWS), AfterValidator(shares_add_up)]


# Enough of every kind's keys to tell the header from a title.
