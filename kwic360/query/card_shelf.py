"""KWIC/360 cards: a shelf of them, and which of them make a citation."""

import numpy as np

from kwic360.indexing import documents
from kwic360.query.shelf import Hits, Passages, Shelf
from kwic360.records import classes, ebcdic
from kwic360.records.blocks import Block, Mask, changes, one_of, records_of
from kwic360.records.layouts import CARD

_CITED = one_of(bytes([classes.AUTHORS, classes.TITLE, classes.IMPRINT]))


class CardShelf(Shelf):
    """``cards`` are in card order, of whole documents, and there is at least one."""

    def __init__(self, cards: Block) -> None:
        self._cards = cards
        self._numbers = documents.document_numbers(cards)
        super().__init__(int(self._numbers[-1]) + 1)

    def references(self) -> list[bytes]:
        return list(records_of(CARD.reference.of(self._cards)[changes(self._numbers)]))

    def cards(self, card_class: int) -> Passages:
        rows = documents.class_of(self._cards) == card_class
        texts = records_of(CARD.text.of(self._cards)[rows])
        return zip(self._numbers[rows].tolist(), texts, strict=True)

    def cards_of(self, hits: Hits) -> Block:
        packed = np.frombuffer(hits.to_bytes(self.count // 8 + 1, "little"), np.uint8)
        marked: Mask = np.unpackbits(packed, bitorder="little").view(bool)
        return self._cards[marked[self._numbers]]


def without_deletions(cards: Block) -> Block:
    """A D card is an order to KWICB, and no part of a document."""
    deletions = documents.class_of(cards) == classes.DELETE
    return cards[~deletions] if deletions.any() else cards


def citations(cards: Block) -> Block:
    """Authors, titles and imprints. A document with none is still listed, by its reference."""
    numbers = documents.document_numbers(cards)
    cited = _CITED[documents.class_of(cards)]
    bare = changes(numbers) & ~np.isin(numbers, numbers[cited])
    shown, blanked = cards[cited | bare], bare[cited | bare]
    CARD.text.of(shown)[blanked] = ebcdic.BLANK
    CARD.card_class.of(shown)[blanked] = classes.TITLE
    return shown
