"""The folders that a deck may reach with PATH=. A deck may come from a stranger."""

import os
from collections.abc import Iterable
from pathlib import Path

from kwic360.errors import Kwic360Error
from kwic360.storage.places import check_place, is_part_of_home, refuse_devices

LONGEST_PATH = 1024


class Sandbox:
    def __init__(self, folders: Iterable[Path], home: Path, deck: Path | None = None) -> None:
        self._folders = [folder.resolve() for folder in folders]
        self._home = home.resolve()
        self._deck = deck

    def resolved(self, name: str, writing: bool) -> Path:
        """Where a name leads, once links are followed."""
        if not name.isprintable():
            raise Kwic360Error("this path has a character that cannot be printed. Remove it.")
        if not 0 < len(name) <= LONGEST_PATH:
            raise Kwic360Error(f"a path has 1 to {LONGEST_PATH:,} characters. Correct this one.")
        refuse_devices(Path(name))
        path = Path(os.path.realpath(name))
        inside = [path.relative_to(f) for f in self._folders if path.is_relative_to(f)]
        if not inside:
            raise Kwic360Error(
                f"{name} is outside the working directory and the deck's folder. "
                f"To let the job reach it, give --allow {path.parent}"
            )
        if is_part_of_home(path, self._home):
            raise Kwic360Error(f"{name} is the catalog's own. Reach a data set with DSN=.")
        if writing and all(any(part.startswith(".") for part in way.parts) for way in inside):
            raise Kwic360Error(f"{name} is hidden, and a job writes no hidden file. Rename it.")
        try:
            nearest = next(p for p in (path, *path.parents) if p.is_symlink() or p.exists())
        except OSError as error:
            raise Kwic360Error(f"cannot reach {name}: {error.strerror}. Check it.") from None
        if name.endswith("/") or not (nearest.is_file() if nearest == path else nearest.is_dir()):
            raise Kwic360Error(f"{name} is not an ordinary file, nor a place for one. Name a file.")
        if writing:
            check_place(Path(name))
            if self._deck and nearest == path and path.samefile(self._deck):
                raise Kwic360Error(f"{name} is this job's own deck. Give the output another name.")
        return path
