"""Searching a design's choices for the Pareto front, under all its checks."""

import math
import random
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from heapq import nlargest
from itertools import islice, product
from pathlib import Path
from typing import Any

from cadgen.output.folder import staged
from cadgen.spec.errors import InputError, Problem, suggest
from cadgen.spec.fields import Spec
from cadgen.spec.writing import write_file
from cadgen.studies import documents
from cadgen.studies.designing import PathName
from cadgen.studies.freeze import Frozen, freeze
from cadgen.studies.keys import MAX_POINTS, Key
from cadgen.studies.pareto import Front, Objective
from cadgen.studies.rows import Job, Point, Row, row_of
from cadgen.studies.running import Runner
from cadgen.studies.space import Freedom, freedoms
from cadgen.studies.sweep import Progress, Variations

_GENERATION = 16  # fixed, so that the result does not depend on the number of cores
_NEAREST = 2
_ATTEMPTS = 50 * _GENERATION
_NEAR_MISSES = 4


@dataclass(frozen=True)
class Optimum:
    """`rows` are all designs tried. `pick` is `front[picked]` with its choices pinned, or None if none passes."""

    spec: Spec
    keys: Sequence[Key]
    objectives: Sequence[Objective]
    rows: Sequence[Row]
    front: Sequence[Row]
    picked: int | None
    pick: Frozen | None
    exhaustive: bool
    interrupted: bool

    @property
    def extent(self) -> str:
        how = "stopped early" if self.interrupted else "all there are" if self.exhaustive else "a better one may exist"
        return f"{len(self.rows)} designs tried ({how}), {sum(row.passed for row in self.rows)} pass."

    def write(self, folder: PathName) -> None:
        """`designs.csv`, `front.csv`, `optimize.html` and, if a design passes, `pick.toml`."""
        with staged(Path(folder), ".cadgen-optimize", reserved=["pick.toml"]) as place:
            documents.write_rows(self.keys, self.rows, place / "designs.csv")
            documents.write_rows(self.keys, self.front, place / "front.csv")
            page = documents.front_page(self.spec, self.extent, self.objectives, self.rows, self.front, self.picked)
            write_file(place / "optimize.html", documents.page_html(page))
            if self.pick:
                write_file(place / "pick.toml", self.pick.text)


def optimize(
    spec: Spec,
    job: Job,
    objectives: Sequence[Objective],
    vary: Variations,
    free: Iterable[str],
    budget: int,
    pick: int | None,
    executor: Executor | None,
    progress: Progress,
) -> Optimum:
    _require_sense(objectives, budget, pick)
    design = job.design({})
    space = freedoms(design, job.catalog, vary, free)
    if design.assembly and (unknown := next((o.name for o in objectives if o.name not in design.values), None)):
        raise InputError(Problem(spec._file, unknown, "is not a value of this design", suggest(unknown, design.values)))
    size = math.prod(len(freedom.options) + freedom.optional for freedom in space)
    search, planned, interrupted = _Search(space, Front(objectives)), min(size, budget), False
    with Runner(job, executor) as runner:
        try:
            if not vary:
                search.take([row_of(design, {})])
            progress(len(search.rows), planned)
            while batch := list(islice(search.untried(size <= budget), planned - len(search.rows))):
                finished: dict[int, Row] = {}
                try:
                    for number, row in runner.rows(batch):
                        finished[number] = row
                        progress(len(search.rows) + len(finished), planned)
                finally:
                    search.take(finished[number] for number in sorted(finished))
        except KeyboardInterrupt:
            interrupted = True
    if not interrupted and all(row.status == "invalid" for row in search.rows):
        job.design(search.rows[0].point)  # raises with the cause
    front = search.front.rows
    if front and pick and pick > len(front) and not interrupted:
        raise InputError(Problem("", "--pick", f"the front has no row {pick}", f"Give 1 to {len(front)}."))
    picked = (min(pick, len(front)) - 1 if pick else search.front.compromise()) if front else None
    frozen = None if picked is None else freeze(job.spec(front[picked].point), job.catalog)
    keys = [freedom.key for freedom in space]
    return Optimum(spec, keys, objectives, search.rows, front, picked, frozen, len(search.rows) == size, interrupted)


def _require_sense(objectives: Sequence[Objective], budget: int, pick: int | None) -> None:
    names = [objective.name for objective in objectives]
    if not names:
        cure = "Name a value, as in --maximize nose_stiffness --minimize mass."
        raise InputError(Problem("", "--maximize or --minimize", "is missing", cure))
    if twice := next((name for name in names if names.count(name) > 1), None):
        raise InputError(Problem("", twice, "is an objective twice", "Name it once."))
    if not 1 <= budget <= MAX_POINTS:
        raise InputError(Problem("", "--budget", f"{budget} is out of range", f"Give 1 to {MAX_POINTS:,} designs."))
    if pick is not None and pick < 1:
        raise InputError(Problem("", "--pick", f"{pick} is not a row of the front", "They count from 1."))


class _Search:
    """Pareto local search. A point pins only what it changes, so the sizing fits all other parts to that change."""

    def __init__(self, space: Sequence[Freedom], front: Front) -> None:
        self.space, self.front, self.rows = space, front, list[Row]()
        self._seen: set[frozenset[tuple[str, Any]]] = set()
        self._random = random.Random(0)
        self._orders: dict[tuple[str, Any], list[Any]] = {}

    def take(self, rows: Iterable[Row]) -> None:
        for row in rows:
            self.rows.append(row)
            self._seen.add(frozenset(row.point.items()))
            self.front.offer(row)

    def untried(self, everything: bool) -> Iterator[Point]:
        if everything:
            columns = ([None] * freedom.optional + list(freedom.options) for freedom in self.space)
            yield from self._new(map(self._point, product(*columns)))
            return
        parents = self.front.rows or nlargest(_NEAR_MISSES, self.rows, key=_nearness)
        steps = [point for parent in parents for point in self._steps(parent)]
        self._random.shuffle(steps)
        near = list(islice(self._new(steps), _GENERATION * 5 // 8))
        leaps = (self._leap(parents, attempt) for attempt in range(_ATTEMPTS))
        yield from (*near, *islice(self._new(leaps), _GENERATION - len(near)))

    def _new(self, points: Iterable[Point]) -> Iterator[Point]:
        for point in points:
            if (mark := frozenset(point.items())) not in self._seen:
                self._seen.add(mark)
                yield point

    def _point(self, values: Iterable[Any]) -> Point:
        return {f.key.name: value for f, value in zip(self.space, values, strict=True) if value is not None}

    def _with(self, point: Point, freedom: Freedom, value: Any) -> Point:
        return self._point(value if other is freedom else point.get(other.key.name) for other in self.space)

    def _around(self, row: Row, freedom: Freedom) -> list[Any]:
        name = freedom.key.name
        value = row.point.get(name, row.pins.get(name, freedom.key.given))
        if (name, value) not in self._orders:
            self._orders[name, value] = freedom.around(value)
        return self._orders[name, value]

    def _steps(self, row: Row) -> Iterator[Point]:
        for freedom in self.space:
            values = self._around(row, freedom)[:_NEAREST] + [None] * freedom.optional
            yield from (self._with(row.point, freedom, value) for value in values)

    def _leap(self, parents: Sequence[Row], attempt: int) -> Point:
        """A cross of two parents, or a change of a key or two. Where those are used up, any point at all."""
        chance = self._random
        if not parents or attempt > _ATTEMPTS // 2:
            return self._point(chance.choice([None] * f.optional + list(f.options)) for f in self.space)
        parent, other = chance.choice(parents), chance.choice(parents)
        if chance.random() < 0.25:
            return self._point(chance.choice((parent, other)).point.get(f.key.name) for f in self.space)
        point = parent.point
        # A key with many options needs more tries than a switch does.
        weights = [math.log(len(freedom.options) + 1) ** 2 + 0.1 for freedom in self.space]
        for freedom in chance.choices(self.space, weights, k=chance.choice((1, 1, 2))):
            if options := self._around(parent, freedom):
                rank = int((len(options) + 1) ** chance.random()) - 1  # near ones are likelier
                point = self._with(point, freedom, options[min(rank, len(options) - 1)])
        return point


def _nearness(row: Row) -> float:
    return -math.inf if row.margin is None else row.margin
