"""The KWIC record: a keyword with the title on each side of it, wrapped round."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from kwic360.indexing.words import Keywords, Titles
from kwic360.records import ebcdic, packed
from kwic360.records.blocks import (
    Block,
    Numbers,
    blanks,
    leading,
    one_of,
    slices,
    translate,
    windows,
)
from kwic360.records.ebcdic import BLANK
from kwic360.records.layouts import CARD, kwic_layout

END_MARK = ebcdic.encode(".=")

_ENDS_SENTENCE = one_of(ebcdic.encode(".?!"))


def kwic_records(
    titles: Titles,
    keywords: Keywords,
    references: Block,
    date: bytes,
    spelling: bytes | None,
    pc: int,
    fc: int,
    marked: bool = False,
) -> Iterator[Block]:
    titles = _with_end_marks(titles) if marked else titles
    layout = kwic_layout(pc, fc)
    # With blanks as zeros, two pieces of title are laid over each other by an exclusive or.
    text = translate(titles.text, spelling) ^ (blank := np.uint8(BLANK))
    lengths = packed.pack_all(np.arange(CARD.text.length + 1), layout.keyword_length.length)
    blank_records = blanks(len(references), layout.length)
    layout.reference.put(blank_records, references)
    layout.date.of(blank_records)[:] = np.frombuffer(date, np.uint8)

    for part in slices(len(keywords), layout.length):
        words = keywords[part]
        starts = titles.starts[words.documents]
        ends = starts + titles.lengths[words.documents]
        records = blank_records.take(words.documents, axis=0)
        layout.keyword_length.put(records, lengths.take(words.lengths, axis=0))
        layout.left.put(records, _left(text, starts, words.starts, ends, pc, fc, marked) ^ blank)
        layout.right.put(records, _right(text, starts, words.starts, ends, pc, fc) ^ blank)
        yield records


def _with_end_marks(titles: Titles) -> Titles:
    """Each title ends in ``.=``, or in its own stop and ``=``."""
    stop, equals = END_MARK
    text, ends = titles.text.copy(), titles.starts + titles.lengths
    unmarked = (titles.lengths > 0) & ~((text[ends - 1] == equals) & _ENDS_SENTENCE[text[ends - 2]])
    unstopped = unmarked & ~_ENDS_SENTENCE[text[ends - 1]]
    text[ends[unstopped]] = stop
    text[(ends + unstopped)[unmarked]] = equals
    return Titles(text, titles.starts, titles.lengths + unstopped + unmarked)


def _left(
    text: NDArray[np.uint8],
    start: Numbers,
    keyword: Numbers,
    end: Numbers,
    pc: int,
    fc: int,
    marked: bool,
) -> Block:
    """What comes before the keyword and, flush left, the start of what fell off the right.

    Of a ``marked`` title it is the end that is kept, so that the mark always parts end from start.
    """
    field = windows(text, keyword - pc, pc)
    wrapped = np.minimum(end - keyword - fc, pc - (keyword - start) - 1)
    rows = np.flatnonzero(wrapped > 0)
    piece = end[rows] - wrapped[rows] if marked else keyword[rows] + fc
    field[rows] ^= windows(text, piece, pc) & leading(wrapped[rows], pc)
    return field


def _right(
    text: NDArray[np.uint8], start: Numbers, keyword: Numbers, end: Numbers, pc: int, fc: int
) -> Block:
    """The title from the keyword on and, flush right, the start of what fell off the left."""
    field = windows(text, keyword, fc)
    wrapped = np.minimum(keyword - start - pc, fc - (end - keyword) - 1).clip(0)
    # Before every title lie FC blanks, so this window holds only the piece that wraps.
    field ^= windows(text, start + wrapped - fc, fc)
    return field
