"""Worker processes that can be killed at any moment.

Each has a pipe of its own, and the parent runs no thread and takes no lock. So a worker that dies, even half
way through a result, shows as the end of its pipe, and leaves nothing waiting for it.
"""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection, wait
from queue import SimpleQueue
from typing import Any, Generic, TypeVar

Work = TypeVar("Work")
Product = TypeVar("Product")
_MOST_WORKERS = 60  # Windows can wait on no more
_IN_HAND = 2  # tasks of one worker: the second keeps it busy while the parent is


@dataclass(eq=False)
class Task(Generic[Work, Product]):
    work: Work
    is_over: bool = False
    product: Product | None = None  # none if its worker died on it


class _Worker:
    def __init__(self, function: Callable[[Any], Any]) -> None:
        self.pipe, far_end = multiprocessing.Pipe()
        self.tasks: deque[Task[Any, Any]] = deque()
        self.process = multiprocessing.Process(
            target=_serve, args=(function, far_end, gc.get_threshold()), daemon=True
        )
        with far_end:
            self.process.start()

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.pipe.close()


class Pool(Generic[Work, Product]):
    def __init__(self, function: Callable[[Work], Product], count: int) -> None:
        self.function = function
        self.count = min(count, _MOST_WORKERS)
        self._workers: list[_Worker] = []
        self._unsent: deque[Task[Work, Product]] = deque()

    def submit(self, work: Work) -> Task[Work, Product]:
        self._unsent.append(task := Task[Work, Product](work))
        self._exchange(timeout=0)
        return task

    def product_of(self, task: Task[Work, Product]) -> Product | None:
        while not task.is_over:
            self._exchange(timeout=None)
        return task.product

    def close(self) -> None:
        with _deferring_interrupts():
            while self._workers:
                self._workers.pop().stop()

    def _exchange(self, timeout: float | None) -> None:
        """Takes the products that are ready, and hands out work."""
        busy = [worker for worker in self._workers if worker.tasks]
        ready = wait([worker.pipe for worker in busy], timeout) if busy else []
        for worker in (worker for worker in busy if worker.pipe in ready):
            task = worker.tasks.popleft()
            task.is_over = True
            try:
                task.product = worker.pipe.recv()
            except (EOFError, OSError):
                worker.stop()
                self._workers.remove(worker)
                self._unsent.extendleft(reversed(worker.tasks))
        while self._unsent and len((worker := self._least_busy()).tasks) < _IN_HAND:
            worker.tasks.append(self._unsent.popleft())
            with suppress(OSError):  # it has died, which reading its pipe will show
                worker.pipe.send(worker.tasks[-1].work)

    def _least_busy(self) -> _Worker:
        if len(self._workers) < self.count and all(worker.tasks for worker in self._workers):
            if os.name == "posix" and multiprocessing.get_start_method() != "fork":
                resource_tracker.ensure_running()  # left to start with the worker, it lets Ctrl-C through
            with _deferring_interrupts():
                self._workers.append(_Worker(self.function))
        return min(self._workers, key=lambda worker: len(worker.tasks))


@contextmanager
def _deferring_interrupts() -> Iterator[None]:
    """Ctrl-C waits until the end, and never reaches a process that is started meanwhile."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(function: Callable[[Any], Any], pipe: Connection, thresholds: tuple[int, int, int]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears Ctrl-C, and stops the workers
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    gc.freeze()
    gc.set_threshold(*thresholds)
    inbox: SimpleQueue[Any] = SimpleQueue()

    def take_work() -> None:
        # Were work taken only between tasks, each side could wait for the other to read.
        while True:
            inbox.put(pipe.recv())

    def watch_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()

    for duty in (take_work, watch_parent):
        threading.Thread(target=_then_exit, args=(duty,), daemon=True).start()
    with suppress(ConnectionError):
        while True:
            pipe.send(function(inbox.get()))


def _then_exit(duty: Callable[[], None]) -> None:
    try:
        duty()
    finally:
        os._exit(1)
