"""Points, directions and rigid motions."""

import math
from dataclasses import dataclass

Vector = tuple[float, float, float]

ORIGIN: Vector = (0.0, 0.0, 0.0)
X: Vector = (1.0, 0.0, 0.0)
Y: Vector = (0.0, 1.0, 0.0)
Z: Vector = (0.0, 0.0, 1.0)


def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def scaled(a: Vector, factor: float) -> Vector:
    return a[0] * factor, a[1] * factor, a[2] * factor


def moved(point: Vector, direction: Vector, distance: float = 1.0) -> Vector:
    return point[0] + direction[0] * distance, point[1] + direction[1] * distance, point[2] + direction[2] * distance


def polar(radius: float, angle: float, z: float = 0.0) -> Vector:
    """The point at `angle` degrees from X towards Y."""
    return radius * math.cos(math.radians(angle)), radius * math.sin(math.radians(angle)), z


def angle_of(point: Vector) -> float:
    """The inverse of `polar`, from 0 up to 360."""
    return round(math.degrees(math.atan2(point[1], point[0])), 6) % 360


def parallel(a: Vector, b: Vector) -> bool:
    """Whether two unit vectors lie along one line, in either sense."""
    return abs(dot(a, b)) > 1 - 1e-9


@dataclass(frozen=True, slots=True)
class Placement:
    """Where a part's origin and its X and Z axes lie in its parent."""

    origin: Vector = ORIGIN
    z_axis: Vector = Z
    x_axis: Vector = X

    @staticmethod
    def along(origin: Vector, direction: Vector) -> "Placement":
        """Puts the Z axis along `direction`, for parts whose turn about that axis does not matter."""
        helper = Y if abs(direction[1]) < 0.9 else Z
        side = cross(helper, direction)
        return Placement(origin, direction, scaled(side, 1 / math.sqrt(dot(side, side))))

    @staticmethod
    def on_axis(z: float, angle: float = 0.0, *, flipped: bool = False) -> "Placement":
        """On the parent's Z axis, turned about it, and pointing backwards if flipped."""
        return Placement((0.0, 0.0, z), scaled(Z, -1.0) if flipped else Z, polar(1.0, angle))

    @property
    def y_axis(self) -> Vector:
        return cross(self.z_axis, self.x_axis)

    def turn(self, direction: Vector) -> Vector:
        x, y, z = direction
        return moved(moved(scaled(self.x_axis, x), self.y_axis, y), self.z_axis, z)

    def apply(self, point: Vector) -> Vector:
        return moved(self.origin, self.turn(point))

    def inverse(self) -> "Placement":
        x, y, z = self.x_axis, self.y_axis, self.z_axis
        origin = -dot(self.origin, x), -dot(self.origin, y), -dot(self.origin, z)
        return Placement(origin, (x[2], y[2], z[2]), (x[0], y[0], z[0]))

    def __matmul__(self, inner: "Placement") -> "Placement":
        return Placement(self.apply(inner.origin), self.turn(inner.z_axis), self.turn(inner.x_axis))

    def rounded(self) -> tuple[float, ...]:
        """Equal for placements that differ only by rounding."""
        return tuple(round(value, 6) + 0.0 for value in (*self.origin, *self.z_axis, *self.x_axis))


DOWN = scaled(Z, -1)
IDENTITY = Placement()
LYING = Placement(ORIGIN, X, Z)  # a part built along Z with X up, laid along X with Z up
