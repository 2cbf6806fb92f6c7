"""Which format a file is in, told by its content; and the files that are refused by name."""

import re

from kwic360.errors import Kwic360Error
from kwic360.formats import other_texts
from kwic360.formats.format import LIKELY, Format, Reading, Sample
from kwic360.formats.other_texts import AS_RIS
from kwic360.formats.sampling import sample_of
from kwic360.formats.source import Source
from kwic360.formats.table import every_format, format_named
from kwic360.library.field_cards import are_field_cards
from kwic360.records import ebcdic

_OTHER_BINARIES = (
    (b"PK\x03\x04", "a ZIP archive or an office file. Unpack it, or save it as CSV or text."),
    (b"\xd0\xcf\x11\xe0", "an old Word or other office file. Save it as CSV or text."),
    (b"%PDF-", f"a PDF. {AS_RIS}"),
    (b"{\\rtf", "an RTF document. Save it as plain text, with a title a line."),
    (b"BZh9", "compressed with bzip2. Expand it first."),
    (b"\xfd7zXZ", "compressed with xz. Expand it first."),
    (b"7z\xbc\xaf", "a 7-Zip archive. Unpack it first."),
    (b"Rar!\x1a", "a RAR archive. Unpack it first."),
    (b"\x28\xb5\x2f\xfd", "compressed with zstd. Expand it first."),
    (b"\0\1\0\0Standard ", "an Access database. Export its table as CSV."),
    (b"SQLite format", f"a database, as Zotero, Mendeley and EndNote keep. {AS_RIS}"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")


def recognise(source: Source, reading: Reading) -> Format:
    if source.is_data_set:
        return format_named("fields" if are_field_cards(ebcdic.decode(source.head)) else "cards")
    if not source.head:
        raise Kwic360Error(f"{source.name} is empty.")
    if reading.format:
        return format_named(reading.format)
    for format in every_format():
        if format.binary_sign and format.binary_sign(source.head):
            return format
    for mark, what in _OTHER_BINARIES:
        if source.head.startswith(mark):
            raise Kwic360Error(f"{source.name} is {what}")
    if ebcdic.starts_with_a_card(source.head):
        raise Kwic360Error(
            f"{source.name} holds EBCDIC records, not text. Catalog it, and give that name: "
            "kwic360 ds import FILE NAME --binary --lrecl 80"
        )
    start = source.head[:4096]
    if len(_CONTROL.findall(start.replace(b"\0", b"").decode("latin-1"))) > len(start) / 20 + 2:
        raise _not_text(source)
    return _text_format(source, sample_of(source, reading))


def _text_format(source: Source, sample: Sample) -> Format:
    lines = sample.lines
    start = "\n".join(lines).lstrip()
    if len(_CONTROL.findall(start)) > len(start) / 20:
        raise _not_text(source)
    formats = [format for format in every_format() if format.sign]
    signs: dict[Format, int] = {}
    for format in formats:
        if format.sign and 0 not in signs.values() and (line := format.sign(sample)) is not None:
            signs[format] = line
    by_ending = (format for format in formats if source.suffix in format.endings)
    format = min(signs, key=signs.__getitem__, default=next(by_ending, format_named("titles")))
    line = signs.get(format, LIKELY)
    # Only a format that shows in the very first line can outweigh the way that a file starts.
    other = line > 0 and other_texts.by_its_start(start)
    if other := other or (line >= LIKELY and other_texts.by_its_lines(lines)):
        raise Kwic360Error(f"{source.name} is {other}")
    if format.name == "titles" and (other := other_texts.unlike_titles(lines)):
        raise Kwic360Error(
            f"{source.name} is in no format that can be read: {other}. {AS_RIS} "
            "If each line is a title after all, give --from titles."
        )
    return format


def _not_text(source: Source) -> Kwic360Error:
    return Kwic360Error(f"{source.name} is neither text nor ISO 2709. {AS_RIS}")
