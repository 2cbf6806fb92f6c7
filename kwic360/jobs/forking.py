"""Work in Python that other cores can share, which threads cannot give."""

import ctypes
import mmap
import os
import signal
import struct
import sys
import threading
from collections.abc import Callable, Generator, Iterable
from contextlib import ExitStack, suppress
from typing import BinaryIO, TypeVar

MOST_PROCESSES = 4
# With so many batches in hand, the caller does not wait for a core of half its speed.
_IN_HAND = 2
# Before each result come its length, and the number of the batch that the process takes next.
_HEAD = struct.Struct("qq")
_PIPE_BYTES = 1 << 20
_STANDARD_ERROR = 2

Batch = TypeVar("Batch")


def processes() -> int:
    """Elsewhere than on Linux, or beside threads, a fork is not safe."""
    if sys.platform != "linux" or threading.active_count() > 1:
        return 1
    return min(MOST_PROCESSES, len(os.sched_getaffinity(0)))


def done_ahead(
    batches: Iterable[Batch],
    work: Callable[[Batch], bytes],
    count: int,
    in_hand: int = _IN_HAND,
) -> Generator[tuple[Batch, bytes | None], None, None]:
    """Each batch, with its result if one of the ``count - 1`` other processes has made it.

    The caller does the rest: the first ``in_hand``, its share of the others, and any on which
    ``work`` failed. So every message comes from the caller, in its order. Each process goes
    through its own copy of ``batches``, which must have no file open yet.
    """
    with ExitStack() as stack:
        turns = _Turns(in_hand)
        forks = [_Fork(stack, turns, batches, work) for _ in range(1, count)]
        for number, batch in enumerate(batches):
            results = [fork.received() for fork in forks if fork.turn == number]
            if not any(results):
                turns.take()
            yield batch, next(filter(None, results), None)


class _Turns:
    """A process takes the number of a batch when it is free, since cores differ in speed.

    There is no lock. If two take one number, that only wastes their time.
    """

    def __init__(self, first: int) -> None:
        self._next = memoryview(mmap.mmap(-1, mmap.PAGESIZE)).cast("q")
        self._next[0] = first

    def take(self) -> int:
        number = self._next[0]
        self._next[0] = number + 1
        return number


class _Fork:
    """``turn`` is the batch whose result it gives next, if it lives."""

    def __init__(
        self,
        stack: ExitStack,
        turns: _Turns,
        batches: Iterable[Batch],
        work: Callable[[Batch], bytes],
    ) -> None:
        # What glibc keeps for reuse would soon be held twice. Other C libraries lack the function.
        if trim := getattr(ctypes.CDLL(None), "malloc_trim", None):
            trim(0)
        self.turn = turns.take()
        reading, writing = _wide_pipe()
        self._pipe = stack.enter_context(os.fdopen(reading, "rb"))
        with os.fdopen(writing, "wb") as results:
            try:
                child = os.fork()
            except OSError:
                return
            if not child:
                # It must never return to its caller, whose work files it would remove.
                try:
                    self._pipe.close()
                    os.dup2(os.open(os.devnull, os.O_WRONLY), _STANDARD_ERROR)
                    self._send_all(results, turns, batches, work)
                finally:
                    os._exit(0)
        stack.callback(os.waitpid, child, 0)
        stack.callback(os.kill, child, signal.SIGKILL)

    def _send_all(
        self,
        results: BinaryIO,
        turns: _Turns,
        batches: Iterable[Batch],
        work: Callable[[Batch], bytes],
    ) -> None:
        for number, batch in enumerate(batches):
            if number == self.turn:
                result = b""
                with suppress(Exception):
                    result = work(batch)
                self.turn = max(turns.take(), number + 1)
                results.write(_HEAD.pack(len(result), self.turn) + result)
                results.flush()

    def received(self) -> bytes:
        """Empty if the work failed, or the process died."""
        head = self._pipe.read(_HEAD.size)
        if len(head) < _HEAD.size:
            return b""
        length, self.turn = _HEAD.unpack(head)
        result = self._pipe.read(length)
        return result if len(result) == length else b""


def _wide_pipe() -> tuple[int, int]:
    """It holds a few results, so that a fork can go on before they are read."""
    reading, writing = os.pipe()
    if sys.platform == "linux":
        import fcntl

        with suppress(OSError):
            fcntl.fcntl(writing, fcntl.F_SETPIPE_SZ, _PIPE_BYTES)
    return reading, writing
