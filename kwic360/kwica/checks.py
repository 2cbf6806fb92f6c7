"""KWICA's checks. A document with one bad card is left out whole."""

from collections.abc import Iterator

import numpy as np

from kwic360.indexing import documents
from kwic360.system.batches import Batch, Predecessors
from kwic360.system.errors import Kwic360Error
from kwic360.system.messages import Messages
from kwic360.system.streams import Input


class Checker:
    def __init__(self, newin: Input, messages: Messages) -> None:
        self._newin = newin
        self._messages = messages
        self._cards_accepted = self._cards_rejected = 0
        self._documents_accepted = self._documents_rejected = 0

    def accepted(self) -> Iterator[Batch]:
        """The cards of the documents that pass, in batches of whole documents."""
        for cards in documents.whole_documents(self._in_order()):
            numbers = documents.document_numbers(cards.records)
            faults = documents.misnumbered(cards.records) | documents.malformed(cards.records)
            rejected = np.zeros(numbers[-1] + 1, bool)
            for n, reason in sorted(faults.items()):
                rejected[numbers[n]] = True
                reason += " Document rejected."
                self._messages.error(documents.with_card(self._newin, cards, n, reason))
            good = cards[~rejected[numbers]] if faults else cards
            self._cards_accepted += len(good)
            self._cards_rejected += len(cards) - len(good)
            self._documents_accepted += int((~rejected).sum())
            self._documents_rejected += int(rejected.sum())
            if len(good):
                yield good

    def totals(self) -> dict[str, int]:
        return {
            "CARDS READ": self._newin.count,
            "CARDS ACCEPTED": self._cards_accepted,
            "CARDS IN REJECTED DOCUMENTS": self._cards_rejected,
            "BLANK CARDS": self._newin.count - self._cards_accepted - self._cards_rejected,
            "DOCUMENTS ACCEPTED": self._documents_accepted,
            "DOCUMENTS REJECTED": self._documents_rejected,
        }

    def _in_order(self) -> Iterator[Batch]:
        predecessors = Predecessors()
        for cards in documents.read_cards(self._newin):
            early = cards.keys < predecessors.of(cards.keys)
            if early.any():
                reason = f"the card is out of order. Sort NEWIN first, with {documents.SORT_CARDS}"
                raise Kwic360Error(
                    documents.with_card(self._newin, cards, int(np.argmax(early)), reason)
                )
            yield cards
