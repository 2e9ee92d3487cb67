"""The commands that tell what a spec may hold."""

import json
import os
from pathlib import Path
from typing import Annotated

import typer

from cadgen.cli.shared import app, explained
from cadgen.reference.kinds import NAMES, known_name
from cadgen.reference.page import key_page
from cadgen.reference.schema import json_schema
from cadgen.reference.starter import starter
from cadgen.spec.errors import InputError, Problem
from cadgen.spec.writing import replace_file

_KINDS = f"One of: {', '.join(NAMES)}."

Kind = Annotated[str, typer.Argument(metavar="KIND", help=_KINDS)]
Target = Annotated[Path | None, typer.Option("-o", "--output", metavar="FILE", help="Default: standard output.")]


@app.command()
def new(
    kind: Kind,
    file: Annotated[Path | None, typer.Option("-o", "--output", metavar="FILE", help="Default: KIND.toml.")] = None,
) -> None:
    """Write a commented spec to start from."""
    with explained():
        name = known_name(kind)
        file = file or Path(f"{name}.toml")
        if os.path.lexists(file):
            raise InputError(Problem(str(file), "", "exists already", "Name another file with -o."))
        _deliver(starter(name), file)
    argument = f'"{file}"' if " " in str(file) else file
    typer.echo(f"Edit it, then run: cadgen build {argument}", err=True)


@app.command()
def keys(kind: Kind, file: Target = None) -> None:
    """List the keys of a kind, with their units, defaults and ranges."""
    with explained():
        _deliver(key_page(known_name(kind)), file)


@app.command()
def schema(
    kind: Annotated[str | None, typer.Argument(metavar="[KIND]", help=f"Default: all. {_KINDS}")] = None,
    file: Target = None,
) -> None:
    """Give the JSON Schema of specs, for completion in an editor."""
    with explained():
        _deliver(json.dumps(json_schema(kind and known_name(kind)), indent=2) + "\n", file)


def _deliver(text: str, file: Path | None) -> None:
    if file is None:
        typer.echo(text, nl=False)
    else:
        replace_file(file, text)
        typer.echo(f"Wrote {file}", err=True)
