"""Preload, load sharing and stiffness in sets of angular-contact ball bearings.

All follow from Hertz's law for point contact, F = c x^1.5, at a constant contact angle. A set has `main`
bearings that carry a positive axial force and `opposed` ones that face the other way.
"""

import math
from collections.abc import Sequence
from itertools import pairwise

from cadgen.calc._ranges import interpolate, require, require_positive
from cadgen.calc.beam import GRAVITY

HALF_LOAD_ZONE = 1.25  # Fa / (Fr tan a) at which half of the balls carry load


def set_preload(pair_preload: float, main: int, opposed: int) -> float:
    """Preload of a rigid set of bearings that are ground to give `pair_preload` as a pair."""
    require_positive(main=main, opposed=opposed)
    return pair_preload * math.pow(2 / (math.pow(main, -2 / 3) + math.pow(opposed, -2 / 3)), 1.5)


def lift_off_force(preload: float, loaded: int, relieved: int) -> float:
    """The axial force on the `loaded` bearings of a rigid set at which the others lose their preload."""
    require_positive(loaded=loaded, relieved=relieved)
    return preload * math.pow(1 + math.pow(loaded / relieved, 2 / 3), 1.5)


def axial_loads(force: float, preload: float, main: int, opposed: int) -> tuple[float, float]:
    """The axial load on each main and on each opposed bearing of a rigid set."""
    require_positive(preload=preload, main=main, opposed=opposed)
    if force >= lift_off_force(preload, main, opposed):
        return force / main, 0.0
    if -force >= lift_off_force(preload, opposed, main):
        return 0.0, -force / opposed
    first, second = math.pow(preload / main, 2 / 3), math.pow(preload / opposed, 2 / 3)
    for _ in range(50):  # Newton's method on the shift of the shaft
        excess = main * math.pow(first, 1.5) - opposed * math.pow(second, 1.5) - force
        if abs(excess) < 1e-9 * preload:
            break
        shift = excess / (1.5 * (main * math.sqrt(first) + opposed * math.sqrt(second)))
        shift = min(max(shift, -second), first)
        first, second = first - shift, second + shift
    return math.pow(first, 1.5), math.pow(second, 1.5)


def pair_stiffness(preload: float, preloads: Sequence[float], stiffnesses: Sequence[float]) -> float:
    """Axial stiffness of a pair at any preload: a power law between catalog points, and a cube root beyond them."""
    require(preload >= 0, "the preload cannot be negative")
    points = list(zip(preloads, stiffnesses, strict=True))
    for (low, at_low), (high, at_high) in pairwise(points):
        if low <= preload <= high:
            return at_low * math.pow(preload / low, math.log(at_high / at_low) / math.log(high / low))
    nearest, stiffness = points[0] if preload < preloads[0] else points[-1]
    return stiffness * math.pow(preload / nearest, 1 / 3)


def radial_stiffness(axial_stiffness: float, contact_angle: float, preload_class: float = 1.0) -> float:
    """Radial stiffness by the ratios in NSK's super precision catalog, for 15 to 40 deg.

    Preload opens a small contact angle, so the ratio falls from class 1 (light) to class 3 (heavy).
    """
    require(15 <= contact_angle <= 40, "the contact angle must lie between 15 and 40 deg")
    by_angle = interpolate(contact_angle, (15, 18, 25, 30, 40), (6, 4.5, 2, 1.4, 0.7))
    return axial_stiffness * min(by_angle, interpolate(preload_class, (1, 2, 3), (6, 5, 4.5)))


def seat_stiffness(width: float, youngs_modulus: float = 210_000.0) -> float:
    """An estimate of the two seats of a bearing in series, each as a pin in a plate of the bearing's width: E B / 2."""
    require_positive(width=width)
    return youngs_modulus * width / 2000


def seating_force(radial: float, contact_angle: float) -> float:
    """The axial force that keeps half of the balls loaded under a radial force: 1.25 Fr tan a."""
    return HALF_LOAD_ZONE * radial * math.tan(math.radians(contact_angle))


def spring_force(preload: float, hanging_mass: float = 0.0, pull: float = 0.0) -> float:
    """The force of the preload springs that leaves `preload` on the front set, against weight and tool pull."""
    return preload + GRAVITY * hanging_mass + pull
