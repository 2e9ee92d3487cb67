"""A second reading of data that a model refused: other letter case, stray spaces, and columns of remarks."""

from copy import copy
from difflib import get_close_matches
from typing import Any

from pydantic import BaseModel

from cadgen.spec.annotations import choices, nested_models
from cadgen.spec.document import key_spelling
from cadgen.spec.errors import Problem, note
from cadgen.spec.tables import TableRow


def respelt(value: Any, annotations: list[Any]) -> Any:
    """A copy of `value` whose keys and keywords are spelt as in any of the `annotations`."""
    if isinstance(value, str):
        keywords = {key_spelling(str(word)): word for annotation in annotations for word in choices(annotation)}
        return keywords.get(key_spelling(value), value)
    if isinstance(value, list):
        return [respelt(row, annotations) for row in value]
    models = [model for annotation in annotations for model in nested_models(annotation)]
    if not isinstance(value, dict) or not models:
        return value
    table = copy(value)
    table.clear()
    for name, inner in value.items():
        key = key_spelling(str(name))
        fields = [model.model_fields[key].annotation for model in models if key in model.model_fields]
        if isinstance(value, TableRow) and not fields and _is_remark(key, str(inner), models):
            note(
                Problem(value.file, key, "is not a known column, and is left out", "Start its name with # if so meant.")
            )
        else:
            table[name if not fields or key in value or key in table else key] = respelt(inner, fields)
    return table


def _is_remark(column: str, cell: str, models: list[type[BaseModel]]) -> bool:
    """A number or a mistyped name may be meant to count, so such a column is refused."""
    known = {key for model in models for key in model.model_fields}
    return not cell.lstrip("+-.,")[:1].isdigit() and not get_close_matches(column[:100], known, 1, 0.75)
