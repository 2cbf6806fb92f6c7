"""Citations as blocks of cards."""

import re

import attrs
import numpy as np
from numpy.typing import NDArray

from kwic360.library.citation import Citation
from kwic360.library.report import Change, Report, quoted
from kwic360.punching import spelling
from kwic360.punching.texts import lengths_of, texts_of
from kwic360.records import classes, ebcdic, wrapping
from kwic360.records.blocks import (
    Block,
    Mask,
    Numbers,
    blanks,
    changes,
    cut,
    keys_of,
    order_of,
    padded,
    translate,
    windows,
)
from kwic360.records.layouts import CARD

WIDTH = CARD.text.length
MOST_CARDS = 10**CARD.sequence.length - 1
EMPTY_RECORD = "[Record with no bibliographic data]"

_OTHER_CARD = re.compile(rf"(.):([ -~\xa0-\xff]{{0,{WIDTH}}})")
_SEQUENCES = padded((ebcdic.encode(f"{n + 1:02}") for n in range(MOST_CARDS)), CARD.sequence.length)
_SMALL_LETTERS = ebcdic.table(str.lower)
# A text of these classes has one card, and the others as many as they need.
_CUT = {classes.AUTHORS: Change.NAME_CUT, classes.DESCRIPTORS: Change.DESCRIPTOR_CUT}
# About so many cards are made at a time. More would not stay in the processor's cache.
_FULL = 6000


@attrs.frozen(eq=False)
class Cards:
    """Cards with no reference or number yet: the text, the document and the class of each."""

    texts: Block
    documents: Numbers
    kinds: Numbers

    def __getitem__(self, rows: Mask | Numbers) -> "Cards":
        return Cards(self.texts[rows], self.documents[rows], self.kinds[rows])

    def followed_by(self, more: list[tuple[int, int, str]]) -> "Cards":
        if not more:
            return self
        documents, kinds, texts = zip(*more, strict=True)
        block = np.vstack([self.texts, padded(map(ebcdic.encode, texts), WIDTH)])
        return Cards(block, np.append(self.documents, documents), np.append(self.kinds, kinds))

    def places(self) -> Numbers:
        """Of cards in order, how many of its document and class come before each."""
        rows = np.arange(len(self.kinds))
        return rows - np.maximum.accumulate(rows * (changes(self.documents) | changes(self.kinds)))


class Keypunch:
    """Gathers documents to punch them a block at a time, and reports what did not fit."""

    def __init__(self, report: Report) -> None:
        self._report = report
        self._start()

    def _start(self) -> None:
        self.references: list[str] = []
        self.citations: list[Citation] = []
        self._origins: list[str] = []
        self._untitled: list[int] = []
        # The document, class and text of each card that is punched just as it is.
        self._others: list[tuple[int, int, str]] = []
        self._changes: list[tuple[int, Change, int]] = []
        self._size = 0

    def add(self, reference: str, citation: Citation, origin: str) -> bool:
        """Returns whether it is full. Warnings are given now, in order with the reader's."""
        title = citation.title
        self.references.append(reference)
        self.citations.append(citation)
        self._origins.append(origin)
        if citation.other_cards or not title[:1].isalnum():
            self._add_unusual(citation, len(self.citations) - 1)
        self._size += 3 + len(citation.authors) + len(citation.descriptors)
        self._size += (len(title) + len(citation.synopsis)) // WIDTH
        if citation.notes:
            self._size += len("".join(citation.notes)) // WIDTH
        return self._size >= _FULL

    def _add_unusual(self, citation: Citation, number: int) -> None:
        others = [self._other(card, number) for card in citation.other_cards]
        self._size += len(others)
        if not (spelling.punchable(citation.title)[0] or classes.TITLE in others):
            reason = "the record has no title, so no title word will lead to it."
            self._report.warn(self._origins[number], reason)
            self._untitled.append(number)

    def _other(self, card: str, number: int) -> int:
        """Keep one of a citation's other cards, and give its class."""
        found = _OTHER_CARD.fullmatch(card)
        card_class = found[1].encode("cp037", "ignore") if found else b""
        if found and card_class and card_class in classes.KNOWN and card_class[0] != classes.DELETE:
            self._others.append((number, card_class[0], found[2]))
            return card_class[0]
        reason = f"{quoted(card)} is not a class, a colon and a card's text; it is a note."
        self._report.warn(self._origins[number], reason)
        lines = wrapping.lines_of(self._punchable(card, number), WIDTH)
        self._others += [(number, classes.NOTES, line) for line in lines]
        return classes.NOTES

    def delete_first(self) -> None:
        """Give each document so far a D card."""
        self._others += [(n, classes.DELETE, "") for n in range(len(self.citations))]

    def take(self) -> tuple[Block, Numbers]:
        """The cards so far, each document's in card order; and the document of each, from 0."""
        references = _fields(self.references, CARD.reference.length)
        cards = self.take_unnumbered()
        block = blanks(len(cards.kinds), CARD.length)
        CARD.text.of(block)[:] = cards.texts
        CARD.reference.of(block)[:] = references.take(cards.documents, axis=0)
        CARD.sequence.of(block)[:] = _SEQUENCES.take(cards.places(), axis=0)
        CARD.card_class.of(block)[:, 0] = cards.kinds
        return block, cards.documents

    def take_unnumbered(self) -> Cards:
        """In place of ``take``."""
        cards = _each_descriptor_once(self._punched(*texts_of(self.citations, self.references)))
        if self._untitled:
            filled = {n for n, kind, _ in self._others if kind != classes.DELETE}
            filled.update(cards.documents.tolist())
            empty = (n for n in self._untitled if n not in filled)
            self._others += [(n, classes.NOTES, EMPTY_RECORD) for n in empty]
        cards = cards.followed_by(self._others)
        cards = cards[np.argsort(cards.documents << 8 | cards.kinds, kind="stable")]
        if (excess := cards.places() >= MOST_CARDS).any():
            self._count(Change.CARDS_CUT, cards.documents[excess])
            cards = cards[~excess]
        for number, change, times in sorted(self._changes):
            self._report.count(change, self._origins[number], times)
        self._start()
        return cards

    def _punched(self, texts: list[str], documents: Numbers, kinds: Numbers) -> Cards:
        lengths = lengths_of(texts)
        for n in _doubtful(texts, lengths):
            text = self._punchable(texts[n], int(documents[n]))
            # A slash in column 1 would start a card of /SLASHED/ terms.
            is_slashed = text[:1] == "/" and kinds[n] == classes.DESCRIPTORS
            texts[n] = text.strip("/ ") if is_slashed else text
            lengths[n] = len(texts[n])
        whole, starts = _joined(texts, WIDTH), lengths.cumsum() - lengths
        for kind, change in _CUT.items():
            if (long := (kinds == kind) & (lengths > WIDTH)).any():
                self._count(change, documents[long])
                lengths[long] = WIDTH
        filled = lengths.nonzero()[0]
        lines = wrapping.in_order(whole, starts[filled], (starts + lengths)[filled], WIDTH)
        rows = filled[lines.rows]
        return Cards(
            cut(windows(whole, lines.starts, WIDTH), lines.lengths), documents[rows], kinds[rows]
        )

    def _punchable(self, text: str, number: int) -> str:
        text, transliterated = spelling.punchable(text)
        if transliterated:
            self._changes.append((number, Change.TRANSLITERATED, transliterated))
        return text

    def _count(self, change: Change, documents: Numbers) -> None:
        self._changes.append((int(documents[0]), change, len(documents)))


def _each_descriptor_once(cards: Cards) -> Cards:
    rows = np.flatnonzero(cards.kinds == classes.DESCRIPTORS)
    documents = cards.documents[rows].astype(">u4").view(np.uint8).reshape(-1, 4)
    keys = keys_of(documents, translate(cards.texts[rows], _SMALL_LETTERS))
    order = order_of(keys)
    repeated = rows[order[~changes(keys[order])]]
    return cards[np.delete(np.arange(len(cards.kinds)), repeated)] if len(repeated) else cards


def _doubtful(texts: list[str], lengths: Numbers) -> list[int]:
    """The few that may be other than words of ASCII parted by single blanks, or start with /."""
    codes = np.frombuffer("".join([*texts, "."]).encode("ascii", "replace"), np.uint8)
    blank, ends = codes == ord(" "), lengths.cumsum()
    odd = (codes < ord(" ")) | (codes > ord("~")) | (codes == ord("?"))
    odd[1:] |= blank[1:] & blank[:-1]
    firsts = ends - lengths
    doubtful = blank[firsts] | blank[ends - 1] | (codes[firsts] == ord("/"))
    doubtful[ends.searchsorted(odd.nonzero()[0], "right")] = True
    rows: list[int] = doubtful.nonzero()[0].tolist()
    return rows


def numbered(block: Block, documents: Numbers, references: list[str]) -> Block:
    """Cards that were punched with no reference, with those of their documents in turn."""
    field = _fields(references, CARD.reference.length)
    CARD.reference.of(block)[:] = field.take(np.cumsum(changes(documents)) - 1, axis=0)
    return block


def _joined(texts: list[str], margin: int) -> NDArray[np.uint8]:
    text = bytearray("".join([*texts, " " * margin]), "latin-1")
    return np.frombuffer(text.translate(ebcdic.FROM_LATIN1), np.uint8)


def _fields(texts: list[str], width: int) -> Block:
    lengths = lengths_of(texts)
    return cut(windows(_joined(texts, width), lengths.cumsum() - lengths, width), lengths)
