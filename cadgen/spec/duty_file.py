"""A duty that is kept in a table beside the spec."""

from collections.abc import Mapping
from copy import copy, deepcopy
from pathlib import Path
from typing import Any

from cadgen.spec.document import key_spelling
from cadgen.spec.duty import MAX_DUTY_ROWS, SHARE_TOLERANCE, Drilling, Milling, Turning
from cadgen.spec.errors import BadValue, InputError, Problem
from cadgen.spec.overrides import apply_overrides
from cadgen.spec.quantity import parse_quantity
from cadgen.spec.tables import salvaged_table

_COLUMNS = frozenset({*Milling.model_fields, *Drilling.model_fields, *Turning.model_fields})


def resolved(
    document: dict[str, Any], folder: Path, overrides: Mapping[str, Any]
) -> tuple[dict[str, Any], list[Problem]]:
    """A copy with its duty file read and the overrides applied, and the faults that kept rows of that file unread."""
    document, changes = deepcopy(document), dict(overrides)
    if "duty" in changes:
        document["duty"] = deepcopy(changes.pop("duty"))
    unread = _read_duty(document, folder)
    _scale_shares(document)
    if unread:  # the rows that these address may be among those left out
        changes = {key: value for key, value in changes.items() if key_spelling(key.partition(".")[0]) != "duty"}
    apply_overrides(document, changes)
    return document, unread


def duty_path(name: str, folder: Path) -> Path:
    return folder / name.strip().replace("\\", "/")


def _read_duty(document: dict[str, Any], folder: Path) -> list[Problem]:
    if not isinstance(document.get("duty"), str):
        return []
    path, document["duty"] = duty_path(document["duty"], folder), []
    try:
        rows, unread = salvaged_table(path, _COLUMNS, MAX_DUTY_ROWS)
    except InputError as error:
        return list(error.problems)
    document["duty"] = list(rows.values())
    empty = Problem(str(path), "", "has no rows under its header", "Add a row for each operation.")
    return unread if rows or unread else [empty]


def _scale_shares(document: dict[str, Any]) -> None:
    """Shares that add up to 100 are per cent."""
    rows = document.get("duty")
    if isinstance(rows, list) and len(rows) <= MAX_DUTY_ROWS and all(isinstance(row, dict) for row in rows):
        total = _share_total([row.get("share") for row in rows])
        if total is not None and abs(total / 100 - 1) <= SHARE_TOLERANCE:
            document["duty"] = rows = [copy(row) for row in rows]
            for row in rows:
                row["share"] = f"{parse_quantity(row['share'], '')!r} %"


def _share_total(shares: list[Any]) -> float | None:
    try:
        return sum(parse_quantity(share, "") for share in shares)
    except BadValue:
        return None
