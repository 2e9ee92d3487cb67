"""Moves that can be undone, even after a kill.

A build holds a claim on its hidden folder, and records its moves there before it makes them. A keeper process outlives
a killed build, undoes its moves and removes that folder. If the keeper dies too, the next build does it. The keeper
runs this file as a script, so the file imports nothing of cadgen's.
"""

import errno
import json
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

_RECORD = "moves.json"
_PATIENCE = 200  # tries, 10 ms apart

if sys.platform == "win32":
    import msvcrt

    def _lock(descriptor: int) -> None:
        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
else:
    import fcntl

    def _lock(descriptor: int) -> None:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)


@contextmanager
def _claimed(folder: Path) -> Iterator[bool]:
    """False if another build holds the folder. The system lifts a claim when its process ends, however it ends."""
    with (folder / "claim").open("ab") as file:
        try:
            _lock(file.fileno())
            free = True
        except OSError as error:
            free = error.errno not in (errno.EAGAIN, errno.EACCES)  # some network drives have no locks at all
        yield free


@contextmanager
def kept(aside: Path) -> Iterator[None]:
    """Claims the hidden folder, and removes it afterwards, whatever becomes of this process."""
    with ExitStack() as stack:
        with suppress(OSError):  # without a keeper, the next build clears up
            stack.callback(_stop, _keeper(aside))
        stack.callback(_discard, aside)
        stack.enter_context(_claimed(aside))
        yield


def _keeper(aside: Path) -> "subprocess.Popen[bytes]":
    """In a session of its own, so that a kill of the build's whole process group spares it."""
    command = [sys.executable or "", "-I", "-S", __file__, str(aside)]
    silent = subprocess.DEVNULL
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=silent, stderr=silent, start_new_session=True)


def _stop(keeper: "subprocess.Popen[bytes]") -> None:
    with keeper:
        keeper.kill()


def _keep(aside: Path) -> None:
    sys.stdin.buffer.read()  # returns when the build's process has ended
    for _ in range(_PATIENCE):  # the claim and the build's workers may linger for a moment
        if not aside.exists():
            return
        with suppress(OSError):
            clear_if_abandoned(aside)
        time.sleep(0.01)


def clear_if_abandoned(aside: Path) -> None:
    with _claimed(aside) as abandoned:
        if abandoned:
            _undo(aside)
    if abandoned:
        _discard(aside)


def _discard(aside: Path) -> None:
    if not (aside / _RECORD).exists():  # or else it holds files of the last build
        shutil.rmtree(aside, ignore_errors=True)


def inside(folder: Path, name: str) -> bool:
    return (folder / name).resolve().is_relative_to(folder.resolve())


def move_all(moves: list[tuple[str, str]], aside: Path) -> None:
    """All or none. The names count from the folder that holds `aside`."""
    folder = aside.parent
    (aside / "draft").write_text(json.dumps(moves), "utf-8")
    (aside / "draft").replace(aside / _RECORD)
    try:
        for source, target in moves:
            (folder / target).parent.mkdir(parents=True, exist_ok=True)
            (folder / source).replace(folder / target)
    except BaseException:
        _undo(aside)
        raise
    (aside / _RECORD).unlink()


def _undo(aside: Path) -> None:
    """Going backwards, a move was made exactly if its target exists and its source does not."""
    folder, record = aside.parent, aside / _RECORD
    if record.exists():
        for source, target in reversed(json.loads(record.read_text("utf-8"))):
            made = (folder / target).is_file() and not (folder / source).exists()
            if made and inside(folder, source) and inside(folder, target):
                (folder / target).replace(folder / source)
        record.unlink()


if __name__ == "__main__":
    _keep(Path(sys.argv[1]))
