"""From a file to a spec, and from a spec to a design."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from cadgen.catalog.tables import STANDARD_TYPES, Catalog
from cadgen.machines import KINDS, machine
from cadgen.model.design import Design
from cadgen.spec.document import read_document
from cadgen.spec.duty_file import resolved
from cadgen.spec.errors import InputError, Problem, suggest
from cadgen.spec.fields import Spec
from cadgen.spec.validation import validate

PathName = str | PathLike[str]


def paths(names: Iterable[PathName] | PathName) -> list[Path]:
    return [Path(names)] if isinstance(names, str | PathLike) else list(map(Path, names))


def load_spec(file: Path, overrides: Mapping[str, Any]) -> Spec:
    return spec_of(read_document(file), str(file), overrides)


def spec_of(document: dict[str, Any], file: str, overrides: Mapping[str, Any]) -> Spec:
    document = resolved(document, Path(file).parent, overrides)
    kind = document.get("kind")
    if kind not in KINDS:
        cause = "is missing" if kind is None else f"{kind!r} is not a kind that this release builds"
        raise InputError(Problem(file, "kind", cause, suggest("", KINDS)))
    spindle = document.get("spindle")
    use = spindle.get("use") if isinstance(spindle, dict) else None
    spec = validate(machine(kind, use).spec, document, file)
    spec._file = file
    return spec


def document_of(spec: Spec) -> dict[str, Any]:
    """With its defaults filled in."""
    return spec.model_dump(mode="json", exclude_none=True)


def changed(spec: Spec, overrides: Mapping[str, Any]) -> Spec:
    return spec_of(document_of(spec), spec._file, overrides)


def design_spec(spec: Spec, catalog: Catalog) -> Design:
    use = getattr(getattr(spec, "spindle", None), "use", None)
    if spec.standard_parts:
        catalog = catalog.limited_to(spec.standard_parts, STANDARD_TYPES)
    try:
        return machine(spec.kind, use).design(spec, catalog)
    except InputError as error:
        raise error.in_file(spec._file) from None
