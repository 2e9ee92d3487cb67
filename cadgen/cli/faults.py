"""Telling the faults of all a command's files at once, although reading stops at the first file that has one."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from cadgen.catalog.pinned_names import unknown_names
from cadgen.catalog.tables import Catalog
from cadgen.report.prices import read_prices
from cadgen.spec.document import read_document
from cadgen.spec.duty_file import resolved
from cadgen.spec.errors import InputError, Problem


def with_other_faults(
    error: InputError, spec: Path, overrides: Mapping[str, Any], catalogs: Sequence[Path], prices: Path | None
) -> InputError:
    found = [*error.problems, *_faults_of(lambda: Catalog(catalogs))]
    with suppress(InputError):  # already among those found
        told = {problem.key for problem in found}
        names = unknown_names(resolved(read_document(spec), spec.parent, overrides)[0], Catalog(catalogs))
        found += InputError(*(name for name in names if name.key not in told)).in_file(str(spec)).problems
    found += _faults_of(lambda: prices and read_prices(prices))
    return InputError(*dict.fromkeys(found))


def _faults_of(reading: Callable[[], object]) -> tuple[Problem, ...]:
    try:
        reading()
    except InputError as error:
        return error.problems
    return ()
