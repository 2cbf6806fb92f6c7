"""A folder among the host's temporary files. If its process is killed, the next removes it."""

import os
import platform
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from kwic360.errors import Kwic360Error
from kwic360.storage.locks import Lock
from kwic360.storage.signals import undisturbed

_PREFIX, _ALIVE, _HOST = "kwic360-work-", "alive", "host"


@contextmanager
def scratch_folder() -> Iterator[Path]:
    root = Path(tempfile.gettempdir())
    for other in root.glob(f"{_PREFIX}*"):
        with suppress(OSError, Kwic360Error):
            if _is_abandoned(other):
                shutil.rmtree(other)
    folder = Path(tempfile.mkdtemp(prefix=_PREFIX, dir=root))
    alive = Lock(folder / _ALIVE)
    try:
        alive.take(exclusive=True)
        # Written last, so that no one sweeps a folder whose lock is not yet taken.
        (folder / _HOST).write_bytes(_host())
        yield folder
    finally:
        with undisturbed():
            alive.release()
            shutil.rmtree(folder, ignore_errors=True)


def _host() -> bytes:
    return os.fsencode(f"{platform.node()}\n")


def _is_abandoned(folder: Path) -> bool:
    ours = not hasattr(os, "getuid") or folder.lstat().st_uid == os.getuid()
    # On a network disk, another machine's lock may not be seen from this one.
    if not ours or folder.is_symlink() or (folder / _HOST).read_bytes() != _host():
        return False
    lock = Lock(folder / _ALIVE)
    free = lock.take(exclusive=True)
    lock.release()
    return free
