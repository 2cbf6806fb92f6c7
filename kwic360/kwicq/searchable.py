"""Which cards can be searched, and which of them make a citation."""

import numpy as np

from kwic360.indexing import documents
from kwic360.records.blocks import changes
from kwic360.system.batches import Batch

_REPEATED = "the card is repeated: do two documents have this reference? Renumber or remove one."


def faults(cards: Batch) -> dict[int, str]:
    """The cards of whole documents that cannot be searched, each with the reason.

    A gap in the sequence is no fault, since an update may hold just the cards that changed.
    """
    repeated = dict.fromkeys(np.flatnonzero(~changes(cards.keys)).tolist(), _REPEATED)
    return dict(sorted((repeated | documents.malformed(cards.records)).items()))
