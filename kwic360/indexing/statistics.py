"""STATFIL: one record for each term, counting its documents."""

import numpy as np

from kwic360.records import ebcdic, packed
from kwic360.records.blocks import Block, Numbers, blanks, changes, keys_of, translate
from kwic360.records.layouts import STATISTIC
from kwic360.system.messages import Messages
from kwic360.system.streams import Output

_LARGEST_COUNT = packed.largest(STATISTIC.count.length)


class Statistics:
    """Is given terms in order, once for each document that has them."""

    def __init__(self, statfil: Output, weights: bytes | None, messages: Messages) -> None:
        self._statfil = statfil
        self._weights = weights
        self._messages = messages
        self._last: tuple[Block, int] | None = None

    def add(self, terms: Block) -> None:
        if not len(terms):
            return
        # The last term so far may go on here, so it is counted again with these.
        held, count = self._last or (terms[:0], 1)
        terms = np.concatenate([held, terms])
        firsts = np.flatnonzero(changes(keys_of(translate(terms, self._weights))))
        counts = np.diff(firsts, append=len(terms))
        counts[0] += count - 1
        self._write(terms[firsts[:-1]], counts[:-1])
        self._last = terms[firsts[-1:]], int(counts[-1])

    def close(self) -> None:
        if self._last:
            self._write(self._last[0], np.array([self._last[1]]))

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
