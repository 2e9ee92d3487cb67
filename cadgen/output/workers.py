"""An executor of fresh Python processes.

Unlike `ProcessPoolExecutor` it does not import the caller's script again, and a process that dies fails only the call
that it was running.
"""

import gc
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import suppress
from typing import Any, TypeVar

T = TypeVar("T")

# The matrices are small, and each worker has one core.
_ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")


class WorkerLost(Exception):
    """The process ended before it answered, or could not be started."""


def cores() -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1


class Workers(Executor):
    """A process starts with the first call that needs it, and serves later ones too."""

    def __init__(self, count: int) -> None:
        self._threads = ThreadPoolExecutor(count)
        self._processes: dict[int, subprocess.Popen[bytes]] = {}
        self._lock, self._stopped = threading.Lock(), False

    def submit(self, fn: Callable[..., T], /, *args: Any, **kwargs: Any) -> Future[T]:
        return self._threads.submit(self._call, pickle.dumps((fn, args, kwargs)))

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """`cancel_futures` also ends the calls that are running."""
        self._threads.shutdown(not cancel_futures, cancel_futures=cancel_futures)
        with self._lock:
            self._stopped = True
            for process in self._processes.values():
                process.kill()
        self._threads.shutdown()
        while self._processes:
            _release(self._processes.popitem()[1])

    def __exit__(self, *error: object) -> None:
        self.shutdown(cancel_futures=error[0] is not None)

    def _call(self, request: bytes) -> Any:
        try:
            process = self._process()
            assert process.stdin and process.stdout
            pickle.dump(request, process.stdin)
            process.stdin.flush()
            succeeded, outcome = pickle.load(process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError) as error:
            with self._lock:
                lost = self._processes.pop(threading.get_ident(), None)
            cause = _ending(_release(lost)) if lost else f"did not start: {error}"
            raise WorkerLost(f"the process {cause}") from None
        if not succeeded:
            raise outcome
        return outcome

    def _process(self) -> subprocess.Popen[bytes]:
        with self._lock:
            if self._stopped or not sys.executable:
                raise OSError("no interpreter is available")
            if (thread := threading.get_ident()) not in self._processes:
                command = [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"]
                path = {"PYTHONPATH": os.pathsep.join(map(str, filter(None, sys.path)))}
                self._processes[thread] = subprocess.Popen(
                    command,
                    env=os.environ | _ONE_THREAD | path,
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=subprocess.DEVNULL,
                )
            return self._processes[thread]


def _ending(status: int) -> str:
    return (
        f"was ended by signal {-status} ({signal.strsignal(-status)})" if status < 0 else f"ended with status {status}"
    )


def _release(process: subprocess.Popen[bytes]) -> int:
    for pipe in filter(None, (process.stdin, process.stdout)):
        with suppress(OSError):
            pipe.close()
    with suppress(subprocess.TimeoutExpired):
        process.wait(1)  # one that is ending by itself must keep its own status
    process.kill()
    return process.wait()


def serve() -> None:
    """The worker's side. It ends when its parent does, since its input then closes."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches the whole console, and is the parent's to handle
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # so that nothing that a library prints gets among the answers
    gc.set_threshold(20_000)  # sizing makes many small objects and few cycles
    requests = os.fdopen(0, "rb")
    while requests.peek(1):
        request = pickle.load(requests)
        try:
            function, args, kwargs = pickle.loads(request)
            answer = pickle.dumps((True, function(*args, **kwargs)))
        except Exception as error:
            answer = _failure(error)
        answers.write(answer)
        answers.flush()


def _failure(error: Exception) -> bytes:
    try:
        pickle.loads(answer := pickle.dumps((False, error)))
    except Exception:  # a compiled library's error may not travel
        return pickle.dumps((False, RuntimeError(f"{type(error).__name__}: {error}")))
    return answer
