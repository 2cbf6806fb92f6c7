"""Records as the entries of a list: where a heading opens, and each key once with its count."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from kwic360.isis.keys import KEY_TAGS
from kwic360.library.record import Record
from kwic360.records.filing import identity

COUNT = "CNT"


class Entry(NamedTuple):
    """The headings of ``opens`` start here. A record that INDEX did not make has no ``levels``."""

    record: Record
    mfn: int
    opens: range
    levels: int


def entries_of(records: Iterable[tuple[int, Record]], most_levels: int) -> Iterator[Entry]:
    tags = KEY_TAGS[:most_levels]
    written: list[str] = []
    last: list[str] = []
    for mfn, record in records:
        keys = [text for tag, text in record.fields if tag in tags][:most_levels]
        level = len(keys)
        if keys != written:
            same = list(map(identity, keys))
            level = next((n for n, key in enumerate(same) if [key] != last[n : n + 1]), level)
            written, last = keys, same
        yield Entry(record, mfn, range(level, len(keys)), len(keys))


def counted(entries: Iterable[Entry]) -> Iterator[Entry]:
    """The first entry under each heading, with the number of them in a field."""
    first, count = None, 0
    for entry in entries:
        if first and entry.levels and not entry.opens:
            count += 1
            continue
        if first:
            yield _with_count(first, count)
        first, count = entry, 1
    if first:
        yield _with_count(first, count)


def _with_count(entry: Entry, count: int) -> Entry:
    fields = [field for field in entry.record.fields if field[0] != COUNT]
    return entry._replace(record=Record(entry.record.reference, [*fields, (COUNT, str(count))]))
