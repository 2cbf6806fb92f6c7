"""The KWOC listing: each term, and below it the titles that it leads to."""

from collections.abc import Iterator

import attrs
import numpy as np
from numpy.typing import NDArray

from kwic360.records import packed
from kwic360.records.blocks import (
    Block,
    Keys,
    Numbers,
    blanks,
    cut,
    is_blank,
    keys_of,
    windows,
)
from kwic360.records.ebcdic import BLANK, TO_PRINT
from kwic360.records.layouts import CONTINUED, KWOC, kwoc_line_layout
from kwic360.records.text import utf8
from kwic360.system.batches import Predecessors
from kwic360.system.printer import Printer


@attrs.frozen(eq=False)
class _Lines:
    """The nth line of each title that has one."""

    records: Numbers
    starts: Numbers
    lengths: Numbers


class KwocListing:
    def __init__(self, printer: Printer, lsize: int) -> None:
        self._printer = printer
        self._line = kwoc_line_layout(lsize)
        self._predecessors = Predecessors()
        self._heading = b""

    def write(self, records: Block, keys: Keys) -> None:
        """``keys`` are those of the terms."""
        if not len(records):
            return
        line, terms = self._line, KWOC.term.of(records)
        first = ~self._predecessors.equal(keys)
        text = np.append(records, np.full(line.length, BLANK, np.uint8))
        wrapped = list(_wrapped(text, records, line.title.length))

        # A record that starts a term has a blank line and the term, in one line or two, above it.
        long_term = first & ~is_blank(terms[:, line.length :])
        above = 2 * first + long_term
        heights = above + np.bincount(np.concatenate([each.records for each in wrapped]))
        ends = np.cumsum(heights)
        tops = ends - heights

        lines = blanks(int(ends[-1]), line.length)
        lines[tops[first] + 1, : terms.shape[1]] = terms[first, : line.length]
        rest = terms[long_term, line.length :]
        lines[tops[long_term] + 2, : rest.shape[1]] = rest
        for n, each in enumerate(wrapped):
            titles = cut(windows(text, each.starts, line.title.length), each.lengths)
            line.title.of(lines)[(tops + above)[each.records] + n] = titles
        line.reference.of(lines)[ends - 1] = KWOC.reference.of(records)

        headings = [self._heading, *keys_of(terms[first]).tolist()]
        heading_of = np.cumsum(first)

        def carried(row: int) -> list[bytes]:
            record = int(ends.searchsorted(row, "right"))
            under_its_term = row >= tops[record] + above[record]
            lines = self._continued(headings[heading_of[record]]) if under_its_term else []
            return list(map(utf8, lines))

        glued = np.ones(len(lines), bool)
        glued[ends - 1] = False
        self._printer.write(lines, glued, carried)
        self._heading = headings[-1]

    def _continued(self, term: bytes) -> list[bytes]:
        """Two lines at most, which leaves the shortest page a line for the title."""
        text, width = term.translate(TO_PRINT).rstrip(b" "), self._line.length
        room = width - len(CONTINUED)
        if len(text) <= room:
            return [text + CONTINUED]
        rest = text[width : width + room].rstrip(b" ")
        return [text[:width].rstrip(b" "), rest + CONTINUED if rest else CONTINUED.lstrip()]


def _wrapped(text: NDArray[np.uint8], records: Block, width: int) -> Iterator[_Lines]:
    """Break titles at blanks: all the first lines, then all the second ones, and so on."""
    rows = np.arange(len(records))
    starts = rows * KWOC.length + KWOC.title.span.start
    ends = starts + packed.unpack_all(KWOC.title_length.of(records))
    starts = _past_blanks(text, starts, ends)
    while len(rows):
        lengths = ends - starts
        long = np.flatnonzero(lengths > width)
        blank = windows(text, starts[long], width + 1)[:, ::-1] == BLANK
        # Where there is no blank, argmax gives 0, and the word is cut at the full width.
        lengths[long] = width - blank.argmax(axis=1)
        yield _Lines(rows, starts, lengths)
        starts = _past_blanks(text, starts + lengths, ends)
        more = starts < ends
        rows, starts, ends = rows[more], starts[more], ends[more]


def _past_blanks(text: NDArray[np.uint8], starts: Numbers, ends: Numbers) -> Numbers:
    while (blank := (text[starts] == BLANK) & (starts < ends)).any():
        starts = starts + blank
    return starts
