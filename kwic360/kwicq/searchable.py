"""Which cards can be searched, and which of them make a citation."""

import numpy as np

from kwic360.indexing import documents
from kwic360.records import classes, ebcdic
from kwic360.records.blocks import Block, changes, one_of
from kwic360.records.layouts import CARD
from kwic360.system.batches import Batch

_CITED = one_of(bytes([classes.AUTHORS, classes.TITLE, classes.IMPRINT]))
_REPEATED = "the card is repeated: do two documents have this reference? Renumber or remove one."


def faults(cards: Batch) -> dict[int, str]:
    """The cards of whole documents that cannot be searched, each with the reason.

    A gap in the sequence is no fault, since an update may hold just the cards that changed.
    """
    repeated = dict.fromkeys(np.flatnonzero(~changes(cards.keys)).tolist(), _REPEATED)
    return dict(sorted((repeated | documents.malformed(cards.records)).items()))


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
