"""The merge rules: what a card of NEWFILE does to the cards of CUMFILE."""

import numpy as np

from kwic360.indexing import documents
from kwic360.indexing.merging import NEW, MergeFiles, origins
from kwic360.records import classes
from kwic360.records.blocks import Mask, changes
from kwic360.system.batches import Batch
from kwic360.system.messages import Messages

_IDLE = "the D card deletes nothing, since CUMFILE has no such document. Check the reference."


class Updater:
    def __init__(self, files: MergeFiles, messages: Messages) -> None:
        self.cards = 0
        self._messages = messages
        self._files = files
        self._merging = files.outfile is not None
        self._d_cards = self._deleted = self._replaced = 0

    def apply(self, cards: Batch) -> tuple[Batch, Mask]:
        """Take whole documents of both files, merged in order.

        Gives the cards that survive, and which of them have a reference that NEWFILE has.
        """
        numbers = documents.document_numbers(cards.records)

        def in_a_document_with(marked: Mask) -> Mask:
            found = np.zeros(numbers[-1] + 1, bool)
            found[numbers[marked]] = True
            return found[numbers]

        new = origins(cards) == NEW
        d_card = new & (documents.class_of(cards.records) == classes.DELETE)
        deleted = ~new & in_a_document_with(d_card)
        # Of two cards with one key, NEWFILE's comes first.
        replaced = ~changes(cards.keys) & ~deleted
        survives = ~(d_card | deleted | replaced)
        survivors = cards if survives.all() else cards[survives]

        self.cards += len(cards)
        self._d_cards += int(d_card.sum())
        self._deleted += int(deleted.sum())
        self._replaced += int(replaced.sum())
        if self._merging:
            idle = np.flatnonzero(d_card & ~in_a_document_with(~new))
            reasons, rows = dict.fromkeys(idle.tolist(), _IDLE), np.flatnonzero(survives)
            for n, gap in documents.misnumbered(survivors.records).items():
                reasons[rows[n]] = f"after the merge, {gap} KWICA would reject this document."
            for n, reason in sorted(reasons.items()):
                self._messages.warn(f"{self._files.about(cards, n)}: {reason}")
        return survivors, in_a_document_with(new)[survives]

    def totals(self) -> dict[str, int]:
        totals = {"D CARDS": self._d_cards}
        if self._merging:
            totals |= {"CARDS DELETED": self._deleted, "CARDS REPLACED": self._replaced}
        return totals
