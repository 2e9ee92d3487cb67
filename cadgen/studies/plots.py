"""The plots of a sweep and of a Pareto front."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, islice

from cadgen.model.design import Plot, Series
from cadgen.model.listing import cell
from cadgen.studies.keys import Key, heading
from cadgen.studies.pareto import Objective
from cadgen.studies.rows import Row, point_words, thinned, units_of, varying

PLOTTED_ROWS = 1000
_PLOTTED_VALUES, _PLOTTED_KEYS, _LINES = 9, 3, 6


def sweep_plots(keys: Sequence[Key], rows: Sequence[Row]) -> Iterator[Plot]:
    units = dict(islice(varying(rows).items(), _PLOTTED_VALUES))
    for key in keys[:_PLOTTED_KEYS]:
        yield _against(key, rows, "Least margin", "%", lambda r: math.nan if r.margin is None else 100 * r.margin)
        for name, unit in units.items():
            yield _against(key, rows, name, unit, lambda row, name=name: row.values.get(name, math.nan))


def front_plots(
    objectives: Sequence[Objective], rows: Sequence[Row], front: Sequence[Row], picked: int | None
) -> list[Plot]:
    units, names = units_of(rows), [objective.name for objective in objectives]
    pairs = list(combinations(names, 2)) or [(names[0], "mass" if names[0] != "mass" else names[0])]
    groups = {
        "passes": thinned([row for row in rows if row.passed], PLOTTED_ROWS),
        "Pareto front": front,
        "pick": [] if picked is None else [front[picked]],
    }

    def dots(title: str, x: str, y: str) -> Series:
        xs, ys = ([row.values.get(name, math.nan) for row in groups[title]] for name in (x, y))
        return Series(title, xs, ys, "points", [str(n + 1) for n in range(len(xs))] if groups[title] is front else ())

    labels = {name: heading(name, units.get(name, "")) for pair in pairs for name in pair}
    return [
        Plot(f"{y} against {x}", labels[x], labels[y], tuple(dots(t, x, y) for t in groups))
        for y, x in pairs[:_PLOTTED_VALUES]
    ]


def _against(key: Key, rows: Sequence[Row], name: str, unit: str, y: Callable[..., float]) -> Plot:
    """A line joins the designs that differ in this key alone. Names are numbered along the axis."""
    numbers = {value: n for n, value in enumerate(dict.fromkeys(row.point[key.name] for row in rows), 1)}

    def x(row: Row) -> float:
        return float(row.point[key.name] if key.numeric else numbers[row.point[key.name]])

    groups: dict[str, list[Row]] = {}
    for row in sorted(rows, key=x):
        groups.setdefault(point_words({k: v for k, v in row.point.items() if k != key.name}), []).append(row)
    verdicts = {"passes": [row for row in rows if row.passed], "fails": [row for row in rows if not row.passed]}
    series = [Series(title, list(map(x, group)), list(map(y, group)), "points") for title, group in verdicts.items()]
    if key.numeric and len(groups) <= _LINES:
        series += [Series(title, list(map(x, group)), list(map(y, group))) for title, group in groups.items()]
    legend = "" if key.numeric else ": " + ", ".join(f"{n} is {cell(value)}" for value, n in numbers.items())
    return Plot(f"{name} against {key.name}{legend}", key.heading, heading(name, unit), tuple(series))
