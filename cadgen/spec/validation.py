"""Validating plain data against a model, with every fault told as cause and cure."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import accumulate
from operator import getitem
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from cadgen.spec.annotations import for_operation, nested_models
from cadgen.spec.errors import BadValue, BadValues, InputError, Problem, shown
from cadgen.spec.respelling import respelt
from cadgen.spec.salvage import Key, broken_rules
from cadgen.spec.tables import TableRow
from cadgen.spec.wording import UNKNOWN_KEY, worded

MOST_PROBLEMS = 100

Model = TypeVar("Model", bound=BaseModel)


def validate(model: type[Model], data: dict[str, Any], file: str, prefix: str = "") -> Model:
    try:
        return model.model_validate(data)
    except ValidationError as failure:
        errors = failure.errors()
    if not (too_long := any(error["type"] == "too_long" for error in errors)):
        data = respelt(data, [model])
        try:
            return model.model_validate(data)
        except ValidationError as failure:
            errors = failure.errors()
    # A list whose rows are all faulty is also reported as too short, which is no fault of its own.
    faulty = {error["loc"][:-n] for error in errors for n in range(1, len(error["loc"]))}
    own = [error for error in errors if not (error["type"] == "too_short" and error["loc"] in faulty)]
    faults = [fault for error in own[: 10 * MOST_PROBLEMS] for fault in _faults(model, error)]
    if not too_long and len(own) <= MOST_PROBLEMS:
        faults += broken_rules(model, data)
    raise InputError(*condensed(_placed(data, key, fault, file, prefix) for key, fault in faults))


def condensed(problems: Iterable[Problem]) -> list[Problem]:
    """A fault of a whole column is told once, and a flood is cut short."""
    alike: dict[Problem, list[Problem]] = {}
    for problem in dict.fromkeys(problems):
        alike.setdefault(replace(problem, key=re.sub(r"^line \d+", "line", problem.key)), []).append(problem)
    told = []
    for group in alike.values():
        first = group[0]
        lines = replace(first, key=re.sub(r"^line \d+", rf"\g<0> and {len(group) - 1} more", first.key))
        told += group if len(group) <= 3 else [lines]
    if len(told) > MOST_PROBLEMS:
        told[MOST_PROBLEMS:] = [Problem(told[-1].file, "", "has more faults", "Mend those above first.")]
    return told


def _placed(data: Any, key: Key, fault: BadValue, file: str, prefix: str) -> Problem:
    """A row that came from a table is named by that file and its line."""
    start = 0
    with suppress(LookupError, TypeError):
        for depth, table in enumerate(accumulate(key, getitem, initial=data)):
            if isinstance(table, TableRow):
                file, prefix, start = table.file, f"line {table.line}: ", depth
    steps = [str(step + 1) if isinstance(step, int) else shown(step) for step in key[start:]]
    name = prefix + ".".join(filter(None, (*steps, fault.key)))
    way_out = " A column whose name starts with # is left out." if prefix and fault.cause == UNKNOWN_KEY else ""
    return Problem(file, name.removesuffix(": "), fault.cause, fault.cure + way_out)


def _locate(model: type[BaseModel], location: tuple[int | str, ...]) -> tuple[Key, list[str]]:
    """The key as the user writes it, and the valid keys of the table that holds it."""
    models, key, valid = [model], Key(), []
    for step in location:
        if isinstance(step, int):
            key.append(step)
        elif len(models) > 1:  # the step is the tag of a union, not a key
            models = for_operation(models, step)
        else:
            fields = models[0].model_fields if models else {}
            key.append(step)
            valid = list(fields)
            models = list(nested_models(fields[step].annotation)) if step in fields else []
    return key, valid


def _faults(model: type[BaseModel], error: ErrorDetails) -> Iterator[tuple[Key, BadValue]]:
    key, valid = _locate(model, error["loc"])
    raised = error.get("ctx", {}).get("error")
    if isinstance(raised, BadValues):
        yield from ((key, fault) for fault in raised.faults)
    else:
        yield key, raised if isinstance(raised, BadValue) else worded(error, str(key[-1]) if key else "", valid)
