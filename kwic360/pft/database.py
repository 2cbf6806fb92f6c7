"""What a format may ask about the file that its record came from."""

from collections.abc import Callable, Iterable
from datetime import datetime
from typing import TypeAlias

from kwic360.errors import Kwic360Error
from kwic360.library.record import Record

Keys: TypeAlias = Callable[[Record, int, "Database"], Iterable[str]]


def _no_table() -> Keys:
    raise Kwic360Error("l and npost need a field select table, and this file has none.")


class Database:
    """``read`` gives each record with its mfn, afresh; ``table`` gives what makes a record's keys.

    Neither is called until a format needs it, and only ``ref`` makes the records stay in memory.
    """

    def __init__(
        self,
        name: str = "",
        read: Callable[[], Iterable[tuple[int, Record]]] = tuple,
        table: Callable[[], Keys] = _no_table,
        now: Callable[[], datetime] = datetime.now,
        next_mfn: int | None = None,
    ) -> None:
        self.name = name
        self.now = now
        self._read = read
        self._table = table
        self._next_mfn = next_mfn
        self._records: dict[int, Record] | None = None
        self._postings: dict[str, tuple[int, int]] | None = None
        self._inverting = False

    def next_mfn(self) -> int:
        if self._next_mfn is None:
            self._next_mfn = max((mfn for mfn, _ in self._read()), default=0) + 1
        return self._next_mfn

    def record(self, mfn: int) -> Record:
        if self._records is None:
            self._records = dict(self._read())
        return self._records.get(mfn) or Record()

    def postings(self, key: str) -> tuple[int, int]:
        """The first record with this key, and how often the key was made."""
        if self._postings is None:
            self._postings = self._invert()
        return self._postings.get(key, (0, 0))

    def _invert(self) -> dict[str, tuple[int, int]]:
        if self._inverting:
            raise Kwic360Error("a field select table cannot use l or npost, which need its keys.")
        self._inverting = True
        try:
            keys = self._table()
            postings: dict[str, tuple[int, int]] = {}
            for mfn, record in self._read():
                for key in keys(record, mfn, self):
                    first, count = postings.get(key, (mfn, 0))
                    postings[key] = first, count + 1
            return postings
        finally:
            self._inverting = False
