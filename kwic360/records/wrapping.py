"""Many texts at once, broken into lines at their blanks."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kwic360.records.blocks import Numbers, windows
from kwic360.records.ebcdic import BLANK


class Lines(NamedTuple):
    """``rows`` says of which text each is."""

    rows: Numbers
    starts: Numbers
    lengths: Numbers


def wrapped(text: NDArray[np.uint8], starts: Numbers, ends: Numbers, width: int) -> Iterator[Lines]:
    """All the first lines, even of empty texts; then all the second ones, and so on.

    A line has as many words as fit. A word that is longer than a line starts one and fills it.
    ``text`` goes on for a byte at least after the last of ``ends``.
    """
    rows = np.arange(len(starts))
    starts = _past_blanks(text, starts, ends)
    while len(rows):
        lengths = ends - starts
        long = np.flatnonzero(lengths > width)
        if not len(long):
            yield Lines(rows, starts, lengths)
            return
        blank = windows(text, starts[long], width + 1)[:, ::-1] == BLANK
        # Where there is no blank, argmax gives 0, and the word is cut at the full width.
        lengths[long] = width - blank.argmax(axis=1)
        yield Lines(rows, starts, lengths)
        rows, ends = rows[long], ends[long]
        starts = _past_blanks(text, starts[long] + lengths[long], ends)
        if not (more := starts < ends).all():
            rows, starts, ends = rows[more], starts[more], ends[more]


def in_order(text: NDArray[np.uint8], starts: Numbers, ends: Numbers, width: int) -> Lines:
    """The same lines all together, in the order of the text."""
    each = [Lines(starts[:0], starts[:0], starts[:0]), *wrapped(text, starts, ends, width)]
    rows, starts, lengths = map(np.concatenate, zip(*each, strict=True))
    order = starts.argsort(kind="stable")
    return Lines(rows[order], starts[order], lengths[order])


def lines_of(text: str, width: int) -> list[str]:
    """The same rule for one text, in any script, whose blanks are single."""
    return re.findall(rf"[^ ].{{0,{width - 1}}}(?= |$)|[^ ]{{{width}}}", text)


def _past_blanks(text: NDArray[np.uint8], starts: Numbers, ends: Numbers) -> Numbers:
    while (blank := (text[starts] == BLANK) & (starts < ends)).any():
        starts = starts + blank
    return starts
