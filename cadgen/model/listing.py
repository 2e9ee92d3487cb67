"""A table of results."""

from dataclasses import dataclass

from cadgen.model.check import figure

Rows = tuple[tuple[str | float, ...], ...]


@dataclass(frozen=True)
class Listing:
    """For the report or a sheet."""

    title: str
    header: tuple[str, ...]
    rows: Rows


def cell(value: str | float) -> str:
    return str(value).lower() if isinstance(value, bool) else value if isinstance(value, str) else figure(value)
