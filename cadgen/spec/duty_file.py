"""A duty that is kept in a table beside the spec."""

from collections.abc import Mapping
from copy import copy, deepcopy
from pathlib import Path
from typing import Any

from cadgen.spec.duty import MAX_DUTY_ROWS, SHARE_TOLERANCE, Drilling, Milling, Turning, share_total
from cadgen.spec.errors import InputError, Problem
from cadgen.spec.overrides import apply_overrides
from cadgen.spec.quantity import parse_quantity
from cadgen.spec.tables import read_table

_COLUMNS = frozenset({*Milling.model_fields, *Drilling.model_fields, *Turning.model_fields})


def resolved(document: dict[str, Any], folder: Path, overrides: Mapping[str, Any]) -> dict[str, Any]:
    """A copy with its duty file read and the overrides applied. These may name another file, or address its rows."""
    document, changes = deepcopy(document), dict(overrides)
    if "duty" in changes:
        document["duty"] = deepcopy(changes.pop("duty"))
    inline_duty_file(document, folder)
    apply_overrides(document, changes)
    return document


def inline_duty_file(document: dict[str, Any], folder: Path) -> None:
    """Replaces the name of a duty file by its rows, and shares that add up to 100 by fractions."""
    if isinstance(document.get("duty"), str):
        path = folder / document["duty"].strip().replace("\\", "/")
        document["duty"] = list(read_table(path, _COLUMNS, MAX_DUTY_ROWS).values())
        if not document["duty"]:
            raise InputError(Problem(str(path), "", "has no rows under its header", "Add a row for each operation."))
    rows = document.get("duty")
    if isinstance(rows, list) and len(rows) <= MAX_DUTY_ROWS and all(isinstance(row, dict) for row in rows):
        total = share_total([row.get("share") for row in rows])
        if total is not None and abs(total / 100 - 1) <= SHARE_TOLERANCE:
            document["duty"] = rows = [copy(row) for row in rows]
            for row in rows:
                row["share"] = f"{parse_quantity(row['share'], '')!r} %"
