"""A NEWFILE of KWIC/360 cards."""

from collections.abc import Iterator

import attrs
import numpy as np

from kwic360.errors import Kwic360Error
from kwic360.indexing import documents
from kwic360.indexing.bibliography import list_bibliography
from kwic360.indexing.house_style import SORT_CARDS
from kwic360.query.card_shelf import CardShelf, citations, without_deletions
from kwic360.query.fields import Fields
from kwic360.records import ebcdic
from kwic360.records.blocks import Block, changes
from kwic360.records.layouts import CARD
from kwic360.system.batches import Batch, Predecessors
from kwic360.system.messages import Messages
from kwic360.system.printer import Printer
from kwic360.system.streams import Input

_REPEATED = "the card is repeated: do two documents have this reference? Renumber or remove one."


@attrs.define
class Deck:
    """With ``skip``, a document that has a faulty card is left out, and the rest are searched."""

    source: Input
    messages: Messages
    skip: bool
    fields: Fields
    is_tagged: bool = False
    _punched: int = 0
    _sound: int = 0
    _searched: int = 0

    def shelves(self) -> Iterator[CardShelf]:
        for batch in documents.whole_documents(self._in_order()):
            sound = self._without_faulty(batch) if self.skip else self._if_all_sound(batch)
            cards = without_deletions(sound)
            self._punched += len(batch)
            self._sound += len(sound)
            self._searched += len(cards)
            if len(cards):
                yield CardShelf(cards)

    def cited(self, cards: Block) -> Block:
        return citations(cards)

    def cite(self, printer: Printer, cards: Block) -> None:
        list_bibliography(printer, cards)

    def totals(self) -> dict[str, int]:
        return {
            "CARDS READ": self.source.count,
            "CARDS SEARCHED": self._searched,
            "D CARDS": self._sound - self._searched,
            "BLANK CARDS": self.source.count - self._punched,
        } | ({"CARDS LEFT OUT": self._punched - self._sound} if self.skip else {})

    def _if_all_sound(self, cards: Batch) -> Block:
        for n, reason in _faults(cards).items():
            self.messages.error(documents.with_card(self.source, cards, n, reason))
        # After a bad card the file is read on only to report the others.
        return cards.records[:0] if self.messages.errors else cards.records

    def _without_faulty(self, cards: Batch) -> Block:
        numbers = documents.document_numbers(cards.records)
        faulty = {numbers[n]: (n, reason) for n, reason in reversed(_faults(cards).items())}
        for n, reason in sorted(faulty.values()):
            card = cards.records[n]
            self.messages.error(
                f"NEWFILE (reference {documents.reference_of(card) or 'blank'}): in the card "
                f"'{ebcdic.shown(card[CARD.text.span].tobytes())}', {reason} Record left out."
            )
        return cards.records[~np.isin(numbers, list(faulty))] if faulty else cards.records

    def _in_order(self) -> Iterator[Batch]:
        predecessors = Predecessors()
        for cards in documents.read_cards(self.source):
            # A malformed card has no proper place, and SORT would not mend it.
            sound = np.ones(len(cards), bool)
            sound[list(documents.malformed(cards.records))] = False
            keys = cards.keys[sound]
            for n in np.flatnonzero(sound)[predecessors.higher(keys)][:1].tolist():
                reason = f"the card is out of order. Sort NEWFILE first, with {SORT_CARDS}"
                raise Kwic360Error(documents.with_card(self.source, cards, n, reason))
            yield cards


def _faults(cards: Batch) -> dict[int, str]:
    """The cards of whole documents that cannot be searched, each with the reason.

    A gap in the sequence is no fault, since an update may hold just the cards that changed.
    """
    repeated = dict.fromkeys(np.flatnonzero(~changes(cards.keys)).tolist(), _REPEATED)
    return dict(sorted((repeated | documents.malformed(cards.records)).items()))
