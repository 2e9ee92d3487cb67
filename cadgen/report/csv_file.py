"""Writing a CSV file in which no cell acts as a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from cadgen.spec.writing import write_file

_FORMULA = re.compile(r"(^|;)(?=\s*[=+@-])")
_NEGATIVE = re.compile(r"-\d+(\.\d+)?(e[+-]?\d+)?")


def write_csv(header: Sequence[str], rows: Iterable[Sequence[str]], path: Path) -> None:
    text = io.StringIO()
    csv.writer(text).writerows([header, *([_inert(cell) for cell in row] for row in rows)])
    write_file(path, text.getvalue())


def _inert(cell: str) -> str:
    """A spreadsheet would run a cell that begins like a formula. Where it splits at semicolons, each begins a cell."""
    return cell if _NEGATIVE.fullmatch(cell) else _FORMULA.sub(r"\1'", cell)
