"""A stable external merge sort, within a given amount of memory."""

import os
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from pathlib import Path
from typing import Self, TypeAlias

import numpy as np
from numpy.typing import NDArray

from kwic360.records.blocks import (
    BLOCK_BYTES,
    Block,
    Numbers,
    block_of,
    first_words,
    keys_of,
    order_of,
    records_per_block,
    slices,
)
from kwic360.storage import disk
from kwic360.storage.threads import mapped_ahead
from kwic360.system.batches import Batch, merged

DEFAULT_MEMORY = 256 << 20
MOST_OPEN_RUNS = 64

# A record's number in memory and the first bits of its key share one 64-bit word.
_POSITION_BITS = 22
_LONGEST_RUN = 1 << _POSITION_BITS
# What ordering holds for each record at its peak, beside the record and its key.
_ORDER_BYTES = 32
# A merge holds each run's block, its keys, and two copies of both.
_MERGE_COPIES = 6

KeyOf: TypeAlias = Callable[[Block], Block]


def in_order(records: Block, key_of: KeyOf) -> Iterator[Block]:
    """Records in order of their keys, as unsigned bytes; equal keys stay as they came.

    Numbers sort far faster than strings. So one sort of numbers puts the records in order of the
    first bits of their keys, and whole keys are then compared only within short stretches of that.
    """
    lrecl, width = records.shape[1], key_of(records[:0]).shape[1]

    def ordered(rows: Numbers) -> Numbers:
        keys = np.empty((len(rows), width), np.uint8)
        for part in slices(len(rows), lrecl):
            keys[part] = key_of(records.take(rows[part], axis=0))
        return rows[order_of(keys_of(keys))]

    size = records_per_block(lrecl)
    stretches = _stretches(_by_first_bits(records, key_of), size)
    for rows in (mapped_ahead if len(records) > size else map)(ordered, stretches):
        for part in slices(len(rows), lrecl):
            yield records.take(rows[part], axis=0)


def _by_first_bits(records: Block, key_of: KeyOf) -> NDArray[np.uint64]:
    words = np.arange(len(records), dtype=np.uint64)
    for part in slices(len(records), records.shape[1]):
        words[part] |= first_words(key_of(records[part])) >> _POSITION_BITS << _POSITION_BITS
    words.sort()
    return words


def _stretches(words: NDArray[np.uint64], size: int) -> Iterator[Numbers]:
    """The records' numbers, about ``size`` at a time, never parted where first bits are equal."""
    positions = np.uint64(_LONGEST_RUN - 1)
    cuts = words.searchsorted(words[size::size] & ~positions).tolist()
    for start, end in pairwise([0, *cuts, len(words)]):
        if start < end:
            yield (words[start:end] & positions).astype(np.intp)


class Sorter:
    """Takes blocks with ``add``, then gives them back in order of ``key_of`` with ``sorted``.

    What does not fit in ``memory`` goes to work files in ``folder``, which are gone when the
    ``with`` block ends.
    """

    def __init__(self, lrecl: int, key_of: KeyOf, folder: Path, memory: int) -> None:
        self.passes = 0
        self._lrecl = lrecl
        self._key_of = key_of
        self._folder = folder
        self._name = f"a sort work file in {folder}"
        self._runs: list[Path] = []
        self._files: list[disk.NewFile] = []
        key_length = key_of(np.empty((0, lrecl), np.uint8)).shape[1]
        self.room = max(2, min(_LONGEST_RUN, memory // (lrecl + key_length + _ORDER_BYTES)))
        # Its pages are given to the process only as they are filled.
        self._records = np.empty((self.room, lrecl), np.uint8)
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

    def adopt(self, records: Block) -> None:
        """In place of ``add``: take all the records where they lie. There must be ``room``."""
        self._records, self._held = records, len(records)

    def add(self, block: Block) -> None:
        while len(block):
            if self._held == len(self._records):
                self._runs.append(self._write(self._held_in_order()))
            part, block = np.split(block, [len(self._records) - self._held])
            self._records[self._held : self._held + len(part)] = part
            self._held += len(part)

    def sorted(self) -> Iterator[Block]:
        if not self._runs:
            yield from self._held_in_order()
            return
        runs = [*self._runs, self._write(self._held_in_order())]
        del self._records
        while len(runs) > self._fan_in:
            self.passes += 1
            # Only neighbours are merged, which keeps the sort stable.
            groups = [runs[n : n + self._fan_in] for n in range(0, len(runs), self._fan_in)]
            runs = [self._write(self._merge(group)) if group[1:] else group[0] for group in groups]
        self.passes += 1
        yield from self._merge(runs)

    def _held_in_order(self) -> Iterator[Block]:
        held, self._held = self._held, 0
        return in_order(self._records[:held], self._key_of)

    def _write(self, blocks: Iterable[Block]) -> Path:
        # The work files share the room in the host's cache that one file would have.
        cached = max(0, disk.CACHED_BYTES - sum(file.size for file in self._files))
        file = disk.NewFile(self._folder / f"sortwk-{os.urandom(8).hex()}", self._name, cached)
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
        for chunk in disk.chunks(run, self._name, size, cached=0):
            block = block_of(chunk, self._lrecl)
            yield Batch.of(block, keys_of(self._key_of(block)))
        disk.remove(run)
