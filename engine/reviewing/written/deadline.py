"""Limits the time that one review takes: processor time, which other work does not use up."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from time import thread_time

_END = ContextVar("end", default=math.inf)


class OutOfTimeError(Exception):
    """No InputError, which the search for a reading would take for one bad reading."""


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    token = _END.set(thread_time() + seconds)
    try:
        yield
    finally:
        _END.reset(token)


def check_time() -> None:
    """For each loop whose length the file decides."""
    if thread_time() > _END.get():
        raise OutOfTimeError
