"""The application, and what its commands share."""

import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any

import typer

from cadgen import api, terminal
from cadgen.model.design import Design
from cadgen.report.design_json import design_json
from cadgen.spec.errors import BuildError, InputError, InputWarning
from cadgen.spec.overrides import parse_assignment

FAILED, WRONG_INPUT = 1, 2

app = typer.Typer(
    help="Sizes a machine-tool unit from what it must do. Status 0: all checks hold; 1: one fails; 2: wrong input.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)

SpecFile = Annotated[Path, typer.Argument(metavar="SPEC", help="A TOML spec, or a design.json.")]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="KEY=VALUE", help='Overrides one key, as in spindle.max_speed="24000 rpm".'),
]
Catalogs = Annotated[
    list[Path] | None, typer.Option("--catalog", metavar="PATH", help="A table of your own parts, or a folder of them.")
]
PriceFile = Annotated[
    Path | None, typer.Option("--prices", metavar="FILE", help="A TOML file of your prices, for a cost estimate.")
]


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        typer.echo(f"cadgen {version('cadgen-machines')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version and exit.")
    ] = False,
) -> None:
    """Holds the options that come before a command."""


@contextmanager
def explained() -> Iterator[None]:
    """Shows errors and notes as plain messages, and each note once."""
    told, usual = set[str](), warnings.showwarning

    def show(message: Warning | str, category: type[Warning], *place: Any, **more: Any) -> None:
        if category is not InputWarning:
            usual(message, category, *place, **more)
        elif str(message) not in told:
            told.add(str(message))
            typer.echo(f"Note: {message}", err=True)

    try:
        with warnings.catch_warnings(action="always", category=InputWarning):
            warnings.showwarning = show
            yield
    except (InputError, BuildError) as error:
        typer.echo(str(error), err=True)
        raise typer.Exit(WRONG_INPUT) from None


def progress(step: str) -> None:
    typer.echo(f"{step} ...", err=True)


def overrides_of(settings: list[str] | None) -> dict[str, Any]:
    return dict(map(parse_assignment, settings or ()))


def sized(spec: Path, settings: list[str] | None, catalogs: list[Path] | None, prices: Path | None) -> Design:
    overrides = overrides_of(settings)
    try:
        loaded = api.load(spec, overrides)
        progress("Sizing")
        design = api.design(loaded, catalogs or ())
    except InputError as error:
        from cadgen.cli.faults import with_other_faults

        raise with_other_faults(error, spec, overrides, catalogs or (), prices) from None
    return api.estimate(design, prices) if prices else design


def conclude(design: Design, *, as_json: bool = False) -> None:
    out = terminal.console(errors=as_json)
    if as_json:
        sys.stdout.write(design_json(design))
    else:
        terminal.show(design, out)
    terminal.show_verdict(design, out)
    raise typer.Exit(0 if design.passed else FAILED)
