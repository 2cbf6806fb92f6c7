"""COUNTS: list a file of statistics, in whatever order it comes."""

from collections.abc import Iterator

from kwic360.errors import Kwic360Error
from kwic360.indexing.count_columns import Count, list_counts
from kwic360.indexing.merging import IndexFiles
from kwic360.records import ebcdic, packed
from kwic360.records.blocks import records_of
from kwic360.records.layouts import STATISTIC
from kwic360.system.printer import SHORTEST_HEADED_PAGE, Printer

_HEADING_LINES = 2


def list_statistics(files: IndexFiles, printer: Printer, lsize: int, psize: int) -> None:
    depth = psize - _HEADING_LINES * (psize >= SHORTEST_HEADED_PAGE)
    list_counts(printer, _counts(files), lsize, depth)


def _counts(files: IndexFiles) -> Iterator[Count]:
    [source], selection = files.inputs, files.selection(STATISTIC.term.length)
    for block in source.blocks():
        counts, terms = packed.unpack_all(STATISTIC.count.of(block)), STATISTIC.term.of(block)
        if (counts < 0).any():
            position = source.count - len(block) + int((counts < 0).argmax()) + 1
            raise Kwic360Error(
                f"{source.locate(position)}: bytes {STATISTIC.count.columns} are not a count in "
                "packed decimal. With COUNTS, give a file of statistics, as STAT writes them."
            )
        if selection:
            shown = selection.admits(terms)
            counts, terms = counts[shown], terms[shown]
        files.printed += len(counts)
        yield from zip(counts.tolist(), map(ebcdic.shown, records_of(terms)), strict=True)
