"""Checks on KWIC and KWOC records as they are read."""

from collections.abc import Iterator

import numpy as np

from kwic360.records import ebcdic
from kwic360.records.blocks import Block, Mask, Numbers, keys_of, translate
from kwic360.records.layouts import Field, Layout
from kwic360.system.step import Step
from kwic360.system.streams import Input


class SortedBytes:
    """Finds on how many of their first bytes a stream of keys is in order: the ``fewest``."""

    def __init__(self, length: int) -> None:
        self.fewest = self._length = length
        self._last: Block = np.zeros((1, length), np.uint8)

    def of(self, weights: Block) -> Numbers:
        """For each key, how many of its bytes are in order after the key before it."""
        counts, keys = np.full(len(weights), self._length), keys_of(weights)
        rows = np.flatnonzero(np.append(keys_of(self._last) > keys[:1], keys[:-1] > keys[1:]))
        if len(rows):
            before = np.vstack([self._last, weights])[rows]
            counts[rows] = (before != weights[rows]).argmax(axis=1)
            self.fewest = min(self.fewest, int(counts.min()))
        self._last = weights[-1:].copy()
        return counts


def first_marked(source: Input, block: Block, layout: Layout, marked: Mask) -> str | None:
    """The start of a message about the first marked record of the block just read, if any is."""
    if not marked.any():
        return None
    n = int(np.argmax(marked))
    reference = ebcdic.shown(layout.reference.of(block)[n].tobytes())
    return f"{source.locate(source.count - len(block) + n + 1)} (reference {reference})"


def doubting_case(
    blocks: Iterator[Block], source: Input, key: Field, step: Step
) -> Iterator[Block]:
    """For a sort without MIXED, which would file a small or accented letter far from its kin."""
    for block in blocks:
        yield block
        if (translate(key.of(block), ebcdic.PLAIN_CAPITALS) != key.of(block)).any():
            reason = (
                f"{source.name} has small or accented letters, which SORT files apart from plain "
                f"capitals. Give MIXED to {step.program}, as it was given to KWICA."
            )
            step.messages.warn(step.place_of("SORT").explain(reason))
            break
    yield from blocks


def how_to_sort(source: Input, statement: str, mixed: bool, merging: bool) -> str:
    """The statement has a line of its own, so that it can be copied."""
    mixed_hint = "" if mixed else " If it was sorted with format AQ, give MIXED."
    sort = "Sort" if merging else "Add SORT to PARM, or sort"
    return f"{sort} {source.name} first, with the statement below.{mixed_hint}\n  {statement}"
