"""The KWOC listing: each term, and below it the titles that it leads to."""

import numpy as np

from kwic360.records import packed, wrapping
from kwic360.records.blocks import (
    Block,
    Keys,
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
        starts = np.arange(len(records)) * KWOC.length + KWOC.title.span.start
        lengths = packed.unpack_all(KWOC.title_length.of(records))
        wrapped = list(wrapping.wrapped(text, starts, starts + lengths, line.title.length))

        # A record that starts a term has a blank line and the term, in one line or two, above it.
        long_term = first & ~is_blank(terms[:, line.length :])
        above = 2 * first + long_term
        heights = above + np.bincount(np.concatenate([each.rows for each in wrapped]))
        ends = np.cumsum(heights)
        tops = ends - heights

        lines = blanks(int(ends[-1]), line.length)
        lines[tops[first] + 1, : terms.shape[1]] = terms[first, : line.length]
        rest = terms[long_term, line.length :]
        lines[tops[long_term] + 2, : rest.shape[1]] = rest
        for n, each in enumerate(wrapped):
            titles = cut(windows(text, each.starts, line.title.length), each.lengths)
            line.title.of(lines)[(tops + above)[each.rows] + n] = titles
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
