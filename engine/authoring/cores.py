"""Shares slow work on several packs among the cores."""

import gc
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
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
    from ..pool import Pool

    gc.set_threshold(50_000)  # plans live long, so the collector need not keep going through them
    with closing(Pool(work, count)) as pool:
        for task in [pool.submit(pack) for pack in packs]:
            # If a worker died, doing its work here shows why.
            yield pool.product_of(task) or work(task.work)
