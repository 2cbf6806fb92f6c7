"""The home folder, and one process's use of it.

    catalog.db        names, attributes and data files
    data/TOKEN-N      records, written once by the visit TOKEN; real only if the catalog names them
    locks/            an empty file for each name that has been locked
    work/TOKEN/       a visit's sort work files, and the list of what it may leave behind

A visit ends by removing its files that the catalog does not name. If it is killed, the next one
does the same for it. A visit to a read-only home keeps its own files in a scratch folder instead.
"""

import errno
import os
import re
import shutil
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, closing, contextmanager, suppress
from itertools import count
from pathlib import Path

from kwic360.errors import Kwic360Error, did_you_mean
from kwic360.storage import damage, disk
from kwic360.storage.catalog import Catalog, refuse_orphans
from kwic360.storage.locks import Lock
from kwic360.storage.places import CATALOG, DATA, FOLDERS, LOCKS, ON_WINDOWS, WORK, file_name
from kwic360.storage.scratch import scratch_folder
from kwic360.storage.signals import undisturbed
from kwic360.storage.volume import DataSet, Dsname, Volume, family_of

WHOLE_HOME = "-home"

_ALIVE, _LITTER = "alive", "litter"
# Each lock is an open file. A job with more names than this locks the whole home instead.
_MOST_LOCKS = 100


def cataloged(home: Path) -> Volume:
    """What is cataloged now, for a look that takes no lock and makes no folder."""
    if not (home / CATALOG).exists():
        refuse_orphans(home)
        return Volume()
    with closing(Catalog(home)) as catalog, catalog.transaction(write=False):
        return catalog.read()


class Visit:
    """``volume`` is the catalog as this visit has seen and changed it.

    ``swept`` is the number of dead visits that it cleaned up after.
    """

    def __init__(self, home: Path, catalog: Catalog) -> None:
        self._home = home
        self._catalog = catalog
        self._token = os.urandom(8).hex()
        self._numbers = count(1)
        self._checksums: dict[Path, int] = {}
        self.work = home / WORK / self._token
        self.volume = Volume()
        self.swept = 0

    def new_file(self, name: str) -> disk.NewFile:
        path = self._home / DATA / f"{self._token}-{next(self._numbers)}"
        return disk.NewFile(path, name, summed=not Dsname(name).temporary)

    def new_host_file(self, target: Path, name: str) -> disk.Replacement:
        draft = disk.draft_for(target)
        self._note_litter({draft}, name)
        return disk.Replacement(target, name, draft)

    def commit(self, after: Volume) -> None:
        """Make ``after`` the catalog, durably, or else change nothing."""
        before = self.volume
        if after == before:
            return
        old, new = before.files(), after.files()
        changed = [s for name, s in after.data_sets.items() if s != before.data_sets.get(name)]
        names = ", ".join(data_set.name for data_set in changed) or "the catalog"
        for data_set in changed:
            with disk.blaming(data_set.name):
                for path in {extent.path for extent in data_set.extents.values()} - old:
                    disk.sync(path)
        self._note_litter(old - new, names)
        self._sum_files_of_version_1(after)
        with disk.blaming(names):
            disk.sync(self._home / DATA)
            with undisturbed():
                with self._catalog.transaction():
                    self._catalog.change(before, after)
                    self._catalog.add_checksums(self._checksums)
                self.volume = after
        for path in old - new:
            disk.remove(path)

    def _sum_files_of_version_1(self, volume: Volume) -> None:
        """Before the transaction that migrates the catalog, so that no one waits for this."""
        for name, extent in volume.extents():
            if extent.checksum is None and extent.path not in self._checksums:
                # A file that is lost must not bar all writing. If restored, it is summed then.
                with suppress(Kwic360Error):
                    self._checksums[extent.path] = damage.checked_sum(extent, name)

    def remove_unless_cataloged(self, paths: set[Path]) -> None:
        # A commit that reported a failure may have been made, so only the catalog can tell.
        if paths := paths - self.volume.files():
            with suppress(Kwic360Error, OSError), self._catalog.transaction(write=False):
                for path in paths - self._catalog.read().files():
                    disk.remove(path)

    def _note_litter(self, paths: set[Path], name: str) -> None:
        if paths:
            with disk.blaming(name), (self.work / _LITTER).open("ab", buffering=0) as file:
                disk.write(file, b"".join(os.fsencode(path) + b"\0" for path in paths))


@contextmanager
def visit(
    home: Path, claims: Mapping[str, bool], waiting: Callable[[str], None] | None = None
) -> Iterator[Visit]:
    """Use a home. ``claims`` says of each name whether this visit may change it."""
    home = home.resolve()
    writable = _is_writable(home)
    if not writable and any(claims.values()):
        raise Kwic360Error(
            f"the home {home} is read-only, so nothing in it can be changed. Make it writable, "
            "or copy it with 'kwic360 ds backup DIR' and give --home DIR."
        )
    with ExitStack() as stack:
        catalog = stack.enter_context(closing(Catalog(home)))
        this = stack.enter_context(_resident(home, catalog) if writable else _guest(catalog))
        for name, exclusive in _locks_for(claims):
            path = home / LOCKS / file_name(f"{name}.lock")
            # A guest can share a lock but not make one, and whoever wrote a name has made it.
            if not writable and (exclusive or not os.access(path, os.R_OK)):
                continue
            lock = Lock(path)
            stack.callback(lock.release)
            if not lock.take(exclusive, 0.2) and waiting:
                waiting("the catalog" if name == WHOLE_HOME else name)
            # Short tries, because Ctrl-C is not heard during one.
            while not lock.held:
                lock.take(exclusive, 0.2)
        with catalog.transaction(write=False):
            this.volume = catalog.read()
            # To write through a damaged index would spread the damage.
            if any(claims.values()):
                catalog.check_pages()
        yield this


def _is_writable(home: Path) -> bool:
    with disk.blaming(f"the home folder {home}", "make"):
        parts = [home / name for name in ("", CATALOG, *FOLDERS)]
        made = (home / CATALOG).exists()
        if made and not all(os.access(part, os.W_OK) for part in parts if part.exists()):
            return False
        try:
            for folder in FOLDERS:
                (home / folder).mkdir(parents=True, exist_ok=True)
            # Windows tells what a folder allows only to one who tries.
            if ON_WINDOWS:
                (home / LOCKS / "-writable").write_bytes(b"")
        except OSError as error:
            if made and error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
                return False
            raise
    return True


@contextmanager
def _resident(home: Path, catalog: Catalog) -> Iterator[Visit]:
    this = Visit(home, catalog)
    alive = Lock(this.work / _ALIVE)
    try:
        # In one transaction, so that no one sweeps a folder whose lock is not yet taken.
        with disk.blaming(f"the home folder {home}"), catalog.transaction():
            catalog.prepare()
            this.swept = _sweep(home, catalog)
            this.work.mkdir()
            alive.take(exclusive=True)
        yield this
    finally:
        _leave(this.work, alive, catalog)


@contextmanager
def _guest(catalog: Catalog) -> Iterator[Visit]:
    with scratch_folder() as folder:
        this = Visit(folder, catalog)
        with disk.blaming(disk.work_file_in(folder)):
            (folder / DATA).mkdir()
            this.work.mkdir(parents=True)
        yield this


def _locks_for(claims: Mapping[str, bool]) -> list[tuple[str, bool]]:
    """Always in the same order, so that two jobs cannot each wait for the other."""
    locks = {WHOLE_HOME: False}
    for name, changes in claims.items():
        locks[family_of(name)] = locks.get(family_of(name), False) or changes
    if locks[WHOLE_HOME] or len(locks) > _MOST_LOCKS:
        return [(WHOLE_HOME, True)]
    return sorted(locks.items())


def _sweep(home: Path, catalog: Catalog) -> int:
    swept = 0
    for work in (home / WORK).iterdir():
        if re.fullmatch("[0-9a-f]{16}", work.name):
            lock = Lock(work / _ALIVE)
            # Its owner may be removing the folder at this moment.
            with suppress(Kwic360Error):
                if lock.take(exclusive=True):
                    _tidy(work, lock, catalog.read())
                    swept += 1
    return swept


def _leave(work: Path, alive: Lock, catalog: Catalog) -> None:
    # Whatever stays is swept up by the next visit.
    with undisturbed(), suppress(Kwic360Error, OSError):
        try:
            with catalog.transaction(write=False):
                volume = catalog.read()
            _tidy(work, alive, volume)
        finally:
            alive.release()


def _tidy(work: Path, alive: Lock, volume: Volume) -> None:
    data = work.parent.parent / DATA
    litter = set(data.glob(f"{work.name}-*"))
    with suppress(OSError):
        for entry in (work / _LITTER).read_bytes().split(b"\0")[:-1]:
            path = Path(os.fsdecode(entry))
            litter.add(path if path.name.startswith(disk.DRAFT_PREFIX) else data / path.name)
    for path in litter - volume.files():
        disk.remove(path)
    alive.release()
    shutil.rmtree(work, ignore_errors=True)


def look_up(volume: Volume, dsname: Dsname, home: Path) -> DataSet:
    """The data set that a command names."""
    name = dsname.name if dsname.generation is None else volume.generation(dsname)
    if name is None:
        raise Kwic360Error(f"the group {dsname.name} has no generation yet.")
    if name in volume.groups:
        raise Kwic360Error(f"{name} is a group. Name a generation, such as '{name}(0)'.")
    if name not in volume.data_sets:
        if (dsname.generation or 0) > 0:
            raise Kwic360Error(
                f"{dsname} is a generation for a job to make. The newest is '{dsname.name}(0)'."
            )
        known = [*volume.data_sets, *volume.groups]
        mend = did_you_mean(name, known, "'kwic360 ds list' shows what is.")
        raise Kwic360Error(f"{name} is not cataloged in {home}.{mend}")
    return volume.data_sets[name]
