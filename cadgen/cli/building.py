"""The commands that size and build one spec."""

from contextlib import closing, suppress
from pathlib import Path
from typing import Annotated

import typer

from cadgen import api, terminal
from cadgen.cli.shared import (
    Catalogs,
    PriceFile,
    Settings,
    SpecFile,
    app,
    conclude,
    explained,
    overrides_of,
    progress,
    sized,
)


@app.command()
def build(
    spec: SpecFile,
    folder: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="DIR", help="Default: outputs/<spec>.")
    ] = None,
    settings: Settings = None,
    catalogs: Catalogs = None,
    prices: PriceFile = None,
    watch: Annotated[bool, typer.Option("--watch", help="Build again at each save, until Ctrl-C.")] = False,
) -> None:
    """Size the machine, and write its models, drawings, bill of materials and report."""
    folder = folder or Path("outputs") / spec.stem
    if watch:
        return _watch(spec, folder, settings, catalogs, prices)
    with explained():
        design = api.build(sized(spec, settings, catalogs, prices), folder, progress)
    typer.echo(
        f"Wrote {folder}" + ("" if design.assembly else ": the report alone, as no geometry is possible"), err=True
    )
    return conclude(design)


def _watch(
    spec: Path, folder: Path, settings: list[str] | None, catalogs: list[Path] | None, prices: Path | None
) -> None:
    with explained(), suppress(KeyboardInterrupt):
        overrides = overrides_of(settings)
        steps = api.watch(spec, folder, overrides, catalogs=catalogs or (), prices=prices, progress=progress)
        with closing(steps):
            for rebuild in steps:
                if rebuild.design is None:
                    typer.echo(f"{rebuild.error}\n{folder} is left as it was.", err=True)
                else:
                    made = f"{len(rebuild.parts)} parts and {len(rebuild.sheets)} sheets are new"
                    typer.echo(f"Wrote {folder} in {rebuild.seconds:.1f} s: {made}.", err=True)
                    terminal.show_verdict(rebuild.design, terminal.console())
                typer.echo(f"Watching {spec}; Ctrl-C ends.", err=True)


@app.command()
def check(
    spec: SpecFile,
    as_json: Annotated[bool, typer.Option("--json", help="Print design.json and nothing else.")] = False,
    settings: Settings = None,
    catalogs: Catalogs = None,
    prices: PriceFile = None,
) -> None:
    """Size and check the machine, without the CAD kernel."""
    with explained():
        design = sized(spec, settings, catalogs, prices)
    conclude(design, as_json=as_json)
