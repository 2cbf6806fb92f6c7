"""How a write becomes real. Every write, sync and rename of the system passes through here."""

import errno
import os
import shutil
import sys
import zlib
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

from kwic360.errors import Abend
from kwic360.records.blocks import BLOCK_BYTES
from kwic360.storage.signals import undisturbed
from kwic360.storage.threads import threads

if TYPE_CHECKING:
    from concurrent.futures import Future, ThreadPoolExecutor

CACHED_BYTES = 128 << 20

_LONG_WRITE = 1 << 18
_WRITES_AHEAD = 4
_RELEASE_BYTES = 4 << 20


def write(file: BinaryIO, data: bytes | memoryview) -> None:
    """Write to an unbuffered file, which may take less than it is given."""
    rest = memoryview(data)
    if rest.nbytes:
        rest = rest.cast("B")
        while rest:
            rest = rest[file.write(rest) :]


def sync(path: Path) -> None:
    """Make a file's contents, or a folder's names, survive a power cut."""
    if os.name == "nt" and path.is_dir():
        return
    descriptor = os.open(path, os.O_RDWR if os.name == "nt" else os.O_RDONLY)
    try:
        if not _synced_fully(descriptor):
            os.fsync(descriptor)
    finally:
        os.close(descriptor)


def _synced_fully(descriptor: int) -> bool:
    """On macOS, fsync leaves the data in the drive's own cache."""
    if sys.platform == "darwin":
        import fcntl

        try:
            fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)
            return True
        except OSError as error:
            # Network disks do not offer it.
            if error.errno not in (errno.ENOTSUP, errno.EOPNOTSUPP, errno.EINVAL, errno.ENOTTY):
                raise
    return False


def rename(source: Path, target: Path) -> None:
    source.replace(target)


def remove(path: Path) -> None:
    """Remove what is no longer needed. What stays is only litter, so failure is no error."""
    with suppress(OSError):
        path.unlink()


@contextmanager
def blaming(name: str, doing: str = "write") -> Iterator[None]:
    """Turn an error of the host into an abend that names the data set."""
    try:
        yield
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            reason = f"cannot write {name}: the disk is full. Free some space and try again."
            raise Abend("SB37", reason) from error
        raise Abend("S001", f"cannot {doing} {name}: {error.strerror or error}.") from error


def work_file_in(folder: Path) -> str:
    """Its name in a message, which says whose disk is full."""
    return f"a work file in {folder}"


class _Passage:
    """Takes a file out of the host's cache as it goes by, all but its first ``cached`` bytes.

    A few pages are then used again and again. That is far faster than filling all free memory,
    and it spares what other programs have cached.
    """

    def __init__(self, file: BinaryIO, cached: int) -> None:
        self._file = file
        self._cached = self._released = cached
        self._position = 0

    def advance(self, size: int) -> None:
        self._position += size
        if self._position >= self._released + _RELEASE_BYTES and hasattr(os, "posix_fadvise"):
            self._released = self._position
            # Advice only starts a new page on its way to the disk, so it is given again later.
            with suppress(OSError):
                span = self._cached, self._position - self._cached
                os.posix_fadvise(self._file.fileno(), *span, os.POSIX_FADV_DONTNEED)


def chunks(
    path: Path, name: str, size: int = BLOCK_BYTES, cached: int = CACHED_BYTES
) -> Iterator[bytes]:
    with blaming(name, "read"), path.open("rb") as file:
        passage = _Passage(file, cached)
        while chunk := file.read(size):
            passage.advance(len(chunk))
            yield chunk


class NewFile:
    """A file being written, known to the user as ``name``.

    If it is ``threaded``, a long write goes on while the caller makes the next, so the caller must
    not change what it gave. A failure is then raised by a later ``write``, ``flush`` or ``close``.
    A file that is ``summed`` has its CRC-32 as ``checksum`` once it is closed.
    """

    def __init__(
        self,
        path: Path,
        name: str,
        cached: int = CACHED_BYTES,
        summed: bool = False,
        threaded: bool = True,
    ) -> None:
        self.path = path
        self.name = name
        self.size = 0
        self.checksum = 0 if summed else None
        self._threaded = threaded
        self._writer: ThreadPoolExecutor | None = None
        self._writing: deque[Future[None]] = deque()
        with blaming(name):
            self._file = path.open("wb", buffering=0)
        self._passage = _Passage(self._file, cached)

    def write(self, data: bytes | memoryview) -> None:
        if (size := memoryview(data).nbytes) < _LONG_WRITE or not self._threaded:
            self.flush()
            with blaming(self.name):
                self._write(data, size)
        else:
            self.flush(but=_WRITES_AHEAD - 1)
            self._writer = self._writer or threads(1)
            before = self._writing[-1] if self._writing else None
            self._writing.append(self._writer.submit(self._write, data, size, before))
        self.size += size

    def _write(
        self, data: bytes | memoryview, size: int, before: "Future[None] | None" = None
    ) -> None:
        if before:
            # After a failure nothing is written, or the file would have a gap.
            before.result()
        write(self._file, data)
        if self.checksum is not None:
            self.checksum = zlib.crc32(data, self.checksum)
        self._passage.advance(size)

    def flush(self, but: int = 0) -> None:
        """Wait for all the writes, ``but`` for the last few."""
        while len(self._writing) > but:
            with blaming(self.name):
                self._writing[0].result()
            self._writing.popleft()

    def close(self) -> None:
        try:
            self.flush()
        finally:
            if self._writer:
                self._writer.shutdown()
            with blaming(self.name):
                self._file.close()

    def abandon(self) -> None:
        """Close it, when what it holds no longer matters."""
        with suppress(Abend):
            NewFile.close(self)

    def discard(self) -> None:
        self.abandon()
        remove(self.path)


class Replacement(NewFile):
    """A host file that is wholly old until ``publish``, and then wholly new."""

    def __init__(self, target: Path, name: str, draft: Path | None = None) -> None:
        self.target = target
        super().__init__(draft or draft_for(target), name)

    def adopt(self, finished: Path) -> bool:
        """In place of all writing: become a file that will not change, if it is on this disk."""
        # On Windows it would keep the permissions of the folder that it was made in.
        if os.name == "nt" or finished.stat().st_gid != self.path.stat().st_gid:
            return False
        link = draft_for(self.path)
        try:
            os.link(finished, link)
            rename(link, self.path)
        except OSError:
            remove(link)
            return False
        return True

    def close(self) -> None:
        super().close()
        with blaming(self.name):
            if self.target.exists():
                self.path.chmod(self.target.stat().st_mode & 0o666)
            sync(self.path)


def publish_all(files: Sequence[Replacement]) -> None:
    """Give each closed file its name. If one cannot have it, the others are put back."""
    saved: dict[Path, Path] = {}
    done: list[Replacement] = []
    with undisturbed():
        try:
            # Once the last has its name, no way back is needed.
            for file in files[:-1]:
                with blaming(file.name):
                    if file.target.exists():
                        _duplicate(file.target, saved.setdefault(file.path, draft_for(file.target)))
            for file in files:
                _take_name(file)
                done.append(file)
        except Abend:
            for file in done:
                if old := saved.pop(file.path, None):
                    with suppress(OSError):
                        rename(old, file.target)
                else:
                    remove(file.target)
            raise
        finally:
            for old in saved.values():
                remove(old)
    for folder, name in {file.target.parent: file.name for file in files}.items():
        with blaming(name):
            sync(folder)


def _duplicate(source: Path, copy: Path) -> None:
    # Windows may refuse to remove a second link to an open file, and some disks have no links.
    if os.name != "nt":
        with suppress(OSError):
            os.link(source, copy)
    if not copy.exists():
        shutil.copy2(source, copy)


def _take_name(file: Replacement) -> None:
    with blaming(file.name):
        file.target.parent.mkdir(parents=True, exist_ok=True)
        try:
            rename(file.path, file.target)
        except OSError as error:
            if not (isinstance(error, PermissionError) or error.errno == errno.EBUSY):
                raise
            raise Abend(
                "S001",
                f"cannot replace {file.name}: {error.strerror}. If it is open in a viewer or "
                "another program, close it and try again; if not, check its permissions.",
            ) from error


DRAFT_PREFIX = ".kwic360-draft-"


def draft_for(target: Path) -> Path:
    """A name on the disk of ``target``, since a rename is atomic only within one disk."""
    folder = next(parent for parent in target.parents if parent.exists())
    return folder / f"{DRAFT_PREFIX}{os.urandom(8).hex()}"
