"""STATFIL: one record for each term, counting its documents."""

import numpy as np

from kwic360.records import ebcdic, packed
from kwic360.records.blocks import Block, Keys, Numbers, blanks, keys_of
from kwic360.records.layouts import STATISTIC
from kwic360.system.batches import Predecessors
from kwic360.system.messages import Messages
from kwic360.system.streams import Output

_LARGEST_COUNT = packed.largest(STATISTIC.count.length)


class Statistics:
    """Is given terms in order, once for each document that has them."""

    def __init__(self, statfil: Output, messages: Messages) -> None:
        self._statfil = statfil
        self._predecessors = Predecessors()
        self._messages = messages
        self._last, self._count = blanks(0, STATISTIC.term.length), 0
        self._lowest = b""

    def add(self, terms: Block, keys: Keys, references: Block | None = None) -> None:
        """Terms with equal ``keys`` count as the first of them, or as that of lowest reference."""
        starts = ~self._predecessors.equal(keys)
        firsts = np.flatnonzero(starts)
        if references is not None and len(terms):
            order = np.lexsort((keys_of(references), starts.cumsum()))
            terms, references = terms[order], references[order]
            if not starts[0] and references[0].tobytes() < self._lowest:
                self._last, self._lowest = terms[:1], references[0].tobytes()
            if len(firsts):
                self._lowest = references[firsts[-1]].tobytes()
        # The last term so far may go on here.
        self._count += int(firsts[0]) if len(firsts) else len(terms)
        if len(firsts):
            self._write_last()
            self._write(terms[firsts[:-1]], np.diff(firsts))
            self._last, self._count = terms[firsts[-1:]], len(terms) - int(firsts[-1])

    def close(self) -> None:
        self._write_last()

    def _write_last(self) -> None:
        if len(self._last):
            self._write(self._last, np.array([self._count]))

    def _write(self, terms: Block, counts: Numbers) -> None:
        for term in terms[counts > _LARGEST_COUNT]:
            self._messages.warn(
                f"STATFIL: {ebcdic.shown(term.tobytes())} is in more documents than a record can "
                f"count; it is written as {_LARGEST_COUNT}."
            )
        records = blanks(len(terms), STATISTIC.length)
        STATISTIC.term.of(records)[:, : terms.shape[1]] = terms
        counts = np.minimum(counts, _LARGEST_COUNT)
        STATISTIC.count.of(records)[:] = packed.pack_all(counts, STATISTIC.count.length)
        self._statfil.write(records)
