"""A stable external merge sort, within a given amount of memory."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Self

import numpy as np

from kwic360.records.blocks import BLOCK_BYTES, Block, block_of, keys_of
from kwic360.records.squeezing import restored, squeezed
from kwic360.storage import disk
from kwic360.system.batches import Batch, merged
from kwic360.system.core import Core, Hints, KeyOf

DEFAULT_MEMORY = 256 << 20
MOST_OPEN_RUNS = 64

# A merge holds each run's block, its keys, and two copies of both.
_MERGE_COPIES = 6
# Shorter records have too few blanks to repay squeezing them out of the work files.
_SQUEEZED_FROM = 256


class Sorter:
    """Takes blocks with ``add``, then gives them back in order of ``key_of`` with ``sorted``.

    What does not fit in ``memory`` goes to work files in ``folder``, which are gone when the
    ``with`` block ends.
    """

    def __init__(
        self, lrecl: int, key_of: KeyOf, folder: Path, memory: int, hints: Hints | None = None
    ) -> None:
        self.passes = 0
        self._lrecl = lrecl
        self._key_of = key_of
        self._folder = folder
        self._name = f"a sort work file in {folder}"
        self._runs: list[Path] = []
        self._files: list[disk.NewFile] = []
        self._core = Core(lrecl, key_of, memory, hints or Hints())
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
        while len(block := self._core.add(block)):
            self._runs.append(self._write(self._core.emptied()))

    def add_all(self, blocks: Iterable[Block], whole: Block | None) -> None:
        """In place of ``add``. ``whole`` is None, or has the same records as they lie in a file."""
        # Fresh memory costs as much as the sort itself, so a file that fits is sorted where it is.
        is_adopted = whole is not None and self._core.adopt(whole)
        for block in blocks:
            if not is_adopted:
                self.add(block)

    def sorted(self) -> Iterator[Block]:
        return (batch.records for batch in self.batches())

    def batches(self) -> Iterator[Batch]:
        """In place of ``sorted``: the records with their keys."""
        if not self._runs:
            yield from self._core.emptied()
            return
        runs = [*self._runs, self._write(self._core.emptied())]
        del self._core
        while len(runs) > self._fan_in:
            self.passes += 1
            # Only neighbours are merged, which keeps the sort stable.
            groups = [runs[n : n + self._fan_in] for n in range(0, len(runs), self._fan_in)]
            runs = [self._write(self._merge(group)) if group[1:] else group[0] for group in groups]
        self.passes += 1
        yield from self._merge(runs)

    def _write(self, batches: Iterable[Batch]) -> Path:
        # The work files share the room in the host's cache that one file would have.
        cached = max(0, disk.CACHED_BYTES - sum(file.size for file in self._files))
        file = disk.NewFile(self._folder / f"sortwk-{os.urandom(8).hex()}", self._name, cached)
        self._files.append(file)
        for batch in batches:
            file.write(self._as_stored(batch.records))
        file.close()
        return file.path

    def _as_stored(self, records: Block) -> bytes | memoryview:
        if self._lrecl < _SQUEEZED_FROM:
            return np.ascontiguousarray(records).data
        # A merge reads a frame at a time, so each must be small enough for the widest merge.
        size = self._records_to_read(self._fan_in)
        return b"".join(squeezed(records[n : n + size]) for n in range(0, len(records), size))

    def _records_to_read(self, runs: int) -> int:
        return max(1, min(BLOCK_BYTES, self._merge_bytes // runs) // self._lrecl)

    def _merge(self, runs: list[Path]) -> Iterator[Batch]:
        size = self._records_to_read(len(runs)) * self._lrecl
        return merged([self._read(run, size) for run in runs])

    def _read(self, run: Path, size: int) -> Iterator[Batch]:
        chunks, lrecl = disk.chunks(run, self._name, size, cached=0), self._lrecl
        is_plain = lrecl < _SQUEEZED_FROM
        for block in (block_of(c, lrecl) for c in chunks) if is_plain else restored(chunks, lrecl):
            yield Batch.of(block, keys_of(self._key_of(block)))
        disk.remove(run)
