"""KWOC records: an author, a descriptor or a keyword, out of context and before its title."""

from collections.abc import Callable, Iterator
from itertools import groupby
from typing import TypeAlias

import numpy as np

from kwic360.indexing import documents, words
from kwic360.indexing.lettering import Spelling
from kwic360.indexing.words import Keywords, Titles
from kwic360.records import classes, ebcdic, packed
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

Terms: TypeAlias = tuple[Numbers, Block]
"""The number of each term's document, and the terms."""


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
        numbers, texts = terms
        for part in slices(len(numbers), KWOC.length):
            yield self._with(texts[part], numbers[part])

    def _with(self, terms: Block, numbers: Numbers) -> Block:
        records = self._records.take(numbers, axis=0)
        KWOC.term.put(records, translate(terms, self._spelling.terms))
        return records


def _texts(cards: Batch, rows: Numbers) -> Iterator[tuple[int, bytes]]:
    return zip(rows.tolist(), records_of(CARD.text.of(cards.records)[rows]), strict=True)


def _rows(cards: Batch, card_class: int) -> tuple[Numbers, Numbers]:
    """The cards of a class that hold one term and nothing else, as most do; and the others."""
    rows = np.flatnonzero(documents.class_of(cards.records) == card_class)
    texts = CARD.text.of(cards.records)[rows]
    blank = texts == ebcdic.BLANK
    more = (blank[:, :-2] & blank[:, 1:-1] & ~blank[:, 2:]).any(axis=1)
    lone = ~(more | blank[:, 0] | (texts[:, 0] == words.SLASH[0]))
    return rows[lone], rows[~lone]


def _terms(cards: Batch, numbers: Numbers, lone: Numbers, found: list[tuple[int, bytes]]) -> Terms:
    """The texts of the ``lone`` rows and the terms ``found`` on others, in the cards' order."""
    rows = np.append(lone, np.array([row for row, _ in found], np.intp))
    others = padded((term for _, term in found), KWOC.term.length)
    order = np.argsort(rows, kind="stable")
    return numbers[rows[order]], np.vstack([CARD.text.of(cards.records)[lone], others])[order]


def author_terms(cards: Batch, numbers: Numbers) -> Terms:
    lone, others = _rows(cards, classes.AUTHORS)
    found = [(row, name) for row, text in _texts(cards, others) for name in words.authors_of(text)]
    return _terms(cards, numbers, lone, found)


def descriptor_terms(
    cards: Batch, numbers: Numbers, slash: bool, warn: Callable[[Batch, int, str], None]
) -> Terms:
    found: list[tuple[int, bytes]] = []

    def add(row: int, terms: list[bytes], unclosed: bool, where: str) -> None:
        found.extend([(row, term) for term in terms])
        if unclosed:
            reason = f"a slash {where} is never closed, so what follows it is not indexed."
            warn(cards, row, f"{reason} Add the closing slash.")

    lone, others = _rows(cards, classes.DESCRIPTORS)
    for row, text in _texts(cards, others):
        add(row, *words.descriptors_of(text), "on this card")
    if slash:
        synopses = np.flatnonzero(documents.class_of(cards.records) == classes.SYNOPSIS)
        for _, group in groupby(_texts(cards, synopses), lambda card: numbers[card[0]]):
            rows, texts = zip(*group, strict=True)
            add(rows[0], *words.slashed_terms(words.joined(texts)), "in this synopsis")
    return _terms(cards, numbers, lone, found)
