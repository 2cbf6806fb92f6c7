"""A thesaurus: concepts, their terms in each language, and the relations among them."""

import re
import zlib
from collections.abc import Iterable
from contextlib import suppress

from kwic360.errors import Kwic360Error, Line
from kwic360.library.thesaurus import rdf, skos, typed
from kwic360.library.thesaurus.concepts import Concept, CrossReference, Thesaurus
from kwic360.records import code_pages
from kwic360.records.text import END_OF_FILE, encoding_of

__all__ = ["Concept", "CrossReference", "Thesaurus", "from_bytes", "from_lines"]

LARGEST = 256 << 20
_GZIP = b"\x1f\x8b"
_LINE_END = re.compile("\r\n?|\n")
_DECLARED = re.compile(rb"""<\?xml[^>]*encoding=["']([\w-]+)""")
_NOT_TEXT = re.compile("[\x00\ud800-\udfff]")


def from_lines(lines: Iterable[str], name: str) -> Thesaurus:
    """SKOS or the typed form. ``name`` is the file's, for messages; one error names every fault."""
    text = "\n".join(lines).lstrip("\ufeff").rstrip(f"\n{END_OF_FILE}")
    if text.startswith("\x1f"):
        raise Kwic360Error(f"{name} is a gzip file. Give its DD FILEDATA=BINARY,LRECL=1.")
    if found := _NOT_TEXT.search(text):
        raise Kwic360Error(
            "this is not text in one encoding. Save the thesaurus as SKOS or plain text, in UTF-8.",
            Line(name, text.count("\n", 0, found.start()) + 1).at(),
        )
    return skos.read(text, name) if rdf.is_rdf(text) else typed.read(text.split("\n"), name)


def from_bytes(data: bytes, name: str) -> Thesaurus:
    """As ``from_lines``, in any usual encoding and perhaps packed by gzip."""
    if data.startswith(_GZIP):
        data = _unpacked(data, name)
    if len(data) > LARGEST:
        raise Kwic360Error(f"{name} is over the limit of {LARGEST >> 20} MiB for a thesaurus.")
    return from_lines(_LINE_END.split(_decoded(data, name)), name)


def _decoded(data: bytes, name: str) -> str:
    encoding = encoding_of(lambda: [data])
    if encoding == "cp1252" and (declared := _DECLARED.match(data)):
        with suppress(LookupError, UnicodeError):
            return data.decode(declared[1].decode())
    if encoding == "cp1252":
        try:
            encoding = code_pages.encoding_of(lambda: [data], name)
        except Kwic360Error:
            reason = f"{name} is neither UTF-8 nor in a Western code page. Save it as UTF-8."
            raise Kwic360Error(reason) from None
    return data.decode(encoding, "surrogateescape" if b"\0" not in data[:100] else "replace")


def _unpacked(data: bytes, name: str) -> bytes:
    import gzip
    import io

    try:
        return gzip.GzipFile(fileobj=io.BytesIO(data)).read(LARGEST + 1)
    except (OSError, EOFError, zlib.error):
        raise Kwic360Error(f"{name} is a damaged gzip file. Fetch it again.") from None
