"""A collection as an update would leave it. Nothing is stored until a job has made it so."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from hashlib import blake2b

import attrs
from rapidfuzz import fuzz

from kwic360.jobs.collection.log import Update
from kwic360.jobs.collection.references import References
from kwic360.library import worksheet
from kwic360.library.base import CITATION, Base, built_in
from kwic360.library.citation import FIELDS, Citation
from kwic360.library.description import Description
from kwic360.library.duplicates.merging import amended, differing
from kwic360.library.field_cards import cards_of
from kwic360.library.record import BASE, Record

# A database adds to these from one export to the next. Any other may tell two documents apart.
_MARKING = [field for field in FIELDS if field not in ("id", "descriptors", "synopsis", "notes")]
_TELLING = ("authors", "container", "date", "pages", "doi")
_RELATED_SCORE = 60


class Draft:
    """``changes`` has the new record of each document that was named, or None to withdraw it."""

    def __init__(
        self, name: str, documents: Iterable[Description], updates: Sequence[Update]
    ) -> None:
        given = (reference for each in updates for reference in (*each.added, *each.withdrawn))
        self.name = name
        self.former = {mark: r for each in updates for mark, r in each.former.items()}
        self.documents: Mapping[str, Description] = {each.reference: each for each in documents}
        self.references = References(name, self.documents, given)
        self.changes: dict[str, Description | None] = {}

    def put(self, description: Description) -> None:
        """Raises BadRecord for one that cards cannot hold."""
        description = _self_contained(description)
        cards_of(description.record)
        self.changes[description.reference] = description

    def retype(self, description: Description, base: Base | None) -> None:
        """A correction to a tag of its own base overrules what a field of a citation had said."""
        old = self.documents[description.reference]
        base = base if base and base.name == old.record.first(BASE) else old.base
        new = attrs.evolve(description, citation=None, record=description.record, base=old.base)
        if description.base.name not in (old.base.name, old.record.first(BASE), "none"):
            new = description
        elif base.citation:
            was, now = base.citation_of(old.record), base.citation_of(new.record)
            fields = set(differing(was, now)).difference(differing(old.citation, new.citation))
            new = amended(new, attrs.evolve(new.citation, **{f: getattr(now, f) for f in fields}))
        self.put(new)

    @property
    def added(self) -> list[str]:
        return [reference for reference in self.changes if reference not in self.documents]

    @property
    def changed(self) -> list[str]:
        return [
            reference
            for reference, new in self.changes.items()
            if new and (old := self.documents.get(reference)) and new.record != old.record
        ]

    @property
    def withdrawn(self) -> list[str]:
        return [reference for reference, new in self.changes.items() if new is None]

    @property
    def lost_fingerprints(self) -> dict[str, str]:
        """By these, the next export's uncorrected copy of a document is still known."""
        lost = {}
        for reference in (*self.changed, *self.withdrawn):
            old, new = self.documents[reference], self.changes[reference]
            mark = fingerprint(old)
            # What was rewritten as another document is no longer there to be known.
            if not (new and (fingerprint(new) == mark or is_stranger(old.citation, new.citation))):
                lost[mark] = reference
        lost.pop("", None)
        return lost

    def transactions(self) -> Iterator[str]:
        """For MODIFY; or for ENTRY, if there are only additions."""
        changed = self.changed
        for reference in (*self.withdrawn, *changed):
            yield f"DELETE {written(reference)}\n"
        for reference in (*changed, *self.added):
            if new := self.changes[reference]:
                yield worksheet.text_of(new.record, new.base)


def fingerprint(description: Description) -> str:
    """Empty for one with no title, of which too little is known."""
    c = description.citation
    text = json.dumps({f: value for f in _MARKING if (value := getattr(c, f))}, default=str)
    return c.title and blake2b(text.encode(), digest_size=8).hexdigest()


def is_stranger(old: Citation, new: Citation) -> bool:
    """Another title and another author, say, are those of another document."""
    titles = old.title.lower(), new.title.lower()
    is_retitled = all(titles) and fuzz.ratio(*titles) < _RELATED_SCORE
    pairs = ((getattr(old, field), getattr(new, field)) for field in _TELLING)
    return is_retitled and any(was and now and was != now for was, now in pairs)


def written(reference: str) -> str:
    """As a transaction has it."""
    heading = worksheet.text_of(Record(reference), built_in(CITATION))
    return heading.removeprefix("RECORD").strip()


def _self_contained(description: Description) -> Description:
    """It names its base, and has as fields of a citation all that a built-in base would not give.

    So a record that was read with ``--base FILE`` or ``--tag`` needs neither again.
    """
    record, base = description.record, description.base
    own = record.first(BASE) or base.name
    fields = [field for field in record.fields if field[0] != BASE]
    if own != CITATION:
        fields.insert(0, (BASE, own))
    stored = Description.of_record(
        description.origin, Record(record.reference, fields), built_in(CITATION)
    )
    if base is stored.base:
        return stored
    citation = description.citation
    return amended(stored, attrs.evolve(citation, id=citation.id or record.reference))
