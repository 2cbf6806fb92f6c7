"""Some records at hand, and what each transaction does to them."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeAlias

import attrs

from kwic360.errors import Kwic360Error
from kwic360.isis.transactions.edits import Edit, Missed
from kwic360.isis.transactions.language import Addition, Correction, Transaction, Withdrawal
from kwic360.library.description import Description
from kwic360.library.record import Record
from kwic360.query.matcher import hits_of
from kwic360.query.records import RecordShelf

Describe: TypeAlias = Callable[[Record, str], Description]
"""Gives a record its base. The text names that of a BASE line, if there was one."""


@attrs.frozen
class Corrected:
    """``edits`` are those that found something to change."""

    before: Description
    after: Record
    edits: list[Edit]


class Desk:
    def __init__(self, records: Iterable[Record], describe: Describe) -> None:
        self.records = {record.reference: record for record in records}
        self._describe = describe

    def apply(self, transaction: Transaction) -> list[Corrected]:
        """Raises an error, and changes nothing, if it cannot be done."""
        reference, place = transaction.reference, transaction.line.at()
        if isinstance(transaction, Addition):
            if reference in self.records:
                mend = f"Give this one another reference, or put DELETE {reference} before it."
                raise Kwic360Error(f"there is a record {reference} already. {mend}", place)
            self.records[reference] = transaction.record
            return []
        if reference and reference not in self.records:
            mend = "Write the reference exactly as the master has it, with any leading zeros."
            raise Kwic360Error(f"there is no record {reference}. {mend}", place)
        if isinstance(transaction, Withdrawal):
            del self.records[reference]
            return []
        corrected = [_corrected(each, transaction) for each in self._found(transaction)]
        self.records.update((each.after.reference, each.after) for each in corrected)
        return corrected

    def _found(self, correction: Correction) -> Iterator[Description]:
        if not correction.search:
            yield self._describe(self.records[correction.reference], correction.base)
        elif at_hand := [self._describe(each, correction.base) for each in self.records.values()]:
            hits = hits_of(correction.search, RecordShelf(at_hand))
            yield from (each for n, each in enumerate(at_hand) if hits >> n & 1)


def _corrected(description: Description, correction: Correction) -> Corrected:
    """A search finds records of many sorts, so an edit need not suit each of them."""
    fields, made = list(description.record.fields), []
    for edit in correction.edits:
        try:
            fields = edit.applied(fields, description.base)
            made.append(edit)
        except Missed as missed:
            if not correction.search:
                reason = f"record {description.reference} {missed}. Correct or remove this line."
                raise Kwic360Error(reason, edit.line.at()) from None
    return Corrected(description, Record(description.reference, fields), made)
