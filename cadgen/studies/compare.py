"""Designs side by side, with what differs and how they rank."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from cadgen.calc import ranking
from cadgen.model.check import Value, percent
from cadgen.model.design import Design, detailed
from cadgen.model.listing import Listing
from cadgen.spec.document import dotted
from cadgen.spec.errors import InputError, Problem, suggest
from cadgen.spec.writing import replace_file
from cadgen.studies import documents
from cadgen.studies.designing import PathName
from cadgen.studies.keys import heading
from cadgen.studies.record import Record

ABSENT = "–"
_LARGEST = 1e100


class Criterion(NamedTuple):
    """`marks` are the user's own, one for each design. Without them `name` is a computed value."""

    name: str
    weight: float
    maximize: bool
    marks: Sequence[float] | None = None


@dataclass(frozen=True)
class Comparison:
    """The scores are in the order of `names`. They are None without criteria, and `pattern` also for a mark of 0."""

    names: Sequence[str]
    records: Sequence[Record]
    criteria: Sequence[Criterion]
    figures: Sequence[Sequence[float]]
    weighted: Sequence[float] | None
    pattern: Sequence[float] | None

    def tables(self, *, everything: bool = False) -> list[Listing]:
        """Only the lines that differ, unless `everything` is asked for."""
        subjects: dict[str, Callable[[Record], Mapping[str, str]]] = {
            "Spec": lambda record: dict(dotted(record.spec)),
            "Parts": lambda r: {k: detailed(p.part, p.detail) for k, p in r.selected.items()},
            "Margins": lambda record: {check.id: str(check) for check in record.checks},
        }
        spec, parts, margins = (self._lines(list(map(cells, self.records)), everything) for cells in subjects.values())
        verdict = ("all checks", *("hold" if record.passed else "FAIL" for record in self.records))
        sections = {"Spec": spec, "Parts": parts, "Values": list(self._values(everything))}
        sections |= {"Margins": [verdict, *margins], "Ranking": self._ranking()}
        return [Listing(title, (title, *self.names), tuple(rows)) for title, rows in sections.items() if rows]

    @property
    def notes(self) -> list[str]:
        notes = []
        if self.criteria and self.pattern is None:
            notes.append("PATTERN is left out: it divides by marks and values, and one of them is not above 0.")
        if self.criteria and not all(record.passed for record in self.records):
            notes.append("A design that fails a check is scored, but gets no place.")
        return notes

    def write(self, file: PathName, *, everything: bool = False) -> None:
        """As one HTML page."""
        page = documents.Page("Comparison", ", ".join(self.names), self.notes, [], self.tables(everything=everything))
        replace_file(Path(file), documents.page_html(page))

    def _lines(self, columns: Sequence[Mapping[str, str]], everything: bool) -> list[tuple[str, ...]]:
        keys = dict.fromkeys(key for column in columns for key in column)
        lines = [(key, *(column.get(key, ABSENT) for column in columns)) for key in keys]
        return [line for line in lines if everything or len(set(line[1:])) > 1]

    def _values(self, everything: bool) -> Iterator[tuple[str, ...]]:
        units = {name: value.unit for record in self.records for name, value in record.values.items()}
        for name, unit in units.items():
            values = [record.value(name) for record in self.records]
            shown = [ABSENT if value is None else str(Value(value)) for value in values]
            if everything or len(set(shown)) > 1:
                changes = (_change(values[0], value) for value in values)
                yield heading(name, unit), *(text + change for text, change in zip(shown, changes, strict=True))

    def _ranking(self) -> list[tuple[str, ...]]:
        lines = [
            (f"{c.name}, weight {c.weight:g}, {'more' if c.maximize else 'less'} is better", *map(str, map(Value, row)))
            for c, row in zip(self.criteria, self.figures, strict=True)
        ]
        for title, scores in ("weighted score", self.weighted), ("PATTERN", self.pattern):
            if scores:
                pairs = [(score, record.passed) for score, record in zip(scores, self.records, strict=True)]
                places = [1 + sum(holds and other > score + 1e-9 for other, holds in pairs) for score in scores]
                cells = (f"{Value(s)}" + f" (place {n})" * holds for (s, holds), n in zip(pairs, places, strict=True))
                lines.append((title, *cells))
        return lines


def labels(given: Sequence[Design | PathName]) -> list[str]:
    """A `design.json` goes by its folder. Names that repeat are numbered."""

    def label(each: Design | PathName) -> str:
        if isinstance(each, Design):
            return each.name
        file = Path(each).absolute()
        return file.parent.name if file.name == "design.json" else file.stem

    names = list(map(label, given))
    return [f"{name} ({number})" if names.count(name) > 1 else name for number, name in enumerate(names, 1)]


def criteria_of(
    maximize: Mapping[str, float], minimize: Mapping[str, float], marks: Mapping[str, Sequence[float]]
) -> list[Criterion]:
    """Marks that neither list names have the weight 1, and more is better."""
    if twice := next((name for name in maximize if name in minimize), None):
        raise InputError(Problem("", twice, "is to be both maximized and minimized", "Name it once."))
    weights = {**maximize, **minimize} | {name: 1.0 for name in marks if name not in maximize and name not in minimize}
    if wrong := next((name for name, weight in weights.items() if not 0 < weight < _LARGEST), None):
        raise InputError(Problem("", wrong, f"has the weight {weights[wrong]:g}", "Give a number above 0."))
    return [Criterion(name, weight, name not in minimize, marks.get(name)) for name, weight in weights.items()]


def compare(names: Sequence[str], records: Sequence[Record], criteria: Sequence[Criterion]) -> Comparison:
    if not criteria:
        return Comparison(names, records, (), (), None, None)
    figures = [_figures(criterion, names, records) for criterion in criteria]
    top = max((mark for criterion in criteria for mark in criterion.marks or ()), default=0.0) or 1.0
    points = [_points(criterion, row, top) for criterion, row in zip(criteria, figures, strict=True)]
    weights, senses = [c.weight for c in criteria], [c.maximize for c in criteria]
    positive = all(figure > 0 for row in figures for figure in row)
    pattern = ranking.pattern_scores(list(zip(*figures, strict=True)), weights, senses) if positive else None
    weighted = ranking.weighted_scores(list(zip(*points, strict=True)), weights)
    return Comparison(names, records, criteria, figures, weighted, pattern)


def _figures(criterion: Criterion, names: Sequence[str], records: Sequence[Record]) -> list[float]:
    if (marks := criterion.marks) is not None:
        if len(marks) != len(records) or not all(0 <= mark < _LARGEST for mark in marks):
            cure = f"Give {len(records)} numbers from 0 up, with commas between them."
            raise InputError(Problem("--marks", criterion.name, "does not have one mark for each design", cure))
        return list(marks)
    found = []
    for name, record in zip(names, records, strict=True):
        if (value := record.value(criterion.name)) is None or not abs(value) < _LARGEST:
            cure = f"{suggest(criterion.name, record.values)} A criterion of your own needs --marks."
            raise InputError(Problem(name, criterion.name, "is not a finite value of this design", cure))
        found.append(value)
    return found


def _points(criterion: Criterion, figures: Sequence[float], top: float) -> list[float]:
    """Marks count as they are. Computed values are spread over the marks' scale, from the worst to the best."""
    if criterion.marks is None:
        low, reach = min(figures), max(figures) - min(figures)
        figures = [top * (figure - low) / reach if reach else top * criterion.maximize for figure in figures]
    return [figure if criterion.maximize else top - figure for figure in figures]


def _change(first: float | None, value: float | None) -> str:
    if not first or value is None or not math.isfinite(share := (value - first) / abs(first)) or abs(share) < 5e-4:
        return ""
    return f" ({percent(share)})"
