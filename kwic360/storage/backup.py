"""A whole home, read as it was at one moment: to verify it, or to copy it.

Neither takes a lock. A data file never changes, so the catalog as one transaction saw it is a
consistent home for as long as its files last.
"""

import shutil
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

import attrs

from kwic360.errors import Kwic360Error
from kwic360.storage import damage, disk
from kwic360.storage.catalog import Catalog, refuse_orphans
from kwic360.storage.places import CATALOG, DATA, FOLDERS, WORK, check_place
from kwic360.storage.volume import Extent, Volume


@attrs.frozen
class Survey:
    """``checksums`` are those of the sound files, and ``findings`` name the others."""

    volume: Volume
    checksums: dict[Path, int]
    findings: list[str]

    @property
    def unproven(self) -> int:
        """The number of sound files that had no checksum to compare with."""
        extents = (extent for _, extent in self.volume.extents())
        return sum(e.checksum is None and e.path in self.checksums for e in extents)


def verify(home: Path) -> Survey:
    return _survey(home, _sound_catalog(home), damage.checked_sum)


def back_up(home: Path, target: Path) -> Survey:
    """The catalog is written last, so a copy that was cut short is never taken for a home."""

    def copied(extent: Extent, name: str) -> int:
        with closing(disk.NewFile(target / DATA / extent.path.name, blamed)) as copy:
            return damage.checked_sum(extent, name, copy)

    blamed, volume = f"the backup {target}", _sound_catalog(home)
    check_place(target, home)
    with disk.blaming(blamed), _new_home(target):
        survey = _survey(home, volume, copied)
        if survey.findings:
            mend = "Restore what is damaged from an earlier backup, or delete it, and try again."
            raise Kwic360Error("\n".join([*survey.findings, f"No backup was made. {mend}"]))
        needed = {path.name for path in survey.checksums}
        for path in list((target / DATA).iterdir()):
            (disk.sync if path.name in needed else disk.remove)(path)
        disk.sync(target / DATA)
        with closing(Catalog(target / WORK)) as catalog, catalog.transaction():
            catalog.change(Volume(), survey.volume)
            catalog.add_checksums(survey.checksums)
        disk.rename(target / WORK / CATALOG, target / CATALOG)
        for folder in (target, target.parent):
            disk.sync(folder)
    return survey


def _sound_catalog(home: Path) -> Volume:
    if not (home / CATALOG).exists():
        refuse_orphans(home)
        raise Kwic360Error(f"there is no home in {home}. Give its folder with --home.")
    with closing(Catalog(home)) as catalog, catalog.transaction(write=False):
        volume = catalog.read()
        catalog.check_pages()
    return volume


def _survey(home: Path, volume: Volume, read: Callable[[Extent, str], int]) -> Survey:
    """If a job removes a file before it is read, go on from the catalog that the job left."""
    checksums: dict[Path, int] = {}
    findings: dict[Path, str] = {}
    while True:
        for name, extent in volume.extents():
            if extent.path not in checksums and extent.path not in findings:
                try:
                    checksums[extent.path] = read(extent, name)
                except damage.Damage as found:
                    findings[extent.path] = found.finding
        files = volume.files()
        failed = [path for path in findings if path in files]
        if not failed or (volume := _sound_catalog(home)).files().issuperset(failed):
            break
    kept = {path: checksum for path, checksum in checksums.items() if path in files}
    return Survey(volume, kept, [findings[path] for path in failed])


@contextmanager
def _new_home(target: Path) -> Iterator[None]:
    existed = target.exists()
    # A disk that was just formatted has this folder.
    if existed and not (target.is_dir() and {p.name for p in target.iterdir()} <= {"lost+found"}):
        raise Kwic360Error(
            f"{target} is there already, and a backup replaces nothing. Give a new or empty folder."
        )
    # Of two backups to one place, the second fails here.
    (target / DATA).mkdir(parents=True)
    try:
        for folder in FOLDERS:
            (target / folder).mkdir(exist_ok=True)
        yield
    except BaseException:
        disk.remove(target / CATALOG)
        for folder in FOLDERS:
            shutil.rmtree(target / folder, ignore_errors=True)
        if not existed:
            with suppress(OSError):
                target.rmdir()
        raise
