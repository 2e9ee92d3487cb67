"""One design of a study, reduced to what is kept of it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any, Literal
from uuid import uuid4

from cadgen.catalog.tables import Catalog
from cadgen.model.check import figure, tightest
from cadgen.model.design import Design
from cadgen.model.listing import cell
from cadgen.report.summary import tightest_checks
from cadgen.spec.errors import InputError
from cadgen.spec.fields import Spec
from cadgen.studies.designing import PathName, design_spec, document_of, paths, spec_of

Point = Mapping[str, Any]

_REASONS = 3


@dataclass(frozen=True, slots=True)
class Row:
    """`status` is "failed" where a check fails, "invalid" for a refused spec, and "error" where no answer came."""

    point: Point
    status: Literal["passed", "failed", "invalid", "error"]
    reason: str = ""
    governing: str = ""
    margin: float | None = None
    parts: Mapping[str, str] = field(default_factory=dict)
    values: Mapping[str, float] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    pins: Mapping[str, Any] = field(default_factory=dict)

    @property
    def passed(self) -> bool:
        return self.status == "passed"


@dataclass(frozen=True)
class Job:
    """What all points of a study share, as plain data that can be sent to another machine."""

    document: dict[str, Any]
    file: str
    catalogs: tuple[Path, ...]
    prices: Path | None
    token: str  # a worker that outlives the study must read the tables again for the next one

    @classmethod
    def of(cls, spec: Spec, catalogs: Iterable[PathName], prices: PathName | None) -> "Job":
        tables, costs = tuple(path.absolute() for path in paths(catalogs)), Path(prices).absolute() if prices else None
        job = cls(document_of(spec), spec._file, tables, costs, uuid4().hex)
        _read(job.catalogs, job.prices, job.token)  # a faulty table is told once, not in every row
        return job

    @property
    def catalog(self) -> Catalog:
        return _read(self.catalogs, self.prices, self.token)[0]

    def spec(self, point: Point) -> Spec:
        return spec_of(self.document, self.file, point)

    def design(self, point: Point) -> Design:
        catalog, prices = _read(self.catalogs, self.prices, self.token)
        design = design_spec(self.spec(point), catalog)
        if prices is None:
            return design
        from cadgen.report.cost import with_estimate

        return with_estimate(design, prices)


@lru_cache(maxsize=2)
def _read(catalogs: tuple[Path, ...], prices: Path | None, token: str) -> tuple[Catalog, Any]:
    from cadgen.report.prices import read_prices

    return Catalog(catalogs), read_prices(prices) if prices else None


def evaluate(job: Job, point: Point) -> Row:
    try:
        return row_of(job.design(point), point)
    except InputError as error:
        return Row(point, "invalid", " ".join(f"{p.key}: {p.cause}. {p.cure}" for p in error.problems[:_REASONS]))
    except Exception as error:  # one point must not cost the whole study
        return Row(point, "error", f"The calculation failed with {type(error).__name__}: {error}")


def row_of(design: Design, point: Point) -> Row:
    failed = sorted((check for check in design.checks if not check.passed), key=lambda check: check.margin)
    governing = next(iter(tightest_checks(design)), tightest(design.checks) if design.checks else None)
    reasons = [f"{check}" + ("" if check.inputs else f" ({check.symbolic})") for check in failed[:_REASONS]]
    reasons += [f"and {len(failed) - _REASONS} more"] if len(failed) > _REASONS else []
    return Row(
        point,
        "failed" if failed else "passed",
        "; ".join(reasons),
        governing.id if governing else "",
        float(governing.margin) if governing else None,
        {role: choice.label for role, choice in design.selected.items()},
        {name: float(value.value) for name, value in design.values.items()},
        {name: value.unit for name, value in design.values.items()},
        design.pins,
    )


def units_of(rows: Sequence[Row]) -> dict[str, str]:
    """In the order of the fullest row, since a design without geometry has few values."""
    tables = sorted({id(row.units): row.units for row in rows}.values(), key=len, reverse=True)
    return {name: unit for table in tables for name, unit in table.items()}


def varying(rows: Sequence[Row]) -> dict[str, str]:
    units = units_of(rows)
    spreads = {name: {figure(row.values[name]) for row in rows if name in row.values} for name in units}
    return {name: unit for name, unit in units.items() if len(spreads[name]) > 1} or units


def thinned(rows: Sequence[Row], most: int) -> Sequence[Row]:
    return rows if len(rows) <= most else [rows[round(n * (len(rows) - 1) / (most - 1))] for n in range(most)]


def point_words(point: Point) -> str:
    return ", ".join(f"{key} = {cell(value)}" for key, value in point.items())
