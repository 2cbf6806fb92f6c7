"""Fields by name, in formats and statements: those of the base, or else of the citation."""

from kwic360.library import citation_fields, worksheet
from kwic360.library.base import Base
from kwic360.library.description import Description
from kwic360.library.record import Record


class FieldNames:
    """A tagged record has no field ``year``, so one is made for it if that name has been used."""

    def __init__(self) -> None:
        self.cited: set[str] = set()

    def tag(self, written: str, base: Base | None) -> str:
        tag = worksheet.tag_named(written, base)
        if tag != written and tag in citation_fields.fields_by_tag():
            self.cited.add(tag)
        return tag

    def supplied(self, record: Record, base: Base) -> Record:
        lacking = self.cited.difference(tag for tag, _ in record.fields)
        description = Description.of_record("", record, base)
        if not (lacking and description.base.citation):
            return record
        fields = citation_fields.fields_of(description.citation)
        return Record(record.reference, (*record.fields, *(f for f in fields if f[0] in lacking)))
