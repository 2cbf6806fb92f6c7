"""A NEWFILE of field cards."""

from collections.abc import Iterator
from functools import partial
from itertools import chain, islice

from kwic360.library.base import NO_BASE, SAMPLE, Base, base_for
from kwic360.library.base.dd import base_of, own_base, with_bases
from kwic360.library.description import Description
from kwic360.library.field_cards import records_of
from kwic360.library.record import Record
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
        given = base_of(step, base)
        records = records_of(source.blocks(), partial(source.locate, noun="card"))
        sample = list(islice(records, SAMPLE))
        self._records = with_bases(chain(sample, records), given)
        self._base = given or base_for([each for each in sample if not own_base(each)])
        # Records that say what their base is may be of several.
        self.fields: Fields = BaseFields(self._base, mixed=any(map(own_base, sample)))

    def shelves(self) -> Iterator[RecordShelf]:
        while records := list(islice(self._records, _SHELVED)):
            yield RecordShelf([_described(record, base) for record, base in records])

    def cited(self, cards: Block) -> Block:
        return cards

    def cite(self, printer: Printer, cards: Block) -> None:
        told = None if self._base is NO_BASE else self._base
        for record, base in with_bases(records_of([cards], str), told):
            printer.say("\n".join(["", *cited(_described(record, base))]))

    def totals(self) -> dict[str, int]:
        return {"CARDS READ": self._source.count}


def _described(record: Record, base: Base) -> Description:
    return Description.of_record(f"NEWFILE record {record.reference}", record, base)
