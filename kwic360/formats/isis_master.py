"""A CDS/ISIS master file: records in the .mst, found through the pointers of the .xrf."""

import re
import struct
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import BinaryIO, NamedTuple, TypeAlias

from kwic360.errors import Kwic360Error
from kwic360.formats import tagged
from kwic360.formats.format import Contents, Format, Run
from kwic360.formats.source import Source
from kwic360.library import iso2709, tapes
from kwic360.library.record import Record, tag_of
from kwic360.library.report import BadRecord, Report
from kwic360.records import code_pages
from kwic360.storage import disk

_BLOCK = 512
_POINTERS = struct.Struct("<4x127i")
_CONTROL = struct.Struct("<iii3xB")
_CONTROL_LENGTH = 64
_ENTRY = struct.Struct("<HHH")
_LARGEST_SHIFT = 11
# The mfn, the length, the base, the count of fields and the status: packed, and then aligned.
_LEADERS = struct.Struct("<ih6xHHH"), struct.Struct("<ih8xHHH")
_LARGE_LEADERS = struct.Struct("<ii6xIHH"), struct.Struct("<ii8xIHH")
_LARGE_ENTRIES = 10, 12
_ORIGIN = re.compile(r" mfn ([0-9]+) \(byte [0-9]+\)$")
_MEND = "Restore the .mst and the .xrf from one backup, or export the base as ISO 2709."

_Fields: TypeAlias = list[tuple[int, bytes]]


class _Stored(NamedTuple):
    mfn: int
    origin: str
    fields: _Fields


def _sign(head: bytes) -> bool:
    """The control record has the mfn 0, the next free mfn, and the last block."""
    if len(head) < _CONTROL.size:
        return False
    mfn, next_mfn, block, _ = _CONTROL.unpack_from(head)
    is_master = mfn == 0 and next_mfn != 0 and block != 0
    is_pointers = len(head) % _BLOCK == 0 and head[:4] in (b"\xff\xff\xff\xff", b"\1\0\0\0")
    return is_master or is_pointers


def beside(name: str, ending: str) -> Path | None:
    """The file of the same name with another ending, in capitals or not, as DOS left it."""
    path = Path(name)
    stem = Path(path.name.removesuffix(".gz")).stem
    return any_case(path.with_name(stem + ending)) if path.is_file() else None


def any_case(path: Path) -> Path | None:
    if path.is_file():
        return path
    others = sorted(path.parent.iterdir()) if path.parent.is_dir() else ()
    return next((p for p in others if p.name.lower() == path.name.lower() and p.is_file()), None)


def next_mfn(source: Source) -> int:
    return int(_CONTROL.unpack_from(source.head)[1])


def mfn_at(origin: str) -> int:
    """0 for a record that is not from a master file."""
    found = _ORIGIN.search(origin)
    return int(found[1]) if found else 0


def records(source: Source, run: Run) -> tuple[str, Iterator[tuple[int, str, Record]]]:
    """The encoding; and each record with its mfn and its origin."""

    def texts() -> Iterator[bytes]:
        stored = _stored(source, Report(lambda _: None))
        return (b" ".join([data for _, data in each.fields]) for each in stored)

    encoding = source.given_encoding or code_pages.encoding_of(texts, source.name)
    return encoding, (
        (each.mfn, each.origin, _record(each, encoding, run.report))
        for each in _stored(source, run.report)
    )


def read(source: Source, run: Run) -> Contents:
    encoding, found = records(source, run)
    what = f"a CDS/ISIS master file with {{}} tags, in {encoding}"
    return tagged.contents(what, source.name, (each[1:] for each in found), run)


def _record(stored: _Stored, encoding: str, report: Report) -> Record:
    fields = []
    for number, data in stored.fields:
        if tag := tag_of(str(number)):
            fields.append((tag, iso2709.decoded(data, encoding)))
        else:
            report.warn(stored.origin, f"field {number} is left out, as a tag is at most 9999.")
    return tapes.repaired(fields, stored.origin, report)


def _stored(source: Source, report: Report) -> Iterator[_Stored]:
    if source.suffix == ".xrf" or source.head[:4].strip(b"\0"):
        raise Kwic360Error(
            f"{source.name} does not start as a master file does. If it is the .xrf, name the .mst."
        )
    if source.size < _CONTROL_LENGTH:
        raise Kwic360Error(f"{source.name} is cut short, at byte {source.size}. {_MEND}")
    _, end, _, shift = _CONTROL.unpack_from(source.head)
    if end < 1 or shift > _LARGEST_SHIFT:
        raise Kwic360Error(f"{source.name}: the control record (byte 0) is damaged. {_MEND}")
    with disk.blaming(source.name, "read"), source.path.open("rb") as file:
        for mfn, pointer in _pointers(source, end, report):
            block, offset = divmod(pointer << shift, 4 * _BLOCK)
            start = (block - 1) * _BLOCK + offset % _BLOCK
            origin = f"{source.name} mfn {mfn} (byte {start})"
            try:
                if not _CONTROL_LENGTH <= start < source.size:
                    raise BadRecord("the .xrf points outside the master file.")
                if (fields := _fields(file, start, mfn, origin)) is not None:
                    yield _Stored(mfn, origin, fields)
            except BadRecord as error:
                report.leave_out(origin, f"{error} {_MEND}")


def _pointers(source: Source, end: int, report: Report) -> Iterator[tuple[int, int]]:
    """Those of the records that are there, and not deleted."""
    if not (path := beside(source.name, ".xrf") or beside(source.name, ".xrf.gz")):
        raise Kwic360Error(
            f"{source.name} is a CDS/ISIS master file, which cannot be read without its .xrf. "
            "Put that beside it, under the same name."
        )
    with closing(Source(str(path), source.folder)) as xrf, xrf.path.open("rb") as file:
        room = xrf.size // _BLOCK * (_BLOCK // 4 - 1)
        if room < end - 1:
            raise Kwic360Error(
                f"{path} ends at byte {xrf.size}, with room for {room:,} records, but the control "
                f"record of {source.name} counts {end - 1:,}. {_MEND}"
            )
        blocks = (file.read(_BLOCK) for _ in range(xrf.size // _BLOCK))
        for mfn, pointer in enumerate((p for b in blocks for p in _POINTERS.unpack(b)), 1):
            if pointer > 0 and mfn >= end:
                reason = f"the control record of {source.name} has no such mfn. {_MEND}"
                report.leave_out(f"{path} mfn {mfn}", reason)
            elif pointer > 0:
                yield mfn, pointer


def _fields(file: BinaryIO, start: int, mfn: int, origin: str) -> _Fields | None:
    """None for a record that is marked as deleted."""
    file.seek(start)
    head = file.read(_LARGE_LEADERS[-1].size).ljust(_LARGE_LEADERS[-1].size, b"\0")
    fitting = []
    for leader in _LEADERS:
        found, length, base, count, status = leader.unpack_from(head)
        if found != mfn:
            raise BadRecord(f"the record here has the mfn {found}.")
        if base == leader.size + count * _ENTRY.size and status in (0, 1):
            fitting.append((leader, length, base, status))
    if not fitting:
        _refuse_large(head, origin)
        raise BadRecord("the record's leader is damaged.")
    # A packed record of 20 fields reads as an aligned one of none, so the packed reading is first.
    leader, length, base, status = fitting[0]
    if status:
        return None
    file.seek(start)
    # A record that was left locked has its length negated.
    data = file.read(abs(length))
    if len(data) < max(abs(length), base):
        raise BadRecord("the record is cut short.")
    entries = list(_ENTRY.iter_unpack(data[leader.size : base]))
    ends = [base + offset + size for _, offset, size in entries]
    if max(ends, default=0) > len(data) or sum(size for *_, size in entries) > len(data) - base:
        raise BadRecord("the record's directory does not match its fields.")
    return [
        (tag, data[end - size : end]) for (tag, _, size), end in zip(entries, ends, strict=True)
    ]


def _refuse_large(head: bytes, origin: str) -> None:
    for leader, entry in zip(_LARGE_LEADERS, _LARGE_ENTRIES, strict=True):
        _, _, base, count, _ = leader.unpack_from(head)
        if base == leader.size + count * entry:
            raise Kwic360Error(
                f"{origin}: this is a master file for large records (FFI), which cannot be read. "
                "Export the base as ISO 2709."
            )


FORMAT = Format(
    name="mst", label="a CDS/ISIS master file", endings=(".mst",), binary_sign=_sign, read=read
)
