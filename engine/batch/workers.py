"""Checks pieces of work on several cores, and gives their results in order."""

import gc
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain
from typing import TYPE_CHECKING, Any

from ..checking import SpecChecker, own_fault
from ..judging.result import Result, refusal
from ..messages import Message, Place
from .pieces import Piece

if TYPE_CHECKING:
    from concurrent.futures import Future, ProcessPoolExecutor

_WORTH_WORKERS = 100  # designs; fewer are done before the workers would have started
_current: "Job | None" = None


@dataclass(frozen=True)
class Job:
    checker: SpecChecker
    render: Callable[[Result], Any]  # runs in the worker, so that only its small product travels back

    def run(self, piece: Piece) -> list[Any]:
        return [self.rendered(result) for result in piece.results(self.checker)]

    def rendered(self, result: Result) -> Any:
        try:
            return self.render(result)
        except Exception as error:
            place = Place(result.file, result.line)
            return self.render(refusal([own_fault(error, place)], result.name, place))


def run_pieces(
    pieces: Iterable[Piece], job: Job, jobs: int | None
) -> Generator[tuple[Piece, list[Any]], None, None]:
    """With no number of `jobs`, a small run stays in this process and a large one takes every core."""
    remaining, done = iter(pieces), 0
    _collect_seldom()
    count = jobs or (
        len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    )
    for piece in remaining:
        if count > 1 and (jobs or done >= _WORTH_WORKERS):
            yield from _Pool(job, count).run(chain([piece], remaining))
            return
        products = job.run(piece)
        done += len(products)
        yield piece, products


class _Pool:
    def __init__(self, job: Job, count: int) -> None:
        self.job = job
        self.count = min(count, 60)  # Windows allows no more
        self.executor: ProcessPoolExecutor | None = None

    def run(self, pieces: Iterator[Piece]) -> Iterator[tuple[Piece, list[Any]]]:
        # Only a few pieces are under way at once, so memory does not grow with the input.
        waiting: deque[tuple[Piece, Future[list[Any]]]] = deque()
        try:
            for piece in pieces:
                waiting.append((piece, self._submit(piece)))
                while len(waiting) > 3 * self.count or (waiting and waiting[0][1].done()):
                    yield from self._next(waiting)
            while waiting:
                yield from self._next(waiting)
        finally:
            self._stop()

    def _next(self, waiting: "deque[tuple[Piece, Future[list[Any]]]]") -> Iterator[tuple[Piece, list[Any]]]:
        if waiting[0][1].exception() is None:
            piece, future = waiting.popleft()
            yield piece, future.result()
            return
        # A worker died, and took down all that was under way. Done alone, each piece shows if it is to blame.
        self._stop()
        while waiting:
            piece = waiting.popleft()[0]
            yield piece, self._alone(piece)

    def _alone(self, piece: Piece) -> list[Any]:
        future = self._submit(piece)
        if future.exception() is None:
            return future.result()
        self._stop()
        if parts := piece.split():
            return [product for part in parts for product in self._alone(part)]
        text = "The worker died on this design, and again on a second try. Check that memory is not short."
        return [self.job.rendered(refusal([Message("error", text)], str(piece.place), piece.place))]

    def _submit(self, piece: Piece) -> "Future[list[Any]]":
        from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor

        self.executor = self.executor or ProcessPoolExecutor(
            self.count, initializer=_start, initargs=(self.job,)
        )
        try:
            return self.executor.submit(_run, piece)
        except BrokenExecutor as error:
            failed: Future[list[Any]] = Future()
            failed.set_exception(error)
            return failed

    def _stop(self) -> None:
        import multiprocessing

        if self.executor:
            for worker in multiprocessing.active_children():
                worker.kill()
            # A worker may have died half way through a result. The pool's reader would wait for the rest for
            # as long as this end of its pipe stayed open, and the library has no public way to close it.
            self.executor._result_queue._writer.close()  # type: ignore[attr-defined]
            self.executor.shutdown(cancel_futures=True)
            self.executor = None


def _collect_seldom() -> None:
    """Packs and plans live as long as the process, so the collector need not keep going through them."""
    gc.set_threshold(50_000)


def _start(job: Job) -> None:
    import multiprocessing

    global _current
    _current = job
    gc.freeze()
    _collect_seldom()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears Ctrl-C, and stops the workers
    signal.signal(signal.SIGTERM, signal.SIG_DFL)

    def leave_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=leave_with_parent, daemon=True).start()


def _run(piece: Piece) -> list[Any]:
    assert _current
    return _current.run(piece)
