"""The merge rules: what a card of NEWFILE does to the cards of CUMFILE."""

from collections import Counter

import numpy as np

from kwic360.indexing import documents
from kwic360.indexing.merging import NEW, MergeFiles, origins
from kwic360.kwicb.audit import unrelated_cards, unrelated_documents
from kwic360.records import classes
from kwic360.records.blocks import Mask, changes, keys_of
from kwic360.system.batches import Batch
from kwic360.system.messages import Messages

_TOTALS = (
    *("D CARDS", "CARDS DELETED", "CARDS REPLACED"),
    *("DOCUMENTS ADDED", "DOCUMENTS CHANGED", "DOCUMENTS UNCHANGED", "DOCUMENTS WITHDRAWN"),
)
_IDLE = "the D card deletes nothing, since CUMFILE has no such document. Check the reference."


class Updater:
    """When ``comparing``, each document of NEWFILE is whole, and counts only if it differs."""

    def __init__(self, files: MergeFiles, messages: Messages, audit: bool, comparing: bool) -> None:
        self.cards = 0
        self._messages = messages
        self._files = files
        self._audit = audit
        self._comparing = comparing
        self._counts: Counter[str] = Counter()

    def apply(self, cards: Batch) -> tuple[Batch, Mask]:
        """Take whole documents of both files, merged in order.

        Gives the cards that survive, and which of them belong in CHGFILE.
        """
        self.cards += len(cards)
        new = origins(cards) == NEW
        d_card = new & (documents.class_of(cards.records) == classes.DELETE)
        if not self._files.outfile:
            self._counts["D CARDS"] += int(d_card.sum())
            return cards[~d_card] if d_card.any() else cards, new[~d_card]
        numbers = documents.document_numbers(cards.records)

        def in_a_document_with(marked: Mask) -> Mask:
            found = np.zeros(numbers[-1] + 1, bool)
            found[numbers[marked]] = True
            return found[numbers]

        whole = in_a_document_with(new if self._comparing else d_card)
        deleted = ~new & whole
        # Of two cards with one key, NEWFILE's comes first.
        replaced = ~changes(cards.keys) & ~deleted
        survives = ~(d_card | deleted | replaced)
        survivors = cards if survives.all() else cards[survives]

        touched, held, left = map(in_a_document_with, (new, ~new, survives))
        unchanged = np.zeros(len(cards), bool)
        if self._audit or self._comparing:
            repeated = ~changes(keys_of(cards.records))
            twinned = repeated | np.roll(repeated, -1)
            unchanged = touched & held & ~in_a_document_with((new ^ d_card | deleted) & ~twinned)
        kinds = left & ~held, left & held & touched & ~unchanged, unchanged, held & ~left
        first = changes(numbers)
        counted = d_card, deleted, replaced, *(first & kind for kind in kinds)
        for name, marked in zip(_TOTALS, counted, strict=True):
            self._counts[name] += int(marked.sum())

        # With other cards, a D card only says that they are the whole document, old or new.
        idle = np.flatnonzero(d_card & ~held & ~left)
        reasons, rows = dict.fromkeys(idle.tolist(), _IDLE), np.flatnonzero(survives)
        for n, gap in documents.misnumbered(survivors.records).items():
            reasons[rows[n]] = f"after the merge, {gap} KWICA would reject this document."
        if self._audit:
            rewritten = whole & held & ~unchanged
            reasons = unrelated_documents(cards.records, numbers, new, rewritten) | reasons
            reasons = unrelated_cards(cards.records, replaced) | reasons
        for n, reason in sorted(reasons.items()):
            self._messages.warn(f"{self._files.about(cards, n)}: {reason}")
        return survivors, (touched & ~unchanged if self._comparing else touched)[survives]

    def totals(self) -> dict[str, int]:
        names = _TOTALS if self._files.outfile else _TOTALS[:1]
        return {n: self._counts[n] for n in names if self._counts[n] or n != "DOCUMENTS UNCHANGED"}
