"""The titles that the master has already. A sort brings equal ones together."""

import struct
from collections.abc import Iterator
from hashlib import blake2b

from kwic360.errors import Line
from kwic360.isis.transactions.master import key_of
from kwic360.library.base import CITATION
from kwic360.library.checks.citations import briefly_cited
from kwic360.library.description import Description
from kwic360.query import folding
from kwic360.records import ebcdic
from kwic360.records.blocks import BLOCK_BYTES, block_of
from kwic360.system.step import Step

_DIGEST = 12
# The title's digest, the number of its file (0 is the master), its line, and its reference.
_ENTRY = struct.Struct(f">{_DIGEST}sII12s")


class Titles:
    def __init__(self, step: Step) -> None:
        self._sorter = step.sorter(_ENTRY.size, lambda entries: entries[:, : _DIGEST + 4])
        self._files: dict[str, int] = {}
        self._entries = bytearray()

    def close(self) -> None:
        self._sorter.close()

    def add(self, description: Description, line: Line | None = None) -> None:
        """A new record has the line of its worksheet."""
        if words := folding.words(folding.spelt(_title(description))):
            digest = blake2b(" ".join(words).encode(), digest_size=_DIGEST).digest()
            file = self._files.setdefault(line.file, len(self._files) + 1) if line else 0
            key = key_of(description.reference)
            self._entries += _ENTRY.pack(digest, file, line.number if line else 0, key)
        if len(self._entries) >= BLOCK_BYTES:
            self._flush()

    def repeated(self) -> Iterator[tuple[Line, str, str]]:
        """The line and the reference of a new record, and that of an old one with its title."""
        self._flush()
        files, last, old = list(self._files), b"", b""
        for block in self._sorter.sorted():
            for digest, file, number, key in _ENTRY.iter_unpack(block.tobytes()):
                if not file and digest != last:
                    last, old = digest, key
                elif file and digest == last:
                    yield Line(files[file - 1], number), ebcdic.shown(key), ebcdic.shown(old)

    def _flush(self) -> None:
        self._sorter.add(block_of(bytes(self._entries), _ENTRY.size))
        self._entries.clear()


def _title(description: Description) -> str:
    """A base that makes no citation may still have a field of that name."""
    base = description.base
    if base.citation or base.name == CITATION:
        return briefly_cited(description).title
    return description.record.first(base.tag_named("title") or "")
