"""One document as a source describes it: by a tagged record, a citation, or both."""

from collections import Counter
from collections.abc import Iterable
from typing import Self

import attrs

from kwic360.errors import Kwic360Error
from kwic360.library import citation_fields
from kwic360.library.base import CITATION, NO_BASE, Base, built_in, built_in_names
from kwic360.library.citation import Citation
from kwic360.library.record import BASE, LEADER, Record


@attrs.define(getstate_setstate=False)
class Description:
    """Whichever of the two the source lacks is made from the other, when it is first wanted.

    ``origin`` is where it was read, for messages. ``reference`` is the one that the source asks
    for, until ``punching.references`` has given it one of its own.
    """

    origin: str
    reference: str = ""
    _citation: Citation | None = None
    _record: Record | None = None
    _base: Base | None = None

    @classmethod
    def of_citation(cls, origin: str, citation: Citation) -> Self:
        return cls(origin, citation.id, citation)

    @classmethod
    def of_record(cls, origin: str, record: Record, base: Base) -> Self:
        """``base`` is that of the file. A record may name another, as a collection's do."""
        if (named := record.first(BASE).lower()) != base.name and named in built_in_names():
            base = built_in(named)
        if base.name == CITATION and not record.reference:
            return cls(origin, citation_fields.overlaid(None, record.fields).id, None, record, base)
        return cls(origin, record.reference or base.id_of(record), None, record, base)

    def give(self, reference: str) -> None:
        """A record that must have another reference keeps the old one, if it has no other id."""
        record = self._record
        if record and record.reference and record.reference != reference:
            named = Description.of_record(self.origin, Record("", record.fields), self.base)
            if not named.reference:
                kept = citation_fields.fields_of(Citation(id=record.reference))
                self._record = Record(record.reference, (*kept, *record.fields))
        self.reference = reference

    @property
    def was_cited(self) -> bool:
        return self._citation is not None

    @property
    def is_tagged(self) -> bool:
        """Whether its record may say more than its citation."""
        return self._base is not None and self._base.name != CITATION

    @property
    def base(self) -> Base:
        return self._base or built_in(CITATION)

    @property
    def record(self) -> Record:
        if self._record is not None:
            return Record(self.reference, self._record.fields)
        citation = self.citation
        if citation.id == self.reference:
            citation = attrs.evolve(citation, id="")
        return Record(self.reference, citation_fields.fields_of(citation))

    @property
    def citation(self) -> Citation:
        if self._citation is None:
            self._citation = self._cited()
        return self._citation

    def _cited(self) -> Citation:
        record, base = self._record, self.base
        assert record is not None, "a description has a record or a citation"
        known = citation_fields.fields_by_tag()
        if base is NO_BASE and not any(tag in known for tag, _ in record.fields):
            raise Kwic360Error(f"{self.origin}: {unknown_tags([record])}")
        citation = base.citation_of(record) if base.citation else None
        citation = citation_fields.overlaid(citation, record.fields)
        citation.id = citation.id or record.reference
        return citation

    def __getstate__(self) -> tuple[object, ...]:
        # A built-in base goes by its name, being far larger than a record.
        base = self._base
        named = base.name if base and base.built_in and base is built_in(base.name) else base
        return self.origin, self.reference, self._citation, self._record, named

    def __setstate__(self, state: tuple[str, str, Citation, Record, Base | str | None]) -> None:
        self.origin, self.reference, self._citation, self._record, base = state
        self._base = built_in(base) if isinstance(base, str) else base


def unknown_tags(sample: Iterable[Record]) -> str:
    tags = Counter(tag for record in sample for tag in record.by_tag() if tag != LEADER)
    commonest = sorted((tag for tag, _ in tags.most_common(12)), key=lambda tag: tag.zfill(4))
    return (
        f"no built-in base has the tags of this file. Its commonest are {', '.join(commonest)}. "
        "Name a base with --base, or say which is which, as in --tag title=24 --tag authors=70,71."
    )
