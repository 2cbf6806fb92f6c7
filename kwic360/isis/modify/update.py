"""The old master and the transactions, both in order of reference, made into the new master."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from heapq import merge
from itertools import groupby, islice
from operator import itemgetter

import attrs

from kwic360.errors import Kwic360Error, Line
from kwic360.isis.modify.listing import listed
from kwic360.isis.transactions import master
from kwic360.isis.transactions.desk import Corrected, Desk
from kwic360.isis.transactions.in_order import Numbered
from kwic360.isis.transactions.intake import Intake
from kwic360.isis.transactions.language import Correction, Transaction
from kwic360.library.checks import Fault
from kwic360.library.description import Description
from kwic360.library.field_cards import cards_of
from kwic360.library.record import Record
from kwic360.library.report import BadRecord
from kwic360.records import ebcdic
from kwic360.records.blocks import block_of
from kwic360.system.messages import Messages
from kwic360.system.printer import Printer
from kwic360.system.streams import Output

ADDED, CHANGED, UNCHANGED, WITHDRAWN = "ADDED", "CHANGED", "UNCHANGED", "WITHDRAWN"
UNTOUCHED = "UNTOUCHED"
# So many references are on the desk at a time, since a search is quicker over many at once.
_AT_HAND = 200


@attrs.define
class _Reference:
    """``cards`` are the old master's, if it has the record."""

    key: bytes
    cards: bytes = b""
    transactions: list[Numbered] = attrs.Factory(list)


@attrs.define
class Update:
    """``searches`` are the transactions MODIFY WHERE, each of which meets every record."""

    intake: Intake
    messages: Messages
    searches: Sequence[Numbered]
    outfile: Output
    chgfile: Output | None
    printer: Printer | None
    fates: Counter[str] = attrs.field(factory=Counter, init=False)
    # The lines of the searches that found a record, and of their edits that changed one.
    _used: set[Line] = attrs.field(factory=set, init=False)

    def run(self, transactions: Iterable[tuple[bytes, Numbered]]) -> None:
        references = _side_by_side(master.stored(self.intake.oldfile()), transactions)
        while some := list(islice(references, _AT_HAND)):
            self._update(some)
        for _, search in self.searches:
            assert isinstance(search, Correction)
            if search.line not in self._used:
                reason = "this search finds no record. Correct it, or remove the transaction."
                self.messages.error(search.line.at().explain(reason))
                continue
            for edit in search.edits:
                if edit.line not in self._used:
                    reason = "no record that the search finds has anything for this line to change."
                    self.messages.warn(edit.line.at().explain(reason))

    def _update(self, some: Sequence[_Reference]) -> None:
        wanted = [each for each in some if each.transactions or self.searches]
        desk = Desk(master.decoded(each.cards for each in wanted), self.intake.described)
        old, touched = dict(desk.records), set[str]()
        due = [*self.searches, *(numbered for each in wanted for numbered in each.transactions)]
        for _, transaction in sorted(due, key=itemgetter(0)):
            with self.messages.catching():
                touched.add(transaction.reference)
                for corrected in desk.apply(transaction):
                    touched.add(corrected.after.reference)
                    self._check(transaction, corrected)
        # After an error the rest is read only to report the others.
        if self.messages.errors:
            return
        written, changed = [], []
        for each in some:
            fate, cards = UNTOUCHED, each.cards
            if touched and (reference := ebcdic.shown(each.key).lstrip(" ")) in touched:
                before, after = old.get(reference), desk.records.get(reference)
                if not (fate := self._listed(before, after)):
                    continue
                if fate != UNCHANGED:
                    cards = ebcdic.encode("".join(cards_of(after))) if after else b""
                    changed.append(cards)
            self.fates[fate] += 1
            written.append(cards)
        for output, pieces in ((self.outfile, written), (self.chgfile, changed)):
            if output:
                output.write(block_of(b"".join(pieces), output.lrecl))

    def _check(self, transaction: Transaction, corrected: Corrected) -> None:
        assert isinstance(transaction, Correction)
        if transaction.search:
            self._used.update([transaction.line, *(edit.line for edit in corrected.edits)])
        before = corrected.before
        if corrected.after == before.record:
            return

        def line_of(fault: Fault) -> Line:
            edits = reversed(corrected.edits)
            lines = (edit.line for edit in edits if edit.tag_written(before.base) == fault.tag)
            return next(lines, transaction.line)

        try:
            cards_of(corrected.after)
        except BadRecord as error:
            raise Kwic360Error(str(error), transaction.line.at()) from None
        after = Description.of_record(before.origin, corrected.after, before.base)
        self.intake.is_sound(after, line_of, before)

    def _listed(self, before: Record | None, after: Record | None) -> str:
        """Its fate. One that was added and then withdrawn has none."""
        if not (record := after or before):
            return ""
        if before and after:
            fate = UNCHANGED if before == after else CHANGED
        else:
            fate = ADDED if after else WITHDRAWN
        if self.printer:
            self.printer.say(listed(fate, before, after, self.intake.described(record).base))
        return fate


def _side_by_side(
    stored: Iterable[master.Stored], transactions: Iterable[tuple[bytes, Numbered]]
) -> Iterator[_Reference]:
    both: Iterable[tuple[bytes, bytes | Numbered]] = merge(stored, transactions, key=itemgetter(0))
    for key, items in groupby(both, itemgetter(0)):
        reference = _Reference(key)
        for _, item in items:
            if isinstance(item, bytes):
                reference.cards = item
            else:
                reference.transactions.append(item)
        yield reference
