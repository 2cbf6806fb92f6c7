"""The formats that can be written."""

from collections.abc import Callable, Iterable, Iterator

import attrs

from kwic360.errors import Kwic360Error
from kwic360.formats import isis, marc, ris
from kwic360.formats.sheet import exported
from kwic360.library.document import Document
from kwic360.library.report import BadRecord, Report
from kwic360.records.blocks import BLOCK_BYTES


@attrs.frozen
class Format:
    description: str
    suffixes: tuple[str, ...]
    written: Callable[[Document], bytes]
    heading: bytes = b""


FORMATS = {
    "ris": Format("RIS", (".ris",), ris.written),
    "csv": Format("CSV", (".csv",), exported.written, exported.HEADING),
    "marc": Format("standard ISO 2709", (".mrc", ".marc"), marc.written),
    "isis": Format("ISO 2709 for CDS/ISIS", (".iso",), isis.written),
}


def export(
    documents: Iterable[Document], name: str, format: Format, report: Report
) -> Iterator[bytes]:
    """The file, in chunks."""
    chunk = bytearray(format.heading)
    for document in documents:
        try:
            chunk += format.written(document)
        except BadRecord as error:
            report.leave_out(document.origin, str(error))
            continue
        report.read += 1
        report.converted += 1
        if len(chunk) >= BLOCK_BYTES:
            yield bytes(chunk)
            chunk.clear()
    if not report.converted:
        raise Kwic360Error(f"{name} has no document that can be exported.")
    yield bytes(chunk)
