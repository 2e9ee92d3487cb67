"""Building again whenever an input is saved."""

import time
from collections.abc import Callable, Generator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cadgen.model.design import Design
from cadgen.output.build import Workshop
from cadgen.report.summary import failure_line
from cadgen.spec.document import read_document
from cadgen.spec.duty_file import duty_path
from cadgen.spec.errors import BuildError, InputError

_POLL = 0.05  # s


@dataclass(frozen=True)
class Rebuild:
    """Either a `design` with the `parts` and `sheets` that were made anew, or an `error`."""

    design: Design | None
    error: InputError | BuildError | None = None
    parts: Sequence[str] = ()
    sheets: Sequence[str] = ()
    seconds: float = 0.0


def watch(
    file: Path,
    overrides: Mapping[str, Any],
    others: Sequence[Path],
    sized: Callable[[], Design],
    folder: Path,
    progress: Callable[[str], None],
) -> Generator[Rebuild, None, None]:
    if not file.is_file():
        read_document(file)  # a wrong path is refused, not waited for
    with Workshop() as workshop:
        while True:
            watched = [file, *_duty_file(file, overrides), *others]
            seen = _stamps(watched)  # before the build, so that a save during it is not lost
            yield _rebuild(workshop, sized, folder, progress)
            while _stamps(watched) == seen:
                time.sleep(_POLL)
            while seen != (seen := _stamps(watched)):  # an editor may save in several steps
                time.sleep(_POLL)


def _rebuild(workshop: Workshop, sized: Callable[[], Design], folder: Path, progress: Callable[[str], None]) -> Rebuild:
    start = time.perf_counter()
    try:
        progress("Sizing")
        design = sized()
        if design.assembly is None and (folder / "assembly.step").exists():
            raise BuildError(f"No geometry is possible. {failure_line(design)}. 'cadgen check' gives the figures.")
        design = workshop.build(design, folder, progress)
    except (InputError, BuildError) as error:
        return Rebuild(None, error)
    return Rebuild(design, None, workshop.remade, workshop.redrawn, time.perf_counter() - start)


def _duty_file(file: Path, overrides: Mapping[str, Any]) -> list[Path]:
    with suppress(InputError):
        if isinstance(duty := overrides.get("duty") or read_document(file).get("duty"), str):
            return [duty_path(duty, file.parent)]
    return []


def _stamps(paths: Sequence[Path]) -> dict[Path, tuple[int, int]]:
    """A file that is missing just now has no stamp."""
    stamps = {}
    for path in paths:
        with suppress(OSError, ValueError):
            for file in filter(Path.is_file, path.iterdir()) if path.is_dir() else [path]:
                status = file.stat()
                stamps[file] = status.st_mtime_ns, status.st_size
    return stamps
