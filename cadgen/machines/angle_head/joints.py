"""The cut's loads on the housing, and the arm's bolted joints under them."""

import math
from itertools import product
from typing import Any

import numpy as np

from cadgen.calc import bolts
from cadgen.catalog.standard_rows import Screw
from cadgen.machines.angle_head.layout import Layout
from cadgen.machines.angle_head.nose import JOINT_ANGLES
from cadgen.model.check import Check, Value
from cadgen.model.placement import polar
from cadgen.parts.fasteners import screw_preload

MARGIN = 1.2
FRICTION = 0.15
TIGHTENING = 1.4  # the scatter of a torque wrench


def cut_loads(layout: Layout, x: float, z: float) -> Any:
    """Force in N and moment in Nm about (x, 0, z), for each row and each direction of the cut."""
    train, head = layout.train, layout.train.spec.head
    lever = np.array([head.reach - x, 0.0, layout.arm_z - layout.apex - head.tool_length - z]) / 1000
    loads = []
    for ((side, axial), torque), angle in product(zip(train.cutters, train.tool, strict=True), range(0, 360, 15)):
        force = np.array(polar(side, angle, axial))
        loads.append([*force, *(np.cross(lever, force) + np.array([0.0, 0.0, torque]))])
    return np.array(loads)


def _closing(loads: Any, radius: float) -> float:
    return max(bolts.closing_force(fx, math.hypot(my, mz), radius) for fx, _, _, _, my, mz in loads)


def front_joint_check(layout: Layout) -> Check:
    return joint_check(layout, "front", layout.box_rear, layout.joint_circle, len(JOINT_ANGLES), layout.joint_screw)


def joint_check(layout: Layout, name: str, x: float, circle: float, count: int, screw: Screw) -> Check:
    loads, preload = cut_loads(layout, x, layout.arm_z), screw_preload(screw) / TIGHTENING
    needed = max(_closing(loads, circle / 2), 2000 * abs(loads[:, 3]).max() / circle / FRICTION, 1.0)
    inputs = {"n": Value(count), "Fv": Value(preload, "N"), "F": Value(needed, "N")}
    title, source = f"Arm's {name} joint: safety against gaping and turning", "A ring face, and friction 0.15"
    return Check(
        f"arm.{name}_joint", title, count * preload / needed, ">=", MARGIN, "", "{n} · {Fv} / {F}", source, inputs
    )
