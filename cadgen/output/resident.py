"""An object that lives in a process of its own, so that it works alongside this one and cannot take it down."""

import os
from collections.abc import Callable
from concurrent.futures import Future
from functools import cache
from typing import Generic, TypeVar

from cadgen.output.workers import Workers

R = TypeVar("R")
T = TypeVar("T")


class Resident(Generic[R]):
    """It is made with the first call. Where no second process will start, or none is wanted, it lives in this one."""

    def __init__(self, make: Callable[[], R], *, apart: bool = True) -> None:
        self._make, self._here = make, cache(make)
        self._process = Workers(1) if apart else None
        self._started = self._process and self._process.submit(os.getpid)

    def submit(self, method: Callable[..., T], *arguments: object) -> Future[T]:
        """The future raises `WorkerLost` if the process dies, and the object is then gone."""
        if self._process and self._started and not self._started.exception():
            return self._process.submit(_call, self._make, method, arguments)
        future = Future[T]()
        try:
            future.set_result(method(self._here(), *arguments))
        except Exception as error:
            future.set_exception(error)
        return future

    def close(self) -> None:
        """Ends a call that is running, too."""
        if self._process:
            self._process.shutdown(cancel_futures=True)


@cache
def _made(make: Callable[[], object]) -> object:
    return make()


def _call(make: Callable[[], object], method: Callable[..., T], arguments: tuple[object, ...]) -> T:
    return method(_made(make), *arguments)
