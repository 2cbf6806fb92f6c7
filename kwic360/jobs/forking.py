"""Work in Python that other cores can share, which threads cannot give."""

import ctypes
import os
import signal
import sys
import threading
from collections.abc import Callable, Generator, Iterable
from contextlib import ExitStack
from itertools import cycle, islice
from typing import BinaryIO, TypeVar

MOST_PROCESSES = 4
_LENGTH_BYTES = 8
_STANDARD_ERROR = 2

Batch = TypeVar("Batch")


def processes() -> int:
    """Elsewhere than on Linux, or beside threads, a fork is not safe."""
    if sys.platform != "linux" or threading.active_count() > 1:
        return 1
    return min(MOST_PROCESSES, len(os.sched_getaffinity(0)))


def done_ahead(
    batches: Callable[[], Iterable[Batch]], work: Callable[[Batch], bytes], count: int
) -> Generator[tuple[Batch, bytes | None], None, None]:
    """Each batch, with its result if one of the ``count - 1`` other processes has made it.

    The caller does the rest: its own share, and any batch on which ``work`` failed. So every
    message comes from the caller, in its order. ``batches`` must open nothing until it is read.
    """
    with ExitStack() as stack:
        pipes: list[BinaryIO | None] = [None]
        for share in range(1, count):
            pipes.append(_start(stack, islice(batches(), share, None, count), work))
        for batch, pipe in zip(batches(), cycle(pipes), strict=False):
            yield batch, _received(pipe) if pipe else None


def _start(
    stack: ExitStack, share: Iterable[Batch], work: Callable[[Batch], bytes]
) -> BinaryIO | None:
    # What glibc keeps for reuse would soon be held twice. Other C libraries lack the function.
    if trim := getattr(ctypes.CDLL(None), "malloc_trim", None):
        trim(0)
    reading, writing = os.pipe()
    pipe = stack.enter_context(os.fdopen(reading, "rb"))
    with os.fdopen(writing, "wb") as results:
        try:
            child = os.fork()
        except OSError:
            return None
        if not child:
            # It must never return to its caller, whose work files it would remove.
            try:
                pipe.close()
                os.dup2(os.open(os.devnull, os.O_WRONLY), _STANDARD_ERROR)
                for batch in share:
                    _send(results, batch, work)
            finally:
                os._exit(0)
    stack.callback(os.waitpid, child, 0)
    stack.callback(os.kill, child, signal.SIGKILL)
    return pipe


def _send(results: BinaryIO, batch: Batch, work: Callable[[Batch], bytes]) -> None:
    try:
        result = work(batch)
    except Exception:
        result = b""
    results.write(len(result).to_bytes(_LENGTH_BYTES) + result)
    results.flush()


def _received(pipe: BinaryIO) -> bytes | None:
    length = int.from_bytes(pipe.read(_LENGTH_BYTES))
    result = pipe.read(length)
    return result if result and len(result) == length else None
