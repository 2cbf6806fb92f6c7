"""Locks between processes.

Each is an open transaction on an empty SQLite file. That gives shared and exclusive locks on
every platform, and the host drops them when a process dies, so none is ever stale.
"""

import sqlite3
from pathlib import Path

from kwic360.errors import Abend


class Lock:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._db: sqlite3.Connection | None = None

    @property
    def held(self) -> bool:
        return self._db is not None

    def take(self, exclusive: bool, seconds: float = 0) -> bool:
        """Try for ``seconds``, and say whether the lock is now held."""
        try:
            self._db = sqlite3.connect(self._path, timeout=seconds, isolation_level=None)
            self._db.execute("PRAGMA journal_mode = OFF")
            self._db.execute("BEGIN EXCLUSIVE" if exclusive else "BEGIN")
            self._db.execute("SELECT 1 FROM sqlite_master").fetchall()
        except sqlite3.Error as error:
            self.release()
            if getattr(error, "sqlite_errorname", "") == "SQLITE_BUSY":
                return False
            reason = f"cannot lock {self._path}: {error}. Check the disk and its permissions."
            raise Abend("S001", reason) from error
        return True

    def release(self) -> None:
        if self._db:
            self._db.close()
        self._db = None
