"""The steps of a build."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from cadgen.drawing.order import Order
from cadgen.drawing.worker import draw
from cadgen.model.assembly import Assembly
from cadgen.model.check import Check, figure
from cadgen.model.design import Design
from cadgen.output.folder import staged
from cadgen.output.workers import Workers
from cadgen.report.bom import write_bom
from cadgen.report.csv_file import write_csv
from cadgen.report.design_json import design_json
from cadgen.report.glb import glb
from cadgen.report.html import report_html
from cadgen.report.preview import preview
from cadgen.report.summary import failure_line
from cadgen.solids.kernel import load_kernel
from cadgen.spec.errors import BuildError

if TYPE_CHECKING:
    import cadquery

    from cadgen.solids.shapes import Shapes
    from cadgen.solids.store import Store

_CLASHES = "model.clashes"


class _Models(NamedTuple):
    """What is made from all the solids together."""

    layout: str
    step: bytes
    clashes: Check
    glb: bytes
    picture: bytes


class Workshop:
    """Builds one design after another, and makes again only the parts and sheets that changed.

    `remade` and `redrawn` name those of the last build.
    """

    def __init__(self) -> None:
        self._draughtsman = Workers(1)
        self._store: Store | None = None
        self._models: _Models | None = None
        self.remade: list[str] = []
        self.redrawn: list[str] = []

    def __enter__(self) -> "Workshop":
        return self

    def __exit__(self, *error: object) -> None:
        self._draughtsman.shutdown(cancel_futures=True)

    def build(self, design: Design, folder: Path, progress: Callable[[str], None]) -> Design:
        """A design without geometry gets `design.json` and the report alone."""
        design = replace(design, checks=tuple(check for check in design.checks if check.id != _CLASHES))
        self.remade, self.redrawn = [], []
        with staged(folder) as place:
            if design.assembly is None:
                _write_documents(design, place)
                return design
            try:
                return self._build(design, design.assembly, place, progress)
            except BaseException:
                self._draughtsman.shutdown(cancel_futures=True)  # it must not write on into a discarded folder
                self._draughtsman = Workers(1)
                raise

    def _build(self, design: Design, assembly: Assembly, place: Path, progress: Callable[[str], None]) -> Design:
        order = Order(assembly, design.name, failure_line(design))
        drawing = self._draughtsman.submit(draw, order, place)
        models = self._write_models(assembly, place, progress)
        design = replace(design, checks=(*design.checks, models.clashes))
        progress("Writing the report")
        _write_documents(design, place, models.glb, models.picture)
        progress("Finishing the drawings")
        if drawing.exception() or failure_line(design) != order.warning:  # no second process, or a clash was found
            self.redrawn = draw(replace(order, warning=failure_line(design)), place, remember=False)
        else:
            self.redrawn = drawing.result()
        return design

    def _write_models(self, assembly: Assembly, place: Path, progress: Callable[[str], None]) -> _Models:
        if self._store is None:
            progress("Loading the CAD kernel")
            load_kernel()
        from cadgen.solids.step import write_assembly
        from cadgen.solids.store import Store

        store, parts = self._store or Store(), [line.part for line in assembly.bom()]
        self._store, self.remade = store, store.keep(parts)
        progress("Building the solids")
        layout, step = repr(list(_layout(assembly))), place / "assembly.step"
        if self._models and self._models.layout != layout:
            self._models = None
        if self._models:
            step.write_bytes(self._models.step)
        else:
            write_assembly(assembly, store, step)
        (place / "parts").mkdir()
        for part in parts:
            if part.purchase is None:
                store.write_step(part, place / "parts" / f"{part.name}.step")
        write_bom(assembly, place / "bom.csv")
        if self._models is None:
            progress("Checking for clashes")
            clashes = _clash_check(assembly, store)
            progress("Rendering the preview")
            meshes = {part.name: store.mesh(part) for part in parts}
            self._models = _Models(layout, step.read_bytes(), clashes, glb(assembly, meshes), preview(assembly, meshes))
        (place / "assembly.glb").write_bytes(self._models.glb)
        (place / "preview.png").write_bytes(self._models.picture)
        return self._models


def _layout(assembly: Assembly) -> Iterator[object]:
    """The tree with all its places, and without the texts that only the sheets show."""
    yield assembly.name, assembly.placement, assembly.travel, assembly.extremes, assembly.section
    for child in assembly.children:
        yield list(_layout(child)) if isinstance(child, Assembly) else child


def write_outputs(design: Design, folder: Path, progress: Callable[[str], None]) -> Design:
    with Workshop() as workshop:
        return workshop.build(design, folder, progress)


def _clash_check(assembly: Assembly, shapes: "Shapes") -> Check:
    from cadgen.solids.clashes import CLASH_VOLUME, find_clashes

    clashes = find_clashes(assembly, shapes)
    found = "; ".join(f"{first} and {second} share {figure(volume)} mm³" for first, second, volume in clashes[:8])
    where = f", as posed and at the {corners} corners of the travel" if (corners := len(assembly.corners())) else ""
    formula = found or f"Pairs of parts that share more than {CLASH_VOLUME} mm³{where}"
    return Check(_CLASHES, "Parts that clash", len(clashes), "<=", 0, "", formula, "Intersection of the solids")


def _write_documents(design: Design, place: Path, model: bytes = b"", picture: bytes = b"") -> None:
    if design.costs:
        write_csv(design.costs.header, [list(map(str, row)) for row in design.costs.rows], place / "cost.csv")
    (place / "design.json").write_text(design_json(design), "utf-8")
    (place / "report.html").write_text(report_html(design, model, picture), "utf-8", errors="replace")


def cadquery_assembly(design: Design) -> "cadquery.Assembly":
    if design.assembly is None:
        raise BuildError(f"The design has no geometry. {failure_line(design)}.")
    load_kernel()
    from cadgen.solids.shapes import Shapes
    from cadgen.solids.step import to_cadquery

    return to_cadquery(design.assembly, Shapes())
