"""The records that a sort holds in memory, which IBM called its core, and their order."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import TypeAlias

import attrs
import numpy as np
from numpy.typing import NDArray

from kwic360.records.blocks import (
    BLOCK_BYTES,
    Block,
    Keys,
    Numbers,
    first_words,
    keys_of,
    order_of,
    records_per_block,
    slices,
)
from kwic360.storage.threads import mapped_ahead
from kwic360.system.batches import Batch, merged

KeyOf: TypeAlias = Callable[[Block], Block]

# A record's number and the first bits of its key share one 64-bit word.
_POSITION_BITS = 22
_MOST_RECORDS = 1 << _POSITION_BITS
_WORD = 8
START = _WORD
# This part of the memory is left for heads with their keys, which each need so many bytes more.
_FOR_KEYS, _ORDER_BYTES = 8, 24
_POINTER = np.dtype(np.int32)


@attrs.frozen
class Hints:
    """What a caller may know of its keys, to save the sort time and memory.

    ``reach`` is the last byte of a record that its key is made from. ``start_of`` gives no more
    of each key than its first ``START`` bytes.
    """

    reach: int | None = None
    start_of: KeyOf | None = None


class Core:
    """A record's head is the bytes that its key is made from, and the rest is its ending.

    Records that come together often end alike, as do the KWOC records of a title. So where the
    head is the lesser part, only heads are sorted, and each points to one copy of its ending.
    """

    def __init__(self, lrecl: int, key_of: KeyOf, memory: int, hints: Hints) -> None:
        self._lrecl = lrecl
        self._key_of = key_of
        self._start_of = hints.start_of or key_of
        self._reach = reach = hints.reach or lrecl
        self._is_parted = 2 * (reach + _POINTER.itemsize) < lrecl
        self._width = reach + _POINTER.itemsize if self._is_parted else lrecl
        each_key = self._width + 2 * key_of(np.empty((0, lrecl), np.uint8)).shape[1] + _ORDER_BYTES
        # Two threads may be comparing keys, and each has a block's worth however small the memory.
        self._most_keys = max(records_per_block(each_key), memory // _FOR_KEYS // 2 // each_key)
        each = self._width + _WORD + lrecl * self._is_parted
        self._size = min(max(2 * each, memory - memory // _FOR_KEYS), _MOST_RECORDS * each)
        # Heads fill it from the start and endings from the end. The host gives only pages in use.
        space = np.empty(self._size, np.uint8)
        self._heads = space[: self._size - self._size % self._width].reshape(-1, self._width)
        self._endings = space[self._size % lrecl :].reshape(-1, lrecl)
        self._count = self._kept = 0

    def adopt(self, records: Block) -> bool:
        """In place of ``add``: take all the records where they lie, if they would fit."""
        if len(records) > min(_MOST_RECORDS, self._size // (self._lrecl + _WORD)):
            return False
        self._heads, self._count, self._is_parted = records, len(records), False
        return True

    def add(self, block: Block) -> Block:
        """Returns the records for which there is no room."""
        new = np.full(len(block), self._is_parted)
        if self._is_parted:
            new[1:] = (block[1:] != block[:-1])[:, self._reach :].any(axis=1)
        kept, counts = self._kept + new.cumsum(), self._count + 1 + np.arange(len(block))
        fits = kept * self._lrecl + counts * (self._width + _WORD) <= self._size
        count = int((fits & (counts <= _MOST_RECORDS)).sum())
        heads = self._heads[self._count : self._count + count]
        heads[:] = block[:count, : self._width]
        if self._is_parted and count:
            heads[:, self._reach :].view(_POINTER)[:, 0] = -kept[:count]
            self._endings[-kept[:count][new[:count]]] = block[:count][new[:count]]
            self._kept = int(kept[count - 1])
        self._count += count
        return block[count:]

    def emptied(self) -> Iterator[Batch]:
        """The records in order of their keys, as unsigned bytes; equal keys stay as they came.

        Numbers sort far faster than strings. So one sort of numbers puts the records in order of
        the first bits of their keys, and whole keys are compared only in short stretches of that.
        """
        size = min(records_per_block(self._width), -(-self._most_keys // 2))
        stretches = _stretches(self._by_first_bits(), size)
        for batches in (mapped_ahead if self._count > size else map)(self._ordered, stretches):
            yield from batches
        self._count = self._kept = 0

    def _by_first_bits(self) -> NDArray[np.uint64]:
        words = np.arange(self._count, dtype=np.uint64)
        for part in slices(self._count, self._width):
            keys = self._start_of(self._heads[: self._count][part])
            words[part] |= first_words(keys) >> _POSITION_BITS << _POSITION_BITS
        words.sort()
        return words

    def _ordered(self, rows: Numbers) -> Iterator[Batch]:
        if len(rows) <= self._most_keys:
            heads = self._heads.take(rows, axis=0)
            order = order_of(keys := self._keys(heads))
            # Scattered records are slow to fetch again, but several stretches wait at a time.
            is_kept = heads.nbytes <= 2 * BLOCK_BYTES
            source, places = (heads, order) if is_kept else (self._heads, rows[order])
            return self._batches(source, places, 1, keys.take(order))
        # Very many keys start alike, and there is no room to hold them all at once.
        pieces = np.array_split(rows, -(-len(rows) // self._most_keys))
        runs = (p[order_of(self._keys(self._heads.take(p, axis=0)))] for p in pieces)
        return merged([self._batches(self._heads, run, len(pieces)) for run in runs])

    def _keys(self, heads: Block) -> Keys:
        each = [self._key_of(heads[part]) for part in slices(len(heads), self._width)]
        return keys_of(np.concatenate(each))

    def _batches(
        self, source: Block, rows: Numbers, sharers: int, keys: Keys | None = None
    ) -> Iterator[Batch]:
        for part in slices(len(rows), self._lrecl * sharers):
            records = heads = source.take(rows[part], axis=0)
            if self._is_parted:
                records = self._endings.take(heads[:, self._reach :].view(_POINTER)[:, 0], axis=0)
                records[:, : self._reach] = heads[:, : self._reach]
            yield Batch.of(records, keys_of(self._key_of(heads)) if keys is None else keys[part])


def _stretches(words: NDArray[np.uint64], size: int) -> Iterator[Numbers]:
    """The records' numbers, about ``size`` at a time, never parted where first bits are equal."""
    positions = np.uint64(_MOST_RECORDS - 1)
    cuts = words.searchsorted(words[size::size] & ~positions).tolist()
    for start, end in pairwise([0, *cuts, len(words)]):
        if start < end:
            yield (words[start:end] & positions).astype(np.intp)
