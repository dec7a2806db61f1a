"""Caches that all visitors share: keyed by content, and bounded by size."""

from collections.abc import Callable
from threading import Lock
from typing import Any, ParamSpec, TypeVar, cast

from cachetools import LRUCache, cached

P = ParamSpec("P")
T = TypeVar("T")
MEGABYTE = 1_000_000


def remembered(
    megabytes: int, size: Callable[[Any], float]
) -> Callable[[Callable[P, T]], Callable[P, T]]:
    """Keep recent results up to a budget, given an estimate of each one's bytes.

    A result counts for at most 60% of the budget, so that even the largest is computed only once
    and does not push out everyone else's.
    """
    budget = megabytes * MEGABYTE

    def decorate(function: Callable[P, T]) -> Callable[P, T]:
        cache: LRUCache[Any, Any] = LRUCache(
            budget, lambda value: int(min(size(value) + 10_000, 0.6 * budget))
        )
        return cast(Callable[P, T], cached(cache, lock=Lock())(function))

    return decorate
