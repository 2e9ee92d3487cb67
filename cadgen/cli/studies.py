"""The commands that work on many designs."""

import sys
import time
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from cadgen import api, terminal
from cadgen.cli.shared import FAILED, Catalogs, PriceFile, Settings, SpecFile, app, explained, overrides_of, progress
from cadgen.model.listing import Listing
from cadgen.spec.errors import BadValue, InputError, Problem
from cadgen.spec.fields import Spec
from cadgen.spec.quantity import parse_quantity

INTERRUPTED = 130
_SHOWN_ROWS = 40

Vary = Annotated[
    list[str] | None,
    typer.Option("--vary", metavar="KEY=VALUES", help="FROM:TO:STEPS, or a list with commas. Repeat it for more keys."),
]
Folder = Annotated[
    Path | None, typer.Option("-o", "--output", metavar="DIR", help="Default: outputs/<spec>-<command>.")
]


@app.command()
def sweep(
    spec: SpecFile,
    vary: Vary = None,
    folder: Folder = None,
    settings: Settings = None,
    catalogs: Catalogs = None,
    prices: PriceFile = None,
) -> None:
    """Design every combination of some keys' values, and write a table and plots."""
    from cadgen.output.folder import require_writable
    from cadgen.studies.documents import sweep_listing

    folder = folder or Path("outputs") / f"{spec.stem}-sweep"
    with explained():
        loaded, keys = _loaded(spec, settings), _pairs("--vary", vary)
        require_writable(folder)
        found = api.sweep(loaded, keys, catalogs=catalogs or (), prices=prices, progress=_Counter())
        found.write(folder)
    if 0 < len(found.rows) <= _SHOWN_ROWS:
        terminal.show_listing(sweep_listing(found.keys, found.rows))
    passed = sum(row.passed for row in found.rows)
    typer.echo(f"{len(found.rows)} of {found.planned} designs are finished, and {passed} pass.")
    typer.echo(f"Wrote {folder / 'sweep.csv'} and sweep.html", err=True)
    raise typer.Exit(INTERRUPTED if found.interrupted else 0 if passed else FAILED)


@app.command()
def optimize(
    spec: SpecFile,
    maximize: Annotated[list[str] | None, typer.Option(metavar="VALUE", help="Such as nose_stiffness.")] = None,
    minimize: Annotated[list[str] | None, typer.Option(metavar="VALUE", help="Such as mass.")] = None,
    vary: Vary = None,
    free: Annotated[
        list[str] | None,
        typer.Option(metavar="KEY", help="A choice to search. Without this and --vary: all open ones."),
    ] = None,
    budget: Annotated[int, typer.Option(metavar="N", help="The most designs to try.")] = api.BUDGET,
    pick: Annotated[int | None, typer.Option(metavar="ROW", help="Of the front. Default: the compromise.")] = None,
    folder: Folder = None,
    settings: Settings = None,
    catalogs: Catalogs = None,
    prices: PriceFile = None,
) -> None:
    """Search parts and dimensions under all checks, show the Pareto front, and write the pick as a pinned spec."""
    from cadgen.output.folder import require_writable
    from cadgen.studies.documents import front_listing

    folder = folder or Path("outputs") / f"{spec.stem}-optimize"
    with explained():
        loaded, keys = _loaded(spec, settings), _pairs("--vary", vary)
        require_writable(folder)
        found = api.optimize(
            loaded,
            maximize=maximize or (),
            minimize=minimize or (),
            vary=keys,
            free=free or (),
            budget=budget,
            pick=pick,
            catalogs=catalogs or (),
            prices=prices,
            progress=_Counter(),
        )
        found.write(folder)
    if found.front:
        terminal.show_listing(front_listing(found.objectives, found.front, found.picked))
    typer.echo(found.extent)
    outcome = "the pick is pick.toml" if found.pick else "designs.csv says why each one fails"
    typer.echo(f"Wrote {folder}: {outcome}", err=True)
    raise typer.Exit(INTERRUPTED if found.interrupted else 0 if found.pick else FAILED)


@app.command()
def compare(
    files: Annotated[list[Path], typer.Argument(metavar="A B ...", help="Specs or design.json files.")],
    maximize: Annotated[
        list[str] | None, typer.Option(metavar="NAME[=WEIGHT]", help="Rank by this value or mark; more is better.")
    ] = None,
    minimize: Annotated[list[str] | None, typer.Option(metavar="NAME[=WEIGHT]", help="Less is better.")] = None,
    marks: Annotated[
        list[str] | None, typer.Option(metavar="NAME=A,B,...", help="Your own criterion, with a mark for each design.")
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="Show what is the same, too.")] = False,
    page: Annotated[Path | None, typer.Option("-o", "--output", metavar="FILE", help="Also write it as HTML.")] = None,
    catalogs: Catalogs = None,
    prices: PriceFile = None,
) -> None:
    """Show designs side by side with what differs, and rank them by weighted score and by PATTERN."""
    with explained():
        _refuse_overwriting(page, files)
        own = {
            name: [_number("--marks", name, mark) for mark in text.split(",")]
            for name, text in _pairs("--marks", marks).items()
        }
        found = api.compare(
            files,
            maximize=_weights("--maximize", maximize),
            minimize=_weights("--minimize", minimize),
            marks=own,
            catalogs=catalogs or (),
            prices=prices,
            progress=_Counter(),
        )
        if page:
            found.write(page, everything=everything)
    for listing in found.tables(everything=everything):
        terminal.show_listing(listing)
    for note in found.notes:
        typer.echo(note)


@app.command()
def freeze(
    spec: SpecFile,
    file: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="FILE", help="Default: <spec>.frozen.toml, beside it.")
    ] = None,
    settings: Settings = None,
    catalogs: Catalogs = None,
) -> None:
    """Write a spec with the choices pinned, so that a later catalog cannot change the design."""
    file = file or spec.parent / f"{spec.stem}.frozen.toml"
    with explained():
        _refuse_overwriting(file, [spec])
        loaded = _loaded(spec, settings)
        progress("Sizing, and sizing again with the pins")
        frozen = api.freeze(loaded, catalogs or ())
        frozen.write(file)
    if frozen.pins:
        terminal.show_listing(Listing("Pins", ("Key", "Pinned to"), tuple(frozen.pins.items())))
    if frozen.unpinned:
        typer.echo(f"Not pinned, as they follow from the rest: {', '.join(frozen.unpinned)}.")
    terminal.show_verdict(frozen.design, terminal.console())
    typer.echo(f"Wrote {file}", err=True)
    raise typer.Exit(0 if frozen.design.passed else FAILED)


class _Counter:
    """One line that counts up on a terminal; in a log, a line every few seconds."""

    def __init__(self) -> None:
        self._live, self._due = sys.stderr.isatty(), 0.0

    def __call__(self, done: int, total: int) -> None:
        if done == total or time.monotonic() >= self._due:
            self._due = time.monotonic() + (0.1 if self._live else 5.0)
            text = f"{done} of {total} designs ..."
            typer.echo(f"{text}\r" if self._live else text, err=True, nl=done == total or not self._live)


def _loaded(spec: Path, settings: list[str] | None) -> Spec:
    return api.load(spec, overrides_of(settings))


def _pairs(option: str, texts: Iterable[str] | None) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for text in texts or ():
        name, sign, value = (piece.strip() for piece in text.partition("="))
        if not (name and sign):
            raise InputError(Problem(option, text, "is not an assignment", "Write the name, '=' and its values."))
        if name in pairs:
            raise InputError(Problem(option, name, "is given twice", "Give it once."))
        pairs[name] = value
    return pairs


def _weights(option: str, texts: Iterable[str] | None) -> dict[str, float]:
    pairs = _pairs(option, (text if "=" in text else f"{text}=1" for text in texts or ()))
    return {name: _number(option, name, text) for name, text in pairs.items()}


def _number(option: str, name: str, text: str) -> float:
    try:
        return parse_quantity(text, "")
    except BadValue as fault:
        raise InputError(Problem(option, name, fault.cause, fault.cure)) from None


def _refuse_overwriting(output: Path | None, inputs: Iterable[Path]) -> None:
    if output and any(output.resolve() == file.resolve() for file in inputs):
        raise InputError(Problem("-o", str(output), "is also an input", "Name another file."))
