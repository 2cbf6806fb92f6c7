"""A library's directory, laid out as OS/360 kept it on a disk."""

from collections.abc import Iterator

import attrs

from kwic360.records import ebcdic
from kwic360.records.blocks import Block, block_of
from kwic360.system.streams import RawSource, Report

DIRECTORY_BLOCK = 256

_ENTRIES_IN_A_BLOCK = 21
_LAST_ENTRY = b"\xff" * 8 + bytes(4)


@attrs.frozen
class Directory(RawSource):
    """A block has the count of its bytes in use, and then entries in order of name.

    An entry is a name, three bytes that say where the member starts, and a zero for no user data.
    With no tracks to count, the three give its place among ``members``, from 1.
    """

    members: tuple[str, ...] = ()

    def blocks(self, lrecl: int, report: Report) -> Iterator[Block]:
        entries = [
            ebcdic.encode(f"{name:8}") + n.to_bytes(3) + b"\0"
            for n, name in enumerate(self.members, 1)
        ]
        entries = [*sorted(entries), _LAST_ENTRY]
        for start in range(0, len(entries), _ENTRIES_IN_A_BLOCK):
            used = b"".join(entries[start : start + _ENTRIES_IN_A_BLOCK])
            yield block_of(((len(used) + 2).to_bytes(2) + used).ljust(lrecl, b"\0"), lrecl)
