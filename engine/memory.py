"""Keeps compiled plans and the like in memory, apart from the packs that they were made from."""

from collections.abc import Hashable
from typing import TypeVar

Key = TypeVar("Key", bound=Hashable)
Kept = TypeVar("Kept")


class BoundedCache(dict[Key, Kept]):
    """For work that `lru_cache` cannot wrap, as it reads more than its key. The oldest entry goes first."""

    def __init__(self, most: int = 4096) -> None:
        super().__init__()
        self.most = most

    def keep(self, key: Key, value: Kept) -> Kept:
        if len(self) >= self.most:
            self.pop(next(iter(self)), None)
        self[key] = value
        return value
