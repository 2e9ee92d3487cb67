"""What the annotation of a model's field tells."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from cadgen.spec.fields import Unit


def marks(annotation: Any) -> Iterator[Any]:
    """The annotation, and every type and mark inside it."""
    yield annotation
    if get_origin(annotation) is Annotated:
        yield from (mark for extra in annotation.__metadata__ for mark in getattr(extra, "metadata", ()))
    for argument in get_args(annotation):
        yield from marks(argument)


def field_marks(field: FieldInfo) -> list[Any]:
    return [*field.metadata, *marks(field.annotation)]


def field_unit(field: FieldInfo) -> Unit | None:
    return next((mark for mark in field_marks(field) if isinstance(mark, Unit)), None)


def field_choices(field: FieldInfo) -> tuple[Any, ...]:
    return (True, False) if any(mark is bool for mark in field_marks(field)) else tuple(choices(field.annotation))


def nested_models(annotation: Any) -> list[type[BaseModel]]:
    """The models inside an annotation such as `list[A | B] | None`."""
    return [mark for mark in marks(annotation) if isinstance(mark, type) and issubclass(mark, BaseModel)]


def choices(annotation: Any) -> list[Any]:
    """The values of the literals inside an annotation."""
    return [value for mark in marks(annotation) if get_origin(mark) is Literal for value in get_args(mark)]


def holds_rows(field: FieldInfo) -> bool:
    return any(get_origin(mark) is list for mark in marks(field.annotation))


def for_operation(models: list[type[BaseModel]], operation: object) -> list[type[BaseModel]]:
    """Of a duty's sorts of row, the one for this operation."""
    return [model for model in models if operation in choices(model.model_fields["operation"].annotation)]
