"""Shares slow work on several packs among the cores."""

import gc
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from ..packs.model import Pack

Product = TypeVar("Product")
_WORTH_WORKERS = 100  # examples; fewer are done before the workers would have started
_MOST_WORKERS = 8


def on_each_core(work: Callable[[Pack], Product], packs: Sequence[Pack]) -> Iterator[Product]:
    """In the order of the packs."""
    sizes = [len(pack.examples) for pack in packs if pack.examples]
    count = min(len(sizes), os.cpu_count() or 1, _MOST_WORKERS)
    if count < 2 or sum(sizes) < _WORTH_WORKERS:
        yield from map(work, packs)
        return
    import multiprocessing

    with multiprocessing.Pool(count, _start) as pool:
        yield from pool.imap(work, packs)


def _start() -> None:
    gc.freeze()
    gc.set_threshold(20_000)  # plans live long, so the collector need not keep going through them
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears Ctrl-C, and stops the workers
