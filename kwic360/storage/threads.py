"""Work for a second core. NumPy and the disk let go of the interpreter while they are busy."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from concurrent.futures import Future, ThreadPoolExecutor

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

_AHEAD = 3


def threads(count: int) -> "ThreadPoolExecutor":
    # Loaded only now, because a small job would spend longer on that than threads could save.
    from concurrent.futures import ThreadPoolExecutor

    return ThreadPoolExecutor(count)


def mapped_ahead(function: Callable[[Item], Outcome], items: Iterable[Item]) -> Iterator[Outcome]:
    """Like ``map``, with the next few items worked on while the caller uses this one."""
    with threads(2) as pool:
        ahead: deque[Future[Outcome]] = deque()
        for item in items:
            ahead.append(pool.submit(function, item))
            if len(ahead) > _AHEAD:
                yield ahead.popleft().result()
        yield from (future.result() for future in ahead)
