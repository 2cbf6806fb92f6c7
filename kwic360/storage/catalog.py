"""The catalog: an SQLite file that maps names to data files, and changes in one transaction."""

import errno
import os
import re
import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from kwic360.errors import Abend, Kwic360Error
from kwic360.storage.places import CATALOG, DATA
from kwic360.storage.volume import DataSet, Extent, Group, Volume

FORMAT_VERSION = 2

_VERSION_1 = (
    """CREATE TABLE data_sets (
        name TEXT PRIMARY KEY, lrecl INTEGER, recfm TEXT, written TEXT NOT NULL)""",
    """CREATE TABLE extents (
        name TEXT NOT NULL, member TEXT NOT NULL, file TEXT NOT NULL, size INTEGER NOT NULL,
        PRIMARY KEY (name, member))""",
    """CREATE TABLE groups (
        name TEXT PRIMARY KEY, entries INTEGER NOT NULL, empty INTEGER NOT NULL,
        scratch INTEGER NOT NULL, generations TEXT NOT NULL)""",
)
_VERSION_2 = (
    "ALTER TABLE data_sets ADD COLUMN volume_serial TEXT NOT NULL DEFAULT ''",
    "ALTER TABLE data_sets ADD COLUMN expires TEXT NOT NULL DEFAULT ''",
    "ALTER TABLE extents ADD COLUMN checksum INTEGER",
)
# Each version is made from the one before, so a new catalog and a migrated one are the same.
_VERSIONS = (_VERSION_1, _VERSION_2)


class Catalog:
    def __init__(self, home: Path) -> None:
        self._path = home / CATALOG
        self._data = home / DATA
        with self._blamed():
            self._db = sqlite3.connect(self._path, timeout=60, isolation_level=None)

    def close(self) -> None:
        self._db.close()

    @contextmanager
    def transaction(self, write: bool = True) -> Iterator[None]:
        """While one process is writing here, no other can start to."""
        with self._blamed():
            self._db.execute("PRAGMA synchronous = EXTRA")
            self._db.execute("PRAGMA fullfsync = ON")
            self._db.execute("BEGIN IMMEDIATE" if write else "BEGIN")
            try:
                yield
                self._db.commit()
            finally:
                self._db.rollback()

    def prepare(self) -> None:
        """Inside a transaction: make the tables of a new catalog."""
        if not self._version():
            self._migrate()

    def _migrate(self) -> None:
        for statements in _VERSIONS[self._version() :]:
            for statement in statements:
                self._db.execute(statement)
        self._db.execute(f"PRAGMA user_version = {FORMAT_VERSION}")

    def read(self) -> Volume:
        """Inside a transaction: all that is cataloged."""
        volume = Volume()
        if not self._version():
            return volume
        extents: dict[str, dict[str, Extent]] = defaultdict(dict)
        for name, member, file, size, *_ in self._db.execute("SELECT * FROM extents"):
            if not re.fullmatch(r"[0-9a-f]+-[0-9]+", file):
                raise sqlite3.DatabaseError(f"{name} has a data file outside {DATA}")
            extents[name][member] = Extent(self._data / file, size)
        for name, lrecl, recfm, *labels in self._db.execute("SELECT * FROM data_sets"):
            volume.data_sets[name] = DataSet(name, lrecl, recfm, extents[name], *labels)
        for name, entries, empty, scratch, held in self._db.execute("SELECT * FROM groups"):
            generations = tuple(held.split())
            volume.groups[name] = Group(name, entries, bool(empty), bool(scratch), generations)
        return volume

    def change(self, before: Volume, after: Volume) -> None:
        """Inside a transaction: write what differs, and so leave other jobs' data sets alone."""
        execute = self._db.execute
        self._migrate()
        for name in before.data_sets.keys() | after.data_sets.keys():
            if (new := after.data_sets.get(name)) == before.data_sets.get(name):
                continue
            execute("DELETE FROM data_sets WHERE name = ?", (name,))
            execute("DELETE FROM extents WHERE name = ?", (name,))
            if new:
                row = (name, new.lrecl, new.recfm, new.written, new.volume_serial, new.expires)
                execute("INSERT INTO data_sets VALUES (?, ?, ?, ?, ?, ?)", row)
                rows = [(name, member, e.path.name, e.size) for member, e in new.extents.items()]
                self._db.executemany("INSERT INTO extents VALUES (?, ?, ?, ?, NULL)", rows)
        for name in before.groups.keys() | after.groups.keys():
            if (group := after.groups.get(name)) == before.groups.get(name):
                continue
            execute("DELETE FROM groups WHERE name = ?", (name,))
            if group:
                values = (name, group.limit, group.empty, group.scratch)
                held = " ".join(group.generations)
                execute("INSERT INTO groups VALUES (?, ?, ?, ?, ?)", (*values, held))

    def _version(self) -> int:
        (version,) = self._db.execute("PRAGMA user_version").fetchone()
        if version > FORMAT_VERSION:
            raise Kwic360Error(
                f"{self._path} has format version {version}, and this kwic360 knows only up to "
                f"{FORMAT_VERSION}. Nothing was changed. Install a newer kwic360."
            )
        if not version:
            if self._db.execute("SELECT 1 FROM sqlite_master").fetchone():
                raise Kwic360Error(f"{self._path} is not our catalog. Give another --home.")
            refuse_orphans(self._path.parent)
        return int(version)

    @contextmanager
    def _blamed(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            if getattr(error, "sqlite_errorname", "") == "SQLITE_FULL":
                raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC), str(self._path)) from error
            damaged = not isinstance(error, sqlite3.OperationalError)
            mend = "Restore it from a backup." if damaged else "Is the disk full, or read-only?"
            raise Abend("S001", f"cannot use the catalog {self._path}: {error}. {mend}") from error


def refuse_orphans(home: Path) -> None:
    """Starting afresh over data files whose catalog is lost would hide the loss."""
    if any((home / DATA).glob("*")):
        raise Kwic360Error(
            f"{home / DATA} holds files, but the catalog {home / CATALOG} is missing or empty. "
            "Restore it from a backup, or give another --home."
        )
