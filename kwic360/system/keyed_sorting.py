"""A stable external merge sort for keys and data of any length, which ``Sorter`` cannot hold."""

import heapq
import os
import struct
from collections.abc import Iterable, Iterator
from operator import itemgetter
from pathlib import Path
from typing import TypeAlias

from kwic360.records.blocks import BLOCK_BYTES
from kwic360.storage import disk
from kwic360.system.sorting import MOST_OPEN_RUNS

Keyed: TypeAlias = tuple[bytes, bytes]

_LENGTHS = struct.Struct("<II")
_KEY = itemgetter(0)
# What Python adds to each pair.
_OVERHEAD = 160
_CHUNK = BLOCK_BYTES // 8


class KeyedSorter:
    """What does not fit in ``memory`` goes to work files in ``folder``, until ``close``."""

    def __init__(self, folder: Path, memory: int) -> None:
        self._folder = folder
        self._name = disk.work_file_in(folder)
        self._memory = memory // 2
        self._held: list[Keyed] = []
        self._size = 0
        self._runs: list[Path] = []
        self._files: list[disk.NewFile] = []

    def close(self) -> None:
        for file in self._files:
            file.discard()

    def add(self, key: bytes, data: bytes) -> None:
        self._held.append((key, data))
        self._size += len(key) + len(data) + _OVERHEAD
        if self._size > self._memory:
            self._runs.append(self._write(self._taken()))

    def sorted(self) -> Iterator[Keyed]:
        runs, most = self._runs, MOST_OPEN_RUNS
        while len(runs) > most:
            runs = [self._write(self._merge(runs[n : n + most])) for n in range(0, len(runs), most)]
        return heapq.merge(self._merge(runs), self._taken(), key=_KEY)

    def _taken(self) -> list[Keyed]:
        held, self._held, self._size = self._held, [], 0
        held.sort(key=_KEY)
        return held

    def _merge(self, runs: list[Path]) -> Iterator[Keyed]:
        return heapq.merge(*map(self._read, runs), key=_KEY)

    def _write(self, pairs: Iterable[Keyed]) -> Path:
        file = disk.NewFile(self._folder / f"sortwk-{os.urandom(8).hex()}", self._name)
        self._files.append(file)
        chunk = bytearray()
        for key, data in pairs:
            chunk += _LENGTHS.pack(len(key), len(data)) + key + data
            if len(chunk) > _CHUNK:
                file.write(bytes(chunk))
                chunk.clear()
        file.write(bytes(chunk))
        file.close()
        return file.path

    def _read(self, run: Path) -> Iterator[Keyed]:
        rest = b""
        for chunk in disk.chunks(run, self._name, _CHUNK):
            rest, at = rest + chunk, 0
            while (start := at + _LENGTHS.size) <= len(rest):
                key_length, length = _LENGTHS.unpack_from(rest, at)
                if (end := start + key_length + length) > len(rest):
                    break
                yield rest[start : start + key_length], rest[start + key_length : end]
                at = end
            rest = rest[at:]
        disk.remove(run)
