"""The tables and keys of a spec's model, as plain data."""

import json
from collections.abc import Iterator
from typing import Any, NamedTuple

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from cadgen.spec.annotations import field_choices, field_marks, field_unit, holds_rows, nested_models


class Key(NamedTuple):
    """`default` is None where leaving the key out has a meaning of its own."""

    name: str
    unit: str
    required: bool
    default: Any
    choices: tuple[Any, ...]
    span: str
    meaning: str


class Section(NamedTuple):
    """A `[table]`, or one sort of `[[row]]`. The top of the spec has an empty path."""

    path: tuple[str, ...]
    is_row: bool
    keys: tuple[Key, ...]
    meaning: str

    @property
    def header(self) -> str:
        return ("[[{}]]" if self.is_row else "[{}]").format(".".join(self.path))

    @property
    def operations(self) -> tuple[Any, ...]:
        return next((key.choices for key in self.keys if key.name == "operation"), ())


def sections(model: type[BaseModel]) -> list[Section]:
    return list(_sections(model, (), None))


def _sections(model: type[BaseModel], path: tuple[str, ...], parent: FieldInfo | None) -> Iterator[Section]:
    tables = {name: nested_models(field.annotation) for name, field in model.model_fields.items()}
    keys = tuple(_key(name, field) for name, field in model.model_fields.items() if not tables[name])
    is_row = parent is not None and holds_rows(parent)
    if keys:
        yield Section(path, is_row, keys, (parent and parent.description) or "")
    for name, models in tables.items():
        for inner in models:
            yield from _sections(inner, (*path, name), model.model_fields[name])


def _key(name: str, field: FieldInfo) -> Key:
    parts = field_marks(field)
    unit = field_unit(field)
    limits = {side: getattr(part, side) for part in parts for side in ("ge", "le") if hasattr(part, side)}
    low, high = (unit.low, unit.high) if unit else (limits.get("ge"), limits.get("le"))
    span = "" if low is None or high is None else f"{_figure(low)} to {_figure(high)}"
    default = None if field.is_required() else field.get_default(call_default_factory=True)
    meaning = field.description or ("Selects this kind of spec" if name == "kind" else "")
    return Key(name, unit.symbol if unit else "", field.is_required(), default, field_choices(field), span, meaning)


def _figure(number: float) -> str:
    return f"{number:g}".replace("e+0", "e").replace("e+", "e").replace("e-0", "e-")


def as_toml(value: Any, unit: str = "") -> str:
    if isinstance(value, list | tuple):
        return f"[{', '.join(as_toml(item, unit) for item in value)}]"
    if isinstance(value, bool | str):
        return json.dumps(value, ensure_ascii=False)
    return f'"{value:g} {unit}"' if unit else f"{value:g}"
