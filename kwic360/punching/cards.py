"""Texts as cards: spelt in EBCDIC, and cut or broken into lines, a block at a time."""

from typing import TypeAlias

import attrs
import numpy as np
from numpy.typing import NDArray

from kwic360.library.report import Change
from kwic360.punching import spelling
from kwic360.punching.texts import lengths_of
from kwic360.records import classes, ebcdic, wrapping
from kwic360.records.blocks import Block, Mask, Numbers, changes, cut, padded, windows
from kwic360.records.layouts import CARD

WIDTH = CARD.text.length

Changes: TypeAlias = list[tuple[int, Change, int]]
"""The first document that has a change, the change, and how many times it was made."""

# A text of these classes has one card, and the others as many as they need.
_CUT = {classes.AUTHORS: Change.NAME_CUT, classes.DESCRIPTORS: Change.DESCRIPTOR_CUT}


@attrs.frozen(eq=False)
class Cards:
    """Cards with no reference or number yet: the text, the document and the class of each."""

    texts: Block
    documents: Numbers
    kinds: Numbers

    @classmethod
    def verbatim(cls, cards: list[tuple[int, int, str]]) -> "Cards":
        """From the document, class and text of each."""
        documents, kinds = np.array([card[:2] for card in cards], np.intp).reshape(-1, 2).T
        return cls(padded((ebcdic.encode(text) for _, _, text in cards), WIDTH), documents, kinds)

    def __len__(self) -> int:
        return len(self.kinds)

    def __getitem__(self, rows: Mask | Numbers) -> "Cards":
        return Cards(self.texts[rows], self.documents[rows], self.kinds[rows])

    def __add__(self, more: "Cards") -> "Cards":
        if not (self and more):
            return self or more
        pairs = zip(
            attrs.astuple(self, recurse=False), attrs.astuple(more, recurse=False), strict=True
        )
        return Cards(*map(np.concatenate, pairs))

    def places(self) -> Numbers:
        """Of cards in order, how many of its document and class come before each."""
        rows = np.arange(len(self))
        return rows - np.maximum.accumulate(rows * (changes(self.documents) | changes(self.kinds)))


def cards_of(texts: list[str], documents: Numbers, kinds: Numbers, changed: Changes) -> Cards:
    """Each text has its document and its class. What could not be kept is added to ``changed``."""
    lengths = lengths_of(texts)
    for n in _doubtful(texts, lengths):
        text = spelt(texts[n], int(documents[n]), changed)
        # A slash in column 1 would start a card of /SLASHED/ terms.
        is_slashed = text[:1] == "/" and kinds[n] == classes.DESCRIPTORS
        texts[n] = text.strip("/ ") if is_slashed else text
        lengths[n] = len(texts[n])
    whole, starts = _joined(texts, WIDTH), lengths.cumsum() - lengths
    for kind, change in _CUT.items():
        if len(long := np.flatnonzero((kinds == kind) & (lengths > WIDTH))):
            changed.append((int(documents[long[0]]), change, len(long)))
            lengths[long] = WIDTH
    filled = np.flatnonzero(lengths)
    lines = wrapping.in_order(whole, starts[filled], (starts + lengths)[filled], WIDTH)
    rows = filled[lines.rows]
    block = cut(windows(whole, lines.starts, WIDTH), lines.lengths)
    return Cards(block, documents[rows], kinds[rows])


def spelt(text: str, document: int, changed: Changes) -> str:
    text, transliterated = spelling.punchable(text)
    if transliterated:
        changed.append((document, Change.TRANSLITERATED, transliterated))
    return text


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


def fields_of(texts: list[str], width: int) -> Block:
    """Texts of Latin-1, each filled out with blanks."""
    lengths = lengths_of(texts)
    return cut(windows(_joined(texts, width), lengths.cumsum() - lengths, width), lengths)


def _joined(texts: list[str], margin: int) -> NDArray[np.uint8]:
    text = bytearray("".join([*texts, " " * margin]), "latin-1")
    return np.frombuffer(text.translate(ebcdic.FROM_LATIN1), np.uint8)
