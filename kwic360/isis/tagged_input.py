"""What INDEX, PRINT and COMPUTE share: NEWFILE's records, and the names of their fields."""

import re
from collections.abc import Iterator
from functools import cached_property, partial

from kwic360.errors import Checked, Kwic360Error, Place, at_place
from kwic360.library.base import NO_BASE, Base
from kwic360.library.base.dd import base_of, own_base, with_bases
from kwic360.library.field_cards import records_of
from kwic360.library.field_names import FieldNames
from kwic360.library.record import Record, tag_of
from kwic360.pft.compiler import REFERENCE
from kwic360.records.layouts import FIELD_CARD
from kwic360.system.step import Step
from kwic360.system.streams import Input

_NEVER_A_NAME = re.compile(f"[A-Za-z]*[0-9]+|{REFERENCE}")


class TaggedInput:
    def __init__(self, step: Step, base: str) -> None:
        self.newfile = step.input("NEWFILE", FIELD_CARD.length)
        self.read = 0
        self._step = step
        self._given = base_of(step, base)
        self._names = FieldNames()
        self._names_used = False

    def records(self) -> Iterator[tuple[int, Record]]:
        """Each with its mfn."""
        watching = self._names_used
        for mfn, record in self._numbered(_records(self.newfile)):
            if watching and (base := own_base(record, self.base)) is not self.base and base:
                watching = False
                self._step.messages.warn(
                    f"record {record.reference} is in the base {base.name}, but the names of "
                    f"fields are taken from {self.base.name}. Use tags, or convert with ISOCONV."
                )
            self.read = mfn
            yield mfn, record

    @cached_property
    def base(self) -> Base:
        return self._given or next((base for _, base in with_bases(self._again(), None)), NO_BASE)

    def tag_named(self, written: str) -> str:
        if _NEVER_A_NAME.fullmatch(written) and (tag := tag_of(written)):
            return tag
        try:
            # With no record, and so no base, a name can be neither wrong nor needed.
            if not self._given and self.base is NO_BASE and not any(self._again()):
                return REFERENCE
        except Checked:
            return REFERENCE
        tag = self._names.tag(written, self.base)
        self._names_used |= tag != tag_of(written) and tag not in self._names.cited
        return tag

    def tag_at(self, written: str, place: Place) -> str:
        """``V70`` is the tag 70, as in a search."""
        if not written:
            raise Kwic360Error("expected a tag, or the name of a field.", place)
        with at_place(place):
            return self.tag_named(written[1:] if re.fullmatch("[Vv][0-9]+", written) else written)

    def _numbered(self, records: Iterator[Record]) -> Iterator[tuple[int, Record]]:
        if self._names.cited:
            records = (self._names.supplied(*each) for each in with_bases(records, self._given))
        return enumerate(records, 1)

    def _again(self) -> Iterator[Record]:
        return _records(Input(self.newfile.name, self.newfile.sources, self.newfile.lrecl))


def _records(cards: Input) -> Iterator[Record]:
    return records_of(cards.blocks(), partial(cards.locate, noun="card"))
