"""What the formats of tagged records share: finding the base, and keeping a record whole."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from kwic360.errors import count_of
from kwic360.formats.format import Contents, Reading, Run, identified
from kwic360.library import citation_fields, cleaning
from kwic360.library.base import NO_BASE, SAMPLE, Base, base_for, built_in
from kwic360.library.base.writing import record_of, with_remainder
from kwic360.library.description import Description
from kwic360.library.record import BASE, SUBFIELD, Record
from kwic360.library.report import BadRecord, Change, Report

_INDICATORS = 2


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
    what: str,
    name: str,
    records: Iterable[tuple[str, Record]],
    run: Run,
    otherwise: Base = NO_BASE,
) -> Contents:
    """``what`` has {} for the base of the file ``name``. Each record comes with its origin."""
    records = iter(records)
    first = list(islice(records, SAMPLE))
    base = base_of([record for _, record in first], run.reading, otherwise)
    descriptions = (Description.of_record(*placed, base) for placed in chain(first, records))
    return what.format(base.label), accounted(descriptions, name, run.report)


def accounted(
    descriptions: Iterable[Description], name: str, report: Report
) -> Iterator[Description]:
    """Without the records that describe no document."""
    left_out: Counter[str] = Counter()
    for description in descriptions:
        base = description.base
        if base.left_out and (why := base.why_left_out(description.record)):
            left_out[why] += 1
            continue
        yield description
    for why, count in left_out.items():
        # Nothing is wrong with these, so they do not change the status.
        report.note(name, f"{count_of(count, 'record')} left out, and not counted as read: {why}.")


def count_uncited(description: Description, report: Report) -> None:
    """What the citation of a tagged record missed, for whoever took that in its place."""
    fields, base = description.record.fields, description.base
    known, width = citation_fields.fields_by_tag(), 3 * base.indicators
    unused = []
    for tag, text in fields:
        if tag not in base.cited_tags and tag not in known:
            unused.append(tag.zfill(width))
        elif tag in base.subfielded_tags and text.partition(SUBFIELD)[0].strip()[_INDICATORS:]:
            unused.append(f"{tag.zfill(width)} outside its subfields")
    report.unused.update(list(dict.fromkeys(unused)))
    if cleaning.is_encoded_twice("|".join([text for _, text in fields])):
        report.count(Change.ENCODED_TWICE, description.origin)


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
