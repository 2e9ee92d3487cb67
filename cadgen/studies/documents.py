"""The CSV tables and HTML pages of studies."""

import math
import os
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import combinations, islice
from pathlib import Path
from typing import Any, NamedTuple

from cadgen.model.check import figure, percent
from cadgen.model.design import Plot, Series
from cadgen.model.listing import Listing, cell
from cadgen.report.csv_file import write_csv
from cadgen.spec.errors import BuildError
from cadgen.spec.fields import Spec
from cadgen.studies.keys import Key, heading
from cadgen.studies.pareto import Objective
from cadgen.studies.rows import Point, Row

_PLOTTED_VALUES, _PLOTTED_KEYS, _PLOTTED_ROWS, _LISTED_ROWS, _LINES = 9, 3, 1000, 300, 6
_SHOWN_VALUES = 4


class Page(NamedTuple):
    kind: str
    title: str
    notes: Sequence[str]
    plots: Sequence[Plot]
    tables: Sequence[Listing]


@contextmanager
def writing(folder: Path) -> Iterator[None]:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        yield
    except OSError as error:
        cure = "Close programs that hold it open, or name another place with -o."
        raise BuildError(f"{error.filename or folder}: cannot be written: {error.strerror}. {cure}") from None


def require_writable(folder: Path) -> None:
    """Before a study, which may take long. It leaves nothing behind."""
    with writing(nearest := next(place for place in (folder, *folder.absolute().parents) if os.path.lexists(place))):
        tempfile.TemporaryFile(dir=nearest).close()


def write_page(page: Page, path: Path) -> None:
    from cadgen.report.templating import rendered

    path.write_text(rendered("study.html", page.plots, page=page), "utf-8", errors="replace")


def write_rows(keys: Sequence[Key], rows: Sequence[Row], path: Path) -> None:
    roles, units = list(dict.fromkeys(role for row in rows for role in row.parts)), _units(rows)
    varied = [key.heading for key in keys]
    values = [heading(name, unit) for name, unit in units.items()]
    values = [f"resulting {name}" if name in varied else name for name in values]

    def cells(row: Row) -> list[str]:
        found = [*(row.point.get(key.name) for key in keys), row.status, row.governing, row.margin, row.reason]
        found += [*map(row.parts.get, roles), *map(row.values.get, units)]
        return ["" if item is None else f"{item:.10g}" if isinstance(item, float) else str(item) for item in found]

    write_csv([*varied, "status", "governing_check", "margin", "reason", *roles, *values], map(cells, rows), path)


def write_sweep(spec: Spec, keys: Sequence[Key], rows: Sequence[Row], planned: int, folder: Path) -> None:
    notes = [f"{len(rows)} of {planned} designs are finished, and {sum(row.passed for row in rows)} pass."]
    if len(rows) > _LISTED_ROWS:
        notes.append(f"A plot shows at most {_PLOTTED_ROWS} of them and the table {_LISTED_ROWS}; sweep.csv has all.")
    with writing(folder):
        write_rows(keys, rows, folder / "sweep.csv")
        plots = list(_sweep_plots(keys, _thinned(rows, _PLOTTED_ROWS)))
        table = sweep_listing(keys, _thinned(rows, _LISTED_ROWS))
        write_page(Page("Sweep", spec.name, notes, plots, [table]), folder / "sweep.html")


def sweep_listing(keys: Sequence[Key], rows: Sequence[Row]) -> Listing:
    shown = dict(islice(_varying(rows).items(), _SHOWN_VALUES))
    header = *(key.heading for key in keys), *(heading(*item) for item in shown.items()), "Status", "Governed by"
    lines: Iterator[tuple[Any, ...]] = (
        (*(row.point[key.name] for key in keys), *(row.values.get(name, "") for name in shown), row.status, _why(row))
        for row in rows
    )
    return Listing("Designs", header, tuple(lines))


def front_listing(objectives: Sequence[Objective], front: Sequence[Row], picked: int | None) -> Listing:
    units = _units(front)
    header = "Row", *(heading(name, units.get(name, "")) for name, _ in objectives), "Changed", "Governed by"
    lines: Iterator[tuple[Any, ...]] = (
        (f"{n + 1}{' (pick)' * (n == picked)}", *(row.values[o.name] for o in objectives), _words(row.point), _why(row))
        for n, row in enumerate(front)
    )
    return Listing("Pareto front", header, tuple(lines))


def front_page(
    spec: Spec,
    extent: str,
    objectives: Sequence[Objective],
    rows: Sequence[Row],
    front: Sequence[Row],
    picked: int | None,
) -> Page:
    units, names = _units(rows), [objective.name for objective in objectives]
    pairs = list(combinations(names, 2)) or [(names[0], "mass" if names[0] != "mass" else names[0])]
    groups = {
        "passes": _thinned([row for row in rows if row.passed], _PLOTTED_ROWS),
        "Pareto front": front,
        "pick": [] if picked is None else [front[picked]],
    }

    def dots(title: str, x: str, y: str) -> Series:
        xs, ys = ([row.values.get(name, math.nan) for row in groups[title]] for name in (x, y))
        return Series(title, xs, ys, "points", [str(n + 1) for n in range(len(xs))] if groups[title] is front else ())

    labels = {name: heading(name, units.get(name, "")) for pair in pairs for name in pair}
    plots = [
        Plot(f"{y} against {x}", labels[x], labels[y], tuple(dots(t, x, y) for t in groups))
        for y, x in pairs[:_PLOTTED_VALUES]
    ]
    return Page("Optimisation", spec.name, [extent], plots if front else [], [front_listing(objectives, front, picked)])


def _sweep_plots(keys: Sequence[Key], rows: Sequence[Row]) -> Iterator[Plot]:
    units = dict(islice(_varying(rows).items(), _PLOTTED_VALUES))
    for key in keys[:_PLOTTED_KEYS]:
        yield _against(key, rows, "Least margin", "%", lambda r: math.nan if r.margin is None else 100 * r.margin)
        for name, unit in units.items():
            yield _against(key, rows, name, unit, lambda row, name=name: row.values.get(name, math.nan))


def _against(key: Key, rows: Sequence[Row], name: str, unit: str, y: Callable[..., float]) -> Plot:
    """A line joins the designs that differ in this key alone. Names are numbered along the axis."""
    numbers = {value: n for n, value in enumerate(dict.fromkeys(row.point[key.name] for row in rows), 1)}

    def x(row: Row) -> float:
        return float(row.point[key.name] if key.numeric else numbers[row.point[key.name]])

    groups: dict[str, list[Row]] = {}
    for row in sorted(rows, key=x):
        groups.setdefault(_words({k: v for k, v in row.point.items() if k != key.name}), []).append(row)
    verdicts = {"passes": [row for row in rows if row.passed], "fails": [row for row in rows if not row.passed]}
    series = [Series(title, list(map(x, group)), list(map(y, group)), "points") for title, group in verdicts.items()]
    if key.numeric and len(groups) <= _LINES:
        series += [Series(title, list(map(x, group)), list(map(y, group))) for title, group in groups.items()]
    legend = "" if key.numeric else ": " + ", ".join(f"{n} is {cell(value)}" for value, n in numbers.items())
    return Plot(f"{name} against {key.name}{legend}", key.heading, heading(name, unit), tuple(series))


def _units(rows: Sequence[Row]) -> dict[str, str]:
    """In the order of the fullest row, since a design without geometry has few values."""
    tables = sorted({id(row.units): row.units for row in rows}.values(), key=len, reverse=True)
    return {name: unit for table in tables for name, unit in table.items()}


def _varying(rows: Sequence[Row]) -> dict[str, str]:
    units = _units(rows)
    spreads = {name: {figure(row.values[name]) for row in rows if name in row.values} for name in units}
    return {name: unit for name, unit in units.items() if len(spreads[name]) > 1} or units


def _thinned(rows: Sequence[Row], most: int) -> Sequence[Row]:
    return rows if len(rows) <= most else [rows[round(n * (len(rows) - 1) / (most - 1))] for n in range(most)]


def _why(row: Row) -> str:
    return row.reason or ("" if row.margin is None else f"{row.governing} {percent(row.margin)}")


def _words(point: Point) -> str:
    return ", ".join(f"{key} = {cell(value)}" for key, value in point.items())
