"""A design as `design.json` holds it, which is all that a comparison needs."""

import json
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from cadgen.model.check import Check, percent
from cadgen.model.design import Design
from cadgen.report.design_json import design_json
from cadgen.spec.document import read_document
from cadgen.spec.files import read_text
from cadgen.spec.validation import validate


class _Part(BaseModel):
    part: str
    detail: str = ""


class _Value(BaseModel):
    value: float | None
    unit: str = ""


class _Check(_Value):
    id: str
    sense: str
    limit: float | None
    passed: bool

    def __str__(self) -> str:
        if self.value is None or self.limit is None:
            return "holds" if self.passed else "FAILS"
        check = Check(self.id, "", self.value, ">=" if self.sense == ">=" else "<=", self.limit, self.unit, "", "")
        return percent(check.margin) + ("" if self.passed else " FAILS")


class Record(BaseModel):
    """What `design.json` says of a design."""

    passed: bool
    spec: dict[str, Any]
    selected: dict[str, _Part]
    values: dict[str, _Value]
    checks: list[_Check]

    def value(self, name: str) -> float | None:
        return self.values[name].value if name in self.values else None


def record_of(design: Design) -> Record:
    return Record.model_validate_json(design_json(design))


def stored_record(file: Path) -> Record:
    """As it was built: nothing is calculated again, so two releases can be compared."""
    read_document(file)  # refuses what is not a design.json
    return validate(Record, json.loads(read_text(file)), str(file))
