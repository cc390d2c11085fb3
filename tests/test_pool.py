import multiprocessing
import os
import select
from contextlib import closing

import pytest
from mechcheck.engine.pool import Pool

LARGE = 4_000_000  # bytes, far more than a pipe holds


def test_large_work_and_large_products_do_not_wait_for_each_other():
    with closing(Pool(bytes.upper, 2)) as pool:
        tasks = [pool.submit(bytes([97 + at]) * LARGE) for at in range(6)]
        assert [pool.product_of(task) for task in tasks] == [bytes([65 + at]) * LARGE for at in range(6)]
    assert not multiprocessing.active_children()


@pytest.mark.skipif(os.name != "posix", reason="it watches a pipe with select")
def test_a_worker_killed_half_way_through_a_product_costs_only_that_task():
    with closing(Pool(bytes, 1)) as pool:
        cut_short = pool.submit(LARGE)
        (worker,) = pool._workers
        select.select([worker.pipe], [], [])
        worker.process.kill()
        worker.process.join()
        assert (pool.product_of(pool.submit(3)), pool.product_of(cut_short)) == (bytes(3), None)


def test_work_for_a_worker_that_has_died_unseen_does_not_block():
    with closing(Pool(len, 1)) as pool:
        assert pool.product_of(pool.submit(b"a")) == 1
        (process,) = multiprocessing.active_children()
        process.kill()
        process.join()
        tasks = [pool.submit(bytes(LARGE)) for _ in range(2)]
        assert [pool.product_of(task) for task in tasks] == [None, LARGE]
