"""Titles, and the words and marked terms in them."""

from collections.abc import Iterable

import attrs
import numpy as np
from numpy.typing import NDArray

from kwic360.records import classes, ebcdic
from kwic360.records.blocks import (
    Block,
    Lexicon,
    Mask,
    Numbers,
    cut,
    every_window,
    keys_of,
    one_of,
    translate,
    windows,
)
from kwic360.records.ebcdic import BLANK, SPACE
from kwic360.records.layouts import AUTHOR_COLUMNS, CARD, KWOC, STOP_WORDS

DELIMITERS = " .(!);/,?:"
SLASH = ebcdic.encode("/")
STOP_WORD_LENGTH = STOP_WORDS.word1.length

_LATER_NAMES = [column - 1 for column in AUTHOR_COLUMNS[1:]]


@attrs.frozen(eq=False)
class Titles:
    """The titles of some documents in one text, with blanks enough around each for a KWIC line."""

    text: NDArray[np.uint8]
    starts: Numbers
    lengths: Numbers


@attrs.frozen(eq=False)
class Keywords:
    """Where each keyword starts in the text of the titles, and whose title that is."""

    starts: Numbers
    lengths: Numbers
    documents: Numbers

    def __len__(self) -> int:
        return len(self.starts)

    def __getitem__(self, part: slice) -> "Keywords":
        return Keywords(self.starts[part], self.lengths[part], self.documents[part])


def titles_of(cards: Block, documents: Numbers, margin: int) -> Titles:
    """Each document's class 2 texts, trimmed and joined with one blank."""
    rows = np.flatnonzero(CARD.card_class.of(cards)[:, 0] == classes.TITLE)
    # With blanks as zeros, NumPy's strings end where the texts do.
    texts = keys_of(CARD.text.of(cards)[rows] ^ np.uint8(BLANK))
    indented = np.flatnonzero(CARD.text.of(cards)[rows, 0] == BLANK)
    texts[indented] = [text.lstrip(b"\0") for text in texts[indented].tolist()]
    filled = np.flatnonzero(sizes := np.strings.str_len(texts))
    texts, owners, sizes = texts.take(filled), documents[rows[filled]], sizes[filled]
    first = np.diff(owners, prepend=-1) > 0
    last = np.roll(first, -1)

    ends = np.cumsum(np.where(first, margin, 1) + sizes)
    text = np.zeros(int(ends.max(initial=0)) + margin + KWOC.title.length, np.uint8)
    # Each text is copied whole and in turn, so the next covers its trailing blanks.
    places = every_window(text, CARD.text.length)
    places[ends - sizes] = texts.view(places.dtype)
    text ^= np.uint8(BLANK)

    starts, lengths = np.zeros((2, int(documents[-1]) + 1), np.intp)
    starts[owners[first]] = (ends - sizes)[first]
    lengths[owners[last]] = ends[last] - starts[owners[last]]
    return Titles(text, starts, lengths)


class KeywordRule:
    """Which words of a title are keywords."""

    def __init__(self, stop_words: list[bytes], digits: bool, delimiters: str, shortest: int):
        self._in_word = (~one_of(ebcdic.encode(DELIMITERS + delimiters))).tobytes()
        self._may_start = one_of(ebcdic.LETTERS + (ebcdic.DIGITS if digits else b""))
        self._shortest = shortest
        plain = [word.translate(ebcdic.PLAIN_CAPITALS) for word in stop_words]
        self._stop_words = Lexicon(plain, STOP_WORD_LENGTH)
        self._longest_stop_word = max(map(len, plain), default=0)

    def keywords(self, titles: Titles) -> Keywords:
        starts, lengths = words_in(translate(titles.text, self._in_word))
        keep = (lengths >= self._shortest) & self._may_start[titles.text[starts]]

        short = np.flatnonzero(keep & (lengths <= self._longest_stop_word))
        words = cut(windows(titles.text, starts[short], STOP_WORD_LENGTH), lengths[short])
        keep[short] = ~self._stop_words.holds(translate(words, ebcdic.PLAIN_CAPITALS))

        kept = np.flatnonzero(keep)
        starts, lengths = starts[kept], lengths[kept]
        before, after = np.searchsorted(starts, [titles.starts, titles.starts + titles.lengths])
        return Keywords(starts, lengths, np.repeat(np.arange(len(before)), after - before))


def words_in(in_word: NDArray[np.uint8] | Mask) -> tuple[Numbers, Numbers]:
    """Their starts and lengths. The text starts and ends with blanks, so edges come in pairs."""
    edges = np.flatnonzero(in_word[1:] != in_word[:-1]) + 1
    return edges[0::2], edges[1::2] - edges[0::2]


def joined(texts: Iterable[bytes]) -> bytes:
    """The texts of one class as a whole."""
    return SPACE.join(filter(None, (text.strip(SPACE) for text in texts)))


def slashed_terms(text: bytes) -> tuple[list[bytes], bool]:
    """The terms /BETWEEN SLASHES/, and whether a last slash was left unclosed."""
    parts = text.split(SLASH)
    terms = (part.strip(SPACE) for part in parts[1:-1:2])
    return list(filter(None, terms)), len(parts) % 2 == 0


def descriptors_of(text: bytes) -> tuple[list[bytes], bool]:
    """The descriptors on a class 4 card, and whether a last slash was left unclosed."""
    text = text.strip(SPACE)
    if text.startswith(SLASH):
        return slashed_terms(text)
    return [term.strip(SPACE) for term in text.split(SPACE * 2) if term], False


def authors_of(text: bytes) -> list[bytes]:
    """The names on a class 1 card. Each ends at two blanks; what follows is a remark."""
    gap = SPACE * 2
    starts = [0, *(n for n in _LATER_NAMES if text[n - 2 : n] == gap and text[n] != ebcdic.BLANK)]
    return list(filter(None, (text[n:].partition(gap)[0].strip(SPACE) for n in starts)))
