"""KWICQ's listing: each search with its counts and its citations."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import itemgetter

import numpy as np

from kwic360.errors import printable
from kwic360.kwicq.named_cards import Statement
from kwic360.kwicq.newfile import Newfile
from kwic360.kwicq.postings import postings
from kwic360.query.matcher import Matcher
from kwic360.records.blocks import Block, changes, keys_of
from kwic360.records.layouts import CARD
from kwic360.system.batches import Batch, whole_groups
from kwic360.system.printer import Printer
from kwic360.system.step import Step

# Its high byte comes first, so that it sorts as bytes.
_NUMBER = np.dtype(">u4")


class HitLists:
    """The file gives hits by document, and the listing needs them by search: a sort turns them.

    A record of the sort is a card and then the number of its search.
    """

    def __init__(self, step: Step, newfile: Newfile) -> None:
        self.newfile = newfile
        self._sorter = step.sorter(CARD.length + _NUMBER.itemsize, _number_of)

    def close(self) -> None:
        self._sorter.close()

    def add(self, search: int, cards: Block) -> None:
        cited = self.newfile.cited(cards)
        numbers = np.full((len(cited), 1), search, _NUMBER).view(np.uint8)
        self._sorter.add(np.concatenate([cited, numbers], axis=1))

    def by_search(self) -> Iterator[tuple[int, Block]]:
        """Whole documents, each block with the number of its search."""
        batches = (
            Batch.of(block, keys_of(_number_of(block), CARD.reference.of(block)))
            for block in self._sorter.sorted()
        )
        for batch in whole_groups(batches, lambda batch: batch.keys):
            numbers = np.ascontiguousarray(_number_of(batch.records)).view(_NUMBER)[:, 0]
            starts = np.flatnonzero(changes(numbers.astype(np.intp)))
            parts = np.split(batch.records[:, : CARD.length], starts[1:])
            yield from zip(numbers[starts].tolist(), parts, strict=True)


def _number_of(records: Block) -> Block:
    return records[:, CARD.length :]


def list_searches(
    printer: Printer, statements: Sequence[Statement], matcher: Matcher, hits: HitLists | None
) -> None:
    lists = groupby(hits.by_search() if hits else (), itemgetter(0))
    for number, statement in enumerate(statements):
        if hits:
            # Each reader can be sent the pages of one search.
            printer.new_page()
        elif number:
            printer.say("")
        if statement.name:
            written = [f"  {piece.text}" for piece in statement.pieces]
            printer.say("\n".join(map(printable, [f"SEARCH {statement.name}", *written, ""])))
        printer.say("\n".join(postings(matcher, number)))
        if hits and matcher.found[number]:
            for _, cards in next(lists)[1]:
                hits.newfile.cite(printer, cards)
