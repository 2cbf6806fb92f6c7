"""ISO 2709, the envelope of MARC and of CDS/ISIS: a leader, a directory, and the fields."""

import re
import struct
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain
from typing import NamedTuple, TypeAlias

from kwic360.library.report import BadRecord, Report

Fields: TypeAlias = list[tuple[str, bytes]]
Sealed: TypeAlias = tuple[int, tuple[int, bytes]]
"""A record's number from 1, its offset and its bytes."""

SUBFIELD, END_OF_FIELD, END_OF_RECORD = b"\x1f", b"\x1e", b"\x1d"
# CDS/ISIS ends both fields and records with this, and folds its files into lines.
ISIS_END = b"#"
ISIS_LINE = 80

LONGEST_FIELD, LONGEST_RECORD = 9_999, 99_999
_LEADER_LENGTH = 24
_ENTRY_LENGTH, _STARTS = 12, 100_000
_LENGTH = slice(0, 5)
_LEADER = rb"\d{5}[ -~]{5}[\d ]{2}\d{5}[ -~]{3}45[ -~]{2}"
_ENTRY = re.compile(rb"(\w{3})(\d{4})(\d{5})")
_DIRECTORY = re.compile(rb"(?:\w{3}\d{9})*")
_NEXT_RECORD = re.compile(rb"(?<=\x1d)|(?<=[^\d\r\n])(?=[\r\n]*" + _LEADER + rb"\w{3}\d{9})")
_PADDING = re.compile(rb"(?:[\s\x00\x1a]|\xef\xbb\xbf)*")
_LINE_END = re.compile(rb"\r*\n|\r|")
_DIGITS = frozenset(b"0123456789")
_AHEAD = 3 * LONGEST_RECORD
_MEND = "Export it again."


class Envelope(NamedTuple):
    """A record whose fields are still bytes."""

    origin: str
    leader: bytes
    fields: Fields


def recognises(head: bytes) -> bool:
    start = rb"(?:\xef\xbb\xbf)?\s*\d{5}[ -~]{7}\d{5}[ -~]{7}(?:\w{3}\d{9}){1,2}"
    # The first record may be the damaged one.
    later = rb"(?:\x1e\x1d|##)\s*" + _LEADER
    has_end = b"\x1d" in head or b"##" in head
    return bool(re.match(start, head) or (has_end and re.search(later, head)))


def has_subfields(head: bytes) -> bool:
    """Standard records have a subfield mark each, at least. A stray one proves nothing."""
    return head.count(SUBFIELD) >= max(1, head.count(END_OF_RECORD) or head.count(ISIS_END * 2))


def _is_folded(head: bytes) -> bool:
    if has_subfields(head):
        return False
    sizes = [len(line) for line in head.splitlines() if line]
    starts_short = len(sizes) > 1 and max(sizes[:2]) <= ISIS_LINE
    # The first lines may be the damaged ones.
    return starts_short or 2 * ISIS_LINE * sizes.count(ISIS_LINE) > sum(sizes)


def envelopes(chunks: Iterator[bytes], name: str, report: Report) -> Iterator[Envelope]:
    return filter(None, (opened(each, name, report) for each in sealed(chunks)))


def sealed(chunks: Iterator[bytes]) -> Iterator[Sealed]:
    """The first chunk must be long enough to show whether the file is folded into lines."""
    head = next(chunks, b"")
    yield from enumerate(_cut(chain([head], chunks), _is_folded(head[:_AHEAD])), 1)


def opened(record: Sealed, name: str, report: Report) -> Envelope | None:
    """None for a record that is past repair, and has been reported."""
    number, (offset, data) = record
    origin = f"{name} record {number} (byte {offset})"
    try:
        fields, repair = _fields(data)
    except BadRecord as error:
        report.leave_out(origin, f"{error} {_MEND}")
        return None
    if repair:
        report.warn(origin, repair)
    return Envelope(origin, data[:_LEADER_LENGTH], fields)


def _cut(chunks: Iterator[bytes], folded: bool) -> Iterator[tuple[int, bytes]]:
    """Each record and its offset: by its length or, where that is wrong, up to the next one."""
    data, start, passed = b"", 0, 0
    lost = False
    while True:
        while len(data) - start < _AHEAD and (chunk := next(chunks, b"")):
            data, start, passed = data[start:] + chunk, 0, passed + start
        if start == len(data):
            return
        if data[start] not in _DIGITS and (end := _end_of(_PADDING, data, start)) > start:
            start = end
            continue
        record, end = _by_length(data, start, folded)
        whole = record[-1:] in (END_OF_RECORD, ISIS_END) and END_OF_RECORD not in record[:-1]
        if not whole or record[-2:-1] not in (END_OF_FIELD, ISIS_END):
            found = _NEXT_RECORD.search(data, start + 1, start + _AHEAD)
            end = found.start() if found else min(len(data), start + _AHEAD)
            record = data[start:end].translate(None, b"\r\n") if folded else data[start:end]
            record, whole = record.rstrip(b"\r\n\x1a"), found is not None
        # A stretch too long to search at once is still only one bad record.
        if not lost:
            yield passed + start, record
        start, lost = end, not whole


def _end_of(pattern: re.Pattern[bytes], data: bytes, start: int) -> int:
    found = pattern.match(data, start)
    return found.end() if found else start


def _by_length(data: bytes, start: int, folded: bool) -> tuple[bytes, int]:
    digits = data[start : start + _LENGTH.stop]
    length = int(digits) if digits.isdigit() else 0
    if not folded:
        return data[start : start + length], min(len(data), start + length)
    count = -(-length // ISIS_LINE)
    for line_end in (b"\n", b"\r\n"):
        # Where every line ends as it should, all the ends can go at once.
        step, end = ISIS_LINE + len(line_end), start + length + count * len(line_end)
        stored = data[start:end]
        if stored[step - 1 : -1 : step] + stored[-1:] == b"\n" * count:
            record = stored.replace(line_end, b"")
            if len(record) == length and b"\r" not in record:
                return record, end
    lines = []
    for rest in range(length, 0, -ISIS_LINE):
        lines.append(data[start : start + min(rest, ISIS_LINE)])
        start = _end_of(_LINE_END, data, start + len(lines[-1]))
    return b"".join(lines), start


def _fields(data: bytes) -> tuple[Fields, str]:
    """The fields of a record, and what had to be repaired to find them."""
    if len(data) > LONGEST_RECORD:
        raise BadRecord(f"the record runs past the limit of {LONGEST_RECORD:,} bytes.")
    directory_end = _end_of(_DIRECTORY, data, _LEADER_LENGTH)
    end = data[directory_end : directory_end + 1]
    if end not in (END_OF_FIELD, ISIS_END):
        raise BadRecord("the leader or the directory is damaged.")
    body = data[directory_end + 1 :]
    if data[_LENGTH] == b"%05d" % len(data) and (plain := _in_a_row(data, body, end)):
        return plain, ""
    entries = [
        (tag.decode(), int(start), int(length))
        for tag, length, start in _ENTRY.findall(data, _LEADER_LENGTH, directory_end)
    ]
    fields = [(tag, body[start : start + length]) for tag, start, length in entries]
    repair = ""
    if not data[_LENGTH].isdigit() or int(data[_LENGTH]) != len(data):
        stated = data[_LENGTH].decode("latin-1")
        repair = f"the leader gives a length of {stated}, but the record has {len(data)} bytes."
    if all(field.endswith(end) for _, field in fields):
        return [(tag, field[:-1]) for tag, field in fields], repair
    # Lengths that were counted in characters, or not counted again after an edit.
    pieces = (body[:-1] if body.endswith((end + END_OF_RECORD, end + end)) else body).split(end)
    if len(pieces) != len(entries) + 1 or pieces[-1]:
        raise BadRecord("the record is cut short, or its directory does not match its fields.")
    tags = [tag for tag, _, _ in sorted(entries, key=lambda entry: entry[1])]
    repair = "the directory does not match the fields, which were found by their terminators."
    return list(zip(tags, pieces, strict=False)), repair


def _in_a_row(data: bytes, body: bytes, end: bytes) -> Fields | None:
    """The quick way, for when the fields follow one another and the directory says just that."""
    count = (len(data) - len(body) - _LEADER_LENGTH) // _ENTRY_LENGTH
    pieces = body.split(end, count)
    if len(pieces) <= count:
        return None
    parts = _directory(count).unpack_from(data, _LEADER_LENGTH)
    fields, start = [], 0
    for tag, place, piece in zip(parts[::2], parts[1::2], pieces):  # noqa: B905
        size = len(piece) + 1
        if int(place) != size * _STARTS + start:
            return None
        start += size
        fields.append((tag.decode(), piece))
    return fields


@lru_cache(maxsize=256)
def _directory(entries: int) -> struct.Struct:
    return struct.Struct("3s9s" * entries)


def decoded(data: bytes, encoding: str) -> str:
    """Bytes that do not decode become lone surrogates, to be repaired with their record."""
    try:
        return data.decode(encoding, "surrogateescape")
    except UnicodeError:
        return data.decode("ascii", "surrogateescape")


def written(leader: str, fields: Iterable[tuple[str, bytes]], ends: Sequence[bytes]) -> bytes:
    """A record. The leader is given its lengths, and ``ends`` end a field and the record."""
    end_of_field, end_of_record = ends
    directory, body = bytearray(), bytearray()
    for tag, field in fields:
        if len(field) >= LONGEST_FIELD:
            raise BadRecord(f"a field is over ISO 2709's {LONGEST_FIELD:,} bytes. Use worksheets.")
        directory += f"{tag}{len(field) + 1:04}{len(body):05}".encode()
        body += field + end_of_field
    base = _LEADER_LENGTH + len(directory) + 1
    length = base + len(body) + 1
    if length > LONGEST_RECORD:
        raise BadRecord(f"the record is over ISO 2709's {LONGEST_RECORD:,} bytes. Use worksheets.")
    filled = f"{length:05}{leader[5:12]}{base:05}{leader[17:]}".encode()
    return filled + directory + end_of_field + body + end_of_record
