"""The loop between the motor and the brake, which shape the spindle, and the spindle, whose inertia loads them."""

from dataclasses import dataclass
from functools import cached_property

from cadgen.calc import drive
from cadgen.catalog.selection import Choice, select
from cadgen.catalog.spindle_rows import BuiltInMotor
from cadgen.machines.lathe_spindle.geometry.housing import Box
from cadgen.machines.lathe_spindle.line import Line, hub_nut
from cadgen.machines.lathe_spindle.results import Core
from cadgen.machines.lathe_spindle.run_up import run_up_checks
from cadgen.machines.lathe_spindle.search import Style, choose_line, widening_the_nose
from cadgen.machines.lathe_spindle.work import Work
from cadgen.machines.turning_spindle.brake import CALIPER_BRIDGE, DiscBrake, choose_brake
from cadgen.machines.turning_spindle.spec import BuiltInSpec
from cadgen.model.check import Check, Value
from cadgen.model.loop import Rounds, settle

STYLE = Style(("four", "three"), roller=False)
_S6 = 1.3  # of the rated torque, where the catalog has none


@dataclass(frozen=True, eq=False)
class Motor:
    """A motor in a spindle of this `inertia`, without the workpiece."""

    row: BuiltInMotor
    work: Work
    efficiency: float
    inertia: float

    @property
    def label(self) -> str:
        return self.row.part

    def available(self, speed: float) -> float:
        return self.efficiency * drive.available_torque(speed, self.row.rated_torque, self.row.rated_power)

    @property
    def run_up(self) -> tuple[float, tuple[float, float], float]:
        """Inertia, S1 and S6 torque at the chuck, and corner speed."""
        row = self.row
        torques = self.efficiency * row.rated_torque, self.efficiency * (row.s6_torque or _S6 * row.rated_torque)
        return self.inertia + self.work.work_inertia, torques, row.rated_speed

    @cached_property
    def bore_check(self) -> Check:
        work, row = self.work, self.row
        rear = min((size for size in work.nuts if hub_nut(work, size)), default=1e3)
        return Check(
            "motor.bore",
            "Bore of the rotor",
            row.rotor_bore,
            ">=",
            rear + 3,
            "mm",
            "Catalog",
            "It passes over the smallest rear seat that leaves a wall around the draw tube",
        )

    @cached_property
    def checks(self) -> list[Check]:
        work, row = self.work, self.row
        uses = [point.torque / self.available(point.speed) for point in work.duty]
        hardest = work.duty[uses.index(max(uses))]
        inputs = {"eta": Value(self.efficiency), "T": Value(row.rated_torque, "Nm"), "P": Value(row.rated_power, "kW")}
        return [
            Check(
                "motor.speed",
                "Speed limit of the motor",
                row.max_speed,
                ">=",
                work.speed,
                "rpm",
                "Catalog",
                "The top speed",
            ),
            Check(
                "motor.torque",
                f"Torque in the hardest row, '{hardest.name}'",
                self.available(hardest.speed),
                ">=",
                hardest.torque,
                "Nm",
                "{eta} · min({T}, {P} / {n})",
                "S1",
                inputs | {"n": Value(hardest.speed, "rpm")},
            ),
            self.bore_check,
            *run_up_checks(work, *self.run_up, uses),
        ]


@dataclass(frozen=True, eq=False)
class TurningSpindle:
    motor: Choice[Motor]
    brake: Choice[DiscBrake]
    core: Core

    @property
    def line(self) -> Line:
        return self.core.analysis.line

    @property
    def box(self) -> Box:
        rim = self.brake.item.diameter / 2
        return Box(self.line, rim, max(rim + CALIPER_BRIDGE, self.line.tubus / 2 + 28))

    @property
    def key(self) -> tuple[object, ...]:
        return self.motor.item.label, self.brake.item.diameter, self.line.label, self.line.span, self.line.hub.width


def size_spindle(spec: BuiltInSpec, work: Work) -> Rounds[TurningSpindle]:
    return widening_the_nose(work, lambda each: _settled(spec, each), lambda rounds: rounds.states[-1].line)


def _settled(spec: BuiltInSpec, work: Work) -> Rounds[TurningSpindle]:
    pinned, catalog = spec.spindle.motor, work.catalog
    rows = catalog.offered(BuiltInMotor, pinned, "spindle.motor")
    rows.sort(key=lambda row: (_mass(row), row.rated_power))

    def sized(inertia: float, seat: float, least_mass: float, least_disc: float) -> TurningSpindle:
        motors = [Motor(row, work, spec.spindle.efficiency, inertia) for row in rows if _mass(row) >= least_mass]
        motor = select(motors, lambda each: each.checks, lambda each: each.bore_check.passed)
        brake = choose_brake(spec.brake, work, seat, inertia, least_disc)
        return TurningSpindle(motor, brake, Core(choose_line(work, STYLE, brake.item.hub, motor.item.row)))

    def step(last: TurningSpindle) -> TurningSpindle:
        """Motor and disc only grow, so the loop comes to rest."""
        return sized(
            last.core.analysis.inertia, last.line.hub_seat, _mass(last.motor.item.row), last.brake.item.diameter
        )

    return settle(sized(work.chuck_inertia, work.bore + 24, 0.0, 0.0), step, lambda state: state.key)


def _mass(row: BuiltInMotor) -> float:
    """A maker's motor goes before a like generic one."""
    return (row.rotor_mass + row.stator_mass) * (1.3 if row.basis == "generic" else 1.0)
