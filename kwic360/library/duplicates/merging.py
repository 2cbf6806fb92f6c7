"""One record out of two. A record of any base is amended by the fields of a citation."""

from collections.abc import Sequence

import attrs

from kwic360.library import citation_fields
from kwic360.library.citation import FIELDS, IMPRINT_PARTS, Citation
from kwic360.library.description import Description
from kwic360.library.record import Record


def filled(citation: Citation, other: Citation) -> Citation:
    """With what the other has for each field that is empty. A key is never taken over."""
    empty = {field for field in FIELDS if not getattr(citation, field)} - {"id"}
    # An undivided imprint would hide the parts.
    if any(getattr(citation, part) for part in (*IMPRINT_PARTS, "publisher")):
        empty.discard("imprint")
    return attrs.evolve(citation, **{field: getattr(other, field) for field in empty})


def differing(old: Citation, new: Citation) -> list[str]:
    return [field for field in FIELDS if getattr(old, field) != getattr(new, field)]


def amended(description: Description, citation: Citation) -> Description:
    """Its record, changed as little as will make it give this citation."""
    if not (fields := differing(description.citation, citation)):
        return description
    order = list(citation_fields.fields_by_tag())
    tags = [tag for tag, field in citation_fields.fields_by_tag().items() if field in fields]
    new = [field for field in citation_fields.fields_of(citation) if field[0] in tags]
    if description.is_tagged:
        # An empty field overrules what the record's own tags say.
        new += [(tag, "") for tag in tags if tag not in dict(new)]
    kept = [field for field in description.record.fields if field[0] not in tags]
    every = sorted([*kept, *new], key=lambda f: order.index(f[0]) if f[0] in order else -1)
    record = Record(description.reference, every)
    return Description(description.origin, description.reference, None, record, description.base)


def more_descriptors(citation: Citation, other: Citation) -> tuple[str, ...]:
    """Those that only the other has, whatever their case."""
    terms = {term.casefold() for term in citation.descriptors}
    return tuple(term for term in other.descriptors if term.casefold() not in terms)


def merged(group: Sequence[Description]) -> Description:
    """The first, with its empty fields filled in by the others, and the descriptors of all."""
    first = group[0]
    citation = first.citation
    for other in (description.citation for description in group[1:]):
        more = more_descriptors(citation, other)
        citation = filled(attrs.evolve(citation, descriptors=citation.descriptors + more), other)
    if first.is_tagged:
        return amended(first, citation)
    return Description(first.origin, first.reference, citation)
