"""KWOC records: an author, a descriptor or a keyword, out of context and before its title."""

from collections.abc import Callable, Iterator
from itertools import groupby
from typing import TypeAlias

import numpy as np

from kwic360.indexing import documents, words
from kwic360.indexing.lettering import Spelling
from kwic360.indexing.words import Keywords, Titles
from kwic360.records import classes, packed
from kwic360.records.blocks import (
    Block,
    Numbers,
    blanks,
    cut,
    padded,
    records_of,
    slices,
    translate,
    windows,
)
from kwic360.records.layouts import CARD, KWOC
from kwic360.system.batches import Batch

Terms: TypeAlias = list[tuple[int, bytes]]
"""Each term after the number of its document."""


class KwocMaker:
    def __init__(self, titles: Titles, references: Block, date: bytes, spelling: Spelling) -> None:
        self._text = titles.text
        self._spelling = spelling
        lengths = np.minimum(titles.lengths, KWOC.title.length)
        # One for each document, complete but for the term.
        self._records = records = blanks(len(references), KWOC.length)
        KWOC.reference.of(records)[:] = references
        KWOC.date.of(records)[:] = np.frombuffer(date, np.uint8)
        KWOC.title_length.of(records)[:] = packed.pack_all(lengths, KWOC.title_length.length)
        KWOC.title.of(records)[:] = cut(
            windows(self._text, titles.starts, KWOC.title.length), lengths
        )

    def of_keywords(self, keywords: Keywords) -> Iterator[Block]:
        for part in slices(len(keywords), KWOC.length):
            some = keywords[part]
            terms = cut(windows(self._text, some.starts, KWOC.term.length), some.lengths)
            yield self._with(terms, some.documents)

    def of_terms(self, terms: Terms) -> Iterator[Block]:
        for part in slices(len(terms), KWOC.length):
            numbers, texts = zip(*terms[part], strict=True)
            yield self._with(padded(texts, KWOC.term.length), np.array(numbers))

    def _with(self, terms: Block, numbers: Numbers) -> Block:
        records = self._records.take(numbers, axis=0)
        KWOC.term.of(records)[:] = translate(terms, self._spelling.terms)
        return records


def _texts(cards: Batch, numbers: Numbers, card_class: int) -> Iterator[tuple[int, int, bytes]]:
    """Each card of a class: its row, its document and its text."""
    rows = np.flatnonzero(documents.class_of(cards.records) == card_class)
    texts = records_of(CARD.text.of(cards.records)[rows])
    return zip(rows.tolist(), numbers[rows].tolist(), texts, strict=True)


def author_terms(cards: Batch, numbers: Numbers) -> Terms:
    texts = _texts(cards, numbers, classes.AUTHORS)
    return [(document, name) for _, document, text in texts for name in words.authors_of(text)]


def descriptor_terms(
    cards: Batch, numbers: Numbers, slash: bool, warn: Callable[[Batch, int, str], None]
) -> Terms:
    terms: Terms = []

    def add(row: int, document: int, found: tuple[list[bytes], bool], where: str) -> None:
        terms.extend([(document, term) for term in found[0]])
        if found[1]:
            reason = f"a slash {where} is never closed, so what follows it is not indexed."
            warn(cards, row, f"{reason} Add the closing slash.")

    for row, document, text in _texts(cards, numbers, classes.DESCRIPTORS):
        add(row, document, words.descriptors_of(text), "on this card")
    if slash:
        for document, group in groupby(_texts(cards, numbers, classes.SYNOPSIS), lambda t: t[1]):
            rows, _, texts = zip(*group, strict=True)
            add(rows[0], document, words.slashed_terms(words.joined(texts)), "in this synopsis")
        terms.sort(key=lambda term: term[0])
    return terms
