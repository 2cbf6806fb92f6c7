"""A NEWFILE of field cards."""

from collections.abc import Iterator
from functools import partial
from itertools import chain, islice

from kwic360.errors import at_place
from kwic360.library.base import SAMPLE, Base, base_for, built_in
from kwic360.library.base.reading import read_base
from kwic360.library.description import Description
from kwic360.library.field_cards import records_of
from kwic360.library.record import BASE, Record
from kwic360.query.citing import cited
from kwic360.query.fields import Fields
from kwic360.query.records import BaseFields, RecordShelf
from kwic360.records.blocks import Block
from kwic360.system.printer import Printer
from kwic360.system.step import Step
from kwic360.system.streams import Input

_SHELVED = 1000


class Tagged:
    is_tagged = True

    def __init__(self, step: Step, source: Input, base: str) -> None:
        self._source = source
        records = records_of(source.blocks(), partial(source.locate, noun="card"))
        sample = list(islice(records, SAMPLE))
        self._records = chain(sample, records)
        self._base = _given_base(step, base) or base_for(sample)
        # Records that say what their base is may be of several.
        mixed = any(record.first(BASE) for record in sample)
        self.fields: Fields = BaseFields(self._base, mixed)

    def shelves(self) -> Iterator[RecordShelf]:
        while records := list(islice(self._records, _SHELVED)):
            yield RecordShelf(list(map(self._described, records)))

    def cited(self, cards: Block) -> Block:
        return cards

    def cite(self, printer: Printer, cards: Block) -> None:
        for record in records_of([cards], str):
            printer.say("\n".join(["", *cited(self._described(record))]))

    def totals(self) -> dict[str, int]:
        return {"CARDS READ": self._source.count}

    def _described(self, record: Record) -> Description:
        return Description.of_record(f"NEWFILE record {record.reference}", record, self._base)


def _given_base(step: Step, name: str) -> Base | None:
    if step.has("BASE") and (lines := list(step.text("BASE"))):
        return read_base(lines, lines[0].file)
    with at_place(step.place_of("BASE")):
        return built_in(name) if name else None
