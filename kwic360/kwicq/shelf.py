"""A few thousand documents at a time, indexed only in the ways that the searches need."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import groupby
from operator import itemgetter
from typing import TypeAlias

import numpy as np

from kwic360.indexing import documents, words
from kwic360.indexing.years import year_of
from kwic360.kwicq.vocabulary import Vocabulary
from kwic360.query import folding
from kwic360.query.language import (
    CLASSES,
    REFERENCE,
    RELATIONS,
    YEAR,
    Comparison,
    Descriptor,
    Phrase,
    Presence,
)
from kwic360.records import classes, ebcdic
from kwic360.records.blocks import Block, Keys, Mask, Numbers, changes, is_blank, records_of
from kwic360.records.layouts import CARD

Hits: TypeAlias = int
"""A set of the shelf's documents: bit n stands for document n."""

_END_OF_THEME = ebcdic.encode(" - ")
# No word holds this sign, so no phrase runs across it.
_BREAK = " | "


class DescriptorIndex:
    def __init__(self, descriptors: Iterable[tuple[int, bytes]]) -> None:
        self._hits: dict[str, Hits] = {}
        for document, written in descriptors:
            if text := folding.descriptor(written):
                self._hits[text] = self._hits.get(text, 0) | 1 << document
        self.vocabulary = Vocabulary(self._hits)

    def find(self, descriptor: Descriptor) -> Hits:
        hits = 0
        for text in self.vocabulary.matching(descriptor.term):
            hits |= self._hits[text]
        return hits


class FreeText:
    """The words of one class as a single text, in which a phrase is found by one scan."""

    def __init__(self, passages: Iterable[tuple[int, bytes]]) -> None:
        found = [(document, " ".join(folding.words(text))) for document, text in passages]
        self._text = _BREAK.join(["", *(text for _, text in found), ""])
        self._ends = np.cumsum([len(text) + len(_BREAK) for _, text in found])
        self._documents = np.array([document for document, _ in found], np.intp)
        self.vocabulary = Vocabulary(set(self._text.split()) - {_BREAK.strip()})

    def find(self, phrase: Phrase) -> Numbers:
        if not all(map(self.vocabulary.holds, phrase.words)):
            return self._documents[:0]
        pattern = "".join(f" {word.text}{'[^ ]*+' * word.truncated}" for word in phrase.words)
        starts = [found.start() for found in re.finditer(f"{pattern}(?= )", self._text)]
        return self._documents[np.searchsorted(self._ends, starts)]


class Shelf:
    """``cards`` are in card order, of whole documents, and there is at least one."""

    def __init__(self, cards: Block) -> None:
        self._cards = cards
        self._numbers = documents.document_numbers(cards)
        self._free_texts: dict[int, FreeText] = {}
        self.count = int(self._numbers[-1]) + 1

    def find(self, criterion: Descriptor | Phrase | Comparison | Presence) -> Hits:
        match criterion:
            case Descriptor(main_theme=main_theme):
                return (self._main_themes if main_theme else self.descriptors).find(criterion)
            case Phrase(field=field):
                return _bits(self._marked(self.free_text(field).find(criterion)))
            case Comparison():
                return _bits(self._compared(criterion))
            case Presence(field=field, present=present):
                return _bits(self._having(field) == present)

    def cards_of(self, hits: Hits) -> Block:
        packed = np.frombuffer(hits.to_bytes(self.count // 8 + 1, "little"), np.uint8)
        marked: Mask = np.unpackbits(packed, bitorder="little").view(bool)
        return self._cards[marked[self._numbers]]

    def free_text(self, field: str) -> FreeText:
        card_class = CLASSES[field]
        if card_class not in self._free_texts:
            self._free_texts[card_class] = FreeText(self._passages(card_class))
        return self._free_texts[card_class]

    @cached_property
    def descriptors(self) -> DescriptorIndex:
        slashed = _slashed(self._passages(classes.SYNOPSIS))
        return DescriptorIndex([*self._passages(classes.DESCRIPTORS), *slashed])

    @cached_property
    def _main_themes(self) -> DescriptorIndex:
        synopses = self._passages(classes.SYNOPSIS)
        themes = ((document, text.partition(_END_OF_THEME)[0]) for document, text in synopses)
        return DescriptorIndex(_slashed(themes))

    def _passages(self, card_class: int) -> Iterator[tuple[int, bytes]]:
        """Each name or descriptor, or else the whole text of the class, with its document."""
        rows = documents.class_of(self._cards) == card_class
        texts = records_of(CARD.text.of(self._cards)[rows])
        cards = zip(self._numbers[rows].tolist(), texts, strict=True)
        if card_class == classes.DESCRIPTORS:
            return ((n, term) for n, text in cards for term in words.descriptors_of(text)[0])
        if card_class == classes.AUTHORS:
            # Unlike the author index, free text takes the remarks too.
            gap = ebcdic.SPACE * 2
            return ((n, name) for n, text in cards for name in text.split(gap) if name)
        grouped = groupby(cards, itemgetter(0))
        return ((n, words.joined(text for _, text in group)) for n, group in grouped)

    def _having(self, field: str) -> Mask:
        if field == REFERENCE:
            return np.ones(self.count, bool)
        if field == YEAR:
            return self._years > 0
        rows = documents.class_of(self._cards) == CLASSES[field]
        return self._marked(self._numbers[rows & ~is_blank(CARD.text.of(self._cards))])

    def _compared(self, comparison: Comparison) -> Mask:
        relation, value = RELATIONS[comparison.relation], comparison.value
        if comparison.field == YEAR:
            return np.asarray(self._having(YEAR) & relation(self._years, int(value)))
        keys, numbers = self._references
        as_filed = relation(keys, CARD.reference.write(value))
        if value.isdecimal():
            return np.asarray(np.where(numbers >= 0, relation(numbers, int(value)), as_filed))
        return np.asarray(as_filed)

    @cached_property
    def _years(self) -> Numbers:
        years = np.zeros(self.count, np.intp)
        for document, imprint in self._passages(classes.IMPRINT):
            years[document] = year_of(folding.printed(imprint))
        return years

    @cached_property
    def _references(self) -> tuple[Keys, Numbers]:
        """Each folded, and each as a number: -1 if it is not all digits."""
        written = records_of(CARD.reference.of(self._cards)[changes(self._numbers)])
        texts = [folding.folded(reference) for reference in written]
        keys = np.array([CARD.reference.write(text) for text in texts])
        return keys, np.array([int(text) if text.isdecimal() else -1 for text in texts], np.int64)

    def _marked(self, numbers: Numbers) -> Mask:
        marked = np.zeros(self.count, bool)
        marked[numbers] = True
        return marked


def _slashed(texts: Iterable[tuple[int, bytes]]) -> Iterator[tuple[int, bytes]]:
    return ((n, term) for n, text in texts for term in words.slashed_terms(text)[0])


def _bits(marked: Mask) -> Hits:
    return int.from_bytes(np.packbits(marked, bitorder="little").tobytes(), "little")
