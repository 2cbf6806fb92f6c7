"""Which references are in use. Most are kept on disk, so memory does not grow with the deck."""

import os
import sqlite3
from collections.abc import Iterable, Iterator
from itertools import count
from pathlib import Path

from kwic360.errors import Kwic360Error
from kwic360.records.layouts import CARD
from kwic360.storage import disk

FEWEST_DIGITS = 5
MOST_IN_MEMORY = 100_000
_SCHEMA = """
    PRAGMA journal_mode = OFF;
    PRAGMA synchronous = OFF;
    PRAGMA cache_size = -16000;
    CREATE TABLE taken (reference TEXT PRIMARY KEY, file INTEGER) WITHOUT ROWID;
    CREATE TABLE numbered (id TEXT, reference TEXT, PRIMARY KEY (id, reference)) WITHOUT ROWID;
    BEGIN;
"""


def is_number(reference: str) -> bool:
    return reference.isascii() and reference.isdigit()


class Register:
    """Each reference, with the number of the file that has it."""

    # The file number of the deck whose numbering is continued.
    EXISTING = -1

    def __init__(self, folder: Path) -> None:
        self._highest = ""
        self._latest: dict[str, int] = {}
        self._any_stored = False
        self._path = folder / f"references-{os.urandom(8).hex()}"
        self._database = sqlite3.connect(self._path, isolation_level=None)
        self._execute = self._database.cursor().execute
        self._database.executescript(_SCHEMA)

    def close(self) -> None:
        self._database.close()
        disk.remove(self._path)

    def claim(self, reference: str, file: int) -> bool:
        """Take a reference, unless it is taken."""
        if self.owner(reference) is not None:
            return False
        self._latest[reference] = file
        if len(self._latest) >= MOST_IN_MEMORY:
            self._store()
        return True

    def _store(self) -> None:
        self._database.executemany("INSERT INTO taken VALUES (?, ?)", self._latest.items())
        self._latest.clear()
        self._any_stored = True

    def reclaim(self, reference: str, file: int) -> bool:
        """Take a reference from the existing deck, to replace its document."""
        update = "UPDATE taken SET file = ? WHERE reference = ? AND file = ?"
        return self._execute(update, (file, reference, self.EXISTING)).rowcount == 1

    def owner(self, reference: str) -> int | None:
        if reference in self._latest or not self._any_stored:
            return self._latest.get(reference)
        row = self._execute("SELECT file FROM taken WHERE reference = ?", (reference,)).fetchone()
        return int(row[0]) if row else None

    def continue_from(self, existing: Iterable[tuple[str, list[str]]]) -> None:
        """Each document of the existing deck is its reference and its codes."""
        for reference, codes in existing:
            self.claim(reference, self.EXISTING)
            if is_number(number := reference.lstrip()):
                if int(number) >= int(self._highest or 0):
                    self._highest = number
                for id in codes[:1]:
                    self._execute("INSERT OR IGNORE INTO numbered VALUES (?, ?)", (id, reference))
        # Reclaiming looks only in the database.
        self._store()

    def reclaim_number(self, id: str, file: int) -> str | None:
        """The number under which the existing deck has this id on card 0."""
        select = """
            SELECT reference FROM numbered JOIN taken USING (reference)
            WHERE id = ? AND file = ? ORDER BY reference LIMIT 1
        """
        row = self._execute(select, (id, self.EXISTING)).fetchone()
        return str(row[0]) if row and self.reclaim(row[0], file) else None

    def numbers(self, after: str, wanted: int) -> Iterator[str]:
        """Free numbers after the one given, or else after the existing deck's highest.

        All are as wide as the last, since references sort as text.
        """
        last = int(after or self._highest or 0)
        if after:
            digits = len(after) if after.startswith("0") and last else FEWEST_DIGITS
        else:
            digits = len(self._highest) or FEWEST_DIGITS
        digits = max(digits, len(str(last + wanted)))
        for number in count(last + 1):
            reference = str(number).zfill(digits)
            if len(reference) > CARD.reference.length:
                raise Kwic360Error(
                    f"the number {number} does not fit the {CARD.reference.length} columns of a "
                    "reference. Give a lower number with --after."
                )
            if self.owner(reference) is None:
                yield reference
