"""What the formats of tagged records share: finding the base, and keeping a record whole."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from kwic360.formats.format import Contents, Reading, identified
from kwic360.library import citation_fields
from kwic360.library.base import NO_BASE, SAMPLE, Base, base_for, built_in
from kwic360.library.base.writing import record_of, with_remainder
from kwic360.library.description import Description
from kwic360.library.record import BASE, Record
from kwic360.library.report import BadRecord


def base_of(sample: Sequence[Record], reading: Reading, otherwise: Base = NO_BASE) -> Base:
    """The base that the user named, or else the one that the tags tell; changed by ``--tag``."""
    base = reading.base or base_for(sample)
    base = otherwise if base is NO_BASE else base
    titles = {tag for selector in reading.tags.get("title", ()) for tag in selector.places}
    # A base with its titles elsewhere is another base, whose tags only look the same.
    if not reading.base and titles and titles.isdisjoint(base.title_tags()):
        base = NO_BASE
    return base.with_tags(reading.tags)


def contents(
    what: str, records: Iterable[tuple[str, Record]], reading: Reading, otherwise: Base = NO_BASE
) -> Contents:
    """``what`` has {} for the base. Each record comes with its origin."""
    records = iter(records)
    first = list(islice(records, SAMPLE))
    base = base_of([record for _, record in first], reading, otherwise)
    return what.format(base.label), _described(chain(first, records), base)


def _described(records: Iterable[tuple[str, Record]], base: Base) -> Iterator[Description]:
    return (Description.of_record(origin, record, base) for origin, record in records)


def own_record(description: Description) -> Record:
    """Its record for ISO 2709, in which fields of a citation can go only as a remainder."""
    record, base, added = description.record, description.base, citation_fields.fields_by_tag()
    own = Record(
        "", (field for field in record.fields if field[0] != BASE and field[0] not in added)
    )
    if not any(tag in added for tag, _ in record.fields):
        return own
    if not base.written:
        raise BadRecord(f"the base {base.name} has no tag for its added fields. Use worksheets.")
    return with_remainder(own, description.citation, base)


def as_marc(description: Description) -> Record:
    marc = built_in("marc")
    if description.is_tagged and (description.base.indicators or description.record.is_standard):
        return own_record(description)
    return record_of(identified(description), marc)
