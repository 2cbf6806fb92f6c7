"""Whether a data file is still what was written: by its size, and by its CRC-32."""

import zlib
from collections.abc import Iterable

from kwic360.errors import Abend
from kwic360.storage import disk
from kwic360.storage.volume import Extent

MEND = "Restore it from a backup, or use an earlier generation."


class Damage(Abend):
    """``finding`` is the message without its mend."""

    def __init__(self, name: str, extent: Extent, state: str) -> None:
        self.finding = f"{name} is damaged: its data file {extent.path} {state}."
        super().__init__("S001", f"{self.finding} {MEND}")


def check(extent: Extent, name: str) -> None:
    """Read the file through, so that no one is given the records of a damaged one."""
    if extent.checksum is None:
        check_size(extent, name)
    else:
        checked_sum(extent, name)


def check_size(extent: Extent, name: str) -> None:
    with disk.blaming(name, "read"):
        size = extent.path.stat().st_size if extent.path.is_file() else None
    if size != extent.size:
        state = "is missing" if size is None else f"has {size:,} bytes, not {extent.size:,}"
        raise Damage(name, extent, state)


def checked_sum(extent: Extent, name: str, copy: disk.NewFile | None = None) -> int:
    """The checksum of a file that agrees with all that the catalog knows of it."""
    check_size(extent, name)
    checksum = 0
    for chunk in _chunks(extent, name):
        checksum = zlib.crc32(chunk, checksum)
        if copy:
            copy.write(chunk)
    if extent.checksum not in (None, checksum):
        raise Damage(name, extent, "has changed since it was written (its checksum is wrong)")
    return checksum


def _chunks(extent: Extent, name: str) -> Iterable[bytes]:
    try:
        yield from disk.chunks(extent.path, name)
    except Abend as abend:
        cause = getattr(abend.__cause__, "strerror", abend.reason)
        raise Damage(name, extent, f"cannot be read ({cause})") from abend
