"""KWICA's checks. A document with one bad card is left out whole."""

from collections.abc import Iterator

import numpy as np

from kwic360.errors import Kwic360Error
from kwic360.indexing import documents
from kwic360.system.batches import Batch, Predecessors
from kwic360.system.messages import Messages
from kwic360.system.streams import Input


class Checker:
    def __init__(self, newin: Input, messages: Messages) -> None:
        self._newin = newin
        self._messages = messages
        self._cards_accepted = self._cards_rejected = 0
        self._documents_accepted = self._documents_rejected = 0
        # Each message waits here after its card's position, to be given in the order of the deck.
        self._waiting: list[tuple[int, str, bool]] = []

    def accepted(self) -> Iterator[Batch]:
        """The cards of the documents that pass, in batches of whole documents."""
        for cards in documents.whole_documents(self._in_order()):
            numbers = documents.document_numbers(cards.records)
            faults = documents.misnumbered(cards.records) | documents.malformed(cards.records)
            rejected = np.zeros(numbers[-1] + 1, bool)
            for n, reason in faults.items():
                rejected[numbers[n]] = True
                text = documents.with_card(self._newin, cards, n, f"{reason} Document rejected.")
                self._waiting.append((int(cards.tags[n]), text, True))
            good = cards[~rejected[numbers]] if faults else cards
            self._cards_accepted += len(good)
            self._cards_rejected += len(cards) - len(good)
            self._documents_accepted += int((~rejected).sum())
            self._documents_rejected += int(rejected.sum())
            if len(good):
                yield good
            for _, text, fatal in sorted(self._waiting):
                self._messages.add(text, fatal)
            self._waiting.clear()

    def warn(self, cards: Batch, n: int, reason: str) -> None:
        """Warn of a card in the batch that was just accepted."""
        text = f"{documents.about(self._newin, cards, n)}: {reason}"
        self._waiting.append((int(cards.tags[n]), text, False))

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
            early = predecessors.higher(cards.keys)
            if early.any():
                n, reason = int(np.argmax(early)), documents.out_of_order(self._newin)
                raise Kwic360Error(documents.with_card(self._newin, cards, n, reason))
            yield cards
