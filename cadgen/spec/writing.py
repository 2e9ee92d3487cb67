"""Writing files, so that a failure names the file and loses nothing."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from uuid import uuid4

from cadgen.spec.errors import BuildError


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """The system does not say which file met a full disk."""
    try:
        yield
    except OSError as error:
        error.filename = error.filename or str(path)
        raise


def write_file(path: Path, content: bytes | str) -> None:
    """Text is written as UTF-8, with the same line ends on every system."""
    with naming(path):
        path.write_bytes(content.encode(errors="replace") if isinstance(content, str) else content)


def replace_file(path: Path, content: str) -> None:
    """A file of that name stays whole until the new one is."""
    try:
        if path.exists() and not path.is_file():  # a pipe or a device cannot be replaced
            write_file(path, content)
            return
        path.parent.mkdir(parents=True, exist_ok=True)
        target = path.resolve()
        draft = target.with_name(f".cadgen-{uuid4().hex}")
        try:
            write_file(draft, content)
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise unwritable(path, error) from None


def unwritable(name: object, error: OSError) -> BuildError:
    cure = "Close programs that hold it open, check that the disk has room, or name another place with -o."
    return BuildError(f"{name}: cannot be written: {error.strerror}. {cure}")
