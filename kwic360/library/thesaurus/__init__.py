"""A thesaurus: concepts, their terms in each language, and the relations among them."""

import re
import zlib
from collections.abc import Iterable

from kwic360.errors import Kwic360Error
from kwic360.library.thesaurus import typed
from kwic360.library.thesaurus.concepts import Concept, CrossReference, Thesaurus

__all__ = ["Concept", "CrossReference", "Thesaurus", "from_bytes", "from_lines"]

LARGEST = 256 << 20
_GZIP = b"\x1f\x8b"
_LINE_END = re.compile("\r\n?|\n")


def from_lines(lines: Iterable[str], name: str) -> Thesaurus:
    """``name`` is the file's, for messages. One error names every fault."""
    return typed.read(lines, name)


def from_bytes(data: bytes, name: str) -> Thesaurus:
    if data.startswith(_GZIP):
        data = _unpacked(data, name)
    return from_lines(_LINE_END.split(data.decode("utf-8-sig")), name)


def _unpacked(data: bytes, name: str) -> bytes:
    import gzip
    import io

    try:
        return gzip.GzipFile(fileobj=io.BytesIO(data)).read(LARGEST + 1)
    except (OSError, EOFError, zlib.error):
        raise Kwic360Error(f"{name} is a damaged gzip file. Fetch it again.") from None
