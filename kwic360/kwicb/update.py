"""The merge rules: what a card of NEWFILE does to the cards of CUMFILE."""

import re
from collections import Counter

import numpy as np

from kwic360.indexing import documents
from kwic360.indexing.merging import NEW, MergeFiles, origins
from kwic360.records import classes, ebcdic
from kwic360.records.blocks import Block, Mask, changes
from kwic360.records.layouts import CARD
from kwic360.system.batches import Batch
from kwic360.system.messages import Messages

_TOTALS = (
    *("D CARDS", "CARDS DELETED", "CARDS REPLACED"),
    *("DOCUMENTS ADDED", "DOCUMENTS CHANGED", "DOCUMENTS WITHDRAWN"),
)
_IDLE = "the D card deletes nothing, since CUMFILE has no such document. Check the reference."
_UNRELATED = (
    "this title has no word in common with the one that it replaces, {old!r}. If it is another "
    "document, go back a generation and give it an unused reference."
)


class Updater:
    def __init__(self, files: MergeFiles, messages: Messages, audit: bool) -> None:
        self.cards = 0
        self._messages = messages
        self._files = files
        self._merging = files.outfile is not None
        self._audit = audit
        self._counts: Counter[str] = Counter()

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

        first = changes(numbers)
        touched, held, left = map(in_a_document_with, (new, ~new, survives))
        self.cards += len(cards)
        added, changed, withdrawn = left & ~held, left & held & touched, held & ~left
        counted = d_card, deleted, replaced, first & added, first & changed, first & withdrawn
        for name, marked in zip(_TOTALS, counted, strict=True):
            self._counts[name] += int(marked.sum())
        if self._merging:
            idle = np.flatnonzero(d_card & ~held)
            reasons, rows = dict.fromkeys(idle.tolist(), _IDLE), np.flatnonzero(survives)
            for n, gap in documents.misnumbered(survivors.records).items():
                reasons[rows[n]] = f"after the merge, {gap} KWICA would reject this document."
            if self._audit:
                reasons = _unrelated_titles(cards.records, replaced) | reasons
            for n, reason in sorted(reasons.items()):
                self._messages.warn(f"{self._files.about(cards, n)}: {reason}")
        return survivors, touched[survives]

    def totals(self) -> dict[str, int]:
        return {name: self._counts[name] for name in (_TOTALS if self._merging else _TOTALS[:1])}


def _unrelated_titles(cards: Block, replaced: Mask) -> dict[int, str]:
    """A new document under a reference that is taken would overwrite the old one, card by card."""
    titles = replaced & (documents.class_of(cards) == classes.TITLE)
    reasons = {}
    for n in np.flatnonzero(titles & (documents.sequence_numbers(cards) == 1)).tolist():
        new, old = (CARD.text.of(cards)[row].tobytes() for row in (n - 1, n))
        if _words(old) and _words(old).isdisjoint(_words(new)):
            reasons[n - 1] = _UNRELATED.format(old=ebcdic.shown(old))
    return reasons


def _words(text: bytes) -> set[str]:
    # Shorter ones are mostly stop words, which any two titles share.
    return set(re.findall(r"\w{4,}", ebcdic.decode(text.translate(ebcdic.PLAIN_CAPITALS))))
