"""Ways to look into a home, and to damage one."""

import sqlite3
from contextlib import closing

from kwic360.storage import home
from tests.submitting import HOME


def execute(sql, folder=HOME):
    with closing(sqlite3.connect(folder / "catalog.db")) as db, db:
        return db.execute(sql).fetchall()


def version(folder=HOME):
    return execute("PRAGMA user_version", folder)[0][0]


def snapshot(folder=HOME):
    return {p.name: p.read_bytes() for p in [folder / "catalog.db", *(folder / "data").iterdir()]}


def contents(folder=HOME):
    """The bytes of each data set and member."""
    return {name: extent.path.read_bytes() for name, extent in home.cataloged(folder).extents()}


def file_of(name):
    return dict(home.cataloged(HOME).extents())[name].path


def flip(path, bit):
    data = bytearray(path.read_bytes())
    data[bit // 8] ^= 1 << bit % 8
    path.write_bytes(data)
