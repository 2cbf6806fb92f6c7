"""A stable external merge sort, within a given amount of memory."""

import os
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Self

import numpy as np

from kwic360.records.blocks import BLOCK_BYTES, Block, Numbers, block_of, keys_of, slices
from kwic360.system import disk
from kwic360.system.batches import Batch, merged

DEFAULT_MEMORY = 256 << 20
MOST_OPEN_RUNS = 32

_WORK_FILE = "a sort work file"
_WORD = 8
# What ``stable_order`` holds for each record at its peak.
_ORDER_BYTES = 80
# A merge holds each run's block, its keys, and two copies of both.
_MERGE_COPIES = 6


def stable_order(keys: Block) -> Numbers:
    """The order of the keys, as unsigned bytes; equal keys stay as they came.

    Sorting numbers is far quicker than comparing strings, so this sorts on the first eight bytes
    as one number, and goes on to the next eight only among records that are still tied.
    """
    count, width = keys.shape
    if width < _WORD:
        keys, width = np.pad(keys, ((0, 0), (0, _WORD - width))), _WORD
    order = np.arange(count)
    tied, group = np.arange(count), np.zeros(count, np.intp)
    for offset in range(0, width, _WORD):
        # The last word overlaps the one before it, on bytes that are known to be tied.
        start = min(offset, width - _WORD)
        records = order[tied]
        words = keys[:, start : start + _WORD].view(">u8")[:, 0][records].astype(np.uint64)
        same_group = group[1:] == group[:-1]
        if not (same_group & (words[1:] != words[:-1])).any():
            continue
        within = _order_within(group, words)
        order[tied] = records[within]
        words = words[within]
        like_next = np.append(same_group & (words[1:] == words[:-1]), False)
        like_previous = np.roll(like_next, 1)
        still = like_next | like_previous
        tied, group = tied[still], np.cumsum(~like_previous[still])
    return order


def _order_within(group: Numbers, words: np.ndarray) -> Numbers:
    """The stable order of ``words`` inside each group, by one sort of (group, rank, position)."""
    by_word = np.argsort(words)
    ascending = words[by_word]
    rank = np.empty(len(words), np.intp)
    rank[by_word] = np.cumsum(np.append(False, ascending[1:] != ascending[:-1]))
    rank |= group << _POSITION_BITS
    rank <<= _POSITION_BITS
    rank |= np.arange(len(words))
    rank.sort()
    return rank & _LONGEST_RUN


# Three such numbers share 63 bits in ``_order_within``.
_POSITION_BITS = 21
_LONGEST_RUN = (1 << _POSITION_BITS) - 1


class Sorter:
    """Takes blocks with ``add``, then gives them back in order of ``key_of`` with ``sorted``.

    What does not fit in ``memory`` goes to work files in ``folder``, which are gone when the
    ``with`` block ends.
    """

    def __init__(
        self, lrecl: int, key_of: Callable[[Block], Block], folder: Path, memory: int
    ) -> None:
        self.passes = 0
        self._lrecl = lrecl
        self._key_of = key_of
        self._folder = folder
        self._runs: list[Path] = []
        self._files: list[disk.NewFile] = []
        key_length = key_of(np.empty((0, lrecl), np.uint8)).shape[1]
        room = max(2, min(_LONGEST_RUN, memory // (lrecl + key_length + _ORDER_BYTES)))
        # Pages of these are given to the process only as they are filled.
        self._records = np.empty((room, lrecl), np.uint8)
        self._keys = np.empty((room, key_length), np.uint8)
        self._held = 0
        self._merge_bytes = memory // _MERGE_COPIES
        self._fan_in = max(2, min(MOST_OPEN_RUNS, self._merge_bytes // (BLOCK_BYTES // 8)))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        for file in self._files:
            file.discard()

    def add(self, block: Block) -> None:
        while len(block):
            if self._held == len(self._records):
                self._runs.append(self._write(self._held_in_order()))
            part, block = np.split(block, [len(self._records) - self._held])
            self._records[self._held : self._held + len(part)] = part
            self._keys[self._held : self._held + len(part)] = self._key_of(part)
            self._held += len(part)

    def sorted(self) -> Iterator[Block]:
        if not self._runs:
            yield from self._held_in_order()
            return
        runs = [*self._runs, self._write(self._held_in_order())]
        del self._records, self._keys
        while len(runs) > self._fan_in:
            self.passes += 1
            # Only neighbours are merged, which keeps the sort stable.
            groups = [runs[n : n + self._fan_in] for n in range(0, len(runs), self._fan_in)]
            runs = [self._write(self._merge(group)) if group[1:] else group[0] for group in groups]
        self.passes += 1
        yield from self._merge(runs)

    def _held_in_order(self) -> Iterator[Block]:
        order = stable_order(self._keys[: self._held])
        self._held = 0
        for part in slices(len(order), self._lrecl):
            yield self._records.take(order[part], axis=0)

    def _write(self, blocks: Iterable[Block]) -> Path:
        file = disk.NewFile(self._folder / f"sortwk-{os.urandom(8).hex()}", _WORK_FILE)
        self._files.append(file)
        for block in blocks:
            file.write(np.ascontiguousarray(block).data)
        file.close()
        return file.path

    def _merge(self, runs: list[Path]) -> Iterator[Block]:
        size = max(1, min(BLOCK_BYTES, self._merge_bytes // len(runs)) // self._lrecl) * self._lrecl
        for batch in merged([self._read(run, size) for run in runs]):
            yield batch.records

    def _read(self, run: Path, size: int) -> Iterator[Batch]:
        for chunk in disk.chunks(run, _WORK_FILE, size):
            block = block_of(chunk, self._lrecl)
            yield Batch.of(block, keys_of(self._key_of(block)))
        disk.remove(run)
