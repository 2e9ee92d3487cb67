"""The CSV tables and HTML pages of studies."""

from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from cadgen.model.check import percent
from cadgen.model.design import Plot
from cadgen.model.listing import Listing
from cadgen.output.folder import staged
from cadgen.report.csv_file import write_csv
from cadgen.spec.fields import Spec
from cadgen.spec.writing import write_file
from cadgen.studies.keys import Key, heading
from cadgen.studies.pareto import Objective
from cadgen.studies.plots import PLOTTED_ROWS, front_plots, sweep_plots
from cadgen.studies.rows import Row, point_words, thinned, units_of, varying

_LISTED_ROWS = 300
_SHOWN_VALUES = 4


class Page(NamedTuple):
    kind: str
    title: str
    notes: Sequence[str]
    plots: Sequence[Plot]
    tables: Sequence[Listing]


def page_html(page: Page) -> str:
    from cadgen.report.templating import rendered

    return rendered("study.html", page.plots, page=page)


def write_rows(keys: Sequence[Key], rows: Sequence[Row], path: Path) -> None:
    roles, units = list(dict.fromkeys(role for row in rows for role in row.parts)), units_of(rows)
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
        notes.append(f"A plot shows at most {PLOTTED_ROWS} of them and the table {_LISTED_ROWS}; sweep.csv has all.")
    with staged(folder, ".cadgen-sweep") as place:
        write_rows(keys, rows, place / "sweep.csv")
        plots = list(sweep_plots(keys, thinned(rows, PLOTTED_ROWS)))
        table = sweep_listing(keys, thinned(rows, _LISTED_ROWS))
        write_file(place / "sweep.html", page_html(Page("Sweep", spec.name, notes, plots, [table])))


def sweep_listing(keys: Sequence[Key], rows: Sequence[Row]) -> Listing:
    shown = dict(islice(varying(rows).items(), _SHOWN_VALUES))
    header = *(key.heading for key in keys), *(heading(*item) for item in shown.items()), "Status", "Governed by"
    lines: Iterator[tuple[Any, ...]] = (
        (*(row.point[key.name] for key in keys), *(row.values.get(name, "") for name in shown), row.status, _why(row))
        for row in rows
    )
    return Listing("Designs", header, tuple(lines))


def front_listing(objectives: Sequence[Objective], front: Sequence[Row], picked: int | None) -> Listing:
    units = units_of(front)
    header = "Row", *(heading(name, units.get(name, "")) for name, _ in objectives), "Changed", "Governed by"
    lines: Iterator[tuple[Any, ...]] = (
        (
            f"{n + 1}{' (pick)' * (n == picked)}",
            *(row.values[o.name] for o in objectives),
            point_words(row.point),
            _why(row),
        )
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
    plots = front_plots(objectives, rows, front, picked) if front else []
    return Page("Optimisation", spec.name, [extent], plots, [front_listing(objectives, front, picked)])


def _why(row: Row) -> str:
    return row.reason or ("" if row.margin is None else f"{row.governing} {percent(row.margin)}")
