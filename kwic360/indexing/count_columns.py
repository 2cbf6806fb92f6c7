"""Terms with their counts, in as many columns as the page holds."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, zip_longest
from typing import TypeAlias

from kwic360.records import ebcdic
from kwic360.records.blocks import padded
from kwic360.system.printer import Printer

Count: TypeAlias = tuple[int, str]

# Above each column. A count ends under the first, and its term starts under the second.
COUNT_HEAD, TERM_HEAD = "DOCS", "WORD"
_NARROWEST, _GUTTER = 20, "  "


def list_counts(printer: Printer, counts: Iterable[Count], width: int, depth: int) -> None:
    """Read down each column. ``depth`` is the lines that a page has below its heading."""
    rest, rows = iter(counts), max(1, depth - 1)
    most = rows * (width // _NARROWEST)
    waiting: list[Count] = []
    while waiting := [*waiting, *islice(rest, most + 1 - len(waiting))]:
        columns = list(_columns(waiting, rows, width))
        if _held(columns) == len(waiting):
            # The last page has its columns level.
            tries = (list(_columns(waiting, n + 1, width)) for n in range(rows))
            columns = next(each for each in tries if _held(each) == len(waiting))
        lines = (_GUTTER.join(row) for row in zip_longest(*columns, fillvalue=""))
        printer.write(padded(map(ebcdic.encode, lines), width))
        printer.new_page()
        waiting = waiting[_held(columns) :]


def _held(columns: Sequence[Sequence[str]]) -> int:
    return sum(len(column) - 1 for column in columns)


def _columns(counts: Sequence[Count], rows: int, width: int) -> Iterator[list[str]]:
    """Each is as wide as its longest term. Only a term that is wider than the page is cut."""
    room = width
    for start in range(0, len(counts), rows):
        some = counts[start : start + rows]
        digits = max(len(COUNT_HEAD), len(str(max(some)[0])))
        cells = [f"{n:>{digits}} {term}" for n, term in chain([(COUNT_HEAD, TERM_HEAD)], some)]
        needed = max(_NARROWEST, *map(len, cells))
        if start and needed > room:
            return
        yield [cell.ljust(needed) for cell in cells]
        room -= needed + len(_GUTTER)
