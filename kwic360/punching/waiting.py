"""Documents that wait for a number, kept on disk so that memory does not grow with the deck."""

import pickle
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Generic, TypeVar

from kwic360.storage import disk

# A pickle costs as much to start as to fill with a document.
BUNDLE = 100

Held = TypeVar("Held")


class Waiting(Generic[Held]):
    """Takes documents, or blocks of them, with ``add``; then gives them back in that order."""

    def __init__(self, folder: Path, bundle: int = BUNDLE) -> None:
        self.count = 0
        self._bundle = bundle
        self._name = disk.work_file_in(folder)
        self._latest: list[Held] = []
        self._file = tempfile.TemporaryFile(dir=folder)  # noqa: SIM115

    def close(self) -> None:
        # After a full disk it would try the same write again.
        with suppress(OSError):
            self._file.close()

    def add(self, held: Held) -> None:
        self.count += 1
        self._latest.append(held)
        if len(self._latest) == self._bundle:
            with disk.blaming(self._name):
                pickle.dump(self._latest, self._file, pickle.HIGHEST_PROTOCOL)
                self._file.flush()
            self._latest = []

    def __iter__(self) -> Iterator[Held]:
        self._file.seek(0)
        for _ in range(self.count // self._bundle):
            with disk.blaming(self._name, "read"):
                bundle: list[Held] = pickle.load(self._file)
            yield from bundle
        yield from self._latest
