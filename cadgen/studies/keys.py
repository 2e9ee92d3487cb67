"""What a dotted key of a spec holds, and the values that a study gives it."""

import math
import re
from collections.abc import Iterable
from itertools import islice
from typing import Any, NamedTuple

from pydantic import BaseModel

from cadgen.spec.annotations import field_choices, field_marks, field_unit, nested_models
from cadgen.spec.errors import BadValue, InputError, Problem, suggest
from cadgen.spec.fields import Spec, Unit
from cadgen.spec.overrides import parse_assignment, rows_by_address
from cadgen.spec.quantity import parse_quantity

MAX_POINTS = 100_000

_RANGE_CURE = "Write FROM:TO:STEPS, such as 80:120:5, or a list with commas."
_UNIT = re.compile(r"[-+\d\s.eE]*(.*)", re.DOTALL)


class Key(NamedTuple):
    """`given` is None where the spec leaves the key to the program."""

    name: str
    given: Any
    unit: Unit | None
    whole: bool
    choices: tuple[Any, ...]

    @property
    def numeric(self) -> bool:
        return self.unit is not None or self.whole

    @property
    def symbol(self) -> str:
        return self.unit.symbol if self.unit else ""

    @property
    def heading(self) -> str:
        return heading(self.name, self.symbol)


def heading(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name


def key_of(spec: Spec, name: str) -> Key:

    def refused(cause: str, cure: str) -> InputError:
        return InputError(Problem(spec._file, name, cause, cure))

    held: Any = spec
    models: list[type[BaseModel]] = []
    for step in name.split("."):
        if isinstance(held, list):
            rows = rows_by_address(held)
            if step not in rows:
                raise refused(f"there is no row '{step}'", suggest(step, rows) if rows else "Add one to the spec.")
            held = rows[step]
            continue
        model = type(held) if isinstance(held, BaseModel) else next(iter(models), None)
        if model is None:
            raise refused(f"goes on after a value with '{step}'", "Shorten the key.")
        if step not in model.model_fields:
            raise refused("is not a known key", suggest(step, model.model_fields))
        field = model.model_fields[step]
        held, models = getattr(held, step, None), nested_models(field.annotation)
    if isinstance(held, list | BaseModel):
        raise refused("is a table, not a value", "Name one of its keys; a row goes by its name or number.")
    return Key(name, held, field_unit(field), int in field_marks(field), field_choices(field))


def steps_of(given: object) -> int:
    """The number of values in a range, without making them. Anything else, or too many, counts as 1."""
    steps = re.fullmatch(r"[^:]*:[^:]*:\s*(\d{1,6})\s*", given) if isinstance(given, str) else None
    return int(steps[1]) if steps and int(steps[1]) <= MAX_POINTS else 1


def values_of(key: Key, given: str | Iterable[Any]) -> list[Any]:
    """From `FROM:TO:STEPS`, from text with commas, or from any iterable. Numbers come out in the key's own unit."""
    try:
        if isinstance(given, str) and key.numeric and ":" in given:
            found: list[Any] = _range(key, given)
        elif isinstance(given, str):
            found = [item.strip() for item in given.strip().removeprefix("[").removesuffix("]").split(",")]
            found = [item.strip("\"'") for item in found if item]
        else:
            found = list(islice(given if isinstance(given, Iterable) else [given], MAX_POINTS + 1))
        if len(found) > MAX_POINTS:
            raise BadValue(f"has more than {MAX_POINTS:,} values", "Give fewer.")
        if not found:
            raise BadValue("has no values", _RANGE_CURE)
        return list(dict.fromkeys(_value(key, item) for item in found))
    except BadValue as fault:
        raise InputError(Problem("--vary", key.name, fault.cause, fault.cure)) from None


def _value(key: Key, item: Any) -> Any:
    item = item.item() if hasattr(item, "item") else item  # a numpy scalar
    if not key.numeric:
        if not isinstance(item, str | bool):
            raise BadValue(f"{item!r} is not text", "Give the names to try.")
        return parse_assignment(f"value={item}")[1] if item in ("true", "false") else item
    number = parse_quantity(item, key.symbol)
    if key.whole and not number.is_integer():
        raise BadValue(f"{number:g} is not a whole number", "Choose steps that give whole numbers.")
    return int(number) if key.whole else number


def _range(key: Key, text: str) -> list[float]:
    pieces = [piece.strip().strip("\"'") for piece in text.split(":")]
    if len(pieces) != 3 or not pieces[2].isdecimal():
        raise BadValue(f"'{text[:80]}' is not a range", _RANGE_CURE)
    steps = int(pieces[2]) if len(pieces[2]) < 20 else math.inf
    if not 2 <= steps <= MAX_POINTS:
        raise BadValue(f"has {pieces[2][:20]} steps", f"Give 2 to {MAX_POINTS:,}; both ends count.")
    units = [_UNIT.sub(r"\1", piece, count=1) for piece in pieces[:2]]
    # In 0.1:0.3 m the one unit is meant for both ends.
    ends = (piece if unit else f"{piece} {max(units)}" for piece, unit in zip(pieces, units, strict=False))
    low, high = (parse_quantity(end, key.symbol) for end in ends)
    return [float(f"{low + (high - low) * step / (steps - 1):.12g}") for step in range(int(steps))]
