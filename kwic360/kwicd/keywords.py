"""The keywords of KWIC records, for selection and for statistics."""

from typing import Self

import numpy as np

from kwic360.indexing.lettering import Spelling
from kwic360.indexing.statistics import Statistics
from kwic360.records import packed
from kwic360.records.blocks import Block, Mask, cut, translate
from kwic360.records.layouts import TERM, Layout
from kwic360.system.batches import without_repeats
from kwic360.system.step import Step


def term_width(layout: Layout) -> int:
    return min(layout.right.length, TERM.term.length)


def keywords_of(records: Block, layout: Layout) -> tuple[Block, Mask]:
    """As much of each keyword as FC kept, and which were cut short."""
    lengths, width = packed.unpack_all(layout.keyword_length.of(records)), term_width(layout)
    return cut(layout.right.of(records)[:, :width], lengths), lengths > width


class KeywordCounter:
    """A keyword's records need not be neighbours, so keywords are sorted again to be counted."""

    def __init__(self, step: Step, layout: Layout, spelling: Spelling, sorts: int) -> None:
        self._layout = layout
        self._spelling = spelling
        self._width = term_width(layout)
        self._sorter = step.sorter(self._width + layout.reference.length, self._key_of, among=sorts)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._sorter.close()

    def add(self, records: Block) -> None:
        terms = translate(keywords_of(records, self._layout)[0], self._spelling.terms)
        self._sorter.add(np.hstack([terms, self._layout.reference.of(records)]))

    def count_into(self, statistics: Statistics) -> None:
        for batch in without_repeats(self._sorter.batches()):
            statistics.add(batch.records[:, : self._width], batch.keys.astype(f"S{self._width}"))
        statistics.close()

    def _key_of(self, uses: Block) -> Block:
        terms, references = np.hsplit(uses, [self._width])
        return np.hstack([translate(terms, self._spelling.weights), references])
