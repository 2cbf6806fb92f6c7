"""Where a home is, and where no output may go: among its files, or to a device of Windows."""

import os
import re
import sqlite3
from contextlib import closing, suppress
from pathlib import Path

from kwic360.errors import Kwic360Error

CATALOG, DATA, LOCKS, WORK = "catalog.db", "data", "locks", "work"
FOLDERS = (DATA, LOCKS, WORK)
ON_WINDOWS = os.name == "nt"

_OWN = (*FOLDERS, CATALOG, *(f"{CATALOG}-{log}" for log in ("journal", "wal", "shm")))
_DEVICE = re.compile(r"(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[0-9¹²³]) *([.:]|$)", re.I)


def default_home() -> Path:
    return Path(os.environ.get("KWIC360_HOME") or "datasets")


def is_device(name: str) -> bool:
    """Whether Windows takes this file name for a device, as it does whatever the extension."""
    return bool(_DEVICE.match(name))


def file_name(name: str) -> str:
    """The name for a file that is called after a job or a data set, none of which starts with _."""
    return f"_{name}" if ON_WINDOWS and is_device(name) else name


def refuse_devices(path: Path) -> None:
    for part in filter(is_device, path.parts if ON_WINDOWS else ()):
        raise Kwic360Error(f"Windows keeps the name {part} for a device. Give another name.")


def check_place(output: Path, home: Path | None = None) -> None:
    """Refuse a file or folder that must not be written. ``home`` counts even before it is made."""
    refuse_devices(output)
    # A link may lead into a home, or from a home's own folder to another disk.
    ways = {output.absolute(), Path(os.path.realpath(output))}
    found = [
        folder
        for way in ways
        for part, folder in zip(reversed(way.parts), way.parents, strict=False)
        if part.lower() in _OWN and _is_home(folder)
    ]
    for folder in filter(None, [home, *found]):
        if is_part_of_home(output, folder):
            raise Kwic360Error(
                f"{output} is the catalog's own, in the home {folder}, and writing there could "
                "destroy its data sets. Give another place."
            )


def is_part_of_home(path: Path, home: Path) -> bool:
    """A home may be a folder with other things in it, such as the working directory."""
    path = Path(os.path.realpath(path))
    owned = [Path(os.path.realpath(home / name)) for name in _OWN]
    return any(_is_same(way, own) for way in (path, *path.parents) for own in owned)


def _is_same(one: Path, other: Path) -> bool:
    if one != other and one.name.lower() == other.name.lower():
        # Only the disk knows whether it tells capitals from small letters.
        with suppress(OSError):
            return one.samefile(other)
    return one == other


def _is_home(folder: Path) -> bool:
    """A home whose catalog is lost or damaged is still one; another program's database is not."""
    if all((folder / name).is_dir() for name in FOLDERS):
        return True
    if not (folder / CATALOG).is_file():
        return False
    try:
        with closing(sqlite3.connect(folder / CATALOG)) as db:
            return ("data_sets",) in db.execute("SELECT name FROM sqlite_master").fetchall()
    except (sqlite3.Error, UnicodeError):
        return (folder / DATA).is_dir()
