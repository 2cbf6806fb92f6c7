"""The catalog: an SQLite file that maps names to data files, and changes in one transaction."""

import errno
import os
import re
import sqlite3
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from kwic360.errors import Abend, Kwic360Error, printable
from kwic360.storage.places import CATALOG, DATA
from kwic360.storage.volume import LONGEST_LRECL, DataSet, Extent, Group, Volume, family_of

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

# SQLite lets any column hold any type, as damage may make it do.
_NUMBER_OR_NULL, _TEXT_OR_NULL = (int, type(None)), (str, type(None))
_COLUMNS: dict[str, dict[str, type | tuple[type, ...]]] = {
    "data_sets": {
        "name": str,
        "lrecl": _NUMBER_OR_NULL,
        "recfm": _TEXT_OR_NULL,
        "written": str,
        "volume_serial": str,
        "expires": str,
    },
    "extents": {"name": str, "member": str, "file": str, "size": int, "checksum": _NUMBER_OR_NULL},
    "groups": {"name": str, "entries": int, "empty": int, "scratch": int, "generations": str},
}
_NEW_IN_VERSION_2 = ("volume_serial", "expires", "checksum")

_LONGEST_CAUSE = 120
_RESTORE = "It is damaged. Restore it from a backup."
_MENDS = {
    "SQLITE_BUSY": "Another program is holding it. Close that, or try again later.",
    "SQLITE_CANTOPEN": "Check that it is a file, and that you may read and write it.",
    "SQLITE_IOERR": "Is the disk full, or failing?",
    "SQLITE_READONLY": "Make the home writable, or copy it to a place that is.",
}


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
        for name, member, file, *measures in self._rows("extents"):
            _require(re.fullmatch("[0-9a-f]+-[0-9]+", file), name, f"a data file outside {DATA}")
            extents[name][member] = Extent(self._data / file, *measures)
        for name, lrecl, recfm, *labels in self._rows("data_sets"):
            _require(lrecl is None or 0 < lrecl <= LONGEST_LRECL, name, f"the LRECL {lrecl}")
            volume.data_sets[name] = DataSet(name, lrecl, recfm, extents.pop(name, {}), *labels)
        _require(not extents, ", ".join(extents), "a data file but no entry")
        for name, entries, empty, scratch, held in self._rows("groups"):
            generations = tuple(held.split())
            known = all(g in volume.data_sets and family_of(g) == name != g for g in generations)
            _require(known, name, "a generation that is not cataloged")
            volume.groups[name] = Group(name, entries, bool(empty), bool(scratch), generations)
        return volume

    def _rows(self, table: str) -> list[Any]:
        absent = _NEW_IN_VERSION_2 if self._version() == 1 else ()
        kinds = {column: kind for column, kind in _COLUMNS[table].items() if column not in absent}
        found = self._db.execute(f"SELECT * FROM {table}")
        _require([c[0] for c in found.description] == list(kinds), table, "the wrong columns")
        rows = found.fetchall()
        sound = all(all(map(isinstance, row, kinds.values())) for row in rows)
        _require(sound, table, "a value of the wrong type")
        return rows

    def check_pages(self) -> None:
        """Inside a transaction: SQLite's own check, of the parts that ``read`` does not need."""
        (verdict,) = self._db.execute("PRAGMA integrity_check(1)").fetchone()
        if verdict != "ok":
            raise sqlite3.DatabaseError(verdict.splitlines()[-1])

    def change(self, before: Volume, after: Volume) -> None:
        """Inside a transaction: write what differs, and so leave other jobs' data sets alone.

        An older catalog is first brought up to this version.
        """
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
                rows = [
                    (name, member, e.path.name, e.size, e.checksum)
                    for member, e in new.extents.items()
                ]
                self._db.executemany("INSERT INTO extents VALUES (?, ?, ?, ?, ?)", rows)
        for name in before.groups.keys() | after.groups.keys():
            if (group := after.groups.get(name)) == before.groups.get(name):
                continue
            execute("DELETE FROM groups WHERE name = ?", (name,))
            if group:
                values = (name, group.limit, group.empty, group.scratch)
                held = " ".join(group.generations)
                execute("INSERT INTO groups VALUES (?, ?, ?, ?, ?)", (*values, held))

    def add_checksums(self, checksums: Mapping[Path, int]) -> None:
        """Inside a transaction, after ``change``: give these to the files that have none."""
        by_name = {path.name: checksum for path, checksum in checksums.items()}
        lacking = self._db.execute("SELECT rowid, file FROM extents WHERE checksum IS NULL")
        rows = [(by_name.get(file), row) for row, file in lacking]
        self._db.executemany("UPDATE extents SET checksum = ? WHERE rowid = ?", rows)

    def _version(self) -> int:
        (version,) = self._db.execute("PRAGMA user_version").fetchone()
        if version > FORMAT_VERSION:
            raise Kwic360Error(
                f"{self._path} has format version {version}, and this kwic360 knows only up to "
                f"{FORMAT_VERSION}. Nothing was changed. Install a newer kwic360."
            )
        _require(version >= 0, "its header", f"the format version {version}")
        if not version:
            if self._db.execute("SELECT 1 FROM sqlite_master").fetchone():
                raise Kwic360Error(f"{self._path} is not our catalog. Give another --home.")
            refuse_orphans(self._path.parent)
        return int(version)

    @contextmanager
    def _blamed(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, UnicodeDecodeError) as error:
            kind = "_".join(getattr(error, "sqlite_errorname", "").split("_")[:2])
            if kind == "SQLITE_FULL":
                raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC), str(self._path)) from error
            cause, mend = printable(str(error)[:_LONGEST_CAUSE]), _MENDS.get(kind, _RESTORE)
            raise Abend("S001", f"cannot use the catalog {self._path}: {cause}. {mend}") from error


def _require(sound: object, name: str, fault: str) -> None:
    if not sound:
        raise sqlite3.DatabaseError(f"{name} has {fault}")


def refuse_orphans(home: Path) -> None:
    """Starting afresh over data files whose catalog is lost would hide the loss."""
    if any((home / DATA).glob("*")):
        raise Kwic360Error(
            f"{home / DATA} holds files, but the catalog {home / CATALOG} is missing or empty. "
            "Restore it from a backup, or give another --home."
        )
