"""OUTFILE, in each of its four forms."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

import attrs

from kwic360.isis.isoconv.account import Account
from kwic360.library import iso2709, tapes
from kwic360.library.base import built_in
from kwic360.library.base.writing import record_of
from kwic360.library.description import Description
from kwic360.library.field_cards import CardWriter
from kwic360.library.record import BASE, LEADER, Record, escaped
from kwic360.library.report import BadRecord
from kwic360.punching.keypunch import deck_of
from kwic360.records.blocks import BLOCK_BYTES, Block, block_of
from kwic360.records.layouts import CARD, FIELD_CARD, card_keys
from kwic360.system.sorting import Sorter
from kwic360.system.step import Step

FORMS = FIELDS, STANDARD, ISIS, CARDS = "FIELDS", "ISO", "ISIS", "CARDS"
# The base in which a citation goes to each kind of tape, since its own tags are too long.
CITED_IN = {STANDARD: "marc", ISIS: "cepal"}

# Its zeros say that the fields have no indicators, and no subfield codes of the standard's kind.
_BARE_LEADER = "000000000000000000004500"
_BARE_NOTE = (
    "These records have no indicators, and the tape's leader says so. A program that is made for "
    "MARC will misread it: for that, add INTO=UNISIST, or use 'kwic360 export --format marc'."
)
_NOT_FOR_BARE = re.compile("[\x1d-\x1f\ud800-\udfff]|&(?=#x)")
_LONGEST_TAG = 3

_Made = TypeVar("_Made")


def card_sorter(step: Step) -> Sorter:
    # One may be reading while another is writing.
    return step.sorter(CARD.length, card_keys, among=2)


class Outfile:
    def __init__(self, step: Step, form: str, in_order: bool, account: Account) -> None:
        self.is_tape = form in CITED_IN
        self.totals: dict[str, int] = {}
        self._has_bare = False
        self._step, self._form, self._in_order, self._account = step, form, in_order, account
        self._output = (
            step.byte_output("OUTFILE", "ISO 2709")
            if self.is_tape
            else step.output("OUTFILE", CARD.length)
        )

    def write(self, descriptions: Iterable[Description]) -> None:
        if self.is_tape:
            self._write_tape(descriptions)
        elif not self._in_order:
            self._punch(descriptions, self._output.write)
        else:
            with self._sorter() as sorter:
                self._punch(descriptions, sorter.add)
                for block in sorter.sorted():
                    self._output.write(block)
        unit = "BYTES" if self.is_tape else "CARDS"
        self.totals[f"{unit} WRITTEN TO OUTFILE"] = self._output.count

    def _sorter(self) -> Sorter:
        if self._form == CARDS:
            return card_sorter(self._step)
        # By the reference alone, so that two records which share one are not shuffled together.
        step = self._step
        return step.sorter(FIELD_CARD.length, FIELD_CARD.reference.of, among=2)

    def _each(
        self, descriptions: Iterable[Description], make: Callable[[Description], _Made]
    ) -> Iterator[_Made]:
        for description in descriptions:
            try:
                yield make(description)
            except BadRecord as error:
                self._account.drop(description.origin, str(error))

    def _punch(self, descriptions: Iterable[Description], write: Callable[[Block], None]) -> None:
        if self._form == FIELDS:
            writer = CardWriter(write)
            for _ in self._each(descriptions, lambda each: writer.add(each.record)):
                pass
            writer.flush()
            return
        cited = self._each(descriptions, lambda d: (d.reference, self._account.cited(d), d.origin))
        for block in deck_of(cited, self._account):
            write(block)

    def _write_tape(self, descriptions: Iterable[Description]) -> None:
        held = bytearray()
        for data in self._each(descriptions, self._enveloped):
            held += data
            if len(held) >= BLOCK_BYTES:
                self._output.write(block_of(bytes(held), 1))
                held.clear()
        self._output.write(block_of(bytes(held), 1))

    def _enveloped(self, description: Description) -> bytes:
        record = self._record(description)
        if self._form == ISIS:
            return tapes.as_isis(record)
        if record.is_standard or description.base.indicators:
            return tapes.as_standard(record)
        if not self._has_bare:
            self._has_bare = True
            self._step.messages.note(_BARE_NOTE)
        fields = (
            (tag.zfill(_LONGEST_TAG), escaped(text, _NOT_FOR_BARE).encode())
            for tag, text in record.fields
            if tag != LEADER
        )
        return iso2709.written(_BARE_LEADER, fields, (iso2709.END_OF_FIELD, iso2709.END_OF_RECORD))

    def _record(self, description: Description) -> Record:
        reference = description.reference
        if not description.is_tagged:
            citation = self._account.cited(description)
            citation = attrs.evolve(citation, id=citation.id or reference)
            return record_of(citation, built_in(CITED_IN[self._form]))
        fields = [field for field in description.record.fields if field[0] != BASE]
        self._account.unused.update(tag for tag, _ in fields if len(tag) > _LONGEST_TAG)
        record = Record("", (field for field in fields if len(field[0]) <= _LONGEST_TAG))
        if reference and not any(reference in text for _, text in record.fields):
            label = "REFERENCES THAT NO FIELD CARRIED"
            self.totals[label] = self.totals.get(label, 0) + 1
        return record
